/* Replaying an outline to a pen as lines. */
#include "base/options.h"
#include "flatten/polyline.h"
#include "outline/outline.h"

/* What is built can reach beyond what is filled, so all of it is checked. */
static burin_status check_reach(const burin_outline *outline, const burin_transform *transform)
{
    if (!outline->finished)
        return BURIN_ERROR_UNFINISHED;
    burin_rect built = burin_segments_bounds(outline_as_built(outline));
    burin_status status = rect_check(rect_transformed(built, transform));
    for (size_t i = 0; i < outline->contours.count && !status; i++)
        status = point_check(point_transform(transform, outline->contours.items[i].start));
    return status;
}

burin_status burin_outline_flatten(const burin_outline *outline,
                                   const burin_flatten_options *options, const burin_pen *pen,
                                   void *user)
{
    burin_flatten_options chosen = BURIN_FLATTEN_OPTIONS_INIT;
    flatten_plan plan;
    burin_status status = options_read(&chosen, sizeof chosen,
                                       SIZE_THROUGH(burin_flatten_options, tolerance), options);
    if (!status)
        status = plan_flattening(&chosen, &plan);
    if (!status)
        status = check_reach(outline, &chosen.transform);
    if (!status && (!pen->move_to || !pen->line_to || !pen->end))
        status = BURIN_ERROR_ARGUMENT;
    if (status)
        return status;

    polyline out = {pen->line_to, user};
    for (size_t i = 0; i < outline->contours.count; i++) {
        const contour *c = &outline->contours.items[i];
        pen->move_to(user, point_transform(&chosen.transform, c->start));
        for (size_t k = 0; k < contour_length(c); k++) {
            segment s =
                transformed_segment_at(outline_as_built(outline), c->first + k, &chosen.transform);
            burin_flatten_segment(&s, &plan, &out);
        }
        pen->end(user, !c->open);
    }
    return BURIN_OK;
}
