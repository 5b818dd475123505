/* The sweep: cells to pixels, clearing the cells on the way. */
#include "base/geometry.h"
#include "raster/cells.h"
#include "simd/vector.h"

/* Takes `sums` down through one row of cells and returns that row's levels; above 255 is full. */
VECTOR_INLINE vint sweep_cells(vuint *sums, cell *cells)
{
    vuint here = (vuint)int_load(cells);
    int_store(cells, int_splat(0));
    /* The cover in a cell's low half is under 1/16 of a subpixel at this scale: no harm. */
    vuint coverage = int_abs((vint)(*sums + here));
    *sums += here << 16;
    /* Full coverage is 2^28, so this is 255 times the share, rounded. */
    return (vint)((coverage - (coverage >> 8) + (1 << 19)) >> 20);
}

void KERNEL(burin_sweep_all)(const cell_grid *grid, uint8_t *pixels, ptrdiff_t stride)
{
    const cell_grid g = *grid;
    for (int x = 0; x < g.width; x += LANES) {
        int count = min_int(g.width - x, LANES);
        cell *cells = g.cells + x;
        vuint sums = {0};
        sweep_cells(&sums, cells);
        for (int y = 0; y < g.height; y++) {
            cells += g.pitch;
            bytes_store_first(pixels + y * stride + x, sweep_cells(&sums, cells), count);
        }
    }
}

VECTOR_INLINE void sweep_block(const scanline *scan, cell *cells, int first)
{
    UNROLLED
    for (int i = 0; i < BLOCK; i += LANES) {
        int x = first + i;
        vuint sums = (vuint)int_load(scan->sums + x);
        bytes_store(scan->levels + x, sweep_cells(&sums, cells + x));
        int_store(scan->sums + x, (vint)sums);
    }
}

/* A block changes where it has cells, and in the row after, when their area gives way to their
 * cover. Everywhere else the scanline stays as it is. */
VECTOR_INLINE void sweep_row(const cell_grid *grid, const scanline *scan, int row)
{
    int blocks = grid->pitch / BLOCK;
    cell *cells = grid->cells + (ptrdiff_t)(row & grid->row_mask) * grid->pitch;
    uint8_t *flags = grid->flags + (ptrdiff_t)(row & grid->row_mask) * blocks;
    for (int first = 0; first < blocks; first += 64) {
        uint64_t flagged = flag_bits(flags + first) & UINT64_MAX >> max_int(first + 64 - blocks, 0);
        uint64_t changed = flagged | scan->recent[first / 64];
        scan->recent[first / 64] = flagged;
        for (; changed; changed &= changed - 1) {
            int block = first + lowest_bit(changed);
            flags[block] = 0;
            sweep_block(scan, cells, block * BLOCK);
        }
    }
}

void KERNEL(burin_sweep_flagged)(const cell_grid *grid, const scanline *scan, int first, int count,
                                 uint8_t *pixels, ptrdiff_t stride)
{
    const cell_grid g = *grid;
    const scanline s = *scan;
    for (int i = 0; i < count; i++) {
        sweep_row(&g, &s, first + i);
        if (pixels)
            memcpy(pixels + i * stride, s.levels, (size_t)g.width);
    }
}
