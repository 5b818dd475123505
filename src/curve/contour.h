/* A closed run of segments. */
#ifndef BURIN_CURVE_CONTOUR_H
#define BURIN_CURVE_CONTOUR_H

#include "curve/segment.h"

/* `count` segments from index `first`, which return to `start`. An open contour was drawn with
 * only the first `drawn` of them. A lone point has none. */
typedef struct contour {
    burin_point start;
    size_t first, count, drawn;
    bool open;
} contour;

typedef ARRAY(contour) contour_array;

/* How many of its segments a pen follows. */
static inline size_t contour_length(const contour *c)
{
    return c->open ? c->drawn : c->count;
}

#endif
