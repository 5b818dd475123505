/* Forward differencing: after the set-up, a vertex costs one addition a degree. */
#include "flatten/equal_steps.h"

/* About t, the curve is P(t + s) = P(t) + b₁ s + b₂ s² + b₃ s³, with
 *     b₃ = a₃,  b₂ = a₂ + 3 a₃ t,  b₁ = a₁ + (a₂ + b₂) t.
 * Writing cⱼ = bⱼ hʲ, its differences at steps of h are
 *     Δ = c₁ + c₂ + c₃,  Δ² = 2 c₂ + 6 c₃,  Δ³ = 6 c₃. */
VECTOR_INLINE vcurve differences_at(const vcurve *power, int degree, vfloat t, vfloat h)
{
    const vpoint *a = power->p;
    vpoint b2 = degree == 3 ? vpoint_along(a[2], a[3], t * 3) : a[2];
    vpoint c1 = vpoint_scale(vpoint_along(a[1], vpoint_add(a[2], b2), t), h);
    vpoint c2 = vpoint_scale(b2, h * h);
    vcurve d = {{horner(power, degree, t), vpoint_add(c1, c2), vpoint_add(c2, c2)}};
    if (degree == 3) {
        vpoint c3 = vpoint_scale(a[3], h * h * h);
        d.p[3] = vpoint_scale(c3, float_splat(6));
        d.p[2] = vpoint_add(d.p[2], d.p[3]);
        d.p[1] = vpoint_add(d.p[1], c3);
    }
    return d;
}

VECTOR_INLINE bool step_forward(const flatten_job *job, packed_run run, int degree)
{
    for (int first = 0; first < run.count; first += LANES) {
        stepped_curves curves;
        if (!KERNEL(burin_stepping_start)(job, run, degree, first, &curves))
            return false;
        polylines out = polylines_start(job, curves.ends[0], curves.ends[1], curves.lanes);
        bool more = true;
        for (int k = 1; more;) {
            vfloat t = curves.step * ((float)k - SHORTFALL);
            vcurve d = differences_at(&curves.power, degree, t, curves.step);
            for (int restart = k + MOST_FORWARD_STEPS; more && k < restart; k++) {
                more = stepping_draw(&curves, &out, k, d.p[0]);
                UNROLLED
                for (int j = 0; j < degree; j++)
                    d.p[j] = vpoint_add(d.p[j], d.p[j + 1]);
            }
        }
        job->lines->count = out.lines.count;
    }
    return true;
}

bool KERNEL(burin_step_forward)(const flatten_job *job, const packed_segments *segments)
{
    return step_forward(job, packed_of_degree(segments, 2), 2) &&
           step_forward(job, packed_of_degree(segments, 3), 3);
}
