/* Segments laid out for vector kernels. */
#ifndef BURIN_OUTLINE_PACKED_H
#define BURIN_OUTLINE_PACKED_H

#include "curve/segment.h"

/* Lines, then quadratics, then cubics. Each degree has an array of every first x, then of every
 * first y, every second x and so on. The outline's bounds are mapped to the unit square, so that
 * floats keep their precision whatever its units. */
typedef struct packed_segments {
    ARRAY(float) coordinates;
    int counts[4]; /* by degree */
} packed_segments;

/* The segments of one degree. */
typedef struct packed_run {
    const float *coordinates;
    int count;
} packed_run;

static inline size_t packed_offset(const packed_segments *packed, int degree)
{
    size_t offset = 0;
    for (int lower = 1; lower < degree; lower++)
        offset += (size_t)packed->counts[lower] * 2 * (size_t)(lower + 1);
    return offset;
}

static inline packed_run packed_of_degree(const packed_segments *packed, int degree)
{
    return (packed_run){packed->coordinates.items + packed_offset(packed, degree),
                        packed->counts[degree]};
}

/* False if memory runs out. */
bool burin_pack_segments(packed_segments *packed, const burin_allocator *allocator,
                         const segment *segments, size_t count, burin_rect bounds);

#endif
