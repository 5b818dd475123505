/* Preparing a built outline for rendering: finding its boundary, and packing that. */
#include "outline/outline.h"
#include "overlap/overlap.h"

#include <float.h>

/* A font's points stay in floats while their sizes are between these, so that the products of
 * three neither overflow nor vanish. */
#define LEAST_FLOAT_EXTENT 0x1p-10
#define MOST_FLOAT_MAGNITUDE 0x1p24

static bool ignores_overlaps(const burin_outline *outline)
{
    return outline->overlaps == BURIN_OVERLAPS_IGNORE && outline->fill_rule == BURIN_FILL_NONZERO;
}

/* A small machine has no room for the quick way, and the sweep line gives the same fill. */
#define HAS_QUICK_WAY (!IS_SMALL_BUILD)

static census_kernel *const census_kernels[] = KERNEL_TABLE(burin_take_census);
static pack_kernel *const pack_kernels[] = KERNEL_TABLE(burin_pack_segments);

/* False if memory runs out. */
static bool take_census(burin_outline *outline, const float_segment_array *segments,
                        segment_census *census)
{
    if (!array_reserve(&outline->allocator, &outline->scratch, census_room(segments->count)))
        return false;
    census_kernels[burin_isa_chosen()](segments, outline->scratch.items, census);
    return true;
}

static bool suits_floats(const segment_census *census)
{
    const burin_rect *hull = &census->hull;
    return hull->x_max - hull->x_min >= LEAST_FLOAT_EXTENT &&
           hull->y_max - hull->y_min >= LEAST_FLOAT_EXTENT &&
           census->magnitude <= MOST_FLOAT_MAGNITUDE;
}

static local_verdict resolve_locally(burin_outline *outline, const segment_census *census,
                                     float_segment_array *boundary)
{
    if (!suits_floats(census))
        return LOCAL_UNSURE;
    if (ignores_overlaps(outline))
        return LOCAL_OWN_BOUNDARY;
    float_outline shape = {&outline->floats, &outline->contours, outline->fill_rule, census};
    return burin_overlap_resolve_locally(burin_isa_chosen(), &outline->allocator, &shape, boundary);
}

/* The floats count `unit`s from `origin`. */
static burin_status pack_boundary(burin_outline *outline, const float_segment_array *floats,
                                  const segment_census *census, burin_point origin,
                                  burin_point unit)
{
    packed_segments *packed = &outline->packed;
    packed->unit = unit;
    packed->origin = (burin_point){origin.x + census->hull.x_min * unit.x,
                                   origin.y + census->hull.y_min * unit.y};
    outline->finished =
        pack_kernels[burin_isa_chosen()](packed, &outline->allocator, floats->items, census);
    return outline->finished ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}

/* A glyph's way, in floats throughout. If it gives up, the outline stays unfinished. */
static burin_status finish_in_floats(burin_outline *outline)
{
    const float_segment_array *boundary = &outline->floats;
    segment_census census;
    if (!take_census(outline, boundary, &census))
        return BURIN_ERROR_NO_MEMORY;
    local_verdict verdict = resolve_locally(outline, &census, &outline->resolved_floats);
    if (verdict == LOCAL_RESOLVED)
        boundary = &outline->resolved_floats;
    if (verdict == LOCAL_NO_MEMORY ||
        (verdict == LOCAL_RESOLVED && !take_census(outline, boundary, &census)))
        return BURIN_ERROR_NO_MEMORY;
    if (verdict == LOCAL_UNSURE || !suits_floats(&census))
        return BURIN_OK;
    outline->boundary = list_of_floats(boundary);
    outline->bounds = census.hull_is_tight ? census.hull : burin_segments_bounds(outline->boundary);
    return pack_boundary(outline, boundary, &census, (burin_point){0, 0}, (burin_point){1, 1});
}

static double inverse_or_zero(double length)
{
    return length >= DBL_MIN ? 1 / length : 0;
}

static burin_point extent_of(burin_rect rect)
{
    return (burin_point){rect.x_max - rect.x_min, rect.y_max - rect.y_min};
}

static burin_rect rect_within(burin_rect rect, burin_rect limits)
{
    return (burin_rect){clamp_double(rect.x_min, limits.x_min, limits.x_max),
                        clamp_double(rect.y_min, limits.y_min, limits.y_max),
                        clamp_double(rect.x_max, limits.x_min, limits.x_max),
                        clamp_double(rect.y_max, limits.y_min, limits.y_max)};
}

/* Also copies it to floats, with its bounds mapped to the unit square, so that they keep their
 * precision whatever its units. False if memory runs out. */
static bool adopt_boundary(burin_outline *outline, const segment_array *boundary,
                           segment_census *census)
{
    outline->boundary = list_of_doubles(boundary);
    burin_rect bounds = burin_segments_bounds(outline->boundary);
    /* The sweep line rounds heights, and a hair past a whole pixel would add a row to the box. */
    bool was_swept = boundary == &outline->resolved && boundary->count > 0;
    outline->bounds = was_swept ? rect_within(bounds, outline->bounds) : bounds;
    if (!array_reserve(&outline->allocator, &outline->floats, boundary->count))
        return false;
    burin_point corner = {outline->bounds.x_min, outline->bounds.y_min};
    burin_point extent = extent_of(outline->bounds);
    burin_point scale = {inverse_or_zero(extent.x), inverse_or_zero(extent.y)};
    for (size_t i = 0; i < boundary->count; i++)
        outline->floats.items[i] = segment_narrowed(&boundary->items[i], corner, scale);
    outline->floats.count = boundary->count;
    return take_census(outline, &outline->floats, census);
}

/* Cutting the rounded copy would lose precision, so it serves only to prove that nothing meets. */
static burin_status finish_in_doubles(burin_outline *outline, bool worth_proving)
{
    segment_census census;
    if (!adopt_boundary(outline, &outline->segments, &census))
        return BURIN_ERROR_NO_MEMORY;
    bool is_own_boundary = ignores_overlaps(outline) ||
                           (HAS_QUICK_WAY && worth_proving &&
                            resolve_locally(outline, &census, NULL) == LOCAL_OWN_BOUNDARY);
    if (!is_own_boundary) {
        burin_status status =
            burin_overlap_sweep(&outline->allocator, &outline->sweep, &outline->segments,
                                outline->bounds, outline->fill_rule, &outline->resolved);
        if (status)
            return status;
        if (!adopt_boundary(outline, &outline->resolved, &census))
            return BURIN_ERROR_NO_MEMORY;
    }
    burin_point corner = {outline->bounds.x_min, outline->bounds.y_min};
    return pack_boundary(outline, &outline->floats, &census, corner, extent_of(outline->bounds));
}

burin_status burin_outline_finish(burin_outline *outline)
{
    burin_outline_end_contour(outline, false);
    if (outline->error || outline->finished)
        return outline->error;
    bool tries_floats = HAS_QUICK_WAY && outline->built_in_floats;
    burin_status status = tries_floats ? finish_in_floats(outline) : BURIN_OK;
    if (status || outline->finished)
        return status;
    burin_outline_widen(outline);
    status = outline->error ? outline->error : finish_in_doubles(outline, !tries_floats);
    /* An outline that takes one glyph after another must come to allocate nothing. */
    if (!tries_floats)
        burin_sweep_memory_free(&outline->sweep, &outline->allocator);
    return status;
}
