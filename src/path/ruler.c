/* Distances along a path. */
#include <burin/path.h>

#include "curve/polygon.h"
#include "outline/outline.h"
#include "path/tangent.h"

/* Of a control polygon's length, which for a cubic is at most five times the curve's. */
#define RELATIVE_TOLERANCE 2e-7

typedef struct stretch {
    segment curve;
    double start; /* its distance along the path */
} stretch;

struct burin_ruler {
    burin_allocator allocator;
    ARRAY(stretch) stretches;
    double length;
    bool loops;
};

static double tolerance_for(const segment *s)
{
    return RELATIVE_TOLERANCE * polygon_length(s->points, s->degree);
}

static burin_status add_stretch(burin_ruler *ruler, const segment *s)
{
    double length;
    burin_status status = burin_curve_length(s->points, s->degree, tolerance_for(s), &length);
    if (status != BURIN_OK || length == 0)
        return status;
    if (!array_push(&ruler->allocator, &ruler->stretches, (stretch){*s, ruler->length}))
        return BURIN_ERROR_NO_MEMORY;
    ruler->length += length;
    return BURIN_OK;
}

static burin_status add_contours(burin_ruler *ruler, const burin_outline *outline,
                                 const burin_transform *transform)
{
    for (size_t k = 0; k < outline->contours.count; k++) {
        const contour *c = &outline->contours.items[k];
        if (c->count > 0)
            ruler->loops = !c->open && ruler->stretches.count == 0;
        for (size_t i = 0; i < contour_length(c); i++) {
            segment s = segment_at(outline_as_built(outline), c->first + i);
            if (transform)
                s = segment_transformed(&s, transform);
            burin_status status = add_stretch(ruler, &s);
            if (status != BURIN_OK)
                return status;
        }
    }
    return BURIN_OK;
}

burin_status burin_ruler_create(const burin_outline *outline, const burin_transform *transform,
                                burin_ruler **ruler)
{
    *ruler = NULL;
    if (!outline->finished)
        return BURIN_ERROR_UNFINISHED;
    burin_ruler *made = memory_new(&outline->allocator, sizeof *made);
    if (!made)
        return BURIN_ERROR_NO_MEMORY;
    made->allocator = outline->allocator;
    burin_status status = add_contours(made, outline, transform);
    if (status == BURIN_OK)
        *ruler = made;
    else
        burin_ruler_destroy(made);
    return status;
}

void burin_ruler_destroy(burin_ruler *ruler)
{
    if (!ruler)
        return;
    burin_allocator allocator = ruler->allocator;
    array_free(&allocator, &ruler->stretches);
    memory_free(&allocator, ruler, sizeof *ruler);
}

double burin_ruler_length(const burin_ruler *ruler)
{
    return ruler->length;
}

/* The last that starts at or before `distance`, which is not negative. */
static const stretch *stretch_at(const burin_ruler *ruler, double distance)
{
    size_t low = 0;
    size_t high = ruler->stretches.count;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (ruler->stretches.items[middle].start <= distance)
            low = middle;
        else
            high = middle;
    }
    return &ruler->stretches.items[low];
}

static burin_point tangent_at(const segment *s, double t)
{
    burin_point velocity = polygon_velocity(s->points, s->degree, t);
    if (t < 1 && point_length(velocity) > 0)
        return point_unit(velocity);

    /* The curve may stand still at an end or a cusp. */
    segment rest = *s;
    segment_keep_after(&rest, t);
    return t < 1 ? segment_start_tangent(&rest) : segment_end_tangent(s);
}

burin_status burin_ruler_at(const burin_ruler *ruler, double distance, burin_point *point,
                            burin_point *tangent)
{
    if (!isfinite(distance))
        return BURIN_ERROR_NOT_FINITE;
    if (ruler->stretches.count == 0)
        return BURIN_ERROR_NO_CONTOUR;
    if (ruler->loops)
        distance = fmod(distance, ruler->length) + (distance < 0 ? ruler->length : 0);
    double within = clamp_double(distance, 0, ruler->length);

    const stretch *found = stretch_at(ruler, within);
    const segment *s = &found->curve;
    double t = 1;
    if (within < ruler->length)
        burin_curve_parameter_at(s->points, s->degree, within - found->start, tolerance_for(s), &t);
    burin_point direction = tangent_at(s, t);
    if (tangent)
        *tangent = direction;
    if (point) {
        burin_curve_point(s->points, s->degree, t, point);
        *point = point_add(*point, point_scale(direction, distance - within));
    }
    return BURIN_OK;
}
