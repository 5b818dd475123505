/* Which side of a segment is filled. */
#ifndef BURIN_OVERLAP_PROBE_H
#define BURIN_OVERLAP_PROBE_H

#include "overlap/survey.h"

#define PROBE_UNSURE 2

/* In the middle of `part` of segment `index`: 1 if only its left is filled, -1 if only its right, 0
 * if both or neither, or PROBE_UNSURE if another passes too near. Of straight segments that
 * coincide, the first answers for all, and the rest give 0. */
int burin_probe_fill(burin_isa isa, const survey *s, burin_fill_rule rule, int index,
                     const float_segment *part);

#endif
