/* What the formats are, and whether a caller's bitmap can be used. */
#ifndef BURIN_RENDER_BITMAP_H
#define BURIN_RENDER_BITMAP_H

#include <burin/render.h>

static inline bool format_is_mask(burin_format format)
{
    return (unsigned)format <= BURIN_FORMAT_MTSDF;
}

static inline bool format_is_field(burin_format format)
{
    return format >= BURIN_FORMAT_SDF && format <= BURIN_FORMAT_MTSDF;
}

static inline bool format_is_lcd(burin_format format)
{
    return format >= BURIN_FORMAT_LCD_RGB && format <= BURIN_FORMAT_LCD_VBGR;
}

static inline bool format_is_color(burin_format format)
{
    return format >= BURIN_FORMAT_RGBA && format <= BURIN_FORMAT_GRAY;
}

/* Four bytes a pixel. */
static inline bool format_is_image(burin_format format)
{
    return format >= BURIN_FORMAT_RGBA && format <= BURIN_FORMAT_BGRA_PREMULTIPLIED;
}

static inline bool format_is_straight(burin_format format)
{
    return format == BURIN_FORMAT_RGBA || format == BURIN_FORMAT_BGRA;
}

static inline bool format_is_blue_first(burin_format format)
{
    return format == BURIN_FORMAT_BGRA || format == BURIN_FORMAT_BGRA_PREMULTIPLIED;
}

/* The four-byte format with straight alpha whose channels are in the same order. */
static inline burin_format format_made_straight(burin_format format)
{
    return format_is_blue_first(format) ? BURIN_FORMAT_BGRA : BURIN_FORMAT_RGBA;
}

/* For a known format. */
static inline ptrdiff_t format_bytes(burin_format format, int pixels)
{
    if (format == BURIN_FORMAT_A8)
        return pixels;
    if (format == BURIN_FORMAT_A1)
        return (pixels + 7) / 8;
    int size = format_is_image(format) || format == BURIN_FORMAT_MTSDF ? 4
               : format_is_lcd(format) || format == BURIN_FORMAT_MSDF  ? 3
               : format == BURIN_FORMAT_RGB565                         ? 2
                                                                       : 1;
    return (ptrdiff_t)pixels * size;
}

static inline unsigned char *bitmap_row(const burin_bitmap *bitmap, int y)
{
    return bitmap->pixels + y * bitmap->stride;
}

/* The pixels within `box`, which for 1-bit pixels must start on a byte. */
static inline burin_bitmap bitmap_part(const burin_bitmap *bitmap, burin_box box)
{
    return (burin_bitmap){bitmap_row(bitmap, box.y) + format_bytes(bitmap->format, box.x),
                          box.width, box.height, bitmap->stride, bitmap->format};
}

/* Pixel `x` of a 1-bit row. */
static inline bool bit_is_on(const unsigned char *row, int x)
{
    return row[x / 8] << x % 8 & 0x80;
}

static inline burin_box bitmap_box(const burin_bitmap *bitmap)
{
    return (burin_box){0, 0, bitmap->width, bitmap->height};
}

/* The intersection of a caller's box, whose far edges may be past what an int holds, with another.
 * All zero if they do not meet. */
static inline burin_box box_clip(burin_box any, burin_box within)
{
    int x = any.x > within.x ? any.x : within.x;
    int y = any.y > within.y ? any.y : within.y;
    int64_t width = (int64_t)any.x + any.width - x;
    int64_t height = (int64_t)any.y + any.height - y;
    int64_t most_width = (int64_t)within.x + within.width - x;
    int64_t most_height = (int64_t)within.y + within.height - y;
    width = width < most_width ? width : most_width;
    height = height < most_height ? height : most_height;
    return width > 0 && height > 0 ? (burin_box){x, y, (int)width, (int)height} : (burin_box){0};
}

/* For a known format. A bitmap without pixels needs neither a pointer nor a stride. */
static inline burin_status bitmap_check(const burin_bitmap *bitmap)
{
    if (bitmap->width < 0 || bitmap->height < 0)
        return BURIN_ERROR_BITMAP;
    if (bitmap->width > BURIN_MAX_BITMAP_SIDE || bitmap->height > BURIN_MAX_BITMAP_SIDE)
        return BURIN_ERROR_LIMIT_BITMAP_SIDE;
    ptrdiff_t least = format_bytes(bitmap->format, bitmap->width);
    bool holds_rows = bitmap->pixels && (bitmap->stride >= least || bitmap->stride <= -least);
    return holds_rows || bitmap->width == 0 || bitmap->height == 0 ? BURIN_OK : BURIN_ERROR_BITMAP;
}

#endif
