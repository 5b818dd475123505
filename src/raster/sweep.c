/* The sweep: cells to pixels, clearing the cells on the way. */
#include "base/geometry.h"
#include "raster/cells.h"
#include "simd/vector.h"

/* Full coverage is 2^28, so this is 255 times the share, rounded; above 255 is full. */
VECTOR_INLINE vint level_of(vuint signed_coverage)
{
    vuint coverage = int_abs((vint)signed_coverage);
    return (vint)((coverage - (coverage >> 8) + (1 << 19)) >> 20);
}

/* Takes `sums` down through one row of cells and returns that row's levels. */
VECTOR_INLINE vint sweep_cells(vuint *sums, cell *cells)
{
    vuint here = (vuint)int_load(cells);
    int_store(cells, int_splat(0));
    /* The cover in a cell's low half is under 1/16 of a subpixel at this scale: no harm. */
    vint levels = level_of(*sums + here);
    *sums += here << 16;
    return levels;
}

void KERNEL(burin_sweep_rows)(const cell_grid *grid, uint8_t *pixels, ptrdiff_t stride)
{
    const cell_grid g = *grid;
    for (int x = 0; x < g.box.width; x += LANES) {
        int count = min_int(g.box.width - x, LANES);
        cell *cells = g.cells + x;
        vuint sums = {0};
        sweep_cells(&sums, cells);
        for (int y = 0; y < g.box.height - 1; y++) {
            cells += g.pitch;
            bytes_store_first(pixels + y * stride + x, sweep_cells(&sums, cells), count);
        }
    }
}

typedef struct strip {
    scanline scan;
    cell *cells;
    uint8_t *pixels;
    ptrdiff_t stride;
} strip;

VECTOR_INLINE void sweep_tile(const strip *s, int left, int width, int height)
{
    for (int i = 0; i < width; i += LANES) {
        int x = left + i;
        cell *cells = s->cells + (ptrdiff_t)left * TILE_HEIGHT + i;
        vuint sums = (vuint)int_load(s->scan.sums + x);
        UNROLLED
        for (ptrdiff_t y = 0; y < height; y++) {
            vint levels = sweep_cells(&sums, cells + y * TILE_WIDTH);
            if (width == TILE_WIDTH)
                bytes_store(s->pixels + y * s->stride + x, levels);
            else
                bytes_store_first(s->pixels + y * s->stride + x, levels, min_int(width - i, LANES));
        }
        int_store(s->scan.sums + x, (vint)sums);
        bytes_store(s->scan.levels + x, level_of(sums));
    }
}

/* Every row starts as a copy of the scanline, and then the flagged tiles are put right. */
void KERNEL(burin_sweep_strip)(const cell_grid *grid, const scanline *scan, int top,
                               uint8_t *pixels, ptrdiff_t stride)
{
    const strip s = {*scan, grid->cells + (ptrdiff_t)top * grid->pitch, pixels, stride};
    int width = grid->box.width;
    int height = min_int(grid->box.height - top, TILE_HEIGHT);
    for (int y = 0; y < height; y++)
        memcpy(pixels + y * stride, s.scan.levels, (size_t)width);

    int tiles = grid->pitch / TILE_WIDTH;
    uint8_t *flags = grid->flags + (ptrdiff_t)(top / TILE_HEIGHT) * tiles;
    for (int first = 0; first < tiles; first += 64) {
        uint64_t flagged = flag_bits(flags + first) & UINT64_MAX >> max_int(first + 64 - tiles, 0);
        for (; flagged; flagged &= flagged - 1) {
            int left = (first + lowest_bit(flagged)) * TILE_WIDTH;
            if (left + TILE_WIDTH <= width && height == TILE_HEIGHT)
                sweep_tile(&s, left, TILE_WIDTH, TILE_HEIGHT);
            else
                sweep_tile(&s, left, min_int(width - left, TILE_WIDTH), height);
        }
    }
}
