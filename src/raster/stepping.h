/* Line stepping: cutting lines at the pixel grid into pieces, and what each adds to its cell.
 *
 * For long and short lines to mix in a vector without a branch, a line's k-th piece is needed in
 * closed form.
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

/* A line in each lane, turned to run right and down. Columns count from the grid's `left`. */
typedef struct turned_line {
    vint reversed, flipped; /* -1 or 0 */
    vint column, row;       /* of its first cell; the row is complemented if it was flipped */
    vint piece_count;
    vuint u;           /* of piece 0 */
    vint slope;        /* a */
    vfloat over_rest;  /* 1 / (1 − a), to subpixels */
    vfloat half_fall;  /* (1 − a) / 2a, from subpixels; negative if either flipped or reversed */
    vfloat dither;     /* added to the end pieces' areas before they are rounded */
    vfloat start, end; /* the u of each end within its cell, in subpixels */
} turned_line;

VECTOR_INLINE turned_line turn_lines(const line_list *lines, size_t first, int left)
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
    l.column -= left;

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

VECTOR_INLINE vfloat entry_at(const turned_line *l, vuint u)
{
    return int_to_float(int_max((vint)(u & (ONE - 1)) - l->slope, int_splat(0))) * l->over_rest;
}

VECTOR_INLINE vfloat bottom_at(const turned_line *l, vuint u)
{
    return int_to_float((vint)(u & (ONE - 1))) * l->over_rest;
}

VECTOR_INLINE vfloat exit_at(const turned_line *l, vuint u)
{
    return float_min(bottom_at(l, u), float_splat(SUBPIXELS));
}

VECTOR_INLINE vuint u_of_piece(const turned_line *l, vint number)
{
    return l->u + (vuint)l->slope * (vuint)number;
}

/* The area below a piece is a trapezium: its width times the height under its middle, which is how
 * far the line has yet to fall. */
VECTOR_INLINE vfloat trapezium_at(const turned_line *l, vuint u, vfloat u_in, vfloat u_out)
{
    vfloat at_bottom = bottom_at(l, u);
    return (u_out - u_in) * l->half_fall * ((at_bottom - u_in) + (at_bottom - u_out));
}

/* Upside down, it is the rest of the column that is below. */
VECTOR_INLINE vuint cell_amount(const turned_line *l, vfloat u_in, vfloat u_out, vfloat trapezium)
{
    vint span = float_round_small(u_out) - float_round_small(u_in);
    vint cover = (span ^ l->reversed) - l->reversed;
    vint area = float_round_small(trapezium) + (cover & l->flipped);
    return ((vuint)area << 16) + (vuint)cover;
}

typedef struct line_piece {
    vint column, row;
    vuint amount;
} line_piece;

VECTOR_INLINE line_piece piece_numbered(const turned_line *l, vint number, vuint amount)
{
    vint columns = (vint)(u_of_piece(l, number) >> FRACTION_BITS);
    return (line_piece){l->column + columns, (l->row + number - columns) ^ l->flipped, amount};
}

VECTOR_INLINE line_piece first_piece(const turned_line *l)
{
    vfloat u_out = float_select(int_less(int_splat(1), l->piece_count), exit_at(l, l->u), l->end);
    vfloat trapezium = trapezium_at(l, l->u, l->start, u_out) + l->dither;
    return (line_piece){l->column, l->row ^ l->flipped, cell_amount(l, l->start, u_out, trapezium)};
}

VECTOR_INLINE line_piece middle_piece(const turned_line *l, vint number)
{
    vuint u = u_of_piece(l, number);
    vfloat u_in = entry_at(l, u), u_out = exit_at(l, u);
    return piece_numbered(l, number, cell_amount(l, u_in, u_out, trapezium_at(l, u, u_in, u_out)));
}

/* It adds nothing if the first was the only one. */
VECTOR_INLINE line_piece last_piece(const turned_line *l)
{
    vint number = l->piece_count - 1;
    vuint u = u_of_piece(l, number);
    vfloat u_in = entry_at(l, u);
    vuint amount = cell_amount(l, u_in, l->end, trapezium_at(l, u, u_in, l->end) + l->dither);
    return piece_numbered(
        l, number, (vuint)int_select(int_less(int_splat(0), number), (vint)amount, int_splat(0)));
}

typedef struct deposit {
    vuint index, amount;
} deposit;

/* Pieces outside the grid or the lanes add nothing, to cell 0. */
VECTOR_INLINE deposit piece_deposit(const cell_grid *grid, bool tiled, line_piece piece,
                                    vmask lanes)
{
    vuint row = (vuint)(int_max(piece.row, int_splat(grid->ceiling)) - grid->box.y);
    vuint column = (vuint)piece.column;
    lanes &= uint_less(column, (vuint)int_splat(grid->box.width)) &
             uint_less(row, (vuint)int_splat(grid->box.height));
    uint32_t pitch = (uint32_t)grid->pitch;
    vuint index = tiled ? TILED_INDEX(row, column, pitch) : row * pitch + column;
    return (deposit){(vuint)int_select(lanes, (vint)index, int_splat(0)),
                     (vuint)int_select(lanes, (vint)piece.amount, int_splat(0))};
}

#endif
