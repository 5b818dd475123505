/* Outlines as the source of others. */
#ifndef BURIN_SHAPE_SOURCE_H
#define BURIN_SHAPE_SOURCE_H

#include "outline/outline.h"

/* Records `status` if it is an error, and returns whether `outline` is still free of one. */
static inline bool outline_take_status(burin_outline *outline, burin_status status)
{
    if (status != BURIN_OK)
        burin_outline_fail(outline, status);
    return outline->error == BURIN_OK;
}

/* Ends the contour in progress, and returns whether contours made from `source` can follow. */
static inline bool outline_accept_source(burin_outline *outline, const burin_outline *source)
{
    burin_status status = source->finished ? BURIN_OK : BURIN_ERROR_UNFINISHED;
    burin_outline_end_contour(outline, false);
    outline->finished = false;
    return outline_take_status(outline, source == outline ? BURIN_ERROR_ARGUMENT : status);
}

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
