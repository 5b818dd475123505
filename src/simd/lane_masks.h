/* What the instruction sets without mask registers have in common. */
#ifndef BURIN_SIMD_LANE_MASKS_H
#define BURIN_SIMD_LANE_MASKS_H

#if LANES == 4
/* The numbers of the set bits among four, a byte each, lowest first. */
VECTOR_INLINE uint32_t set_lanes(unsigned four_bits)
{
    static const uint32_t lanes[16] = {0,      0,        0x01,     0x0100,    0x02,   0x0200,
                                       0x0201, 0x020100, 0x03,     0x0300,    0x0301, 0x030100,
                                       0x0302, 0x030200, 0x030201, 0x03020100};
    return lanes[four_bits];
}
#endif

VECTOR_INLINE vmask float_less(vfloat a, vfloat b)
{
    return a < b;
}

VECTOR_INLINE vmask int_less(vint a, vint b)
{
    return a < b;
}

VECTOR_INLINE vmask uint_less(vuint a, vuint b)
{
    return a < b;
}

VECTOR_INLINE vmask int_equal(vint a, vint b)
{
    return a == b;
}

/* 1 to 16 bytes, as two moves that may overlap. */
VECTOR_INLINE void copy_first(uint8_t *to, const void *from, int count)
{
    const uint8_t *bytes = from;
    if (count == 16) {
        memcpy(to, bytes, 16);
    } else if (count >= 8) {
        memcpy(to, bytes, 8);
        memcpy(to + count - 8, bytes + count - 8, 8);
    } else if (count >= 4) {
        memcpy(to, bytes, 4);
        memcpy(to + count - 4, bytes + count - 4, 4);
    } else {
        to[0] = bytes[0];
        to[count / 2] = bytes[count / 2];
        to[count - 1] = bytes[count - 1];
    }
}

VECTOR_INLINE void bytes_store_first(uint8_t *to, vint a, int count)
{
    if (count == LANES) {
        bytes_store(to, a);
        return;
    }
    uint8_t bytes[16];
    bytes_store(bytes, a);
    copy_first(to, bytes, count % LANES);
}

#endif
