/* Blocks that remember their size and allocator, for libraries that free without saying them. */
#ifndef BURIN_FONT_SIZED_H
#define BURIN_FONT_SIZED_H

#include "base/memory.h"

#include <stdalign.h>

typedef struct sized_header {
    alignas(max_align_t) size_t size; /* with this header */
    const burin_allocator *allocator;
} sized_header;

/* As realloc. `allocator` is for a new block, and must outlive it. */
static inline void *sized_resize(const burin_allocator *allocator, void *block, size_t size)
{
    sized_header *header = block ? (sized_header *)block - 1 : NULL;
    allocator = header ? header->allocator : allocator;
    size += sizeof *header;
    header = allocator->resize(allocator->user, header, header ? header->size : 0, size);
    if (!header)
        return NULL;
    *header = (sized_header){size, allocator};
    return header + 1;
}

static inline void sized_free(void *block)
{
    if (block) {
        sized_header *header = (sized_header *)block - 1;
        memory_free(header->allocator, header, header->size);
    }
}

#endif
