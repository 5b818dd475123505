/* Bitmaps for tests. The last row ends with its block, so the sanitizer sees any step past it. */
#ifndef BURIN_TESTS_BITMAPS_H
#define BURIN_TESTS_BITMAPS_H

#include "render/bitmap.h"
#include "support/random.h"
#include "support/test.h"

#include <string.h>

/* What a new bitmap holds, between its rows too. */
#define UNTOUCHED 0xA5

static inline size_t row_size(const burin_bitmap *bitmap)
{
    return (size_t)format_bytes(bitmap->format, bitmap->width);
}

static inline size_t block_size(const burin_bitmap *bitmap)
{
    return (size_t)labs(bitmap->stride) * (size_t)(bitmap->height - 1) + row_size(bitmap);
}

static inline unsigned char *block_of(const burin_bitmap *bitmap)
{
    return bitmap_row(bitmap, bitmap->stride < 0 ? bitmap->height - 1 : 0);
}

/* Rows are |padding| bytes apart, and bottom up if it is negative. */
static inline burin_bitmap padded_bitmap(burin_format format, int width, int height, int padding)
{
    require(width > 0 && height > 0, "a bitmap of %d by %d", width, height);
    burin_bitmap bitmap = {NULL, width, height, format_bytes(format, width) + abs(padding), format};
    bitmap.pixels = malloc(block_size(&bitmap));
    require(bitmap.pixels, "out of memory");
    memset(bitmap.pixels, UNTOUCHED, block_size(&bitmap));
    if (padding < 0) {
        bitmap.pixels = bitmap_row(&bitmap, height - 1);
        bitmap.stride = -bitmap.stride;
    }
    return bitmap;
}

static inline burin_bitmap new_bitmap(burin_format format, int width, int height)
{
    return padded_bitmap(format, width, height, 0);
}

static inline burin_bitmap clear_bitmap(burin_format format, int width, int height)
{
    burin_bitmap bitmap = new_bitmap(format, width, height);
    memset(bitmap.pixels, 0, block_size(&bitmap));
    return bitmap;
}

static inline void free_bitmap(const burin_bitmap *bitmap)
{
    free(block_of(bitmap));
}

static inline burin_bitmap copy_bitmap(const burin_bitmap *bitmap)
{
    burin_bitmap copy = new_bitmap(bitmap->format, bitmap->width, bitmap->height);
    for (int y = 0; y < bitmap->height; y++)
        memcpy(bitmap_row(&copy, y), bitmap_row(bitmap, y), row_size(bitmap));
    return copy;
}

static inline unsigned char *pixel_at(const burin_bitmap *bitmap, int x, int y)
{
    return bitmap_row(bitmap, y) + format_bytes(bitmap->format, x);
}

/* The most by which any byte of two like bitmaps differs. */
static inline int worst_difference(const burin_bitmap *a, const burin_bitmap *b)
{
    require(a->width == b->width && a->height == b->height && row_size(a) == row_size(b),
            "%d by %d against %d by %d", a->width, a->height, b->width, b->height);
    int worst = 0;
    for (int y = 0; y < a->height; y++)
        for (size_t i = 0, size = row_size(a); i < size; i++) {
            int difference = abs(bitmap_row(a, y)[i] - bitmap_row(b, y)[i]);
            worst = difference > worst ? difference : worst;
        }
    return worst;
}

/* In pixels. */
static inline double mask_ink(const burin_bitmap *mask)
{
    double sum = 0;
    for (int y = 0; y < mask->height; y++)
        for (int x = 0; x < mask->width; x++)
            sum += *pixel_at(mask, x, y);
    return sum / 255;
}

static inline bool all_bytes_are(const unsigned char *bytes, size_t count, int value)
{
    return count == 0 || (bytes[0] == value && memcmp(bytes, bytes + 1, count - 1) == 0);
}

static inline bool is_untouched(const burin_bitmap *bitmap)
{
    return all_bytes_are(block_of(bitmap), block_size(bitmap), UNTOUCHED);
}

static inline bool padding_is_untouched(const burin_bitmap *bitmap)
{
    size_t pitch = (size_t)labs(bitmap->stride);
    size_t size = row_size(bitmap);
    for (int y = 0; y + 1 < bitmap->height; y++)
        if (!all_bytes_are(block_of(bitmap) + y * pitch + size, pitch - size, UNTOUCHED))
            return false;
    return true;
}

/* Valid pixels, with a good share of 0 and 255. */
static inline void randomize(const burin_bitmap *bitmap, uint64_t *seed)
{
    bool premultiplied = format_is_image(bitmap->format) && !format_is_straight(bitmap->format);
    for (int y = 0; y < bitmap->height; y++) {
        unsigned char *row = bitmap_row(bitmap, y);
        for (size_t i = row_size(bitmap); i-- > 0;) {
            int level = random_below(seed, 512) - 128;
            level = level < 0 ? 0 : level > 255 ? 255 : level;
            row[i] =
                (unsigned char)(premultiplied && i % 4 != 3 ? level * row[i | 3] / 255 : level);
        }
    }
}

#endif
