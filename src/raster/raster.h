/* The rasterizer: exact 8-bit coverage, on which every output format is built. */
#ifndef BURIN_RASTER_RASTER_H
#define BURIN_RASTER_RASTER_H

#include <burin/render.h>

#include "raster/bands.h"

typedef ARRAY(uint8_t) byte_array;

struct burin_rasterizer {
    burin_allocator allocator;
    burin_isa isa;

    line_list lines;
    byte_array zeroed; /* cells, marks and flags: whoever sets one clears it again */
    band_lists bands;
    byte_array pixels; /* a small outline on its way to a sink */
    byte_array spare;  /* left alone here, for the output formats */
};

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
