/* Pixels of any format as vectors of floats, a pixel to a lane: what the image kernels share. */
#ifndef BURIN_IMAGE_PIXELS_H
#define BURIN_IMAGE_PIXELS_H

#include "render/bitmap.h"
#include "simd/vector.h"

#define LEVEL_SHARE (1.0F / 255)

/* Colours run from 0 to 255, and alpha from 0 to 1. */
typedef struct pixels {
    vfloat red, green, blue, alpha;
} pixels;

/* Where byte `index` of a pixel lies in its lane. */
VECTOR_INLINE int byte_shift(int index)
{
    const uint32_t shifts = 0x18100800;
    return ((const uint8_t *)&shifts)[index];
}

VECTOR_INLINE vfloat field(vint packed, int shift, int largest)
{
    return int_to_float(packed >> shift & largest);
}

/* An image whose colours exceed its premultiplied alpha would carry into the next byte. */
VECTOR_INLINE vuint to_field(vfloat value, int shift, float largest)
{
    return (vuint)float_truncate(float_min(value, float_splat(largest)) + 0.5F) << shift;
}

VECTOR_INLINE int red_index(burin_format format)
{
    return format_is_blue_first(format) ? 2 : 0;
}

VECTOR_INLINE pixels read_image(const uint8_t *from, burin_format format)
{
    vint packed = int_load(from);
    int red = red_index(format);
    return (pixels){field(packed, byte_shift(red), 255), field(packed, byte_shift(1), 255),
                    field(packed, byte_shift(2 - red), 255),
                    field(packed, byte_shift(3), 255) * LEVEL_SHARE};
}

VECTOR_INLINE pixels read_surface(const uint8_t *from, burin_format format)
{
    if (format_is_image(format))
        return read_image(from, format);
    vfloat opaque = float_splat(1);
    if (format == BURIN_FORMAT_RGB565) {
        vint packed = shorts_load(from);
        return (pixels){field(packed, 11, 31) * (255.0F / 31), field(packed, 5, 63) * (255.0F / 63),
                        field(packed, 0, 31) * (255.0F / 31), opaque};
    }
    vfloat level = int_to_float(bytes_load(from));
    return (pixels){level, level, level, format == BURIN_FORMAT_A8 ? level * LEVEL_SHARE : opaque};
}

/* Lanes outside `drawn` keep their bytes. Those have had nothing blended in, which is enough where
 * reading and writing undo each other; straight alpha would lose the colour of clear pixels. */
VECTOR_INLINE void write_surface(uint8_t *to, burin_format format, pixels p, vmask drawn)
{
    if (format_is_image(format)) {
        int red = red_index(format);
        vuint packed = to_field(p.red, byte_shift(red), 255) |
                       to_field(p.green, byte_shift(1), 255) |
                       to_field(p.blue, byte_shift(2 - red), 255) |
                       to_field(p.alpha * 255, byte_shift(3), 255);
        int_store(to, int_select(drawn, (vint)packed, int_load(to)));
    } else if (format == BURIN_FORMAT_RGB565) {
        shorts_store(to, (vint)(to_field(p.red * (31 * LEVEL_SHARE), 11, 31) |
                                to_field(p.green * (63 * LEVEL_SHARE), 5, 63) |
                                to_field(p.blue * (31 * LEVEL_SHARE), 0, 31)));
    } else {
        /* Luma, with the weights of Rec. 709. */
        vfloat level = format == BURIN_FORMAT_A8
                           ? p.alpha * 255
                           : p.red * 0.2126F + p.green * 0.7152F + p.blue * 0.0722F;
        bytes_store(to, float_truncate(level + 0.5F));
    }
}

VECTOR_INLINE pixels scale_colors(pixels p, vfloat factor)
{
    return (pixels){p.red * factor, p.green * factor, p.blue * factor, p.alpha};
}

VECTOR_INLINE vfloat mix(vfloat below, vfloat ink, vfloat share)
{
    return below + (ink - below) * share;
}

#endif
