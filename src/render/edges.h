/* The whole boundary as lines. The rasterizer's own flatteners drop what adds no area, but 1-bit
 * masks and distance fields need every edge. */
#ifndef BURIN_RENDER_EDGES_H
#define BURIN_RENDER_EDGES_H

#include "raster/raster.h"

#define HALF_PIXEL (1 << (SUBPIXEL_BITS - 1))

/* Replaces the rasterizer's lines with the boundary in the bitmap's pixels. Further than `reach`
 * from the bitmap they take short cuts, which keep that far away and wind round it as the boundary
 * does. Checks the outline and the options' values. */
burin_status burin_edges_trace(burin_rasterizer *rasterizer, const burin_outline *outline,
                               const burin_flatten_options *options, const burin_bitmap *bitmap,
                               double reach);

#endif
