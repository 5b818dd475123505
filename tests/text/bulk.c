/* Much text: what is made once, what is dropped, and what must not add up to a limit. */
#include "support/allocator.h"
#include "text/fixture.h"

#include <unicode/utf8.h>

/* Lines of 50 different ideographs, which the caller frees. */
static char *ideographs(int lines)
{
    char *text = calloc((size_t)lines, 3 * 50 + 1);
    assert_non_null(text);
    for (int i = 0, at = 0; i < 50 * lines; i++) {
        if (i > 0 && i % 50 == 0)
            text[at++] = '\n';
        U8_APPEND_UNSAFE(text, at, 0x4e00 + i);
    }
    return text;
}

static void assert_same_pixels(burin_bitmap found, burin_bitmap expected, int levels)
{
    assert_in_range(worst_difference(&found, &expected), 0, levels);
    free(found.pixels);
    free(expected.pixels);
}

static void many_different_glyphs_take_bounded_memory(void **state)
{
    (void)state;
    desk d = DESK(12, CJK);
    allocation_log log = {0};
    burin_allocator allocator = logged_allocator(&log);
    burin_typesetter_options setup = BURIN_TYPESETTER_OPTIONS_INIT;
    setup.allocator = &allocator;
    burin_typesetter_destroy(d.typesetter);
    assert_ok(burin_typesetter_create(d.fonts[0], &setup, &d.typesetter));
    char *text = ideographs(120);
    set(&d, text);
    draw(&d, NULL);
    assert_in_range(log.peak, 32 << 20, 35 << 20);
    assert_true(log.bytes < log.peak - (1 << 20));

    /* The first line's glyphs were dropped, and come back the same. */
    const burin_box box = {0, 0, 600, 17};
    burin_bitmap reloaded = rendered(&d, BURIN_DRAWING_FILL, box, BURIN_FORMAT_A8);
    *strchr(text, '\n') = '\0';
    set(&d, text);
    draw(&d, NULL);
    assert_same_pixels(reloaded, rendered(&d, BURIN_DRAWING_FILL, box, BURIN_FORMAT_A8), 0);
    free(text);
    desk_close(&d);
    assert_int_equal(log.bytes, 0);
}

static burin_bitmap painted(const desk *d, burin_box box)
{
    burin_bitmap surface = blank_bitmap(box, BURIN_FORMAT_RGBA_PREMULTIPLIED);
    assert_ok(burin_drawing_paint_color(d->drawing, d->rasterizer, box.x, box.y, &surface, NULL));
    return surface;
}

static burin_bitmap each_from_the_font(const desk *d, burin_box box)
{
    burin_bitmap surface = blank_bitmap(box, BURIN_FORMAT_RGBA_PREMULTIPLIED);
    for (size_t i = 0; i < d->info->glyph_count; i++) {
        burin_render_options render = BURIN_RENDER_OPTIONS_INIT;
        render.transform = burin_drawing_glyph_transform(d->drawing, i);
        burin_bitmap one = bitmap_for(box, BURIN_FORMAT_RGBA_PREMULTIPLIED, &render);
        assert_ok(burin_font_render_color(d->fonts[0], glyph_at(d, i)->id, d->rasterizer, &render,
                                          NULL, &one));
        assert_ok(burin_composite(&surface, &one, 0, 0, NULL));
        free(one.pixels);
    }
    return surface;
}

static void a_repeated_picture_is_decoded_once(void **state)
{
    (void)state;
    desk d = DESK(20.3, EMOJI);
    set(&d, "😀🇩🇪😀😀\n🇩🇪😀");
    burin_render_options render = BURIN_RENDER_OPTIONS_INIT;
    render.transform = (burin_transform){0.8, -0.6, 0.6, 0.8, -3.3, 7.5};
    burin_color_options colors = BURIN_COLOR_OPTIONS_INIT;
    burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
    options.render = &render;
    options.colors = &colors;
    draw(&d, &options);
    for (size_t i = 0; i < d.info->glyph_count; i++) {
        burin_transform place = burin_drawing_glyph_transform(d.drawing, i);
        burin_point exact = burin_transform_point(&render.transform, glyph_at(&d, i)->origin);
        assert_near(place.dx, floor(exact.x + 0.5), 1e-9);
        assert_near(place.dy, floor(exact.y + 0.5), 1e-9);
    }
    assert_same_pixels(painted(&d, ink_box(&d)), each_from_the_font(&d, ink_box(&d)), 1);
    desk_close(&d);

    /* Decoding allocates from the font. */
    allocation_log log = {0};
    burin_allocator allocator = logged_allocator(&log);
    burin_font_options opening = BURIN_FONT_OPTIONS_INIT;
    opening.allocator = &allocator;
    burin_font *font;
    assert_ok(burin_font_open(EMOJI, &opening, &font));
    d = desk_for(font, 20.3, false);
    size_t calls[2];
    for (int i = 0; i < 2; i++) {
        set(&d, i == 0 ? "😀" : "😀😀😀\n😀😀😀");
        draw(&d, &options);
        log.calls = 0;
        free(painted(&d, ink_box(&d)).pixels);
        calls[i] = log.calls;
    }
    assert_in_range(calls[1], 1, calls[0]);
    desk_close(&d);
}

/* The strokes reach over their neighbours' fills, and there are several batches of them. */
static void strokes_made_apart_are_the_stroke_of_the_whole(void **state)
{
    (void)state;
    desk d = DESK(4, SANS);
    char text[301] = {0};
    for (int i = 0; i < 300; i++)
        text[i] = "HILT_L"[i % 6];
    d.options.width = 45;
    set(&d, text);
    burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
    burin_stroke_options stroke = BURIN_STROKE_OPTIONS_INIT;
    stroke.width = options.stroke = 0.9;
    for (int is_outside = 0; is_outside < 2; is_outside++) {
        options.stroke_place = (burin_text_stroke)is_outside;
        stroke.place = is_outside ? BURIN_STROKE_OUTSIDE : BURIN_STROKE_SILHOUETTE;
        draw(&d, &options);
        burin_outline *all = all_contours(&d), *band = burin_outline_create();
        burin_outline_add_stroke(band, all, &stroke);
        assert_ok(burin_outline_finish(band));
        burin_box box = ink_box(&d);
        burin_render_options render = BURIN_RENDER_OPTIONS_INIT;
        burin_bitmap expected = bitmap_for(box, BURIN_FORMAT_A8, &render);
        assert_ok(burin_render(d.rasterizer, band, &render, &expected));
        assert_same_pixels(rendered(&d, BURIN_DRAWING_STROKE, box, BURIN_FORMAT_A8), expected, 2);
        burin_outline_destroy(band);
        burin_outline_destroy(all);
    }
    desk_close(&d);
}

/* Stroked as one outline, this text has more crossings than the limit. */
static void a_stroke_wider_than_the_letters_covers_the_page(void **state)
{
    (void)state;
    desk d = DESK(10, SANS);
    char text[2001] = {0};
    for (int i = 0; i < 2000; i++)
        text[i] = "sage "[i % 5];
    d.options.width = 300;
    set(&d, text);
    burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
    options.stroke = 40;
    draw(&d, &options);
    burin_bitmap band =
        rendered(&d, BURIN_DRAWING_STROKE, (burin_box){0, 0, 272, 400}, BURIN_FORMAT_A8);
    for (int i = 0; i < 272 * 400; i++)
        assert_int_equal(band.pixels[i], 255);
    free(band.pixels);
    desk_close(&d);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(many_different_glyphs_take_bounded_memory),
        cmocka_unit_test(a_repeated_picture_is_decoded_once),
        cmocka_unit_test(strokes_made_apart_are_the_stroke_of_the_whole),
        cmocka_unit_test(a_stroke_wider_than_the_letters_covers_the_page),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
