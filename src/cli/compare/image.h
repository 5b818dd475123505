/* A glyph's coverage together with its place, so that two compare wherever their boxes lie. */
#ifndef BURIN_CLI_COMPARE_IMAGE_H
#define BURIN_CLI_COMPARE_IMAGE_H

#include <burin/render.h>

/* The most pixels a side, and from the origin. */
#define GLYPH_IMAGE_REACH 8000

/* The box is relative to the glyph's origin, y down. A zeroed image is blank. Functions that fill
 * one in replace what it held; its owner frees `pixels`, also after an error. */
typedef struct glyph_image {
    burin_box box;
    unsigned char *pixels;
} glyph_image;

/* Makes it blank and of this box. Fails for want of memory, or with BURIN_ERROR_LIMIT_BITMAP_SIDE.
 */
burin_status glyph_image_reset(glyph_image *image, burin_box box);

burin_status glyph_image_render(glyph_image *image, burin_rasterizer *rasterizer,
                                const burin_outline *outline, const burin_render_options *options);

/* 0 outside the box. */
int glyph_image_at(const glyph_image *image, int x, int y);

/* In levels of 255. */
typedef struct image_difference {
    int worst, x, y;
    uint64_t sum, edge_pixels; /* those partly covered in either, or different */
} image_difference;

image_difference glyph_image_difference(const glyph_image *a, const glyph_image *b);

void image_difference_add(image_difference *total, const image_difference *part);
double image_difference_mean(const image_difference *difference);

#endif
