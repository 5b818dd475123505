/* The sweep: cells to pixels, clearing the cells on the way. */
#include "base/geometry.h"
#include "raster/cells.h"
#include "simd/vector.h"

#if LANES > 1

_Static_assert(TILE_WIDTH == 16 && SUBPIXELS == 4096, "what levels_store takes");
#define VECTORS (TILE_WIDTH / LANES)

/* Takes `sums` down through TILE_WIDTH cells of a row, and writes the first `count` pixels. */
VECTOR_INLINE void sweep_cells(vuint sums[VECTORS], cell *cells, uint8_t *pixels, int count)
{
    vint coverage[VECTORS];
    UNROLLED
    for (ptrdiff_t i = 0; i < VECTORS; i++) {
        vuint here = (vuint)int_load(cells + i * LANES);
        int_store(cells + i * LANES, int_splat(0));
        coverage[i] = (vint)(sums[i] + here) >> 16;
        sums[i] += here << 16;
    }
    if (count > 0)
        levels_store(pixels, coverage, count);
}

VECTOR_INLINE void sweep_columns(const cell_grid *grid, int left, int count, uint8_t *pixels,
                                 ptrdiff_t stride)
{
    cell *cells = grid->cells + left;
    vuint sums[VECTORS];
    UNROLLED
    for (int i = 0; i < VECTORS; i++)
        sums[i] = (vuint)int_splat(NO_BORROW);
    sweep_cells(sums, cells, pixels, 0);
    for (int y = 0; y < grid->box.height - 1; y++) {
        cells += grid->pitch;
        sweep_cells(sums, cells, pixels + y * stride + left, count);
    }
}

void KERNEL(burin_sweep_rows)(const cell_grid *grid, uint8_t *pixels, ptrdiff_t stride)
{
    const cell_grid g = *grid;
    int left = 0;
    for (; left + TILE_WIDTH <= g.box.width; left += TILE_WIDTH)
        sweep_columns(&g, left, TILE_WIDTH, pixels, stride);
    if (left < g.box.width)
        sweep_columns(&g, left, g.box.width % TILE_WIDTH, pixels, stride);
}

typedef struct strip {
    scanline scan;
    cell *cells;
    uint8_t *pixels;
    ptrdiff_t stride;
} strip;

VECTOR_INLINE void sweep_tile(const strip *s, int left, int width, int height)
{
    cell *cells = s->cells + (ptrdiff_t)left * TILE_HEIGHT;
    cell *carried = s->scan.sums + left;
    vuint sums[VECTORS];
    UNROLLED
    for (ptrdiff_t i = 0; i < VECTORS; i++)
        sums[i] = (vuint)int_load(carried + i * LANES) + NO_BORROW;
    for (ptrdiff_t y = 0; y < height; y++)
        sweep_cells(sums, cells + y * TILE_WIDTH, s->pixels + y * s->stride + left, width);
    vint coverage[VECTORS];
    UNROLLED
    for (ptrdiff_t i = 0; i < VECTORS; i++) {
        int_store(carried + i * LANES, (vint)(sums[i] - NO_BORROW));
        coverage[i] = (vint)sums[i] >> 16;
    }
    levels_store(s->scan.levels + left, coverage, TILE_WIDTH);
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

#endif
