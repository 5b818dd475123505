/* Four ways to a point on a curve. */
#include "curve/polygon.h"

burin_status burin_curve_point(const burin_point *points, int degree, double t, burin_point *point)
{
    burin_status status = degree_check(degree);
    if (status != BURIN_OK)
        return status;

    /* The first round does the copying, which on its own costs as much as a cubic's arithmetic. */
    burin_point after[MAX_POINTS];
    after[0] = points[0];
    for (int i = 0; i < degree; i++)
        after[i] = point_lerp(points[i], points[i + 1], t);
    casteljau_keep_after(after, degree - 1, t);
    *point = after[0];
    return BURIN_OK;
}

burin_status burin_curve_point_bernstein(const burin_point *points, int degree, double t,
                                         burin_point *point)
{
    burin_status status = degree_check(degree);
    if (status != BURIN_OK)
        return status;

    /* B(n, i) = t B(n - 1, i - 1) + (1 - t) B(n - 1, i) */
    double basis[MAX_POINTS];
    basis[0] = 1;
    for (int n = 1; n <= degree; n++) {
        double carried = 0;
        for (int i = 0; i < n; i++) {
            double lower = basis[i];
            basis[i] = carried + (1 - t) * lower;
            carried = t * lower;
        }
        basis[n] = carried;
    }

    burin_point sum = {0, 0};
    for (int i = 0; i <= degree; i++)
        sum = point_add(sum, point_scale(points[i], basis[i]));
    *point = sum;
    return BURIN_OK;
}

/* With s = 1 - t, the sum nests as (… (P₀ s + C(n, 1) t P₁) s + C(n, 2) t² P₂) s + … */
burin_status burin_curve_point_horner(const burin_point *points, int degree, double t,
                                      burin_point *point)
{
    burin_status status = degree_check(degree);
    if (status != BURIN_OK)
        return status;
    burin_point sum = points[0];
    double factor = 1;
    for (int i = 1; i <= degree; i++) {
        factor *= t * (degree - i + 1) / i; /* C(n, i) tⁱ */
        sum = point_add(point_scale(sum, 1 - t), point_scale(points[i], factor));
    }
    *point = sum;
    return BURIN_OK;
}

burin_status burin_curve_power_point(const burin_point *coefficients, int degree, double t,
                                     burin_point *point)
{
    burin_status status = degree_check(degree);
    if (status != BURIN_OK)
        return status;
    burin_point sum = coefficients[degree];
    for (int j = degree - 1; j >= 0; j--)
        sum = point_add(point_scale(sum, t), coefficients[j]);
    *point = sum;
    return BURIN_OK;
}

burin_status burin_curve_step(burin_point *differences, int degree)
{
    burin_status status = degree_check(degree);
    if (status != BURIN_OK)
        return status;
    for (int i = 0; i < degree; i++)
        differences[i] = point_add(differences[i], differences[i + 1]);
    return BURIN_OK;
}
