/* The operations of vector.h in 64-bit NEON. */
#ifndef BURIN_SIMD_NEON_H
#define BURIN_SIMD_NEON_H

#include "simd/lane_masks.h"

#include <arm_neon.h>

VECTOR_INLINE vfloat float_min(vfloat a, vfloat b)
{
    return vminq_f32(a, b);
}

VECTOR_INLINE vfloat float_max(vfloat a, vfloat b)
{
    return vmaxq_f32(a, b);
}

VECTOR_INLINE vfloat float_sqrt(vfloat a)
{
    return vsqrtq_f32(a);
}

VECTOR_INLINE vint float_round(vfloat a)
{
    return vcvtnq_s32_f32(a);
}

VECTOR_INLINE vint int_min(vint a, vint b)
{
    return vminq_s32(a, b);
}

VECTOR_INLINE vint int_max(vint a, vint b)
{
    return vmaxq_s32(a, b);
}

VECTOR_INLINE vuint int_abs(vint a)
{
    return (vuint)vabsq_s32(a);
}

VECTOR_INLINE vint int_select(vmask mask, vint if_set, vint if_clear)
{
    return vbslq_s32((vuint)mask, if_set, if_clear);
}

VECTOR_INLINE unsigned mask_bits(vmask mask)
{
    return (unsigned)vaddvq_s32(mask & (vint){1, 2, 4, 8});
}

VECTOR_INLINE unsigned mask_count(vmask mask)
{
    return (unsigned)-vaddvq_s32(mask);
}

VECTOR_INLINE void int_store_packed(void *to, vmask mask, vint a)
{
    uint32_t lanes = set_lanes(mask_bits(mask));
    int_store(to, int_look_up(&a, bytes_load((const uint8_t *)&lanes)));
}

VECTOR_INLINE vint int_look_up(const void *table, vint index)
{
    /* Lane i is bytes 4i to 4i + 3. */
    vint bytes = index * 0x04040404 + 0x03020100;
    return (vint)vqtbl1q_u8((uint8x16_t)int_load(table), (uint8x16_t)bytes);
}

VECTOR_INLINE vfloat float_zip_low(vfloat a, vfloat b)
{
    return vzip1q_f32(a, b);
}

VECTOR_INLINE vfloat float_zip_high(vfloat a, vfloat b)
{
    return vzip2q_f32(a, b);
}

VECTOR_INLINE vint int_running_sum(vint a)
{
    a += vextq_s32(int_splat(0), a, 4 - 1);
    return a + vextq_s32(int_splat(0), a, 4 - 2);
}

VECTOR_INLINE vint bytes_load(const uint8_t *from)
{
    uint32_t bytes;
    memcpy(&bytes, from, sizeof bytes);
    return (vint)vmovl_u16(vget_low_u16(vmovl_u8(vcreate_u8(bytes))));
}

VECTOR_INLINE void bytes_store(uint8_t *to, vint a)
{
    uint16x4_t words = vqmovun_s32(a);
    uint8x8_t bytes = vqmovn_u16(vcombine_u16(words, words));
    memcpy(to, &bytes, LANES);
}

VECTOR_INLINE uint8x8_t eight_levels(const vint numbers[2])
{
    int16x8_t words = vcombine_s16(vmovn_s32(numbers[0]), vmovn_s32(numbers[1]));
    return vqmovun_s16(vqrdmulhq_n_s16(vqabsq_s16(words), 255 * 8));
}

VECTOR_INLINE void levels_store(uint8_t *to, const vint numbers[4], int count)
{
    uint8x16_t bytes = vcombine_u8(eight_levels(numbers), eight_levels(numbers + 2));
    copy_first(to, &bytes, count);
}

VECTOR_INLINE uint64_t flag_bits(const uint8_t *flags)
{
    const uint8x8_t weights = {1, 2, 4, 8, 16, 32, 64, 128};
    uint64_t bits = 0;
    for (int i = 0; i < 64; i += 8)
        bits |= (uint64_t)vaddv_u8(vld1_u8(flags + i) & weights) << i;
    return bits;
}

#endif
