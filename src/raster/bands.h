/* Dealing lines out to bands of rows, cut short enough for the accumulator. */
#ifndef BURIN_RASTER_BANDS_H
#define BURIN_RASTER_BANDS_H

#include "base/array.h"
#include "raster/cells.h"

/* A line goes to the band that holds its top, and reaches at most this many rows past it. */
#define OVERHANG 16

/* A line's place in its band's list. */
typedef struct band_link {
    int32_t next; /* -1 ends the list */
    int32_t parts_done;
} band_link;

typedef struct band_lists {
    ARRAY(int32_t) heads;
    ARRAY(band_link) links;
    int rows; /* of cells, in a band */
} band_lists;

/* Leaves out the lines that cannot touch the grid's window. False if memory runs out. */
bool burin_bands_sort(band_lists *bands, const line_list *lines, const cell_grid *grid, int rows);

/* Accumulates one band's lines. Bands must be taken in order. */
void burin_bands_accumulate(band_lists *bands, int band, const line_list *lines,
                            const cell_grid *grid, accumulate_kernel *accumulate);

#endif
