/* New curves from a curve: its parts and its derivative. */
#include "curve/polygon.h"

burin_status burin_curve_split(const burin_point *points, int degree, double t, burin_point *before,
                               burin_point *after)
{
    burin_status status = degree_check(degree);
    if (status != BURIN_OK)
        return status;
    polygon_copy(points, degree, before);
    polygon_copy(points, degree, after);
    casteljau_keep_before(before, degree, t);
    casteljau_keep_after(after, degree, t);
    return BURIN_OK;
}

/* Point k takes k rounds of interpolation at `to` and the rest at `from`. Unlike two splits, this
 * divides by nothing, so any range will do. */
burin_status burin_curve_part(const burin_point *points, int degree, double from, double to,
                              burin_point *part)
{
    burin_status status = degree_check(degree);
    if (status != BURIN_OK)
        return status;
    burin_point row[MAX_POINTS];
    polygon_copy(points, degree, row);
    for (int k = 0; k <= degree; k++) {
        burin_curve_point(row, degree - k, from, &part[k]);
        casteljau_round(row, degree - k, to);
    }
    return BURIN_OK;
}

burin_status burin_curve_derivative(const burin_point *points, int degree, burin_point *derivative)
{
    burin_status status = degree_check(degree);
    if (status != BURIN_OK)
        return status;
    if (degree == 0)
        derivative[0] = (burin_point){0, 0};
    for (int i = 0; i < degree; i++)
        derivative[i] = point_scale(point_sub(points[i + 1], points[i]), degree);
    return BURIN_OK;
}
