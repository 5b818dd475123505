/* Stitching a finished outline's boundary, which is in no order, into contours. */
#ifndef BURIN_PATH_SILHOUETTE_H
#define BURIN_PATH_SILHOUETTE_H

#include <burin/outline.h>

#include "curve/segment.h"

typedef enum winding {
    WINDING_INK = 1,  /* from +x toward +y, so the ink is on the left if y is up */
    WINDING_HOLE = -1 /* cancels ink */
} winding;

typedef struct boundary_edge {
    segment curve;
    struct boundary_edge *follower; /* in its contour; NULL for the last */
    bool starts_contour;

    bool taken;
    struct boundary_edge *next; /* in its bucket */
} boundary_edge;

/* The edges, hashed by their start. There are as many buckets as edges. It starts zeroed. */
typedef struct edge_table {
    ARRAY(boundary_edge) edges;
    ARRAY(boundary_edge *) buckets;
} edge_table;

/* Replaces the table's edges with the contours of a finished outline. False if memory runs out. */
bool burin_stitch_boundary(edge_table *table, const burin_allocator *allocator,
                           const burin_outline *source, const burin_transform *transform,
                           winding direction);

static inline void edge_table_free(edge_table *table, const burin_allocator *allocator)
{
    array_free(allocator, &table->edges);
    array_free(allocator, &table->buckets);
}

/* burin_outline_add_silhouette, in either direction. */
void burin_outline_add_boundary(burin_outline *outline, const burin_outline *source,
                                const burin_transform *transform, winding direction);

/* Adds, as ink, the holes in a `source` whose outer edge is a rectangle. */
void burin_outline_add_holes(burin_outline *outline, const burin_outline *source);

#endif
