/* Glyphs through FreeType. */
#include "font/freetype/face.h"

#include FT_ADVANCES_H
#include FT_SIZES_H

#include <math.h>

static uint32_t find_glyph(const burin_font *font, uint32_t code)
{
    freetype_font *state = freetype_lock(font);
    uint32_t glyph = FT_Get_Char_Index(state->face, code);
    freetype_unlock(state);
    return glyph;
}

/* Names load on first use. If memory runs out then, the font has none, and the failure must not
 * be laid on the next glyph. */
static void unlock_after_names(freetype_font *state)
{
    state->library.starved = false;
    freetype_unlock(state);
}

static uint32_t find_named_glyph(const burin_font *font, const char *name)
{
    freetype_font *state = freetype_lock(font);
    uint32_t glyph = FT_Get_Name_Index(state->face, name);
    unlock_after_names(state);
    return glyph;
}

static void glyph_name(const burin_font *font, uint32_t glyph, char *name, size_t capacity)
{
    freetype_font *state = freetype_lock(font);
    FT_Get_Glyph_Name(state->face, glyph, name, capacity < 65536 ? (FT_UInt)capacity : 65536);
    unlock_after_names(state);
}

static burin_status unlock_after_glyph(freetype_font *state, FT_Error error)
{
    burin_status status = freetype_status(&state->library, error, BURIN_ERROR_GLYPH_DAMAGED);
    freetype_unlock(state);
    return status;
}

static burin_status advance(const burin_font *font, uint32_t glyph, double *result)
{
    if (font->is_bitmap_font)
        return burin_freetype_draw_strike(font, glyph, font_largest_strike(font)->size, NULL,
                                          result);
    /* A variable font with no `HVAR` table loads the glyph to measure it. */
    burin_status status =
        font->axes ? burin_glyf_check_nesting(&font->glyf, glyph, NULL) : BURIN_OK;
    if (status != BURIN_OK)
        return status;
    freetype_font *state = freetype_lock(font);
    FT_Fixed units = 0;
    FT_Error error = FT_Get_Advance(state->face, glyph, FT_LOAD_NO_SCALE, &units);
    *result = (double)units;
    return unlock_after_glyph(state, error);
}

static double kerning(const burin_font *font, uint32_t left, uint32_t right)
{
    freetype_font *state = freetype_lock(font);
    FT_Vector shift = {0, 0};
    FT_Get_Kerning(state->face, left, right, FT_KERNING_UNSCALED, &shift);
    freetype_unlock(state);
    return (double)shift.x;
}

static burin_status copy_loaded_glyph(freetype_font *state, FT_Error error, double scale,
                                      glyph_points *points)
{
    FT_GlyphSlot slot = state->face->glyph;
    burin_status status =
        freetype_status(&state->library, error || slot->format != FT_GLYPH_FORMAT_OUTLINE,
                        BURIN_ERROR_GLYPH_DAMAGED);
    return status == BURIN_OK ? burin_freetype_copy_points(&slot->outline, scale, points) : status;
}

/* In a colour font made of pictures, a glyph that has none is a space. */
static burin_status draw_without_outlines(const burin_font *font, uint32_t glyph,
                                          burin_outline *outline)
{
    if (!font->has_pictures)
        return BURIN_ERROR_NO_OUTLINE;
    burin_glyph_picture picture;
    burin_status status = burin_freetype_picture(font, glyph, 1, &picture, NULL, NULL);
    if (status == BURIN_ERROR_ARGUMENT)
        return outline ? burin_outline_finish(outline) : BURIN_OK;
    return status == BURIN_OK ? BURIN_ERROR_NO_OUTLINE : status;
}

static bool has_outlines(const burin_font *font)
{
    const freetype_font *state = font->state;
    return FT_IS_SCALABLE(state->face);
}

/* FT_LOAD_NO_SCALE spares FreeType two passes over the points but rounds them to font units. Where
 * that could lose something, loading at a pixel to the unit keeps 64ths. */
static burin_status draw(const burin_font *font, uint32_t glyph, burin_outline *outline)
{
    if (font->is_bitmap_font)
        return burin_freetype_draw_strike(font, glyph, font_largest_strike(font)->size, outline,
                                          &(double){0});
    if (!has_outlines(font))
        return draw_without_outlines(font, glyph, outline);
    bool has_scaled_part;
    burin_status status = burin_glyf_check_nesting(&font->glyf, glyph, &has_scaled_part);
    if (status != BURIN_OK)
        return status;
    freetype_font *state = freetype_lock(font);
    bool unscaled = state->whole_units && !has_scaled_part;
    FT_Int32 flags = unscaled ? FT_LOAD_NO_SCALE : FT_LOAD_NO_HINTING;
    FT_Error error = FT_Load_Glyph(state->face, glyph, flags | FT_LOAD_NO_BITMAP);
    glyph_points points = {.outline = outline};
    status = copy_loaded_glyph(state, error, unscaled ? 1 : 1.0 / 64, &points);
    freetype_unlock(state);
    return points_finish(&points, status);
}

/* Setting a size runs the font's programs, so the last one is kept. */
static FT_Error activate_hinted_size(freetype_font *state, FT_F26Dot6 size)
{
    FT_Error error = state->hinted_size ? 0 : FT_New_Size(state->face, &state->hinted_size);
    if (!error)
        error = FT_Activate_Size(state->hinted_size);
    if (!error && size != state->hinted_at) {
        error = FT_Set_Char_Size(state->face, 0, size, 72, 72);
        state->hinted_at = error ? 0 : size;
    }
    return error;
}

/* Floats in font units would miss the pixel grid by enough to add a blank row to the glyph's box.
 * So the points stay in 64ths of a pixel, and are scaled as doubles. */
static burin_status add_hinted_glyph(freetype_font *state, FT_Error error, double scale,
                                     burin_outline *outline)
{
    if (!freetype_scratch_outline(state))
        return BURIN_ERROR_NO_MEMORY;
    glyph_points points = {.outline = state->hinted};
    burin_status status = points_finish(&points, copy_loaded_glyph(state, error, 1, &points));
    if (status == BURIN_OK)
        burin_outline_append(outline, state->hinted, &(burin_transform){.xx = scale, .yy = scale});
    return status;
}

static burin_status draw_hinted(const burin_font *font, uint32_t glyph, double size,
                                burin_hinting hinting, burin_outline *outline, double *advance)
{
    static const FT_Int32 targets[] = {[BURIN_HINTING_LIGHT] = FT_LOAD_TARGET_LIGHT,
                                       [BURIN_HINTING_FULL] = FT_LOAD_TARGET_NORMAL,
                                       [BURIN_HINTING_MONO] = FT_LOAD_TARGET_MONO};
    if (font->is_bitmap_font)
        return burin_freetype_draw_strike(font, glyph, size, outline, advance);
    if (!has_outlines(font))
        return draw_without_outlines(font, glyph, outline);
    burin_status status = burin_glyf_check_nesting(&font->glyf, glyph, NULL);
    if (status != BURIN_OK)
        return status;
    freetype_font *state = freetype_lock(font);
    double scale = font->info.units_per_em / (64 * size);
    FT_Error error = activate_hinted_size(state, lround(64 * size));
    if (!error)
        error = FT_Load_Glyph(state->face, glyph, targets[hinting] | FT_LOAD_NO_BITMAP);
    if (!error)
        *advance = (double)state->face->glyph->advance.x * scale;
    FT_Activate_Size(state->em_size);
    if (!outline)
        return unlock_after_glyph(state, error);
    status = add_hinted_glyph(state, error, scale, outline);
    freetype_unlock(state);
    return status == BURIN_OK ? burin_outline_finish(outline) : status;
}

const font_loader burin_freetype_loader = {
    .id = BURIN_LOADER_FREETYPE,
    .open = burin_freetype_open,
    .close = burin_freetype_close,
    .find_glyph = find_glyph,
    .advance = advance,
    .kerning = kerning,
    .draw = draw,
    .unpack = burin_freetype_unpack,
    .draw_hinted = draw_hinted,
    .find_named_glyph = find_named_glyph,
    .glyph_name = glyph_name,
    .picture = burin_freetype_picture,
};
