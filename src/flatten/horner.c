/* Horner's rule: each vertex straight from the power form, so that no error carries over. */
#include "flatten/equal_steps.h"

VECTOR_INLINE bool evaluate(const flatten_job *job, packed_run run, int degree)
{
    for (int first = 0; first < run.count; first += LANES) {
        stepped_curves curves;
        if (!KERNEL(burin_stepping_start)(job, run, degree, first, &curves))
            return false;
        polylines out = polylines_start(job, curves.ends[0], curves.ends[1], curves.lanes);
        bool more = true;
        for (int k = 1; more; k++) {
            vfloat t = curves.step * ((float)k - SHORTFALL);
            more = stepping_draw(&curves, &out, k, horner(&curves.power, degree, t));
        }
        job->lines->count = out.lines.count;
    }
    return true;
}

bool KERNEL(burin_step_by_horner)(const flatten_job *job, const packed_segments *segments)
{
    return evaluate(job, packed_of_degree(segments, 2), 2) &&
           evaluate(job, packed_of_degree(segments, 3), 3);
}
