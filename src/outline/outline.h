/* The inside of a burin_outline. */
#ifndef BURIN_OUTLINE_OUTLINE_H
#define BURIN_OUTLINE_OUTLINE_H

#include <burin/outline.h>

#include "base/array.h"
#include "curve/segment.h"

typedef ARRAY(segment) segment_array;

/* `count` segments from index `first`, which return to `start`. An open contour was drawn with
 * only the first `drawn` of them. A lone point has none. */
typedef struct contour {
    burin_point start;
    size_t first, count, drawn;
    bool open;
} contour;

struct burin_outline {
    burin_allocator allocator;
    burin_fill_rule fill_rule;
    burin_overlaps overlaps;

    /* As built. */
    segment_array segments;
    ARRAY(contour) contours;
    burin_point current;
    bool drawing;       /* the last contour has not ended */
    burin_status error; /* the builder's first */

    /* The rest holds only while this is set. */
    bool finished;

    /* The edge of the filled region: directed segments in no order, as many leaving each point as
     * arriving, with the fill on the same side of all of them (which side varies by outline). */
    const segment *boundary;
    size_t boundary_count;
    burin_rect bounds; /* tight */
};

/* Records the builder's first error. */
void burin_outline_fail(burin_outline *outline, burin_status error);

/* Continues the contour with `s`, whose own start is ignored. */
void burin_outline_add_segment(burin_outline *outline, const segment *s);

#endif
