/* Fonts for the cache's tests, and what a cached glyph ought to be. */
#ifndef BURIN_TESTS_CACHE_FIXTURE_H
#define BURIN_TESTS_CACHE_FIXTURE_H

#include <burin/cache.h>

#include "support/bitmaps.h"

#define SANS "NotoSans-Regular.ttf"
#define COLORED "AmiriQuranColored.ttf"

#define open_font(name) open_font_at(FONT(name))

static const burin_point origin = {0, 0};

static inline burin_font *open_font_at(const char *path)
{
    burin_font *font;
    assert_ok(burin_font_open(path, NULL, &font));
    return font;
}

static inline burin_cache *create_cache(size_t budget, int page_side)
{
    burin_cache_options options = BURIN_CACHE_OPTIONS_INIT;
    options.budget = budget;
    options.page_side = page_side;
    burin_cache *cache;
    assert_ok(burin_cache_create(&options, &cache));
    return cache;
}

static inline burin_glyph_style style_at(double font_size)
{
    burin_glyph_style style = BURIN_GLYPH_STYLE_INIT;
    style.font_size = font_size;
    return style;
}

/* The first glyph with layers from `glyph` on. */
static inline uint32_t layered_glyph(const burin_font *font, uint32_t glyph)
{
    while (burin_font_glyph_kind(font, glyph) != BURIN_GLYPH_LAYERS)
        assert_true(++glyph < burin_font_describe(font)->glyph_count);
    return glyph;
}

static inline burin_bitmap cached_pixels(const burin_cache *cache, const burin_cached_glyph *cached)
{
    burin_bitmap page = burin_cache_page(cache, cached->page);
    burin_box box = cached->box;
    assert_int_equal(page.format, cached->format);
    assert_true(box.x + box.width <= page.width && box.y + box.height <= page.height);
    return bitmap_part(&page, box);
}

/* Renders a glyph without a cache or synthetic styles. `box` is from the pen's pixel, and the
 * bitmap has no pixels if it is empty. */
static inline burin_bitmap fresh_glyph(const burin_font *font, const burin_glyph_style *style,
                                       uint32_t glyph, burin_point offset, burin_box *box)
{
    double scale = style->font_size / burin_font_describe(font)->units_per_em;
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform = (burin_transform){scale, 0, 0, -scale, offset.x, offset.y};
    options.lcd_filter = style->lcd_filter;
    options.spread = style->spread;
    burin_glyph_kind kind = burin_font_glyph_kind(font, glyph);
    bool in_color = style->color_format != BURIN_FORMAT_A8 && kind != BURIN_GLYPH_OUTLINE;
    burin_outline *outline = burin_outline_create();
    if (in_color) {
        assert_ok(burin_font_color_bounds(font, glyph, &options, box));
    } else {
        assert_ok(burin_font_load_hinted(font, glyph, style->font_size, style->hinting, outline));
        assert_ok(burin_render_bounds(outline, &options, style->format, box));
    }
    burin_bitmap bitmap = {.format = in_color ? style->color_format : style->format};
    if (box->width > 0) {
        bitmap = new_bitmap(bitmap.format, box->width, box->height);
        options.transform.dx -= box->x;
        options.transform.dy -= box->y;
        burin_color_options colors = {sizeof colors, style->palette, style->foreground, NULL};
        burin_rasterizer *rasterizer = burin_rasterizer_create();
        assert_ok(in_color
                      ? burin_font_render_color(font, glyph, rasterizer, &options, &colors, &bitmap)
                      : burin_render(rasterizer, outline, &options, &bitmap));
        burin_rasterizer_destroy(rasterizer);
    }
    burin_outline_destroy(outline);
    return bitmap;
}

static inline void assert_same_glyph(const burin_cache *cache, const burin_cached_glyph *cached,
                                     const burin_bitmap *fresh)
{
    assert_int_equal(cached->page >= 0, fresh->pixels != NULL);
    if (!fresh->pixels)
        return;
    burin_bitmap pixels = cached_pixels(cache, cached);
    if (fresh->format != BURIN_FORMAT_A1) {
        assert_int_equal(pixels.format, fresh->format);
        assert_int_equal(worst_difference(&pixels, fresh), 0);
        return;
    }
    assert_true(pixels.width == fresh->width && pixels.height == fresh->height);
    for (int y = 0; y < fresh->height; y++)
        for (int x = 0; x < fresh->width; x++)
            assert_int_equal(*pixel_at(&pixels, x, y), 255 * bit_is_on(bitmap_row(fresh, y), x));
}

/* Looks a glyph up at a pen on a subpixel, and compares it with a fresh one. */
static inline burin_cached_glyph checked_lookup(burin_cache *cache, const burin_font *font,
                                                const burin_glyph_style *style, uint32_t glyph,
                                                burin_point pen)
{
    burin_cached_glyph cached;
    assert_ok(burin_cache_lookup(cache, font, style, glyph, pen, &cached));
    burin_box box;
    burin_point offset = {pen.x - floor(pen.x), pen.y - floor(pen.y)};
    burin_bitmap fresh = fresh_glyph(font, style, glyph, offset, &box);
    assert_same_glyph(cache, &cached, &fresh);
    assert_true(cached.x == floor(pen.x) + box.x && cached.y == floor(pen.y) + box.y);
    free(fresh.pixels);
    return cached;
}

#endif
