/* The compositing kernel: one rectangle over another. */
#ifndef BURIN_IMAGE_BLEND_H
#define BURIN_IMAGE_BLEND_H

#include <burin/composite.h>

#include "render/bitmap.h"
#include "simd/isa.h"

#include <string.h>

/* Draws `source`, an A8 or LCD mask or an image, over `surface`, which is of the same size and not
 * empty. A kernel touches no byte outside their rows, so it declines, with false, rows that are
 * shorter than its vectors. */
typedef bool blend_kernel(const burin_bitmap *surface, const burin_bitmap *source,
                          burin_color color);

KERNEL_DECLARE(blend_kernel, burin_blend);

/* For a build with no portable kernel to fall back on: short rows go through longer copies. */
static inline void blend_padded(blend_kernel *kernel, const burin_bitmap *surface,
                                const burin_bitmap *source, burin_color color)
{
    uint8_t to[4 * MAX_LANES] = {0}, from[4 * MAX_LANES] = {0};
    size_t to_size = (size_t)format_bytes(surface->format, surface->width);
    for (int y = 0; y < surface->height; y++) {
        memcpy(to, bitmap_row(surface, y), to_size);
        memcpy(from, bitmap_row(source, y), (size_t)format_bytes(source->format, surface->width));
        kernel(&(burin_bitmap){to, MAX_LANES, 1, 0, surface->format},
               &(burin_bitmap){from, MAX_LANES, 1, 0, source->format}, color);
        memcpy(bitmap_row(surface, y), to, to_size);
    }
}

/* Runs the widest kernel, up to `isa`, that accepts the rows. */
static inline void blend(burin_isa isa, const burin_bitmap *surface, const burin_bitmap *source,
                         burin_color color)
{
    static blend_kernel *const kernels[] = KERNEL_TABLE(burin_blend);
    for (; !kernels[isa](surface, source, color); isa--) {
        if (isa == ISA_scalar) {
            blend_padded(kernels[isa], surface, source, color);
            return;
        }
    }
}

#endif
