#include "outline/packed.h"

#include "simd/isa.h"

/* Bounds on each of a segment's four coordinates along one axis, which compilers keep as vectors.
 */
typedef struct four_ranges {
    float low[4], high[4], zero[4];
} four_ranges;

static inline void widen_ranges(four_ranges *r, const float values[4])
{
    for (int i = 0; i < 4; i++) {
        r->low[i] = r->low[i] < values[i] ? r->low[i] : values[i];
        r->high[i] = r->high[i] > values[i] ? r->high[i] : values[i];
        r->zero[i] *= values[i]; /* until a value is not finite */
    }
}

static burin_rect rect_of_ranges(const four_ranges *x, const four_ranges *y, int a, int b)
{
    return rect_union((burin_rect){x->low[a], y->low[a], x->high[a], y->high[a]},
                      (burin_rect){x->low[b], y->low[b], x->high[b], y->high[b]});
}

segment_census burin_take_census(const float_segment_array *segments)
{
    four_ranges x = {{INFINITY, INFINITY, INFINITY, INFINITY},
                     {-INFINITY, -INFINITY, -INFINITY, -INFINITY},
                     {0}};
    four_ranges y = x;
    int lines = 0, cubics = 0;
    for (size_t k = 0; k < segments->count; k++) {
        const float_segment *s = &segments->items[k];
        widen_ranges(&x, s->x);
        widen_ranges(&y, s->y);
        lines += s->degree == 1;
        cubics += s->degree == 3;
    }
    segment_census census = {{0, lines, (int)segments->count - lines - cubics, cubics},
                             rect_of_ranges(&x, &y, 0, 3),
                             rect_of_ranges(&x, &y, 1, 2)};
    for (int i = 0; i < 4; i++)
        census.ends.x_min += x.zero[i] + y.zero[i];
    return census;
}

bool burin_pack_segments(packed_segments *packed, const burin_allocator *allocator,
                         const float_segment_array *segments, const segment_census *census,
                         burin_point origin, burin_point unit)
{
    burin_rect ends = segments->count > 0 ? census->ends : (burin_rect){0};
    float left = (float)ends.x_min, top = (float)ends.y_min;
    packed->origin = (burin_point){origin.x + left * unit.x, origin.y + top * unit.y};
    packed->unit = unit;
    memcpy(packed->counts, census->counts, sizeof packed->counts);
    size_t total = packed_offset(packed, 4);
    size_t far_count = total + MAX_LANES > NEAR_COORDINATES ? total + MAX_LANES : 0;
    if (!array_reserve(allocator, &packed->coordinates, far_count))
        return false;
    packed->coordinates.count = far_count;
    float *all = far_count > 0 ? packed->coordinates.items : packed->near;
    memset(all + total, 0, MAX_LANES * sizeof *all);

    float *next[4] = {NULL, all, all + packed_offset(packed, 2), all + packed_offset(packed, 3)};
    for (size_t k = 0; k < segments->count; k++) {
        const float_segment *s = &segments->items[k];
        ptrdiff_t degree = s->degree, stride = packed->counts[degree];
        float *to = next[degree]++;
        /* All four points, without a branch: a control that the degree has no room for lands where
         * a later point then goes. */
        const ptrdiff_t places[4] = {0, 1, degree - 1, degree};
        static const int order[4] = {2, 1, 0, 3};
        UNROLLED
        for (int n = 0; n < 4; n++) {
            int i = order[n];
            to[2 * places[i] * stride] = s->x[i] - left;
            to[(2 * places[i] + 1) * stride] = s->y[i] - top;
        }
    }
    return true;
}
