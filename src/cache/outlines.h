/* The finished outlines of the glyphs that missed most recently, so that another subpixel or size
 * of one costs only its drawing. */
#ifndef BURIN_CACHE_OUTLINES_H
#define BURIN_CACHE_OUTLINES_H

#include <burin/style.h>

#include "cache/table.h"

typedef struct kept_outline kept_outline;

typedef struct outline_store {
    const burin_allocator *allocator;
    size_t budget;
    size_t *bytes; /* what it holds, kept up to date */

    hash_table table;
    kept_outline *oldest, *newest;
} outline_store;

/* Sets `styler` to one that holds the glyph until the next call. Only that one can take the store
 * over its budget. Fails as burin_styler_load does. */
burin_status burin_outlines_load(outline_store *store, const burin_font *font, uint32_t glyph,
                                 const burin_glyph_style *style, const burin_styler **styler);

/* Frees all that it holds. */
void burin_outlines_clear(outline_store *store);

#endif
