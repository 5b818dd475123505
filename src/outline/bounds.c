/* Tight bounds. */
#include "outline/outline.h"

#include <burin/curve.h>

static bool holds(burin_rect outer, burin_rect inner)
{
    return inner.x_min >= outer.x_min && inner.y_min >= outer.y_min && inner.x_max <= outer.x_max &&
           inner.y_max <= outer.y_max;
}

/* Widens bounds that hold the segment's ends. */
static burin_rect with_bulge(burin_rect bounds, const segment *s)
{
    burin_rect hull = rect_of_points(s->points, 4);
    if (holds(bounds, hull))
        return bounds;
    /* This leaves the hull if a control point is beyond the coordinate limit. */
    burin_curve_bounds(s->points, s->degree, &hull);
    return rect_union(bounds, hull);
}

/* Fonts put a point at each extreme, so the ends alone nearly always give the answer. */
burin_rect burin_segments_bounds(const segment *segments, size_t count)
{
    if (count == 0)
        return (burin_rect){0};
    burin_rect bounds = rect_empty();
    burin_rect controls = rect_empty();
    for (size_t i = 0; i < count; i++) {
        const burin_point *p = segments[i].points;
        bounds = rect_with_point(bounds, p[0]);
        controls = rect_union(controls,
                              rect_with_point((burin_rect){p[1].x, p[1].y, p[1].x, p[1].y}, p[2]));
    }
    for (size_t i = 0; i < count && !holds(bounds, controls); i++)
        bounds = with_bulge(bounds, &segments[i]);
    return bounds;
}

static burin_rect bounds_under(const segment *segments, size_t count,
                               const burin_transform *transform)
{
    burin_rect bounds = rect_empty();
    for (size_t i = 0; i < count; i++)
        bounds = rect_with_point(bounds, point_transform(transform, segment_start(&segments[i])));
    for (size_t i = 0; i < count; i++) {
        segment s = segment_transformed(&segments[i], transform);
        bounds = with_bulge(bounds, &s);
    }
    return bounds;
}

burin_status burin_outline_bounds(const burin_outline *outline, const burin_transform *transform,
                                  burin_rect *bounds)
{
    transform = transform_or_identity(transform);
    placement place;
    burin_status status = outline_place(outline, transform, &place);
    if (status)
        return status;
    if (outline->boundary_count == 0)
        *bounds = (burin_rect){0};
    else if (transform->xy == 0 && transform->yx == 0)
        *bounds = place.rect;
    else
        *bounds = bounds_under(outline->boundary, outline->boundary_count, transform);
    return BURIN_OK;
}
