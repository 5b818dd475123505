/* Moving between four floats that lie together in memory for each lane, and four vectors. */
#ifndef BURIN_SIMD_FOURS_H
#define BURIN_SIMD_FOURS_H

#include "simd/vector.h"

#if LANES <= 4
VECTOR_INLINE vfloat groups_load(const char *table, const int32_t *offsets)
{
    return float_load(table + *offsets);
}

VECTOR_INLINE void groups_store(char *to, ptrdiff_t stride, vfloat a)
{
    (void)stride;
    float_store(to, a);
}
#endif

#if LANES > 1
/* Within each group of four lanes. */
VECTOR_INLINE void fours_transpose(const vfloat rows[4], vfloat columns[4])
{
    vfloat low_even = float_zip_low(rows[0], rows[2]), low_odd = float_zip_low(rows[1], rows[3]);
    vfloat high_even = float_zip_high(rows[0], rows[2]),
           high_odd = float_zip_high(rows[1], rows[3]);
    columns[0] = float_zip_low(low_even, low_odd);
    columns[1] = float_zip_high(low_even, low_odd);
    columns[2] = float_zip_low(high_even, high_odd);
    columns[3] = float_zip_high(high_even, high_odd);
}
#endif

/* Lane i of fours[k] is the k-th float at offsets[i] bytes into `table`. */
VECTOR_INLINE void fours_load(const void *table, const int32_t *offsets, vfloat fours[4])
{
#if LANES > 1
    vfloat rows[4];
    UNROLLED
    for (int i = 0; i < 4; i++)
        rows[i] = groups_load(table, offsets + i);
    fours_transpose(rows, fours);
#else
    UNROLLED
    for (ptrdiff_t k = 0; k < 4; k++)
        fours[k] = groups_load((const char *)table + k * 4, offsets);
#endif
}

/* The other way, with lane i's floats at i × `stride` bytes. */
VECTOR_INLINE void fours_store(void *to, ptrdiff_t stride, const vfloat fours[4])
{
#if LANES > 1
    vfloat rows[4];
    fours_transpose(fours, rows);
    UNROLLED
    for (ptrdiff_t i = 0; i < 4; i++)
        groups_store((char *)to + i * stride, 4 * stride, rows[i]);
#else
    UNROLLED
    for (ptrdiff_t k = 0; k < 4; k++)
        groups_store((char *)to + k * 4, stride, fours[k]);
#endif
}

#endif
