/* The masks other than plain coverage. Each takes a valid bitmap that is not empty, and checked
 * values for its own options; it fails before it writes a pixel. */
#ifndef BURIN_RENDER_MODES_H
#define BURIN_RENDER_MODES_H

#include "raster/raster.h"

static inline bool reserve_spare(burin_rasterizer *rasterizer, size_t size)
{
    return array_reserve(&rasterizer->allocator, &rasterizer->spare, size);
}

burin_status burin_render_mono(burin_rasterizer *rasterizer, const burin_outline *outline,
                               const burin_flatten_options *options, const burin_bitmap *bitmap);

burin_status burin_render_lcd(burin_rasterizer *rasterizer, const burin_outline *outline,
                              burin_flatten_options options, burin_lcd_filter filter,
                              const burin_bitmap *bitmap);

/* How far the filter spreads ink, across and down, in pixels. */
burin_point burin_lcd_reach(burin_format format, burin_lcd_filter filter);

burin_status burin_render_multichannel(burin_rasterizer *rasterizer, const burin_outline *outline,
                                       burin_flatten_options options, double spread,
                                       const burin_bitmap *bitmap);

burin_status burin_render_distance(burin_rasterizer *rasterizer, const burin_outline *outline,
                                   burin_flatten_options options, double spread,
                                   const burin_bitmap *bitmap);

/* Turns the rows within `clip` into spans. */
burin_status burin_render_span_rows(burin_rasterizer *rasterizer, const burin_outline *outline,
                                    const burin_flatten_options *options, burin_box clip,
                                    burin_span_sink sink, void *user);

#endif
