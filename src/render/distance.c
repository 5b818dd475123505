/* Signed distance fields: unsigned distances band by band, then the inside turned over. */
#include "base/geometry.h"
#include "render/bitmap.h"
#include "render/centres.h"
#include "render/edges.h"
#include "render/modes.h"
#include "render/nearest.h"

enum {
    BAND_PIXELS = 8192, /* 32 KB of squares, for the first-level cache */
    LEAST_BAND_HEIGHT = 8
};

static void turn_inside(const burin_bitmap *bitmap, int y, int from, int to)
{
    uint8_t *row = bitmap_row(bitmap, y);
    for (int x = from; x < to; x++)
        row[x] = (uint8_t)min_int(2 * EDGE_LEVEL - row[x], 255);
}

burin_status burin_render_distance(burin_rasterizer *rasterizer, const burin_outline *outline,
                                   burin_flatten_options options, double spread,
                                   const burin_bitmap *bitmap)
{
    static nearest_kernel *const kernels[] = KERNEL_TABLE(burin_nearest);

    burin_status status = burin_edges_trace(rasterizer, outline, &options, bitmap, spread + 1);
    if (status != BURIN_OK)
        return status;

    int pitch = round_up_int(bitmap->width, MAX_LANES);
    int band_height = min_int(max_int(BAND_PIXELS / pitch, LEAST_BAND_HEIGHT), bitmap->height);
    size_t vector_size = MAX_LANES * sizeof(float);
    if (!reserve_spare(rasterizer, (size_t)(band_height * pitch) * sizeof(float) + vector_size) ||
        !reserve_spare(rasterizer, burin_centres_memory(rasterizer, bitmap)))
        return BURIN_ERROR_NO_MEMORY;

    uint8_t *spare = rasterizer->spare.items;
    void *aligned = spare + (0 - (uintptr_t)spare) % vector_size;
    distance_band band = {
        &rasterizer->lines, (float)(spread * SUBPIXELS), {0, 0, bitmap->width, 0}, aligned, pitch};
    for (; band.box.y < bitmap->height; band.box.y += band_height) {
        band.box.height = min_int(band_height, bitmap->height - band.box.y);
        kernels[rasterizer->isa](&band, bitmap);
    }
    burin_centres_scan(rasterizer, &(centre_scan){bitmap, burin_outline_fill_rule(outline),
                                                  .inside = turn_inside});
    return BURIN_OK;
}
