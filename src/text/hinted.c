/* Lets HarfBuzz shape with the advances of hinted glyphs, so that marks are placed by them too. */
#include "text/setting.h"

/* A glyph that cannot be hinted keeps its plain advance, and drawing it gives the cause. */
static double measure(const text_face *face, hb_codepoint_t glyph, double size,
                      burin_hinting hinting)
{
    double advance;
    return burin_font_hinted_advance(face->font, glyph, size, hinting, &advance) == BURIN_OK
               ? advance
               : hb_font_get_glyph_h_advance(face->shaper, glyph);
}

static hb_position_t find_hinted_advance(hb_font_t *shaper, void *data, hb_codepoint_t glyph,
                                         void *user)
{
    (void)shaper;
    (void)user;
    const text_setting *setting = data;
    const text_face *face = &setting->hinted_item->face;
    double size = style_of(setting, setting->hinted_item)->size;
    hinted_advance *kept = &setting->hinted_advances[glyph % HINTED_ADVANCES];
    if (kept->font == face->font && kept->size == size && kept->glyph == glyph)
        return kept->advance;
    double advance = measure(face, glyph, size, BURIN_HINTING_FULL);
    /* Mono hinting may widen a glyph, which then needs the room. It never tightens the text. */
    if (setting->options.hinting == BURIN_HINTING_MONO)
        advance = max_double(advance, measure(face, glyph, size, BURIN_HINTING_MONO));
    *kept = (hinted_advance){face->font, size, glyph, (hb_position_t)lround(advance)};
    return kept->advance;
}

hb_font_t *burin_setting_shaper(text_setting *setting, const text_item *item)
{
    if (!has_whole_advances(setting, item))
        return hb_font_reference(item->face.shaper);
    if (!setting->hinted_advances)
        setting->hinted_advances =
            memory_new(setting->allocator, HINTED_ADVANCES * sizeof(hinted_advance));
    if (!setting->hinted_advances)
        return NULL;
    setting->hinted_item = item;
    hb_font_t *shaper = hb_font_create_sub_font(item->face.shaper);
    hb_font_funcs_t *functions = hb_font_funcs_create();
    hb_font_funcs_set_glyph_h_advance_func(functions, find_hinted_advance, NULL, NULL);
    hb_font_set_funcs(shaper, functions, setting, NULL);
    hb_font_funcs_destroy(functions);
    return shaper != hb_font_get_empty() ? shaper : NULL;
}
