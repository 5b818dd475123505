#include <burin/cache.h>

#include "base/geometry.h"
#include "base/options.h"
#include "cache/painter.h"
#include "cache/table.h"

/* Glyphs without ink take none of the budget, so only this keeps their number down. */
enum {
    MAX_BLANKS = 4096
};

struct burin_cache {
    glyph_table table;
    int subpixel_bits_x, subpixel_bits_y;
    glyph_atlas atlas;
    ARRAY(cache_entry *) blanks;
    glyph_painter painter;
};

/* A pen, rounded to a subpixel. */
typedef struct pen_place {
    int x, y;
    int subpixel_x, subpixel_y;
} pen_place;

static void release_entry(void *owner, atlas_slot *slot)
{
    burin_cache *cache = owner;
    cache_entry *entry = (cache_entry *)slot;
    table_remove(&cache->table, entry);
    memory_free(&cache->atlas.allocator, entry, sizeof *entry);
    cache->atlas.statistics.glyphs--;
    cache->atlas.statistics.evictions++;
}

static void release_blanks(burin_cache *cache)
{
    while (cache->blanks.count > 0)
        release_entry(cache, &cache->blanks.items[--cache->blanks.count]->slot);
}

/* -1 unless `count` is a power of two within the limit. */
static int subpixel_bits(int count)
{
    for (int bits = 0; 1 << bits <= BURIN_MAX_SUBPIXELS; bits++)
        if (1 << bits == count)
            return bits;
    return -1;
}

burin_status burin_cache_create(const burin_cache_options *given, burin_cache **created)
{
    *created = NULL;
    burin_cache_options options = BURIN_CACHE_OPTIONS_INIT;
    burin_status status =
        options_read(&options, sizeof options, SIZE_THROUGH(burin_cache_options, allocator), given);
    if (status != BURIN_OK)
        return status;
    int bits_x = subpixel_bits(options.subpixels_x);
    int bits_y = subpixel_bits(options.subpixels_y);
    if (options.gutter < 0 || options.gutter > BURIN_MAX_GUTTER ||
        options.page_side <= 2 * options.gutter || options.page_side > BURIN_MAX_PAGE_SIDE ||
        bits_x < 0 || bits_y < 0)
        return BURIN_ERROR_ARGUMENT;

    burin_allocator allocator = memory_allocator(options.allocator);
    burin_cache *cache = memory_new(&allocator, sizeof *cache);
    if (!cache)
        return BURIN_ERROR_NO_MEMORY;
    cache->subpixel_bits_x = bits_x;
    cache->subpixel_bits_y = bits_y;
    cache->atlas = (glyph_atlas){allocator,     options.budget, options.page_side, options.gutter,
                                 release_entry, cache,          .frame = 1};
    if (!burin_painter_init(&cache->painter, &allocator) ||
        !table_make_room(&cache->table, &allocator, 1)) {
        burin_cache_destroy(cache);
        return BURIN_ERROR_NO_MEMORY;
    }
    *created = cache;
    return BURIN_OK;
}

void burin_cache_destroy(burin_cache *cache)
{
    if (!cache)
        return;
    burin_cache_clear(cache);
    burin_allocator allocator = cache->atlas.allocator;
    burin_painter_free(&cache->painter);
    array_free(&allocator, &cache->atlas.pages);
    array_free(&allocator, &cache->blanks);
    array_free(&allocator, &cache->table.buckets);
    memory_free(&allocator, cache, sizeof *cache);
}

/* Looking up */

/* The bias makes the count of subpixels positive, so that the conversion rounds it down. */
static inline int split_coordinate(double coordinate, int bits, int *subpixel)
{
    const int bias = 1 << 30;
    int64_t count = (int64_t)((coordinate + bias) * (1 << bits) + 0.5);
    *subpixel = (int)(count & ((1 << bits) - 1));
    return (int)((count >> bits) - bias);
}

static inline burin_status place_pen(const burin_cache *cache, burin_point pen, pen_place *place)
{
    if (!(fabs(pen.x) <= BURIN_MAX_COORDINATE && fabs(pen.y) <= BURIN_MAX_COORDINATE))
        return isfinite(pen.x) && isfinite(pen.y) ? BURIN_ERROR_LIMIT_COORDINATE
                                                  : BURIN_ERROR_NOT_FINITE;
    place->x = split_coordinate(pen.x, cache->subpixel_bits_x, &place->subpixel_x);
    place->y = split_coordinate(pen.y, cache->subpixel_bits_y, &place->subpixel_y);
    return BURIN_OK;
}

/* Points `style` at a whole struct, which is `spare` if the caller's is not one. */
static inline burin_status read_style(const burin_glyph_style **style, burin_glyph_style *spare)
{
    const burin_glyph_style *given = *style;
    if (given && given->size == sizeof *given)
        return BURIN_OK;
    *spare = (burin_glyph_style)BURIN_GLYPH_STYLE_INIT;
    *style = spare;
    return options_read(spare, sizeof *spare, SIZE_THROUGH(burin_glyph_style, stroke), given);
}

static burin_status keep_blank(burin_cache *cache, cache_entry *entry)
{
    if (cache->blanks.count == MAX_BLANKS)
        release_blanks(cache);
    entry->glyph.page = -1;
    return array_push(&cache->atlas.allocator, &cache->blanks, entry) ? BURIN_OK
                                                                      : BURIN_ERROR_NO_MEMORY;
}

static burin_status keep_pixels(burin_cache *cache, cache_entry *entry)
{
    const prepared_glyph *prepared = &cache->painter.prepared;
    burin_box box = prepared->box;
    burin_status status =
        burin_atlas_place(&cache->atlas, prepared->format, box.width, box.height, &entry->slot);
    if (status != BURIN_OK)
        return status;
    entry->glyph.page = entry->slot.shelf->page;
    entry->glyph.box = entry->slot.box;
    entry->glyph.x = box.x;
    entry->glyph.y = box.y;
    burin_bitmap pixels =
        bitmap_part(&cache->atlas.pages.items[entry->glyph.page].bitmap, entry->slot.box);
    status = burin_painter_paint(&cache->painter, box.x, box.y, &pixels);
    if (status != BURIN_OK)
        burin_atlas_remove(&cache->atlas, &entry->slot);
    return status;
}

static burin_status add_entry(burin_cache *cache, const glyph_key *key, cache_entry **added)
{
    const prepared_glyph *prepared = &cache->painter.prepared;
    const burin_allocator *allocator = &cache->atlas.allocator;
    if (!table_make_room(&cache->table, allocator, cache->atlas.statistics.glyphs + 1))
        return BURIN_ERROR_NO_MEMORY;
    cache_entry *entry = memory_new(allocator, sizeof *entry);
    if (!entry)
        return BURIN_ERROR_NO_MEMORY;
    entry->key = *key;
    entry->glyph.format = prepared->format;
    entry->glyph.advance = prepared->advance;
    burin_status status =
        box_is_empty(prepared->box) ? keep_blank(cache, entry) : keep_pixels(cache, entry);
    if (status != BURIN_OK) {
        memory_free(allocator, entry, sizeof *entry);
        return status;
    }
    table_add(&cache->table, entry);
    cache->atlas.statistics.glyphs++;
    *added = entry;
    return BURIN_OK;
}

burin_status burin_cache_lookup(burin_cache *cache, const burin_font *font,
                                const burin_glyph_style *style, uint32_t glyph, burin_point pen,
                                burin_cached_glyph *cached)
{
    burin_glyph_style spare;
    pen_place place;
    burin_status status = read_style(&style, &spare);
    if (status == BURIN_OK)
        status = place_pen(cache, pen, &place);
    if (status != BURIN_OK)
        return status;

    glyph_key key;
    key.font = burin_font_describe(font)->identity;
    key.glyph_and_subpixel =
        ((uint64_t)glyph << cache->subpixel_bits_y | (uint64_t)place.subpixel_y)
            << cache->subpixel_bits_x |
        (uint64_t)place.subpixel_x;
    memcpy(key.style, (const char *)style + offsetof(burin_glyph_style, font_size),
           sizeof key.style);
    cache_entry *entry = table_find(&cache->table, &key);
    if (entry) {
        cache->atlas.statistics.hits++;
        if (entry->slot.shelf)
            atlas_touch(&cache->atlas, &entry->slot);
    } else {
        cache->atlas.statistics.misses++;
        burin_point origin = {ldexp(place.subpixel_x, -cache->subpixel_bits_x),
                              ldexp(place.subpixel_y, -cache->subpixel_bits_y)};
        status = burin_painter_prepare(&cache->painter, font, style, glyph, origin);
        if (status == BURIN_OK)
            status = add_entry(cache, &key, &entry);
        if (status != BURIN_OK)
            return status;
    }
    *cached = entry->glyph;
    cached->x += place.x;
    cached->y += place.y;
    return BURIN_OK;
}

/* Drawing */

/* Draws the glyph that the last look-up prepared, rendering only what lies on the surface. */
static burin_status draw_unkept(burin_cache *cache, burin_point pen, const burin_bitmap *surface,
                                const burin_composite_options *options)
{
    const prepared_glyph *prepared = &cache->painter.prepared;
    burin_bitmap pixels = {.format = prepared->format};
    pen_place place;
    /* With no pixels yet, compositing only checks the surface. */
    burin_status status = burin_composite(surface, &pixels, 0, 0, options);
    if (status == BURIN_OK)
        status = place_pen(cache, pen, &place);
    if (status != BURIN_OK)
        return status;
    burin_box box = box_intersection(
        prepared->box, (burin_box){-place.x, -place.y, surface->width, surface->height});
    if (box_is_empty(box))
        return BURIN_OK;
    if (!scratch_bitmap_init(&pixels, &cache->atlas.allocator, prepared->format, box))
        return BURIN_ERROR_NO_MEMORY;
    status = burin_painter_paint(&cache->painter, box.x, box.y, &pixels);
    if (status == BURIN_OK)
        status = burin_composite(surface, &pixels, place.x + box.x, place.y + box.y, options);
    scratch_bitmap_free(&pixels, &cache->atlas.allocator);
    return status;
}

burin_status burin_cache_draw(burin_cache *cache, const burin_font *font,
                              const burin_glyph_style *style, uint32_t glyph, burin_point pen,
                              const burin_bitmap *surface, const burin_composite_options *options)
{
    burin_cached_glyph cached;
    burin_status status = burin_cache_lookup(cache, font, style, glyph, pen, &cached);
    if (status == BURIN_ERROR_CACHE_FULL)
        return draw_unkept(cache, pen, surface, options);
    if (status != BURIN_OK)
        return status;
    burin_bitmap pixels = {.format = cached.format};
    if (cached.page >= 0)
        pixels = bitmap_part(&cache->atlas.pages.items[cached.page].bitmap, cached.box);
    return burin_composite(surface, &pixels, cached.x, cached.y, options);
}

/* Frames and pages */

void burin_cache_next_frame(burin_cache *cache)
{
    cache->atlas.frame++;
}

void burin_cache_clear(burin_cache *cache)
{
    release_blanks(cache);
    burin_atlas_clear(&cache->atlas);
}

int burin_cache_page_count(const burin_cache *cache)
{
    return (int)cache->atlas.pages.count;
}

burin_bitmap burin_cache_page(const burin_cache *cache, int page)
{
    bool exists = page >= 0 && page < burin_cache_page_count(cache);
    return exists ? cache->atlas.pages.items[page].bitmap : (burin_bitmap){0};
}

bool burin_cache_next_change(burin_cache *cache, burin_page_change *change)
{
    for (int page = 0; page < burin_cache_page_count(cache); page++)
        if (burin_page_next_change(&cache->atlas.pages.items[page], change)) {
            change->page = page;
            return true;
        }
    return false;
}

const burin_cache_statistics *burin_cache_describe(const burin_cache *cache)
{
    return &cache->atlas.statistics;
}
