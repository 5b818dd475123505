/* Comparing styles. It goes field by field, since the struct holds padding. */
#ifndef BURIN_STYLE_SAME_H
#define BURIN_STYLE_SAME_H

#include <burin/style.h>

#include <math.h>
#include <string.h>

static inline bool same_font(const burin_font_identity *a, const burin_font_identity *b)
{
    return a->words[0] == b->words[0] && a->words[1] == b->words[1];
}

/* Whether its outline is the font's own, which serves every size and slant. */
static inline bool style_is_plain(const burin_font_info *font, const burin_glyph_style *style)
{
    return style->hinting == BURIN_HINTING_NONE && style->embolden == 0 && style->stroke == 0 &&
           font->strike_count == 0;
}

/* In all that goes into the outlines. */
static inline bool same_geometry(const burin_glyph_style *a, const burin_glyph_style *b)
{
    return a->font_size == b->font_size && a->hinting == b->hinting && a->slant == b->slant &&
           a->embolden == b->embolden && a->stroke == b->stroke &&
           a->stroke_place == b->stroke_place && a->stroke_join == b->stroke_join &&
           a->stroke_cap == b->stroke_cap && a->miter_limit == b->miter_limit;
}

/* A format that has no spread accepts any, even a NaN, which must still match itself. */
static inline bool same_style(const burin_glyph_style *a, const burin_glyph_style *b)
{
    return same_geometry(a, b) && a->format == b->format && a->color_format == b->color_format &&
           a->palette == b->palette && a->lcd_filter == b->lcd_filter &&
           (a->spread == b->spread || (isnan(a->spread) && isnan(b->spread))) &&
           memcmp(&a->foreground, &b->foreground, sizeof a->foreground) == 0;
}

#endif
