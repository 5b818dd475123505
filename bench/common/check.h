/* A benchmark that meets an error has nothing to report, so it stops. */
#ifndef BURIN_BENCH_CHECK_H
#define BURIN_BENCH_CHECK_H

#include <burin/base.h>

#include <stdio.h>
#include <stdlib.h>

static inline void check(bool holds, const char *thing, const char *cause)
{
    if (!holds) {
        fprintf(stderr, "%s: %s\n", thing, cause);
        exit(1);
    }
}

static inline void check_status(burin_status status, const char *thing)
{
    if (status != BURIN_OK)
        check(false, thing, burin_status_message(status));
}

/* Zeroed. */
static inline void *allocate(size_t count, size_t size)
{
    void *block = calloc(count > 0 ? count : 1, size);
    check(block != NULL, "benchmark", "out of memory");
    return block;
}

#endif
