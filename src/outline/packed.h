/* Segments laid out for the vector flatteners. */
#ifndef BURIN_OUTLINE_PACKED_H
#define BURIN_OUTLINE_PACKED_H

#include "base/inline.h"
#include "curve/census.h"

#define NEAR_COORDINATES 256

/* Lines, then quadratics, then cubics. Each degree has an array of every first x, then of every
 * first y, every second x and so on. A coordinate counts `unit`s from `origin`, a corner of the
 * outline, so that floats keep their precision wherever it lies. */
typedef struct packed_segments {
    burin_point origin, unit;
    int counts[4];            /* by degree */
    ARRAY(float) coordinates; /* if there are too many for `near` */
    /* Drawing a small glyph takes less time than two cache misses in a row, so its coordinates
     * lie where they can be fetched together with the outline. */
    float near[NEAR_COORDINATES];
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
    const float *all = packed->coordinates.count > 0 ? packed->coordinates.items : packed->near;
    return (packed_run){all + packed_offset(packed, degree), packed->counts[degree]};
}

ALWAYS_INLINE void packed_prefetch(const packed_segments *packed)
{
    UNROLLED
    for (int i = 0; i < NEAR_COORDINATES; i += 16)
        PREFETCH(packed->near + i);
    for (size_t i = 0; i < packed->coordinates.count && i < (size_t)4 * NEAR_COORDINATES; i += 16)
        PREFETCH(packed->coordinates.items + i);
}

/* Makes room in `packed` and writes the coordinates there, less the corner of the census's hull.
 * False if memory runs out. */
typedef bool pack_kernel(packed_segments *packed, const burin_allocator *allocator,
                         const float_segment *segments, const segment_census *census);
KERNEL_DECLARE(pack_kernel, burin_pack_segments);

#endif
