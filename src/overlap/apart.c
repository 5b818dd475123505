/* Proving that no two segments meet, but at the joint of one with the next.
 *
 * Pairs whose boxes touch must have a line between their hulls. Where none is found, the more bent
 * of the two is halved and both halves are tried, LANES pairs at a time.
 *
 * Any pair whose first ends where its second starts may touch there. That cannot hide two contours
 * crossing at a vertex, because the two segments that arrive there are also a pair. */
#include "overlap/hull.h"

#define MOST_SUSPECTS 1024

/* Two curves this straight that are not apart probably meet. Halving quarters a bend, which starts
 * under 2^5, so a pair is halved 16 times at most, and each time leaves one batch on the stack. */
#define LEAST_BEND 0x1p-11F
#define STACK_SIZE ((16 + 3) * LANES)

/* Pairs of segments whose boxes touch, as later * MOST_PROVED + earlier: the order in which the
 * last of a contour joins its first. Each segment's pair with the next is left out. */
typedef struct suspects {
    uint32_t pairs[MOST_SUSPECTS + PROOF_ROOM];
    int count;
} suspects;

typedef struct pair_stack {
    _Alignas(64) float x[8][STACK_SIZE];
    float y[8][STACK_SIZE];
} pair_stack;

typedef struct pair {
    vcurve first, second;
} pair;

/* A cubic whose legs all lead along its chord has no loop. */
VECTOR_INLINE vmask may_loop(const vcurve *curve)
{
    vpoint chord = chord_of(curve);
    vfloat least = vpoint_dot(vpoint_sub(curve->p[1], curve->p[0]), chord);
    UNROLLED
    for (int i = 1; i < 3; i++)
        least = float_min(least, vpoint_dot(vpoint_sub(curve->p[i + 1], curve->p[i]), chord));
    return float_less(least, float_splat(0)) |
           float_less(vpoint_dot(chord, chord), float_splat(PROOF_MARGIN * PROOF_MARGIN));
}

/* False if there are too many, or a segment may meet itself. */
VECTOR_INLINE bool find_suspects(const cubic_set *set, suspects *found)
{
    _Alignas(64) float left[PROOF_ROOM], right[PROOF_ROOM], top[PROOF_ROOM], bottom[PROOF_ROOM];
    unsigned count = 0;
    for (int first = 0; first < set->count; first += LANES) {
        vcurve curve = load_cubics(set, first);
        vmask lanes = mask_first(set->count - first);
        if (mask_any(lanes & may_loop(&curve)))
            return false;
        range x = range_in_x(&curve), y = range_in_y(&curve);
        float_store(left + first, x.low - PROOF_MARGIN);
        float_store(right + first, x.high + PROOF_MARGIN);
        float_store(top + first, y.low - PROOF_MARGIN);
        float_store(bottom + first, y.high + PROOF_MARGIN);

        vint later = int_select(lanes, lane_numbers() + first, int_splat(0));
        int end = min_int(first + LANES, set->count) - 2;
        for (int earlier = 0; earlier < end; earlier++) {
            vmask touch = int_less(int_splat(earlier), later - 1) &
                          float_less(float_splat(left[earlier]), x.high) &
                          float_less(x.low, float_splat(right[earlier])) &
                          float_less(float_splat(top[earlier]), y.high) &
                          float_less(y.low, float_splat(bottom[earlier]));
            int_store_packed(found->pairs + count, touch, later * MOST_PROVED + earlier);
            count += mask_count(touch);
            if (count > MOST_SUSPECTS)
                return false;
        }
    }
    found->count = (int)count;
    return true;
}

VECTOR_INLINE vmask apart_along(const pair *p, vpoint axis)
{
    return ranges_are_apart(range_along(&p->first, axis), range_along(&p->second, axis),
                            margin_along(axis));
}

/* Whether the pair is joined, and lies on the two sides of the line that halves the angle between
 * its chords. A control point may be on that line, as it is when it lies on the joint. */
VECTOR_INLINE vmask apart_but_for_joint(const pair *p)
{
    const vpoint *a = p->first.p, *b = p->second.p;
    vpoint in = chord_of(&p->first), out = chord_of(&p->second);
    vpoint axis = vpoint_along(vpoint_scale(in, float_sqrt(vpoint_dot(out, out))), out,
                               float_sqrt(vpoint_dot(in, in)));
    vfloat of_controls = float_min(float_min(vpoint_dot(vpoint_sub(a[3], a[1]), axis),
                                             vpoint_dot(vpoint_sub(a[3], a[2]), axis)),
                                   float_min(vpoint_dot(vpoint_sub(b[1], b[0]), axis),
                                             vpoint_dot(vpoint_sub(b[2], b[0]), axis)));
    vmask joined = int_equal(float_bits(a[3].x), float_bits(b[0].x)) &
                   int_equal(float_bits(a[3].y), float_bits(b[0].y));
    vmask ends_clear =
        float_less(margin_along(axis), float_min(vpoint_dot(in, axis), vpoint_dot(out, axis)));
    return mask_and_not(joined & ends_clear, float_less(of_controls, float_splat(0)));
}

VECTOR_INLINE vmask doubtful_among(const pair *p, vmask lanes)
{
    const vpoint *a = p->first.p, *b = p->second.p;
    vpoint between_middles = vpoint_sub(vpoint_add(b[0], b[3]), vpoint_add(a[0], a[3]));
    vmask doubtful = mask_and_not(lanes, apart_but_for_joint(p) | apart_along(p, between_middles));
    if (!mask_any(doubtful))
        return doubtful;
    return mask_and_not(doubtful, apart_along(p, chord_normal(&p->first)) |
                                      apart_along(p, chord_normal(&p->second)));
}

/* The largest coordinate of the control polygon's second differences. */
VECTOR_INLINE vfloat bend_of(const vcurve *curve)
{
    vpoint middle = vpoint_sub(curve->p[2], curve->p[1]);
    vpoint first = vpoint_sub(middle, vpoint_sub(curve->p[1], curve->p[0]));
    vpoint last = vpoint_sub(middle, vpoint_sub(curve->p[3], curve->p[2]));
    return float_max(float_max(float_abs(first.x), float_abs(first.y)),
                     float_max(float_abs(last.x), float_abs(last.y)));
}

VECTOR_INLINE int push(pair_stack *stack, int top, vmask mask, const vcurve *first,
                       const vcurve *second)
{
    UNROLLED
    for (int i = 0; i < 8; i++) {
        vpoint p = i < 4 ? first->p[i] : second->p[i - 4];
        float_store_packed(stack->x[i] + top, mask, p.x);
        float_store_packed(stack->y[i] + top, mask, p.y);
    }
    return top + (int)mask_count(mask);
}

VECTOR_INLINE void put_suspect(pair_stack *stack, int at, const cubic_set *set, uint32_t suspect)
{
    UNROLLED
    for (int i = 0; i < 8; i++) {
        uint32_t which = i < 4 ? suspect / MOST_PROVED : suspect % MOST_PROVED;
        stack->x[i][at] = set->x[i % 4][which];
        stack->y[i][at] = set->y[i % 4][which];
    }
}

VECTOR_INLINE pair peek(const pair_stack *stack, int at)
{
    pair p;
    UNROLLED
    for (int i = 0; i < 4; i++) {
        p.first.p[i] = (vpoint){float_load(stack->x[i] + at), float_load(stack->y[i] + at)};
        p.second.p[i] =
            (vpoint){float_load(stack->x[4 + i] + at), float_load(stack->y[4 + i] + at)};
    }
    return p;
}

/* Pushes two pairs for each, in the orders that keep a joint at either end a joint. False if a
 * pair is too straight for that to help. */
VECTOR_INLINE bool halve(pair_stack *stack, int *top, vmask mask, const pair *p)
{
    vfloat first_bend = bend_of(&p->first), second_bend = bend_of(&p->second);
    if (mask_any(mask & float_less(float_max(first_bend, second_bend), float_splat(LEAST_BEND))))
        return false;
    vmask halve_second = float_less(first_bend, second_bend);
    vcurve bent, other, front, back;
    UNROLLED
    for (int i = 0; i < 4; i++) {
        bent.p[i] = vpoint_select(halve_second, p->second.p[i], p->first.p[i]);
        other.p[i] = vpoint_select(halve_second, p->first.p[i], p->second.p[i]);
    }
    vcurve_halve(bent, 3, &front, &back);
    *top = push(stack, push(stack, *top, mask, &back, &other), mask, &other, &front);
    return true;
}

bool KERNEL(burin_segments_are_apart)(const cubic_set *set)
{
    suspects waiting;
    if (!find_suspects(set, &waiting))
        return false;
    pair_stack stack;
    int top = 0;
    for (int next = 0; next < set->count - 1 || waiting.count > 0 || top > 0;) {
        pair p;
        vmask lanes;
        if (next < set->count - 1 && top < LANES) {
            p = (pair){load_cubics(set, next), load_cubics(set, next + 1)};
            lanes = mask_first(set->count - 1 - next);
            next += LANES;
        } else {
            for (; top < LANES && waiting.count > 0; top++)
                put_suspect(&stack, top, set, waiting.pairs[--waiting.count]);
            lanes = mask_first(top);
            top = max_int(top - LANES, 0);
            p = peek(&stack, top);
        }
        vmask doubtful = doubtful_among(&p, lanes);
        if (mask_any(doubtful) && !halve(&stack, &top, doubtful, &p))
            return false;
    }
    return true;
}
