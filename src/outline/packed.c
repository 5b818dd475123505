#include "outline/packed.h"

#include "simd/isa.h"

#include <float.h>

static double inverse_or_zero(double length)
{
    return length >= DBL_MIN ? 1 / length : 0;
}

bool burin_pack_segments(packed_segments *packed, const burin_allocator *allocator,
                         const segment *segments, size_t count, burin_rect bounds)
{
    memset(packed->counts, 0, sizeof packed->counts);
    for (size_t i = 0; i < count; i++)
        packed->counts[segments[i].degree]++;
    size_t total = packed_offset(packed, 4);
    if (!array_reserve(allocator, &packed->coordinates, total + MAX_LANES))
        return false;
    packed->coordinates.count = total;
    float *all = packed->coordinates.items;
    memset(all + total, 0, MAX_LANES * sizeof *all);

    float *next[4] = {NULL, all, all + packed_offset(packed, 2), all + packed_offset(packed, 3)};
    double x_scale = inverse_or_zero(bounds.x_max - bounds.x_min);
    double y_scale = inverse_or_zero(bounds.y_max - bounds.y_min);
    for (size_t k = 0; k < count; k++) {
        const segment *s = &segments[k];
        float *to = next[s->degree]++;
        ptrdiff_t stride = packed->counts[s->degree];
        /* All four points, without a branch: the repeated ends land on the same place. */
        for (int i = 0; i < 4; i++) {
            ptrdiff_t at = 2 * min_int(i, s->degree) * stride;
            to[at] = (float)((s->points[i].x - bounds.x_min) * x_scale);
            to[at + stride] = (float)((s->points[i].y - bounds.y_min) * y_scale);
        }
    }
    return true;
}
