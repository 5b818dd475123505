/* Which glyphs to compare, and what identifies each when a font is rebuilt and renumbered. */
#ifndef BURIN_CLI_COMPARE_GLYPHS_H
#define BURIN_CLI_COMPARE_GLYPHS_H

#include "cli/messages/error.h"

#include <burin/font.h>

#define LAST_CHARACTER 0x10FFFF

typedef struct glyph_key {
    uint32_t id;
    uint32_t character; /* the lowest that maps to it, or 0 */
    char name[64];      /* printable ASCII; may be empty */
} glyph_key;

typedef struct glyph_list {
    const burin_font *font;
    uint32_t count; /* in the font */
    bool is_whole;  /* no text has narrowed it */
    struct glyph_entry {
        uint32_t character;
        bool is_chosen, is_checked;
    } * entries;
} glyph_list;

/* Chooses every glyph. The caller frees `entries`. */
bool glyph_list_make(glyph_list *list, const burin_font *font, cli_error *error);

size_t glyph_list_chosen(const glyph_list *list);

glyph_key glyph_list_key(const glyph_list *list, uint32_t id);

/* Finds the glyph for a key of another font: by character, else by name, else by number. */
bool glyph_list_match(const glyph_list *list, const glyph_key *key, uint32_t *id);

typedef struct glyph_label {
    char text[96];
} glyph_label;

/* Such as "#36 U+0041 A". */
glyph_label glyph_key_label(const glyph_key *key);

#endif
