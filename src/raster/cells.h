/* The coverage accumulator.
 *
 * A pixel's coverage is the signed area, within it, that lies below the outline's lines. A piece of
 * line inside one pixel adds two numbers to that pixel's cell: its `cover`, the width that it spans
 * and so adds to every pixel beneath, and its `area`, the part of its own pixel below it. The sweep
 * keeps one scanline of summed covers and carries it downward.
 *
 * Summing down columns, where others sum along rows, makes the sweep a plain vector addition, lets
 * a row that nothing crosses be a copy of the one above, and makes vertical stems free.
 *
 * Covers are differences of whole subpixels, and each point where a line is cut is given to both
 * its sides. So they cancel exactly: outside is 0 and inside is 255 at any size. */
#ifndef BURIN_RASTER_CELLS_H
#define BURIN_RASTER_CELLS_H

#include "flatten/lines.h"
#include "simd/isa.h"

/* area * 2^16 + cover, both in units of 1/SUBPIXELS. Sums wrap, and come right in the end. */
typedef uint32_t cell;

/* Cells are flagged and swept in blocks of this many, side by side. */
#define BLOCK 16

/* The accumulator takes lines of this many pixels at most, width and height together. */
#define LONGEST_LINE 400

/* It works through this many lines at a time, and needs a zeroed byte for each cell they cross. */
#define LINES_A_BATCH 64
#define MARKS_SIZE ((size_t)LINES_A_BATCH * (LONGEST_LINE + 5))

/* The cells of a window. Pixel row y has the cells of row (y + 1) & row_mask; row 0 stands for all
 * that is above the window. */
typedef struct cell_grid {
    cell *cells;
    uint8_t *flags; /* 255 for each block that has been added to; NULL if all will be swept */
    uint8_t *marks;
    int pitch; /* cells a row, in whole blocks */
    int row_mask;
    int width, height;
    int x, y; /* the window's corner, among the lines' pixels */
} cell_grid;

/* Reads up to MAX_LANES items past the last line. */
typedef void accumulate_kernel(const line_list *lines, const cell_grid *grid);
KERNEL_DECLARE(accumulate_kernel, burin_accumulate);

/* Writes the whole window and clears the cells. */
typedef void sweep_all_kernel(const cell_grid *grid, uint8_t *pixels, ptrdiff_t stride);
KERNEL_DECLARE(sweep_all_kernel, burin_sweep_all);

/* What a sweep of flagged blocks carries from row to row; zero at first. */
typedef struct scanline {
    cell *sums;       /* `pitch` covers, each times 2^16 */
    uint8_t *levels;  /* `pitch` bytes: the last row's pixels */
    uint64_t *recent; /* a bit a block: whether the last row had cells there */
} scanline;

/* Moves the scanline down over `count` rows of cells from `first`, clearing them, and copies each
 * row of pixels out unless `pixels` is NULL. */
typedef void sweep_flagged_kernel(const cell_grid *grid, const scanline *scan, int first, int count,
                                  uint8_t *pixels, ptrdiff_t stride);
KERNEL_DECLARE(sweep_flagged_kernel, burin_sweep_flagged);

#endif
