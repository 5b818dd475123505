/* 1-bit masks. A pixel is on if its centre is inside. Ink that passes between two centres of a row
 * or a column turns on the pixel that it lies in, unless one of the two is on already; TrueType
 * calls this smart dropout control, including stubs. As in FreeType, that pixel is kept among those
 * whose centres are within the outline's bounds, so that a thin bar leaves its letter no taller
 * than the rest. */
#include "base/geometry.h"
#include "render/bitmap.h"
#include "render/centres.h"
#include "render/edges.h"
#include "render/modes.h"

static bool is_on(const burin_bitmap *bitmap, int x, int y)
{
    return x >= 0 && x < bitmap->width && y >= 0 && y < bitmap->height &&
           bit_is_on(bitmap_row(bitmap, y), x);
}

static void turn_on(const burin_bitmap *bitmap, int y, int from, int to)
{
    uint8_t *first = bitmap_row(bitmap, y) + from / 8;
    uint8_t *last = bitmap_row(bitmap, y) + (to - 1) / 8;
    uint8_t head = (uint8_t)(0xFF >> from % 8);
    uint8_t tail = (uint8_t)(0xFF80 >> (to - 1) % 8);
    if (first == last) {
        *first |= head & tail;
        return;
    }
    *first |= head;
    memset(first + 1, 0xFF, (size_t)(last - first - 1));
    *last |= tail;
}

static void keep_stem(const burin_bitmap *bitmap, int y, int x, int other_x)
{
    if (!is_on(bitmap, other_x, y))
        turn_on(bitmap, y, x, x + 1);
}

static void keep_bar(const burin_bitmap *bitmap, int x, int y, int other_y)
{
    if (!is_on(bitmap, x, other_y))
        turn_on(bitmap, y, x, x + 1);
}

burin_status burin_render_mono(burin_rasterizer *rasterizer, const burin_outline *outline,
                               const burin_flatten_options *options, const burin_bitmap *bitmap)
{
    burin_rect ink;
    burin_status status = burin_outline_bounds(outline, &options->transform, &ink);
    if (status == BURIN_OK)
        status = burin_edges_trace(rasterizer, outline, options, bitmap, 1);
    if (status != BURIN_OK)
        return status;
    if (!reserve_spare(rasterizer, burin_centres_memory(rasterizer, bitmap)))
        return BURIN_ERROR_NO_MEMORY;
    for (int y = 0; y < bitmap->height; y++)
        memset(bitmap_row(bitmap, y), 0, (size_t)format_bytes(BURIN_FORMAT_A1, bitmap->width));
    burin_fill_rule rule = burin_outline_fill_rule(outline);
    burin_centres_scan(rasterizer,
                       &(centre_scan){bitmap, rule, false, turn_on, keep_stem,
                                      ceil_int(ink.x_min - 0.5), ceil_int(ink.x_max - 0.5)});
    burin_centres_scan(rasterizer,
                       &(centre_scan){bitmap, rule, true, NULL, keep_bar, ceil_int(ink.y_min - 0.5),
                                      ceil_int(ink.y_max - 0.5)});
    return BURIN_OK;
}
