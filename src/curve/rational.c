/* Rational curves. Each is the quotient of two plain ones: the weighted points over the weights. */
#include "curve/polygon.h"

/* The denominator is a curve in x alone. */
typedef struct quotient {
    burin_point numerator[MAX_POINTS], denominator[MAX_POINTS];
} quotient;

static burin_status quotient_of(const burin_point *points, const double *weights, int degree,
                                quotient *curve)
{
    burin_status status = degree_check(degree);
    if (status != BURIN_OK)
        return status;
    for (int i = 0; i <= degree; i++) {
        if (!(weights[i] > 0 && isfinite(weights[i])))
            return BURIN_ERROR_ARGUMENT;
        curve->numerator[i] = point_scale(points[i], weights[i]);
        curve->denominator[i] = (burin_point){weights[i], 0};
    }
    return BURIN_OK;
}

static burin_point divided(burin_point point, double weight)
{
    return (burin_point){point.x / weight, point.y / weight};
}

burin_status burin_curve_rational_point(const burin_point *points, const double *weights,
                                        int degree, double t, burin_point *point,
                                        burin_point *derivative)
{
    quotient curve;
    burin_status status = quotient_of(points, weights, degree, &curve);
    if (status != BURIN_OK)
        return status;
    burin_point weighted;
    burin_point weight;
    burin_curve_point(curve.numerator, degree, t, &weighted);
    burin_curve_point(curve.denominator, degree, t, &weight);
    burin_point at = divided(weighted, weight.x);
    if (point)
        *point = at;
    if (derivative) {
        /* (N / w)' = (N' - w' N / w) / w */
        burin_point pull = point_scale(at, polygon_velocity(curve.denominator, degree, t).x);
        *derivative =
            divided(point_sub(polygon_velocity(curve.numerator, degree, t), pull), weight.x);
    }
    return BURIN_OK;
}

burin_status burin_curve_rational_part(const burin_point *points, const double *weights, int degree,
                                       double from, double to, burin_point *part,
                                       double *part_weights)
{
    quotient curve;
    burin_status status = quotient_of(points, weights, degree, &curve);
    if (status != BURIN_OK)
        return status;
    burin_curve_part(curve.numerator, degree, from, to, curve.numerator);
    burin_curve_part(curve.denominator, degree, from, to, curve.denominator);
    for (int i = 0; i <= degree; i++) {
        part_weights[i] = curve.denominator[i].x;
        part[i] = divided(curve.numerator[i], part_weights[i]);
    }
    return BURIN_OK;
}
