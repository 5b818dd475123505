/* The operations of vector.h in SSE2, which every x86-64 has. */
#ifndef BURIN_SIMD_SSE2_H
#define BURIN_SIMD_SSE2_H

#include "simd/lane_masks.h"

#include <emmintrin.h>

VECTOR_INLINE vfloat float_min(vfloat a, vfloat b)
{
    return _mm_min_ps(a, b);
}

VECTOR_INLINE vfloat float_max(vfloat a, vfloat b)
{
    return _mm_max_ps(a, b);
}

VECTOR_INLINE vfloat float_sqrt(vfloat a)
{
    return _mm_sqrt_ps(a);
}

VECTOR_INLINE vint float_round(vfloat a)
{
    return (vint)_mm_cvtps_epi32(a);
}

VECTOR_INLINE vint int_min(vint a, vint b)
{
    return int_select(a < b, a, b);
}

VECTOR_INLINE vint int_max(vint a, vint b)
{
    return int_select(a > b, a, b);
}

VECTOR_INLINE vuint int_abs(vint a)
{
    vuint sign = (vuint)(a >> 31);
    return ((vuint)a ^ sign) - sign;
}

VECTOR_INLINE vint int_select(vmask mask, vint if_set, vint if_clear)
{
    return (mask & if_set) | (~mask & if_clear);
}

VECTOR_INLINE unsigned mask_bits(vmask mask)
{
    return (unsigned)_mm_movemask_ps((__m128)mask);
}

VECTOR_INLINE unsigned mask_count(vmask mask)
{
    /* A table of sixteen counts, four bits each. */
    return 0x4332322132212110U >> 4 * mask_bits(mask) & 15;
}

VECTOR_INLINE void int_store_packed(void *to, vmask mask, vint a)
{
    uint32_t lanes = set_lanes(mask_bits(mask));
    int_store(to, (vint){a[lanes & 3], a[lanes >> 8 & 3], a[lanes >> 16 & 3], a[lanes >> 24]});
}

VECTOR_INLINE vint int_look_up(const void *table, vint index)
{
    int32_t values[LANES];
    for (int lane = 0; lane < LANES; lane++)
        memcpy(&values[lane], (const int32_t *)table + index[lane], sizeof *values);
    return (vint){values[0], values[1], values[2], values[3]};
}

VECTOR_INLINE vfloat float_zip_low(vfloat a, vfloat b)
{
    return _mm_unpacklo_ps(a, b);
}

VECTOR_INLINE vfloat float_zip_high(vfloat a, vfloat b)
{
    return _mm_unpackhi_ps(a, b);
}

VECTOR_INLINE vint int_running_sum(vint a)
{
    a += (vint)_mm_slli_si128((__m128i)a, 4);
    return a + (vint)_mm_slli_si128((__m128i)a, 8);
}

VECTOR_INLINE vint bytes_load(const uint8_t *from)
{
    __m128i zero = _mm_setzero_si128();
    return (vint)_mm_unpacklo_epi16(_mm_unpacklo_epi8(_mm_loadu_si32(from), zero), zero);
}

VECTOR_INLINE void bytes_store(uint8_t *to, vint a)
{
    __m128i words = _mm_packs_epi32((__m128i)a, (__m128i)a);
    _mm_storeu_si32(to, _mm_packus_epi16(words, words));
}

VECTOR_INLINE __m128i eight_levels(const vint numbers[2])
{
    __m128i zero = _mm_setzero_si128();
    __m128i words = _mm_packs_epi32((__m128i)numbers[0], (__m128i)numbers[1]);
    words = _mm_max_epi16(words, _mm_subs_epi16(zero, words));
    /* Twice the level, rounded down, then halved upward. */
    return _mm_avg_epu16(_mm_mulhi_epi16(words, _mm_set1_epi16(255 * 32)), zero);
}

VECTOR_INLINE void levels_store(uint8_t *to, const vint numbers[4], int count)
{
    __m128i bytes = _mm_packus_epi16(eight_levels(numbers), eight_levels(numbers + 2));
    copy_first(to, &bytes, count);
}

VECTOR_INLINE uint64_t flag_bits(const uint8_t *flags)
{
    uint64_t bits = 0;
    for (int i = 0; i < 64; i += 16)
        bits |= (uint64_t)_mm_movemask_epi8((__m128i)int_load(flags + i)) << i;
    return bits;
}

#endif
