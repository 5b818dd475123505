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

/* lrintf is one instruction where it need not set errno, and elsewhere a call. There, adding
 * 1.5 × 2^52 leaves a double no room for a fraction, and the whole number in its low bits. */
VECTOR_INLINE vint float_round(vfloat a)
{
#if defined(__NO_MATH_ERRNO__) && (defined(__x86_64__) || defined(__aarch64__))
    return (vint)lrintf(a);
#else
    double sum = a + 0x1.8p52;
    uint64_t bits;
    memcpy(&bits, &sum, sizeof bits);
    return (vint)(uint32_t)bits;
#endif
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

#endif
