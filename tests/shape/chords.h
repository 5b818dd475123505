/* The brute-force reference for strokes: a path as many short chords, and distances to them. It
 * uses neither the stroker nor the overlap resolver. */
#ifndef BURIN_TESTS_SHAPE_CHORDS_H
#define BURIN_TESTS_SHAPE_CHORDS_H

#include "shapes.h"

typedef struct chord {
    burin_point from, to;
} chord;

/* The caller frees `items`. */
typedef struct chords {
    chord *items;
    size_t count, capacity;
} chords;

void chords_add(chords *all, burin_point from, burin_point to);

/* The contours as drawn, to within `tolerance`. A lone point is a chord of no length. */
chords chords_of(const burin_outline *outline, double tolerance);

/* The parts of closed contours that have ink on just one side, under the non-zero rule. */
chords chords_on_edge(const chords *contours);

double chords_distance(const chords *all, burin_point p);
int chords_winding(const chords *contours, burin_point p);

/* The points whose distance from `edge` is between two values. If `contours` is given, distances
 * inside them count as negative. */
typedef struct band {
    const chords *edge, *contours;
    double low, high;
} band;

/* The worst pixel of the rendered outline against the band, in levels of 255. */
double worst_against_band(const burin_outline *outline, const band *truth, int side);

#endif
