/* The inside of a burin_outline. */
#ifndef BURIN_OUTLINE_OUTLINE_H
#define BURIN_OUTLINE_OUTLINE_H

#include <burin/outline.h>

#include "curve/contour.h"
#include "outline/packed.h"
#include "overlap/sweep_line.h"

struct burin_outline {
    burin_allocator allocator;
    burin_fill_rule fill_rule;
    burin_overlaps overlaps;

    /* As built: in `segments`, or from `points` in `floats`. */
    bool built_in_floats;
    segment_array segments;
    burin_point_arrays points;
    float_segment_array floats; /* if built in doubles, a rounded copy of the boundary */
    contour_array contours;
    burin_point current;
    bool drawing;       /* the last contour has not ended */
    burin_status error; /* the builder's first */

    ARRAY(int32_t) scratch;
    sweep_memory sweep;

    /* One holds the boundary when that is not the outline as built. */
    segment_array resolved;
    float_segment_array resolved_floats;

    /* The rest holds only while this is set. */
    bool finished;

    /* The edge of the filled region: directed segments in no order, as many leaving each point as
     * arriving, with the fill on the same side of all of them (which side varies by outline). */
    segment_list boundary;
    burin_rect bounds; /* tight */
    packed_segments packed;
};

/* The segments that `contours` refer to. */
static inline segment_list outline_as_built(const burin_outline *outline)
{
    return outline->built_in_floats ? list_of_floats(&outline->floats)
                                    : list_of_doubles(&outline->segments);
}

/* Asks for all that rendering reads, so that the cache misses overlap. */
ALWAYS_INLINE void outline_prefetch(const burin_outline *outline)
{
    PREFETCH(&outline->finished);
    PREFETCH(&outline->bounds.y_max);
    PREFETCH(&outline->packed.coordinates.count);
    packed_prefetch(&outline->packed);
}

/* Where a transform puts an outline. */
typedef struct placement {
    burin_transform from_packed;
    burin_rect rect; /* holds it; tight unless the transform turns or slants */
} placement;

/* Fails if the outline is unfinished, or lands on numbers that are not finite or too large. */
static inline burin_status outline_place(const burin_outline *outline,
                                         const burin_transform *transform, placement *place)
{
    if (!outline->finished)
        return BURIN_ERROR_UNFINISHED;
    burin_point unit = outline->packed.unit;
    burin_point origin = point_transform(transform, outline->packed.origin);
    place->from_packed = (burin_transform){transform->xx * unit.x,
                                           transform->xy * unit.y,
                                           transform->yx * unit.x,
                                           transform->yy * unit.y,
                                           origin.x,
                                           origin.y};
    place->rect = rect_transformed(outline->bounds, transform);
    return rect_check(place->rect);
}

void burin_outline_free_points(burin_outline *outline);

/* Moves an outline that was built from points into `segments`, where the builder can go on. */
void burin_outline_widen(burin_outline *outline);

/* Records the builder's first error. */
void burin_outline_fail(burin_outline *outline, burin_status error);

/* Continues the contour with `s`, whose own start is ignored. */
void burin_outline_add_segment(burin_outline *outline, const segment *s);

/* Closes the last contour, if it has not ended. */
void burin_outline_end_contour(burin_outline *outline, bool open);

/* The tight bounds of closed contours; all zero for none. */
burin_rect burin_segments_bounds(segment_list segments);

#endif
