/* An allocator that counts, and that can fail one chosen call. */
#ifndef BURIN_TESTS_ALLOCATOR_H
#define BURIN_TESTS_ALLOCATOR_H

#include "base/memory.h"

typedef struct allocation_log {
    size_t calls;   /* that asked for memory */
    size_t fail_at; /* the call to refuse, counted from 1; 0 for none */
    size_t bytes;   /* held now */
    size_t peak;
} allocation_log;

static inline void *logged_resize(void *user, void *block, size_t old_size, size_t new_size)
{
    allocation_log *log = user;
    if (new_size > 0 && ++log->calls == log->fail_at)
        return NULL;
    void *resized = memory_libc_resize(NULL, block, old_size, new_size);
    if (resized || new_size == 0)
        log->bytes += new_size - old_size;
    if (log->bytes > log->peak)
        log->peak = log->bytes;
    return resized;
}

static inline burin_allocator logged_allocator(allocation_log *log)
{
    return (burin_allocator){logged_resize, log};
}

#endif
