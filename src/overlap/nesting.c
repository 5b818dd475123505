/* Proving that contours which do not meet leave only two winding numbers: 0, and either 1 or −1.
 * Just outside a contour the number is what the others wind round it, and just inside it is that
 * plus the contour's own direction. */
#include "overlap/hull.h"

#define UNKNOWN INT32_MAX

/* What is kept of each segment. Its curve lies in a box, and in a strip along its chord. */
typedef struct survey {
    _Alignas(64) float area[PROOF_ROOM];
    float left[PROOF_ROOM], right[PROOF_ROOM], top[PROOF_ROOM], bottom[PROOF_ROOM];
    float strip_low[PROOF_ROOM], strip_high[PROOF_ROOM];
} survey;

/* Twice the segment's term in ∮ x dy: the trapezium beside its chord, and the lens between chord
 * and curve, which for P₀ = 0 is 3/20 (P₁ × P₂ + P₁ × P₃ + 2 P₂ × P₃). */
VECTOR_INLINE vfloat twice_area(const vcurve *curve)
{
    vpoint p1 = vpoint_sub(curve->p[1], curve->p[0]);
    vpoint p2 = vpoint_sub(curve->p[2], curve->p[0]);
    vpoint p3 = chord_of(curve);
    return (curve->p[0].x + curve->p[3].x) * p3.y +
           0.3F * (vpoint_cross(p1, vpoint_add(p2, p3)) + 2 * vpoint_cross(p2, p3));
}

VECTOR_INLINE void store_range(float *low, float *high, range r, vfloat margin)
{
    float_store(low, r.low - margin);
    float_store(high, r.high + margin);
}

VECTOR_INLINE void take_survey(const cubic_set *set, survey *s)
{
    for (int i = 0; i < set->count; i += LANES) {
        vcurve curve = load_cubics(set, i);
        vpoint normal = chord_normal(&curve);
        float_store(s->area + i, twice_area(&curve));
        store_range(s->left + i, s->right + i, range_in_x(&curve), float_splat(PROOF_MARGIN));
        store_range(s->top + i, s->bottom + i, range_in_y(&curve), float_splat(PROOF_MARGIN));
        store_range(s->strip_low + i, s->strip_high + i, range_along(&curve, normal),
                    margin_along(normal));
    }
}

VECTOR_INLINE vmask within(vfloat value, const float *low, const float *high)
{
    return float_less(float_load(low), value) & float_less(value, float_load(high));
}

/* How the other contours wind round the start of segment `probe`, counted where their chords cross
 * the ray to its right. Chords wind as their curves do round any point outside the hulls. */
VECTOR_INLINE int winding_at(const cubic_set *set, const survey *s, const contour *own, int probe)
{
    vpoint point = {float_splat(set->x[0][probe]), float_splat(set->y[0][probe])};
    vint winding = int_splat(0);
    vmask in_hull = mask_first(0);
    for (int i = 0; i < set->count; i += LANES) {
        vuint in_own = (vuint)(lane_numbers() + (i - (int)own->first));
        vmask others = mask_and_not(mask_first(set->count - i),
                                    uint_less(in_own, (vuint)int_splat((int)own->count)));
        vcurve curve = load_cubics(set, i);
        vfloat across = vpoint_dot(point, chord_normal(&curve));
        in_hull |= others & within(point.x, s->left + i, s->right + i) &
                   within(point.y, s->top + i, s->bottom + i) &
                   within(across, s->strip_low + i, s->strip_high + i);

        vmask starts_below = float_less(point.y, curve.p[0].y);
        vmask ends_below = float_less(point.y, curve.p[3].y);
        vfloat side = vpoint_cross(chord_of(&curve), vpoint_sub(point, curve.p[0]));
        vmask down = mask_and_not(ends_below, starts_below) & float_less(float_splat(0), side);
        vmask up = mask_and_not(starts_below, ends_below) & float_less(side, float_splat(0));
        winding = int_select(others & down, winding + 1, winding);
        winding = int_select(others & up, winding - 1, winding);
    }
    return mask_any(in_hull) ? UNKNOWN : int_last_lane(int_running_sum(winding));
}

bool KERNEL(burin_contours_nest)(const cubic_set *set, const contour_array *contours)
{
    survey s;
    take_survey(set, &s);
    int filled = 0; /* the winding number that is not 0, once it is known */
    for (size_t k = 0; k < contours->count; k++) {
        const contour *c = &contours->items[k];
        int first = (int)c->first, end = first + (int)c->count;
        if (first == end)
            continue;
        int outside = UNKNOWN;
        for (int probe = first; probe < end && outside == UNKNOWN; probe++)
            outside = winding_at(set, &s, c, probe);
        if (outside == UNKNOWN)
            return false;
        /* Rounding can mistake the direction only of a sliver too thin to show. */
        float area = 0;
        for (int i = first; i < end; i++)
            area += s.area[i];
        int inside = outside + (area > 0 ? 1 : -1);
        if (inside * outside != 0 || (inside + outside) * filled < 0)
            return false;
        filled = inside + outside;
    }
    return true;
}
