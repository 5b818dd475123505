/* The operations of vector.h in portable C, on one lane. */
#ifndef BURIN_SIMD_SCALAR_H
#define BURIN_SIMD_SCALAR_H

#include <math.h>

VECTOR_INLINE vfloat float_min(vfloat a, vfloat b)
{
    return a < b ? a : b;
}

VECTOR_INLINE vfloat float_max(vfloat a, vfloat b)
{
    return a > b ? a : b;
}

VECTOR_INLINE vfloat float_sqrt(vfloat a)
{
    return sqrtf(a);
}

VECTOR_INLINE vint float_round(vfloat a)
{
    return (vint)lrintf(a);
}

VECTOR_INLINE vint int_min(vint a, vint b)
{
    return a < b ? a : b;
}

VECTOR_INLINE vint int_max(vint a, vint b)
{
    return a > b ? a : b;
}

VECTOR_INLINE vuint int_abs(vint a)
{
    return a < 0 ? 0 - (vuint)a : (vuint)a;
}

VECTOR_INLINE vmask float_less(vfloat a, vfloat b)
{
    return -(a < b);
}

VECTOR_INLINE vmask int_less(vint a, vint b)
{
    return -(a < b);
}

VECTOR_INLINE vmask uint_less(vuint a, vuint b)
{
    return -(a < b);
}

VECTOR_INLINE vmask int_equal(vint a, vint b)
{
    return -(a == b);
}

VECTOR_INLINE vint int_select(vmask mask, vint if_set, vint if_clear)
{
    return (mask & if_set) | (~mask & if_clear);
}

VECTOR_INLINE unsigned mask_bits(vmask mask)
{
    return (unsigned)mask & 1;
}

VECTOR_INLINE unsigned mask_count(vmask mask)
{
    return mask_bits(mask);
}

VECTOR_INLINE void int_store_packed(void *to, vmask mask, vint a)
{
    (void)mask;
    int_store(to, a);
}

VECTOR_INLINE vint int_look_up(const void *table, vint index)
{
    (void)index;
    return int_load(table);
}

VECTOR_INLINE void fours_load(const void *table, const int32_t *offsets, vfloat fours[4])
{
    memcpy(fours, (const char *)table + *offsets, 4 * sizeof *fours);
}

VECTOR_INLINE vint int_running_sum(vint a)
{
    return a;
}

VECTOR_INLINE vint bytes_load(const uint8_t *from)
{
    return *from;
}

VECTOR_INLINE void bytes_store(uint8_t *to, vint a)
{
    *to = (uint8_t)int_min(a, 255);
}

VECTOR_INLINE void bytes_store_first(uint8_t *to, vint a, int count)
{
    (void)count;
    bytes_store(to, a);
}

VECTOR_INLINE void levels_store(uint8_t *to, const vint numbers[16], int count)
{
    for (int i = 0; i < count; i++)
        bytes_store(to + i, (vint)((int_abs(numbers[i]) * 255 + 2048) >> 12));
}

VECTOR_INLINE uint64_t flag_bits(const uint8_t *flags)
{
    uint64_t bits = 0;
    for (int i = 0; i < 64; i += 8) {
        /* Flag k keeps bit k; multiplying then sums the bytes in the top one, in either byte order.
         */
        static const uint8_t own_bit[8] = {1, 2, 4, 8, 16, 32, 64, 128};
        uint64_t eight, keep;
        memcpy(&eight, flags + i, sizeof eight);
        memcpy(&keep, own_bit, sizeof keep);
        bits |= (eight & keep) * 0x0101010101010101U >> 56 << i;
    }
    return bits;
}

#endif
