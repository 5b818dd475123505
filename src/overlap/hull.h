/* Bounds on a cubic in each lane, from its control points. */
#ifndef BURIN_OVERLAP_HULL_H
#define BURIN_OVERLAP_HULL_H

#include "curve/gather.h"
#include "overlap/survey.h"

/* The segments that `which` numbers, as cubics. Raising a quadratic moves each control a third of
 * the way to its end, and a line's controls stay on it. */
VECTOR_INLINE vcurve gather_cubics(const survey *s, vint which)
{
    int32_t offsets[LANES];
    int_store(offsets, which * (int32_t)sizeof *s->segments);
    vcurve curve = segments_gather(s->segments, offsets);
    if (s->has_quadratics) {
        curve.p[1] = vpoint_lerp(curve.p[1], curve.p[0], float_splat(1.0F / 3));
        curve.p[2] = vpoint_lerp(curve.p[2], curve.p[3], float_splat(1.0F / 3));
    }
    return curve;
}

VECTOR_INLINE vpoint chord_of(const vcurve *curve)
{
    return vpoint_sub(curve->p[3], curve->p[0]);
}

/* For distances that are times the length of `axis`. */
VECTOR_INLINE vfloat margin_along(vpoint axis, float margin)
{
    return (float_abs(axis.x) + float_abs(axis.y)) * margin;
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
