/* Float segments into the lanes of vectors. */
#ifndef BURIN_CURVE_GATHER_H
#define BURIN_CURVE_GATHER_H

#include "curve/float_segment.h"
#include "simd/fours.h"
#include "simd/point.h"

/* The four points of the segment at each of these offsets, in bytes. */
VECTOR_INLINE vcurve segments_gather(const float_segment *segments, const int32_t offsets[LANES])
{
    vfloat x[4], y[4];
    fours_load(segments->x, offsets, x);
    fours_load(segments->y, offsets, y);
    vcurve curve;
    UNROLLED
    for (int i = 0; i < 4; i++)
        curve.p[i] = (vpoint){x[i], y[i]};
    return curve;
}

/* The degree follows the last y. */
VECTOR_INLINE vint degrees_gather(const float_segment *segments, const int32_t offsets[LANES])
{
    vfloat tail[4];
    fours_load((const char *)segments + offsetof(float_segment, y[1]), offsets, tail);
    return float_bits(tail[3]);
}

#endif
