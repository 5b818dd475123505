/* The vector types and operations that kernels are written in.
 *
 * vfloat, vint and vuint hold LANES numbers of 32 bits and take C's arithmetic, bitwise and shift
 * operators, also against a plain number; a cast turns vint to vuint and back. A vmask comes from
 * a comparison and takes &, | and ~. In portable C, LANES is 1 and all are plain numbers, so a
 * kernel never subscripts a vector, lists its lanes or takes a bare comparison for a mask.
 *
 * Every operation gives the same bits on every instruction set, provided that no operand is NaN,
 * floats turned to integers fit, and nothing depends on the sign of a zero.
 *
 * This file lists the operations; each instruction set's header defines them. */
#ifndef BURIN_SIMD_VECTOR_H
#define BURIN_SIMD_VECTOR_H

#include "base/bits.h"
#include "simd/isa.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#if ISA_IS(avx512)
#define LANES 16
#elif ISA_IS(avx2)
#define LANES 8
#elif ISA_IS(sse2) || ISA_IS(neon) || ISA_IS(simd128)
#define LANES 4
#else
#define LANES 1
#endif

#if LANES > 1
typedef float vfloat __attribute__((vector_size(4 * LANES)));
typedef int32_t vint __attribute__((vector_size(4 * LANES)));
typedef uint32_t vuint __attribute__((vector_size(4 * LANES)));
typedef uint16_t vushort __attribute__((vector_size(2 * LANES)));
#else
typedef float vfloat;
typedef int32_t vint;
typedef uint32_t vuint;
typedef uint16_t vushort;
#endif

#if LANES == 16
typedef uint16_t vmask;
#else
typedef vint vmask; /* a lane is all ones or all zeros */
#endif

/* Vectors stay in registers only if helpers dissolve into their kernel and short loops unroll. */
#define VECTOR_INLINE ALWAYS_INLINE

/* NOLINTBEGIN(readability-redundant-declaration) */
VECTOR_INLINE vfloat float_min(vfloat a, vfloat b);
VECTOR_INLINE vfloat float_max(vfloat a, vfloat b);
VECTOR_INLINE vfloat float_sqrt(vfloat a);
VECTOR_INLINE vint float_round(vfloat a); /* ties go to even */
VECTOR_INLINE vint int_min(vint a, vint b);
VECTOR_INLINE vint int_max(vint a, vint b);
VECTOR_INLINE vuint int_abs(vint a);

VECTOR_INLINE vmask float_less(vfloat a, vfloat b);
VECTOR_INLINE vmask int_less(vint a, vint b);
VECTOR_INLINE vmask uint_less(vuint a, vuint b);
VECTOR_INLINE vmask int_equal(vint a, vint b);
VECTOR_INLINE vint int_select(vmask mask, vint if_set, vint if_clear);
VECTOR_INLINE unsigned mask_bits(vmask mask); /* lane 0 in bit 0 */
VECTOR_INLINE unsigned mask_count(vmask mask);

/* Stores the lanes that `mask` sets, packed together in order; may write all LANES places. */
VECTOR_INLINE void int_store_packed(void *to, vmask mask, vint a);

/* table[index] for each lane, where no index reaches LANES. */
VECTOR_INLINE vint int_look_up(const void *table, vint index);

/* For fours.h. Within each group of four lanes, the low or high two of `a` and `b` by turns. */
#if LANES > 1
VECTOR_INLINE vfloat float_zip_low(vfloat a, vfloat b);
VECTOR_INLINE vfloat float_zip_high(vfloat a, vfloat b);
#endif

/* Likewise. Group g is loaded from offsets[4g] bytes into `table`, and stored g strides on. */
#if LANES > 4
VECTOR_INLINE vfloat groups_load(const char *table, const int32_t *offsets);
VECTOR_INLINE void groups_store(char *to, ptrdiff_t stride, vfloat a);
#endif

/* Each lane plus all the lanes before it. */
VECTOR_INLINE vint int_running_sum(vint a);

/* LANES bytes to lanes, and back with values above 255 stored as 255. None may be negative. */
VECTOR_INLINE vint bytes_load(const uint8_t *from);
VECTOR_INLINE void bytes_store(uint8_t *to, vint a);
VECTOR_INLINE void bytes_store_first(uint8_t *to, vint a, int count); /* count is 1 to LANES */

#if LANES > 1
/* Sixteen numbers that fit 16 bits to the first `count` of as many bytes, 1 to 16. Each is 255/4096
 * of its number's magnitude, rounded up from a half, and at most 255. */
VECTOR_INLINE void levels_store(uint8_t *to, const vint numbers[16 / LANES], int count);

/* Bit i tells whether flags[i] is 255 rather than 0, for 64 flags. */
VECTOR_INLINE uint64_t flag_bits(const uint8_t *flags);
#endif
/* NOLINTEND(readability-redundant-declaration) */

/* The operations from here on are the same everywhere. Memory need not be aligned. */

VECTOR_INLINE vint int_load(const void *from)
{
    vint a;
    memcpy(&a, from, sizeof a);
    return a;
}

VECTOR_INLINE void int_store(void *to, vint a)
{
    memcpy(to, &a, sizeof a);
}

VECTOR_INLINE vfloat float_load(const void *from)
{
    vfloat a;
    memcpy(&a, from, sizeof a);
    return a;
}

VECTOR_INLINE void float_store(void *to, vfloat a)
{
    memcpy(to, &a, sizeof a);
}

VECTOR_INLINE vint int_splat(int32_t value)
{
    const vint zero = {0};
    return value - zero;
}

VECTOR_INLINE vfloat float_splat(float value)
{
    const vfloat zero = {0};
    return value - zero;
}

VECTOR_INLINE vint float_bits(vfloat a)
{
    return int_load(&a);
}

VECTOR_INLINE vfloat float_from_bits(vint a)
{
    return float_load(&a);
}

#if LANES > 1
#define VECTOR_CONVERT(a, type) __builtin_convertvector(a, type)
#else
#define VECTOR_CONVERT(a, type) ((type)(a))
#endif

VECTOR_INLINE vfloat int_to_float(vint a)
{
    return VECTOR_CONVERT(a, vfloat);
}

VECTOR_INLINE vint float_truncate(vfloat a)
{
    return VECTOR_CONVERT(a, vint);
}

/* LANES numbers of 16 bits to lanes, and back. */
VECTOR_INLINE vint shorts_load(const void *from)
{
    vushort shorts;
    memcpy(&shorts, from, sizeof shorts);
    return VECTOR_CONVERT(shorts, vint);
}

VECTOR_INLINE void shorts_store(void *to, vint a)
{
    vushort shorts = VECTOR_CONVERT(a, vushort);
    memcpy(to, &shorts, sizeof shorts);
}

VECTOR_INLINE vint lane_numbers(void)
{
    static const int32_t numbers[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    return int_load(numbers);
}

VECTOR_INLINE int32_t int_last_lane(vint a)
{
#if LANES > 1
    return a[LANES - 1];
#else
    return a;
#endif
}

#if ISA_IS(avx512)
#include "simd/avx512.h"
#elif ISA_IS(avx2)
#include "simd/avx2.h"
#elif ISA_IS(sse2)
#include "simd/sse2.h"
#elif ISA_IS(neon)
#include "simd/neon.h"
#elif ISA_IS(simd128)
#include "simd/simd128.h"
#else
#include "simd/scalar.h"
#endif

/* The first `count` lanes; all of them if it is LANES or more. */
VECTOR_INLINE vmask mask_first(int count)
{
    return int_less(lane_numbers(), int_splat(count));
}

VECTOR_INLINE vmask mask_and_not(vmask a, vmask b)
{
    return (vmask)(a & ~b);
}

VECTOR_INLINE bool mask_any(vmask mask)
{
    return mask_bits(mask) != 0;
}

/* As float_round, for magnitudes up to 2^22. Adding 1.5 × 2^23 to those leaves a float no room for
 * a fraction, and the whole number in its low bits, which is quicker where no instruction rounds.
 */
VECTOR_INLINE vint float_round_small(vfloat a)
{
#if ISA_IS(scalar) || ISA_IS(simd128)
    return (vint)((vuint)float_bits(a + 0x1.8p23F) - 0x4B400000U);
#else
    return float_round(a);
#endif
}

VECTOR_INLINE vfloat float_abs(vfloat a)
{
    return float_from_bits(float_bits(a) & INT32_MAX);
}

VECTOR_INLINE vfloat float_select(vmask mask, vfloat if_set, vfloat if_clear)
{
    return float_from_bits(int_select(mask, float_bits(if_set), float_bits(if_clear)));
}

VECTOR_INLINE void float_store_packed(void *to, vmask mask, vfloat a)
{
    int_store_packed(to, mask, float_bits(a));
}

VECTOR_INLINE vfloat float_look_up(const void *table, vint index)
{
    return float_from_bits(int_look_up(table, index));
}

/* The least or the greatest lane, in every lane. */
VECTOR_INLINE vfloat float_least(vfloat a)
{
    UNROLLED
    for (int apart = LANES / 2; apart > 0; apart /= 2)
        a = float_min(a, float_look_up(&a, lane_numbers() ^ apart));
    return a;
}

VECTOR_INLINE vfloat float_greatest(vfloat a)
{
    return -float_least(-a);
}

VECTOR_INLINE float float_first_lane(vfloat a)
{
    float first;
    memcpy(&first, &a, sizeof first);
    return first;
}

#endif
