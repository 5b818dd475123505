/* Horner's rule: each vertex straight from the power form, so that no error carries over. */
#include "flatten/equal_steps.h"

VECTOR_INLINE bool evaluate(const flatten_job *job, packed_run run, int degree)
{
    for (int first = 0; first < run.count; first += LANES) {
        stepped_curves curves;
        if (!stepping_start(job, run, degree, first, &curves))
            return false;
        bool more = true;
        for (int k = 1; more; k++) {
            vfloat t = curves.step * ((float)k - SHORTFALL);
            more = stepping_draw(&curves, k, horner(&curves.power, degree, t));
        }
        job->lines->count = curves.out.lines.count;
    }
    return true;
}

bool KERNEL(burin_flatten_horner)(const packed_segments *segments, const burin_transform *to_pixels,
                                  const flatten_plan *plan, line_list *lines)
{
    flatten_job job = job_for(to_pixels, plan, lines);
    return add_straight_segments(&job, packed_of_degree(segments, 1)) &&
           evaluate(&job, packed_of_degree(segments, 2), 2) &&
           evaluate(&job, packed_of_degree(segments, 3), 3);
}
