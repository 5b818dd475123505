/* The segments' boxes, and what they alone can tell. */
#include "overlap/hull.h"

/* The least that any of the curve's legs leads along `axis`. */
VECTOR_INLINE vfloat least_lead(const vcurve *curve, vpoint axis)
{
    vfloat least = vpoint_dot(vpoint_sub(curve->p[1], curve->p[0]), axis);
    UNROLLED
    for (int i = 1; i < 3; i++)
        least = float_min(least, vpoint_dot(vpoint_sub(curve->p[i + 1], curve->p[i]), axis));
    return least;
}

/* A cubic whose legs all lead along one axis has no loop. Its chord is nearly always such an axis.
 * For a hook, which emoji are full of, the line halfway between its first and last legs is. */
VECTOR_INLINE vmask may_loop(const vcurve *curve)
{
    vpoint chord = chord_of(curve);
    vmask doubtful = float_less(least_lead(curve, chord), float_splat(0)) |
                     float_less(vpoint_dot(chord, chord), float_splat(0x1p-100F));
    if (!mask_any(doubtful))
        return doubtful;
    vpoint in = vpoint_sub(curve->p[1], curve->p[0]), out = vpoint_sub(curve->p[3], curve->p[2]);
    vfloat in_length = float_sqrt(vpoint_dot(in, in)),
           out_length = float_sqrt(vpoint_dot(out, out));
    vpoint halfway = vpoint_along(vpoint_scale(in, out_length), out, in_length);
    /* Clearly more than rounding gives a curve that doubles back along itself. */
    vfloat enough = in_length * out_length * (in_length + out_length) * 0x1p-12F;
    return mask_and_not(doubtful, float_less(enough, least_lead(curve, halfway)));
}

VECTOR_INLINE void survey_along(survey_axis *axis, int first, vfloat a, vfloat b, vfloat c,
                                vfloat d)
{
    vrange hull = vrange_of(a, b, c, d);
    float_store(axis->start + first, a);
    float_store(axis->end + first, d);
    float_store(axis->low + first, hull.low);
    float_store(axis->high + first, hull.high);
}

/* The lanes past the last segment repeat it, at least once. */
VECTOR_INLINE bool measure_boxes(survey *s)
{
    vmask loops = mask_first(0);
    for (int first = 0; first <= s->count; first += LANES) {
        vcurve c =
            gather_cubics(s->segments, int_min(lane_numbers() + first, int_splat(s->count - 1)));
        loops |= may_loop(&c);
        survey_along(&s->axes[0], first, c.p[0].x, c.p[1].x, c.p[2].x, c.p[3].x);
        survey_along(&s->axes[1], first, c.p[0].y, c.p[1].y, c.p[2].y, c.p[3].y);
    }
    return !mask_any(loops);
}

/* Whether each segment and the next lie on the two sides of a line across the axis, and not both
 * along it. A curve touches the side of its box only at its ends, so a joined pair that does meets
 * only at its ends. */
VECTOR_INLINE vmask parted_from_next(const survey_axis *axis, int first)
{
    vfloat low = float_load(axis->low + first), next_low = float_load(axis->low + first + 1);
    vfloat high = float_load(axis->high + first), next_high = float_load(axis->high + first + 1);
    return mask_and_not(float_less(float_min(low, next_low), float_max(high, next_high)),
                        float_less(next_low, high) & float_less(low, next_high));
}

VECTOR_INLINE vmask joins_next(const survey_axis *axis, int first)
{
    return int_equal(int_load(axis->end + first), int_load(axis->start + first + 1));
}

/* Each segment is compared with all that follow it, LANES of the first at a time. */
bool KERNEL(burin_take_survey)(survey *s, pair_list *suspects)
{
    if (!measure_boxes(s))
        return false;
    const survey_axis *x = &s->axes[0], *y = &s->axes[1];
    const int count = s->count;
    unsigned found = 0;
    for (int first = 0; first < count - 1; first += LANES) {
        vfloat left = float_load(x->low + first) - s->margin;
        vfloat right = float_load(x->high + first) + s->margin;
        vfloat top = float_load(y->low + first) - s->margin;
        vfloat bottom = float_load(y->high + first) + s->margin;
        vint own = lane_numbers() + first;
        vmask plain_joint = joins_next(x, first) & joins_next(y, first) &
                            (parted_from_next(x, first) | parted_from_next(y, first));
        vint last_passed = int_select(plain_joint, own + 1, own);
        vint other = int_splat(first + 1);
        for (int i = first + 1; i < count; i++, other += 1) {
            vmask touch = int_less(last_passed, other) & float_less(float_splat(x->low[i]), right) &
                          float_less(left, float_splat(x->high[i])) &
                          float_less(float_splat(y->low[i]), bottom) &
                          float_less(top, float_splat(y->high[i]));
            int_store_packed(suspects->pairs + found, touch, SEGMENT_PAIR(own, other));
            found += mask_count(touch);
            if (found > MOST_SUSPECTS)
                return false;
        }
    }
    suspects->count = (int)found;
    return true;
}

/* A curve winds as its chord does round any point outside its box. */
int KERNEL(burin_cast_ray)(const survey *s, ray *r)
{
    const survey_axis *along = &s->axes[r->axis], *across = &s->axes[1 - r->axis];
    vfloat level = float_splat(r->across);
    vint winding = int_splat(0);
    unsigned near_count = 0;
    for (int first = 0; first < s->count; first += LANES) {
        vmask lanes = mask_first(s->count - first);
        vmask ahead = float_less(float_splat(r->along + s->margin), float_load(along->low + first));
        vmask near =
            mask_and_not(lanes, ahead) &
            float_less(float_splat(r->along - s->margin), float_load(along->high + first)) &
            float_less(float_load(across->low + first), level + s->margin) &
            float_less(level - s->margin, float_load(across->high + first));
        int_store_packed(r->near + near_count, near, lane_numbers() + first);
        near_count += mask_count(near);

        ahead &= lanes;
        winding = int_select(ahead & float_less(level, float_load(across->end + first)),
                             winding + 1, winding);
        winding = int_select(ahead & float_less(level, float_load(across->start + first)),
                             winding - 1, winding);
    }
    r->near_count = (int)near_count;
    return int_last_lane(int_running_sum(winding));
}
