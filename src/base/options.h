/* Reading the options structs that start with their own size. */
#ifndef BURIN_BASE_OPTIONS_H
#define BURIN_BASE_OPTIONS_H

#include <burin/base.h>

#include <string.h>

/* The size of `type` up to and including `field`. */
#define SIZE_THROUGH(type, field) (offsetof(type, field) + sizeof(((type *)0)->field))

/* Lays `given`, which may be NULL, over the defaults in `options`. A program built against an
 * older header passes a shorter struct, down to `first_size`, and keeps the defaults for the rest.
 * So a struct must not end in padding, where a later field would land. */
static inline burin_status options_read(void *options, size_t size, size_t first_size,
                                        const void *given)
{
    if (!given)
        return BURIN_OK;
    size_t given_size = *(const size_t *)given;
    if (given_size == size) {
        memcpy(options, given, size);
        return BURIN_OK;
    }
    if (given_size < first_size || given_size > size)
        return BURIN_ERROR_OPTIONS_SIZE;
    memcpy(options, given, given_size);
    *(size_t *)options = size;
    return BURIN_OK;
}

#endif
