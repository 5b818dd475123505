/* An allocator that keeps the blocks given back to it, so that work which needs the same temporary
 * memory again asks its source for none. */
#ifndef BURIN_TEXT_RECYCLER_H
#define BURIN_TEXT_RECYCLER_H

#include <burin/base.h>

/* Blocks are rounded up to a power of two, below 2 to this power. Larger ones are not kept. */
#define RECYCLED_SIZES 21

/* It starts zeroed but for `source`. */
typedef struct recycler {
    burin_allocator source;
    void *spares[RECYCLED_SIZES]; /* lists, each block of which starts with the next's address */
} recycler;

burin_allocator burin_recycler_allocator(recycler *blocks);

/* Frees the spare blocks. */
void burin_recycler_release(recycler *blocks);

#endif
