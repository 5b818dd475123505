/* From an outline to rows of coverage: flatten, accumulate, sweep. */
#include "raster/raster.h"

#include "flatten/clipped.h"
#include "flatten/flatten.h"
#include "outline/outline.h"

/* Up to this many pixels, width and height together, sweeping every cell beats finding the ones
 * that were touched. */
#define LARGEST_DENSE 200

static accumulate_kernel *const accumulate_kernels[] = KERNEL_TABLE(burin_accumulate);
static sweep_all_kernel *const sweep_all_kernels[] = KERNEL_TABLE(burin_sweep_all);
static sweep_flagged_kernel *const sweep_flagged_kernels[] = KERNEL_TABLE(burin_sweep_flagged);

burin_rasterizer *burin_rasterizer_create(void)
{
    return burin_rasterizer_create_with(NULL);
}

burin_rasterizer *burin_rasterizer_create_with(const burin_allocator *allocator)
{
    burin_allocator chosen = memory_allocator(allocator);
    burin_rasterizer *rasterizer = memory_new(&chosen, sizeof *rasterizer);
    if (!rasterizer)
        return NULL;
    rasterizer->allocator = chosen;
    rasterizer->lines.allocator = &rasterizer->allocator;
    rasterizer->isa = burin_isa_chosen();
    return rasterizer;
}

void burin_rasterizer_destroy(burin_rasterizer *rasterizer)
{
    if (!rasterizer)
        return;
    burin_allocator allocator = rasterizer->allocator;
    burin_lines_free(&rasterizer->lines);
    array_free(&allocator, &rasterizer->zeroed);
    array_free(&allocator, &rasterizer->pixels);
    array_free(&allocator, &rasterizer->bands.heads);
    array_free(&allocator, &rasterizer->bands.links);
    array_free(&allocator, &rasterizer->spare);
    memory_free(&allocator, rasterizer, sizeof *rasterizer);
}

/* One rendering. */
typedef struct job {
    burin_box window; /* the part of the clip that the outline may touch */
    bool dense;
    cell_grid grid;
    scanline scan; /* unless dense */
} job;

static size_t round_up(size_t size, size_t unit)
{
    return (size + unit - 1) / unit * unit;
}

/* Zeroed memory on a cache line's boundary, or NULL. */
static uint8_t *zeroed_memory(burin_rasterizer *rasterizer, size_t size)
{
    byte_array *zeroed = &rasterizer->zeroed;
    if (zeroed->capacity < size + 64) {
        if (!array_reserve(&rasterizer->allocator, zeroed, size + 64))
            return NULL;
        memset(zeroed->items, 0, zeroed->capacity);
    }
    return zeroed->items + (-(uintptr_t)zeroed->items & 63);
}

static bool prepare_dense(burin_rasterizer *rasterizer, job *j)
{
    cell_grid *grid = &j->grid;
    size_t cells_size = (size_t)grid->pitch * (size_t)(grid->height + 1) * sizeof(cell);
    grid->marks = zeroed_memory(rasterizer, MARKS_SIZE + cells_size);
    if (!grid->marks)
        return false;
    grid->cells = (cell *)(void *)(grid->marks + MARKS_SIZE);
    grid->flags = NULL;
    grid->row_mask = -1;
    return true;
}

/* The cells are a ring of rows: one band, and the overhang of its lines. */
static bool prepare_bands(burin_rasterizer *rasterizer, job *j)
{
    cell_grid *grid = &j->grid;
    grid->pitch |= BLOCK; /* an odd number of cache lines keeps a column out of one cache set */
    size_t pitch = (size_t)grid->pitch;
    int ring_rows = 2 * OVERHANG;
    while (ring_rows < 128 && (size_t)ring_rows * pitch * sizeof(cell) <= (size_t)128 * 1024)
        ring_rows *= 2;
    grid->row_mask = ring_rows - 1;

    size_t cell_count = (size_t)ring_rows * pitch;
    size_t sums_at = MARKS_SIZE + cell_count * sizeof(cell);
    size_t levels_at = sums_at + pitch * sizeof(cell);
    size_t recent_at = levels_at + pitch;
    size_t flags_at = recent_at + round_up(pitch / BLOCK, 64) / 8;
    uint8_t *memory = zeroed_memory(rasterizer, flags_at + cell_count / BLOCK + 64);
    if (!memory)
        return false;
    grid->marks = memory;
    grid->cells = (cell *)(void *)(memory + MARKS_SIZE);
    grid->flags = memory + flags_at;
    j->scan = (scanline){(cell *)(void *)(memory + sums_at), memory + levels_at,
                         (uint64_t *)(void *)(memory + recent_at)};
    return burin_bands_sort(&rasterizer->bands, &rasterizer->lines, grid, ring_rows - OVERHANG);
}

/* Does all that can fail. Leaves the window empty if there is nothing to draw. */
static inline burin_status prepare(burin_rasterizer *rasterizer, const burin_outline *outline,
                                   const burin_flatten_options *options, burin_box clip, job *j)
{
    flatten_plan plan;
    placement place;
    burin_status status = plan_flattening(options, &plan);
    if (!status)
        status = outline_place(outline, &options->transform, &place);
    if (status)
        return status;
    burin_box box = box_around(place.rect);
    burin_box window = j->window = box_intersection(box, clip);
    if (box_is_empty(window) || outline->boundary_count == 0) {
        j->window = (burin_box){0};
        return BURIN_OK;
    }

    j->grid.width = window.width;
    j->grid.height = window.height;
    j->grid.pitch = (int)round_up((size_t)window.width, BLOCK);
    rasterizer->lines.count = 0;
    bool flattened;
    if (box.width <= FLATTEN_REACH && box.height <= FLATTEN_REACH) {
        /* Measured from the outline's own box, the lines do not depend on the clip. */
        place.from_unit_square.dx -= box.x;
        place.from_unit_square.dy -= box.y;
        j->grid.x = window.x - box.x;
        j->grid.y = window.y - box.y;
        j->dense = box.width + box.height <= LARGEST_DENSE;
        flattened = flatten_kernel_for(plan.flattener, rasterizer->isa)(
            &outline->packed, &place.from_unit_square, &plan, &rasterizer->lines);
    } else {
        j->grid.x = j->grid.y = 0;
        j->dense = false;
        flattened = burin_flatten_clipped(outline->boundary, outline->boundary_count,
                                          &options->transform, window, &plan, &rasterizer->lines);
    }
    bool ready =
        flattened && (j->dense ? prepare_dense(rasterizer, j) : prepare_bands(rasterizer, j));
    return ready ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}

static void draw_dense(burin_rasterizer *rasterizer, const job *j, uint8_t *pixels,
                       ptrdiff_t stride)
{
    accumulate_kernels[rasterizer->isa](&rasterizer->lines, &j->grid);
    sweep_all_kernels[rasterizer->isa](&j->grid, pixels, stride);
}

/* Draws to `pixels`, or to `sink` if that is NULL. */
static void draw_bands(burin_rasterizer *rasterizer, const job *j, uint8_t *pixels,
                       ptrdiff_t stride, raster_row_sink *sink, void *user)
{
    sweep_flagged_kernel *sweep = sweep_flagged_kernels[rasterizer->isa];
    const cell_grid *grid = &j->grid;
    int rows = rasterizer->bands.rows;
    for (int band = 0; band * rows <= grid->height; band++) {
        burin_bands_accumulate(&rasterizer->bands, band, &rasterizer->lines, grid,
                               accumulate_kernels[rasterizer->isa]);
        if (band == 0)
            sweep(grid, &j->scan, 0, 1, NULL, 0);
        int top = max_int(band * rows - 1, 0);
        int bottom = min_int((band + 1) * rows - 1, grid->height);
        if (pixels) {
            sweep(grid, &j->scan, top + 1, bottom - top, pixels + top * stride, stride);
            continue;
        }
        for (int y = top; y < bottom; y++) {
            sweep(grid, &j->scan, y + 1, 1, NULL, 0);
            sink(user, j->window.x, j->window.y + y, grid->width, j->scan.levels);
        }
    }
    /* The scanline's three arrays lie together, just before the flags. */
    memset(j->scan.sums, 0, (size_t)(grid->flags - (uint8_t *)j->scan.sums));
    grid->flags[0] = 0;
}

static void clear_around(const burin_bitmap *bitmap, burin_box window)
{
    int right = window.x + window.width;
    for (int y = 0; y < bitmap->height && bitmap->width > 0; y++) {
        uint8_t *row = bitmap->pixels + y * bitmap->stride;
        if (y < window.y || y >= window.y + window.height) {
            memset(row, 0, (size_t)bitmap->width);
        } else if (window.width < bitmap->width) {
            memset(row, 0, (size_t)window.x);
            memset(row + right, 0, (size_t)(bitmap->width - right));
        }
    }
}

burin_status burin_raster_fill(burin_rasterizer *rasterizer, const burin_outline *outline,
                               const burin_flatten_options *options, const burin_bitmap *bitmap)
{
    job j;
    burin_box whole = {0, 0, bitmap->width, bitmap->height};
    burin_status status = prepare(rasterizer, outline, options, whole, &j);
    if (status)
        return status;
    if (j.window.width < whole.width || j.window.height < whole.height)
        clear_around(bitmap, j.window);
    if (box_is_empty(j.window))
        return BURIN_OK;
    uint8_t *corner = bitmap->pixels + j.window.y * bitmap->stride + j.window.x;
    if (j.dense)
        draw_dense(rasterizer, &j, corner, bitmap->stride);
    else
        draw_bands(rasterizer, &j, corner, bitmap->stride, NULL, NULL);
    return BURIN_OK;
}

burin_status burin_raster_rows(burin_rasterizer *rasterizer, const burin_outline *outline,
                               const burin_flatten_options *options, burin_box clip,
                               raster_row_sink *sink, void *user)
{
    job j;
    burin_status status = prepare(rasterizer, outline, options, clip, &j);
    if (status || box_is_empty(j.window))
        return status;
    if (!j.dense) {
        draw_bands(rasterizer, &j, NULL, 0, sink, user);
        return BURIN_OK;
    }
    burin_box window = j.window;
    size_t size = (size_t)window.width * (size_t)window.height;
    if (!array_reserve(&rasterizer->allocator, &rasterizer->pixels, size))
        return BURIN_ERROR_NO_MEMORY;
    draw_dense(rasterizer, &j, rasterizer->pixels.items, window.width);
    for (int y = 0; y < window.height; y++)
        sink(user, window.x, window.y + y, window.width,
             rasterizer->pixels.items + y * window.width);
    return BURIN_OK;
}
