/* The operations of vector.h in WebAssembly's SIMD128. */
#ifndef BURIN_SIMD_SIMD128_H
#define BURIN_SIMD_SIMD128_H

#include "simd/lane_masks.h"

#include <wasm_simd128.h>

/* The "pseudo" minimum and maximum are one instruction on x86, where the true ones are eight. */
VECTOR_INLINE vfloat float_min(vfloat a, vfloat b)
{
    return (vfloat)wasm_f32x4_pmin((v128_t)b, (v128_t)a);
}

VECTOR_INLINE vfloat float_max(vfloat a, vfloat b)
{
    return (vfloat)wasm_f32x4_pmax((v128_t)b, (v128_t)a);
}

VECTOR_INLINE vfloat float_sqrt(vfloat a)
{
    return (vfloat)wasm_f32x4_sqrt((v128_t)a);
}

VECTOR_INLINE vint float_round(vfloat a)
{
    return wasm_i32x4_trunc_sat_f32x4(wasm_f32x4_nearest((v128_t)a));
}

VECTOR_INLINE vint int_min(vint a, vint b)
{
    return wasm_i32x4_min(a, b);
}

VECTOR_INLINE vint int_max(vint a, vint b)
{
    return wasm_i32x4_max(a, b);
}

VECTOR_INLINE vuint int_abs(vint a)
{
    return (vuint)wasm_i32x4_abs(a);
}

VECTOR_INLINE vint int_select(vmask mask, vint if_set, vint if_clear)
{
    return wasm_v128_bitselect(if_set, if_clear, mask);
}

VECTOR_INLINE unsigned mask_bits(vmask mask)
{
    return (unsigned)wasm_i32x4_bitmask(mask);
}

VECTOR_INLINE unsigned mask_count(vmask mask)
{
    return (unsigned)__builtin_popcount(mask_bits(mask));
}

VECTOR_INLINE void int_store_packed(void *to, vmask mask, vint a)
{
    uint32_t lanes = set_lanes(mask_bits(mask));
    int_store(to, int_look_up(&a, bytes_load((const uint8_t *)&lanes)));
}

VECTOR_INLINE vint int_look_up(const void *table, vint index)
{
    /* Lane i is bytes 4i to 4i + 3. */
    return wasm_i8x16_swizzle(int_load(table), index * 0x04040404 + 0x03020100);
}

VECTOR_INLINE vfloat float_zip_low(vfloat a, vfloat b)
{
    return (vfloat)wasm_i32x4_shuffle((vint)a, (vint)b, 0, 4, 1, 5);
}

VECTOR_INLINE vfloat float_zip_high(vfloat a, vfloat b)
{
    return (vfloat)wasm_i32x4_shuffle((vint)a, (vint)b, 2, 6, 3, 7);
}

VECTOR_INLINE vint int_running_sum(vint a)
{
    a += wasm_i32x4_shuffle(int_splat(0), a, 0, 4, 5, 6);
    return a + wasm_i32x4_shuffle(int_splat(0), a, 0, 1, 4, 5);
}

VECTOR_INLINE vint bytes_load(const uint8_t *from)
{
    return wasm_u32x4_extend_low_u16x8(wasm_u16x8_extend_low_u8x16(wasm_v128_load32_zero(from)));
}

VECTOR_INLINE void bytes_store(uint8_t *to, vint a)
{
    v128_t words = wasm_i16x8_narrow_i32x4(a, a);
    v128_t bytes = wasm_u8x16_narrow_i16x8(words, words);
    memcpy(to, &bytes, LANES);
}

VECTOR_INLINE v128_t eight_levels(const vint numbers[2])
{
    v128_t words = wasm_i16x8_narrow_i32x4(numbers[0], numbers[1]);
    words = wasm_u16x8_min(wasm_i16x8_abs(words), wasm_i16x8_splat(4096));
    return wasm_i16x8_q15mulr_sat(words, wasm_i16x8_splat(255 * 8));
}

VECTOR_INLINE void levels_store(uint8_t *to, const vint numbers[4], int count)
{
    v128_t bytes = wasm_u8x16_narrow_i16x8(eight_levels(numbers), eight_levels(numbers + 2));
    copy_first(to, &bytes, count);
}

VECTOR_INLINE uint64_t flag_bits(const uint8_t *flags)
{
    uint64_t bits = 0;
    for (int i = 0; i < 64; i += 16)
        bits |= (uint64_t)wasm_i8x16_bitmask(int_load(flags + i)) << i;
    return bits;
}

#endif
