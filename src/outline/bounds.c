/* Tight bounds. */
#include "outline/outline.h"

#include <burin/curve.h>

OUT_OF_LINE burin_rect curve_bounds_of(segment s)
{
    burin_rect hull = rect_of_points(s.points, 4);
    /* This leaves the hull if a control point is beyond the coordinate limit. */
    burin_curve_bounds(s.points, s.degree, &hull);
    return hull;
}

/* Widens bounds that hold the segment's ends. */
ALWAYS_INLINE burin_rect with_bulge(burin_rect bounds, const segment *s)
{
    burin_point first = s->points[1], last = s->points[2];
    burin_rect controls = rect_with_point((burin_rect){first.x, first.y, first.x, first.y}, last);
    return rect_holds(bounds, controls) ? bounds : rect_union(bounds, curve_bounds_of(*s));
}

static float least_float(float a, float b)
{
    return a < b ? a : b;
}

static float greatest_float(float a, float b)
{
    return a > b ? a : b;
}

/* A quadratic from a through control b to c turns back at t = (a − b) / (a − 2b + c), if that is
 * between 0 and 1. Its value there is a + t (b − a). */
static double quadratic_turn(const float p[4])
{
    double out = (double)p[1] - p[0], back = (double)p[1] - p[3];
    return out * back > 0 ? p[0] + out * out / (out + back) : p[0];
}

/* Emoji have no points at their extremes, so each of their outlines comes here, and is worth
 * keeping in floats until a segment is found that may bulge. */
static burin_rect float_segments_bounds(const float_segment *first, const float_segment *end)
{
    float left = first->x[0], right = left, top = first->y[0], bottom = top;
    for (const float_segment *s = first; s < end; s++) {
        left = least_float(left, s->x[0]);
        right = greatest_float(right, s->x[0]);
        top = least_float(top, s->y[0]);
        bottom = greatest_float(bottom, s->y[0]);
    }
    burin_rect bounds = {left, top, right, bottom};
    for (const float_segment *s = first; s < end; s++) {
        bool may_bulge =
            least_float(s->x[1], s->x[2]) < left || greatest_float(s->x[1], s->x[2]) > right ||
            least_float(s->y[1], s->y[2]) < top || greatest_float(s->y[1], s->y[2]) > bottom;
        if (may_bulge && s->degree == 2)
            bounds =
                rect_with_point(bounds, (burin_point){quadratic_turn(s->x), quadratic_turn(s->y)});
        else if (may_bulge)
            bounds = rect_union(bounds, curve_bounds_of(segment_widened(s)));
    }
    return bounds;
}

/* Fonts put a point at each extreme, so the ends alone nearly always give the answer. */
burin_rect burin_segments_bounds(segment_list segments)
{
    if (segments.count == 0)
        return (burin_rect){0};
    if (list_is_in_floats(segments))
        return float_segments_bounds(segments.floats, segments.floats + segments.count);
    burin_rect bounds = rect_empty();
    for (size_t i = 0; i < segments.count; i++)
        bounds = rect_with_point(bounds, segment_start(&segments.doubles[i]));
    for (size_t i = 0; i < segments.count; i++)
        bounds = with_bulge(bounds, &segments.doubles[i]);
    return bounds;
}

static burin_rect bounds_under(segment_list segments, const burin_transform *transform)
{
    burin_rect bounds = rect_empty();
    for (size_t i = 0; i < segments.count; i++)
        bounds =
            rect_with_point(bounds, point_transform(transform, segment_at(segments, i).points[0]));
    for (size_t i = 0; i < segments.count; i++) {
        segment s = transformed_segment_at(segments, i, transform);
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
    if (outline->boundary.count == 0)
        *bounds = (burin_rect){0};
    else if (transform->xy == 0 && transform->yx == 0)
        *bounds = place.rect;
    else
        *bounds = bounds_under(outline->boundary, transform);
    return BURIN_OK;
}
