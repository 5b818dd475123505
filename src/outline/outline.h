/* The inside of a burin_outline. */
#ifndef BURIN_OUTLINE_OUTLINE_H
#define BURIN_OUTLINE_OUTLINE_H

#include <burin/outline.h>

#include "curve/contour.h"
#include "outline/packed.h"

struct burin_outline {
    burin_allocator allocator;
    burin_fill_rule fill_rule;
    burin_overlaps overlaps;

    /* As built. */
    segment_array segments;
    contour_array contours;
    burin_point current;
    bool drawing;       /* the last contour has not ended */
    burin_status error; /* the builder's first */

    burin_point_arrays points;

    segment_array resolved; /* holds the boundary when it is not `segments` */

    /* The rest holds only while this is set. */
    bool finished;

    /* The edge of the filled region: directed segments in no order, as many leaving each point as
     * arriving, with the fill on the same side of all of them (which side varies by outline). */
    const segment *boundary;
    size_t boundary_count;
    burin_rect bounds; /* tight */
    packed_segments packed;
};

/* Asks for all that rendering reads, so that the cache misses overlap. */
ALWAYS_INLINE void outline_prefetch(const burin_outline *outline)
{
    PREFETCH(&outline->finished);
    PREFETCH(&outline->bounds.y_max);
    PREFETCH(&outline->packed.coordinates);
    packed_prefetch(&outline->packed);
}

/* Where a transform puts an outline. */
typedef struct placement {
    burin_transform from_unit_square; /* for its packed segments */
    burin_rect rect;                  /* holds it; tight unless the transform turns or slants */
} placement;

/* Fails if the outline is unfinished, or lands on numbers that are not finite or too large. */
static inline burin_status outline_place(const burin_outline *outline,
                                         const burin_transform *transform, placement *place)
{
    if (!outline->finished)
        return BURIN_ERROR_UNFINISHED;
    const burin_rect *bounds = &outline->bounds;
    double width = bounds->x_max - bounds->x_min;
    double height = bounds->y_max - bounds->y_min;
    burin_point corner = point_transform(transform, (burin_point){bounds->x_min, bounds->y_min});
    place->from_unit_square = (burin_transform){transform->xx * width,
                                                transform->xy * height,
                                                transform->yx * width,
                                                transform->yy * height,
                                                corner.x,
                                                corner.y};
    place->rect = rect_transformed(*bounds, transform);
    return rect_check(place->rect);
}

void burin_outline_free_points(burin_outline *outline);

/* Records the builder's first error. */
void burin_outline_fail(burin_outline *outline, burin_status error);

/* Continues the contour with `s`, whose own start is ignored. */
void burin_outline_add_segment(burin_outline *outline, const segment *s);

/* Closes the last contour, if it has not ended. */
void burin_outline_end_contour(burin_outline *outline, bool open);

/* The tight bounds of closed contours; all zero for none. */
burin_rect burin_segments_bounds(const segment *segments, size_t count);

#endif
