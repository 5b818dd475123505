/* Tight bounds. */
#include "outline/outline.h"

#include <burin/curve.h>

static bool holds(burin_rect outer, burin_rect inner)
{
    return inner.x_min >= outer.x_min && inner.y_min >= outer.y_min && inner.x_max <= outer.x_max &&
           inner.y_max <= outer.y_max;
}

/* Fonts put a point at each extreme, so the ends alone nearly always give the answer. */
static inline burin_rect bounds_under(const segment *segments, size_t count,
                                      const burin_transform *transform)
{
    if (count == 0)
        return (burin_rect){0};
    burin_rect bounds = rect_empty();
    burin_rect controls = rect_empty();
    for (size_t i = 0; i < count; i++) {
        segment s = transform ? segment_transformed(&segments[i], transform) : segments[i];
        bounds = rect_with_point(bounds, segment_start(&s));
        controls = rect_union(controls, rect_of_points(s.points + 1, 2));
    }
    if (holds(bounds, controls))
        return bounds;
    for (size_t i = 0; i < count; i++) {
        segment s = transform ? segment_transformed(&segments[i], transform) : segments[i];
        burin_rect hull = rect_of_points(s.points, 4);
        if (holds(bounds, hull))
            continue;
        /* This leaves the hull if a control point is beyond the coordinate limit. */
        burin_curve_bounds(s.points, s.degree, &hull);
        bounds = rect_union(bounds, hull);
    }
    return bounds;
}

burin_rect burin_segments_bounds(const segment *segments, size_t count)
{
    return bounds_under(segments, count, NULL);
}

burin_status burin_outline_bounds(const burin_outline *outline, const burin_transform *transform,
                                  burin_rect *bounds)
{
    transform = transform_or_identity(transform);
    placement place;
    burin_status status = outline_place(outline, transform, &place);
    if (status)
        return status;
    if (transform->xy == 0 && transform->yx == 0 && outline->boundary_count > 0)
        *bounds = place.rect;
    else
        *bounds = bounds_under(outline->boundary, outline->boundary_count, transform);
    return BURIN_OK;
}
