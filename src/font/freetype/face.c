/* Opening a face with FreeType. */
#include "font/freetype/face.h"

#include "font/sfnt.h"

#include FT_FONT_FORMATS_H

/* A bad index and a damaged font can give the same error, so the faces are counted first. */
burin_status burin_freetype_choose_face(freetype_library *library, byte_slice bytes, int index,
                                        FT_Face *face, FT_Error *error)
{
    if (index > 0 && !burin_freetype_open_face(library, bytes, -1, true, face)) {
        FT_Long count = (*face)->num_faces;
        FT_Done_Face(*face);
        if (index >= count)
            return BURIN_ERROR_NO_FACE;
    }
    *error = burin_freetype_open_face(library, bytes, index, true, face);
    return freetype_status(library, *error, BURIN_ERROR_FONT_DAMAGED);
}

static font_charmap kind_of_charmap(FT_CharMap charmap)
{
    if (charmap->encoding == FT_ENCODING_UNICODE)
        return CHARMAP_UNICODE;
    return charmap->encoding == FT_ENCODING_MS_SYMBOL ? CHARMAP_SYMBOL : CHARMAP_LEGACY;
}

/* FreeType selects only a Unicode map by itself, and may take the one of variation selectors for
 * it, though FT_Set_Charmap refuses that. */
static font_charmap choose_charmap(FT_Face face)
{
    if (face->charmap && !FT_Set_Charmap(face, face->charmap))
        return CHARMAP_UNICODE;
    font_charmap best = CHARMAP_LEGACY;
    for (int i = 0; i < face->num_charmaps; i++) {
        font_charmap kind = kind_of_charmap(face->charmaps[i]);
        if (kind <= best && !FT_Set_Charmap(face, face->charmaps[i]))
            best = kind;
    }
    return best;
}

static burin_status describe_without_tables(burin_font *font, FT_Face face)
{
    if (font->file->afm) {
        FT_Open_Args afm = {.flags = FT_OPEN_MEMORY,
                            .memory_base = font->file->afm->bytes.data,
                            .memory_size = (FT_Long)font->file->afm->bytes.length};
        /* It would replace these with the heights of `d` and `p`, too tight to set lines by. */
        FT_Short ascender = face->ascender, descender = face->descender;
        FT_Attach_Stream(face, &afm);
        face->ascender = ascender;
        face->descender = descender;
    }
    burin_font_info *info = &font->info;
    info->format = FT_Get_Font_Format(face);
    info->family = burin_sfnt_name(font, NO_NAME_ID, face->family_name);
    info->style = burin_sfnt_name(font, NO_NAME_ID, face->style_name);
    info->face_count = (int)face->num_faces;
    info->glyph_count = (uint32_t)face->num_glyphs;
    info->units_per_em = face->units_per_EM;
    info->ascender = face->ascender;
    info->descender = face->descender;
    info->line_gap = face->height - face->ascender + face->descender;
    info->underline_thickness = face->underline_thickness;
    info->underline_position = face->underline_position + face->underline_thickness / 2.0;
    if (!info->family || !info->style)
        return BURIN_ERROR_NO_MEMORY;
    bool has_em = info->units_per_em > 0 || font->is_bitmap_font;
    return has_em && info->glyph_count > 0 ? BURIN_OK : BURIN_ERROR_FONT_DAMAGED;
}

static burin_status prepare_faces(burin_font *font, freetype_font *state, int index)
{
    FT_Face face = state->face;
    FT_Error error = 0;
    font->charmap = choose_charmap(face);
    state->em_size = face->size;
    if (font->is_bitmap_font)
        return burin_freetype_list_strikes(font, state);
    if (FT_IS_SCALABLE(face))
        error = FT_Set_Pixel_Sizes(face, 0, face->units_per_EM);
    else if (!FT_HAS_FIXED_SIZES(face))
        error = FT_Err_Invalid_Table;
    if (!error && font->has_pictures)
        error = burin_freetype_open_face(&state->library, font->file->bytes, index, false,
                                         &state->picture_face);
    return freetype_status(&state->library, error, BURIN_ERROR_FONT_DAMAGED);
}

burin_status burin_freetype_open(burin_font *font)
{
    freetype_font *state = burin_font_keep(font, sizeof *state);
    if (!state || !mutex_init(&state->lock))
        return BURIN_ERROR_NO_MEMORY;
    font->state = state;

    int index = font->file->packed_faces ? 0 : font->info.face_index;
    FT_Error error;
    burin_status status = burin_freetype_start(&state->library, &font->allocator);
    if (status == BURIN_OK)
        status = burin_freetype_choose_face(&state->library, font->file->bytes, index, &state->face,
                                            &error);
    if (status == BURIN_ERROR_FONT_DAMAGED &&
        burin_font_container(font->file->bytes) == CONTAINER_GZIP)
        return BURIN_ERROR_NOT_A_FONT;
    if (status != BURIN_OK)
        return status;
    state->whole_units = !FT_IS_TRICKY(state->face);
    /* A tricky font's glyphs are put together by its hinting programs. */
    if (FT_IS_TRICKY(state->face) || !FT_IS_SCALABLE(state->face) || font->is_bitmap_font)
        font->info.outline_source = BURIN_LOADER_FREETYPE;
    if (!font->info.has_tables)
        status = describe_without_tables(font, state->face);
    if (status == BURIN_OK && FT_HAS_MULTIPLE_MASTERS(state->face))
        status = burin_freetype_vary(font, state);
    return status == BURIN_OK ? prepare_faces(font, state, index) : status;
}

void burin_freetype_close(burin_font *font)
{
    freetype_font *state = font->state;
    burin_freetype_stop(&state->library);
    burin_outline_destroy(state->hinted);
    mutex_destroy(&state->lock);
}
