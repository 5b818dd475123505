/* Flattening in double precision and in order, one segment at a time. */
#ifndef BURIN_FLATTEN_POLYLINE_H
#define BURIN_FLATTEN_POLYLINE_H

#include "curve/segment.h"
#include "flatten/plan.h"

typedef struct polyline {
    void (*line_to)(void *user, burin_point to);
    void *user;
} polyline;

/* Continues `out` from the segment's start to exactly its end. */
void burin_flatten_segment(const segment *s, const flatten_plan *plan, const polyline *out);

#endif
