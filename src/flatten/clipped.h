/* Flattening for an outline too large for floats: only what a window shows of it. */
#ifndef BURIN_FLATTEN_CLIPPED_H
#define BURIN_FLATTEN_CLIPPED_H

#include "curve/segment.h"
#include "flatten/lines.h"
#include "flatten/plan.h"

/* Adds lines, measured from the window's corner, that cover the window as the segments do under
 * `transform`. False if memory runs out. */
bool burin_flatten_clipped(const segment *segments, size_t count, const burin_transform *transform,
                           burin_box window, const flatten_plan *plan, line_list *lines);

#endif
