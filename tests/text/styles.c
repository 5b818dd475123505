/* Slanting, emboldening, hinting, paths, colour glyphs, and drawing on a surface. */
#include "text/fixture.h"

static void the_size_is_the_em_with_either_loader(void **state)
{
    (void)state;
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader++) {
        desk d = desk_for(open_path(SANS, loader), 100, false);
        set(&d, "H");
        burin_rect ink;
        assert_ok(burin_layout_ink(d.layout, &ink));
        assert_near(ink.y_max - ink.y_min, 71.4, 1e-9);
        set(&d, " \t");
        assert_ok(burin_layout_ink(d.layout, &ink));
        assert_rect(ink, (burin_rect){0}, 0);
        desk_close(&d);
    }
}

static void styles_move_the_ink_as_they_say(void **state)
{
    (void)state;
    desk d = DESK(100, SANS);
    set(&d, "H");
    burin_rect plain = draw(&d, NULL);
    burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
    options.slant = 0.25;
    assert_rect(draw(&d, &options),
                (burin_rect){plain.x_min, plain.y_min, plain.x_max + 71.4 / 4, plain.y_max}, 1e-6);
    options.slant = 0;
    options.embolden = 2;
    options.stroke = 2;
    assert_rect(draw(&d, &options),
                (burin_rect){plain.x_min - 3, plain.y_min - 3, plain.x_max + 3, plain.y_max + 3},
                0.01);
    options.embolden = -50;
    assert_rect(draw(&d, &options), (burin_rect){0}, 0);
    desk_close(&d);
}

static burin_point in_drawing(const desk *d, size_t glyph, burin_point units)
{
    burin_transform transform = burin_drawing_glyph_transform(d->drawing, glyph);
    return burin_transform_point(&transform, units);
}

static void a_slanted_mark_stays_over_its_letter(void **state)
{
    (void)state;
    desk d = DESK(100, SANS);
    set(&d, "X\u0301");
    const burin_layout_glyph *mark = glyph_at(&d, 1);
    assert_true(mark->offset.y < -10);
    burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
    options.slant = 0.5;
    draw(&d, &options);
    assert_near(in_drawing(&d, 1, (burin_point){0, 0}).x, mark->origin.x - mark->offset.y / 2,
                1e-9);
    desk_close(&d);
}

static void hinting_and_steps_snap_to_the_grid(void **state)
{
    (void)state;
    desk d = DESK(13, SANS);
    set(&d, "HH");
    burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
    options.hinting = BURIN_HINTING_LIGHT;
    burin_rect ink = draw(&d, &options);
    assert_near(ink.y_min, round(ink.y_min), 0.02);
    assert_near(ink.y_max, 14, 0.02);
    assert_near(in_drawing(&d, 1, (burin_point){0, 0}).x, 0.741 * 13, 1e-9);
    options.hinting = BURIN_HINTING_FULL;
    draw(&d, &options);
    assert_near(in_drawing(&d, 1, (burin_point){0, 0}).x, 10, 1e-9);
    options.hinting = BURIN_HINTING_NONE;
    options.subpixel_steps = 4;
    draw(&d, &options);
    assert_near(in_drawing(&d, 1, (burin_point){0, 0}).x, 9.75, 1e-9);
    desk_close(&d);
}

static void text_goes_round_a_circle_by_arc_length(void **state)
{
    (void)state;
    const char *circle = "M0 -100A100 100 0 0 1 0 100A100 100 0 0 1 0 -100Z";
    burin_outline *path = burin_outline_create();
    burin_ruler *ruler;
    assert_ok(burin_outline_add_svg_path(path, circle, strlen(circle), NULL));
    assert_ok(burin_outline_finish(path));
    assert_ok(burin_ruler_create(path, NULL, &ruler));
    desk d = DESK(50, SANS);
    set(&d, "Round and roundX\u0301");
    burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
    options.path = ruler;
    options.path_start = 30;
    draw(&d, &options);
    burin_ruler_destroy(ruler);
    burin_outline_destroy(path);

    size_t last = d.info->glyph_count - 1;
    for (size_t i = 0; i < last; i++) {
        const burin_layout_glyph *glyph = glyph_at(&d, i);
        double angle = (30 + glyph->origin.x + glyph->advance / 2) / 100;
        for (int height = 0; height <= 40; height += 40) {
            burin_point point = in_drawing(&d, i, (burin_point){glyph->advance * 10, height * 20});
            assert_near(point.x, (100 + height) * sin(angle), 0.02);
            assert_near(point.y, -(100 + height) * cos(angle), 0.02);
        }
    }
    burin_point base = glyph_at(&d, last - 1)->origin, mark = glyph_at(&d, last)->origin;
    burin_point expected =
        in_drawing(&d, last - 1, (burin_point){(mark.x - base.x) * 20, (base.y - mark.y) * 20});
    burin_point found = in_drawing(&d, last, (burin_point){0, 0});
    assert_near(hypot(found.x - expected.x, found.y - expected.y), 0, 1e-9);
    desk_close(&d);
}

static void colour_glyphs_are_painted_as_the_font_renders_them(void **state)
{
    (void)state;
    const char *const texts[] = {"\u06dd", "😀"};
    desk d = DESK(20, AMIRI, EMOJI);
    for (size_t i = 0; i < COUNT(texts); i++) {
        set(&d, texts[i]);
        burin_color_options colors = BURIN_COLOR_OPTIONS_INIT;
        burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
        options.colors = &colors;
        burin_rect ink = draw(&d, &options);
        assert_true(burin_drawing_describe(d.drawing)->has_color);
        assert_in_range(ink.x_max - ink.x_min, 15, 28);
        burin_box box = ink_box(&d);
        burin_render_options render = BURIN_RENDER_OPTIONS_INIT;
        render.transform = burin_drawing_glyph_transform(d.drawing, 0);
        burin_bitmap expected = bitmap_for(box, BURIN_FORMAT_RGBA_PREMULTIPLIED, &render);
        burin_bitmap found = blank_bitmap(box, BURIN_FORMAT_RGBA_PREMULTIPLIED);
        assert_ok(burin_font_render_color(d.fonts[i], glyph_at(&d, 0)->id, d.rasterizer, &render,
                                          NULL, &expected));
        assert_true(worst_difference(&found, &expected) > 200);
        assert_ok(
            burin_layout_draw(d.layout, d.rasterizer, (burin_point){-box.x, -box.y}, &found, NULL));
        assert_in_range(worst_difference(&found, &expected), 0, 1);
        free(expected.pixels);
        free(found.pixels);
    }
    assert_rect(draw(&d, NULL), (burin_rect){0}, 0);
    desk_close(&d);
}

static void translucent_ink_is_laid_once_and_within_the_clip(void **state)
{
    (void)state;
    desk d = DESK(17.3, ARABIC);
    set(&d, "بسم");
    draw(&d, NULL);
    burin_box box = ink_box(&d), clip = {0, 0, box.width - 6, INT32_MAX};
    burin_bitmap mask = rendered(&d, BURIN_DRAWING_FILL, box, BURIN_FORMAT_A8);
    burin_bitmap surface = blank_bitmap(box, BURIN_FORMAT_RGBA);
    burin_composite_options options = BURIN_COMPOSITE_OPTIONS_INIT;
    options.color = (burin_color){200, 0, 0, 128};
    options.clip = &clip;
    assert_ok(burin_layout_draw(d.layout, d.rasterizer, (burin_point){-box.x, -box.y}, &surface,
                                &options));
    for (int i = 0; i < box.width * box.height; i++)
        assert_near(surface.pixels[4 * i + 3],
                    i % box.width < clip.width ? mask.pixels[i] * 128 / 255.0 : 0, 1);
    free(mask.pixels);
    free(surface.pixels);
    desk_close(&d);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_size_is_the_em_with_either_loader),
        cmocka_unit_test(styles_move_the_ink_as_they_say),
        cmocka_unit_test(a_slanted_mark_stays_over_its_letter),
        cmocka_unit_test(hinting_and_steps_snap_to_the_grid),
        cmocka_unit_test(text_goes_round_a_circle_by_arc_length),
        cmocka_unit_test(colour_glyphs_are_painted_as_the_font_renders_them),
        cmocka_unit_test(translucent_ink_is_laid_once_and_within_the_clip),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
