/* The gradient kernel: the colours of a block of pixels. */
#ifndef BURIN_IMAGE_SHADE_H
#define BURIN_IMAGE_SHADE_H

#include <burin/brush.h>

#include "simd/isa.h"

/* No number in a shading is larger, so that squares stay within what a float holds. */
#define SHADING_LIMIT 1e8F

/* A gradient in its own frame, where it starts at the origin and runs along the x axis. A linear
 * one ends at x = 1. */
typedef struct shading {
    burin_brush_kind kind;
    burin_extend extend;
    const burin_color_stop *stops;
    size_t stop_count; /* not 0 */

    /* The centre of the block's pixel (i, j) is at (x + xx i + xy j, y + yx i + yy j). */
    float x, y, xx, xy, yx, yy;

    /* Radial: the circle of t has its centre at x = t * travel, and a radius of radius + t *
     * growth. `opening` is travel² - growth². */
    float travel, radius, growth, opening;

    /* Sweep: t = (angle - first_turn) * per_turn, for an angle in whole turns. */
    float first_turn, per_turn;
} shading;

/* Writes every pixel of `colors`, which has straight alpha, with the coverage of `mask` in that
 * alpha. The two are of one size. */
typedef void shade_kernel(const shading *gradient, const burin_bitmap *mask,
                          const burin_bitmap *colors);

KERNEL_DECLARE(shade_kernel, burin_shade);

static inline void shade(burin_isa isa, const shading *gradient, const burin_bitmap *mask,
                         const burin_bitmap *colors)
{
    static shade_kernel *const kernels[] = KERNEL_TABLE(burin_shade);
    kernels[isa](gradient, mask, colors);
}

#endif
