/* The hash table of cached glyphs. Inline, since finding in it is nearly all that a hit does. */
#ifndef BURIN_CACHE_TABLE_H
#define BURIN_CACHE_TABLE_H

#include "cache/atlas.h"
#include "style/same.h"

enum {
    FIRST_BUCKET_BITS = 6
};

/* What a look-up asks for. It points to the caller's style, which a hit never copies. */
typedef struct glyph_key {
    const burin_font_identity *font;
    const burin_glyph_style *style;
    uint64_t glyph_and_subpixel;
} glyph_key;

typedef struct cache_entry {
    atlas_slot slot;          /* first, so that a slot is its entry; unused if there is no ink */
    struct cache_entry *next; /* in its bucket */
    uint64_t hash;
    burin_font_identity font;
    burin_glyph_style style;
    burin_cached_glyph glyph; /* for a pen in pixel (0, 0) */
} cache_entry;

typedef struct glyph_table {
    ARRAY(cache_entry *) buckets; /* 2^bits of them */
    int bits;
} glyph_table;

static inline uint64_t bits_of_double(double value)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

/* The multiplier is 2^64 over the golden ratio. It is odd, so with one font and style no two
 * glyphs have the same hash, and entries need not keep their glyph. */
static inline uint64_t key_hash(glyph_key key)
{
    const uint64_t golden = 0x9E3779B97F4A7C15U;
    uint64_t sum = key.font->words[0] + key.font->words[1];
    sum += bits_of_double(key.style->font_size + key.style->embolden + key.style->stroke);
    sum *= golden;
    return ((sum ^ sum >> 32) + key.glyph_and_subpixel) * golden;
}

static inline void entry_set_key(cache_entry *entry, glyph_key key)
{
    entry->hash = key_hash(key);
    entry->font = *key.font;
    entry->style = *key.style;
}

static inline bool entry_has_font_and_style(const cache_entry *entry, glyph_key key)
{
    return same_style(&entry->style, key.style) && same_font(&entry->font, key.font);
}

static inline cache_entry **table_bucket(const glyph_table *table, uint64_t hash)
{
    return &table->buckets.items[hash >> (64 - table->bits)];
}

static inline cache_entry *table_find(const glyph_table *table, glyph_key key)
{
    uint64_t hash = key_hash(key);
    cache_entry *entry = *table_bucket(table, hash);
    while (entry && !(entry->hash == hash && entry_has_font_and_style(entry, key)))
        entry = entry->next;
    return entry;
}

static inline void table_add(glyph_table *table, cache_entry *entry)
{
    cache_entry **bucket = table_bucket(table, entry->hash);
    entry->next = *bucket;
    *bucket = entry;
}

static inline void table_remove(glyph_table *table, const cache_entry *entry)
{
    cache_entry **link = table_bucket(table, entry->hash);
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
