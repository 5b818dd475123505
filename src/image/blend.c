/* A lane is a pixel. Every pairing of formats goes through the same three steps, read, blend and
 * write, in floats, so that a pixel is rounded only once. */
#include "image/blend.h"

#include "render/bitmap.h"
#include "simd/vector.h"

#define UNIT (1.0F / 255)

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
                    field(packed, byte_shift(3), 255) * UNIT};
}

/* The `alpha` is the mean of the three coverages. */
VECTOR_INLINE pixels read_lcd(const uint8_t *from)
{
    /* Each pixel brings a byte of the next along, but the last may have no next. */
    uint8_t last[4] = {from[3 * LANES - 3], from[3 * LANES - 2], from[3 * LANES - 1]};
    vint padded = {0};
    UNROLLED
    for (ptrdiff_t lane = 0; lane < LANES; lane++)
        memcpy((int32_t *)&padded + lane, lane < LANES - 1 ? from + 3 * lane : last, 4);
    pixels p = read_image((const uint8_t *)&padded, BURIN_FORMAT_RGBA);
    p.alpha = (p.red + p.green + p.blue) * (UNIT / 3);
    return p;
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
    return (pixels){level, level, level, format == BURIN_FORMAT_A8 ? level * UNIT : opaque};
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
        shorts_store(to, (vint)(to_field(p.red * (31 * UNIT), 11, 31) |
                                to_field(p.green * (63 * UNIT), 5, 63) |
                                to_field(p.blue * (31 * UNIT), 0, 31)));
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

/* With premultiplied colours, "over" is below * (1 - a) + colour * a, and alpha is one more colour
 * whose ink is 1. `opacity` is 0 in lanes that must not change. */
VECTOR_INLINE void blend_vector(uint8_t *to, burin_format to_format, const uint8_t *from,
                                burin_format from_format, pixels ink, vfloat opacity)
{
    pixels below = read_surface(to, to_format);
    if (format_is_straight(to_format))
        below = scale_colors(below, below.alpha);

    pixels share; /* of each channel that the ink takes */
    if (format_is_lcd(from_format)) {
        /* One alpha cannot stand for three coverages, so only opaque pixels tell them apart. */
        pixels lcd = scale_colors(read_lcd(from), opacity * UNIT);
        vfloat mean = lcd.alpha * opacity;
        vmask clear = float_less(below.alpha, float_splat(254.5F * UNIT));
        share = (pixels){float_select(clear, mean, lcd.red), float_select(clear, mean, lcd.green),
                         float_select(clear, mean, lcd.blue), mean};
    } else {
        if (from_format == BURIN_FORMAT_A8)
            ink.alpha = int_to_float(bytes_load(from)) * UNIT;
        else
            ink = read_image(from, from_format);
        if (from_format != BURIN_FORMAT_A8 && !format_is_straight(from_format))
            ink = scale_colors(ink, 1 / float_max(ink.alpha, float_splat(UNIT)));
        vfloat alpha = ink.alpha * opacity;
        share = (pixels){alpha, alpha, alpha, alpha};
    }

    pixels result = {mix(below.red, ink.red, share.red), mix(below.green, ink.green, share.green),
                     mix(below.blue, ink.blue, share.blue),
                     mix(below.alpha, float_splat(1), share.alpha)};
    if (format_is_straight(to_format))
        result = scale_colors(result, 1 / float_max(result.alpha, float_splat(1e-9F)));
    write_surface(to, to_format, result, float_less(float_splat(0), share.alpha));
}

/* Two bytes at a time, 16 bits apart: (below * (255 - a) + ink * a) / 255, rounded. Adding 128 and
 * then a 256th of the sum turns the division into a shift. Borrows in the difference cancel. */
VECTOR_INLINE vuint mix_pairs(vuint below, vuint ink, vuint coverage)
{
    const uint32_t pair = 0x00FF00FF;
    below &= pair;
    vuint sum = (below << 8) - below + ((ink & pair) - below) * coverage + 0x00800080;
    return (sum + (sum >> 8 & pair)) >> 8 & pair;
}

/* The commonest case, an A8 mask in an opaque colour on premultiplied pixels, needs no floats. */
static void blend_plain(const burin_bitmap *to, const burin_bitmap *mask, burin_color color,
                        int start, int end, vmask skipped)
{
    int red = red_index(to->format);
    vuint ink = (vuint)int_splat(color.red) << byte_shift(red) |
                (vuint)int_splat(color.green) << byte_shift(1) |
                (vuint)int_splat(color.blue) << byte_shift(2 - red) | 255U << byte_shift(3);
    for (int y = 0; y < to->height; y++) {
        uint8_t *row = bitmap_row(to, y);
        const uint8_t *levels = bitmap_row(mask, y);
        for (ptrdiff_t x = start; x < end; x += LANES) {
            vuint below = (vuint)int_load(row + 4 * x);
            vuint coverage = (vuint)int_select(skipped, int_splat(0), bytes_load(levels + x));
            int_store(row + 4 * x, (vint)(mix_pairs(below, ink, coverage) |
                                          mix_pairs(below >> 8, ink >> 8, coverage) << 8));
        }
    }
}

static void blend_any(const burin_bitmap *to, const burin_bitmap *from, burin_color color,
                      int start, int end, vmask skipped)
{
    ptrdiff_t to_size = format_bytes(to->format, 1);
    ptrdiff_t from_size = format_bytes(from->format, 1);
    pixels ink = {float_splat(color.red), float_splat(color.green), float_splat(color.blue),
                  float_splat(1)};
    vfloat opacity = float_select(skipped, float_splat(0), float_splat(color.alpha * UNIT));
    for (int y = 0; y < to->height; y++)
        for (int x = start; x < end; x += LANES)
            blend_vector(bitmap_row(to, y) + x * to_size, to->format,
                         bitmap_row(from, y) + x * from_size, from->format, ink, opacity);
}

bool KERNEL(burin_blend)(const burin_bitmap *surface, const burin_bitmap *source, burin_color color)
{
    if (surface->width < LANES)
        return false;
    /* Copies, since a store through a byte pointer might change the originals. */
    const burin_bitmap to = *surface;
    const burin_bitmap from = *source;
    bool plain = from.format == BURIN_FORMAT_A8 && color.alpha == 255 &&
                 format_is_image(to.format) && !format_is_straight(to.format);

    /* First the columns that fill whole vectors, then one vector that ends with the row. That is a
     * pass of its own because a load that overlaps a fresh store has to wait for it. */
    for (int done = 0, end = to.width / LANES * LANES; done < to.width;
         done = end, end = to.width) {
        int start = done < end - LANES ? done : end - LANES;
        if (plain)
            blend_plain(&to, &from, color, start, end, mask_first(done - start));
        else
            blend_any(&to, &from, color, start, end, mask_first(done - start));
    }
    return true;
}
