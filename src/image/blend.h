/* The compositing kernel: one rectangle over another. */
#ifndef BURIN_IMAGE_BLEND_H
#define BURIN_IMAGE_BLEND_H

#include <burin/composite.h>

#include "image/padded.h"

/* Draws `source`, an A8 or LCD mask or an image, over `surface`, which is of the same size and not
 * empty. A kernel touches no byte outside their rows, so it declines, with false, rows that are
 * shorter than its vectors. */
typedef bool blend_kernel(const burin_bitmap *surface, const burin_bitmap *source,
                          burin_color color);

KERNEL_DECLARE(blend_kernel, burin_blend);

/* Runs the widest kernel, up to `isa`, that accepts the rows. */
static inline void blend(burin_isa isa, const burin_bitmap *surface, const burin_bitmap *source,
                         burin_color color)
{
    static blend_kernel *const kernels[] = KERNEL_TABLE(burin_blend);
    bool accepted;
    while (!(accepted = kernels[isa](surface, source, color)) && isa > ISA_scalar)
        isa--;
    for (int y = 0; !accepted && y < surface->height; y++) {
        padded_rows rows;
        pad_rows(&rows, surface, source, y);
        kernels[isa](&rows.surface, &rows.source, color);
        unpad_row(&rows, surface, y);
    }
}

#endif
