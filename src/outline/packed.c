#include "outline/packed.h"

#include "curve/gather.h"

/* The last vector of each array runs on into the start of those after it. It is written first, and
 * the arrays in order, so that all of that is written over. */
VECTOR_INLINE void pack_degree(float *to, const float_segment *segments,
                               const segment_census *census, int degree)
{
    const ptrdiff_t count = census->counts[degree];
    const int32_t *offsets = census->offsets[degree];
    vpoint corner = {float_splat((float)census->hull.x_min),
                     float_splat((float)census->hull.y_min)};
    for (ptrdiff_t first = round_up_int((int)count, LANES) - LANES; first >= 0; first -= LANES) {
        vcurve curve = segments_gather(segments, offsets + first);
        UNROLLED
        for (ptrdiff_t i = 0; i <= degree; i++) {
            vpoint p = vpoint_sub(curve.p[i < degree ? i : 3], corner);
            float_store(to + 2 * i * count + first, p.x);
            float_store(to + (2 * i + 1) * count + first, p.y);
        }
    }
}

bool KERNEL(burin_pack_segments)(packed_segments *packed, const burin_allocator *allocator,
                                 const float_segment *segments, const segment_census *census)
{
    memcpy(packed->counts, census->counts, sizeof packed->counts);
    size_t total = packed_offset(packed, 4);
    size_t far_count = total + MAX_LANES > NEAR_COORDINATES ? total + MAX_LANES : 0;
    if (!array_reserve(allocator, &packed->coordinates, far_count))
        return false;
    packed->coordinates.count = far_count;
    float *all = far_count > 0 ? packed->coordinates.items : packed->near;
    UNROLLED
    for (int degree = 1; degree <= 3; degree++)
        pack_degree(all + packed_offset(packed, degree), segments, census, degree);
    memset(all + total, 0, MAX_LANES * sizeof *all);
    return true;
}
