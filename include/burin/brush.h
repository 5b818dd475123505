/* Gradients and blend modes, of which colour glyphs are made. Part of <burin/burin.h>. Since: 0.2
 *
 *     burin_color_stop stops[] = {{0, {255, 0, 0, 255}}, {1, {0, 0, 255, 255}}};
 *     burin_brush brush = BURIN_BRUSH_INIT;
 *     brush.kind = BURIN_BRUSH_LINEAR;
 *     brush.end = (burin_point){100, 0};
 *     brush.stops = stops;
 *     brush.stop_count = 2;
 *     burin_brush_paint(&surface, &brush, &mask, x, y);
 *
 * What <burin/composite.h> says of surfaces, threads and errors holds here too. */
#ifndef BURIN_BRUSH_H
#define BURIN_BRUSH_H

#include <burin/composite.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A gradient gives each point a number t, and its stops give each t a colour. */
typedef enum burin_brush_kind {
    BURIN_BRUSH_SOLID = 0,
    /* t is 0 at `start` and 1 at `end`, and constant at right angles to the line between them. */
    BURIN_BRUSH_LINEAR = 1,
    /* A circle moves and grows evenly with t, from `start` and `start_radius` at 0 to `end` and
     * `end_radius` at 1. A point takes the greatest t whose circle passes through it with a radius
     * that is not negative, and is left alone if there is none. */
    BURIN_BRUSH_RADIAL = 2,
    /* t is 0 at `start_angle` and 1 at `end_angle`. A point's angle about `start` is from 0 up to
     * 360 degrees, turning from the x axis towards the y axis. */
    BURIN_BRUSH_SWEEP = 3
} burin_brush_kind;

/* What becomes of a t outside 0 to 1. */
typedef enum burin_extend {
    BURIN_EXTEND_PAD = 0,
    BURIN_EXTEND_REPEAT = 1,
    BURIN_EXTEND_REFLECT = 2
} burin_extend;

/* Between two stops each channel, alpha too, changes linearly. The first and last go on outward. */
typedef struct burin_color_stop {
    float offset; /* from 0 to 1, and no less than the one before */
    burin_color color;
} burin_color_stop;

typedef struct burin_brush {
    size_t size;
    burin_brush_kind kind;
    burin_color color; /* of a solid brush, which uses none of the rest */
    burin_extend extend;
    burin_transform transform; /* from the gradient's points to the surface's pixels */
    burin_point start, end;
    double start_radius, end_radius;
    double start_angle, end_angle; /* in degrees */
    const burin_color_stop *stops;
    size_t stop_count;
} burin_brush;

/* clang-format off */
#define BURIN_BRUSH_INIT \
    {sizeof(burin_brush), BURIN_BRUSH_SOLID, {0, 0, 0, 255}, BURIN_EXTEND_PAD, \
     BURIN_TRANSFORM_IDENTITY, {0, 0}, {0, 0}, 0, 0, 0, 360, NULL, 0}
/* clang-format on */

/* Paints over the surface through an A8 `mask` whose top left corner is at (x, y). A pixel takes
 * the colour at its centre. A gradient draws nothing if it has no stops, a singular transform, or
 * its two points or circles the same; a sweep between equal angles changes colour there at once.
 * Also fails with BURIN_ERROR_ARGUMENT or BURIN_ERROR_NOT_FINITE. */
BURIN_API burin_status burin_brush_paint(const burin_bitmap *surface, const burin_brush *brush,
                                         const burin_bitmap *mask, int x, int y);

/* As the W3C's "Compositing and Blending" defines them, and as COLR numbers them. */
typedef enum burin_blend_mode {
    BURIN_BLEND_CLEAR = 0,
    BURIN_BLEND_SOURCE = 1,
    BURIN_BLEND_DESTINATION = 2,
    BURIN_BLEND_SOURCE_OVER = 3,
    BURIN_BLEND_DESTINATION_OVER = 4,
    BURIN_BLEND_SOURCE_IN = 5,
    BURIN_BLEND_DESTINATION_IN = 6,
    BURIN_BLEND_SOURCE_OUT = 7,
    BURIN_BLEND_DESTINATION_OUT = 8,
    BURIN_BLEND_SOURCE_ATOP = 9,
    BURIN_BLEND_DESTINATION_ATOP = 10,
    BURIN_BLEND_XOR = 11,
    BURIN_BLEND_PLUS = 12,
    BURIN_BLEND_SCREEN = 13,
    BURIN_BLEND_OVERLAY = 14,
    BURIN_BLEND_DARKEN = 15,
    BURIN_BLEND_LIGHTEN = 16,
    BURIN_BLEND_COLOR_DODGE = 17,
    BURIN_BLEND_COLOR_BURN = 18,
    BURIN_BLEND_HARD_LIGHT = 19,
    BURIN_BLEND_SOFT_LIGHT = 20,
    BURIN_BLEND_DIFFERENCE = 21,
    BURIN_BLEND_EXCLUSION = 22,
    BURIN_BLEND_MULTIPLY = 23,
    BURIN_BLEND_HUE = 24,
    BURIN_BLEND_SATURATION = 25,
    BURIN_BLEND_COLOR = 26,
    BURIN_BLEND_LUMINOSITY = 27
} burin_blend_mode;

/* Blends `source`, with its top left corner at (x, y), into the pixels that it lies on. It has any
 * format that a surface may have; A8 counts as white. BURIN_ERROR_ARGUMENT for an unknown mode. */
BURIN_API burin_status burin_blend_image(const burin_bitmap *surface, const burin_bitmap *source,
                                         int x, int y, burin_blend_mode mode);

#ifdef __cplusplus
}
#endif

#endif
