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

#include "base/geometry.h"
#include "flatten/lines.h"
#include "simd/isa.h"

/* area * 2^16 + cover, both in units of 1/SUBPIXELS. Sums wrap, and come right in the end. */
typedef uint32_t cell;

/* Added to a cell, this keeps a negative cover from borrowing from the area. */
#define NO_BORROW 0x8000

/* A large window's cells lie in tiles, so that the sweep can pass over those that no line touches.
 * A row of tiles is a strip. */
#define TILE_WIDTH 16
#define TILE_HEIGHT 8
#define TILE_CELLS (TILE_WIDTH * TILE_HEIGHT)

/* Where a cell lies in a tiled grid. Takes unsigned numbers, or vectors of them. */
#define TILED_INDEX(row, column, pitch)                                                            \
    (((row) - (row) % TILE_HEIGHT) * (pitch) + ((column) - (column) % TILE_WIDTH) * TILE_HEIGHT +  \
     (row) % TILE_HEIGHT * TILE_WIDTH + (column) % TILE_WIDTH)

/* The accumulator takes lines of this many pixels at most, width and height together. */
#define LONGEST_LINE 400

/* It works through this many lines at a time. */
#define LINES_A_BATCH (MAX_LANES > 1 ? 128 : 64)

/* The portable kernel keeps cells in plain rows at any size, and has a bit for each. */
#define CELLS_A_WORD 64

static inline int cells_pitch(burin_isa isa, int width)
{
    return isa_is_portable(isa) ? round_up_int(width, CELLS_A_WORD)
                                : round_up_int(width, TILE_WIDTH);
}

/* The zeroed bytes that a kernel needs beside a grid's cells. A vector kernel has one for each cell
 * that a batch crosses, and the portable kernel has its bits and a scanline. */
static inline size_t marks_size(burin_isa isa, int longest_line, int pitch, int rows)
{
    if (!isa_is_portable(isa))
        return (size_t)LINES_A_BATCH * (size_t)(longest_line + 5);
    return (size_t)pitch / 8 * (size_t)rows + (size_t)pitch * (sizeof(cell) + 1);
}

typedef struct cell_grid {
    cell *cells;
    uint8_t *flags; /* 255 for each tile that has been added to; NULL if the window is small */
    uint8_t *marks;
    int pitch;     /* cells a row, in whole tiles */
    burin_box box; /* the pixels that it has cells for */
    int ceiling;   /* the row just above the window, which stands for all above that too */
} cell_grid;

/* These two are for the portable kernel alone. */
static inline uint64_t *cell_bits(const cell_grid *grid, size_t index)
{
    return (uint64_t *)(void *)grid->marks + index / CELLS_A_WORD;
}

static inline void add_to_cell(const cell_grid *grid, size_t index, cell amount)
{
    grid->cells[index] += amount;
    *cell_bits(grid, index) |= (uint64_t)1 << index % CELLS_A_WORD;
}

/* Reads up to MAX_LANES items past the last line. */
typedef void accumulate_kernel(const line_list *lines, const cell_grid *grid);
KERNEL_DECLARE(accumulate_kernel, burin_accumulate);

/* The same for lines of any length, of which few may touch the grid. */
KERNEL_DECLARE(accumulate_kernel, burin_accumulate_picked);

/* Adds the lines that touch the grid to `picked`, which has room for all and MAX_LANES more. */
typedef void pick_kernel(const line_list *lines, const cell_grid *grid, line_list *picked);
KERNEL_DECLARE(pick_kernel, burin_pick_lines);

/* Clears plain rows of cells, and writes the pixels of all but the first, which is the ceiling. */
typedef void sweep_rows_kernel(const cell_grid *grid, uint8_t *pixels, ptrdiff_t stride);
KERNEL_DECLARE(sweep_rows_kernel, burin_sweep_rows);

/* What the sweep carries from strip to strip; zero at first. */
typedef struct scanline {
    cell *sums;      /* `pitch` covers, each times 2^16 */
    uint8_t *levels; /* `pitch` bytes: the pixels of a row that has no cells */
} scanline;

/* Clears the strip that starts at the grid's row `top`, and writes its pixels. */
typedef void sweep_strip_kernel(const cell_grid *grid, const scanline *scan, int top,
                                uint8_t *pixels, ptrdiff_t stride);
KERNEL_DECLARE(sweep_strip_kernel, burin_sweep_strip);

#endif
