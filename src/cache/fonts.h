/* Fonts in styles. The glyphs of each share one record of it, which keeps theirs small. */
#ifndef BURIN_CACHE_FONTS_H
#define BURIN_CACHE_FONTS_H

#include "cache/table.h"
#include "font/font.h"
#include "style/same.h"

typedef struct styled_font {
    table_link link; /* first, so that a link is its record */
    size_t users;
    burin_font_identity font;
    burin_glyph_style style;
} styled_font;

/* Of the fields that are likely to take many values. */
static inline uint64_t styled_font_hash(const burin_font *font, const burin_glyph_style *style)
{
    double lengths =
        style->font_size + 97 * style->slant + 31 * style->embolden + 7 * style->stroke;
    uint64_t bits;
    uint32_t color;
    memcpy(&bits, &lengths, sizeof bits);
    memcpy(&color, &style->foreground, sizeof color);
    const uint64_t *words = font->info.identity.words;
    return hash_with(bits + color + (unsigned)style->palette, words[0] + words[1]);
}

static inline bool styled_font_is(const styled_font *known, const burin_font *font,
                                  const burin_glyph_style *style)
{
    return same_font(&known->font, &font->info.identity) && same_style(&known->style, style);
}

/* Finds or makes the record, and counts one more user of it. NULL if memory runs out. */
static inline styled_font *styled_font_retain(hash_table *table, const burin_allocator *allocator,
                                              const burin_font *font,
                                              const burin_glyph_style *style)
{
    if (!table_make_room(table, allocator))
        return NULL;
    uint64_t hash = styled_font_hash(font, style);
    table_link *link = table_find(table, hash);
    while (link && !styled_font_is((styled_font *)link, font, style))
        link = table_seek(link->next, hash);
    styled_font *known = link ? (styled_font *)link : memory_new(allocator, sizeof *known);
    if (known && !link) {
        *known = (styled_font){{NULL, hash}, 0, font->info.identity, *style};
        table_add(table, &known->link);
    }
    if (known)
        known->users++;
    return known;
}

static inline void styled_font_release(hash_table *table, const burin_allocator *allocator,
                                       styled_font *known)
{
    if (!known || --known->users > 0)
        return;
    table_remove(table, &known->link);
    memory_free(allocator, known, sizeof *known);
}

#endif
