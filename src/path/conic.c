/* Conic sections, stored as cubics. */
#include "path/arc.h"

#include "curve/polygon.h"
#include "outline/source.h"

/* An outline has no size until it is drawn, so the error is a share of the conic's own. This one
 * keeps a circle that fills the widest bitmap within 1/50 pixel. */
#define RELATIVE_TOLERANCE 1e-7

/* With this weight a conic is already nearer than that to its control polygon. */
#define MAX_WEIGHT 1e8

/* Its ends have weight 1. */
typedef struct conic {
    burin_point points[3];
    double weight;
} conic;

/* Multiplying the weights by 1, k, k² changes only the parameter, so w₁ / √(w₀ w₂) is all that
 * counts. */
static conic conic_part(const conic *c, double from, double to)
{
    conic part;
    double weights[3] = {1, c->weight, 1};
    burin_curve_rational_part(c->points, weights, 2, from, to, part.points, weights);
    part.weight = weights[1] / sqrt(weights[0] * weights[2]);
    return part;
}

/* The cubic that shares the conic's ends, end tangents and middle strays from it by some function
 * of the weight times |P₀ - 2P₁ + P₂|, since both follow affine maps. For a circular arc, with
 * a = (1 - w) / (1 + w), the error is about 2/27 a³ r and that length 8 a r, so the function is
 * a² / 108; 64 leaves room for the higher terms. */
static double cubic_error(const conic *c)
{
    const burin_point *p = c->points;
    double a = (1 - c->weight) / (1 + c->weight);
    return a * a / 64 * point_length(point_add(point_sub(p[0], p[1]), point_sub(p[2], p[1])));
}

static void add_cubics(burin_outline *outline, const conic *c, double tolerance)
{
    const burin_point *p = c->points;
    if (c->weight > 2 || cubic_error(c) > tolerance) {
        conic before = conic_part(c, 0, 0.5);
        conic after = conic_part(c, 0.5, 1);
        after.points[2] = p[2];
        add_cubics(outline, &before, tolerance);
        add_cubics(outline, &after, tolerance);
        return;
    }
    double reach = 4 * c->weight / (3 * (1 + c->weight));
    segment cubic = {{p[0], point_lerp(p[0], p[1], reach), point_lerp(p[2], p[1], reach), p[2]}, 3};
    burin_outline_add_segment(outline, &cubic);
}

static void add_conic(burin_outline *outline, const conic *c, double tolerance)
{
    for (int i = 0; i < 3; i++) {
        if (!outline_take_status(outline, point_check(c->points[i])))
            return;
    }
    double size = polygon_length(c->points, 2) / 2;
    if (size > 0)
        add_cubics(outline, c, max_double(tolerance, RELATIVE_TOLERANCE * size));
}

void burin_outline_conic_to(burin_outline *outline, double control_x, double control_y, double x,
                            double y, double weight)
{
    if (!isfinite(weight))
        burin_outline_fail(outline, BURIN_ERROR_NOT_FINITE);
    else if (weight <= 0)
        burin_outline_fail(outline, BURIN_ERROR_ARGUMENT);
    else if (weight == 1 || !outline->drawing)
        burin_outline_quad_to(outline, control_x, control_y, x, y);
    else
        add_conic(outline,
                  &(conic){{outline->current, {control_x, control_y}, {x, y}},
                           min_double(weight, MAX_WEIGHT)},
                  0);
}

static burin_point arc_vector(const arc *a, double along_radius, double along_ahead)
{
    return point_add(point_scale(a->radius, along_radius), point_scale(a->ahead, along_ahead));
}

/* Works from the arc's start, not its centre, which for a nearly straight arc is far away. */
void burin_outline_add_arc(burin_outline *outline, const arc *a, double tolerance)
{
    int count = max_int(ceil_int(a->sweep / (PI / 2) - 1e-6), 1);
    double half_step = a->sweep / count / 2;
    conic c = {.points[2] = a->from, .weight = cos(half_step)};
    for (int i = 1; i <= count; i++) {
        double start = 2 * (i - 1) * half_step;
        double sine = sin(i * half_step);
        burin_point tangent = arc_vector(a, -sin(start), cos(start));
        burin_point chord = arc_vector(a, -2 * sine * sine, sin(2 * i * half_step));
        c.points[0] = c.points[2];
        c.points[1] = point_add(c.points[0], point_scale(tangent, tan(half_step)));
        c.points[2] = i == count ? a->to : point_add(a->from, chord);
        add_conic(outline, &c, tolerance);
    }
}
