/* CBDT and sbix strikes. */
#include "font/freetype/face.h"

static double strike_size(FT_Face face, int strike)
{
    return (double)face->available_sizes[strike].y_ppem / 64;
}

/* Shrinking looks better than enlarging, and the less of either the better. */
static bool suits_better(double candidate, double best, double size)
{
    return best < size ? candidate > best : candidate >= size && candidate < best;
}

static FT_Error load_picture(FT_Face face, int strike, uint32_t glyph, bool decode)
{
    FT_Int32 flags = FT_LOAD_COLOR | FT_LOAD_SBITS_ONLY;
    FT_Error error = FT_Select_Size(face, strike);
    if (!error)
        error = FT_Load_Glyph(face, glyph, decode ? flags : flags | FT_LOAD_BITMAP_METRICS_ONLY);
    if (error)
        return error;
    const FT_Bitmap *bitmap = &face->glyph->bitmap;
    bool is_picture = face->glyph->format == FT_GLYPH_FORMAT_BITMAP &&
                      bitmap->pixel_mode == FT_PIXEL_MODE_BGRA && bitmap->width && bitmap->rows;
    return is_picture ? 0 : FT_Err_Missing_Bitmap;
}

/* Not every strike need have every glyph. If none has it this is -1, and `failure` says why. */
static int choose_strike(FT_Face face, uint32_t glyph, double size, burin_status *failure)
{
    int best = -1;
    *failure = BURIN_ERROR_ARGUMENT;
    for (int strike = 0; strike < face->num_fixed_sizes; strike++) {
        double best_size = best < 0 ? 0 : strike_size(face, best);
        if (!suits_better(strike_size(face, strike), best_size, size))
            continue;
        FT_Error error = load_picture(face, strike, glyph, false);
        if (!error)
            best = strike;
        else if (FT_ERROR_BASE(error) == FT_Err_Unimplemented_Feature)
            *failure = BURIN_ERROR_FREETYPE_PNG;
    }
    return best;
}

static burin_glyph_picture describe(FT_GlyphSlot slot, double units_per_pixel)
{
    int width = (int)slot->bitmap.width, height = (int)slot->bitmap.rows;
    double left = slot->bitmap_left, top = slot->bitmap_top;
    burin_rect bounds = {left * units_per_pixel, (top - height) * units_per_pixel,
                         (left + width) * units_per_pixel, top * units_per_pixel};
    return (burin_glyph_picture){width, height, bounds};
}

burin_status burin_freetype_picture(const burin_font *font, uint32_t glyph, double size,
                                    burin_glyph_picture *picture, picture_reader reader, void *user)
{
    freetype_font *state = freetype_lock(font);
    FT_Face face = state->picture_face;
    burin_status status;
    int strike = choose_strike(face, glyph, size, &status);
    status = freetype_status(&state->library, strike < 0, status);
    if (status == BURIN_OK)
        status = freetype_status(&state->library, load_picture(face, strike, glyph, reader),
                                 BURIN_ERROR_GLYPH_DAMAGED);
    if (status == BURIN_OK)
        *picture = describe(face->glyph, font->info.units_per_em / strike_size(face, strike));
    if (status == BURIN_OK && reader) {
        const FT_Bitmap *bitmap = &face->glyph->bitmap;
        burin_bitmap pixels = {bitmap->buffer, picture->width, picture->height, bitmap->pitch,
                               BURIN_FORMAT_BGRA_PREMULTIPLIED};
        status = reader(user, &pixels);
    }
    freetype_unlock(state);
    return status;
}
