/* Seeded random numbers that are the same on every system. */
#ifndef BURIN_TESTS_RANDOM_H
#define BURIN_TESTS_RANDOM_H

#include <stdint.h>

/* A 64-bit linear congruence with Knuth's constants. Only its high bits are random enough. */
static inline uint32_t random_next(uint64_t *seed)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(*seed >> 32);
}

/* 0 to count - 1. */
static inline int random_below(uint64_t *seed, int count)
{
    return (int)(random_next(seed) * (uint64_t)count >> 32);
}

static inline double random_between(uint64_t *seed, double low, double high)
{
    return low + (high - low) * (random_next(seed) / 4294967296.0);
}

#endif
