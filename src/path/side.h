/* One side of a stroke: the contour that runs at a fixed distance to the right of a path.
 *
 * Think of a rod as long as that distance, held square to the path and carried along it. The path
 * backwards and its side together wind round each point once for every time that the rod passes
 * over it, and never the other way. So two sides make a stroke, and one side of a silhouette is the
 * silhouette grown, however the rod's sweep overlaps itself. */
#ifndef BURIN_PATH_SIDE_H
#define BURIN_PATH_SIDE_H

#include "path/offset.h"

/* What fills the gap on the outside of a corner. A cap is a corner of half a turn. */
typedef enum corner {
    CORNER_ROUND,
    CORNER_MITER,
    CORNER_BEVEL,
    CORNER_SQUARE
} corner;

/* A place on the path. */
typedef struct heading {
    burin_point point, tangent;
    double straight; /* the length of the line that it is an end of; 0 on a curve */
} heading;

/* Starts zeroed but for `offset` and `miter_limit`. Can trace any number of contours. */
typedef struct side {
    offsetter offset;
    double miter_limit;
    bool started;
    heading first, last;
} side;

/* Turns the corner to a place and direction. The first call of a contour just starts there. */
void burin_side_turn_to(side *s, heading next, corner kind);

/* Turns the corner to `curve` and follows it. */
void burin_side_follow(side *s, const segment *curve, corner kind);

/* Turns the corner back to the contour's start, if it has one. */
void burin_side_close(side *s, corner kind);

#endif
