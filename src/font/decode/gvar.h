/* `gvar`: how the points of TrueType glyphs vary. */
#ifndef BURIN_FONT_DECODE_GVAR_H
#define BURIN_FONT_DECODE_GVAR_H

#include <burin/font.h>

#include "font/bytes.h"
#include "font/decode/points.h"

/* The points that may be moved, and the axes weighed, for one glyph with all its components. */
#define GVAR_MAX_WORK ((size_t)1 << 24)

typedef struct gvar_table {
    byte_slice data; /* none if the font has no such table, or is at its default */
    byte_slice offsets, shared_peaks;
    bool long_offsets;
} gvar_table;

burin_status burin_gvar_open(burin_font *font);

/* Moves the points from `first` on, which are all of the glyph's, and its origin. */
burin_status burin_gvar_apply(const burin_font *font, uint32_t glyph, glyph_points *points,
                              size_t first, float *origin, size_t *work_left);

/* For a glyph of `count` points or components. It needs no memory. */
burin_status burin_gvar_vary_advance(const burin_font *font, uint32_t glyph, size_t count,
                                     double *advance);

/* A glyph whose points have deltas where `is_given` is set. */
typedef struct sparse_deltas {
    const unsigned char *kinds, *is_given;
    const float *x, *y;
    float *dx, *dy;
} sparse_deltas;

/* Fills in the deltas that are not given, from those of the neighbours in each contour. */
void burin_gvar_infer(const sparse_deltas *glyph, size_t count);

#endif
