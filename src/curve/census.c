#include "curve/census.h"

#include "curve/gather.h"

/* Bounds on one coordinate, in each lane. */
typedef struct extremes {
    vfloat least_end, greatest_end, least, greatest;
} extremes;

/* In closed contours, every end is also a start. */
VECTOR_INLINE void widen_extremes(extremes *e, vfloat start, vfloat first, vfloat last)
{
    e->least_end = float_min(e->least_end, start);
    e->greatest_end = float_max(e->greatest_end, start);
    e->least = float_min(e->least, float_min(first, last));
    e->greatest = float_max(e->greatest, float_max(first, last));
}

/* Returns whether ends reach both. */
VECTOR_INLINE bool settle_extremes(const extremes *e, double *low, double *high)
{
    vfloat least = float_least(float_min(e->least, e->least_end));
    vfloat greatest = float_greatest(float_max(e->greatest, e->greatest_end));
    *low = float_first_lane(least);
    *high = float_first_lane(greatest);
    return mask_any(mask_and_not(mask_first(LANES), float_less(least, e->least_end))) &&
           mask_any(mask_and_not(mask_first(LANES), float_less(e->greatest_end, greatest)));
}

void KERNEL(burin_take_census)(const float_segment_array *segments, int32_t *room,
                               segment_census *census)
{
    const int count = (int)segments->count;
    const float_segment *items = segments->items;
    vfloat far = float_splat(count > 0 ? INFINITY : 0);
    extremes x = {far, -far, far, -far}, y = x;
    vmask finite = mask_first(LANES);
    int32_t *lists[4] = {NULL, room, room + count + MAX_LANES, room + 2 * (count + MAX_LANES)};
    unsigned found[4] = {0};
    for (int first = 0; first < count; first += LANES) {
        /* The lanes past the last segment repeat it. */
        vint places =
            int_min(lane_numbers() + first, int_splat(count - 1)) * (int32_t)sizeof *items;
        int32_t offsets[LANES];
        int_store(offsets, places);
        vcurve c = segments_gather(items, offsets);
        widen_extremes(&x, c.p[0].x, c.p[1].x, c.p[2].x);
        widen_extremes(&y, c.p[0].y, c.p[1].y, c.p[2].y);
        vpoint sum = vpoint_add(c.p[0], vpoint_add(c.p[1], c.p[2]));
        finite &= int_less(float_bits(float_abs(sum.x + sum.y)), float_bits(float_splat(INFINITY)));

        vint degrees =
            int_select(mask_first(count - first), degrees_gather(items, offsets), int_splat(0));
        UNROLLED
        for (int degree = 1; degree <= 3; degree++) {
            vmask match = int_equal(degrees, int_splat(degree));
            int_store_packed(lists[degree] + found[degree], match, places);
            found[degree] += mask_count(match);
        }
    }
    UNROLLED
    for (int degree = 1; degree <= 3; degree++) {
        memset(lists[degree] + found[degree], 0, MAX_LANES * sizeof *room);
        census->counts[degree] = (int)found[degree];
        census->offsets[degree] = lists[degree];
    }
    census->counts[0] = 0;
    burin_rect *hull = &census->hull;
    bool is_tight_in_x = settle_extremes(&x, &hull->x_min, &hull->x_max);
    census->hull_is_tight = settle_extremes(&y, &hull->y_min, &hull->y_max) && is_tight_in_x;
    census->magnitude = mask_count(finite) < LANES
                            ? INFINITY
                            : (float)max_double(max_double(-hull->x_min, hull->x_max),
                                                max_double(-hull->y_min, hull->y_max));
}
