/* Remembers what has been met, by a 64-bit hash of it. Among ten million things, the odds that any
 * two share one are 3 in a million. */
#ifndef BURIN_CLI_COMPARE_HASH_SET_H
#define BURIN_CLI_COMPARE_HASH_SET_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Starts zeroed; give `slots` back to free. */
typedef struct hash_set {
    uint64_t *slots;
    size_t count, capacity;
    bool is_out_of_memory; /* after which nothing is new */
} hash_set;

/* Whether the hash is new. */
bool hash_set_add(hash_set *set, uint64_t hash);

/* A hash starts from 0. */
static inline uint64_t hash_number(uint64_t hash, uint64_t number)
{
    /* The multiplier is 2^64 over the golden ratio; the shifts bring high bits down again. */
    hash = (hash + number + 1) * 0x9E3779B97F4A7C15U;
    hash = (hash ^ hash >> 32) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 29;
}

static inline uint64_t hash_text(uint64_t hash, const char *text)
{
    do
        hash = hash_number(hash, (unsigned char)*text);
    while (*text++);
    return hash;
}

#endif
