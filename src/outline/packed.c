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
    int lines = 0, cubics = 0;
    for (size_t k = 0; k < count; k++) {
        lines += segments[k].degree == 1;
        cubics += segments[k].degree == 3;
    }
    packed->counts[1] = lines;
    packed->counts[2] = (int)count - lines - cubics;
    packed->counts[3] = cubics;
    size_t total = packed_offset(packed, 4);
    size_t far_count = total + MAX_LANES > NEAR_COORDINATES ? total + MAX_LANES : 0;
    if (!array_reserve(allocator, &packed->coordinates, far_count))
        return false;
    packed->coordinates.count = far_count;
    float *all = far_count > 0 ? packed->coordinates.items : packed->near;
    memset(all + total, 0, MAX_LANES * sizeof *all);

    float *next[4] = {NULL, all, all + packed_offset(packed, 2), all + packed_offset(packed, 3)};
    burin_point corner = {bounds.x_min, bounds.y_min};
    burin_point scale = {inverse_or_zero(bounds.x_max - bounds.x_min),
                         inverse_or_zero(bounds.y_max - bounds.y_min)};
    for (size_t k = 0; k < count; k++) {
        float p[8];
        segment_to_floats(&segments[k], corner, scale, p);
        int degree = segments[k].degree;
        float *to = next[degree]++;
        ptrdiff_t stride = packed->counts[degree];
        /* All four points, without a branch: the repeated ends land on the same place. */
        UNROLLED
        for (int i = 0; i < 4; i++) {
            ptrdiff_t at = 2 * min_int(i, degree) * stride;
            to[at] = p[2 * i];
            to[at + stride] = p[2 * i + 1];
        }
    }
    return true;
}
