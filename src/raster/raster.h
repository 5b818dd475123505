/* The rasterizer: exact 8-bit coverage, on which every output format is built. */
#ifndef BURIN_RASTER_RASTER_H
#define BURIN_RASTER_RASTER_H

#include <burin/render.h>

#include "base/array.h"
#include "raster/cells.h"

struct burin_rasterizer {
    burin_allocator allocator;
    burin_isa isa;

    line_list lines;
    line_list nearby;  /* those of `lines` that touch a group of bands */
    byte_array zeroed; /* cells, marks and flags: whoever sets one clears it again */
    byte_array pixels; /* rows on their way to a sink */
    byte_array spare;  /* left alone here, for the output formats */

    /* Both NULL until a multi-channel field is drawn. */
    struct field_work *field_work;
    void (*free_field_work)(burin_rasterizer *rasterizer);
};

/* Zeroed memory on a cache line's boundary, or NULL. Touching a page for the first time costs more
 * than drawing a glyph, so no more is zeroed than has been asked for. */
static inline uint8_t *rasterizer_zeroed(burin_rasterizer *rasterizer, size_t size)
{
    byte_array *zeroed = &rasterizer->zeroed;
    if (zeroed->count < size + 64) {
        if (!array_reserve(&rasterizer->allocator, zeroed, size + 64))
            return NULL;
        memset(zeroed->items + zeroed->count, 0, size + 64 - zeroed->count);
        zeroed->count = size + 64;
    }
    return zeroed->items + (-(uintptr_t)zeroed->items & 63);
}

/* Both check the outline and the options' values, and fail before they put out any pixel. */

/* Writes every pixel of a valid bitmap, a byte each, whatever its `format` says. */
burin_status burin_raster_fill(burin_rasterizer *rasterizer, const burin_outline *outline,
                               const burin_flatten_options *options, const burin_bitmap *bitmap);

/* `coverage` is that of pixels x to x + width - 1 in row y. */
typedef void raster_row_sink(void *user, int x, int y, int width, const uint8_t *coverage);

/* Gives `sink` the rows of one box within `clip`, top down; outside that box all coverage is 0.
 * The sides of `clip` are at most BURIN_MAX_BITMAP_SIDE. */
burin_status burin_raster_rows(burin_rasterizer *rasterizer, const burin_outline *outline,
                               const burin_flatten_options *options, burin_box clip,
                               raster_row_sink *sink, void *user);

#endif
