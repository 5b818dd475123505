/* A lane is a pixel. Its place gives t, and t its colour. */
#include "image/shade.h"

#include "image/pixels.h"

VECTOR_INLINE vfloat within_magnitude(vfloat value, float most)
{
    return float_max(float_min(value, float_splat(most)), float_splat(-most));
}

/* With d the travel, r the radius and g the growth, (x, y) is on the circle of t if
 *
 *     (x - t d)² + y² = (r + t g)²,  or  a t² - 2 b t + c = 0,
 *     where a = d² - g², b = x d + r g and c = x² + y² - r².
 *
 * With u = g x + r d, the discriminant b² - a c comes to u² - a y², which loses no digits.
 *
 * If a < 0 the circles nest and reach every point, and one root has a positive radius: the greater
 * if they grow. If a > 0 they sweep a cone. The radii at both roots then have the sign of u, and
 * the greater root wins. If a = 0 there is one root, the limit of the first case.
 *
 * The root (b + q) / a, where q² is the discriminant, is also c / (b - q). Of the two, the one that
 * adds like signs is taken. Clears `coverage` where no circle comes. */
VECTOR_INLINE vfloat radial_position(const shading *s, vfloat x, vfloat y, vfloat *coverage)
{
    vfloat zero = float_splat(0);
    vfloat b = x * s->travel + s->radius * s->growth;
    vfloat c = x * x + y * y - s->radius * s->radius;
    vfloat u = x * s->growth + s->radius * s->travel;
    vfloat discriminant = u * u - s->opening * y * y;
    if (s->opening >= 0) {
        vmask reached = mask_and_not(float_less(zero, u), float_less(discriminant, zero));
        *coverage = float_select(reached, *coverage, zero);
    }
    float sign = s->opening > 0 || s->growth < 0 ? 1.0F : -1.0F;
    vfloat q = float_sqrt(float_max(discriminant, zero)) * sign;
    vmask unlike = float_less(b * sign, zero);
    vfloat a = float_splat(s->opening != 0 ? s->opening : 1); /* if 0, like signs are not reached */
    return float_select(unlike, c, b + q) / float_select(unlike, b - q, a);
}

/* The angle of (x, y) in turns, from 0 to 1, by mirroring it into the first eighth. There a
 * polynomial gives atan(z) / 2π to within 2e-6 (Abramowitz and Stegun, 4.4.47). */
VECTOR_INLINE vfloat turns_of(vfloat x, vfloat y)
{
    vfloat across = float_abs(x), up = float_abs(y), zero = float_splat(0);
    vfloat z = float_min(across, up) / float_max(float_max(across, up), float_splat(1e-30F));
    vfloat zz = z * z;
    vfloat radians =
        z * (0.9998660F +
             zz * (-0.3302995F + zz * (0.1801410F + zz * (-0.0851330F + zz * 0.0208351F))));
    vfloat turns = radians * 0.15915494F;
    turns = float_select(float_less(across, up), 0.25F - turns, turns);
    turns = float_select(float_less(x, zero), 0.5F - turns, turns);
    return float_select(float_less(y, zero), 1 - turns, turns);
}

VECTOR_INLINE vfloat extend_position(vfloat t, burin_extend extend)
{
    t = within_magnitude(t, SHADING_LIMIT);
    if (extend == BURIN_EXTEND_PAD)
        return t;
    if (extend == BURIN_EXTEND_REFLECT)
        return float_abs(t - 2 * int_to_float(float_round(t * 0.5F)));
    t -= int_to_float(float_truncate(t));
    return float_select(float_less(t, float_splat(0)), t + 1, t);
}

typedef struct stop_lanes {
    vfloat offset;
    vint color;
} stop_lanes;

VECTOR_INLINE stop_lanes stop_splat(const burin_color_stop *stop)
{
    int32_t bytes;
    memcpy(&bytes, &stop->color, sizeof bytes);
    return (stop_lanes){float_splat(stop->offset), int_splat(bytes)};
}

VECTOR_INLINE stop_lanes stop_select(vmask mask, stop_lanes if_set, stop_lanes if_clear)
{
    return (stop_lanes){float_select(mask, if_set.offset, if_clear.offset),
                        int_select(mask, if_set.color, if_clear.color)};
}

VECTOR_INLINE vfloat mix_byte(stop_lanes low, stop_lanes high, int index, vfloat share)
{
    return mix(field(low.color, byte_shift(index), 255), field(high.color, byte_shift(index), 255),
               share);
}

/* Each lane finds the stops on either side of its t, or the first or last two. There is no table of
 * colours, which would blur a sharp step and cost more to fill than a small glyph does to draw. */
VECTOR_INLINE vint color_at(const shading *s, vfloat t, vfloat coverage, int red)
{
    stop_lanes low = stop_splat(s->stops);
    stop_lanes high = stop_splat(s->stops + (s->stop_count > 1));
    for (size_t i = 1; i + 1 < s->stop_count; i++) {
        stop_lanes next = stop_splat(s->stops + i);
        vmask before = float_less(t, next.offset);
        if (mask_bits(before) == (1U << LANES) - 1)
            break;
        low = stop_select(before, low, next);
        high = stop_select(before, high, stop_splat(s->stops + i + 1));
    }
    vfloat share = (t - low.offset) / float_max(high.offset - low.offset, float_splat(1e-20F));
    share =
        float_select(float_less(t, high.offset), float_max(share, float_splat(0)), float_splat(1));
    return (vint)(to_field(mix_byte(low, high, 0, share), byte_shift(red), 255) |
                  to_field(mix_byte(low, high, 1, share), byte_shift(1), 255) |
                  to_field(mix_byte(low, high, 2, share), byte_shift(2 - red), 255) |
                  to_field(mix_byte(low, high, 3, share) * coverage, byte_shift(3), 255));
}

VECTOR_INLINE vint shade_vector(const shading *s, int column, int row, vint levels, int red)
{
    vfloat i = int_to_float(lane_numbers() + column);
    vfloat coverage = int_to_float(levels) * LEVEL_SHARE;
    vfloat t = i * s->xx + (s->x + (float)row * s->xy);
    if (s->kind != BURIN_BRUSH_LINEAR) {
        vfloat y = i * s->yx + (s->y + (float)row * s->yy);
        t = s->kind == BURIN_BRUSH_RADIAL ? radial_position(s, t, y, &coverage)
                                          : (turns_of(t, y) - s->first_turn) * s->per_turn;
    }
    return color_at(s, extend_position(t, s->extend), coverage, red);
}

static void shade_short_rows(const shading *s, const burin_bitmap *mask, const burin_bitmap *colors)
{
    for (int y = 0; y < mask->height; y++) {
        uint8_t padded[LANES] = {0};
        memcpy(padded, bitmap_row(mask, y), (size_t)mask->width);
        vint shaded = shade_vector(s, 0, y, bytes_load(padded), red_index(colors->format));
        memcpy(bitmap_row(colors, y), &shaded, 4 * (size_t)mask->width);
    }
}

void KERNEL(burin_shade)(const shading *gradient, const burin_bitmap *mask,
                         const burin_bitmap *colors)
{
    if (mask->width < LANES) {
        shade_short_rows(gradient, mask, colors);
        return;
    }
    const shading s = *gradient;
    const int last = mask->width - LANES, red = red_index(colors->format);
    for (int y = 0; y < mask->height; y++) {
        const uint8_t *from = bitmap_row(mask, y);
        uint8_t *to = bitmap_row(colors, y);
        for (int done = 0; done < last + LANES; done += LANES) {
            int x = done < last ? done : last; /* the last vector ends with the row */
            vint levels = bytes_load(from + x);
            bool is_covered = mask_any(int_less(int_splat(0), levels));
            int_store(to + 4 * x, is_covered ? shade_vector(&s, x, y, levels, red) : levels);
        }
    }
}
