#include "text/ink.h"

/* Shapes what the buffer holds, apart from its context. Gives no glyphs if memory runs out. */
static const hb_glyph_info_t *shape_alone(hb_buffer_t *buffer, const text_face *face,
                                          unsigned *count)
{
    hb_buffer_set_language(buffer, hb_language_from_string("und", -1));
    hb_buffer_guess_segment_properties(buffer);
    hb_shape(face->shaper, buffer, NULL, 0);
    const hb_glyph_info_t *glyphs = hb_buffer_get_glyph_infos(buffer, count);
    if (!hb_buffer_allocation_successful(buffer))
        *count = 0;
    return glyphs;
}

/* A damaged outline counts as ink, so that drawing reports the damage. */
static burin_status find_outline(burin_typesetter *typesetter, const burin_font *font,
                                 uint32_t glyph, bool *has_outline)
{
    if (!typesetter->trial)
        typesetter->trial = burin_outline_create_with(&typesetter->allocator);
    burin_status status = typesetter->trial
                              ? burin_font_load_outline(font, glyph, typesetter->trial)
                              : BURIN_ERROR_NO_MEMORY;
    if (status == BURIN_ERROR_NO_MEMORY)
        return status;
    burin_rect bounds;
    if (status == BURIN_OK && burin_outline_bounds(typesetter->trial, NULL, &bounds) == BURIN_OK)
        *has_outline = bounds.x_max > bounds.x_min;
    else
        *has_outline = status != BURIN_ERROR_NO_OUTLINE;
    return BURIN_OK;
}

burin_status burin_ink_find(burin_typesetter *typesetter, const text_face *face,
                            const UChar *grapheme, int32_t length, grapheme_ink *ink)
{
    *ink = (grapheme_ink){.has_outline = !face->info->has_color};
    if (!face->info->has_color)
        return BURIN_OK;
    /* The parts of a flag or a keycap may be blank, and only their ligature have ink. */
    hb_buffer_clear_contents(typesetter->buffer);
    hb_buffer_add_utf16(typesetter->buffer, grapheme, length, 0, length);
    unsigned count;
    const hb_glyph_info_t *glyphs = shape_alone(typesetter->buffer, face, &count);
    for (unsigned i = 0; i < count && !typesetter->outlines_only; i++) {
        burin_glyph_kind kind = burin_font_glyph_kind(face->font, glyphs[i].codepoint);
        ink->is_svg |= kind == BURIN_GLYPH_SVG;
        ink->has_color |= kind != BURIN_GLYPH_SVG && kind != BURIN_GLYPH_OUTLINE;
    }
    burin_status status =
        hb_buffer_allocation_successful(typesetter->buffer) ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
    for (unsigned i = 0; i < count && status == BURIN_OK && !ink->has_color && !ink->has_outline;
         i++)
        status = find_outline(typesetter, face->font, glyphs[i].codepoint, &ink->has_outline);
    return status;
}

static hb_codepoint_t first_glyph(hb_buffer_t *buffer, const text_face *face,
                                  const hb_codepoint_t *characters, int length)
{
    hb_buffer_clear_contents(buffer);
    hb_buffer_add_codepoints(buffer, characters, length, 0, length);
    unsigned count;
    const hb_glyph_info_t *glyphs = shape_alone(buffer, face, &count);
    /* Shaping has put right-to-left text in the order of the page. */
    bool is_backward = HB_DIRECTION_IS_BACKWARD(hb_buffer_get_direction(buffer));
    return count > 0 ? glyphs[is_backward ? count - 1 : 0].codepoint : 0;
}

bool burin_ink_has_variant(burin_typesetter *typesetter, const text_face *face, UChar32 character,
                           UChar32 selector)
{
    const hb_codepoint_t pair[] = {(hb_codepoint_t)character, (hb_codepoint_t)selector};
    hb_codepoint_t glyph;
    if (hb_font_get_variation_glyph(face->shaper, pair[0], pair[1], &glyph))
        return true;
    /* Some fonts give the selector a glyph, and make the form by substitution. */
    return face_has(face, pair[1]) && first_glyph(typesetter->buffer, face, pair, 2) !=
                                          first_glyph(typesetter->buffer, face, pair, 1);
}
