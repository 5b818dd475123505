/* The blend modes, by the formulas of the W3C's "Compositing and Blending". In them b is the
 * backdrop and s the source. */
#include "image/modes.h"

#include "image/pixels.h"

/* Far below one level. It stands in for a divisor of zero, where the quotient does not count. */
#define LEAST_DIVISOR 1e-6F

VECTOR_INLINE vfloat safe_quotient(vfloat dividend, vfloat divisor)
{
    return dividend / float_max(divisor, float_splat(LEAST_DIVISOR));
}

/* Porter and Duff's modes add a share of each side. A share is a constant plus a multiple of the
 * other side's alpha. */
VECTOR_INLINE pixels add_shares(pixels b, pixels s, burin_blend_mode mode)
{
    static const struct {
        float source[2], backdrop[2];
    } shares[] = {
        [BURIN_BLEND_CLEAR] = {{0, 0}, {0, 0}},
        [BURIN_BLEND_SOURCE] = {{1, 0}, {0, 0}},
        [BURIN_BLEND_DESTINATION] = {{0, 0}, {1, 0}},
        [BURIN_BLEND_SOURCE_OVER] = {{1, 0}, {1, -1}},
        [BURIN_BLEND_DESTINATION_OVER] = {{1, -1}, {1, 0}},
        [BURIN_BLEND_SOURCE_IN] = {{0, 1}, {0, 0}},
        [BURIN_BLEND_DESTINATION_IN] = {{0, 0}, {0, 1}},
        [BURIN_BLEND_SOURCE_OUT] = {{1, -1}, {0, 0}},
        [BURIN_BLEND_DESTINATION_OUT] = {{0, 0}, {1, -1}},
        [BURIN_BLEND_SOURCE_ATOP] = {{0, 1}, {1, -1}},
        [BURIN_BLEND_DESTINATION_ATOP] = {{1, -1}, {0, 1}},
        [BURIN_BLEND_XOR] = {{1, -1}, {1, -1}},
        [BURIN_BLEND_PLUS] = {{1, 0}, {1, 0}},
    };
    vfloat of_s = shares[mode].source[0] + shares[mode].source[1] * b.alpha;
    vfloat of_b = shares[mode].backdrop[0] + shares[mode].backdrop[1] * s.alpha;
    vfloat most = float_splat(255);
    return (pixels){float_min(s.red * of_s + b.red * of_b, most),
                    float_min(s.green * of_s + b.green * of_b, most),
                    float_min(s.blue * of_s + b.blue * of_b, most),
                    float_min(s.alpha * of_s + b.alpha * of_b, float_splat(1))};
}

/* From here to mix_colors, colours are straight and run from 0 to 1. */

VECTOR_INLINE vfloat screen_channel(vfloat b, vfloat s)
{
    return b + s - b * s;
}

VECTOR_INLINE vfloat hard_light(vfloat b, vfloat s)
{
    return float_select(float_less(float_splat(0.5F), s), screen_channel(b, 2 * s - 1), b * 2 * s);
}

VECTOR_INLINE vfloat soft_light(vfloat b, vfloat s)
{
    vfloat lifted =
        float_select(float_less(float_splat(0.25F), b), float_sqrt(b), ((16 * b - 12) * b + 4) * b);
    vfloat range = float_select(float_less(float_splat(0.5F), s), lifted - b, b * (1 - b));
    return b + (2 * s - 1) * range;
}

static vfloat mix_channel(vfloat b, vfloat s, burin_blend_mode mode)
{
    switch (mode) {
    case BURIN_BLEND_SCREEN:
        return screen_channel(b, s);
    case BURIN_BLEND_OVERLAY:
        return hard_light(s, b);
    case BURIN_BLEND_DARKEN:
        return float_min(b, s);
    case BURIN_BLEND_LIGHTEN:
        return float_max(b, s);
    case BURIN_BLEND_COLOR_DODGE:
        return float_min(safe_quotient(b, 1 - s), float_splat(1));
    case BURIN_BLEND_COLOR_BURN:
        return 1 - float_min(safe_quotient(1 - b, s), float_splat(1));
    case BURIN_BLEND_HARD_LIGHT:
        return hard_light(b, s);
    case BURIN_BLEND_SOFT_LIGHT:
        return soft_light(b, s);
    case BURIN_BLEND_DIFFERENCE:
        return float_abs(b - s);
    case BURIN_BLEND_EXCLUSION:
        return b + s - 2 * b * s;
    default:
        return b * s;
    }
}

VECTOR_INLINE vfloat least_channel(pixels p)
{
    return float_min(float_min(p.red, p.green), p.blue);
}

VECTOR_INLINE vfloat greatest_channel(pixels p)
{
    return float_max(float_max(p.red, p.green), p.blue);
}

VECTOR_INLINE vfloat luminosity_of(pixels p)
{
    return p.red * 0.3F + p.green * 0.59F + p.blue * 0.11F;
}

VECTOR_INLINE pixels shift_colors(pixels p, vfloat step)
{
    return (pixels){p.red + step, p.green + step, p.blue + step, p.alpha};
}

VECTOR_INLINE pixels with_saturation_of(pixels p, pixels model)
{
    p = shift_colors(p, -least_channel(p));
    vfloat saturation = greatest_channel(model) - least_channel(model);
    return scale_colors(p, safe_quotient(saturation, greatest_channel(p)));
}

/* The channels' distances from the luminosity shrink, all alike, until they fit within 0 to 1. */
VECTOR_INLINE pixels with_luminosity_of(pixels p, pixels model)
{
    vfloat luminosity = luminosity_of(model);
    p = shift_colors(p, -luminosity_of(p));
    vfloat room = float_min(safe_quotient(luminosity, -least_channel(p)),
                            safe_quotient(1 - luminosity, greatest_channel(p)));
    return shift_colors(scale_colors(p, float_min(room, float_splat(1))), luminosity);
}

VECTOR_INLINE pixels mix_colors(pixels b, pixels s, burin_blend_mode mode)
{
    if (mode < BURIN_BLEND_HUE)
        return (pixels){mix_channel(b.red, s.red, mode), mix_channel(b.green, s.green, mode),
                        mix_channel(b.blue, s.blue, mode), b.alpha};
    pixels tint = mode == BURIN_BLEND_HUE          ? with_saturation_of(s, b)
                  : mode == BURIN_BLEND_SATURATION ? with_saturation_of(b, s)
                  : mode == BURIN_BLEND_COLOR      ? s
                                                   : b;
    return with_luminosity_of(tint, mode == BURIN_BLEND_LUMINOSITY ? s : b);
}

/* Divides rather than multiplies, so that a full channel comes to 1 exactly: dodging and burning
 * jump there. */
VECTOR_INLINE pixels straight_fractions(pixels p)
{
    vfloat full = p.alpha * 255;
    vfloat level = float_max(int_to_float(float_round(full)), float_splat(1));
    return (pixels){float_min(p.red, level) / level, float_min(p.green, level) / level,
                    float_min(p.blue, level) / level, p.alpha};
}

/* Each side shows where it is alone, as in XOR, and the mixed colour where both are. */
VECTOR_INLINE pixels blend_colors(pixels b, pixels s, burin_blend_mode mode)
{
    pixels alone = add_shares(b, s, BURIN_BLEND_XOR);
    vfloat both = b.alpha * s.alpha;
    pixels mixed =
        scale_colors(mix_colors(straight_fractions(b), straight_fractions(s), mode), both * 255);
    return (pixels){alone.red + mixed.red, alone.green + mixed.green, alone.blue + mixed.blue,
                    alone.alpha + both};
}

VECTOR_INLINE pixels read_premultiplied(const uint8_t *from, burin_format format)
{
    pixels p = read_surface(from, format);
    return format_is_straight(format) ? scale_colors(p, p.alpha) : p;
}

bool KERNEL(burin_blend_mode)(const burin_bitmap *surface, const burin_bitmap *source,
                              burin_blend_mode mode)
{
    if (surface->width < LANES)
        return false;
    const burin_bitmap to = *surface;
    const burin_bitmap from = *source;
    for (int y = 0; y < to.height; y++)
        for (int done = 0; done < to.width; done += LANES) {
            /* The last vector ends with the row, and keeps the pixels that are done already. */
            int x = done < to.width - LANES ? done : to.width - LANES;
            vmask kept = mask_first(done - x);
            uint8_t *place = bitmap_row(&to, y) + format_bytes(to.format, x);
            pixels b = read_premultiplied(place, to.format);
            pixels s = read_premultiplied(bitmap_row(&from, y) + format_bytes(from.format, x),
                                          from.format);
            pixels p = mode <= BURIN_BLEND_PLUS ? add_shares(b, s, mode) : blend_colors(b, s, mode);
            p = (pixels){float_select(kept, b.red, p.red), float_select(kept, b.green, p.green),
                         float_select(kept, b.blue, p.blue), float_select(kept, b.alpha, p.alpha)};
            if (format_is_straight(to.format))
                p = scale_colors(p, safe_quotient(float_splat(1), p.alpha));
            write_surface(place, to.format, p, mask_and_not(mask_first(LANES), kept));
        }
    return true;
}
