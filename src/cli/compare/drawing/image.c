#include "cli/compare/drawing/image.h"

#include "cli/support/geometry.h"

#include <stdlib.h>

/* A difference of a quarter of the range shows in full colour. */
#define CONTRAST_GAIN 4

static bool within_reach(int start, int length)
{
    return start >= -GLYPH_IMAGE_REACH && start <= GLYPH_IMAGE_REACH && length >= 0 &&
           length <= GLYPH_IMAGE_REACH;
}

burin_status glyph_image_reset(glyph_image *image, burin_box box, int channels)
{
    free(image->pixels);
    image->pixels = NULL;
    image->box = (burin_box){0};
    image->channels = channels;
    if (!within_reach(box.x, box.width) || !within_reach(box.y, box.height))
        return BURIN_ERROR_LIMIT_BITMAP_SIDE;
    if (box_is_empty(box))
        return BURIN_OK;
    image->pixels = calloc((size_t)box.width * (size_t)channels, (size_t)box.height);
    if (!image->pixels)
        return BURIN_ERROR_NO_MEMORY;
    image->box = box;
    return BURIN_OK;
}

burin_bitmap glyph_image_bitmap(const glyph_image *image)
{
    burin_format format = image->channels == CHANNELS_COLOR ? BURIN_FORMAT_RGBA_PREMULTIPLIED
                          : image->channels == CHANNELS_LCD ? BURIN_FORMAT_LCD_RGB
                                                            : BURIN_FORMAT_A8;
    return (burin_bitmap){image->pixels, image->box.width, image->box.height,
                          image->box.width * image->channels, format};
}

void glyph_image_unpack_bits(glyph_image *image, const unsigned char *rows, ptrdiff_t stride)
{
    /* Backward, so that the bits may lie at the start of the image's own rows. */
    for (int y = 0; y < image->box.height; y++) {
        for (int x = image->box.width - 1; x >= 0; x--)
            image->pixels[y * image->box.width + x] =
                rows[y * stride + x / 8] & 0x80 >> x % 8 ? 255 : 0;
    }
}

burin_status glyph_image_render(glyph_image *image, burin_rasterizer *rasterizer,
                                const burin_outline *outline, const burin_render_options *options,
                                burin_format format)
{
    burin_box box;
    burin_status status = burin_render_bounds(outline, options, format, &box);
    if (status == BURIN_OK)
        status = glyph_image_reset(image, box,
                                   format == BURIN_FORMAT_LCD_RGB ? CHANNELS_LCD : CHANNELS_GRAY);
    if (status != BURIN_OK || !image->pixels)
        return status;
    burin_render_options moved = *options;
    moved.transform.dx -= box.x;
    moved.transform.dy -= box.y;
    burin_bitmap bitmap = glyph_image_bitmap(image);
    bitmap.format = format;
    status = burin_render(rasterizer, outline, &moved, &bitmap);
    if (format == BURIN_FORMAT_A1)
        glyph_image_unpack_bits(image, bitmap.pixels, bitmap.stride);
    return status;
}

/* NULL outside the box. */
static const unsigned char *find_pixel(const glyph_image *image, int x, int y)
{
    x -= image->box.x;
    y -= image->box.y;
    bool inside = x >= 0 && x < image->box.width && y >= 0 && y < image->box.height;
    return inside ? image->pixels + (y * image->box.width + x) * image->channels : NULL;
}

static int alpha_of(const unsigned char *pixel, int channels)
{
    if (!pixel)
        return 0;
    return channels == CHANNELS_LCD ? max_int(pixel[0], max_int(pixel[1], pixel[2]))
                                    : pixel[channels - 1];
}

int glyph_image_at(const glyph_image *image, int x, int y)
{
    return alpha_of(find_pixel(image, x, y), image->channels);
}

burin_color glyph_image_color(const glyph_image *image, int x, int y)
{
    const unsigned char *pixel = find_pixel(image, x, y);
    int alpha = alpha_of(pixel, image->channels);
    unsigned char shown[3];
    for (int i = 0; i < 3; i++) {
        int darkening = !pixel || image->channels == CHANNELS_GRAY ? alpha
                        : image->channels == CHANNELS_LCD          ? pixel[i]
                                                                   : max_int(alpha - pixel[i], 0);
        shown[i] = (unsigned char)(255 - darkening);
    }
    return (burin_color){shown[0], shown[1], shown[2], (unsigned char)alpha};
}

burin_color glyph_image_ink(const glyph_image *image, int x, int y)
{
    burin_color shown = glyph_image_color(image, x, y);
    int paper = 255 - shown.alpha;
    return (burin_color){(unsigned char)(shown.red - paper), (unsigned char)(shown.green - paper),
                         (unsigned char)(shown.blue - paper), shown.alpha};
}

static int colors_apart(burin_color a, burin_color b)
{
    return max_int(max_int(abs(a.red - b.red), abs(a.green - b.green)),
                   max_int(abs(a.blue - b.blue), abs(a.alpha - b.alpha)));
}

static inline int pixels_apart(const glyph_image *a, const glyph_image *b, int x, int y)
{
    if (a->channels <= CHANNELS_GRAY && b->channels <= CHANNELS_GRAY)
        return abs(alpha_of(find_pixel(a, x, y), 1) - alpha_of(find_pixel(b, x, y), 1));
    return colors_apart(glyph_image_color(a, x, y), glyph_image_color(b, x, y));
}

burin_color glyph_image_contrast(const glyph_image *image, const glyph_image *other, int x, int y)
{
    burin_color a = glyph_image_color(image, x, y), b = glyph_image_color(other, x, y);
    unsigned char pale = (unsigned char)(255 - min_int(CONTRAST_GAIN * colors_apart(a, b), 255));
    bool is_other_darker = b.red + b.green + b.blue < a.red + a.green + a.blue;
    return (burin_color){is_other_darker ? 255 : pale, pale, is_other_darker ? pale : 255, 255};
}

void image_difference_add(image_difference *total, const image_difference *part)
{
    total->sum += part->sum;
    total->edge_pixels += part->edge_pixels;
    if (part->worst > total->worst) {
        total->worst = part->worst;
        total->x = part->x;
        total->y = part->y;
    }
}

image_difference glyph_image_difference(const glyph_image *a, const glyph_image *b)
{
    image_difference total = {0};
    burin_box box = box_union(a->box, b->box);
    for (int y = box.y; y < box.y + box.height; y++) {
        for (int x = box.x; x < box.x + box.width; x++) {
            int level = glyph_image_at(a, x, y), apart = pixels_apart(a, b, x, y);
            if (apart > 0 || (level > 0 && level < 255))
                image_difference_add(&total, &(image_difference){apart, x, y, (uint64_t)apart, 1});
        }
    }
    return total;
}

int glyph_image_excess(const glyph_image *a, const glyph_image *b, const glyph_image *slack)
{
    int worst = 0;
    burin_box box = box_union(a->box, b->box);
    for (int y = box.y; y < box.y + box.height; y++) {
        for (int x = box.x; x < box.x + box.width; x++)
            worst = max_int(worst, pixels_apart(a, b, x, y) - glyph_image_at(slack, x, y));
    }
    return worst;
}

double image_difference_mean(const image_difference *difference)
{
    return difference->sum > 0 ? (double)difference->sum / (double)difference->edge_pixels : 0;
}
