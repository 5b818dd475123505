/* Flattening in double precision, of only what a window shows: for an outline that is too large or
 * too finely cut for the vector flatteners. */
#ifndef BURIN_FLATTEN_CLIPPED_H
#define BURIN_FLATTEN_CLIPPED_H

#include "curve/float_segment.h"
#include "flatten/lines.h"
#include "flatten/plan.h"

/* Adds lines, measured from the window's corner, that cover the window as the segments do under
 * `transform`. False if memory runs out. */
bool burin_flatten_clipped(segment_list segments, const burin_transform *transform,
                           burin_box window, const flatten_plan *plan, line_list *lines);

#endif
