/* Eight bytes as one number, and finding bits in it. */
#ifndef BURIN_BASE_BITS_H
#define BURIN_BASE_BITS_H

#include "base/inline.h"

#include <stdint.h>
#include <string.h>

/* A 1 in each byte. Multiplying by it adds each byte to all above it. */
#define EACH_BYTE (UINT64_MAX / 255)

/* The first byte is the lowest. */
ALWAYS_INLINE uint64_t word_load(const unsigned char *from)
{
    uint64_t word = 0;
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    memcpy(&word, from, sizeof word);
#else
    for (int i = 0; i < 8; i++)
        word |= (uint64_t)from[i] << 8 * i;
#endif
    return word;
}

/* The place of the lowest set bit, of which there must be one. */
ALWAYS_INLINE int lowest_bit(uint64_t bits)
{
#if defined(__GNUC__)
    return __builtin_ctzll(bits);
#else
    /* That bit alone is a power of two, whose exponent a float holds above 23 bits, plus 127. */
    float power = (float)(bits & (0 - bits));
    uint32_t pattern;
    memcpy(&pattern, &power, sizeof pattern);
    return (int)(pattern >> 23) - 127;
#endif
}

#endif
