/* Bézier curves, in double precision. In libburin.
 *
 *     const burin_point cubic[] = {{0, 0}, {1, 2}, {4, 2}, {6, 0}};
 *     burin_point middle, before[4], after[4];
 *     burin_curve_point(cubic, 3, 0.5, &middle);
 *     burin_curve_split(cubic, 3, 0.25, before, after);
 *
 * A curve is an array of `degree` + 1 control points, and runs from t = 0 to t = 1; another t
 * extends it. An array that is written holds as many, unless the comment says otherwise, and may
 * be the array that is read. Nothing here allocates.
 *
 * Every function that takes a degree fails, and writes nothing, with BURIN_ERROR_ARGUMENT if it is
 * negative and BURIN_ERROR_LIMIT_DEGREE if it is above the limit. NaN and infinity pass through
 * to the result, unless the comment says otherwise. */
#ifndef BURIN_CURVE_H
#define BURIN_CURVE_H

#include <burin/base.h>

#ifdef __cplusplus
extern "C" {
#endif

#define BURIN_MAX_DEGREE 20

/* Evaluation. */

/* The point at t, by de Casteljau's algorithm. It is the most stable of the schemes. */
BURIN_API burin_status burin_curve_point(const burin_point *points, int degree, double t,
                                         burin_point *point);

/* The same, as the sum of the control points weighted by the Bernstein basis. */
BURIN_API burin_status burin_curve_point_bernstein(const burin_point *points, int degree, double t,
                                                   burin_point *point);

/* The same, by Horner's rule on the Bernstein form, in time linear in the degree. */
BURIN_API burin_status burin_curve_point_horner(const burin_point *points, int degree, double t,
                                                burin_point *point);

/* The power form: the curve is the sum of coefficients[j] * t^j. */
BURIN_API burin_status burin_curve_to_power(const burin_point *points, int degree,
                                            burin_point *coefficients);
BURIN_API burin_status burin_curve_from_power(const burin_point *coefficients, int degree,
                                              burin_point *points);

/* The point at t, by Horner's rule on the power form. */
BURIN_API burin_status burin_curve_power_point(const burin_point *coefficients, int degree,
                                               double t, burin_point *point);

/* Forward differences at t = 0, for equal steps of t. differences[0] is the point itself. */
BURIN_API burin_status burin_curve_to_differences(const burin_point *points, int degree,
                                                  double step, burin_point *differences);

/* Moves forward differences on by one step. Rounding error grows with the number of steps. */
BURIN_API burin_status burin_curve_step(burin_point *differences, int degree);

/* Curves from curves. */

/* The parts before and after t. They share the point at t, bit for bit. */
BURIN_API burin_status burin_curve_split(const burin_point *points, int degree, double t,
                                         burin_point *before, burin_point *after);

/* The part from t = `from` to t = `to`; backwards if `to` is the less. */
BURIN_API burin_status burin_curve_part(const burin_point *points, int degree, double from,
                                        double to, burin_point *part);

/* The derivative: a curve of one degree less, or for degree 0 the one point (0, 0). */
BURIN_API burin_status burin_curve_derivative(const burin_point *points, int degree,
                                              burin_point *derivative);

/* The same curve at one degree more, which must be within the limit: `degree` + 2 points. */
BURIN_API burin_status burin_curve_elevate(const burin_point *points, int degree,
                                           burin_point *elevated);

/* A cubic's Hermite form is its start, its derivative there, its end and its derivative there. */
BURIN_API void burin_curve_to_hermite(const burin_point cubic[4], burin_point hermite[4]);
BURIN_API void burin_curve_from_hermite(const burin_point hermite[4], burin_point cubic[4]);

/* Measures. These fail with BURIN_ERROR_NOT_FINITE or BURIN_ERROR_LIMIT_COORDINATE for a control
 * point that an outline would refuse. */

/* The smallest rectangle that holds the curve. */
BURIN_API burin_status burin_curve_bounds(const burin_point *points, int degree,
                                          burin_rect *bounds);

/* A bound on how far the curve strays from its chord. Cutting it into m equal steps of t divides
 * the bound by m * m. */
BURIN_API burin_status burin_curve_flatness(const burin_point *points, int degree,
                                            double *distance);

/* The signed area that a line from the origin sweeps as it follows the curve, positive when it
 * turns from +x toward +y. Summed round a closed contour, it is the area enclosed. */
BURIN_API burin_status burin_curve_area(const burin_point *points, int degree, double *area);

/* The length, to within `tolerance`, or 1e-10 of the control polygon's length if that is more.
 * A negative or NaN tolerance is BURIN_ERROR_ARGUMENT. */
BURIN_API burin_status burin_curve_length(const burin_point *points, int degree, double tolerance,
                                          double *length);

/* The inverse: the t, from 0 to 1, at which the curve has run for `length`, to within the same
 * tolerance. A length that is not finite is BURIN_ERROR_NOT_FINITE. */
BURIN_API burin_status burin_curve_parameter_at(const burin_point *points, int degree,
                                                double length, double tolerance, double *t);

/* Rational curves have a weight for each control point. These fail with BURIN_ERROR_ARGUMENT
 * unless every weight is positive and finite. */

/* The point at t and the derivative there. Either result may be NULL. */
BURIN_API burin_status burin_curve_rational_point(const burin_point *points, const double *weights,
                                                  int degree, double t, burin_point *point,
                                                  burin_point *derivative);

/* The part from t = `from` to t = `to`, as burin_curve_part gives it, and its weights. */
BURIN_API burin_status burin_curve_rational_part(const burin_point *points, const double *weights,
                                                 int degree, double from, double to,
                                                 burin_point *part, double *part_weights);

#ifdef __cplusplus
}
#endif

#endif
