/* The whole boundary as lines. The rasterizer's own flatteners drop what adds no area, but 1-bit
 * masks and distance fields need every edge. */
#ifndef BURIN_RENDER_EDGES_H
#define BURIN_RENDER_EDGES_H

#include "curve/segment.h"
#include "flatten/plan.h"
#include "raster/raster.h"

#define HALF_PIXEL (1 << (SUBPIXEL_BITS - 1))

/* Replaces the rasterizer's lines with the boundary in the bitmap's pixels. Further than `reach`
 * from the bitmap they take short cuts, which keep that far away and wind round it as the boundary
 * does. Checks the outline and the options' values. */
burin_status burin_edges_trace(burin_rasterizer *rasterizer, const burin_outline *outline,
                               const burin_flatten_options *options, const burin_bitmap *bitmap,
                               double reach);

/* The same a segment at a time, for when their order matters. No line is of no length. */
typedef struct edge_tracer {
    burin_rect window;
    flatten_plan plan;
    line_list *lines;
    int32_t x, y; /* the last vertex */
    bool failed;  /* for want of memory */
} edge_tracer;

burin_status burin_edges_start(burin_rasterizer *rasterizer, const burin_outline *outline,
                               const burin_flatten_options *options, const burin_bitmap *bitmap,
                               double reach, edge_tracer *tracer);

/* `s` is in the bitmap's pixels. */
void burin_edges_add(edge_tracer *t, segment s);

#endif
