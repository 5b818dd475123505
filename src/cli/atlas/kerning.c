/* The pairs that kern. Glyphs of different fonts never do. Threads take the left characters a
 * slice at a time. */
#include "cli/atlas/atlas.h"

#include "cli/messages/progress.h"
#include "cli/support/threads.h"

#include <burin/opentype.h>

#include <stdatomic.h>

/* Each slice prepares a shaper, which takes as long as some thousands of pairs. */
enum {
    MOST_SLICES = 64,
    LEAST_SLICE = 100
};

typedef struct font_search {
    font_atlas *atlas;
    int font;
    uint32_t *characters; /* those of the font */
    size_t count, slice_length;
    atomic_size_t next; /* the first character of the next slice */
    atomic_bool lacks_memory;
    pthread_mutex_t lock; /* for the atlas's pairs */
} font_search;

typedef struct slice_search {
    font_search *whole;
    const uint32_t *lefts;
} slice_search;

static bool add_pair(void *user, size_t left, size_t right, double units)
{
    const slice_search *slice = user;
    font_search *s = slice->whole;
    atlas_pair pair = {slice->lefts[left], s->characters[right],
                       units * atlas_scale(s->atlas, s->font)};
    pthread_mutex_lock(&s->lock);
    if (!array_push(&s->atlas->pairs, pair))
        s->lacks_memory = true;
    pthread_mutex_unlock(&s->lock);
    return !s->lacks_memory;
}

static void *search_slices(void *user)
{
    font_search *s = user;
    for (size_t first; (first = atomic_fetch_add(&s->next, s->slice_length)) < s->count;) {
        cli_progress("kerning", first, s->count);
        slice_search slice = {s, s->characters + first};
        size_t length = s->count - first < s->slice_length ? s->count - first : s->slice_length;
        if (burin_font_find_kerning(s->atlas->fonts.items[s->font], slice.lefts, length,
                                    s->characters, s->count, add_pair, &slice, NULL) != BURIN_OK)
            s->lacks_memory = true;
    }
    return NULL;
}

static int by_characters(const void *first, const void *second)
{
    const atlas_pair *a = first, *b = second;
    return a->first != b->first ? (int)a->first - (int)b->first : (int)a->second - (int)b->second;
}

bool atlas_find_kerning(font_atlas *atlas, cli_error *error)
{
    font_search s = {atlas, .characters = malloc(atlas->glyphs.count * sizeof *s.characters),
                     .lock = PTHREAD_MUTEX_INITIALIZER};
    if (!s.characters)
        return cli_out_of_memory(error);
    for (; !s.lacks_memory && s.font < atlas->fonts.count; s.font++) {
        s.next = s.count = 0;
        for (size_t i = 0; i < atlas->glyphs.count; i++)
            if (atlas->glyphs.items[i].font == s.font)
                s.characters[s.count++] = atlas->glyphs.items[i].character;
        s.slice_length = LEAST_SLICE + s.count / MOST_SLICES;
        cli_work_in_threads(search_slices, &s, atlas->jobs,
                            (s.count + s.slice_length - 1) / s.slice_length);
    }
    cli_progress_clear();
    free(s.characters);
    if (atlas->pairs.count > 0)
        qsort(atlas->pairs.items, atlas->pairs.count, sizeof(atlas_pair), by_characters);
    return !s.lacks_memory || cli_out_of_memory(error);
}
