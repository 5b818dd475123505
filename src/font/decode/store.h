/* The item variation store, where all tables but `gvar` keep their deltas. */
#ifndef BURIN_FONT_DECODE_STORE_H
#define BURIN_FONT_DECODE_STORE_H

#include <burin/font.h>

#include "font/bytes.h"

/* Normalized coordinates are 2.14 numbers. */
#define COORDINATE_ONE 16384

/* A store at one font's coordinates. A zeroed one has no deltas. */
typedef struct variation_store {
    byte_slice table;
    const float *weights; /* of each region */
    size_t region_count;  /* 0 where the font is at its default */
} variation_store;

/* Weighs the regions at the font's present coordinates. `table` may have no data, and whatever is
 * damaged in it counts as no delta, so this fails only for lack of memory. */
burin_status burin_store_open(burin_font *font, byte_slice table, variation_store *store);

/* An item's outer index is in the upper 16 bits of `item`, and its inner index in the lower. */
double burin_store_delta(const variation_store *store, uint32_t item);

/* The item that a DeltaSetIndexMap gives for `index`, which is itself if `map` has no data. */
uint32_t burin_store_map(byte_slice map, uint32_t index);

/* The 16-bit region numbers that the items of one outer index use. No data if it is damaged. */
byte_slice burin_store_regions(const variation_store *store, uint32_t outer);

static inline float store_weight(const variation_store *store, size_t region)
{
    return region < store->region_count ? store->weights[region] : 0;
}

/* A region's weight along one axis is a tent: 0 at `start` and `end`, and 1 at `peak`. An axis
 * whose tent peaks at 0, straddles it or is out of order takes no part. */
static inline double tent_weight(int coordinate, int start, int peak, int end)
{
    if (peak == 0 || coordinate == peak || start > peak || peak > end || (start < 0 && end > 0))
        return 1;
    if (coordinate <= start || coordinate >= end)
        return 0;
    return coordinate < peak ? (double)(coordinate - start) / (peak - start)
                             : (double)(end - coordinate) / (end - peak);
}

#endif
