/* De Casteljau's algorithm. Inline, so that it unrolls where the degree is a constant. */
#ifndef BURIN_CURVE_CASTELJAU_H
#define BURIN_CURVE_CASTELJAU_H

#include "base/geometry.h"

static inline void casteljau_round(burin_point *points, int last, double t)
{
    for (int i = 0; i < last; i++)
        points[i] = point_lerp(points[i], points[i + 1], t);
}

/* Turns `points` into the control points of the curve's part after t. Each round of interpolation
 * leaves its last point in place, and those are one edge of de Casteljau's triangle. */
static inline void casteljau_keep_after(burin_point *points, int degree, double t)
{
    for (int last = degree; last > 0; last--)
        casteljau_round(points, last, t);
}

/* The same for the part before t, along the triangle's other edge. Both give the same point at t,
 * bit for bit. */
static inline void casteljau_keep_before(burin_point *points, int degree, double t)
{
    for (int first = 0; first < degree; first++)
        for (int i = degree; i > first; i--)
            points[i] = point_lerp(points[i - 1], points[i], t);
}

#endif
