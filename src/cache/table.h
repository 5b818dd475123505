/* A hash table of records that hold their own links. Inline, since finding in it is nearly all that
 * a hit does. */
#ifndef BURIN_CACHE_TABLE_H
#define BURIN_CACHE_TABLE_H

#include "base/array.h"

enum {
    FIRST_BUCKET_BITS = 6
};

typedef struct table_link {
    struct table_link *next; /* in its bucket */
    uint64_t hash;
} table_link;

typedef struct hash_table {
    ARRAY(table_link *) buckets; /* 2^bits of them */
    int bits;
    size_t count;
} hash_table;

/* The multiplier is 2^64 over the golden ratio. It is odd, so with one `seed` no two values have
 * the same hash. */
static inline uint64_t hash_with(uint64_t seed, uint64_t value)
{
    return ((seed ^ seed >> 32) + value) * 0x9E3779B97F4A7C15U;
}

static inline table_link **table_bucket(const hash_table *table, uint64_t hash)
{
    return &table->buckets.items[hash >> (64 - table->bits)];
}

/* The first of `link` and those after it that has this hash, or NULL. */
static inline table_link *table_seek(table_link *link, uint64_t hash)
{
    while (link && link->hash != hash)
        link = link->next;
    return link;
}

/* These three need a table that has been given room. */

static inline table_link *table_find(const hash_table *table, uint64_t hash)
{
    return table_seek(*table_bucket(table, hash), hash);
}

static inline void table_add(hash_table *table, table_link *link)
{
    table_link **bucket = table_bucket(table, link->hash);
    link->next = *bucket;
    *bucket = link;
    table->count++;
}

static inline void table_remove(hash_table *table, const table_link *link)
{
    table_link **before = table_bucket(table, link->hash);
    while (*before && *before != link)
        before = &(*before)->next;
    *before = link->next;
    table->count--;
}

/* Makes room for one more. It keeps four buckets to a record, so that a hit seldom takes a second
 * step. False, with nothing changed, if memory runs out. */
static inline bool table_make_room(hash_table *table, const burin_allocator *allocator)
{
    if (4 * table->count < table->buckets.count)
        return true;
    hash_table grown = {.bits = table->bits ? table->bits + 1 : FIRST_BUCKET_BITS};
    grown.buckets.count = (size_t)1 << grown.bits;
    if (!array_reserve(allocator, &grown.buckets, grown.buckets.count))
        return false;
    for (size_t i = 0; i < grown.buckets.count; i++)
        grown.buckets.items[i] = NULL;
    for (size_t i = 0; i < table->buckets.count; i++)
        for (table_link *link = table->buckets.items[i], *next; link; link = next) {
            next = link->next;
            table_add(&grown, link);
        }
    array_free(allocator, &table->buckets);
    *table = grown;
    return true;
}

#endif
