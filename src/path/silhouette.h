/* Stitching a finished outline's boundary, which is in no order, into contours. */
#ifndef BURIN_PATH_SILHOUETTE_H
#define BURIN_PATH_SILHOUETTE_H

#include <burin/outline.h>

typedef enum winding {
    WINDING_INK = 1,  /* from +x toward +y, so the ink is on the left if y is up */
    WINDING_HOLE = -1 /* cancels ink */
} winding;

/* burin_outline_add_silhouette, in either direction. */
void burin_outline_add_boundary(burin_outline *outline, const burin_outline *source,
                                const burin_transform *transform, winding direction);

/* Adds, as ink, the holes in a `source` whose outer edge is a rectangle. */
void burin_outline_add_holes(burin_outline *outline, const burin_outline *source);

#endif
