/* A font as HarfBuzz sees it. */
#ifndef BURIN_TEXT_FACE_H
#define BURIN_TEXT_FACE_H

#include <burin/font.h>

#include <hb.h>

typedef struct text_face {
    const burin_font *font;
    const burin_font_info *info;
    hb_font_t *shaper; /* measures in font units */
} text_face;

/* Give `shaper` back to hb_font_destroy. */
burin_status burin_face_init(text_face *face, const burin_font *font);

static inline bool face_has(const text_face *face, uint32_t character)
{
    hb_codepoint_t glyph;
    return hb_font_get_nominal_glyph(face->shaper, character, &glyph);
}

#endif
