/* Making an outline, segment by segment. */
#include "base/inline.h"
#include "outline/source.h"

burin_outline *burin_outline_create(void)
{
    return burin_outline_create_with(NULL);
}

burin_outline *burin_outline_create_with(const burin_allocator *allocator)
{
    burin_allocator chosen = memory_allocator(allocator);
    burin_outline *outline = memory_new(&chosen, sizeof *outline);
    if (outline)
        outline->allocator = chosen;
    return outline;
}

void burin_outline_destroy(burin_outline *outline)
{
    if (!outline)
        return;
    burin_allocator allocator = outline->allocator;
    array_free(&allocator, &outline->segments);
    array_free(&allocator, &outline->contours);
    burin_outline_free_points(outline);
    array_free(&allocator, &outline->floats);
    array_free(&allocator, &outline->scratch);
    burin_sweep_memory_free(&outline->sweep, &allocator);
    array_free(&allocator, &outline->resolved);
    array_free(&allocator, &outline->resolved_floats);
    array_free(&allocator, &outline->packed.coordinates);
    memory_free(&allocator, outline, sizeof *outline);
}

void burin_outline_clear(burin_outline *outline)
{
    outline->built_in_floats = false;
    outline->segments.count = 0;
    outline->contours.count = 0;
    outline->drawing = false;
    outline->finished = false;
    outline->error = BURIN_OK;
}

void burin_outline_fail(burin_outline *outline, burin_status error)
{
    if (!outline->error)
        outline->error = error;
    outline->drawing = false;
    outline->finished = false;
}

void burin_outline_set_fill_rule(burin_outline *outline, burin_fill_rule rule)
{
    outline->finished = false;
    if (rule == BURIN_FILL_NONZERO || rule == BURIN_FILL_EVEN_ODD)
        outline->fill_rule = rule;
    else
        burin_outline_fail(outline, BURIN_ERROR_ARGUMENT);
}

burin_fill_rule burin_outline_fill_rule(const burin_outline *outline)
{
    return outline->fill_rule;
}

void burin_outline_set_overlaps(burin_outline *outline, burin_overlaps overlaps)
{
    outline->finished = false;
    if (overlaps == BURIN_OVERLAPS_RESOLVE || overlaps == BURIN_OVERLAPS_IGNORE)
        outline->overlaps = overlaps;
    else
        burin_outline_fail(outline, BURIN_ERROR_ARGUMENT);
}

static burin_status make_room_for(burin_outline *outline, const segment *s)
{
    for (int i = 1; i < 4; i++) {
        if (point_check(s->points[i]))
            return point_check(s->points[i]);
    }
    segment_array *segments = &outline->segments;
    if (!outline->drawing)
        return BURIN_ERROR_NO_CONTOUR;
    if (segments->count == BURIN_MAX_SEGMENTS)
        return BURIN_ERROR_LIMIT_SEGMENTS;
    if (!array_reserve(&outline->allocator, segments, segments->count + 1))
        return BURIN_ERROR_NO_MEMORY;
    return BURIN_OK;
}

static inline void append(burin_outline *outline, segment s)
{
    outline->segments.items[outline->segments.count++] = s;
    outline->current = segment_end(&s);
}

OUT_OF_LINE void add_with_care(burin_outline *outline, segment s)
{
    burin_status status = make_room_for(outline, &s);
    const burin_point *p = s.points;
    if (status)
        burin_outline_fail(outline, status);
    else if (!point_equal(p[1], p[0]) || !point_equal(p[2], p[0]) || !point_equal(p[3], p[0]))
        append(outline, s);
}

/* `points` are those after the current one, with the last repeated to make three. */
static inline void add(burin_outline *outline, int degree, const burin_point points[3])
{
    segment s = {{outline->current, points[0], points[1], points[2]}, degree};
    double magnitude = 0;
    for (int i = 0; i < degree; i++)
        magnitude += fabs(points[i].x) + fabs(points[i].y);
    double reach = fabs(points[2].x - s.points[0].x) + fabs(points[2].y - s.points[0].y);
    size_t count = outline->segments.count;
    if (magnitude <= BURIN_MAX_COORDINATE && reach > 0 && outline->drawing &&
        count < outline->segments.capacity && count < BURIN_MAX_SEGMENTS)
        append(outline, s);
    else
        add_with_care(outline, s);
}

void burin_outline_add_segment(burin_outline *outline, const segment *s)
{
    add(outline, s->degree, s->points + 1);
}

void burin_outline_line_to(burin_outline *outline, double x, double y)
{
    add(outline, 1, (burin_point[]){{x, y}, {x, y}, {x, y}});
}

void burin_outline_quad_to(burin_outline *outline, double control_x, double control_y, double x,
                           double y)
{
    add(outline, 2, (burin_point[]){{control_x, control_y}, {x, y}, {x, y}});
}

void burin_outline_cubic_to(burin_outline *outline, double control1_x, double control1_y,
                            double control2_x, double control2_y, double x, double y)
{
    add(outline, 3, (burin_point[]){{control1_x, control1_y}, {control2_x, control2_y}, {x, y}});
}

void burin_outline_end_contour(burin_outline *outline, bool open)
{
    if (!outline->drawing)
        return;
    contour *last = &outline->contours.items[outline->contours.count - 1];
    last->open = open;
    last->drawn = outline->segments.count - last->first;
    if (!point_equal(outline->current, last->start))
        burin_outline_line_to(outline, last->start.x, last->start.y);
    last->count = outline->segments.count - last->first;
    outline->drawing = false;
}

void burin_outline_leave_open(burin_outline *outline)
{
    if (outline->drawing)
        burin_outline_end_contour(outline, true);
    else
        burin_outline_fail(outline, BURIN_ERROR_NO_CONTOUR);
}

void burin_outline_move_to(burin_outline *outline, double x, double y)
{
    burin_outline_end_contour(outline, false);
    burin_outline_widen(outline);
    contour next = {.start = {x, y}, .first = outline->segments.count};
    burin_status status = outline->error ? outline->error : point_check(next.start);
    if (!status && outline->contours.count == BURIN_MAX_SEGMENTS)
        status = BURIN_ERROR_LIMIT_SEGMENTS;
    if (!status && !array_push(&outline->allocator, &outline->contours, next))
        status = BURIN_ERROR_NO_MEMORY;
    if (status) {
        burin_outline_fail(outline, status);
        return;
    }
    outline->current = next.start;
    outline->drawing = true;
    outline->finished = false;
}

void burin_outline_append(burin_outline *outline, const burin_outline *source,
                          const burin_transform *transform)
{
    if (!outline_accept_source(outline, source))
        return;
    transform = transform_or_identity(transform);
    for (size_t c = 0; c < source->contours.count; c++) {
        const contour *from = &source->contours.items[c];
        burin_point start = point_transform(transform, from->start);
        burin_outline_move_to(outline, start.x, start.y);
        for (size_t i = 0; i < from->drawn; i++) {
            segment s =
                transformed_segment_at(outline_as_built(source), from->first + i, transform);
            burin_outline_add_segment(outline, &s);
        }
        burin_outline_end_contour(outline, from->open);
    }
}
