/* Keys for an hb_map_t that serves as a hash table. Where a slot holds another key's value, the
 * next one is tried. */
#ifndef BURIN_TEXT_HASH_H
#define BURIN_TEXT_HASH_H

#include <hb.h>
#include <stddef.h>

/* FNV-1a. It is halved so that probing never reaches the one key that the map refuses. */
static inline hb_codepoint_t first_slot(const void *bytes, size_t size)
{
    uint32_t hash = 2166136261U;
    /* The analyser takes the bytes of a double for garbage. */
    for (size_t i = 0; i < size; i++)
        /* NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult) */
        hash = (hash ^ ((const uint8_t *)bytes)[i]) * 16777619U;
    return hash >> 1;
}

#endif
