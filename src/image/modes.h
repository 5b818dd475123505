/* The kernel for blend modes. */
#ifndef BURIN_IMAGE_MODES_H
#define BURIN_IMAGE_MODES_H

#include <burin/brush.h>

#include "image/padded.h"

/* Takes two surfaces of one size, and declines short rows as a blend_kernel does. */
typedef bool mode_kernel(const burin_bitmap *surface, const burin_bitmap *source,
                         burin_blend_mode mode);

KERNEL_DECLARE(mode_kernel, burin_blend_mode);

static inline void blend_in_mode(burin_isa isa, const burin_bitmap *surface,
                                 const burin_bitmap *source, burin_blend_mode mode)
{
    static mode_kernel *const kernels[] = KERNEL_TABLE(burin_blend_mode);
    bool accepted;
    while (!(accepted = kernels[isa](surface, source, mode)) && isa > ISA_scalar)
        isa--;
    for (int y = 0; !accepted && y < surface->height; y++) {
        padded_rows rows;
        pad_rows(&rows, surface, source, y);
        kernels[isa](&rows.surface, &rows.source, mode);
        unpad_row(&rows, surface, y);
    }
}

#endif
