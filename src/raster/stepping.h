/* Line stepping: cutting lines at the pixel grid into pieces, and what each adds to its cell.
 *
 * A lane takes one piece, not one line, so long and short lines mix without a branch. That needs a
 * line's k-th piece in closed form.
 *
 * Turn the line so that it runs right and down, and measure u and v in pixels from the corner of
 * its first cell. Each piece is one cell further right or down, so piece k lies in a cell with
 * column + row = k. The rising diagonals of those cells make up the line u + v = k + 1, which our
 * line crosses at
 *
 *     u = u₀ + a (k + 1 − u₀ − v₀),   a = du / (du + dv).
 *
 * The whole part of that u is the column. Its fraction f puts the line through (f, 1 − f) in the
 * cell, heading along (a, 1 − a), so it meets the lines of the cell's
 *
 *     top at u = (f − a) / (1 − a)      bottom at u = f / (1 − a)
 *
 * and the piece spans what lies between those within the cell. u is stepped in integers, so the
 * next piece's f − a is exactly this one's f, and both round their shared point alike.
 *
 * The line's ends are taken at the middle of their subpixels. That keeps f at least 2^-13 from 0
 * and 1 in the first and last cells, more than stepping can drift over LONGEST_LINE pixels, so the
 * pieces always start and end in the right cell. */
#ifndef BURIN_RASTER_STEPPING_H
#define BURIN_RASTER_STEPPING_H

#include "raster/cells.h"
#include "simd/vector.h"

#define FRACTION_BITS 22
#define ONE (1 << FRACTION_BITS)
#define WITHIN_PIXEL (SUBPIXELS - 1)

/* A line in each lane, turned to run right and down. */
typedef struct turned_line {
    vint reversed, flipped; /* -1 or 0 */
    vint column, row;       /* of its first cell; the row is complemented if it was flipped */
    vint piece_count;
    vuint u;           /* of piece 0 */
    vint slope;        /* a */
    vfloat over_rest;  /* 1 / (1 − a), to subpixels */
    vfloat half_fall;  /* (1 − a) / 2a, from subpixels; negative if either flipped or reversed */
    vfloat dither;     /* added to each area before it is rounded */
    vfloat start, end; /* the u of each end within its cell, in subpixels */
} turned_line;

VECTOR_INLINE turned_line turn_lines(const line_list *lines, size_t first)
{
    vint xa = int_load(lines->x0 + first), ya = int_load(lines->y0 + first);
    vint xb = int_load(lines->x1 + first), yb = int_load(lines->y1 + first);
    vmask leftward = int_less(xb, xa);
    vint x0 = int_min(xa, xb), y0 = int_select(leftward, yb, ya);
    vint x1 = int_max(xa, xb), y1 = int_select(leftward, ya, yb);
    turned_line l;
    l.reversed = (xb - xa) >> 31;
    /* Complementing flips subpixels and pixels alike. */
    l.flipped = (y1 - y0) >> 31;
    y0 ^= l.flipped;
    y1 ^= l.flipped;

    l.column = x0 >> SUBPIXEL_BITS;
    l.row = y0 >> SUBPIXEL_BITS;
    l.piece_count = (x1 >> SUBPIXEL_BITS) - l.column + (y1 >> SUBPIXEL_BITS) - l.row + 1;

    vint u0 = x0 & WITHIN_PIXEL, v0 = y0 & WITHIN_PIXEL;
    l.start = int_to_float(u0);
    l.end = int_to_float(x1 & WITHIN_PIXEL);
    vfloat a = int_to_float(x1 - x0) / int_to_float(int_max(x1 - x0 + (y1 - y0), int_splat(1)));
    vfloat crossing = l.start + 0.5F + a * int_to_float(WITHIN_PIXEL - u0 - v0);
    l.slope = float_round_small(a * ONE);
    l.u = (vuint)float_round_small(crossing * ((float)ONE / SUBPIXELS));

    vfloat rest = int_to_float(int_max(ONE - l.slope, int_splat(1)));
    l.over_rest = SUBPIXELS / rest;
    /* A line steeper than this spans a subpixel a piece at most, so its areas hardly matter. */
    vfloat half_fall =
        rest * (0.5F / SUBPIXELS) / int_to_float(int_max(l.slope, int_splat(ONE / SUBPIXELS)));
    l.half_fall = float_from_bits(float_bits(half_fall) | ((l.flipped ^ l.reversed) & INT32_MIN));
    /* Thousands of tiny lines in a pixel would all round their areas the same way. Multiples of the
     * golden ratio spread evenly from −1/2 to 1/2, so that the roundings cancel. */
    l.dither = int_to_float((vint)((vuint)u0 * 0x9E3779B9U)) * 0x1p-32F;
    return l;
}

/* For the piece at `u`: where the line enters its cell, and where it meets the line of the cell's
 * bottom, which may be beyond the cell. Both are in subpixels from the cell's left. */

VECTOR_INLINE vfloat piece_entry(const turned_line *l, vuint u)
{
    return int_to_float(int_max((vint)(u & (ONE - 1)) - l->slope, int_splat(0))) * l->over_rest;
}

VECTOR_INLINE vfloat piece_bottom(const turned_line *l, vuint u)
{
    return int_to_float((vint)(u & (ONE - 1))) * l->over_rest;
}

VECTOR_INLINE vfloat piece_exit(vfloat at_bottom)
{
    return float_min(at_bottom, float_splat(SUBPIXELS));
}

/* What the piece from `u_in` to `u_out` adds to its cell. */
VECTOR_INLINE vuint piece_cell(const turned_line *l, vfloat u_in, vfloat u_out, vfloat at_bottom)
{
    vint span = float_round_small(u_out) - float_round_small(u_in);
    vint cover = (span ^ l->reversed) - l->reversed;
    /* The area below the piece is a trapezium: its width times the height under its middle, which
     * is how far the line has yet to fall. Upside down, the rest of the column is below. */
    vfloat trapezium = (u_out - u_in) * l->half_fall * ((at_bottom - u_in) + (at_bottom - u_out));
    vint area = float_round_small(trapezium + l->dither) + (cover & l->flipped);
    return ((vuint)area << 16) + (vuint)cover;
}

#endif
