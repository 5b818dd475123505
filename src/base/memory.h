/* Allocation through the caller's allocator. Inline, so that all three libraries can use it
 * without the core exporting it. */
#ifndef BURIN_BASE_MEMORY_H
#define BURIN_BASE_MEMORY_H

#include <burin/base.h>

#include <stdlib.h>
#include <string.h>

static inline void *memory_libc_resize(void *user, void *block, size_t old_size, size_t new_size)
{
    (void)user;
    (void)old_size;
    if (new_size > 0)
        return realloc(block, new_size);
    free(block);
    return NULL;
}

static inline burin_allocator memory_allocator(const burin_allocator *given)
{
    return given && given->resize ? *given : (burin_allocator){memory_libc_resize, NULL};
}

/* `size` zeroed bytes, or NULL. `size` is not 0. */
static inline void *memory_new(const burin_allocator *allocator, size_t size)
{
    void *block = allocator->resize(allocator->user, NULL, 0, size);
    return block ? memset(block, 0, size) : NULL;
}

static inline void memory_free(const burin_allocator *allocator, void *block, size_t size)
{
    if (block)
        allocator->resize(allocator->user, block, size, 0);
}

#endif
