/* The hash table of cached glyphs. Inline, since finding in it is nearly all that a hit does. */
#ifndef BURIN_CACHE_TABLE_H
#define BURIN_CACHE_TABLE_H

#include "cache/atlas.h"

enum {
    STYLE_WORDS = 8,
    FIRST_BUCKET_BITS = 6
};

_Static_assert(sizeof(burin_glyph_style) - offsetof(burin_glyph_style, font_size) ==
                   STYLE_WORDS * sizeof(uint64_t),
               "styles are compared as words, so they must hold no padding");

typedef struct glyph_key {
    burin_font_identity font;
    uint64_t glyph_and_subpixel;
    uint64_t style[STYLE_WORDS];
} glyph_key;

typedef struct cache_entry {
    atlas_slot slot;          /* first, so that a slot is its entry; unused if there is no ink */
    struct cache_entry *next; /* in its bucket */
    glyph_key key;
    burin_cached_glyph glyph; /* for a pen in pixel (0, 0) */
} cache_entry;

typedef struct glyph_table {
    ARRAY(cache_entry *) buckets; /* 2^bits of them */
    int bits;
} glyph_table;

/* Words are turned by different amounts so that equal ones do not cancel. The product's top bits
 * depend on all of the sum's, and the multiplier is 2^64 over the golden ratio. */
static inline uint64_t key_hash(const glyph_key *key)
{
    uint64_t sum = key->font.words[0] + key->font.words[1];
    for (int i = 0; i < STYLE_WORDS; i++)
        sum = (sum << 7 | sum >> 57) + key->style[i];
    return ((sum ^ sum >> 32) + key->glyph_and_subpixel) * 0x9E3779B97F4A7C15U;
}

static inline cache_entry **table_bucket(const glyph_table *table, const glyph_key *key)
{
    return &table->buckets.items[key_hash(key) >> (64 - table->bits)];
}

static inline bool key_equal(const glyph_key *a, const glyph_key *b)
{
    uint64_t difference = (a->glyph_and_subpixel ^ b->glyph_and_subpixel) |
                          (a->font.words[0] ^ b->font.words[0]) |
                          (a->font.words[1] ^ b->font.words[1]);
    for (int i = 0; i < STYLE_WORDS; i++)
        difference |= a->style[i] ^ b->style[i];
    return difference == 0;
}

static inline cache_entry *table_find(const glyph_table *table, const glyph_key *key)
{
    cache_entry *entry = *table_bucket(table, key);
    while (entry && !key_equal(&entry->key, key))
        entry = entry->next;
    return entry;
}

static inline void table_add(glyph_table *table, cache_entry *entry)
{
    cache_entry **bucket = table_bucket(table, &entry->key);
    entry->next = *bucket;
    *bucket = entry;
}

static inline void table_remove(glyph_table *table, const cache_entry *entry)
{
    cache_entry **link = table_bucket(table, &entry->key);
    while (*link && *link != entry)
        link = &(*link)->next;
    *link = entry->next;
}

/* Keeps four buckets to an entry, so that a hit seldom takes a second step. False, with nothing
 * changed, if memory runs out. */
static inline bool table_make_room(glyph_table *table, const burin_allocator *allocator,
                                   size_t entries)
{
    if (4 * entries <= table->buckets.count)
        return true;
    glyph_table grown = {.bits = table->bits ? table->bits + 1 : FIRST_BUCKET_BITS};
    grown.buckets.count = (size_t)1 << grown.bits;
    if (!array_reserve(allocator, &grown.buckets, grown.buckets.count))
        return false;
    for (size_t i = 0; i < grown.buckets.count; i++)
        grown.buckets.items[i] = NULL;
    for (size_t i = 0; i < table->buckets.count; i++)
        for (cache_entry *entry = table->buckets.items[i], *next; entry; entry = next) {
            next = entry->next;
            table_add(&grown, entry);
        }
    array_free(allocator, &table->buckets);
    *table = grown;
    return true;
}

#endif
