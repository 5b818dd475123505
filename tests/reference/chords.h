/* An outline's contours as many short chords, found plainly. */
#ifndef BURIN_TESTS_REFERENCE_CHORDS_H
#define BURIN_TESTS_REFERENCE_CHORDS_H

#include <burin/outline.h>

typedef void chord_sink(void *user, burin_point from, burin_point to);

/* Gives `sink` each contour in order, closed, and within `tolerance` of its curves. Outside
 * `sight`, unless that is NULL, the chords only wind round it as the curves do. */
void reference_chords(const burin_outline *outline, const burin_transform *transform,
                      double tolerance, const burin_rect *sight, chord_sink *sink, void *user);

#endif
