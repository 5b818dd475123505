/* Line stepping: cuts lines at the pixel grid and adds each piece to its cell.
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
 * cell, heading along (a, 1 − a), so it meets the cell's
 *
 *     top at u = (f − a) / (1 − a)      bottom at u = f / (1 − a)
 *     left at v = (a − f) / a           right at v = (1 − f) / a
 *
 * and the piece's ends are those, held within the cell. u is stepped in integers, so the next
 * piece's f − a is exactly this one's f, and both round their shared point alike.
 *
 * The line's ends are taken at the middle of their subpixels. That keeps f at least 2^-13 from 0
 * and 1 in the first and last cells, more than stepping can drift over LONGEST_LINE pixels, so the
 * pieces always start and end in the right cell. */
#include "base/geometry.h"
#include "raster/cells.h"
#include "simd/vector.h"

#define FRACTION_BITS 22
#define ONE (1 << FRACTION_BITS)
#define WITHIN_PIXEL (SUBPIXELS - 1)
#define BATCH_ROOM (LINES_A_BATCH + MAX_LANES)

/* What the pieces of a batch need to know of their lines. Pieces are numbered through the batch,
 * and `u` and `row` are wound back to piece 0, so that a piece need not know its line's first. */
typedef struct line_table {
    _Alignas(64) int32_t u[BATCH_ROOM];
    int32_t slope[BATCH_ROOM];                           /* a */
    float over_rest[BATCH_ROOM], over_slope[BATCH_ROOM]; /* 1 / (1 − a) and 1 / a, to subpixels */
    int32_t column[BATCH_ROOM], row[BATCH_ROOM];
    /* u | v << 16 within the cell. The sign bit of `start` says that the line was flipped upside
     * down, and that of `end` that it was reversed. */
    int32_t start[BATCH_ROOM], end[BATCH_ROOM];
} line_table;

/* Enters LANES lines in the table and returns how many pieces the batch has through each. */
VECTOR_INLINE vint enter_lines(line_table *table, int at, const line_list *lines, size_t first,
                               vmask lanes, const cell_grid *grid, int pieces_before)
{
    vint xa = int_load(lines->x0 + first), ya = int_load(lines->y0 + first);
    vint xb = int_load(lines->x1 + first), yb = int_load(lines->y1 + first);
    vmask reversed = int_less(xb, xa);
    vint x0 = int_min(xa, xb), y0 = int_select(reversed, yb, ya);
    vint x1 = int_max(xa, xb), y1 = int_select(reversed, ya, yb);
    /* Complementing flips subpixels and pixels alike. */
    vint flip = (y1 - y0) >> 31;
    y0 ^= flip;
    y1 ^= flip;

    vint column = x0 >> SUBPIXEL_BITS, row = y0 >> SUBPIXEL_BITS;
    vint count = (x1 >> SUBPIXEL_BITS) - column + (y1 >> SUBPIXEL_BITS) - row + 1;
    count = int_select(lanes, count, int_splat(0));
    vint through = int_running_sum(count) + pieces_before;
    vint before = through - count;

    vint u0 = x0 & WITHIN_PIXEL, v0 = y0 & WITHIN_PIXEL;
    vfloat a = int_to_float(x1 - x0) / int_to_float(int_max(x1 - x0 + (y1 - y0), int_splat(1)));
    vfloat crossing = int_to_float(u0) + 0.5F + a * int_to_float(WITHIN_PIXEL - u0 - v0);
    vint slope = float_round(a * ONE);
    vuint u = (vuint)float_round(crossing * ((float)ONE / SUBPIXELS));

    int_store(table->u + at, (vint)(u - (vuint)slope * (vuint)before));
    int_store(table->slope + at, slope);
    float_store(table->over_rest + at,
                SUBPIXELS / int_to_float(int_max(ONE - slope, int_splat(1))));
    float_store(table->over_slope + at, SUBPIXELS / int_to_float(int_max(slope, int_splat(1))));
    int_store(table->column + at, column - grid->x);
    int_store(table->row + at, row - before);
    int_store(table->start + at, u0 | v0 << 16 | (flip & INT32_MIN));
    int_store(table->end + at,
              (x1 & WITHIN_PIXEL) | (y1 & WITHIN_PIXEL) << 16 | ((xb - xa) & INT32_MIN));
    return through;
}

/* Fills the table and marks each line's last piece. Returns the number of pieces. */
static int enter_batch(line_table *table, const line_list *lines, size_t first, int count,
                       const cell_grid *grid)
{
    uint8_t *marks = grid->marks;
    int pieces = 0;
    marks[0] = 1; /* piece p has mark p + 1, so this ends the line before the first */
    for (int at = 0; at < count; at += LANES) {
        int32_t through[LANES];
        int_store(through, enter_lines(table, at, lines, first + (size_t)at, mask_first(count - at),
                                       grid, pieces));
        KEEP_IN_MEMORY(through);
        UNROLLED
        for (int lane = 0; lane < LANES; lane++)
            marks[through[lane]] = 1;
        pieces = through[LANES - 1];
    }
    return pieces;
}

typedef struct pieces {
    vint column, row;
    vuint cell;
} pieces;

/* Piece `number` belongs to the table's line `at + which`. */
VECTOR_INLINE pieces cut_pieces(const line_table *table, int at, vint which, vint number,
                                vmask is_first, vmask is_last)
{
    vint slope = int_look_up(table->slope + at, which);
    vuint u = (vuint)int_look_up(table->u + at, which) + (vuint)slope * (vuint)number;
    vint columns = (vint)(u >> FRACTION_BITS);
    vfloat f = int_to_float((vint)(u & (ONE - 1)));
    vfloat past_left = f - int_to_float(slope);

    vfloat zero = float_splat(0), side = float_splat(SUBPIXELS);
    vfloat over_rest = float_look_up(table->over_rest + at, which);
    vfloat over_slope = float_look_up(table->over_slope + at, which);
    vint u_in = float_round(float_max(past_left * over_rest, zero));
    vint u_out = float_round(float_min(f * over_rest, side));
    vfloat v_in = float_max(-past_left * over_slope, zero);
    vfloat v_out = float_min((ONE - f) * over_slope, side);

    vint start = int_look_up(table->start + at, which);
    vint end = int_look_up(table->end + at, which);
    u_in = int_select(is_first, start & WITHIN_PIXEL, u_in);
    u_out = int_select(is_last, end & WITHIN_PIXEL, u_out);
    v_in = float_select(is_first, int_to_float(start >> 16 & WITHIN_PIXEL) + 0.5F, v_in);
    v_out = float_select(is_last, int_to_float(end >> 16 & WITHIN_PIXEL) + 0.5F, v_out);

    /* The area below the piece is a trapezium: its cover times the height under its middle. */
    vfloat above = (v_in + v_out) * (0.5F / SUBPIXELS);
    vfloat below = float_select(int_less(start, int_splat(0)), above, 1 - above);
    vint cover = int_select(int_less(end, int_splat(0)), u_in - u_out, u_out - u_in);
    vint area = float_round(int_to_float(cover) * below);
    return (pieces){
        .column = int_look_up(table->column + at, which) + columns,
        .row = (int_look_up(table->row + at, which) + number - columns) ^ (start >> 31),
        .cell = ((vuint)area << 16) + (vuint)cover,
    };
}

/* Pieces beside or below the window add nothing, to cell 0. */
VECTOR_INLINE void add_to_cells(const cell_grid *grid, pieces p, vmask lanes, bool flagging)
{
    vint row = int_max(p.row - (grid->y - 1), int_splat(0));
    lanes &= uint_less((vuint)p.column, (vuint)int_splat(grid->width)) &
             int_less(row, int_splat(grid->height + 1));
    vuint index = (vuint)(row & grid->row_mask) * (uint32_t)grid->pitch + (vuint)p.column;

    uint32_t indices[LANES], amounts[LANES];
    int_store(indices, int_select(lanes, (vint)index, int_splat(0)));
    int_store(amounts, int_select(lanes, (vint)p.cell, int_splat(0)));
    KEEP_IN_MEMORY(indices);
    KEEP_IN_MEMORY(amounts);
    UNROLLED
    for (int lane = 0; lane < LANES; lane++) {
        uint32_t at = indices[lane];
        grid->cells[at] += amounts[lane];
        if (flagging)
            grid->flags[at / BLOCK] = 255;
    }
}

VECTOR_INLINE void add_batch(const line_table *table, int count, cell_grid grid, bool flagging)
{
    for (int first = 0, at = 0; first < count; first += LANES) {
        vint ends = bytes_load(grid.marks + first + 1);
        vmask is_last = int_less(int_splat(0), ends);
        vmask is_first = int_less(int_splat(0), bytes_load(grid.marks + first));
        memset(grid.marks + first, 0, LANES);
        vint number = lane_numbers() + first;
        vmask lanes = int_less(number, int_splat(count));
        vint which = int_select(lanes, int_running_sum(ends) - ends, int_splat(0));
        add_to_cells(&grid, cut_pieces(table, at, which, number, is_first, is_last), lanes,
                     flagging);
        at += (int)mask_count(is_last);
    }
    grid.marks[count] = 0;
}

void KERNEL(burin_accumulate)(const line_list *lines, const cell_grid *grid)
{
    line_table table;
    for (size_t first = 0; first < lines->count; first += LINES_A_BATCH) {
        int line_count = min_int((int)(lines->count - first), LINES_A_BATCH);
        int piece_count = enter_batch(&table, lines, first, line_count, grid);
        if (grid->flags)
            add_batch(&table, piece_count, *grid, true);
        else
            add_batch(&table, piece_count, *grid, false);
    }
}
