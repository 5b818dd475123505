/* Replaying an outline to a pen. */
#include "outline/outline.h"

static void draw(segment s, const burin_pen *pen, void *user)
{
    const burin_point *p = s.points;
    if (s.degree == 1)
        pen->line_to(user, p[1]);
    else if (s.degree == 2)
        pen->quad_to(user, p[1], p[2]);
    else
        pen->cubic_to(user, p[1], p[2], p[3]);
}

burin_status burin_outline_walk(const burin_outline *outline, const burin_pen *pen, void *user)
{
    if (!outline->finished)
        return BURIN_ERROR_UNFINISHED;
    if (!pen->move_to || !pen->line_to || !pen->quad_to || !pen->cubic_to || !pen->end)
        return BURIN_ERROR_ARGUMENT;
    for (size_t i = 0; i < outline->contours.count; i++) {
        const contour *c = &outline->contours.items[i];
        pen->move_to(user, c->start);
        for (size_t k = 0; k < contour_length(c); k++)
            draw(segment_at(outline_as_built(outline), c->first + k), pen, user);
        pen->end(user, !c->open);
    }
    return BURIN_OK;
}
