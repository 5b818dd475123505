#include "raster/bands.h"

#include "base/geometry.h"

/* Only touched tiles reach the cache, so bands can be tall: 128 KB is 10% slower at 2048 px. */
#define BAND_BYTES (384 * 1024)

/* Up to this many bands each look through all the lines. More go in groups of √bands, and look
 * through their group's. */
#define MOST_UNGROUPED 16

static pick_kernel *const pick_kernels[] = KERNEL_TABLE(burin_pick_lines);
static accumulate_kernel *const accumulate_kernels[] = KERNEL_TABLE(burin_accumulate_picked);
static sweep_strip_kernel *const sweep_kernels[] = KERNEL_TABLE(burin_sweep_strip);

static size_t flags_size(const cell_grid *grid)
{
    return (size_t)grid->pitch * (size_t)grid->box.height / TILE_CELLS;
}

bool burin_bands_prepare(burin_rasterizer *rasterizer, burin_box window, bands *b)
{
    /* The first strip lies above the window, and holds the ceiling. */
    int pitch = cells_pitch(rasterizer->isa, window.width);
    int all_rows = round_up_int(window.height, TILE_HEIGHT) + TILE_HEIGHT;
    int strips = max_int(BAND_BYTES / (pitch * TILE_HEIGHT * (int)sizeof(cell)), 1);
    int rows = min_int(strips * TILE_HEIGHT, all_rows);
    int band_count = (all_rows + rows - 1) / rows;
    b->grid = (cell_grid){.pitch = pitch,
                          .box = {window.x, window.y - TILE_HEIGHT, window.width, rows},
                          .ceiling = window.y - 1};
    b->bottom = window.y + window.height;
    b->group_rows = band_count > MOST_UNGROUPED ? rows * (int)sqrt(band_count) : 0;

    size_t cells_at = marks_size(rasterizer->isa, LONGEST_LINE, pitch, rows);
    size_t sums_at = cells_at + (size_t)pitch * (size_t)rows * sizeof(cell);
    size_t levels_at = sums_at + (size_t)pitch * sizeof(cell);
    size_t flags_at = levels_at + (size_t)pitch;
    uint8_t *memory = rasterizer_zeroed(rasterizer, flags_at + flags_size(&b->grid) + 64);
    rasterizer->nearby.count = 0;
    if (!memory ||
        !array_reserve(&rasterizer->allocator, &rasterizer->pixels, (size_t)pitch * TILE_HEIGHT) ||
        (b->group_rows > 0 &&
         !lines_make_room(&rasterizer->nearby, rasterizer->lines.count + MAX_LANES)))
        return false;
    b->grid.marks = memory;
    b->grid.cells = (cell *)(void *)(memory + cells_at);
    b->grid.flags = memory + flags_at;
    b->scan = (scanline){(cell *)(void *)(memory + sums_at), memory + levels_at};
    return true;
}

static void sweep_band(burin_rasterizer *rasterizer, const cell_grid *band, const scanline *scan,
                       const row_target *target)
{
    sweep_strip_kernel *sweep = sweep_kernels[rasterizer->isa];
    for (int top = 0; top < band->box.height; top += TILE_HEIGHT) {
        int y = band->box.y + top - (band->ceiling + 1);
        if (y >= 0 && !target->sink) {
            sweep(band, scan, top, target->pixels + y * target->stride, target->stride);
            continue;
        }
        sweep(band, scan, top, rasterizer->pixels.items, band->box.width);
        if (y >= 0)
            rows_to_sink(target, rasterizer->pixels.items, y, band->box.width,
                         min_int(band->box.height - top, TILE_HEIGHT));
    }
}

void burin_bands_draw(burin_rasterizer *rasterizer, const bands *b, const row_target *target)
{
    const line_list *lines = b->group_rows > 0 ? &rasterizer->nearby : &rasterizer->lines;
    for (cell_grid band = b->grid; band.box.y < b->bottom; band.box.y += band.box.height) {
        if (b->group_rows > 0 && (band.box.y - b->grid.box.y) % b->group_rows == 0) {
            cell_grid group = band;
            group.box.height = b->group_rows;
            rasterizer->nearby.count = 0;
            pick_kernels[rasterizer->isa](&rasterizer->lines, &group, &rasterizer->nearby);
        }
        band.box.height = min_int(band.box.height, b->bottom - band.box.y);
        accumulate_kernels[rasterizer->isa](lines, &band);
        sweep_band(rasterizer, &band, &b->scan, target);
        memset(band.flags, 0, flags_size(&b->grid));
    }
    /* Both of the scanline's arrays. */
    memset(b->scan.sums, 0, (size_t)b->grid.pitch * (sizeof(cell) + 1));
}
