/* What reading colour glyphs and drawing them share. */
#ifndef BURIN_FONT_COLOR_COLOR_H
#define BURIN_FONT_COLOR_COLOR_H

#include <burin/paint.h>

#include "base/geometry.h"
#include "font/font.h"

/* Lays `given` over the defaults and checks its palette. */
burin_status burin_font_read_colors(const burin_font *font, const burin_color_options *given,
                                    burin_color_options *colors);

/* The loader's `picture`, for any font and loader. */
burin_status burin_font_read_picture(const burin_font *font, uint32_t glyph, double size,
                                     burin_glyph_picture *picture, picture_reader reader,
                                     void *user);

/* Makes a bitmap of four bytes a pixel transparent, and refuses any other. */
burin_status burin_font_clear_colors(const burin_bitmap *bitmap);

/* A mode may keep the source where the backdrop has no ink, and the backdrop where the source has
 * none. COLR counts the two ATOP modes as keeping both. */
static inline bool mode_keeps_source(burin_blend_mode mode)
{
    return mode == BURIN_BLEND_SOURCE || mode == BURIN_BLEND_SOURCE_OVER ||
           mode == BURIN_BLEND_DESTINATION_OVER || mode == BURIN_BLEND_SOURCE_OUT ||
           mode >= BURIN_BLEND_SOURCE_ATOP;
}

static inline bool mode_keeps_backdrop(burin_blend_mode mode)
{
    return mode == BURIN_BLEND_DESTINATION || mode == BURIN_BLEND_SOURCE_OVER ||
           mode == BURIN_BLEND_DESTINATION_OVER || mode >= BURIN_BLEND_DESTINATION_OUT;
}

static inline burin_status clip_box_pixels(burin_rect box, const burin_transform *transform,
                                           burin_box *pixels)
{
    burin_rect rect = rect_transformed(box, transform);
    burin_status status = rect_check(rect);
    *pixels = status == BURIN_OK ? box_around(rect) : (burin_box){0};
    return status;
}

/* The outline that a sink clips with, one at a time. */
typedef struct clip_shape {
    const burin_font *font;
    const burin_allocator *allocator;
    burin_outline *outline;
    bool holds_glyph; /* and not a box, or nothing yet */
    uint32_t glyph;
    burin_render_options options; /* with the outline's transform */
    burin_box box;                /* the pixels that it touches */
    size_t loads, segments;       /* so far, for the limit on work */
} clip_shape;

burin_status burin_shape_load_glyph(clip_shape *shape, uint32_t glyph,
                                    const burin_transform *transform);
burin_status burin_shape_load_box(clip_shape *shape, burin_rect box,
                                  const burin_transform *transform);

/* The two sinks. `shape` starts with the whole glyph's options. */
burin_status burin_paints_measure(clip_shape *shape, uint32_t glyph, burin_box *box);
burin_status burin_paints_draw(clip_shape *shape, uint32_t glyph, const burin_color_options *colors,
                               burin_rasterizer *rasterizer, const burin_bitmap *bitmap);

#endif
