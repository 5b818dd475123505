/* A lane is a pixel. Every pairing of formats goes through the same three steps, read, blend and
 * write, in floats, so that a pixel is rounded only once. */
#include "image/blend.h"

#include "image/pixels.h"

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
    p.alpha = (p.red + p.green + p.blue) * (LEVEL_SHARE / 3);
    return p;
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
        pixels lcd = scale_colors(read_lcd(from), opacity * LEVEL_SHARE);
        vfloat mean = lcd.alpha * opacity;
        vmask clear = float_less(below.alpha, float_splat(254.5F * LEVEL_SHARE));
        share = (pixels){float_select(clear, mean, lcd.red), float_select(clear, mean, lcd.green),
                         float_select(clear, mean, lcd.blue), mean};
    } else {
        if (from_format == BURIN_FORMAT_A8)
            ink.alpha = int_to_float(bytes_load(from)) * LEVEL_SHARE;
        else
            ink = read_image(from, from_format);
        if (from_format != BURIN_FORMAT_A8 && !format_is_straight(from_format))
            ink = scale_colors(ink, 1 / float_max(ink.alpha, float_splat(LEVEL_SHARE)));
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

VECTOR_INLINE void mix_into(uint8_t *to, vuint ink, vuint coverage)
{
    vuint below = (vuint)int_load(to);
    int_store(to, (vint)(mix_pairs(below, ink, coverage) | mix_pairs(below >> 8, ink >> 8, coverage)
                                                               << 8));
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
        for (ptrdiff_t x = start; x < end; x += LANES)
            mix_into(row + 4 * x, ink,
                     (vuint)int_select(skipped, int_splat(0), bytes_load(levels + x)));
    }
}

/* Nor does an image with straight alpha, such as a gradient: its alpha serves as the coverage. */
static void blend_straight(const burin_bitmap *to, const burin_bitmap *image, int start, int end,
                           vmask skipped)
{
    for (int y = 0; y < to->height; y++) {
        uint8_t *row = bitmap_row(to, y);
        const uint8_t *colors = bitmap_row(image, y);
        for (ptrdiff_t x = start; x < end; x += LANES) {
            vuint ink = (vuint)int_select(skipped, int_splat(0), int_load(colors + 4 * x));
            mix_into(row + 4 * x, ink | 255U << byte_shift(3), ink >> byte_shift(3) & 255);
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
    vfloat opacity = float_select(skipped, float_splat(0), float_splat(color.alpha * LEVEL_SHARE));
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
    bool in_integers =
        color.alpha == 255 && format_is_image(to.format) && !format_is_straight(to.format);

    /* First the columns that fill whole vectors, then one vector that ends with the row. That is a
     * pass of its own because a load that overlaps a fresh store has to wait for it. */
    for (int done = 0, end = to.width / LANES * LANES; done < to.width;
         done = end, end = to.width) {
        int start = done < end - LANES ? done : end - LANES;
        if (in_integers && from.format == BURIN_FORMAT_A8)
            blend_plain(&to, &from, color, start, end, mask_first(done - start));
        else if (in_integers && from.format == format_made_straight(to.format))
            blend_straight(&to, &from, start, end, mask_first(done - start));
        else
            blend_any(&to, &from, color, start, end, mask_first(done - start));
    }
    return true;
}
