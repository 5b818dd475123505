/* A build with one vector kernel has no portable one for rows that are shorter than its vectors.
 * There they go through longer copies. */
#ifndef BURIN_IMAGE_PADDED_H
#define BURIN_IMAGE_PADDED_H

#include "render/bitmap.h"
#include "simd/isa.h"

#include <string.h>

typedef struct padded_rows {
    burin_bitmap surface, source;
    uint8_t to[4 * MAX_LANES], from[4 * MAX_LANES];
} padded_rows;

static inline void pad_rows(padded_rows *rows, const burin_bitmap *surface,
                            const burin_bitmap *source, int y)
{
    memset(rows, 0, sizeof *rows);
    rows->surface = (burin_bitmap){rows->to, MAX_LANES, 1, 0, surface->format};
    rows->source = (burin_bitmap){rows->from, MAX_LANES, 1, 0, source->format};
    memcpy(rows->to, bitmap_row(surface, y), (size_t)format_bytes(surface->format, surface->width));
    memcpy(rows->from, bitmap_row(source, y), (size_t)format_bytes(source->format, surface->width));
}

static inline void unpad_row(const padded_rows *rows, const burin_bitmap *surface, int y)
{
    memcpy(bitmap_row(surface, y), rows->to, (size_t)format_bytes(surface->format, surface->width));
}

#endif
