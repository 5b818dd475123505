/* What the cache tells apart, and what it draws for each style. */
#include "cache/fixture.h"

#include <unistd.h>

#define EMOJI "/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf"

static void pens_round_to_the_nearest_subpixel(void **state)
{
    (void)state;
    burin_font *font = open_font(SANS);
    burin_cache_options options = BURIN_CACHE_OPTIONS_INIT;
    options.subpixels_y = 2;
    burin_cache *cache;
    assert_ok(burin_cache_create(&options, &cache));
    burin_glyph_style style = BURIN_GLYPH_STYLE_INIT;
    const burin_point pens[][2] = {{{3.25, 7}, {3.13, 7.2}},
                                   {{4, 7.5}, {3.9, 7.3}},
                                   {{-0.25, -3}, {-0.37, -3.2}},
                                   {{-1e9 + 0.5, 1e9}, {-1e9 + 0.6, 1e9 - 0.1}}};
    for (int i = 0; i < COUNT(pens); i++) {
        burin_cached_glyph exact = checked_lookup(cache, font, &style, 43, pens[i][0]);
        burin_cached_glyph near;
        assert_ok(burin_cache_lookup(cache, font, NULL, 43, pens[i][1], &near));
        assert_true(near.x == exact.x && near.y == exact.y);
        assert_memory_equal(&near.box, &exact.box, sizeof near.box);
        assert_near(near.advance, 741 * 0.016, 1e-9);
    }
    assert_int_equal(burin_cache_describe(cache)->misses, COUNT(pens));
    burin_cache_destroy(cache);
    burin_font_close(font);
}

static void every_field_of_a_style_is_in_the_key(void **state)
{
    (void)state;
    burin_font *font = open_font(SANS);
    burin_cache *cache = create_cache(1 << 20, 256);
    burin_glyph_style styles[18];
    for (int i = 0; i < COUNT(styles); i++)
        styles[i] = style_at(16);
    styles[1].font_size = 16.01;
    styles[2].format = BURIN_FORMAT_LCD_BGR;
    styles[3].format = BURIN_FORMAT_LCD_BGR;
    styles[3].lcd_filter = BURIN_LCD_FILTER_NONE;
    styles[4].hinting = BURIN_HINTING_LIGHT;
    styles[5].format = styles[6].format = BURIN_FORMAT_SDF;
    styles[6].spread = 2;
    styles[7].color_format = BURIN_FORMAT_A8;
    styles[8].palette = 1;
    styles[9].foreground.blue = 1;
    styles[10].slant = styles[11].embolden = styles[12].stroke = 0.5;
    styles[13].stroke_place = BURIN_GLYPH_STROKE_OUTSIDE;
    styles[14].stroke_join = BURIN_JOIN_BEVEL;
    styles[15].stroke_cap = BURIN_CAP_ROUND;
    styles[16].miter_limit = 2;
    styles[17].spread = NAN;
    for (int i = 0; i < 10; i++)
        checked_lookup(cache, font, &styles[i], 68, origin);
    for (int i = 0; i < 2 * COUNT(styles); i++)
        assert_ok(
            burin_cache_lookup(cache, font, &styles[i / 2], 68, origin, &(burin_cached_glyph){0}));
    assert_int_equal(burin_cache_describe(cache)->misses, COUNT(styles));
    burin_cache_destroy(cache);
    burin_font_close(font);
}

static double cached_ink(const burin_cache *cache, const burin_cached_glyph *cached)
{
    burin_bitmap pixels = cached_pixels(cache, cached);
    return mask_ink(&pixels);
}

/* The letter l is a rectangle, 8.8 by 76 pixels at this size. */
static void synthetic_styles_have_their_areas(void **state)
{
    (void)state;
    burin_font *font = open_font(SANS);
    burin_cache *cache = create_cache(1 << 20, 256);
    const struct {
        double slant, embolden, stroke, area;
        int width;
        burin_glyph_stroke place;
        burin_join join;
    } cases[] = {
        {0, 0, 0, 8.8 * 76, .width = 10},
        {0.25, 0, 0, 8.8 * 76, .width = 29},
        {0, 2, 0, 12.8 * 80, .width = 14},
        {0, 0, 2, 4 * (8.8 + 76) - 4 + M_PI, .width = 12},
        {0, 2, 2, 4 * (12.8 + 80) - 4 + M_PI, .width = 16},
        {0, 0, 2, 4 * (8.8 + 76) + 4 * M_PI, 14, .place = BURIN_GLYPH_STROKE_OUTSIDE},
        {0, 0, 2, 4 * (8.8 + 76) + 8, 14, BURIN_GLYPH_STROKE_OUTSIDE, BURIN_JOIN_BEVEL},
        {0, 0, 2, 12.8 * 80, 14, BURIN_GLYPH_STROKE_BEHIND, BURIN_JOIN_MITER},
    };
    for (int i = 0; i < COUNT(cases); i++) {
        burin_glyph_style style = style_at(100);
        style.slant = cases[i].slant;
        style.embolden = cases[i].embolden;
        style.stroke = cases[i].stroke;
        style.stroke_place = cases[i].place;
        style.stroke_join = cases[i].join;
        burin_cached_glyph cached;
        assert_ok(burin_cache_lookup(cache, font, &style, burin_font_find_glyph(font, 'l'), origin,
                                     &cached));
        assert_near(cached_ink(cache, &cached), cases[i].area, 0.5);
        assert_int_equal(cached.box.width, cases[i].width);
        double reach =
            cases[i].place == BURIN_GLYPH_STROKE_CENTERED ? style.stroke / 2 : style.stroke;
        assert_int_equal(cached.x, (int)(8.5 - style.embolden - reach));
    }
    burin_cache_destroy(cache);
    burin_font_close(font);
}

static void closed_fonts_and_other_variations_are_never_served(void **state)
{
    (void)state;
    burin_font *regular = open_font("Inter-roman.var.ttf");
    burin_cache *cache = create_cache(1 << 20, 256);
    burin_glyph_style style = style_at(20);
    for (int weight = 100; weight <= 900; weight += 100) {
        burin_font *font;
        burin_variation variation = {BURIN_TAG('w', 'g', 'h', 't'), weight};
        assert_ok(burin_font_vary(regular, &variation, 1, &font));
        checked_lookup(cache, font, &style, 2, origin);
        burin_font_close(font);
    }
    assert_int_equal(burin_cache_describe(cache)->hits, 0);
    burin_font_close(regular);
    burin_cache_destroy(cache);
}

static void assert_cached_in_color(const burin_font *font, uint32_t glyph)
{
    burin_cache *cache = create_cache(1 << 20, 256);
    burin_glyph_style style = style_at(20);
    style.foreground = (burin_color){200, 10, 90, 255};
    assert_int_equal(checked_lookup(cache, font, &style, glyph, origin).format,
                     BURIN_FORMAT_RGBA_PREMULTIPLIED);
    style.color_format = BURIN_FORMAT_BGRA_PREMULTIPLIED;
    assert_int_equal(checked_lookup(cache, font, &style, glyph, origin).format, style.color_format);
    burin_cache_destroy(cache);
}

static void layers_are_cached_in_color_unless_that_is_off(void **state)
{
    (void)state;
    burin_font *font = open_font(COLORED);
    uint32_t glyph = layered_glyph(font, 100);
    assert_cached_in_color(font, glyph);
    burin_cache *cache = create_cache(1 << 20, 256);
    burin_glyph_style style = style_at(20);
    style.color_format = BURIN_FORMAT_A8;
    assert_int_equal(checked_lookup(cache, font, &style, glyph, origin).format, BURIN_FORMAT_A8);

    style = style_at(20);
    style.palette = 99;
    size_t bytes = burin_cache_describe(cache)->glyph_bytes;
    assert_status(burin_cache_lookup(cache, font, &style, glyph, origin, &(burin_cached_glyph){0}),
                  BURIN_ERROR_NO_PALETTE);
    assert_int_equal(burin_cache_describe(cache)->glyph_bytes, bytes);
    burin_cache_destroy(cache);
    burin_font_close(font);
}

static void pictures_are_cached_in_color(void **state)
{
    (void)state;
    if (access(EMOJI, R_OK) != 0)
        skip();
    burin_font *font = open_font_at(EMOJI);
    assert_cached_in_color(font, burin_font_find_glyph(font, 0x1F600));
    burin_font_close(font);
}

#define assert_style_gives(field, value, status)                                                   \
    do {                                                                                           \
        burin_glyph_style style = BURIN_GLYPH_STYLE_INIT;                                          \
        style.field = (value);                                                                     \
        assert_status(burin_cache_lookup(cache, font, &style, 43, origin, &cached),                \
                      BURIN_ERROR_##status);                                                       \
    } while (0)

static void bad_styles_and_pens_are_refused(void **state)
{
    (void)state;
    burin_font *font = open_font(SANS);
    burin_cache *cache = create_cache(1 << 20, 256);
    burin_cached_glyph cached;
    assert_style_gives(size, 8, OPTIONS_SIZE);
    assert_style_gives(font_size, NAN, NOT_FINITE);
    assert_style_gives(font_size, 0, ARGUMENT);
    assert_style_gives(font_size, BURIN_MAX_FONT_SIZE, CACHE_FULL);
    assert_style_gives(font_size, BURIN_MAX_FONT_SIZE + 1, LIMIT_FONT_SIZE);
    assert_style_gives(format, BURIN_FORMAT_RGBA, ARGUMENT);
    assert_style_gives(color_format, BURIN_FORMAT_RGBA, ARGUMENT);
    assert_style_gives(slant, INFINITY, NOT_FINITE);
    assert_style_gives(slant, 1e7, CACHE_FULL);
    assert_style_gives(stroke, -1, ARGUMENT);
    assert_style_gives(stroke_place, (burin_glyph_stroke)4, ARGUMENT);
    assert_style_gives(miter_limit, 0.5, ARGUMENT);
    assert_status(burin_cache_lookup(cache, font, NULL, UINT32_MAX, origin, &cached),
                  BURIN_ERROR_NO_GLYPH);
    assert_status(burin_cache_lookup(cache, font, NULL, 43, (burin_point){0, NAN}, &cached),
                  BURIN_ERROR_NOT_FINITE);
    assert_status(burin_cache_lookup(cache, font, NULL, 43, (burin_point){-1e9 - 1, 0}, &cached),
                  BURIN_ERROR_LIMIT_COORDINATE);
    assert_int_equal(burin_cache_describe(cache)->glyphs, 0);
    burin_cache_destroy(cache);
    burin_font_close(font);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pens_round_to_the_nearest_subpixel),
        cmocka_unit_test(every_field_of_a_style_is_in_the_key),
        cmocka_unit_test(synthetic_styles_have_their_areas),
        cmocka_unit_test(closed_fonts_and_other_variations_are_never_served),
        cmocka_unit_test(layers_are_cached_in_color_unless_that_is_off),
        cmocka_unit_test(pictures_are_cached_in_color),
        cmocka_unit_test(bad_styles_and_pens_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
