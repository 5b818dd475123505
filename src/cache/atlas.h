/* Room for glyphs in pages, within a budget.
 *
 * A page is cut into shelves, and a shelf into slots. A slot holds a glyph and the gutter above
 * and to the left of it; the page keeps one more gutter along its right and bottom edges.
 *
 * Placing a glyph looks at a few open shelves, and evicting at a sample of what is old, so neither
 * slows down as the atlas grows. Only a search that finds nothing goes through everything. */
#ifndef BURIN_CACHE_ATLAS_H
#define BURIN_CACHE_ATLAS_H

#include "base/array.h"
#include "cache/page.h"
#include "cache/shelves.h"

typedef struct atlas_slot {
    stretch columns; /* first, likewise */
    atlas_shelf *shelf;
    burin_box box; /* the glyph's pixels */
} atlas_slot;

typedef struct glyph_atlas {
    burin_allocator allocator;
    size_t budget;
    int page_side, gutter;
    /* Told of each slot that the atlas lets go of. */
    void (*released)(void *owner, atlas_slot *slot);
    void *owner;

    uint64_t frame; /* from 1; what was used in this one is never evicted */
    ARRAY(atlas_page) pages;
    size_t page_hand; /* where the next search for old shelves starts */
    ARRAY(shelf_group) groups;
    burin_cache_statistics statistics;
} glyph_atlas;

static inline void atlas_touch(const glyph_atlas *atlas, atlas_slot *slot)
{
    slot->columns.used = atlas->frame;
    slot->shelf->rows.used = atlas->frame;
}

/* Gives `slot` zeroed pixels, marked as changed. Fails with BURIN_ERROR_CACHE_FULL or NO_MEMORY. */
burin_status burin_atlas_place(glyph_atlas *atlas, burin_format format, int width, int height,
                               atlas_slot *slot);

/* Takes back a slot, without a call to `released`. */
void burin_atlas_remove(glyph_atlas *atlas, atlas_slot *slot);

/* Evicts everything and frees the pages' pixels. */
void burin_atlas_clear(glyph_atlas *atlas);

#endif
