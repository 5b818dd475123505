/* A curve's bounds, flatness, area and length. */
#include "curve/extrema.h"
#include "curve/polygon.h"

/* Halving t more often than this gains nothing in a double. */
#define MAX_DEPTH 52
#define MIN_RELATIVE_TOLERANCE 1e-10

static burin_status curve_check(const burin_point *points, int degree)
{
    burin_status status = degree_check(degree);
    for (int i = 0; status == BURIN_OK && i <= degree; i++)
        status = point_check(points[i]);
    return status;
}

/* Grows `bounds`, which holds the curve's ends, until it holds the hull of every piece. A hull
 * closes on its curve as the square of the piece's length, so half the depth is enough. */
static void bound_by_halving(const burin_point *points, int degree, int depth, burin_rect *bounds)
{
    burin_rect hull = rect_of_points(points, degree + 1);
    if (depth == MAX_DEPTH / 2 || (hull.x_min >= bounds->x_min && hull.x_max <= bounds->x_max &&
                                   hull.y_min >= bounds->y_min && hull.y_max <= bounds->y_max))
        return;
    burin_point before[MAX_POINTS];
    burin_point after[MAX_POINTS];
    burin_curve_split(points, degree, 0.5, before, after);
    *bounds = rect_with_point(*bounds, after[0]);
    bound_by_halving(before, degree, depth + 1, bounds);
    bound_by_halving(after, degree, depth + 1, bounds);
}

burin_status burin_curve_bounds(const burin_point *points, int degree, burin_rect *bounds)
{
    burin_status status = curve_check(points, degree);
    if (status != BURIN_OK)
        return status;
    *bounds = rect_with_point(rect_of_points(points, 1), points[degree]);
    if (degree > 3) {
        bound_by_halving(points, degree, 0, bounds);
        return BURIN_OK;
    }
    double t[4];
    for (int i = extrema_of_curve(points, degree, t) - 1; i >= 0; i--) {
        burin_point extreme;
        burin_curve_point(points, degree, t[i], &extreme);
        *bounds = rect_with_point(*bounds, extreme);
    }
    return BURIN_OK;
}

/* A chord over a step h strays by at most h² / 8 max |r''|, and r'' lies in the hull of the second
 * differences times n (n - 1). */
burin_status burin_curve_flatness(const burin_point *points, int degree, double *distance)
{
    burin_status status = curve_check(points, degree);
    if (status != BURIN_OK)
        return status;
    double greatest = 0;
    for (int i = 0; i + 2 <= degree; i++) {
        burin_point bend =
            point_sub(point_sub(points[i + 2], points[i + 1]), point_sub(points[i + 1], points[i]));
        greatest = max_double(greatest, point_dot(bend, bend));
    }
    *distance = degree * (degree - 1) / 8.0 * sqrt(greatest);
    return BURIN_OK;
}

/* The area is ½ ∫ r × r'. B(n, i) B(n - 1, j) is C(n, i) C(n - 1, j) / C(2n - 1, i + j) times a
 * basis function of degree 2n - 1, whose integral is 1 / 2n; and r' brings a factor n. */
burin_status burin_curve_area(const burin_point *points, int degree, double *area)
{
    burin_status status = curve_check(points, degree);
    if (status != BURIN_OK)
        return status;
    double sum = 0;
    double first_share = 1;
    for (int i = 0; i <= degree; i++) {
        double share = first_share;
        for (int j = 0; j < degree; j++) {
            if (j > 0)
                share *= (double)((degree - j) * (i + j)) / (j * (2 * degree - i - j));
            sum += share * point_cross(points[i], point_sub(points[j + 1], points[j]));
        }
        if (i < degree)
            first_share *= (double)(degree - i) / (2 * degree - 1 - i);
    }
    *area = sum / 4;
    return BURIN_OK;
}

/* A walk along a curve that stops once it has covered `goal`. */
typedef struct walk {
    int degree;
    double goal, tolerance;
    double covered, t;
} walk;

/* A piece's length lies between its chord's and its polygon's, and Gravesen's mean of the two is
 * far closer than either. Each piece may use its share of half the tolerance; the other half is
 * for the piece in which the walk stops. Returns whether it has stopped. */
static bool walk_piece(walk *w, const burin_point *points, int depth, double share)
{
    int n = w->degree;
    double chord = point_length(point_sub(points[n], points[0]));
    double polygon = polygon_length(points, n);
    double length = (2 * chord + (n - 1) * polygon) / (n + 1);
    if (depth == MAX_DEPTH || polygon - chord <= share * w->tolerance / 2) {
        if (w->covered + length <= w->goal) {
            w->covered += length;
            w->t += share;
            return false;
        }
        if (depth == MAX_DEPTH || polygon <= w->tolerance / 2) {
            w->t += share * (w->goal - w->covered) / length;
            return true;
        }
    }
    burin_point before[MAX_POINTS];
    burin_point after[MAX_POINTS];
    burin_curve_split(points, n, 0.5, before, after);
    return walk_piece(w, before, depth + 1, share / 2) ||
           walk_piece(w, after, depth + 1, share / 2);
}

static burin_status walk_curve(walk *w, const burin_point *points)
{
    burin_status status = curve_check(points, w->degree);
    if (status != BURIN_OK)
        return status;
    if (!(w->tolerance >= 0))
        return BURIN_ERROR_ARGUMENT;

    /* Far from the origin, rounding would keep small pieces from ever looking straight. */
    burin_point moved[MAX_POINTS] = {0};
    for (int i = 0; i <= w->degree; i++)
        moved[i] = point_sub(points[i], points[0]);
    double polygon = polygon_length(moved, w->degree);
    w->tolerance = max_double(w->tolerance, polygon * MIN_RELATIVE_TOLERANCE);
    if (polygon > 0 && w->goal > 0)
        walk_piece(w, moved, 0, 1);
    return BURIN_OK;
}

burin_status burin_curve_length(const burin_point *points, int degree, double tolerance,
                                double *length)
{
    walk w = {.degree = degree, .goal = INFINITY, .tolerance = tolerance};
    burin_status status = walk_curve(&w, points);
    if (status == BURIN_OK)
        *length = w.covered;
    return status;
}

burin_status burin_curve_parameter_at(const burin_point *points, int degree, double length,
                                      double tolerance, double *t)
{
    walk w = {.degree = degree, .goal = length, .tolerance = tolerance};
    burin_status status = isfinite(length) ? walk_curve(&w, points) : BURIN_ERROR_NOT_FINITE;
    if (status == BURIN_OK)
        *t = w.t;
    return status;
}
