#include "text/face.h"

#include <math.h>
#include <string.h>

enum {
    MAX_AXES = 256 /* that a font lists */
};

static hb_blob_t *reference_table(hb_face_t *face, hb_tag_t tag, void *font)
{
    (void)face;
    const unsigned char *data;
    size_t length;
    if (burin_font_table(font, tag, &data, &length) != BURIN_OK)
        return NULL;
    return hb_blob_create((const char *)data, (unsigned)length, HB_MEMORY_MODE_READONLY, NULL,
                          NULL);
}

static hb_bool_t find_glyph(hb_font_t *shaper, void *font, hb_codepoint_t character,
                            hb_codepoint_t *glyph, void *user)
{
    (void)user;
    *glyph = burin_font_find_glyph(font, character);
    return *glyph != 0 || hb_font_get_nominal_glyph(hb_font_get_parent(shaper), character, glyph);
}

static hb_position_t find_advance(hb_font_t *shaper, void *font, hb_codepoint_t glyph, void *user)
{
    (void)shaper;
    (void)user;
    double advance;
    return burin_font_advance(font, glyph, &advance) == BURIN_OK ? (hb_position_t)lround(advance)
                                                                 : 0;
}

static hb_position_t find_kerning(hb_font_t *shaper, void *font, hb_codepoint_t left,
                                  hb_codepoint_t right, void *user)
{
    (void)shaper;
    (void)user;
    return (hb_position_t)lround(burin_font_kerning(font, left, right));
}

/* HarfBuzz would centre the glyph by the parent's advance, which knows nothing of the font. */
static hb_bool_t find_vertical_origin(hb_font_t *shaper, void *font, hb_codepoint_t glyph,
                                      hb_position_t *x, hb_position_t *y, void *user)
{
    hb_bool_t is_found = hb_font_get_glyph_v_origin(hb_font_get_parent(shaper), glyph, x, y);
    *x = find_advance(shaper, font, glyph, user) / 2;
    return is_found;
}

/* HarfBuzz prefers such a map to a Unicode one. Its record begins with platform 3, encoding 0. */
static bool has_symbol_map(const burin_font *font)
{
    const unsigned char *cmap;
    size_t length;
    if (burin_font_table(font, BURIN_TAG('c', 'm', 'a', 'p'), &cmap, &length) != BURIN_OK)
        return false;
    for (size_t i = 0; 12 + 8 * i <= length && i < cmap[2] * 256U + cmap[3]; i++) {
        if (memcmp(cmap + 4 + 8 * i, "\0\3\0\0", 4) == 0)
            return true;
    }
    return false;
}

/* For a font that has no tables for HarfBuzz to read, a symbol map, or only a Macintosh one. The
 * questions not answered here go to the parent. */
static void ask_the_loader(text_face *face)
{
    hb_font_t *parent = face->shaper;
    face->shaper = hb_font_create_sub_font(parent);
    hb_font_destroy(parent);
    hb_font_funcs_t *functions = hb_font_funcs_create();
    hb_font_funcs_set_nominal_glyph_func(functions, find_glyph, NULL, NULL);
    if (!face->info->has_tables) {
        hb_font_funcs_set_glyph_h_advance_func(functions, find_advance, NULL, NULL);
        hb_font_funcs_set_glyph_h_kerning_func(functions, find_kerning, NULL, NULL);
        hb_font_funcs_set_glyph_v_origin_func(functions, find_vertical_origin, NULL, NULL);
    }
    hb_font_set_funcs(face->shaper, functions, (void *)face->font, NULL);
    hb_font_funcs_destroy(functions);
}

/* Normalized already, so that the shaper and the outlines cannot round them differently. */
static void copy_variations(const text_face *face)
{
    int coordinates[MAX_AXES];
    unsigned count = 0;
    bool is_varied = false;
    const burin_font_axis *axis;
    for (; count < MAX_AXES && (axis = burin_font_axis_at(face->font, (int)count)); count++) {
        coordinates[count] = (int)(axis->normalized * 16384);
        is_varied |= axis->normalized != 0;
    }
    if (is_varied)
        hb_font_set_var_coords_normalized(face->shaper, coordinates, count);
}

burin_status burin_face_init(text_face *face, const burin_font *font)
{
    const burin_font_info *info = burin_font_describe(font);
    hb_face_t *tables = hb_face_create_for_tables(reference_table, (void *)font, NULL);
    *face = (text_face){font, info, hb_font_create(tables)};
    bool is_made = tables != hb_face_get_empty() && face->shaper != hb_font_get_empty();
    hb_face_destroy(tables);
    if (!is_made) {
        hb_font_destroy(face->shaper);
        return BURIN_ERROR_NO_MEMORY;
    }
    int em = (int)lround(info->units_per_em);
    hb_font_set_scale(face->shaper, em, em);
    copy_variations(face);
    if (!info->has_tables || has_symbol_map(font) ||
        (!face_has(face, 'A') && burin_font_find_glyph(font, 'A') != 0))
        ask_the_loader(face);
    return face->shaper != hb_font_get_empty() ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}
