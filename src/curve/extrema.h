/* Where a curve of degree 3 or less turns back in x or y. Inline, for the overlap sweep. */
#ifndef BURIN_CURVE_EXTREMA_H
#define BURIN_CURVE_EXTREMA_H

#include "base/geometry.h"

/* Appends numerator / denominator to `t` if it lies strictly between 0 and 1. */
static inline int extrema_add_ratio(double *t, int count, double numerator, double denominator)
{
    t[count] = numerator / denominator;
    return count + (t[count] > 0 && t[count] < 1);
}

/* The parameters strictly between 0 and 1 at which one coordinate turns back, in order. `a`, `b`
 * and `c` are the differences of that coordinate between successive control points; those beyond
 * the degree are ignored. Returns how many. */
static inline int extrema_of_legs(double a, double b, double c, int degree, double t[2])
{
    if (degree < 2)
        return 0;
    if (degree == 2)
        return a * b < 0 ? extrema_add_ratio(t, 0, a, a - b) : 0;
    if ((a >= 0 && b >= 0 && c >= 0) || (a <= 0 && b <= 0 && c <= 0))
        return 0;

    /* The derivative is 3 ((a - 2b + c) t² - 2 (a - b) t + a). With q = (a - b) ± √(b² - ac), the
     * sign chosen so that nothing cancels, its roots are a / q and q / (a - 2b + c). */
    double discriminant = b * b - a * c;
    if (!(discriminant > 0))
        return 0;
    double q = (a - b) + copysign(sqrt(discriminant), a - b);
    int count = extrema_add_ratio(t, 0, a, q);
    return extrema_add_ratio(t, count, q, (a - b) + (c - b));
}

static inline int extrema_in_x(const burin_point *p, int degree, double t[2])
{
    if (degree < 2)
        return 0;
    return extrema_of_legs(p[1].x - p[0].x, p[2].x - p[1].x, p[degree].x - p[2].x, degree, t);
}

static inline int extrema_in_y(const burin_point *p, int degree, double t[2])
{
    if (degree < 2)
        return 0;
    return extrema_of_legs(p[1].y - p[0].y, p[2].y - p[1].y, p[degree].y - p[2].y, degree, t);
}

/* Both kinds, in order. A cusp is of both kinds, and so comes twice. */
static inline int extrema_of_curve(const burin_point *points, int degree, double t[4])
{
    int count = extrema_in_x(points, degree, t);
    count += extrema_in_y(points, degree, t + count);
    for (int i = 1; i < count; i++) {
        for (int j = i; j > 0 && t[j] < t[j - 1]; j--) {
            double later = t[j - 1];
            t[j - 1] = t[j];
            t[j] = later;
        }
    }
    return count;
}

#endif
