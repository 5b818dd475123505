/* The pairs that kern. Glyphs of different fonts never do. */
#include "cli/atlas/atlas.h"

#include "cli/messages/progress.h"

#include <burin/opentype.h>

typedef struct pair_search {
    font_atlas *atlas;
    int font;
    uint32_t *characters; /* those of the font */
    size_t count;
    bool has_memory;
} pair_search;

static bool add_pair(void *user, size_t left, size_t right, double units)
{
    pair_search *s = user;
    atlas_pair pair = {s->characters[left], s->characters[right],
                       units * atlas_scale(s->atlas, s->font)};
    cli_progress("kerning", left, s->count);
    return s->has_memory = array_push(&s->atlas->pairs, pair);
}

static int by_characters(const void *first, const void *second)
{
    const atlas_pair *a = first, *b = second;
    return a->first != b->first ? (int)a->first - (int)b->first : (int)a->second - (int)b->second;
}

bool atlas_find_kerning(font_atlas *atlas, cli_error *error)
{
    pair_search s = {atlas, .characters = malloc(atlas->glyphs.count * sizeof *s.characters)};
    s.has_memory = s.characters != NULL;
    for (; s.has_memory && s.font < atlas->fonts.count; s.font++) {
        s.count = 0;
        for (size_t i = 0; i < atlas->glyphs.count; i++)
            if (atlas->glyphs.items[i].font == s.font)
                s.characters[s.count++] = atlas->glyphs.items[i].character;
        if (s.count > 0 && burin_font_find_kerning(atlas->fonts.items[s.font], s.characters,
                                                   s.count, add_pair, &s, NULL) != BURIN_OK)
            s.has_memory = false;
    }
    cli_progress_clear();
    free(s.characters);
    if (atlas->fonts.count > 1 && atlas->pairs.count > 0)
        qsort(atlas->pairs.items, atlas->pairs.count, sizeof(atlas_pair), by_characters);
    return s.has_memory || cli_out_of_memory(error);
}
