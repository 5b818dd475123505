/* Where two segments cross or touch. */
#ifndef BURIN_OVERLAP_CONTACTS_H
#define BURIN_OVERLAP_CONTACTS_H

#include "curve/float_segment.h"

/* A place on a contour. */
typedef struct cut {
    double t;
    int segment;
    float x, y;
} cut;

#define MOST_CUTS 128

typedef struct cut_list {
    cut items[MOST_CUTS];
    int count;
} cut_list;

/* For each contact, adds a cut on both segments with the very same point: a vertex, if there is one
 * there. Straight stretches that coincide have contacts at their ends. False if the list is full,
 * or curves coincide or graze each other. */
bool burin_find_contacts(const float_segment *segments, int first, int second, cut_list *cuts);

#endif
