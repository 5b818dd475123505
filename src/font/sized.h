/* Blocks that remember their size, for libraries that free without saying it. */
#ifndef BURIN_FONT_SIZED_H
#define BURIN_FONT_SIZED_H

#include "base/memory.h"

#include <stdalign.h>

typedef struct sized_header {
    alignas(max_align_t) size_t size; /* with this header */
} sized_header;

/* As realloc. */
static inline void *sized_resize(const burin_allocator *allocator, void *block, size_t size)
{
    sized_header *header = block ? (sized_header *)block - 1 : NULL;
    size += sizeof *header;
    header = allocator->resize(allocator->user, header, header ? header->size : 0, size);
    if (!header)
        return NULL;
    header->size = size;
    return header + 1;
}

static inline void sized_free(const burin_allocator *allocator, void *block)
{
    if (block) {
        sized_header *header = (sized_header *)block - 1;
        memory_free(allocator, header, header->size);
    }
}

#endif
