/* Making an outline from a font's points. */
#include "outline/outline.h"

#define BYTES_A_POINT (2 * sizeof(float) + 1)
#define KIND_BITS (BURIN_POINT_LAST - 1)

/* Making a segment looks this far past a contour's last point. */
#define SPARE_POINTS 3

void burin_outline_free_points(burin_outline *outline)
{
    memory_free(&outline->allocator, outline->points.x,
                (outline->points.capacity + SPARE_POINTS) * BYTES_A_POINT);
}

static burin_status grow_points(burin_outline *outline, size_t wanted)
{
    if (wanted > (size_t)4 * BURIN_MAX_SEGMENTS)
        return BURIN_ERROR_LIMIT_SEGMENTS;
    burin_point_arrays old = outline->points;
    size_t room = wanted + old.capacity / 2 + SPARE_POINTS;
    float *block = memory_new(&outline->allocator, room * BYTES_A_POINT);
    if (!block)
        return BURIN_ERROR_NO_MEMORY;
    burin_point_arrays grown = {block, block + room, (unsigned char *)(block + 2 * room),
                                room - SPARE_POINTS};
    if (old.capacity > 0) {
        memcpy(grown.x, old.x, old.capacity * sizeof *old.x);
        memcpy(grown.y, old.y, old.capacity * sizeof *old.y);
        memcpy(grown.kinds, old.kinds, old.capacity);
    }
    burin_outline_free_points(outline);
    outline->points = grown;
    return BURIN_OK;
}

burin_status burin_outline_reserve_points(burin_outline *outline, size_t capacity,
                                          burin_point_arrays *arrays)
{
    burin_outline_clear(outline);
    burin_status status =
        capacity > outline->points.capacity ? grow_points(outline, capacity) : BURIN_OK;
    *arrays = outline->points;
    return status;
}

typedef struct font_point {
    float x, y;
    unsigned char kind;
} font_point;

static font_point point_in(const burin_point_arrays *points, size_t index)
{
    return (font_point){points->x[index], points->y[index], points->kinds[index]};
}

static void put_point(const burin_point_arrays *points, size_t index, font_point p)
{
    points->x[index] = p.x;
    points->y[index] = p.y;
    points->kinds[index] = p.kind;
}

/* Whether a segment can begin with three such kinds after its start. */
static bool kinds_are_sound(unsigned first, unsigned second, unsigned third)
{
    enum {
        QUAD = BURIN_POINT_QUAD_CONTROL,
        ON = BURIN_POINT_ON_CURVE,
        CUBIC = BURIN_POINT_CUBIC_CONTROL
    };
    static const bool sound[4][4][4] = {
        [QUAD] = {[QUAD] = {1, 1, 1, 1}, [ON] = {1, 1, 1, 1}},
        [ON] = {{1, 1, 1, 1}, {1, 1, 1, 1}, {1, 1, 1, 1}, {1, 1, 1, 1}},
        [CUBIC] = {[CUBIC] = {[ON] = 1}},
    };
    return sound[first][second][third];
}

/* Adds the segments from `start` through the points `next` to `last`, which is on the curve. The
 * kinds follow no pattern that a processor could predict, so nothing here branches on them. */
static bool add_point_segments(float_segment_array *segments, const burin_point_arrays *points,
                               font_point start, size_t next, size_t last)
{
    const float *x = points->x, *y = points->y;
    const unsigned char *kinds = points->kinds;
    float_segment *out = segments->items + segments->count;
    bool sound = true;
    while (next <= last) {
        unsigned kind = kinds[next] & KIND_BITS, after = kinds[next + 1] & KIND_BITS;
        sound &= kinds_are_sound(kind, after, kinds[next + 2] & KIND_BITS);
        /* The end is midway between two points, which are the same unless it is implied. */
        size_t near =
            next + (kind & BURIN_POINT_CUBIC_CONTROL) + (~kind & after & BURIN_POINT_ON_CURVE);
        size_t controls = (kind != BURIN_POINT_ON_CURVE) + kind / BURIN_POINT_CUBIC_CONTROL;
        size_t far = next + controls, last_control = next + kind / BURIN_POINT_CUBIC_CONTROL;
        font_point end = {(x[near] + x[far]) / 2, (y[near] + y[far]) / 2, BURIN_POINT_ON_CURVE};
        *out = (float_segment){{start.x, x[next], x[last_control], end.x},
                               {start.y, y[next], y[last_control], end.y},
                               (int32_t)controls + 1};
        if (fabsf(end.x - start.x) + fabsf(end.y - start.y) != 0 || x[next] != end.x ||
            y[next] != end.y || x[last_control] != end.x || y[last_control] != end.y)
            out++;
        start = end;
        next = near + 1;
    }
    segments->count = (size_t)(out - segments->items);
    return sound;
}

/* A contour whose first point is off the curve starts at its last, or halfway between the two if
 * that is off the curve as well. */
static burin_status add_point_contour(burin_outline *outline, size_t first, size_t last)
{
    const burin_point_arrays *points = &outline->points;
    font_point start = point_in(points, first), back = point_in(points, last);
    bool ends_on_curve = (back.kind & KIND_BITS) == BURIN_POINT_ON_CURVE;
    if (start.kind == BURIN_POINT_ON_CURVE)
        first++;
    else if (start.kind != BURIN_POINT_QUAD_CONTROL)
        return BURIN_ERROR_ARGUMENT;
    else if (ends_on_curve)
        start = back;
    else
        start = (font_point){(start.x + back.x) / 2, (start.y + back.y) / 2, 0};
    start.kind = BURIN_POINT_ON_CURVE;

    /* The start is put after the last point for a moment, unless that is the start already. */
    last += !(ends_on_curve & (back.x == start.x) & (back.y == start.y));
    font_point displaced = point_in(points, last);
    put_point(points, last, start);
    contour made = {.start = {start.x, start.y}, .first = outline->floats.count};
    bool sound = add_point_segments(&outline->floats, points, start, first, last);
    put_point(points, last, displaced);

    made.count = made.drawn = outline->floats.count - made.first;
    if (!sound)
        return BURIN_ERROR_ARGUMENT;
    if (made.count == 0 && point_check(made.start))
        return point_check(made.start);
    return array_push(&outline->allocator, &outline->contours, made) ? BURIN_OK
                                                                     : BURIN_ERROR_NO_MEMORY;
}

static burin_status add_point_contours(burin_outline *outline, size_t count)
{
    const unsigned char *kinds = outline->points.kinds;
    if (count > outline->points.capacity || (count > 0 && !(kinds[count - 1] & BURIN_POINT_LAST)))
        return BURIN_ERROR_ARGUMENT;
    if (!array_reserve(&outline->allocator, &outline->floats, count))
        return BURIN_ERROR_NO_MEMORY;
    burin_status status = BURIN_OK;
    for (size_t first = 0, last = 0; first < count && !status; first = ++last) {
        while (!(kinds[last] & BURIN_POINT_LAST))
            last++;
        if (last > first)
            status = add_point_contour(outline, first, last);
    }
    bool too_many =
        outline->floats.count > BURIN_MAX_SEGMENTS || outline->contours.count > BURIN_MAX_SEGMENTS;
    return too_many ? BURIN_ERROR_LIMIT_SEGMENTS : status;
}

burin_status burin_outline_finish_points(burin_outline *outline, size_t count)
{
    burin_outline_clear(outline);
    outline->built_in_floats = true;
    outline->floats.count = 0;
    burin_status status = add_point_contours(outline, count);
    if (status)
        burin_outline_fail(outline, status);
    return burin_outline_finish(outline);
}

void burin_outline_widen(burin_outline *outline)
{
    if (!outline->built_in_floats)
        return;
    outline->built_in_floats = false;
    size_t count = outline->floats.count;
    burin_status status = array_reserve(&outline->allocator, &outline->segments, count)
                              ? BURIN_OK
                              : BURIN_ERROR_NO_MEMORY;
    for (size_t i = 0; i < count && !status; i++) {
        segment *s = &outline->segments.items[outline->segments.count++];
        *s = segment_widened(&outline->floats.items[i]);
        for (int k = 0; k < 4 && !status; k++)
            status = point_check(s->points[k]);
    }
    if (status)
        burin_outline_fail(outline, status);
}
