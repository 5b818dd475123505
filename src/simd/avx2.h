/* The operations of vector.h in AVX2. */
#ifndef BURIN_SIMD_AVX2_H
#define BURIN_SIMD_AVX2_H

#include "simd/lane_masks.h"

#include <immintrin.h>

VECTOR_INLINE vfloat float_min(vfloat a, vfloat b)
{
    return _mm256_min_ps(a, b);
}

VECTOR_INLINE vfloat float_max(vfloat a, vfloat b)
{
    return _mm256_max_ps(a, b);
}

VECTOR_INLINE vfloat float_sqrt(vfloat a)
{
    return _mm256_sqrt_ps(a);
}

VECTOR_INLINE vint float_round(vfloat a)
{
    return (vint)_mm256_cvtps_epi32(a);
}

VECTOR_INLINE vint int_min(vint a, vint b)
{
    return (vint)_mm256_min_epi32((__m256i)a, (__m256i)b);
}

VECTOR_INLINE vint int_max(vint a, vint b)
{
    return (vint)_mm256_max_epi32((__m256i)a, (__m256i)b);
}

VECTOR_INLINE vuint int_abs(vint a)
{
    return (vuint)_mm256_abs_epi32((__m256i)a);
}

VECTOR_INLINE vint int_select(vmask mask, vint if_set, vint if_clear)
{
    return (vint)_mm256_blendv_ps((__m256)if_clear, (__m256)if_set, (__m256)mask);
}

VECTOR_INLINE unsigned mask_bits(vmask mask)
{
    return (unsigned)_mm256_movemask_ps((__m256)mask);
}

VECTOR_INLINE unsigned mask_count(vmask mask)
{
    return (unsigned)__builtin_popcount(mask_bits(mask));
}

/* ORDER is the numbers of a byte's set bits, four bits each, lowest first. */
#define PLACE(bits, i) (((bits) >> (i)&1U) * (i) << 4 * __builtin_popcount((bits) % (1 << (i))))
#define ORDER(b)                                                                                   \
    (PLACE(b, 1) | PLACE(b, 2) | PLACE(b, 3) | PLACE(b, 4) | PLACE(b, 5) | PLACE(b, 6) |           \
     PLACE(b, 7))
#define ORDERS_4(b) ORDER(b), ORDER((b) + 1), ORDER((b) + 2), ORDER((b) + 3)
#define ORDERS_16(b) ORDERS_4(b), ORDERS_4((b) + 4), ORDERS_4((b) + 8), ORDERS_4((b) + 12)
#define ORDERS_64(b) ORDERS_16(b), ORDERS_16((b) + 16), ORDERS_16((b) + 32), ORDERS_16((b) + 48)

VECTOR_INLINE void int_store_packed(void *to, vmask mask, vint a)
{
    static const uint32_t orders[256] = {ORDERS_64(0U), ORDERS_64(64U), ORDERS_64(128U),
                                         ORDERS_64(192U)};
    /* The permutation reads only the low three bits of each lane. */
    vint lanes = int_splat((int32_t)orders[mask_bits(mask)]) >> 4 * lane_numbers();
    int_store(to, (vint)_mm256_permutevar8x32_epi32((__m256i)a, (__m256i)lanes));
}

VECTOR_INLINE vint int_look_up(const void *table, vint index)
{
    return (vint)_mm256_permutevar8x32_epi32((__m256i)int_load(table), (__m256i)index);
}

VECTOR_INLINE vfloat float_zip_low(vfloat a, vfloat b)
{
    return _mm256_unpacklo_ps(a, b);
}

VECTOR_INLINE vfloat float_zip_high(vfloat a, vfloat b)
{
    return _mm256_unpackhi_ps(a, b);
}

VECTOR_INLINE vfloat groups_load(const char *table, const int32_t *offsets)
{
    __m256 low = _mm256_castps128_ps256(_mm_loadu_ps((const void *)(table + offsets[0])));
    return _mm256_insertf128_ps(low, _mm_loadu_ps((const void *)(table + offsets[4])), 1);
}

VECTOR_INLINE void groups_store(char *to, ptrdiff_t stride, vfloat a)
{
    _mm_storeu_ps((void *)to, _mm256_castps256_ps128(a));
    _mm_storeu_ps((void *)(to + stride), _mm256_extractf128_ps(a, 1));
}

VECTOR_INLINE vint int_running_sum(vint a)
{
    a += (vint)_mm256_slli_si256((__m256i)a, 4);
    a += (vint)_mm256_slli_si256((__m256i)a, 8);
    /* Those shifts stay within each half, so the low half's total has yet to cross. */
    __m256i totals = _mm256_shuffle_epi32((__m256i)a, 0xFF);
    return a + (vint)_mm256_permute2x128_si256(totals, totals, 0x08);
}

VECTOR_INLINE vint bytes_load(const uint8_t *from)
{
    return (vint)_mm256_cvtepu8_epi32(_mm_loadl_epi64((const void *)from));
}

VECTOR_INLINE void bytes_store(uint8_t *to, vint a)
{
    __m128i words = _mm_packs_epi32(_mm256_castsi256_si128((__m256i)a),
                                    _mm256_extracti128_si256((__m256i)a, 1));
    _mm_storel_epi64((void *)to, _mm_packus_epi16(words, words));
}

VECTOR_INLINE void levels_store(uint8_t *to, const vint numbers[2], int count)
{
    __m256i words = _mm256_packs_epi32((__m256i)numbers[0], (__m256i)numbers[1]);
    /* Twice the level, rounded down, then halved upward. */
    words = _mm256_mulhi_epu16(_mm256_abs_epi16(words), _mm256_set1_epi16(255 * 32));
    words = _mm256_avg_epu16(words, _mm256_setzero_si256());
    /* Packing works within each half, which leaves the middle two fours swapped. */
    __m128i bytes = _mm_shuffle_epi32(
        _mm_packus_epi16(_mm256_castsi256_si128(words), _mm256_extracti128_si256(words, 1)), 0xD8);
    copy_first(to, &bytes, count);
}

VECTOR_INLINE uint64_t flag_bits(const uint8_t *flags)
{
    uint64_t low = (uint32_t)_mm256_movemask_epi8((__m256i)int_load(flags));
    uint64_t high = (uint32_t)_mm256_movemask_epi8((__m256i)int_load(flags + 32));
    return low | high << 32;
}

#endif
