/* The distance field's kernel: how far each pixel's centre is from the nearest line. */
#ifndef BURIN_RENDER_NEAREST_H
#define BURIN_RENDER_NEAREST_H

#include "raster/raster.h"

/* The level of a pixel whose centre is on the edge. */
#define EDGE_LEVEL 128

typedef struct distance_band {
    const line_list *lines;
    float spread; /* in subpixels */
    const burin_bitmap *bitmap;
    int top, height; /* the bitmap's rows to write */
    float *squares;  /* room for as many rows of `pitch`, a multiple of MAX_LANES */
    int pitch;
} distance_band;

/* Writes the levels that the band's pixels would have if all were outside. */
typedef void nearest_kernel(const distance_band *band);

KERNEL_DECLARE(nearest_kernel, burin_nearest);

#endif
