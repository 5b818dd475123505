/* Applying the fill rule to the geometry, so that the accumulator never sees two layers.
 *
 * An outline's boundary is the parts of its segments that have fill on one side only, all directed
 * alike. There are two ways to it: a quick one for glyphs, which gives up when in doubt, and a
 * sweep line that takes anything. */
#ifndef BURIN_OVERLAP_OVERLAP_H
#define BURIN_OVERLAP_OVERLAP_H

#include <burin/outline.h>

#include "curve/census.h"
#include "curve/contour.h"
#include "simd/isa.h"

/* Closed contours, in floats. */
typedef struct float_outline {
    const float_segment_array *segments;
    const contour_array *contours;
    burin_fill_rule rule;
    const segment_census *census;
} float_outline;

/* The quick way compares every pair of boxes, so it leaves longer outlines to the sweep line, as it
 * does those that mix quadratics and cubics, which no font does. */
#define MOST_LOCAL_SEGMENTS 512

typedef enum local_verdict {
    LOCAL_UNSURE,
    LOCAL_OWN_BOUNDARY, /* the segments are their own boundary */
    LOCAL_RESOLVED,     /* `boundary` holds it */
    LOCAL_NO_MEMORY
} local_verdict;

/* The quick way. With a `boundary` of NULL it only proves that nothing meets, by a margin that
 * covers the rounding of doubles to these floats. Every kernel gives the same result. */
local_verdict burin_overlap_resolve_locally(burin_isa isa, const burin_allocator *allocator,
                                            const float_outline *outline,
                                            float_segment_array *boundary);

#endif
