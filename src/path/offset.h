/* The curve at a fixed distance to the right of a smooth one. */
#ifndef BURIN_PATH_OFFSET_H
#define BURIN_PATH_OFFSET_H

#include "outline/outline.h"

/* Detail below this share of a curve's size, or of the distance, counts as rounding. */
#define OFFSET_PRECISION 1e-7

/* A piece of the offset where the path bends to the right more tightly than the distance. */
typedef struct fold {
    segment offset;
    burin_point pivots[2]; /* the centres of curvature at its ends */
} fold;

typedef struct offsetter {
    burin_outline *outline; /* receives the offset */
    double distance, tolerance;
    ARRAY(fold) folds; /* in a row, not yet added; the owner frees it */
} offsetter;

/* Continues the contour with the offset of a quadratic or cubic that has no cusp. */
void burin_offset_curve(offsetter *o, const segment *curve);

/* Adds what is held back. Call it before adding anything else to the contour. */
void burin_offset_flush(offsetter *o);

#endif
