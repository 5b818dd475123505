#include <burin/cache.h>

#include "base/geometry.h"
#include "base/inline.h"
#include "base/options.h"
#include "cache/atlas.h"
#include "cache/fonts.h"
#include "cache/outlines.h"

/* Glyphs without ink take none of the budget, so only this keeps their number down. */
enum {
    MAX_BLANKS = 4096
};

/* In pixels. It makes every pen positive, so that truncating rounds down. */
#define PEN_BIAS (1 << 30)

/* Rounds a count of 64ths of a pixel to a subpixel: add `offset`, truncate, and apply `mask`. */
typedef struct subpixel_grid {
    double offset;
    int64_t mask;
} subpixel_grid;

typedef struct cache_entry {
    table_link link; /* first, so that a link is its entry; given `font`, the hash tells the rest */
    styled_font *font;
    atlas_slot slot; /* unused if there is no ink */
    double advance;
    int x, y; /* for a pen in pixel (0, 0) */
    int page;
    burin_format format;
} cache_entry;

struct burin_cache {
    hash_table entries, fonts;
    subpixel_grid grid_x, grid_y;
    glyph_atlas atlas;
    ARRAY(cache_entry *) blanks;
    outline_store outlines;
    burin_rasterizer *rasterizer;

    /* The glyph that last missed. */
    const burin_styler *styler;
    burin_point origin; /* within its pixel */
    burin_box box;      /* from that pixel */
};

/* A pen, rounded to a subpixel. */
typedef struct pen_place {
    int x, y;
    int subpixel; /* 64ths of a pixel across, plus 64 times those down */
} pen_place;

static void free_entry(burin_cache *cache, cache_entry *entry)
{
    styled_font_release(&cache->fonts, &cache->atlas.allocator, entry->font);
    memory_free(&cache->atlas.allocator, entry, sizeof *entry);
}

static void release_entry(void *owner, atlas_slot *slot)
{
    burin_cache *cache = owner;
    cache_entry *entry = (void *)((char *)slot - offsetof(cache_entry, slot));
    table_remove(&cache->entries, &entry->link);
    free_entry(cache, entry);
    cache->atlas.statistics.glyphs--;
    cache->atlas.statistics.evictions++;
}

static void release_blanks(burin_cache *cache)
{
    while (cache->blanks.count > 0)
        release_entry(cache, &cache->blanks.items[--cache->blanks.count]->slot);
}

static bool is_subpixel_count(int count)
{
    return count > 0 && BURIN_MAX_SUBPIXELS % count == 0;
}

static subpixel_grid grid_of(int count)
{
    int step = BURIN_MAX_SUBPIXELS / count;
    return (subpixel_grid){(double)PEN_BIAS * BURIN_MAX_SUBPIXELS + step / 2.0, -step};
}

burin_status burin_cache_create(const burin_cache_options *given, burin_cache **created)
{
    *created = NULL;
    burin_cache_options options = BURIN_CACHE_OPTIONS_INIT;
    burin_status status =
        options_read(&options, sizeof options, SIZE_THROUGH(burin_cache_options, allocator), given);
    if (status != BURIN_OK)
        return status;
    if (options.gutter < 0 || options.gutter > BURIN_MAX_GUTTER ||
        options.page_side <= 2 * options.gutter || options.page_side > BURIN_MAX_PAGE_SIDE ||
        !is_subpixel_count(options.subpixels_x) || !is_subpixel_count(options.subpixels_y))
        return BURIN_ERROR_ARGUMENT;

    burin_allocator allocator = memory_allocator(options.allocator);
    burin_cache *cache = memory_new(&allocator, sizeof *cache);
    if (!cache)
        return BURIN_ERROR_NO_MEMORY;
    cache->grid_x = grid_of(options.subpixels_x);
    cache->grid_y = grid_of(options.subpixels_y);
    cache->atlas = (glyph_atlas){allocator,     options.budget, options.page_side, options.gutter,
                                 release_entry, cache,          .frame = 1};
    cache->outlines = (outline_store){
        &cache->atlas.allocator,
        options.outline_budget < options.budget ? options.outline_budget : options.budget,
        .bytes = &cache->atlas.statistics.outline_bytes};
    cache->rasterizer = burin_rasterizer_create_with(&allocator);
    if (!cache->rasterizer || !table_make_room(&cache->entries, &allocator)) {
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
    burin_rasterizer_destroy(cache->rasterizer);
    array_free(&allocator, &cache->atlas.pages);
    array_free(&allocator, &cache->blanks);
    array_free(&allocator, &cache->atlas.groups);
    array_free(&allocator, &cache->entries.buckets);
    array_free(&allocator, &cache->fonts.buckets);
    memory_free(&allocator, cache, sizeof *cache);
}

/* Looking up */

static inline int split_coordinate(double coordinate, const subpixel_grid *grid, int *subpixel)
{
    uint64_t count =
        (uint64_t)((int64_t)(coordinate * BURIN_MAX_SUBPIXELS + grid->offset) & grid->mask);
    *subpixel = (int)(count % BURIN_MAX_SUBPIXELS);
    return (int)(count / BURIN_MAX_SUBPIXELS) - PEN_BIAS;
}

/* For a pen within the coordinate limit. */
static inline pen_place place_pen(const burin_cache *cache, burin_point pen)
{
    int across, down;
    int x = split_coordinate(pen.x, &cache->grid_x, &across);
    int y = split_coordinate(pen.y, &cache->grid_y, &down);
    return (pen_place){x, y, across + BURIN_MAX_SUBPIXELS * down};
}

static inline uint64_t entry_hash(uint64_t font_hash, uint32_t glyph, pen_place place)
{
    uint64_t positions = BURIN_MAX_SUBPIXELS * BURIN_MAX_SUBPIXELS;
    return hash_with(font_hash, glyph * positions + (uint64_t)place.subpixel);
}

/* Textures have no 1-bit format. */
static burin_format missed_format(const burin_cache *cache)
{
    burin_format format = burin_styler_describe(cache->styler)->format;
    return format == BURIN_FORMAT_A1 ? BURIN_FORMAT_A8 : format;
}

static burin_status render_missed(burin_cache *cache, burin_box box, const burin_bitmap *pixels)
{
    burin_point origin = {cache->origin.x - box.x, cache->origin.y - box.y};
    return burin_styler_render(cache->styler, cache->rasterizer, origin, pixels);
}

static burin_status keep_blank(burin_cache *cache, cache_entry *entry)
{
    if (cache->blanks.count == MAX_BLANKS)
        release_blanks(cache);
    entry->page = -1;
    return array_push(&cache->atlas.allocator, &cache->blanks, entry) ? BURIN_OK
                                                                      : BURIN_ERROR_NO_MEMORY;
}

static burin_status keep_pixels(burin_cache *cache, cache_entry *entry)
{
    burin_box box = cache->box;
    burin_status status =
        burin_atlas_place(&cache->atlas, entry->format, box.width, box.height, &entry->slot);
    if (status != BURIN_OK)
        return status;
    entry->page = entry->slot.shelf->page;
    entry->x = box.x;
    entry->y = box.y;
    burin_bitmap pixels =
        bitmap_part(&cache->atlas.pages.items[entry->page].bitmap, entry->slot.box);
    status = render_missed(cache, box, &pixels);
    if (status != BURIN_OK)
        burin_atlas_remove(&cache->atlas, &entry->slot);
    return status;
}

static inline void hand_over(const cache_entry *entry, pen_place place, burin_cached_glyph *cached)
{
    *cached = (burin_cached_glyph){entry->page,        entry->format,      entry->slot.box,
                                   entry->x + place.x, entry->y + place.y, entry->advance};
}

static burin_status add_entry(burin_cache *cache, const burin_font *font,
                              const burin_glyph_style *style, uint32_t glyph, pen_place place,
                              burin_cached_glyph *cached)
{
    burin_status status = burin_outlines_load(&cache->outlines, font, glyph, style, &cache->styler);
    if (status == BURIN_OK)
        status = burin_styler_bounds(cache->styler, cache->origin, &cache->box);
    if (status != BURIN_OK)
        return status;
    const burin_allocator *allocator = &cache->atlas.allocator;
    cache_entry *entry =
        table_make_room(&cache->entries, allocator) ? memory_new(allocator, sizeof *entry) : NULL;
    if (!entry)
        return BURIN_ERROR_NO_MEMORY;
    entry->format = missed_format(cache);
    entry->advance = burin_styler_describe(cache->styler)->advance;
    entry->font = styled_font_retain(&cache->fonts, allocator, font, style);
    status = !entry->font               ? BURIN_ERROR_NO_MEMORY
             : box_is_empty(cache->box) ? keep_blank(cache, entry)
                                        : keep_pixels(cache, entry);
    if (status != BURIN_OK) {
        free_entry(cache, entry);
        return status;
    }
    entry->link.hash = entry_hash(entry->font->link.hash, glyph, place);
    table_add(&cache->entries, &entry->link);
    cache->atlas.statistics.glyphs++;
    hand_over(entry, place, cached);
    return BURIN_OK;
}

OUT_OF_LINE burin_status miss(burin_cache *cache, const burin_font *font,
                              const burin_glyph_style *style, uint32_t glyph, burin_point pen,
                              burin_cached_glyph *cached)
{
    pen_place place = place_pen(cache, pen);
    cache->atlas.statistics.misses++;
    int across = place.subpixel % BURIN_MAX_SUBPIXELS, down = place.subpixel / BURIN_MAX_SUBPIXELS;
    cache->origin =
        (burin_point){(double)across / BURIN_MAX_SUBPIXELS, (double)down / BURIN_MAX_SUBPIXELS};
    if (font->is_bitmap_font) /* between pixels it would blur */
        cache->origin = (burin_point){round(cache->origin.x), round(cache->origin.y)};
    burin_status status = add_entry(cache, font, style, glyph, place, cached);
    if (status != BURIN_ERROR_NO_MEMORY || cache->outlines.table.count < 2)
        return status;
    burin_outlines_clear(&cache->outlines);
    return add_entry(cache, font, style, glyph, place, cached);
}

/* For a style of another release's size. */
OUT_OF_LINE burin_status look_up_resized(burin_cache *cache, const burin_font *font,
                                         const burin_glyph_style *given, uint32_t glyph,
                                         burin_point pen, burin_cached_glyph *cached)
{
    burin_glyph_style style = BURIN_GLYPH_STYLE_INIT;
    burin_status status =
        options_read(&style, sizeof style, SIZE_THROUGH(burin_glyph_style, stroke), given);
    return status ? status : burin_cache_lookup(cache, font, &style, glyph, pen, cached);
}

burin_status burin_cache_lookup(burin_cache *cache, const burin_font *font,
                                const burin_glyph_style *style, uint32_t glyph, burin_point pen,
                                burin_cached_glyph *cached)
{
    static const burin_glyph_style default_style = BURIN_GLYPH_STYLE_INIT;
    style = style ? style : &default_style;
    if (style->size != sizeof *style)
        return look_up_resized(cache, font, style, glyph, pen, cached);
    burin_status status = point_check(pen);
    if (status != BURIN_OK)
        return status;
    pen_place place = place_pen(cache, pen);
    uint64_t hash = entry_hash(styled_font_hash(font, style), glyph, place);
    cache_entry *entry = (cache_entry *)table_find(&cache->entries, hash);
    while (entry && !styled_font_is(entry->font, font, style))
        entry = (cache_entry *)table_seek(entry->link.next, hash);
    if (!entry)
        return miss(cache, font, style, glyph, pen, cached);
    cache->atlas.statistics.hits++;
    if (entry->slot.shelf)
        atlas_touch(&cache->atlas, &entry->slot);
    hand_over(entry, place, cached);
    return BURIN_OK;
}

/* Drawing */

/* Draws the glyph that last missed, rendering only what lies on the surface. */
static burin_status draw_unkept(burin_cache *cache, burin_point pen, const burin_bitmap *surface,
                                const burin_composite_options *options)
{
    burin_bitmap pixels = {.format = missed_format(cache)};
    pen_place place = place_pen(cache, pen);
    /* With no pixels yet, compositing only checks the surface. */
    burin_status status = burin_composite(surface, &pixels, 0, 0, options);
    if (status != BURIN_OK)
        return status;
    burin_box box = box_intersection(
        cache->box, (burin_box){-place.x, -place.y, surface->width, surface->height});
    if (box_is_empty(box))
        return BURIN_OK;
    pixels = (burin_bitmap){NULL, box.width, box.height, format_bytes(pixels.format, box.width),
                            pixels.format};
    size_t size = (size_t)pixels.stride * (size_t)box.height;
    if (pixels.stride > PTRDIFF_MAX / box.height ||
        !(pixels.pixels = memory_new(&cache->atlas.allocator, size)))
        return BURIN_ERROR_NO_MEMORY;
    status = render_missed(cache, box, &pixels);
    if (status == BURIN_OK)
        status = burin_composite(surface, &pixels, place.x + box.x, place.y + box.y, options);
    memory_free(&cache->atlas.allocator, pixels.pixels, size);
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
    burin_outlines_clear(&cache->outlines);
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
