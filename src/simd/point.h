/* A point in each lane. */
#ifndef BURIN_SIMD_POINT_H
#define BURIN_SIMD_POINT_H

#include "simd/vector.h"

typedef struct vpoint {
    vfloat x, y;
} vpoint;

VECTOR_INLINE vpoint vpoint_add(vpoint a, vpoint b)
{
    return (vpoint){a.x + b.x, a.y + b.y};
}

VECTOR_INLINE vpoint vpoint_sub(vpoint a, vpoint b)
{
    return (vpoint){a.x - b.x, a.y - b.y};
}

VECTOR_INLINE vpoint vpoint_scale(vpoint a, vfloat factor)
{
    return (vpoint){a.x * factor, a.y * factor};
}

/* a + b * factor */
VECTOR_INLINE vpoint vpoint_along(vpoint a, vpoint b, vfloat factor)
{
    return vpoint_add(a, vpoint_scale(b, factor));
}

VECTOR_INLINE vpoint vpoint_lerp(vpoint a, vpoint b, vfloat t)
{
    return vpoint_along(a, vpoint_sub(b, a), t);
}

VECTOR_INLINE vpoint vpoint_midway(vpoint a, vpoint b)
{
    return vpoint_scale(vpoint_add(a, b), float_splat(0.5F));
}

VECTOR_INLINE vpoint vpoint_select(vmask mask, vpoint if_set, vpoint if_clear)
{
    return (vpoint){float_select(mask, if_set.x, if_clear.x),
                    float_select(mask, if_set.y, if_clear.y)};
}

VECTOR_INLINE vfloat vpoint_dot(vpoint a, vpoint b)
{
    return a.x * b.x + a.y * b.y;
}

VECTOR_INLINE vfloat vpoint_cross(vpoint a, vpoint b)
{
    return a.x * b.y - a.y * b.x;
}

/* The control points of a curve in each lane. Functions take the degree beside it, as a constant,
 * so that their loops unroll. */
typedef struct vcurve {
    vpoint p[4];
} vcurve;

/* De Casteljau's algorithm at t = 1/2: the halves are the two outer edges of its triangle. */
VECTOR_INLINE void vcurve_halve(vcurve curve, int degree, vcurve *first, vcurve *second)
{
    UNROLLED
    for (int round = 0; round <= degree; round++) {
        first->p[round] = curve.p[0];
        second->p[degree - round] = curve.p[degree - round];
        UNROLLED
        for (int i = 0; i < degree - round; i++)
            curve.p[i] = vpoint_midway(curve.p[i], curve.p[i + 1]);
    }
}

#endif
