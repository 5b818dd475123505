/* Bounds on a cubic in each lane, from its control points. */
#ifndef BURIN_OVERLAP_HULL_H
#define BURIN_OVERLAP_HULL_H

#include "overlap/survey.h"
#include "simd/point.h"

/* The segments that `which` numbers, as cubics. Raising a quadratic moves each control a third of
 * the way to its end, and a line's controls stay on it. */
VECTOR_INLINE vcurve gather_cubics(const float_segment *segments, vint which)
{
    int32_t offsets[LANES];
    int_store(offsets, which * (int32_t)sizeof *segments);
    vfloat x[4], y[4], tail[4];
    fours_load(segments->x, offsets, x);
    fours_load(segments->y, offsets, y);
    fours_load(segments->y + 1, offsets, tail);
    vfloat share = float_select(int_equal(float_bits(tail[3]), int_splat(3)), float_splat(0),
                                float_splat(1.0F / 3));
    vcurve curve;
    UNROLLED
    for (int i = 0; i < 4; i++)
        curve.p[i] = (vpoint){x[i], y[i]};
    curve.p[1] = vpoint_lerp(curve.p[1], curve.p[0], share);
    curve.p[2] = vpoint_lerp(curve.p[2], curve.p[3], share);
    return curve;
}

VECTOR_INLINE vpoint chord_of(const vcurve *curve)
{
    return vpoint_sub(curve->p[3], curve->p[0]);
}

typedef struct vrange {
    vfloat low, high;
} vrange;

VECTOR_INLINE vrange vrange_of(vfloat a, vfloat b, vfloat c, vfloat d)
{
    return (vrange){float_min(float_min(a, b), float_min(c, d)),
                    float_max(float_max(a, b), float_max(c, d))};
}

#endif
