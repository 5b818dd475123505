/* An outline as polylines that only descend. */
#ifndef BURIN_TESTS_REFERENCE_CHAINS_H
#define BURIN_TESTS_REFERENCE_CHAINS_H

#include <burin/outline.h>

#include <stdlib.h>

/* Points `first` to `last`, with y strictly rising. */
typedef struct chain {
    size_t first, last;
    double top;
    int winding; /* 1 if it was drawn in this order, -1 if in the other */
} chain;

typedef struct chain_set {
    burin_point *points;
    size_t point_count;
    chain *chains; /* by `top` */
    size_t count;
} chain_set;

/* True to the outline in the rectangle from the origin to `corner`. The caller frees both arrays.
 */
chain_set reference_chains(const burin_outline *outline, const burin_transform *transform,
                           burin_point corner);

static inline void *or_abort(void *block)
{
    if (!block)
        abort();
    return block;
}

#endif
