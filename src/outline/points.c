/* Making an outline from a font's points. */
#include "outline/outline.h"

#define BYTES_A_POINT (2 * sizeof(float) + 1)

void burin_outline_free_points(burin_outline *outline)
{
    memory_free(&outline->allocator, outline->points.x, outline->points.capacity * BYTES_A_POINT);
}

static burin_status grow(burin_outline *outline, size_t wanted)
{
    if (wanted > (size_t)4 * BURIN_MAX_SEGMENTS)
        return BURIN_ERROR_LIMIT_SEGMENTS;
    burin_point_arrays old = outline->points;
    size_t capacity = wanted + wanted / 2;
    float *block = memory_new(&outline->allocator, capacity * BYTES_A_POINT);
    if (!block)
        return BURIN_ERROR_NO_MEMORY;
    burin_point_arrays grown = {block, block + capacity, (unsigned char *)(block + 2 * capacity),
                                capacity};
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
    burin_status status = capacity > outline->points.capacity ? grow(outline, capacity) : BURIN_OK;
    *arrays = outline->points;
    return status;
}

static void add_contour(burin_outline *outline, size_t first, size_t count)
{
    const float *x = outline->points.x + first, *y = outline->points.y + first;
    const unsigned char *kinds = outline->points.kinds + first;
    for (size_t i = 0; i < count; i++) {
        size_t before = (i + count - 1) % count, next = (i + 1) % count;
        burin_point at = {x[i], y[i]}, to = {x[next], y[next]};
        int kind = kinds[i] & 3, next_kind = kinds[next] & 3;
        if (i == 0) {
            burin_point from = {x[before], y[before]};
            from = kind ? at : kinds[before] & 3 ? from : point_lerp(from, at, 0.5);
            burin_outline_move_to(outline, from.x, from.y);
        }
        if (kind == BURIN_POINT_QUAD_CONTROL) {
            to = next_kind == BURIN_POINT_QUAD_CONTROL ? point_lerp(at, to, 0.5) : to;
            burin_outline_quad_to(outline, at.x, at.y, to.x, to.y);
        } else if (kind == BURIN_POINT_CUBIC_CONTROL) {
            size_t end = (++i + 1) % count;
            burin_outline_cubic_to(outline, at.x, at.y, to.x, to.y, x[end], y[end]);
        } else if (next_kind == BURIN_POINT_ON_CURVE) {
            burin_outline_line_to(outline, to.x, to.y);
        }
    }
}

burin_status burin_outline_finish_points(burin_outline *outline, size_t count)
{
    burin_outline_clear(outline);
    if (count > outline->points.capacity)
        return BURIN_ERROR_ARGUMENT;
    size_t first = 0;
    for (size_t i = 0; i < count; i++) {
        if (!(outline->points.kinds[i] & BURIN_POINT_LAST))
            continue;
        if (i > first)
            add_contour(outline, first, i + 1 - first);
        first = i + 1;
    }
    return first == count ? burin_outline_finish(outline) : BURIN_ERROR_ARGUMENT;
}
