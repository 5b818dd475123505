/* What one pass over closed contours of float segments tells. */
#ifndef BURIN_CURVE_CENSUS_H
#define BURIN_CURVE_CENSUS_H

#include "curve/float_segment.h"
#include "simd/isa.h"

typedef struct segment_census {
    /* By degree: how many there are, and their offsets in bytes, with MAX_LANES zeros after. */
    int counts[4];
    const int32_t *offsets[4];
    burin_rect hull;    /* of all the points; all zero for none */
    bool hull_is_tight; /* an end reaches each of its sides */
    float magnitude;    /* of the largest coordinate; infinite if any is not finite */
} segment_census;

/* How many numbers the lists of offsets take. */
static inline size_t census_room(size_t segment_count)
{
    return 3 * (segment_count + MAX_LANES);
}

typedef void census_kernel(const float_segment_array *segments, int32_t *room,
                           segment_census *census);
KERNEL_DECLARE(census_kernel, burin_take_census);

#endif
