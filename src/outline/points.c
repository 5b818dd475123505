/* Making an outline from a font's points. */
#include "outline/outline.h"
#include "outline/segmenting.h"

#define BYTES_A_POINT (2 * sizeof(float) + 1)

/* A kernel reads this far past the last point. */
#define SPARE_POINTS (MAX_LANES + 2)

static lay_out_kernel *const lay_out_kernels[] = KERNEL_TABLE(burin_lay_out_contour);
static segmenting_kernel *const segmenting_kernels[] = KERNEL_TABLE(burin_make_segments);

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

static bool has_no_length(const float_segment *s)
{
    return (s->x[1] == s->x[0]) & (s->x[2] == s->x[0]) & (s->x[3] == s->x[0]) &
           (s->y[1] == s->y[0]) & (s->y[2] == s->y[0]) & (s->y[3] == s->y[0]);
}

/* An infinite point stays, for finishing to refuse. */
static void drop_segments_of_no_length(burin_outline *outline)
{
    float_segment *segments = outline->floats.items;
    size_t kept = 0;
    for (size_t k = 0; k < outline->contours.count; k++) {
        contour *c = &outline->contours.items[k];
        size_t first = kept;
        for (size_t i = c->first; i < c->first + c->count; i++) {
            segments[kept] = segments[i];
            kept += !has_no_length(&segments[i]) || point_check(c->start);
        }
        *c = (contour){c->start, first, kept - first, kept - first, false};
    }
    outline->floats.count = kept;
}

static burin_status lay_out_contours(burin_outline *outline, size_t count, point_layout *layout)
{
    lay_out_kernel *lay_out = lay_out_kernels[burin_isa_chosen()];
    for (size_t next = 0; next < count;) {
        if (outline->points.kinds[next] & BURIN_POINT_LAST) {
            next++;
            continue;
        }
        size_t first = layout->segment_count;
        next = lay_out(&outline->points, next, layout);
        if (next == 0)
            return BURIN_ERROR_ARGUMENT;
        size_t length = layout->segment_count - first;
        if (!array_push(&outline->allocator, &outline->contours,
                        (contour){.first = first, .count = length, .drawn = length}))
            return BURIN_ERROR_NO_MEMORY;
    }
    return layout->segment_count > BURIN_MAX_SEGMENTS ? BURIN_ERROR_LIMIT_SEGMENTS : BURIN_OK;
}

static burin_status add_point_contours(burin_outline *outline, size_t count)
{
    if (count > outline->points.capacity ||
        (count > 0 && !(outline->points.kinds[count - 1] & BURIN_POINT_LAST)))
        return BURIN_ERROR_ARGUMENT;
    if (!array_reserve(&outline->allocator, &outline->scratch, point_layout_room(count)))
        return BURIN_ERROR_NO_MEMORY;
    point_layout layout = point_layout_in(outline->scratch.items, count);
    burin_status status = lay_out_contours(outline, count, &layout);
    if (status)
        return status;
    if (!array_reserve(&outline->allocator, &outline->floats, layout.segment_count + MAX_LANES))
        return BURIN_ERROR_NO_MEMORY;
    bool all_have_length = segmenting_kernels[burin_isa_chosen()](&layout, outline->floats.items);
    outline->floats.count = layout.segment_count;
    for (size_t k = 0; k < outline->contours.count; k++) {
        contour *c = &outline->contours.items[k];
        c->start = float_segment_point(&outline->floats.items[c->first], 0);
    }
    if (!all_have_length)
        drop_segments_of_no_length(outline);
    return BURIN_OK;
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
