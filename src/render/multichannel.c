/* Draws a multi-channel field a tile at a time. The field is worked out with a border round the
 * bitmap, and each tile with one round itself, since mending a pixel needs its neighbours. */
#include "render/multichannel.h"

#include "render/bitmap.h"
#include "render/centres.h"
#include "render/modes.h"
#include "render/nearest.h"

enum {
    FIELD_BORDER = 1,
    FIELD_TILE_SIDE = 64 /* with the border; a multiple of MAX_LANES */
};

/* In pixels. Nearer to the edge than this, the side that a centre is on is a matter of rounding. */
#define SURE_SIDE 0.125F

static void free_field_work(burin_rasterizer *rasterizer)
{
    const burin_allocator *allocator = &rasterizer->allocator;
    field_work *work = rasterizer->field_work;
    array_free(allocator, &work->sides);
    array_free(allocator, &work->lines);
    edge_table_free(&work->stitched, allocator);
    array_free(allocator, &work->pieces);
    array_free(allocator, &work->cuts);
    array_free(allocator, &work->inside);
    array_free(allocator, &work->tile);
    array_free(allocator, &work->squares);
    array_free(allocator, &work->owners);
    memory_free(allocator, work, sizeof *work);
}

static field_work *field_work_of(burin_rasterizer *rasterizer)
{
    if (!rasterizer->field_work &&
        (rasterizer->field_work = memory_new(&rasterizer->allocator, sizeof(field_work))))
        rasterizer->free_field_work = free_field_work;
    return rasterizer->field_work;
}

/* Past a right angle, the channels reach the spread at √2 times that distance. And the pixels on
 * both sides of a corner must know both its sides. */
static double field_reach(double spread)
{
    return max_double(1.5 * spread, 2.5);
}

static int plane_pitch(burin_box box)
{
    return round_up_int(box.width, MAX_LANES);
}

/* Fills a plane of `owners` for each colour. */
static void find_nearest_lines(burin_rasterizer *rasterizer, burin_box box)
{
    static owners_kernel *const kernels[] = KERNEL_TABLE(burin_nearest_owners);
    field_work *work = rasterizer->field_work;
    ptrdiff_t plane = (ptrdiff_t)plane_pitch(box) * box.height;
    float reach = (float)(field_reach(work->spread) * SUBPIXELS);
    for (ptrdiff_t i = 0; i < FIELD_COLORS * plane; i++) {
        work->squares.items[i] = reach * reach;
        work->owners.items[i] = -1;
    }
    for (size_t i = 0; i < work->sides.count; i++) {
        const field_side *side = &work->sides.items[i];
        const distance_band band = {&rasterizer->lines, reach, box,
                                    work->squares.items + side->color * plane, plane_pitch(box)};
        kernels[rasterizer->isa](&band, side->first, side->last,
                                 work->owners.items + side->color * plane);
    }
}

static void measure_tile(field_work *work, burin_box box, const burin_bitmap *inside)
{
    ptrdiff_t pitch = plane_pitch(box), plane = pitch * box.height;
    field_pixel *pixel = work->tile.items;
    for (int y = box.y; y < box.y + box.height; y++) {
        const int32_t *owner = work->owners.items + (y - box.y) * pitch;
        for (int x = box.x; x < box.x + box.width; x++, owner++, pixel++) {
            float sign = bitmap_row(inside, y)[x] ? 1 : -1;
            bool is_in_reach = owner[0] >= 0 || owner[plane] >= 0 || owner[2 * plane] >= 0;
            pixel->nearest = (nearest_lines){{owner[0], owner[plane], owner[2 * plane]}};
            pixel->distance = work->spread;
            if (is_in_reach)
                burin_channels_measure(work, x * SUBPIXELS + HALF_PIXEL, y * SUBPIXELS + HALF_PIXEL,
                                       pixel);
            pixel->distance *= sign;
            /* A side misleads beyond a cusp, or where it overlaps another. */
            if (!is_in_reach || (pixel->median * sign < 0 && pixel->distance * sign > SURE_SIDE))
                flatten_pixel(pixel, pixel->distance);
        }
    }
}

static void write_tile(const field_work *work, burin_box box, const burin_bitmap *bitmap)
{
    float levels_a_pixel = 127.5F / work->spread;
    for (int y = FIELD_BORDER; y < box.height - FIELD_BORDER; y++) {
        const field_pixel *pixel = work->tile.items + (ptrdiff_t)y * box.width + FIELD_BORDER;
        uint8_t *to =
            bitmap_row(bitmap, box.y + y - FIELD_BORDER) + format_bytes(bitmap->format, box.x);
        for (int x = FIELD_BORDER; x < box.width - FIELD_BORDER; x++, pixel++) {
            for (int i = 0; i < 3; i++)
                *to++ = (uint8_t)(128 + pixel->channels[i] * levels_a_pixel);
            if (bitmap->format == BURIN_FORMAT_MTSDF)
                *to++ = (uint8_t)(128 + pixel->distance * levels_a_pixel);
        }
    }
}

static void mark_inside(const burin_bitmap *bitmap, int y, int from, int to)
{
    memset(bitmap_row(bitmap, y) + from, 1, (size_t)(to - from));
}

/* Gives `inside` its pixels, and reserves all that the tiles need. False if memory runs out. */
static bool prepare_tiles(burin_rasterizer *rasterizer, burin_fill_rule rule, burin_bitmap *inside)
{
    const burin_allocator *allocator = &rasterizer->allocator;
    field_work *work = rasterizer->field_work;
    burin_box tile =
        box_intersection(bitmap_box(inside), (burin_box){0, 0, FIELD_TILE_SIDE, FIELD_TILE_SIDE});
    size_t plane = (size_t)plane_pitch(tile) * (size_t)tile.height;
    size_t pixels = (size_t)inside->width * (size_t)inside->height;
    if (!array_reserve(allocator, &work->tile, (size_t)tile.width * (size_t)tile.height) ||
        !array_reserve(allocator, &work->squares, FIELD_COLORS * plane) ||
        !array_reserve(allocator, &work->owners, FIELD_COLORS * plane) ||
        !array_reserve(allocator, &work->inside, pixels) ||
        !reserve_spare(rasterizer, burin_centres_memory(rasterizer, inside)))
        return false;
    inside->pixels = memset(work->inside.items, 0, pixels);
    burin_centres_scan(rasterizer, &(centre_scan){inside, rule, .inside = mark_inside});
    return true;
}

burin_status burin_render_multichannel(burin_rasterizer *rasterizer, const burin_outline *outline,
                                       burin_flatten_options options, double spread,
                                       const burin_bitmap *bitmap)
{
    int width = bitmap->width + 2 * FIELD_BORDER, height = bitmap->height + 2 * FIELD_BORDER;
    burin_bitmap inside = {NULL, width, height, width, BURIN_FORMAT_A8};
    options.transform.dx += FIELD_BORDER;
    options.transform.dy += FIELD_BORDER;
    edge_tracer tracer;
    burin_status status =
        burin_edges_start(rasterizer, outline, &options, &inside, field_reach(spread) + 1, &tracer);
    if (status != BURIN_OK)
        return status;
    field_work *work = field_work_of(rasterizer);
    if (!work ||
        !burin_sides_trace(work, &rasterizer->allocator, outline, &options.transform, &tracer) ||
        !prepare_tiles(rasterizer, burin_outline_fill_rule(outline), &inside))
        return BURIN_ERROR_NO_MEMORY;
    work->spread = (float)spread;

    int step = FIELD_TILE_SIDE - 2 * FIELD_BORDER;
    for (int y = 0; y < bitmap->height; y += step)
        for (int x = 0; x < bitmap->width; x += step) {
            burin_box box = box_intersection((burin_box){x, y, FIELD_TILE_SIDE, FIELD_TILE_SIDE},
                                             bitmap_box(&inside));
            find_nearest_lines(rasterizer, box);
            measure_tile(work, box, &inside);
            burin_clashes_mend(work, box);
            write_tile(work, box, bitmap);
        }
    return BURIN_OK;
}
