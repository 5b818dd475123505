/* The same curve written another way. */
#include "curve/polygon.h"

/* aⱼ = C(n, j) Δʲ P₀ */
burin_status burin_curve_to_power(const burin_point *points, int degree, burin_point *coefficients)
{
    burin_status status = degree_check(degree);
    if (status != BURIN_OK)
        return status;
    polygon_copy(points, degree, coefficients);
    double binomial = 1;
    for (int j = 1; j <= degree; j++) {
        for (int i = degree; i >= j; i--)
            coefficients[i] = point_sub(coefficients[i], coefficients[i - 1]);
    }
    for (int j = 1; j <= degree; j++) {
        binomial = binomial_next(binomial, degree, j - 1);
        coefficients[j] = point_scale(coefficients[j], binomial);
    }
    return BURIN_OK;
}

/* Undoes the steps above, last first. */
burin_status burin_curve_from_power(const burin_point *coefficients, int degree,
                                    burin_point *points)
{
    burin_status status = degree_check(degree);
    if (status != BURIN_OK)
        return status;
    double binomial = 1;
    for (int j = 0; j <= degree; j++) {
        points[j] = (burin_point){coefficients[j].x / binomial, coefficients[j].y / binomial};
        binomial = binomial_next(binomial, degree, j);
    }
    for (int j = degree; j >= 1; j--) {
        for (int i = j; i <= degree; i++)
            points[i] = point_add(points[i], points[i - 1]);
    }
    return BURIN_OK;
}

/* Subtracting samples would cancel most of their digits. Instead, run Horner's rule on whole
 * tables of differences: at t = 0 with step h, Δᵏ(t f) = k h (Δᵏ⁻¹ f + Δᵏ f). */
burin_status burin_curve_to_differences(const burin_point *points, int degree, double step,
                                        burin_point *differences)
{
    burin_point coefficients[MAX_POINTS];
    burin_status status = burin_curve_to_power(points, degree, coefficients);
    if (status != BURIN_OK)
        return status;
    for (int order = 0; order <= degree; order++) {
        differences[order] = (burin_point){0, 0};
        for (int k = order; k > 0; k--)
            differences[k] = point_scale(point_add(differences[k - 1], differences[k]), k * step);
        differences[0] = coefficients[degree - order];
    }
    return BURIN_OK;
}

/* Qₖ = k / (n + 1) Pₖ₋₁ + (1 - k / (n + 1)) Pₖ */
burin_status burin_curve_elevate(const burin_point *points, int degree, burin_point *elevated)
{
    burin_status status = degree_check(degree);
    if (status == BURIN_OK)
        status = degree_check(degree + 1);
    if (status != BURIN_OK)
        return status;
    elevated[degree + 1] = points[degree];
    for (int k = degree; k > 0; k--)
        elevated[k] = point_lerp(points[k], points[k - 1], k / (degree + 1.0));
    elevated[0] = points[0];
    return BURIN_OK;
}

void burin_curve_to_hermite(const burin_point cubic[4], burin_point hermite[4])
{
    const burin_point form[4] = {cubic[0], point_scale(point_sub(cubic[1], cubic[0]), 3), cubic[3],
                                 point_scale(point_sub(cubic[3], cubic[2]), 3)};
    polygon_copy(form, 3, hermite);
}

void burin_curve_from_hermite(const burin_point hermite[4], burin_point cubic[4])
{
    const burin_point points[4] = {
        hermite[0], point_add(hermite[0], point_scale(hermite[1], 1.0 / 3)),
        point_sub(hermite[2], point_scale(hermite[3], 1.0 / 3)), hermite[2]};
    polygon_copy(points, 3, cubic);
}
