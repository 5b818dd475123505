/* Bounds on a cubic in each lane, from its control points. */
#ifndef BURIN_OVERLAP_HULL_H
#define BURIN_OVERLAP_HULL_H

#include "overlap/proof.h"
#include "simd/point.h"

VECTOR_INLINE vcurve load_cubics(const cubic_set *set, int first)
{
    vcurve curve;
    UNROLLED
    for (int i = 0; i < 4; i++)
        curve.p[i] = (vpoint){float_load(set->x[i] + first), float_load(set->y[i] + first)};
    return curve;
}

VECTOR_INLINE vpoint chord_of(const vcurve *curve)
{
    return vpoint_sub(curve->p[3], curve->p[0]);
}

typedef struct range {
    vfloat low, high;
} range;

VECTOR_INLINE range range_of(vfloat a, vfloat b, vfloat c, vfloat d)
{
    return (range){float_min(float_min(a, b), float_min(c, d)),
                   float_max(float_max(a, b), float_max(c, d))};
}

VECTOR_INLINE range range_in_x(const vcurve *c)
{
    return range_of(c->p[0].x, c->p[1].x, c->p[2].x, c->p[3].x);
}

VECTOR_INLINE range range_in_y(const vcurve *c)
{
    return range_of(c->p[0].y, c->p[1].y, c->p[2].y, c->p[3].y);
}

/* The hull's shadow on an axis, times the axis's length. */
VECTOR_INLINE range range_along(const vcurve *c, vpoint axis)
{
    return range_of(vpoint_dot(c->p[0], axis), vpoint_dot(c->p[1], axis), vpoint_dot(c->p[2], axis),
                    vpoint_dot(c->p[3], axis));
}

VECTOR_INLINE vfloat margin_along(vpoint axis)
{
    return (float_abs(axis.x) + float_abs(axis.y)) * PROOF_MARGIN;
}

VECTOR_INLINE vmask ranges_are_apart(range a, range b, vfloat margin)
{
    return float_less(margin, float_max(b.low - a.high, a.low - b.high));
}

VECTOR_INLINE vpoint chord_normal(const vcurve *curve)
{
    vpoint chord = chord_of(curve);
    return (vpoint){-chord.y, chord.x};
}

#endif
