/* A lane is a pixel. Each line lowers the squared distances of the pixels within the spread of it,
 * so the work follows the length of the edge and not the area. */
#include "render/nearest.h"

#include "base/geometry.h"
#include "render/bitmap.h"
#include "render/edges.h"
#include "simd/vector.h"

/* The band's pixels that `l` may be within the spread of; empty if there are none. */
static burin_box pixels_near(const distance_band *band, line l)
{
    int reach = (int)band->spread + 1;
    int top =
        max_int(((min_int(l.y0, l.y1) - HALF_PIXEL - reach) >> SUBPIXEL_BITS) + 1, band->box.y);
    int bottom = min_int(((max_int(l.y0, l.y1) - HALF_PIXEL + reach) >> SUBPIXEL_BITS) + 1,
                         band->box.y + band->box.height);
    if (top >= bottom)
        return (burin_box){0};

    /* Of a line far taller than the band, only the part beside it counts. */
    int x0 = l.x0, x1 = l.x1;
    if (abs(l.y1 - l.y0) / SUBPIXELS > band->box.height) {
        double first = (double)top * SUBPIXELS + HALF_PIXEL - reach - l.y0;
        double last = (double)bottom * SUBPIXELS + HALF_PIXEL + reach - l.y0;
        x0 = l.x0 + (int)(clamp_double(first / (l.y1 - l.y0), 0, 1) * (l.x1 - l.x0));
        x1 = l.x0 + (int)(clamp_double(last / (l.y1 - l.y0), 0, 1) * (l.x1 - l.x0));
    }
    int left = max_int(((min_int(x0, x1) - HALF_PIXEL - reach) >> SUBPIXEL_BITS) + 1, band->box.x);
    int right = min_int(((max_int(x0, x1) - HALF_PIXEL + reach) >> SUBPIXEL_BITS) + 1,
                        band->box.x + band->box.width);
    return (burin_box){left, top, right - left, bottom - top};
}

/* Take p from the line's start, and u as its unit direction. Then p lies p x u to the side of the
 * line, and |p . u - h| - h beyond its nearer end, if that is positive; h is half the length.
 * `owners` may be NULL. */
VECTOR_INLINE void lower_squares(const distance_band *band, line l, burin_box box, int32_t index,
                                 int32_t *owners)
{
    float run = (float)(l.x1 - l.x0);
    float rise = (float)(l.y1 - l.y0);
    float length = sqrtf(run * run + rise * rise);
    float ux = run / length, uy = rise / length, half = length / 2;
    ptrdiff_t pitch = band->pitch;

    for (int x = box.x - (box.x - band->box.x) % LANES; x < box.x + box.width; x += LANES) {
        vfloat px = int_to_float(((lane_numbers() + x) << SUBPIXEL_BITS) + (HALF_PIXEL - l.x0));
        vfloat along_x = px * ux - half;
        vfloat aside_x = px * uy;
        vint py = int_splat(box.y * SUBPIXELS + HALF_PIXEL - l.y0);
        ptrdiff_t at = (box.y - band->box.y) * pitch + (x - band->box.x);
        for (int row = 0; row < box.height; row++, py += SUBPIXELS, at += pitch) {
            vfloat aside = aside_x - int_to_float(py) * ux;
            vfloat beyond =
                float_max(float_abs(along_x + int_to_float(py) * uy) - half, float_splat(0));
            vfloat before = float_load(band->squares + at),
                   square = aside * aside + beyond * beyond;
            float_store(band->squares + at, float_min(before, square));
            if (owners)
                int_store(owners + at, int_select(float_less(square, before), int_splat(index),
                                                  int_load(owners + at)));
        }
    }
}

void KERNEL(burin_nearest)(const distance_band *given, const burin_bitmap *bitmap)
{
    const distance_band band = *given;
    for (int i = 0; i < band.box.height * band.pitch; i += LANES)
        float_store(band.squares + i, float_splat(band.spread * band.spread));

    for (size_t i = 0; i < band.lines->count; i++) {
        line l = lines_get(band.lines, i);
        burin_box box = pixels_near(&band, l);
        if (!box_is_empty(box) && (l.x0 != l.x1 || l.y0 != l.y1))
            lower_squares(&band, l, box, 0, NULL);
    }

    float levels_a_subpixel = EDGE_LEVEL / band.spread;
    int width = bitmap->width;
    for (int row = 0; row < band.box.height; row++) {
        uint8_t *to = bitmap_row(bitmap, band.box.y + row);
        for (int x = 0; x < width; x += LANES) {
            vfloat distance = float_sqrt(float_load(band.squares + row * band.pitch + x));
            vint level = EDGE_LEVEL - float_truncate(distance * levels_a_subpixel + 0.5F);
            bytes_store_first(to + x, level, min_int(width - x, LANES));
        }
    }
}

void KERNEL(burin_nearest_owners)(const distance_band *given, int32_t first, int32_t last,
                                  int32_t *owners)
{
    const distance_band band = *given;
    for (int32_t i = first; i <= last; i++) {
        line l = lines_get(band.lines, (size_t)i);
        burin_box box = pixels_near(&band, l);
        if (!box_is_empty(box))
            lower_squares(&band, l, box, i, owners);
    }
}
