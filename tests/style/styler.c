/* A styler that is used again gives what a new one gives. */
#include <burin/style.h>

#include "support/bitmaps.h"

static burin_bitmap drawn(const burin_styler *styler, burin_rasterizer *rasterizer)
{
    burin_box box;
    assert_ok(burin_styler_bounds(styler, (burin_point){0, 0}, &box));
    burin_bitmap bitmap = new_bitmap(burin_styler_describe(styler)->format, box.width, box.height);
    assert_ok(burin_styler_render(styler, rasterizer, (burin_point){-box.x, -box.y}, &bitmap));
    return bitmap;
}

/* Changes one thing at a time, so that most steps could wrongly keep the outlines. */
static void change(burin_glyph_style *style, uint64_t *seed, bool can_hint)
{
    int choice = random_below(seed, 2);
    switch (random_below(seed, 8)) {
    case 0:
        style->font_size = 14 + 5 * choice;
        break;
    case 1:
        style->slant = 0.2 * choice;
        break;
    case 2:
        style->embolden = 0.5 * choice;
        break;
    case 3:
        style->stroke = choice;
        break;
    case 4:
        style->stroke_place = (burin_glyph_stroke)random_below(seed, 4);
        break;
    case 5:
        style->stroke_join = (burin_join)choice;
        break;
    case 6:
        style->hinting = (burin_hinting)(choice && can_hint);
        break;
    default:
        style->color_format = choice ? BURIN_FORMAT_A8 : BURIN_FORMAT_BGRA_PREMULTIPLIED;
    }
}

static void what_is_kept_is_never_stale(void **state)
{
    (void)state;
    burin_font *fonts[2];
    assert_ok(burin_font_open(FONT("NotoSans-Regular.ttf"), NULL, &fonts[0]));
    assert_ok(burin_font_open(FONT("AmiriQuranColored.ttf"), NULL, &fonts[1]));
    uint32_t glyphs[2] = {43, 100};
    while (burin_font_glyph_kind(fonts[1], glyphs[1]) != BURIN_GLYPH_LAYERS)
        glyphs[1]++;
    bool can_hint = burin_font_describe(fonts[0])->loader == BURIN_LOADER_FREETYPE;
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_styler *used, *fresh;
    assert_ok(burin_styler_create(NULL, &used));
    burin_glyph_style style = BURIN_GLYPH_STYLE_INIT;
    uint64_t seed = 1;
    for (int step = 0; step < 600; step++) {
        change(&style, &seed, can_hint);
        const burin_font *font = fonts[step / 10 % 2];
        uint32_t glyph = glyphs[(step + 5) / 20 % 2];
        assert_ok(burin_styler_create(NULL, &fresh));
        assert_ok(burin_styler_load(fresh, font, glyph, &style));
        assert_ok(burin_styler_load(used, font, glyph, &style));
        burin_bitmap expected = drawn(fresh, rasterizer), actual = drawn(used, rasterizer);
        assert_int_equal(worst_difference(&expected, &actual), 0);
        assert_true(burin_styler_describe(used)->advance == burin_styler_describe(fresh)->advance);
        free_bitmap(&expected);
        free_bitmap(&actual);
        burin_styler_destroy(fresh);
    }
    burin_box box;
    assert_status(burin_styler_load(used, fonts[0], UINT32_MAX, NULL), BURIN_ERROR_NO_GLYPH);
    assert_status(burin_styler_bounds(used, (burin_point){0, 0}, &box), BURIN_ERROR_UNFINISHED);
    burin_styler_destroy(used);
    burin_rasterizer_destroy(rasterizer);
    burin_font_close(fonts[0]);
    burin_font_close(fonts[1]);
}

/* Two squares of side 10 that overlap by half, at twice their size. */
static void any_outline_is_stroked_along_its_edge_or_its_contours(void **state)
{
    (void)state;
    const char data[] = "M0 0h10v10h-10z M5 0h10v10h-10z";
    burin_outline *outline = burin_outline_create();
    assert_ok(burin_outline_add_svg_path(outline, data, sizeof data - 1, NULL));
    assert_ok(burin_outline_finish(outline));
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_styler *styler;
    assert_ok(burin_styler_create(NULL, &styler));
    const double areas[] = {32 * 22 - 28 * 18, 34 * 24 - 30 * 20, 34 * 24, 32 * 22 - 24 * 18};
    for (int place = 0; place < COUNT(areas); place++) {
        burin_glyph_style style = BURIN_GLYPH_STYLE_INIT;
        style.stroke = 2;
        style.stroke_place = (burin_glyph_stroke)place;
        style.stroke_join = BURIN_JOIN_MITER;
        assert_ok(
            burin_styler_apply(styler, outline, &(burin_transform){.xx = 2, .yy = 2}, &style));
        burin_bitmap bitmap = drawn(styler, rasterizer);
        assert_near(mask_ink(&bitmap), areas[place], 0.01);
        free_bitmap(&bitmap);
    }
    burin_styler_destroy(styler);
    burin_rasterizer_destroy(rasterizer);
    burin_outline_destroy(outline);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_is_kept_is_never_stale),
        cmocka_unit_test(any_outline_is_stroked_along_its_edge_or_its_contours),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
