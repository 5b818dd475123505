/* From an outline to rows of coverage: flatten, accumulate, sweep. */
#include "raster/raster.h"

#include "flatten/clipped.h"
#include "flatten/flatten.h"
#include "outline/outline.h"
#include "raster/bands.h"

/* Up to this many pixels, width and height together, sweeping every cell beats finding the ones
 * that were touched. */
#define LARGEST_DENSE 320

/* Vertices lie outside an outline's box by up to the tolerance, so that is capped. Lines in the
 * dense path are then short enough as they are. */
#define COARSEST_TOLERANCE 4
#define STRAY (4 * COARSEST_TOLERANCE)
_Static_assert(LARGEST_DENSE + STRAY <= LONGEST_LINE, "dense lines are not cut");

static accumulate_kernel *const accumulate_kernels[] = KERNEL_TABLE(burin_accumulate);
static sweep_rows_kernel *const sweep_kernels[] = KERNEL_TABLE(burin_sweep_rows);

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
    rasterizer->lines.allocator = rasterizer->nearby.allocator = &rasterizer->allocator;
    rasterizer->isa = burin_isa_chosen();
    return rasterizer;
}

void burin_rasterizer_destroy(burin_rasterizer *rasterizer)
{
    if (!rasterizer)
        return;
    burin_allocator allocator = rasterizer->allocator;
    if (rasterizer->field_work)
        rasterizer->free_field_work(rasterizer);
    burin_lines_free(&rasterizer->lines);
    burin_lines_free(&rasterizer->nearby);
    array_free(&allocator, &rasterizer->zeroed);
    array_free(&allocator, &rasterizer->pixels);
    array_free(&allocator, &rasterizer->spare);
    memory_free(&allocator, rasterizer, sizeof *rasterizer);
}

/* One rendering. */
typedef struct job {
    burin_box window; /* the part of the clip that the outline may touch */
    bool dense;
    cell_grid grid; /* if dense */
    bands bands;    /* if not */
} job;

static inline bool prepare_dense(burin_rasterizer *rasterizer, burin_box box, burin_box window,
                                 cell_grid *grid)
{
    int pitch = cells_pitch(rasterizer->isa, window.width);
    size_t cells_at =
        marks_size(rasterizer->isa, box.width + box.height + STRAY, pitch, window.height + 1);
    size_t cells_size = (size_t)pitch * (size_t)(window.height + 1) * sizeof(cell);
    uint8_t *memory = rasterizer_zeroed(rasterizer, cells_at + cells_size);
    if (!memory)
        return false;
    *grid = (cell_grid){.cells = (cell *)(void *)(memory + cells_at),
                        .marks = memory,
                        .pitch = pitch,
                        .box = {window.x, window.y - 1, window.width, window.height + 1},
                        .ceiling = window.y - 1};
    return true;
}

/* They cannot reach far, nor join the tiny lines of thousands of segments drawn small. */
static inline bool suits_vector_flatteners(const burin_outline *outline, burin_box box)
{
    return box.width <= FLATTEN_REACH && box.height <= FLATTEN_REACH &&
           outline->boundary.count <= (size_t)max_int(8 * (box.width + box.height), 2048);
}

/* Does all that can fail. Leaves the window empty if there is nothing to draw. */
static inline burin_status prepare(burin_rasterizer *rasterizer, const burin_outline *outline,
                                   const burin_flatten_options *options, burin_box clip, job *j)
{
    outline_prefetch(outline);
    flatten_plan plan;
    placement place;
    burin_status status = plan_flattening(options, &plan);
    if (!status)
        status = outline_place(outline, &options->transform, &place);
    if (status)
        return status;
    burin_box box = box_around(place.rect);
    burin_box window = j->window = box_intersection(box, clip);
    if (box_is_empty(window) || outline->boundary.count == 0) {
        j->window = (burin_box){0};
        return BURIN_OK;
    }

    plan.per_bend = max_double(plan.per_bend, plan_per_bend(COARSEST_TOLERANCE));
    rasterizer->lines.count = 0;
    bool flattened;
    if (suits_vector_flatteners(outline, box)) {
        /* Measured from the outline's own box, the lines do not depend on the clip. */
        place.from_packed.dx -= box.x;
        place.from_packed.dy -= box.y;
        window.x -= box.x;
        window.y -= box.y;
        j->dense = box.width + box.height <= LARGEST_DENSE;
        flattened = flatten_kernel_for(rasterizer->isa)(&outline->packed, &place.from_packed, &plan,
                                                        &rasterizer->lines);
    } else {
        j->dense = false;
        flattened = burin_flatten_clipped(outline->boundary, &options->transform, window, &plan,
                                          &rasterizer->lines);
        window.x = window.y = 0;
    }
    bool ready = flattened && (j->dense ? prepare_dense(rasterizer, box, window, &j->grid)
                                        : burin_bands_prepare(rasterizer, window, &j->bands));
    return ready ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}

static void draw_dense(burin_rasterizer *rasterizer, const job *j, uint8_t *pixels,
                       ptrdiff_t stride)
{
    accumulate_kernels[rasterizer->isa](&rasterizer->lines, &j->grid);
    sweep_kernels[rasterizer->isa](&j->grid, pixels, stride);
}

static void clear_around(const burin_bitmap *bitmap, burin_box window)
{
    if (bitmap->width == 0 || bitmap->height == 0)
        return; /* it may have no pixels */
    /* Clearing a narrow window as well is quicker than two calls for each of its rows. */
    if (bitmap->stride == bitmap->width && window.width <= LARGEST_DENSE) {
        memset(bitmap->pixels, 0, (size_t)bitmap->width * (size_t)bitmap->height);
        return;
    }
    int right = window.x + window.width;
    for (int y = 0; y < bitmap->height; y++) {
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
        burin_bands_draw(rasterizer, &j.bands,
                         &(row_target){.pixels = corner, .stride = bitmap->stride});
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
    burin_box window = j.window;
    row_target target = {.sink = sink, .user = user, .x = window.x, .y = window.y};
    if (!j.dense) {
        burin_bands_draw(rasterizer, &j.bands, &target);
        return BURIN_OK;
    }
    size_t size = (size_t)window.width * (size_t)window.height;
    if (!array_reserve(&rasterizer->allocator, &rasterizer->pixels, size))
        return BURIN_ERROR_NO_MEMORY;
    draw_dense(rasterizer, &j, rasterizer->pixels.items, window.width);
    rows_to_sink(&target, rasterizer->pixels.items, 0, window.width, window.height);
    return BURIN_OK;
}
