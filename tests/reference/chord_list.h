/* Distances and windings by brute force: every question tries every chord. */
#ifndef BURIN_TESTS_REFERENCE_CHORD_LIST_H
#define BURIN_TESTS_REFERENCE_CHORD_LIST_H

#include <burin/outline.h>

typedef struct chord {
    burin_point from, to;
} chord;

/* Starts zeroed. The caller frees `items`. */
typedef struct chords {
    chord *items;
    size_t count, capacity;
} chords;

void chords_add(chords *all, burin_point from, burin_point to);
double chords_distance(const chords *all, burin_point p);

/* These take closed contours. */
int chords_winding(const chords *contours, burin_point p);
bool chords_fill(const chords *contours, burin_fill_rule rule, burin_point p);

/* The parts that have ink on just one side. */
chords chords_on_edge(const chords *contours, burin_fill_rule rule);

#endif
