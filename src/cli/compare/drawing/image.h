/* A glyph's pixels together with their place, so that two compare wherever their boxes lie. */
#ifndef BURIN_CLI_COMPARE_IMAGE_H
#define BURIN_CLI_COMPARE_IMAGE_H

#include <burin/composite.h>

/* The most pixels a side, and from the origin. */
#define GLYPH_IMAGE_REACH 8000

/* Bytes a pixel. */
enum {
    CHANNELS_GRAY = 1, /* coverage, which is 0 or 255 for a 1-bit rendering */
    CHANNELS_LCD = 3,
    CHANNELS_COLOR = 4 /* premultiplied RGBA */
};

/* The box is relative to the glyph's origin, y down. A zeroed image is blank. Functions that fill
 * one in replace what it held; its owner frees `pixels`, also after an error. */
typedef struct glyph_image {
    burin_box box;
    int channels;
    unsigned char *pixels;
} glyph_image;

/* Makes it blank and of this box. Fails for want of memory, or with BURIN_ERROR_LIMIT_BITMAP_SIDE.
 */
burin_status glyph_image_reset(glyph_image *image, burin_box box, int channels);

burin_bitmap glyph_image_bitmap(const glyph_image *image);

/* `format` is A8, A1 or LCD_RGB. */
burin_status glyph_image_render(glyph_image *image, burin_rasterizer *rasterizer,
                                const burin_outline *outline, const burin_render_options *options,
                                burin_format format);

/* Takes the pixels of an A1 mask as large as the image. */
void glyph_image_unpack_bits(glyph_image *image, const unsigned char *rows, ptrdiff_t stride);

/* How the pixel looks on white paper, and in `alpha` how much of the paper is covered. */
burin_color glyph_image_color(const glyph_image *image, int x, int y);

/* The same as premultiplied RGBA. */
burin_color glyph_image_ink(const glyph_image *image, int x, int y);

/* That alpha, which is 0 outside the box. */
int glyph_image_at(const glyph_image *image, int x, int y);

/* White where the two agree, red where `other` is darker and blue where `image` is. */
burin_color glyph_image_contrast(const glyph_image *image, const glyph_image *other, int x, int y);

/* In levels of 255, in the channel that differs most. */
typedef struct image_difference {
    int worst, x, y;
    uint64_t sum, edge_pixels; /* those partly covered in either, or different */
} image_difference;

image_difference glyph_image_difference(const glyph_image *a, const glyph_image *b);

/* The worst difference that is left when each pixel is forgiven its level in `slack`. */
int glyph_image_excess(const glyph_image *a, const glyph_image *b, const glyph_image *slack);

void image_difference_add(image_difference *total, const image_difference *part);
double image_difference_mean(const image_difference *difference);

#endif
