/* Reading a distance field as the usual shader does, and judging what that shows. */
#ifndef BURIN_TESTS_MAGNIFY_H
#define BURIN_TESTS_MAGNIFY_H

#include "render/bitmap.h"

#include <math.h>
#include <stdlib.h>

enum {
    MAGNIFICATION = 16
};

static inline const unsigned char *texel(const burin_bitmap *bitmap, int x, int y)
{
    return bitmap_row(bitmap, y) + format_bytes(bitmap->format, x);
}

/* The median of the interpolated channels at a point of a field, from 0 to 1. */
static inline double field_at(const burin_bitmap *field, double x, double y)
{
    x = fmin(fmax(x - 0.5, 0), field->width - 1);
    y = fmin(fmax(y - 0.5, 0), field->height - 1);
    int left = (int)x, right = left + (x > left), top = (int)y, bottom = top + (y > top);
    double values[3];
    for (int i = 0; i < 3; i++) {
        int channel = field->format == BURIN_FORMAT_SDF ? 0 : i;
        double a = texel(field, left, top)[channel], b = texel(field, right, top)[channel];
        double c = texel(field, left, bottom)[channel], d = texel(field, right, bottom)[channel];
        double upper = a + (b - a) * (x - left), lower = c + (d - c) * (x - left);
        values[i] = (upper + (lower - upper) * (y - top)) / 255;
    }
    double low = values[0] < values[1] ? values[0] : values[1], high = values[0] + values[1] - low;
    return values[2] < low ? low : values[2] > high ? high : values[2];
}

typedef struct field_errors {
    long wrong; /* pixels that the field and the coverage put on different sides of one half */
    long stray; /* of those, the ones in specks and holes that do not touch the true edge */
} field_errors;

enum {
    PIXEL_INK = 1,
    PIXEL_WRONG = 2
};

/* Clears the patch of wrong pixels that holds `at`, which is not on the border, and returns its
 * size. `queue` has room for it. */
static inline long clear_patch(unsigned char *pixels, ptrdiff_t width, ptrdiff_t at,
                               ptrdiff_t *queue, bool *touches_edge)
{
    long count = 0;
    pixels[at] &= PIXEL_INK;
    queue[count++] = at;
    for (long i = 0; i < count; i++)
        for (int k = 0; k < 9; k++) {
            ptrdiff_t next = queue[i] + (k / 3 - 1) * width + k % 3 - 1;
            *touches_edge |= (pixels[next] & PIXEL_INK) != pixels[at];
            if (pixels[next] & PIXEL_WRONG) {
                pixels[next] &= PIXEL_INK;
                queue[count++] = next;
            }
        }
    return count;
}

/* Spoils `exact`. Its outermost pixels, which the spread keeps clear of ink, are not judged. */
static inline void count_field_errors(const burin_bitmap *field, const burin_bitmap *exact,
                                      ptrdiff_t *queue, field_errors *errors)
{
    for (int y = 1; y < exact->height - 1; y++)
        for (int x = 1; x < exact->width - 1; x++) {
            unsigned char *pixel = bitmap_row(exact, y) + x;
            bool is_ink = *pixel > 127;
            bool shows_ink =
                field_at(field, (x + 0.5) / MAGNIFICATION, (y + 0.5) / MAGNIFICATION) > 0.5;
            *pixel = (unsigned char)(is_ink * PIXEL_INK + (is_ink != shows_ink) * PIXEL_WRONG);
        }
    for (ptrdiff_t at = 0; at < exact->stride * exact->height; at++) {
        bool touches_edge = false;
        long size = exact->pixels[at] & PIXEL_WRONG
                        ? clear_patch(exact->pixels, exact->stride, at, queue, &touches_edge)
                        : 0;
        errors->wrong += size;
        errors->stray += touches_edge ? 0 : size;
    }
}

/* Judges a field, drawn with `options` into the outline's bounds, by the exact coverage. */
static inline burin_status add_field_errors(burin_rasterizer *rasterizer,
                                            const burin_outline *outline,
                                            burin_render_options options, const burin_bitmap *field,
                                            field_errors *errors)
{
    const burin_transform larger = {.xx = MAGNIFICATION, .yy = MAGNIFICATION};
    options.transform = burin_transform_then(&options.transform, &larger);
    int width = field->width * MAGNIFICATION, height = field->height * MAGNIFICATION;
    burin_bitmap exact = {calloc((size_t)width, (size_t)height), width, height, width,
                          BURIN_FORMAT_A8};
    ptrdiff_t *queue = malloc((size_t)width * (size_t)height * sizeof *queue);
    burin_status status = exact.pixels && queue
                              ? burin_render(rasterizer, outline, &options, &exact)
                              : BURIN_ERROR_NO_MEMORY;
    if (status == BURIN_OK)
        count_field_errors(field, &exact, queue, errors);
    free(exact.pixels);
    free(queue);
    return status;
}

#endif
