/* Applying the fill rule to the geometry, so that the accumulator never sees two layers. */
#ifndef BURIN_OVERLAP_OVERLAP_H
#define BURIN_OVERLAP_OVERLAP_H

#include <burin/outline.h>

#include "curve/segment.h"

/* Replaces `boundary` with the parts of `segments` that have fill on one side only, all directed
 * alike. `segments` are closed contours within `bounds`. */
burin_status burin_overlap_resolve(const burin_allocator *allocator, const segment_array *segments,
                                   burin_rect bounds, burin_fill_rule rule,
                                   segment_array *boundary);

#endif
