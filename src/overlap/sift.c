/* Proving that pairs of segments do not meet, but at the joint of one with the next.
 *
 * Two segments are apart if there is a line between their hulls. Where none is found, the more bent
 * of the two is halved and both halves are tried, LANES pairs at a time.
 *
 * Any pair of which one ends where the other starts may touch there. That cannot hide two contours
 * crossing at a vertex, because the two segments that arrive there are also a pair. */
#include "overlap/hull.h"

/* Each halving leaves one batch on the stack at most. */
#define MOST_HALVINGS 7
#define SIFT_STACK_SIZE ((MOST_HALVINGS + 3) * LANES)
#define ONE_HALVING SEGMENT_PAIR(MOST_LOCAL_SEGMENTS, 0)

/* Parts of two segments. */
typedef struct part_pair {
    vcurve first, second;
    vint origin; /* the segments' pair, plus ONE_HALVING for each so far */
} part_pair;

typedef struct pair_stack {
    _Alignas(64) float x[8][SIFT_STACK_SIZE];
    float y[8][SIFT_STACK_SIZE];
    int32_t origins[SIFT_STACK_SIZE];
} pair_stack;

VECTOR_INLINE vmask same_point(vpoint a, vpoint b)
{
    return int_equal(float_bits(a.x), float_bits(b.x)) &
           int_equal(float_bits(a.y), float_bits(b.y));
}

/* For a pair whose first ends where its second starts: whether they lie on the two sides of the
 * line that halves the angle between their chords. A control may be on that line, as it is when it
 * lies on the joint. */
VECTOR_INLINE vmask apart_but_for_joint(const part_pair *p, float margin)
{
    const vpoint *a = p->first.p, *b = p->second.p;
    vpoint in = chord_of(&p->first), out = chord_of(&p->second);
    vpoint axis = vpoint_along(vpoint_scale(in, float_sqrt(vpoint_dot(out, out))), out,
                               float_sqrt(vpoint_dot(in, in)));
    vfloat of_controls = float_min(float_min(vpoint_dot(vpoint_sub(a[3], a[1]), axis),
                                             vpoint_dot(vpoint_sub(a[3], a[2]), axis)),
                                   float_min(vpoint_dot(vpoint_sub(b[1], b[0]), axis),
                                             vpoint_dot(vpoint_sub(b[2], b[0]), axis)));
    vmask ends_clear = float_less(margin_along(axis, margin),
                                  float_min(vpoint_dot(in, axis), vpoint_dot(out, axis)));
    return mask_and_not(ends_clear, float_less(of_controls, float_splat(0)));
}

/* What one curve's chord tells of the two. Distances from it are times its length. */
typedef struct chord_view {
    vmask apart;     /* the other's hull is clear of the strip that holds this one's */
    vmask straddled; /* the other's ends are not both on one side */
    vfloat bend;     /* the strip's width */
} chord_view;

VECTOR_INLINE chord_view view_from_chord(const vcurve *own, const vcurve *other, float margin)
{
    vpoint chord = chord_of(own);
    vfloat base = vpoint_cross(chord, own->p[0]), sides[4];
    vfloat first = vpoint_cross(chord, own->p[1]), last = vpoint_cross(chord, own->p[2]);
    vrange strip = {float_min(base, float_min(first, last)),
                    float_max(base, float_max(first, last))};
    UNROLLED
    for (int i = 0; i < 4; i++)
        sides[i] = vpoint_cross(chord, other->p[i]);
    vrange hull = vrange_of(sides[0], sides[1], sides[2], sides[3]);
    vfloat slack = margin_along(chord, margin);
    return (chord_view){
        float_less(slack, float_max(hull.low - strip.high, strip.low - hull.high)),
        float_less(float_min(sides[0], sides[3]), base + slack) &
            float_less(base - slack, float_max(sides[0], sides[3])),
        strip.high - strip.low,
    };
}

VECTOR_INLINE vrange shadow_on(const vcurve *c, vpoint axis)
{
    return vrange_of(vpoint_dot(c->p[0], axis), vpoint_dot(c->p[1], axis),
                     vpoint_dot(c->p[2], axis), vpoint_dot(c->p[3], axis));
}

/* This parts pieces that lie end to end, which no strip does. */
VECTOR_INLINE vmask apart_between_middles(const part_pair *p, float margin)
{
    const vpoint *a = p->first.p, *b = p->second.p;
    vpoint axis = vpoint_sub(vpoint_add(b[0], b[3]), vpoint_add(a[0], a[3]));
    return float_less(margin_along(axis, margin),
                      shadow_on(&p->second, axis).low - shadow_on(&p->first, axis).high);
}

VECTOR_INLINE part_pair exchanged_where(vmask mask, const part_pair *p)
{
    part_pair exchanged = {.origin = p->origin};
    UNROLLED
    for (int i = 0; i < 4; i++) {
        exchanged.first.p[i] = vpoint_select(mask, p->second.p[i], p->first.p[i]);
        exchanged.second.p[i] = vpoint_select(mask, p->first.p[i], p->second.p[i]);
    }
    return exchanged;
}

VECTOR_INLINE int push_pairs(pair_stack *stack, int top, vmask mask, const vcurve *first,
                             const vcurve *second, vint origin)
{
    UNROLLED
    for (int i = 0; i < 8; i++) {
        vpoint p = i < 4 ? first->p[i] : second->p[i - 4];
        float_store_packed(stack->x[i] + top, mask, p.x);
        float_store_packed(stack->y[i] + top, mask, p.y);
    }
    int_store_packed(stack->origins + top, mask, origin);
    return top + (int)mask_count(mask);
}

VECTOR_INLINE part_pair peek_pairs(const pair_stack *stack, int at)
{
    part_pair p = {.origin = int_load(stack->origins + at)};
    UNROLLED
    for (int i = 0; i < 4; i++) {
        p.first.p[i] = (vpoint){float_load(stack->x[i] + at), float_load(stack->y[i] + at)};
        p.second.p[i] =
            (vpoint){float_load(stack->x[4 + i] + at), float_load(stack->y[4 + i] + at)};
    }
    return p;
}

/* The lower index comes first in a suspect, but a contour's last segment leads into its first. */
VECTOR_INLINE part_pair gather_pairs(const survey *s, vint pairs)
{
    vint lower = (vint)((vuint)pairs / MOST_LOCAL_SEGMENTS);
    vint higher = pairs - SEGMENT_PAIR(lower, 0);
    vmask successive = int_equal(lower + 1, higher);
    return (part_pair){gather_cubics(s, int_select(successive, lower, higher)),
                       gather_cubics(s, int_select(successive, higher, lower)), pairs};
}

/* Halves the first of each pair, and pushes the two in the orders that keep a joint at either end a
 * joint. */
VECTOR_INLINE int push_halves(pair_stack *stack, int top, vmask mask, const part_pair *p)
{
    vcurve front, back;
    vcurve_halve(p->first, 3, &front, &back);
    top = push_pairs(stack, top, mask, &back, &p->second, p->origin + ONE_HALVING);
    return push_pairs(stack, top, mask, &p->second, &front, p->origin + ONE_HALVING);
}

typedef struct meeting_pairs {
    int32_t pairs[MOST_MEETING_PAIRS];
    int count;
} meeting_pairs;

/* Several parts of one pair may meet. False if the list is full. */
VECTOR_INLINE bool note_meetings(meeting_pairs *met, vmask mask, vint origins)
{
    int32_t pairs[LANES];
    int_store_packed(pairs, mask, origins & (ONE_HALVING - 1));
    for (unsigned i = 0; i < mask_count(mask); i++) {
        bool known = false;
        for (int k = 0; k < met->count; k++)
            known |= met->pairs[k] == pairs[i];
        if (!known && met->count == MOST_MEETING_PAIRS)
            return false;
        if (!known)
            met->pairs[met->count++] = pairs[i];
    }
    return true;
}

bool KERNEL(burin_sift_pairs)(const survey *s, pair_list *suspects)
{
    pair_stack stack;
    meeting_pairs met;
    met.count = 0;
    for (int next = 0, top = 0; next < suspects->count || top > 0;) {
        part_pair p;
        vmask lanes;
        if (next < suspects->count && top < LANES) {
            lanes = mask_first(suspects->count - next);
            p = gather_pairs(s, int_select(lanes, int_load(suspects->pairs + next), int_splat(0)));
            next += LANES;
        } else {
            lanes = mask_first(top);
            top = max_int(top - LANES, 0);
            p = peek_pairs(&stack, top);
        }
        vmask joined = same_point(p.first.p[3], p.second.p[0]);
        chord_view first = view_from_chord(&p.first, &p.second, s->margin);
        chord_view second = view_from_chord(&p.second, &p.first, s->margin);
        vmask doubtful =
            mask_and_not(lanes, first.apart | second.apart | apart_between_middles(&p, s->margin) |
                                    (joined & apart_but_for_joint(&p, s->margin)));
        if (!mask_any(doubtful))
            continue;
        /* Halving would not part curves whose chords cross. */
        joined |= same_point(p.first.p[0], p.second.p[3]);
        vmask meeting = doubtful & (mask_and_not(first.straddled & second.straddled, joined) |
                                    int_less(int_splat(MOST_HALVINGS * ONE_HALVING), p.origin));
        if (mask_any(meeting) && !note_meetings(&met, meeting, p.origin))
            return false;
        p = exchanged_where(float_less(first.bend, second.bend), &p);
        top = push_halves(&stack, top, mask_and_not(doubtful, meeting), &p);
    }
    suspects->count = met.count;
    memcpy(suspects->pairs, met.pairs, (size_t)met.count * sizeof *met.pairs);
    return true;
}
