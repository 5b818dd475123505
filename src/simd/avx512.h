/* The operations of vector.h in AVX-512. */
#ifndef BURIN_SIMD_AVX512_H
#define BURIN_SIMD_AVX512_H

#include <immintrin.h>

VECTOR_INLINE vfloat float_min(vfloat a, vfloat b)
{
    return _mm512_min_ps(a, b);
}

VECTOR_INLINE vfloat float_max(vfloat a, vfloat b)
{
    return _mm512_max_ps(a, b);
}

VECTOR_INLINE vfloat float_sqrt(vfloat a)
{
    return _mm512_sqrt_ps(a);
}

VECTOR_INLINE vint float_round(vfloat a)
{
    return (vint)_mm512_cvtps_epi32(a);
}

VECTOR_INLINE vint int_min(vint a, vint b)
{
    return (vint)_mm512_min_epi32((__m512i)a, (__m512i)b);
}

VECTOR_INLINE vint int_max(vint a, vint b)
{
    return (vint)_mm512_max_epi32((__m512i)a, (__m512i)b);
}

VECTOR_INLINE vuint int_abs(vint a)
{
    return (vuint)_mm512_abs_epi32((__m512i)a);
}

VECTOR_INLINE vmask float_less(vfloat a, vfloat b)
{
    return _mm512_cmp_ps_mask(a, b, _CMP_LT_OQ);
}

VECTOR_INLINE vmask int_less(vint a, vint b)
{
    return _mm512_cmplt_epi32_mask((__m512i)a, (__m512i)b);
}

VECTOR_INLINE vmask uint_less(vuint a, vuint b)
{
    return _mm512_cmplt_epu32_mask((__m512i)a, (__m512i)b);
}

VECTOR_INLINE vmask int_equal(vint a, vint b)
{
    return _mm512_cmpeq_epi32_mask((__m512i)a, (__m512i)b);
}

VECTOR_INLINE vint int_select(vmask mask, vint if_set, vint if_clear)
{
    return (vint)_mm512_mask_mov_epi32((__m512i)if_clear, mask, (__m512i)if_set);
}

VECTOR_INLINE unsigned mask_bits(vmask mask)
{
    return mask;
}

VECTOR_INLINE unsigned mask_count(vmask mask)
{
    return (unsigned)__builtin_popcount(mask);
}

VECTOR_INLINE void int_store_packed(void *to, vmask mask, vint a)
{
    /* Compressing straight to memory is microcoded on Zen 4. */
    int_store(to, (vint)_mm512_mask_compress_epi32((__m512i)a, mask, (__m512i)a));
}

VECTOR_INLINE vint int_look_up(const void *table, vint index)
{
    return (vint)_mm512_permutexvar_epi32((__m512i)index, (__m512i)int_load(table));
}

VECTOR_INLINE vfloat float_zip_low(vfloat a, vfloat b)
{
    return _mm512_unpacklo_ps(a, b);
}

VECTOR_INLINE vfloat float_zip_high(vfloat a, vfloat b)
{
    return _mm512_unpackhi_ps(a, b);
}

VECTOR_INLINE vfloat groups_load(const char *table, const int32_t *offsets)
{
    __m512 a = _mm512_castps128_ps512(_mm_loadu_ps((const void *)(table + offsets[0])));
    a = _mm512_insertf32x4(a, _mm_loadu_ps((const void *)(table + offsets[4])), 1);
    a = _mm512_insertf32x4(a, _mm_loadu_ps((const void *)(table + offsets[8])), 2);
    return _mm512_insertf32x4(a, _mm_loadu_ps((const void *)(table + offsets[12])), 3);
}

VECTOR_INLINE void groups_store(char *to, ptrdiff_t stride, vfloat a)
{
    _mm_storeu_ps((void *)to, _mm512_castps512_ps128(a));
    _mm_storeu_ps((void *)(to + stride), _mm512_extractf32x4_ps(a, 1));
    _mm_storeu_ps((void *)(to + 2 * stride), _mm512_extractf32x4_ps(a, 2));
    _mm_storeu_ps((void *)(to + 3 * stride), _mm512_extractf32x4_ps(a, 3));
}

VECTOR_INLINE vint int_running_sum(vint a)
{
    __m512i zero = _mm512_setzero_si512();
    a += (vint)_mm512_alignr_epi32((__m512i)a, zero, 16 - 1);
    a += (vint)_mm512_alignr_epi32((__m512i)a, zero, 16 - 2);
    a += (vint)_mm512_alignr_epi32((__m512i)a, zero, 16 - 4);
    return a + (vint)_mm512_alignr_epi32((__m512i)a, zero, 16 - 8);
}

VECTOR_INLINE vint bytes_load(const uint8_t *from)
{
    return (vint)_mm512_cvtepu8_epi32(_mm_loadu_si128((const void *)from));
}

VECTOR_INLINE void bytes_store(uint8_t *to, vint a)
{
    _mm_storeu_si128((void *)to, _mm512_cvtusepi32_epi8((__m512i)a));
}

VECTOR_INLINE void bytes_store_first(uint8_t *to, vint a, int count)
{
    _mm_mask_storeu_epi8(to, (vmask)((1U << count) - 1), _mm512_cvtusepi32_epi8((__m512i)a));
}

VECTOR_INLINE void levels_store(uint8_t *to, const vint numbers[1], int count)
{
    vuint magnitude = int_abs(numbers[0]);
    bytes_store_first(to, (vint)(((magnitude << 8) - magnitude + 2048) >> 12), count);
}

VECTOR_INLINE uint64_t flag_bits(const uint8_t *flags)
{
    return _mm512_movepi8_mask(_mm512_loadu_si512(flags));
}

#endif
