#include "cli/compare/glyphs.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool glyph_list_make(glyph_list *list, const burin_font *font, cli_error *error)
{
    uint32_t count = burin_font_describe(font)->glyph_count;
    *list = (glyph_list){font, count, true, calloc(count + 1, sizeof *list->entries)};
    if (!list->entries)
        return cli_out_of_memory(error);
    /* Downward, so that the lowest stays. */
    for (uint32_t character = LAST_CHARACTER; character > 0; character--) {
        uint32_t id = burin_font_find_glyph(font, character);
        if (id > 0)
            list->entries[id].character = character;
    }
    for (uint32_t id = 0; id < count; id++)
        list->entries[id].is_chosen = true;
    return true;
}

size_t glyph_list_chosen(const glyph_list *list)
{
    size_t chosen = 0;
    for (uint32_t id = 0; id < list->count; id++)
        chosen += list->entries[id].is_chosen;
    return chosen;
}

glyph_key glyph_list_key(const glyph_list *list, uint32_t id)
{
    glyph_key key = {.id = id, .character = list->entries[id].character};
    burin_font_glyph_name(list->font, id, key.name, sizeof key.name);
    return key;
}

bool glyph_list_match(const glyph_list *list, const glyph_key *key, uint32_t *id)
{
    if (key->character != 0) {
        *id = burin_font_find_glyph(list->font, key->character);
        return *id > 0;
    }
    if (key->id < list->count) {
        glyph_key same_number = glyph_list_key(list, key->id);
        *id = key->id;
        if (!key->name[0] || !same_number.name[0] || strcmp(key->name, same_number.name) == 0)
            return true;
    }
    *id = key->name[0] ? burin_font_find_named_glyph(list->font, key->name) : 0;
    return *id > 0;
}

glyph_label glyph_key_label(const glyph_key *key)
{
    char character[16] = "";
    if (key->character != 0)
        snprintf(character, sizeof character, " U+%04X", key->character);
    glyph_label label;
    snprintf(label.text, sizeof label.text, "#%u%s%s%s", key->id, character,
             key->name[0] ? " " : "", key->name);
    return label;
}
