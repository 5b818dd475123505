/* Fonts of black or grey bitmaps. A glyph's pixels become rectangles, whose exact coverage gives
 * those pixels back. So the cache, drawings, strokes and every mask format take them as they take a
 * hinted outline, and a whole multiple of the size needs no resampling. */
#include "font/freetype/face.h"

#include <math.h>

/* For a font that has no em of its own. Its advances are then whole units at the largest size. */
#define UNITS_A_STRIKE_PIXEL 64

static void insert_strike(burin_font *font, font_strike strike)
{
    int place = font->info.strike_count++;
    for (; place > 0 && font->strikes[place - 1].metrics.size > strike.metrics.size; place--)
        font->strikes[place] = font->strikes[place - 1];
    font->strikes[place] = strike;
}

static void take_metrics_of(burin_font_info *info, const burin_font_strike *strike)
{
    info->units_per_em = UNITS_A_STRIKE_PIXEL * strike->size;
    info->ascender = UNITS_A_STRIKE_PIXEL * (double)strike->ascender;
    info->descender = UNITS_A_STRIKE_PIXEL * (double)strike->descender;
    info->underline_position = -UNITS_A_STRIKE_PIXEL;
    info->underline_thickness = UNITS_A_STRIKE_PIXEL;
}

burin_status burin_freetype_list_strikes(burin_font *font, freetype_font *state)
{
    FT_Face face = state->face;
    if (face->num_fixed_sizes <= 0)
        return BURIN_ERROR_FONT_DAMAGED;
    font->strikes = burin_font_keep(font, (size_t)face->num_fixed_sizes * sizeof *font->strikes);
    if (!font->strikes)
        return BURIN_ERROR_NO_MEMORY;
    for (int i = 0; i < face->num_fixed_sizes; i++) {
        const FT_Bitmap_Size *listed = &face->available_sizes[i];
        int size = listed->y_ppem > 0 ? (int)((listed->y_ppem + 32) / 64) : listed->height;
        if (size <= 0 || size > BURIN_MAX_FONT_SIZE || FT_Select_Size(face, i))
            continue;
        const FT_Size_Metrics *metrics = &face->size->metrics;
        burin_font_strike strike = {size, (int)(metrics->ascender / 64),
                                    (int)(metrics->descender / 64)};
        insert_strike(font, (font_strike){strike, i});
    }
    if (font->info.strike_count == 0)
        return freetype_status(&state->library, FT_Err_Invalid_Table, BURIN_ERROR_FONT_DAMAGED);
    if (!font->info.has_tables)
        take_metrics_of(&font->info, font_largest_strike(font));
    return BURIN_OK;
}

static int bits_a_pixel(const FT_Bitmap *bitmap)
{
    switch (bitmap->pixel_mode) {
    case FT_PIXEL_MODE_MONO:
        return 1;
    case FT_PIXEL_MODE_GRAY2:
        return 2;
    case FT_PIXEL_MODE_GRAY4:
        return 4;
    case FT_PIXEL_MODE_GRAY:
        return 8;
    default:
        return 0;
    }
}

/* From 0 to 1. */
static double darkness_at(const unsigned char *row, unsigned x, int bits)
{
    unsigned full = (1U << bits) - 1, at = x * (unsigned)bits;
    return (double)((unsigned)row[at / 8] >> (8 - (unsigned)bits - at % 8) & full) / full;
}

/* `run` is part of a row of the strike's pixels, each `multiple` of the page's high. A grey one is
 * hatched: it fills just that share of each of the page's rows. */
static void add_pixel_run(burin_outline *outline, burin_rect run, double darkness, int multiple)
{
    int bars = darkness < 1 ? multiple : 1;
    double pitch = (run.y_max - run.y_min) / bars;
    for (int i = 0; i < bars; i++) {
        double bottom = run.y_min + i * pitch;
        double top = darkness < 1 ? bottom + darkness * pitch : run.y_max;
        burin_outline_move_to(outline, run.x_min, bottom);
        burin_outline_line_to(outline, run.x_min, top);
        burin_outline_line_to(outline, run.x_max, top);
        burin_outline_line_to(outline, run.x_max, bottom);
    }
}

static void add_pixels(burin_outline *outline, FT_GlyphSlot slot, int multiple)
{
    const FT_Bitmap *bitmap = &slot->bitmap;
    int bits = bits_a_pixel(bitmap);
    for (unsigned y = 0; bits > 0 && bitmap->buffer && y < bitmap->rows; y++) {
        const unsigned char *row = bitmap->buffer + (ptrdiff_t)y * bitmap->pitch;
        double left = slot->bitmap_left, top = (double)slot->bitmap_top - y;
        for (unsigned x = 0, end; x < bitmap->width; x = end) {
            double darkness = darkness_at(row, x, bits);
            for (end = x + 1; end < bitmap->width && darkness_at(row, end, bits) == darkness;)
                end++;
            burin_rect run = {left + x, top - 1, left + end, top};
            if (darkness > 0)
                add_pixel_run(outline, run, darkness, multiple);
        }
    }
}

/* `unit` is a pixel of the strike in font units. On the way there and back an edge may be rounded
 * just past its pixel, and add a blank row to the glyph's box. So the glyph shrinks by a billionth.
 */
static burin_status add_loaded_bitmap(freetype_font *state, double unit, int multiple,
                                      burin_outline *outline)
{
    const double shrinkage = 1e-9;
    burin_outline *pixels = freetype_scratch_outline(state);
    if (!pixels)
        return BURIN_ERROR_NO_MEMORY;
    add_pixels(pixels, state->face->glyph, multiple);
    burin_rect ink;
    burin_status status = burin_outline_finish(pixels);
    if (status == BURIN_OK)
        status = burin_outline_bounds(pixels, NULL, &ink);
    if (status != BURIN_OK)
        return status;
    double lost = unit * shrinkage;
    burin_transform to_units = {unit - lost,
                                0,
                                0,
                                unit - lost,
                                lost * (ink.x_min + ink.x_max) / 2,
                                lost * (ink.y_min + ink.y_max) / 2};
    burin_outline_append(outline, pixels, &to_units);
    return BURIN_OK;
}

burin_status burin_freetype_draw_strike(const burin_font *font, uint32_t glyph, double size,
                                        burin_outline *outline, double *advance)
{
    /* The metrics are a strike's first member. */
    const font_strike *strike = (const font_strike *)burin_font_find_strike(font, size);
    if (!strike)
        return BURIN_ERROR_NO_STRIKE;
    double unit = font->info.units_per_em / strike->metrics.size;
    freetype_font *state = freetype_lock(font);
    FT_GlyphSlot slot = state->face->glyph;
    FT_Error error = FT_Select_Size(state->face, strike->index);
    if (!error)
        error = FT_Load_Glyph(state->face, glyph, FT_LOAD_DEFAULT);
    if (!error)
        *advance = round((double)slot->advance.x / 64) * unit;
    burin_status status = freetype_status(&state->library, error, BURIN_ERROR_GLYPH_DAMAGED);
    if (status == BURIN_OK && outline && slot->format == FT_GLYPH_FORMAT_BITMAP)
        status = add_loaded_bitmap(state, unit, (int)lround(size / strike->metrics.size), outline);
    freetype_unlock(state);
    return status == BURIN_OK && outline ? burin_outline_finish(outline) : status;
}
