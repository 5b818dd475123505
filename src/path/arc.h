/* Arcs of ellipses, for SVG's arcs and for round joins and caps. */
#ifndef BURIN_PATH_ARC_H
#define BURIN_PATH_ARC_H

#include "outline/outline.h"

/* The points centre + cos(a) radius + sin(a) ahead, for a from 0 to `sweep`, which is 0 to 2π. The
 * centre is from - radius. `to` is the last point, given so that it is met exactly. */
typedef struct arc {
    burin_point from, to;
    burin_point radius, ahead;
    double sweep;
} arc;

/* Continues the contour. A `tolerance` of 0 is as close as burin_outline_conic_to. */
void burin_outline_add_arc(burin_outline *outline, const arc *a, double tolerance);

#endif
