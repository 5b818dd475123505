/* Judges a round stroke by the distance from its path, found by brute force. */
#ifndef BURIN_TESTS_FUZZ_DISTANCE_H
#define BURIN_TESTS_FUZZ_DISTANCE_H

#include "accuracy/sample_path.h"

/* Of the square that is judged, in pixels. */
#define SIDE 20

/* A pixel well within half the width of the path is full, and one well beyond it is empty. A lone
 * point may or may not make a dot, so only the second holds near it. */
bool keeps_distances(const sample_path *f, const burin_outline *stroke, double width);

#endif
