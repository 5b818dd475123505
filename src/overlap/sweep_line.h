/* The way to a boundary that takes any outline. */
#ifndef BURIN_OVERLAP_SWEEP_LINE_H
#define BURIN_OVERLAP_SWEEP_LINE_H

#include <burin/outline.h>

#include "base/keyed.h"
#include "overlap/chains.h"

/* What one sweep leaves for the next to use again. It starts zeroed. */
typedef struct sweep_memory {
    chain_set set;
    keyed_array events;
    byte_array states, row;
} sweep_memory;

void burin_sweep_memory_free(sweep_memory *memory, const burin_allocator *allocator);

/* `segments` are closed contours within `bounds`. */
burin_status burin_overlap_sweep(const burin_allocator *allocator, sweep_memory *memory,
                                 const segment_array *segments, burin_rect bounds,
                                 burin_fill_rule rule, segment_array *boundary);

#endif
