/* What forward differencing and Horner's rule share: each curve's step, chosen once from its whole
 * control polygon, and its power form. A lane keeps its curve to the end, so a batch takes as long
 * as its most bent curve. */
#ifndef BURIN_FLATTEN_EQUAL_STEPS_H
#define BURIN_FLATTEN_EQUAL_STEPS_H

#include "flatten/batch.h"

typedef struct stepped_curves {
    vcurve power; /* the shifted curve is the sum of power.p[j] t^j */
    vfloat step;
    vint line_count;
    polylines out;
} stepped_curves;

/* At least the cube root, by under 0.2%. A float's bits are nearly its logarithm, so a third of
 * them, with two thirds of the exponent's bias put back, is a first guess; and Newton's step, the
 * mean of r, r and a/r², is at least their geometric mean. */
VECTOR_INLINE vfloat cube_root(vfloat a)
{
    vint third = float_truncate(int_to_float(float_bits(a)) * (1.0F / 3));
    vfloat root = float_from_bits(third + 0x2A510000);
    return (root + root + a / (root * root)) * (1.0F / 3);
}

/* aⱼ = C(n, j) Δʲ P₀ */
VECTOR_INLINE vcurve to_power_form(vcurve curve, int degree)
{
    UNROLLED
    for (int j = 1; j <= degree; j++) {
        UNROLLED
        for (int i = degree; i >= j; i--)
            curve.p[i] = vpoint_sub(curve.p[i], curve.p[i - 1]);
    }
    UNROLLED
    for (int j = 1; j < degree; j++)
        curve.p[j] = vpoint_scale(curve.p[j], float_splat((float)degree));
    return curve;
}

VECTOR_INLINE vpoint horner(const vcurve *power, int degree, vfloat t)
{
    vpoint sum = power->p[degree];
    UNROLLED
    for (int j = degree - 1; j >= 0; j--)
        sum = vpoint_along(power->p[j], sum, t);
    return sum;
}

/* False if memory runs out. */
VECTOR_INLINE bool stepping_start(const flatten_job *job, packed_run run, int degree, int first,
                                  stepped_curves *curves)
{
    vcurve curve = load_curves(job, run, degree, first);
    vmask lanes = mask_first(run.count - first);
    flatness f = measure_flatness(job, &curve, degree);
    vfloat steps = float_max(float_sqrt(float_sqrt(f.steps_to_the_fourth)),
                             cube_root(float_max(f.steps_cubed, float_splat(1))));
    curves->line_count = float_truncate(steps + 2 * SHORTFALL) + 1;
    curves->step = 1 / (int_to_float(curves->line_count) - 2 * SHORTFALL);
    curves->power = to_power_form(shift_outward(curve, &f, degree, curves->step), degree);

    vint wanted = int_running_sum(int_select(lanes, curves->line_count, int_splat(0)));
    if (!lines_make_room(job->lines, (size_t)int_last_lane(wanted) + LANES))
        return false;
    curves->out = polylines_start(job, &curve, degree, lanes);
    return true;
}

/* Draws line k, given vertex k. False once every lane has reached its end. */
VECTOR_INLINE bool stepping_draw(stepped_curves *curves, int k, vpoint next)
{
    polylines_extend(&curves->out, int_less(int_splat(k), curves->line_count), next);
    return mask_any(curves->out.unfinished);
}

#endif
