/* The distance fields' kernels: how far each pixel's centre is from the nearest line. */
#ifndef BURIN_RENDER_NEAREST_H
#define BURIN_RENDER_NEAREST_H

#include "raster/raster.h"

/* The level of a pixel whose centre is on the edge. */
#define EDGE_LEVEL 128

typedef struct distance_band {
    const line_list *lines;
    float spread;   /* in subpixels */
    burin_box box;  /* the pixels to measure */
    float *squares; /* room for as many rows of `pitch`, a multiple of MAX_LANES */
    int pitch;
} distance_band;

/* Writes the levels that the band, of whole rows, would have if all its pixels were outside. */
typedef void nearest_kernel(const distance_band *band, const burin_bitmap *bitmap);

KERNEL_DECLARE(nearest_kernel, burin_nearest);

/* Where one of the lines from `first` to `last` is nearer than `squares` says, lowers that, and
 * writes the line's index at the same place in `owners`. */
typedef void owners_kernel(const distance_band *band, int32_t first, int32_t last, int32_t *owners);

KERNEL_DECLARE(owners_kernel, burin_nearest_owners);

#endif
