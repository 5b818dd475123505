/* Control polygons of any degree. */
#ifndef BURIN_CURVE_POLYGON_H
#define BURIN_CURVE_POLYGON_H

#include <burin/curve.h>

#include "curve/casteljau.h"

enum {
    MAX_POINTS = BURIN_MAX_DEGREE + 1
};

static inline burin_status degree_check(int degree)
{
    if (degree < 0)
        return BURIN_ERROR_ARGUMENT;
    return degree > BURIN_MAX_DEGREE ? BURIN_ERROR_LIMIT_DEGREE : BURIN_OK;
}

static inline void polygon_copy(const burin_point *points, int degree, burin_point *copy)
{
    for (int i = 0; i <= degree; i++)
        copy[i] = points[i];
}

static inline double polygon_length(const burin_point *points, int degree)
{
    double length = 0;
    for (int i = 0; i < degree; i++)
        length += point_length(point_sub(points[i + 1], points[i]));
    return length;
}

/* The curve's derivative at t, for a degree within the limit. */
static inline burin_point polygon_velocity(const burin_point *points, int degree, double t)
{
    burin_point derivative[MAX_POINTS];
    burin_point value;
    burin_curve_derivative(points, degree, derivative);
    burin_curve_point(derivative, max_int(degree - 1, 0), t, &value);
    return value;
}

/* C(n, k + 1) from C(n, k). Exact, since the product is a whole number that k + 1 divides. */
static inline double binomial_next(double binomial, int n, int k)
{
    return binomial * (n - k) / (k + 1);
}

#endif
