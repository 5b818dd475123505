#include "flatten/equal_steps.h"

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

VECTOR_INLINE bool start(const flatten_job *job, packed_run run, int degree, int first,
                         stepped_curves *curves)
{
    vcurve curve = load_curves(job, run, degree, first);
    vmask lanes = mask_first(run.count - first);
    flatness f = measure_flatness(job, &curve, degree);
    vfloat steps = float_max(float_sqrt(float_sqrt(f.steps_to_the_fourth)),
                             cube_root(float_max(f.steps_cubed, float_splat(1))));
    curves->line_count = float_truncate(steps + 2 * SHORTFALL) + 1;
    curves->step = step_for(curves->line_count);
    curves->power = to_power_form(shift_outward(curve, &f, degree, curves->step), degree);

    vint wanted = int_running_sum(int_select(lanes, curves->line_count, int_splat(0)));
    curves->ends[0] = curve.p[0];
    curves->ends[1] = curve.p[degree];
    curves->lanes = lanes;
    return lines_make_room(job->lines, (size_t)int_last_lane(wanted) + LANES);
}

bool KERNEL(burin_stepping_start)(const flatten_job *job, packed_run run, int degree, int first,
                                  stepped_curves *curves)
{
    return degree == 2 ? start(job, run, 2, first, curves) : start(job, run, 3, first, curves);
}
