/* The brute-force reference for strokes: a path as many short chords, and distances to them. It
 * uses neither the stroker nor the overlap resolver. */
#ifndef BURIN_TESTS_PATH_BAND_H
#define BURIN_TESTS_PATH_BAND_H

#include "reference/chord_list.h"
#include "shapes.h"

/* The contours as drawn, to within `tolerance`. A lone point is a chord of no length. */
chords chords_of(const burin_outline *outline, double tolerance);

/* The points whose distance from `edge` is between two values. If `contours` is given, distances
 * inside them count as negative. */
typedef struct band {
    const chords *edge, *contours;
    double low, high;
} band;

/* The worst pixel of the rendered outline against the band, in levels of 255. */
double worst_against_band(const burin_outline *outline, const band *truth, int side);

#endif
