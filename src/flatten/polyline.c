#include "flatten/polyline.h"

#include <burin/curve.h>

/* The formulas are derived in plan.h. */
static int lines_needed(const segment *s, const flatten_plan *plan)
{
    const burin_point *p = s->points;
    burin_point first = point_sub(p[1], p[0]);
    burin_point second = point_sub(p[2], p[1]);
    burin_point third = point_sub(p[3], p[2]);
    double bend = point_length(point_sub(second, first));
    double turn = fabs(point_cross(first, second));
    if (s->degree == 2) {
        bend *= 2;
        turn *= 4;
    } else {
        bend = 6 * max_double(bend, point_length(point_sub(third, second)));
        turn = 18 * max_double(turn, fabs(point_cross(second, third)));
        turn = max_double(turn, 9 * fabs(point_cross(first, third)));
    }
    double steps = max_double(sqrt(bend * plan->per_bend), cbrt(turn * plan->per_turn));
    return max_int(ceil_int(steps + 2 * END_SHORTFALL), 2);
}

/* The control points of P − h² P″/12. */
static void shift_outward(const segment *s, double step, burin_point shifted[4])
{
    burin_curve_derivative(s->points, s->degree, shifted);
    burin_curve_derivative(shifted, s->degree - 1, shifted);
    burin_curve_elevate(shifted, s->degree - 2, shifted);
    burin_curve_elevate(shifted, s->degree - 1, shifted);
    for (int i = 0; i <= s->degree; i++)
        shifted[i] = point_sub(s->points[i], point_scale(shifted[i], step * step / 12));
}

/* Each method gives `count` points of a curve, at t = (k − END_SHORTFALL) step from k = 1. */
typedef void stepper(const burin_point *points, int degree, double step, int count,
                     const polyline *out);

static void step_by_casteljau(const burin_point *points, int degree, double step, int count,
                              const polyline *out)
{
    for (int k = 1; k <= count; k++) {
        burin_point vertex;
        burin_curve_point(points, degree, (k - END_SHORTFALL) * step, &vertex);
        out->line_to(out->user, vertex);
    }
}

static void step_by_differences(const burin_point *points, int degree, double step, int count,
                                const polyline *out)
{
    for (int k = 1; k <= count;) {
        burin_point differences[4];
        double t = (k - END_SHORTFALL) * step;
        burin_curve_part(points, degree, t, t + 1, differences);
        burin_curve_to_differences(differences, degree, step, differences);
        for (int last = min_int(k + MOST_FORWARD_STEPS - 1, count); k <= last; k++) {
            out->line_to(out->user, differences[0]);
            burin_curve_step(differences, degree);
        }
    }
}

static void step_by_horner(const burin_point *points, int degree, double step, int count,
                           const polyline *out)
{
    burin_point coefficients[4];
    burin_curve_to_power(points, degree, coefficients);
    for (int k = 1; k <= count; k++) {
        burin_point vertex;
        burin_curve_power_point(coefficients, degree, (k - END_SHORTFALL) * step, &vertex);
        out->line_to(out->user, vertex);
    }
}

void burin_flatten_segment(const segment *s, const flatten_plan *plan, const polyline *out)
{
    static stepper *const steppers[] = {[BURIN_FLATTEN_SUBDIVISION] = step_by_casteljau,
                                        [BURIN_FLATTEN_FORWARD] = step_by_differences,
                                        [BURIN_FLATTEN_HORNER] = step_by_horner};
    int lines = s->degree == 1 ? 1 : lines_needed(s, plan);
    if (lines > MOST_LINES_A_PIECE && plan->flattener == BURIN_FLATTEN_SUBDIVISION) {
        segment second = *s;
        segment first = segment_split(&second, 0.5);
        burin_flatten_segment(&first, plan, out);
        burin_flatten_segment(&second, plan, out);
        return;
    }
    if (lines > 1) {
        double step = 1 / (lines - 2 * END_SHORTFALL);
        burin_point shifted[4] = {{0, 0}};
        shift_outward(s, step, shifted);
        steppers[plan_flattener(plan)](shifted, s->degree, step, lines - 1, out);
    }
    out->line_to(out->user, segment_end(s));
}
