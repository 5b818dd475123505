/* The segments' boxes, and what they alone can tell.
 *
 * A box is rounded outward to a grid of 2^15 steps a side, so that a corner's x and y fit the
 * halves of one number. With the top bit of each half set beforehand, one subtraction compares two
 * corners in both: a top bit stays set where the first is not less than the second. */
#include "overlap/hull.h"

#define TOP_BITS 0x80008000U
#define BEYOND_THE_GRID 0x7FFF7FFF

/* A step is 32 margins, and the outline keeps a few steps from the grid's sides. */
VECTOR_INLINE vuint on_grid(const survey *s, vfloat x, vfloat y, float outward)
{
    float scale = 16380 / s->magnitude, middle = 16384 + outward;
    return (vuint)(float_truncate(y * scale + middle) << 16 | float_truncate(x * scale + middle));
}

VECTOR_INLINE vuint low_corner(const survey *s, vfloat x, vfloat y)
{
    return on_grid(s, x, y, 0);
}

VECTOR_INLINE vuint high_corner(const survey *s, vfloat x, vfloat y)
{
    return on_grid(s, x, y, 1) | TOP_BITS;
}

/* A curve that only ever advances along its chord has no loop. If its legs advance by a, b and c,
 * its speed that way is 3 (a (1 − t)² + 2 b t (1 − t) + c t²), which is never negative if a and c
 * are not, and b is not or b² < a c. A quadratic meets itself only if it is straight. */
VECTOR_INLINE vmask may_loop(const survey *s, const vcurve *curve)
{
    vpoint chord = chord_of(curve), first = vpoint_sub(curve->p[1], curve->p[0]);
    vfloat a = vpoint_dot(first, chord), zero = float_splat(0);
    vfloat b = vpoint_dot(vpoint_sub(curve->p[2], curve->p[1]), chord);
    vfloat c = vpoint_dot(vpoint_sub(curve->p[3], curve->p[2]), chord);
    vmask doubtful = float_less(float_min(b, float_min(a, c)), zero) |
                     float_less(a + b + c, float_splat(0x1p-100F));
    if (!mask_any(doubtful))
        return doubtful;
    if (s->has_quadratics)
        return mask_and_not(doubtful, float_less(margin_along(chord, s->margin),
                                                 float_abs(vpoint_cross(first, chord))));
    return mask_and_not(doubtful, float_less(zero, a) & float_less(b * b, a * c));
}

/* The boxes before they were rounded, by axis. */
typedef struct exact_boxes {
    _Alignas(64) float low[2][SURVEY_ROOM];
    float high[2][SURVEY_ROOM];
} exact_boxes;

VECTOR_INLINE vrange note_along(survey *s, exact_boxes *exact, int axis, int first, vmask lanes,
                                const vfloat p[4])
{
    vrange hull = vrange_of(p[0], p[1], p[2], p[3]);
    float_store(s->starts[axis] + first, p[0]);
    float_store(s->ends[axis] + first, float_select(lanes, p[3], p[0]));
    float_store(exact->low[axis] + first, hull.low);
    float_store(exact->high[axis] + first, hull.high);
    return hull;
}

/* The lanes past the last segment get ones that touch nothing and cross no ray. */
VECTOR_INLINE bool measure_boxes(survey *s, exact_boxes *exact)
{
    vmask loops = mask_first(0);
    for (int first = 0; first < s->count; first += LANES) {
        vmask lanes = mask_first(s->count - first);
        vcurve c = gather_cubics(s, int_min(lane_numbers() + first, int_splat(s->count - 1)));
        loops |= may_loop(s, &c);
        const vfloat xs[4] = {c.p[0].x, c.p[1].x, c.p[2].x, c.p[3].x};
        const vfloat ys[4] = {c.p[0].y, c.p[1].y, c.p[2].y, c.p[3].y};
        vrange x = note_along(s, exact, 0, first, lanes, xs);
        vrange y = note_along(s, exact, 1, first, lanes, ys);
        int_store(s->lows + first,
                  int_select(lanes, (vint)low_corner(s, x.low, y.low), int_splat(BEYOND_THE_GRID)));
        int_store(s->highs + first, (vint)high_corner(s, x.high, y.high));
    }
    /* A round of comparisons, and the test of joints, read on from there. */
    int end = round_up_int(s->count, LANES);
    UNROLLED
    for (int i = 0; i < BOXES_A_ROUND; i += LANES) {
        int_store(s->lows + end + i, int_splat(BEYOND_THE_GRID));
        int_store(s->highs + end + i, (vint)(TOP_BITS | (vuint)int_splat(0)));
    }
    for (int axis = 0; axis < 2; axis++)
        s->starts[axis][end] = exact->low[axis][end] = exact->high[axis][end] = 0;
    return !mask_any(loops);
}

/* Whether each segment and the next lie on the two sides of a line across the axis, and not both
 * along it. A curve touches the side of its box only at its ends, so a joined pair that does meets
 * only at its ends. */
VECTOR_INLINE vmask parted_from_next(const exact_boxes *exact, int axis, int first)
{
    const float *lows = exact->low[axis] + first, *highs = exact->high[axis] + first;
    vfloat low = float_load(lows), next_low = float_load(lows + 1);
    vfloat high = float_load(highs), next_high = float_load(highs + 1);
    return mask_and_not(float_less(float_min(low, next_low), float_max(high, next_high)),
                        float_less(next_low, high) & float_less(low, next_high));
}

VECTOR_INLINE vmask joins_next(const survey *s, int axis, int first)
{
    return int_equal(int_load(s->ends[axis] + first), int_load(s->starts[axis] + first + 1));
}

/* Bit i of each lane tells whether that lane's box touches box `others` + i. The top bits of each
 * comparison are shifted down as the next come in, x's and y's side by side. */
VECTOR_INLINE vint touching_bits(const survey *s, int first, int others)
{
    vuint low = (vuint)int_load(s->lows + first), high = (vuint)int_load(s->highs + first);
    vuint bits = (vuint)int_splat(0);
    UNROLLED
    for (int i = others; i < others + BOXES_A_ROUND; i++)
        bits = bits >> 1 | ((high - s->lows[i]) & (s->highs[i] - low) & TOP_BITS);
    return (vint)(bits & bits >> 16);
}

/* What a round found for one segment: the pair of its first comparison, and its bits. */
typedef struct touching_rounds {
    int32_t pairs[MOST_SUSPECTS + MAX_LANES], bits[MOST_SUSPECTS + MAX_LANES];
    unsigned count;
} touching_rounds;

/* Compares each box with all that follow it. */
VECTOR_INLINE bool compare_boxes(const survey *s, const exact_boxes *exact, touching_rounds *rounds)
{
    static const int32_t own_bits[16] = {0x1,    0x2,    0x4,    0x8,   0x10,  0x20,
                                         0x40,   0x80,   0x100,  0x200, 0x400, 0x800,
                                         0x1000, 0x2000, 0x4000, 0x8000};
    unsigned found = 0;
    for (int first = 0; first < s->count - 1; first += LANES) {
        vmask plain_joint = joins_next(s, 0, first) & joins_next(s, 1, first) &
                            (parted_from_next(exact, 0, first) | parted_from_next(exact, 1, first));
        /* The first round starts just after lane 0's segment, so bit i is lane i's next. */
        vint next = int_load(own_bits), wanted = -int_select(plain_joint, next + next, next);
        for (int others = first + 1; others < s->count; others += BOXES_A_ROUND) {
            vint bits = touching_bits(s, first, others) & wanted;
            vmask any = int_less(int_splat(0), bits);
            int_store_packed(rounds->pairs + found, any,
                             SEGMENT_PAIR(lane_numbers() + first, others));
            int_store_packed(rounds->bits + found, any, bits);
            found += mask_count(any);
            if (found > MOST_SUSPECTS)
                return false;
            wanted = int_splat(-1);
        }
    }
    rounds->count = found;
    return true;
}

bool KERNEL(burin_take_survey)(survey *s, pair_list *suspects)
{
    exact_boxes exact;
    touching_rounds rounds;
    if (!measure_boxes(s, &exact) || !compare_boxes(s, &exact, &rounds))
        return false;
    int found = 0;
    for (unsigned i = 0; i < rounds.count && found <= MOST_SUSPECTS; i++)
        for (uint32_t bits = (uint32_t)rounds.bits[i]; bits; bits &= bits - 1)
            suspects->pairs[found++] = rounds.pairs[i] + lowest_bit(bits);
    suspects->count = found;
    return found <= MOST_SUSPECTS;
}

/* A curve winds as its chord does round any point outside its box. */
int KERNEL(burin_cast_ray)(const survey *s, ray *r)
{
    vfloat x = float_splat(r->from[0]), y = float_splat(r->from[1]);
    vuint low = low_corner(s, x, y), high = high_corner(s, x, y);
    const float *starts = s->starts[!r->axis], *ends = s->ends[!r->axis];
    vfloat level = float_splat(r->from[!r->axis]);
    uint32_t along = TOP_BITS & 0xFFFFU << 16 * r->axis;
    vint winding = int_splat(0), from_own = lane_numbers() - r->segment;
    r->near_count = 0;
    for (int first = 0; first < s->count; first += LANES, from_own += LANES) {
        vuint reached = high - (vuint)int_load(s->lows + first);
        vuint within = reached & ((vuint)int_load(s->highs + first) - low);
        vmask near = mask_and_not(int_equal((vint)(~within & TOP_BITS), int_splat(0)),
                                  int_equal(from_own, int_splat(0)));
        for (unsigned bits = mask_bits(near); bits; bits &= bits - 1)
            r->near[r->near_count++ % MOST_NEAR_A_RAY] = first + lowest_bit(bits);

        vint crossing =
            int_select(float_less(level, float_load(ends + first)), int_splat(1), int_splat(0)) -
            int_select(float_less(level, float_load(starts + first)), int_splat(1), int_splat(0));
        vmask ahead = int_equal((vint)(reached & along), int_splat(0));
        winding += int_select(ahead, crossing, int_splat(0));
    }
    return int_last_lane(int_running_sum(winding));
}
