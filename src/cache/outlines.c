#include "cache/outlines.h"

#include "cache/fonts.h"

/* The hash alone finds one. If two glyphs should share it, the styler notices and loads again. */
struct kept_outline {
    table_link link; /* first, so that a link is its record */
    kept_outline *older, *newer;
    burin_styler *styler;
};

static void *resize_in_store(void *user, void *block, size_t old_size, size_t new_size)
{
    outline_store *store = user;
    void *resized = store->allocator->resize(store->allocator->user, block, old_size, new_size);
    if (resized || new_size == 0)
        *store->bytes += new_size - old_size;
    return resized;
}

static void take_from_queue(outline_store *store, const kept_outline *kept)
{
    *(kept->older ? &kept->older->newer : &store->oldest) = kept->newer;
    *(kept->newer ? &kept->newer->older : &store->newest) = kept->older;
}

static void put_last_in_queue(outline_store *store, kept_outline *kept)
{
    kept->older = store->newest;
    kept->newer = NULL;
    *(store->newest ? &store->newest->newer : &store->oldest) = kept;
    store->newest = kept;
}

static void drop_oldest_outline(outline_store *store)
{
    kept_outline *kept = store->oldest;
    take_from_queue(store, kept);
    table_remove(&store->table, &kept->link);
    burin_styler_destroy(kept->styler);
    resize_in_store(store, kept, sizeof *kept, 0);
}

static kept_outline *new_kept_outline(outline_store *store)
{
    const burin_allocator counting = {resize_in_store, store};
    burin_styler_options options = BURIN_STYLER_OPTIONS_INIT;
    options.allocator = &counting;
    kept_outline *kept = memory_new(&counting, sizeof *kept);
    if (kept && burin_styler_create(&options, &kept->styler) == BURIN_OK)
        return kept;
    memory_free(&counting, kept, sizeof *kept);
    return NULL;
}

/* Makes the record with this hash the newest. NULL if memory runs out. */
static kept_outline *renew_outline(outline_store *store, uint64_t hash)
{
    if (!table_make_room(&store->table, store->allocator))
        return NULL;
    kept_outline *kept = (kept_outline *)table_find(&store->table, hash);
    if (kept) {
        take_from_queue(store, kept);
        put_last_in_queue(store, kept);
        return kept;
    }
    if (*store->bytes > store->budget) { /* then there is only one, whose memory serves again */
        kept = store->newest;
        table_remove(&store->table, &kept->link);
    } else if ((kept = new_kept_outline(store))) {
        put_last_in_queue(store, kept);
    } else {
        return NULL;
    }
    kept->link.hash = hash;
    table_add(&store->table, &kept->link);
    return kept;
}

burin_status burin_outlines_load(outline_store *store, const burin_font *font, uint32_t glyph,
                                 const burin_glyph_style *style, const burin_styler **styler)
{
    const uint64_t *words = font->info.identity.words;
    uint64_t seed = style_is_plain(&font->info, style) ? hash_with(words[0], words[1])
                                                       : styled_font_hash(font, style);
    kept_outline *kept = renew_outline(store, hash_with(seed, glyph));
    if (!kept)
        return BURIN_ERROR_NO_MEMORY;
    *styler = kept->styler;
    burin_status status = burin_styler_load(kept->styler, font, glyph, style);
    while (*store->bytes > store->budget && store->oldest != kept)
        drop_oldest_outline(store);
    return status;
}

void burin_outlines_clear(outline_store *store)
{
    while (store->oldest)
        drop_oldest_outline(store);
    array_free(store->allocator, &store->table.buckets);
    store->table = (hash_table){0};
}
