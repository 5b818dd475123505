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
#ifdef BURIN_SMALL
#define HAS_QUICK_WAY false
#else
#define HAS_QUICK_WAY true
#endif

static local_verdict resolve_locally(burin_outline *outline, double magnitude,
                                     float_segment_array *boundary)
{
    float_outline shape = {&outline->floats, &outline->contours, outline->fill_rule,
                           (float)magnitude};
    return burin_overlap_resolve_locally(burin_isa_chosen(), &outline->allocator, &shape, boundary);
}

static double magnitude_of(const segment_census *census)
{
    burin_rect hull = rect_union(census->ends, census->controls);
    return max_double(max_double(-hull.x_min, hull.x_max), max_double(-hull.y_min, hull.y_max));
}

static bool suits_floats(const segment_census *census)
{
    const burin_rect *ends = &census->ends;
    return ends->x_max - ends->x_min >= LEAST_FLOAT_EXTENT &&
           ends->y_max - ends->y_min >= LEAST_FLOAT_EXTENT &&
           magnitude_of(census) <= MOST_FLOAT_MAGNITUDE;
}

static burin_status pack_boundary(burin_outline *outline, const float_segment_array *floats,
                                  const segment_census *census, burin_point origin,
                                  burin_point unit)
{
    outline->finished =
        burin_pack_segments(&outline->packed, &outline->allocator, floats, census, origin, unit);
    return outline->finished ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}

/* A glyph's way, in floats throughout. If it gives up, the outline stays unfinished. */
static burin_status finish_in_floats(burin_outline *outline)
{
    const float_segment_array *boundary = &outline->floats;
    segment_census census = burin_take_census(boundary);
    if (!suits_floats(&census))
        return BURIN_OK;
    local_verdict verdict =
        ignores_overlaps(outline)
            ? LOCAL_OWN_BOUNDARY
            : resolve_locally(outline, magnitude_of(&census), &outline->resolved_floats);
    if (verdict == LOCAL_NO_MEMORY)
        return BURIN_ERROR_NO_MEMORY;
    if (verdict == LOCAL_RESOLVED) {
        boundary = &outline->resolved_floats;
        census = burin_take_census(boundary);
    }
    if (verdict == LOCAL_UNSURE || !suits_floats(&census))
        return BURIN_OK;
    outline->boundary = list_of_floats(boundary);
    outline->bounds = rect_holds(census.ends, census.controls)
                          ? census.ends
                          : burin_bounds_with_bulges(census.ends, outline->boundary);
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

/* Also copies it to floats, with its bounds mapped to the unit square, so that they keep their
 * precision whatever its units. False if memory runs out. */
static bool adopt_boundary(burin_outline *outline, const segment_array *boundary)
{
    outline->boundary = list_of_doubles(boundary);
    outline->bounds = burin_segments_bounds(outline->boundary);
    if (!array_reserve(&outline->allocator, &outline->floats, boundary->count))
        return false;
    burin_point corner = {outline->bounds.x_min, outline->bounds.y_min};
    burin_point extent = extent_of(outline->bounds);
    burin_point scale = {inverse_or_zero(extent.x), inverse_or_zero(extent.y)};
    for (size_t i = 0; i < boundary->count; i++)
        outline->floats.items[i] = segment_narrowed(&boundary->items[i], corner, scale);
    outline->floats.count = boundary->count;
    return true;
}

/* Cutting the rounded copy would lose precision, so it serves only to prove that nothing meets. */
static burin_status finish_in_doubles(burin_outline *outline, bool worth_proving)
{
    if (!adopt_boundary(outline, &outline->segments))
        return BURIN_ERROR_NO_MEMORY;
    segment_census census = burin_take_census(&outline->floats);
    if (!ignores_overlaps(outline) &&
        !(HAS_QUICK_WAY && worth_proving && suits_floats(&census) &&
          resolve_locally(outline, magnitude_of(&census), NULL) == LOCAL_OWN_BOUNDARY)) {
        burin_status status =
            burin_overlap_sweep(&outline->allocator, &outline->segments, outline->bounds,
                                outline->fill_rule, &outline->resolved);
        if (status)
            return status;
        if (!adopt_boundary(outline, &outline->resolved))
            return BURIN_ERROR_NO_MEMORY;
        census = burin_take_census(&outline->floats);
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
    return outline->error ? outline->error : finish_in_doubles(outline, !tries_floats);
}
