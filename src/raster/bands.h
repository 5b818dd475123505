/* Drawing a large window a band of rows at a time, so that memory follows its width alone. */
#ifndef BURIN_RASTER_BANDS_H
#define BURIN_RASTER_BANDS_H

#include "raster/raster.h"

/* Where rows of coverage go: to `sink`, or to `pixels` if that is NULL. */
typedef struct row_target {
    uint8_t *pixels; /* the window's corner */
    ptrdiff_t stride;
    raster_row_sink *sink;
    void *user;
    int x, y; /* the window's corner, as the sink knows it */
} row_target;

static inline void rows_to_sink(const row_target *target, const uint8_t *rows, int top, int width,
                                int height)
{
    for (int y = 0; y < height; y++)
        target->sink(target->user, target->x, target->y + top + y, width,
                     rows + (ptrdiff_t)y * width);
}

typedef struct bands {
    cell_grid grid; /* its box is the first band's */
    scanline scan;
    int bottom;     /* the row below the window */
    int group_rows; /* bands this many rows together pick their lines at once; 0 for no need */
} bands;

/* For the rasterizer's lines in `window`. False if memory runs out. */
bool burin_bands_prepare(burin_rasterizer *rasterizer, burin_box window, bands *b);

void burin_bands_draw(burin_rasterizer *rasterizer, const bands *b, const row_target *target);

#endif
