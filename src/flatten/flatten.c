/* The way into the vector flatteners: straight segments here, and curves by the chosen method. */
#include "flatten/batch.h"

VECTOR_INLINE bool add_straight_segments(const flatten_job *job, packed_run run, bool keep_vertical)
{
    if (!lines_make_room(job->lines, (size_t)run.count + LANES))
        return false;
    line_list lines = *job->lines;
    vmask unwanted = mask_first(keep_vertical ? 0 : LANES);
    for (int first = 0; first < run.count; first += LANES) {
        vcurve straight = load_curves(job, run, 1, first);
        vertex from = vertex_at(straight.p[0]);
        vertex to = vertex_at(straight.p[1]);
        vmask skipped = unwanted & int_equal(from.x, to.x);
        add_lines(&lines, mask_and_not(mask_first(run.count - first), skipped), from, to);
    }
    job->lines->count = lines.count;
    return true;
}

bool KERNEL(burin_flatten)(const packed_segments *segments, const burin_transform *to_pixels,
                           const flatten_plan *plan, line_list *lines)
{
    static flatten_method *const methods[] = {
        [BURIN_FLATTEN_SUBDIVISION] = KERNEL(burin_subdivide),
        [BURIN_FLATTEN_FORWARD] = KERNEL(burin_step_forward),
        [BURIN_FLATTEN_HORNER] = KERNEL(burin_step_by_horner),
    };
    const flatten_job job = {
        (float)(to_pixels->xx * SUBPIXELS),
        (float)(to_pixels->xy * SUBPIXELS),
        (float)(to_pixels->yx * SUBPIXELS),
        (float)(to_pixels->yy * SUBPIXELS),
        (float)(to_pixels->dx * SUBPIXELS),
        (float)(to_pixels->dy * SUBPIXELS),
        (float)(plan->per_bend / SUBPIXELS),
        (float)(plan->per_turn / SUBPIXELS / SUBPIXELS),
        lines,
    };
    return add_straight_segments(&job, packed_of_degree(segments, 1), plan->keeps_vertical) &&
           methods[plan_flattener(plan)](&job, segments);
}
