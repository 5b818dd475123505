/* One page of the atlas: its pixels, and which of them a texture has yet to see. */
#ifndef BURIN_CACHE_PAGE_H
#define BURIN_CACHE_PAGE_H

#include <burin/cache.h>

#include "cache/strip.h"
#include "render/bitmap.h"

enum {
    PAGE_DIRTY_BOXES = 16
};

typedef struct atlas_page {
    burin_bitmap bitmap; /* all zero while the page is not in use */
    strip shelves;
    bool single; /* made to measure for one glyph */
    bool resized;
    int dirty_count;
    burin_box dirty[PAGE_DIRTY_BOXES];
} atlas_page;

static inline size_t page_bytes(const atlas_page *page)
{
    return (size_t)page->bitmap.stride * (size_t)page->bitmap.height;
}

/* Keeps the top rows and zeroes new ones. A `height` of 0 puts the page out of use. False, with
 * nothing changed, if memory runs out. */
bool burin_page_resize(atlas_page *page, const burin_allocator *allocator, int height);

void burin_page_mark(atlas_page *page, burin_box changed);
void burin_page_erase(atlas_page *page, burin_box box);

/* Fills in all of `change` but the page's number; false if there is none. */
bool burin_page_next_change(atlas_page *page, burin_page_change *change);

#endif
