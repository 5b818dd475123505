/* Comparing styles. It goes field by field, since the struct holds padding. */
#ifndef BURIN_STYLE_SAME_H
#define BURIN_STYLE_SAME_H

#include <burin/style.h>

#include <string.h>

static inline bool same_font(const burin_font_identity *a, const burin_font_identity *b)
{
    return a->words[0] == b->words[0] && a->words[1] == b->words[1];
}

static inline bool same_style(const burin_glyph_style *a, const burin_glyph_style *b)
{
    return a->font_size == b->font_size && a->hinting == b->hinting && a->slant == b->slant &&
           a->embolden == b->embolden && a->stroke == b->stroke &&
           a->stroke_place == b->stroke_place && a->stroke_join == b->stroke_join &&
           a->stroke_cap == b->stroke_cap && a->miter_limit == b->miter_limit &&
           a->format == b->format && a->color_format == b->color_format &&
           a->palette == b->palette && a->lcd_filter == b->lcd_filter && a->spread == b->spread &&
           memcmp(&a->foreground, &b->foreground, sizeof a->foreground) == 0;
}

#endif
