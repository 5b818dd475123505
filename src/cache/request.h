/* What room a glyph asks of the atlas, and which pages and shelves can give it. */
#ifndef BURIN_CACHE_REQUEST_H
#define BURIN_CACHE_REQUEST_H

#include "base/geometry.h"
#include "cache/atlas.h"

/* What a glyph needs, its own share of the gutters included. */
typedef struct room_request {
    burin_format format;
    int width, height;
    int shelf_height; /* of a shelf made for it */
    int page_width;   /* of a page made for it */
    bool single;
} room_request;

static inline bool within_budget(const glyph_atlas *atlas, burin_format format, int width,
                                 int height)
{
    uint64_t pixel_size = (uint64_t)burin_format_stride(format, 1);
    return (uint64_t)width * (uint64_t)height * pixel_size <= atlas->budget;
}

/* Rounds up to four significant bits, so that glyphs of nearly one height share shelves. */
static inline int shelf_height_for(int height)
{
    int step = 1;
    while (height > 16 * step)
        step *= 2;
    return round_up_int(height, step);
}

static inline room_request request_for(const glyph_atlas *atlas, burin_format format, int width,
                                       int height)
{
    int gutter = atlas->gutter;
    room_request need = {format, width + gutter, height + gutter, .page_width = atlas->page_side};
    need.shelf_height = min_int(shelf_height_for(need.height), atlas->page_side - gutter);
    /* Each height has a shelf that is still filling. Narrow pages keep those a small share of a
     * small budget. */
    while (!within_budget(atlas, format, need.page_width, 4 * need.page_width))
        need.page_width /= 2;
    need.single = need.width + gutter > need.page_width || need.height > need.shelf_height ||
                  !within_budget(atlas, format, need.page_width, need.shelf_height + gutter);
    if (need.single) {
        need.shelf_height = need.height;
        need.page_width = need.width + gutter;
    }
    return need;
}

static inline bool page_suits(const atlas_page *page, const room_request *need)
{
    return page->bitmap.pixels && page->bitmap.format == need->format && !page->single &&
           !need->single;
}

static inline bool group_suits(const shelf_group *group, const room_request *need, int tallest)
{
    return group->height >= need->height && group->height <= tallest &&
           group->format == need->format && !need->single;
}

#endif
