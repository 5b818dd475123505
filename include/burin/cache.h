/* A glyph cache that keeps its pixels in atlas pages, ready to be textures. In libburin-font.
 *
 *     burin_cache *cache;
 *     if (burin_cache_create(NULL, &cache) == BURIN_OK)
 *         burin_cache_draw(cache, font, NULL, glyph, (burin_point){10, 20}, &bitmap, NULL);
 *     burin_cache_destroy(cache);
 *
 * Each frame: call burin_cache_next_frame, look up the glyphs, upload the changes, and draw. A
 * glyph that was looked up stays where it is until the next frame begins. Without a GPU,
 * burin_cache_draw does the looking up and the drawing.
 *
 * Looking up changes the cache, so it serves one thread at a time. It keeps no font, only each
 * one's identity: fonts may be closed at any time, and shared between caches. */
#ifndef BURIN_CACHE_H
#define BURIN_CACHE_H

#include <burin/style.h>

#ifdef __cplusplus
extern "C" {
#endif

#define BURIN_MAX_PAGE_SIDE 16384
#define BURIN_MAX_GUTTER 64
#define BURIN_MAX_SUBPIXELS 64

typedef struct burin_cache burin_cache;

typedef struct burin_cache_options {
    size_t size;
    size_t budget; /* the most bytes that the pixels of all pages may take */
    int page_side; /* the most pixels across and down a page, but for a glyph that needs more */
    int gutter;    /* zero pixels on every side of a glyph; neighbours share them */
    int subpixels_x, subpixels_y; /* positions kept apart within a pixel: 1, 2, 4, 8... */
    const burin_allocator *allocator;
    /* Outlines are kept too, so that another subpixel or size of a glyph need not load it again.
     * Beside the one last drawn, they take at most this many bytes, and at most `budget`. They are
     * dropped if memory runs out. Since: 0.2 */
    size_t outline_budget;
} burin_cache_options;

/* clang-format off */
#define BURIN_CACHE_OPTIONS_INIT {sizeof(burin_cache_options), 4194304, 1024, 1, 4, 1, NULL, 4194304}
/* clang-format on */

/* Makes an empty cache. On an error `*cache` is NULL: BURIN_ERROR_ARGUMENT for an option out of
 * range, OPTIONS_SIZE or NO_MEMORY. */
BURIN_API burin_status burin_cache_create(const burin_cache_options *options, burin_cache **cache);
BURIN_API void burin_cache_destroy(burin_cache *cache);

typedef struct burin_cached_glyph {
    int page;            /* -1 if the glyph has no ink */
    burin_format format; /* the page's; A1 is held as A8, in levels 0 and 255 */
    burin_box box;       /* in the page; empty if the glyph has no ink */
    int x, y;            /* the pixel on which to draw the box's top left corner */
    double advance;      /* as burin_font_advance, in pixels */
} burin_cached_glyph;

/* Finds a glyph, rendering it if need be, for an origin at `pen` (pixels, y down) rounded to the
 * nearest subpixel. `style` may be NULL; styles that differ at all are cached apart. A hit
 * allocates nothing. Room is made by evicting what was least recently used, among a few hundred
 * glyphs. A glyph too big for a page gets a page to itself.
 *
 * BURIN_ERROR_CACHE_FULL means that this frame's glyphs leave no room: draw those, start a new
 * frame and ask again, after which it means that the glyph alone exceeds the budget. Other errors
 * are those of loading, stroking and rendering it, and NOT_FINITE or LIMIT_COORDINATE for `pen`. */
BURIN_API burin_status burin_cache_lookup(burin_cache *cache, const burin_font *font,
                                          const burin_glyph_style *style, uint32_t glyph,
                                          burin_point pen, burin_cached_glyph *cached);

/* Looks a glyph up and composites it. Fails as burin_cache_lookup and burin_composite do, but is
 * never full: a glyph that finds no room is drawn without being kept. */
BURIN_API burin_status burin_cache_draw(burin_cache *cache, const burin_font *font,
                                        const burin_glyph_style *style, uint32_t glyph,
                                        burin_point pen, const burin_bitmap *surface,
                                        const burin_composite_options *options);

/* Lets go of the glyphs looked up so far, so that they can be evicted. */
BURIN_API void burin_cache_next_frame(burin_cache *cache);

/* Evicts every glyph, this frame's too, and frees the pages and the outlines. */
BURIN_API void burin_cache_clear(burin_cache *cache);

/* Pages are numbered from 0 to below this. */
BURIN_API int burin_cache_page_count(const burin_cache *cache);

/* A page's pixels, all of one format, to be read only and only until the cache next changes. All
 * zero for a number that is not in use. Pages grow and shrink at the bottom, even within a frame,
 * so divide by a page's size after the frame's last look-up. */
BURIN_API burin_bitmap burin_cache_page(const burin_cache *cache, int page);

typedef struct burin_page_change {
    int page;
    /* The page is new, or has another size or format: make its texture again. `box` is then the
     * whole page, and empty if the page is gone. */
    bool resized;
    burin_box box; /* the pixels to upload */
} burin_page_change;

/* Hands over one change that has not been handed over before; false if there is none left. */
BURIN_API bool burin_cache_next_change(burin_cache *cache, burin_page_change *change);

/* Later releases may add fields at the end. */
typedef struct burin_cache_statistics {
    uint64_t hits, misses, evictions; /* since the cache was created */
    size_t glyphs;                    /* held now */
    size_t page_bytes;                /* never above the budget */
    size_t glyph_bytes;               /* of those, in glyphs and their gutters */
    size_t outline_bytes;             /* Since: 0.2 */
} burin_cache_statistics;

/* The cache's statistics. They belong to it, and it keeps them up to date. */
BURIN_API const burin_cache_statistics *burin_cache_describe(const burin_cache *cache);

#ifdef __cplusplus
}
#endif

#endif
