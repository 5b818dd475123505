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
    int32_t slope[BATCH_ROOM];   /* a */
    float over_rest[BATCH_ROOM]; /* 1 / (1 − a), to subpixels */
    float half_fall[BATCH_ROOM]; /* (1 − a) / 2a, from subpixels; negative if flipped or reversed */
    float dither[BATCH_ROOM];
    int32_t column[BATCH_ROOM], row[BATCH_ROOM];
    /* The u of each end within its cell, as a float's bits. The sign of `start` says that the line
     * was flipped upside down, and that of `end` that it was reversed. */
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
    vfloat rest = int_to_float(int_max(ONE - slope, int_splat(1)));
    float_store(table->over_rest + at, SUBPIXELS / rest);
    /* A line steeper than this spans a subpixel a piece at most, so its areas hardly matter. */
    vfloat half_fall =
        rest * (0.5F / SUBPIXELS) / int_to_float(int_max(slope, int_splat(ONE / SUBPIXELS)));
    int_store(table->half_fall + at, float_bits(half_fall) | ((flip ^ (xb - xa)) & INT32_MIN));
    /* Thousands of tiny lines in a pixel would all round their areas the same way. Multiples of the
     * golden ratio spread evenly from −1/2 to 1/2, so that the roundings cancel. */
    float_store(table->dither + at, int_to_float((vint)((vuint)u0 * 0x9E3779B9U)) * 0x1p-32F);
    int_store(table->column + at, column - grid->box.x);
    int_store(table->row + at, row - before);
    int_store(table->start + at, float_bits(int_to_float(u0)) | (flip & INT32_MIN));
    int_store(table->end + at,
              float_bits(int_to_float(x1 & WITHIN_PIXEL)) | ((xb - xa) & INT32_MIN));
    return through;
}

/* A byte for each piece of a batch, and a zero before the first. */
static inline uint8_t *owners_of(const cell_grid *grid)
{
    return grid->marks + 8;
}

/* Turns marks, a 1 at the first piece of each line, into each piece's line, counted from 1. In a
 * word of eight marks, multiplying adds each to all that follow it. */
VECTOR_INLINE void number_owners(uint8_t *marks, int count)
{
    const uint64_t ones = UINT64_MAX / 255;
    uint64_t before = 0;
    for (int i = 0; i < count; i += 8) {
        uint64_t sums = word_load(marks + i) * ones;
        word_store(marks + i, sums + before);
        before += (sums >> 56) * ones;
    }
}

/* Fills the table and the owners, through one piece past the last. Returns the number of pieces. */
VECTOR_INLINE int enter_batch(line_table *table, const line_list *lines, size_t first, int count,
                              const cell_grid *grid)
{
    _Alignas(64) int32_t through[BATCH_ROOM];
    int pieces = 0;
    for (int at = 0; at < count; at += LANES) {
        vint so_far =
            enter_lines(table, at, lines, first + (size_t)at, mask_first(count - at), grid, pieces);
        int_store(through + at, so_far);
        pieces = int_last_lane(so_far);
    }
    uint8_t *owners = owners_of(grid);
    owners[0] = 1;
    for (int at = 0; at < count; at += LANES) {
        UNROLLED
        for (int lane = 0; lane < LANES; lane++)
            owners[through[at + lane]] = 1;
    }
    number_owners(owners, pieces + 1);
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
    vint f = (vint)(u & (ONE - 1));
    vfloat over_rest = float_look_up(table->over_rest + at, which);
    vfloat at_top = int_to_float(f - slope) * over_rest;
    vfloat at_bottom = int_to_float(f) * over_rest;

    vint start = int_look_up(table->start + at, which);
    vint end = int_look_up(table->end + at, which);
    vfloat u_in = float_select(is_first, float_abs(float_from_bits(start)),
                               float_max(at_top, float_splat(0)));
    vfloat u_out = float_select(is_last, float_abs(float_from_bits(end)),
                                float_min(at_bottom, float_splat(SUBPIXELS)));
    vint span = float_round(u_out) - float_round(u_in);
    vint cover = int_select(int_less(end, int_splat(0)), -span, span);

    /* The area below the piece is a trapezium: its width times the height under its middle, which
     * is how far the line has yet to fall. Upside down, the rest of the column is below. */
    vfloat scaled_width = (u_out - u_in) * float_look_up(table->half_fall + at, which);
    vfloat trapezium = scaled_width * ((at_bottom - u_in) + (at_bottom - u_out));
    vint area =
        float_round(trapezium + float_look_up(table->dither + at, which)) + (cover & start >> 31);
    return (pieces){
        .column = int_look_up(table->column + at, which) + columns,
        .row = (int_look_up(table->row + at, which) + number - columns) ^ (start >> 31),
        .cell = ((vuint)area << 16) + (vuint)cover,
    };
}

/* Amounts on their way to cells. They are added DELAY pieces after they are cut: at once, the
 * additions would wait on the cutting, a third slower; in a loop of their own, they would leave the
 * vector units idle, 7% slower. */
#define DELAY (2 * LANES)
#define MOST_DEPOSITS 512

typedef struct deposits {
    _Alignas(64) uint32_t indices[MOST_DEPOSITS];
    cell amounts[MOST_DEPOSITS];
} deposits;

/* Pieces outside the grid add nothing, to cell 0. */
VECTOR_INLINE void address_pieces(const cell_grid *grid, bool tiled, pieces p, vmask lanes,
                                  deposits *out, int at)
{
    vuint row = (vuint)(int_max(p.row, int_splat(grid->ceiling)) - grid->box.y);
    vuint column = (vuint)p.column;
    lanes &= uint_less(column, (vuint)int_splat(grid->box.width)) &
             uint_less(row, (vuint)int_splat(grid->box.height));
    uint32_t pitch = (uint32_t)grid->pitch;
    vuint index = tiled ? TILED_INDEX(row, column, pitch) : row * pitch + column;
    int_store(out->indices + at, int_select(lanes, (vint)index, int_splat(0)));
    int_store(out->amounts + at, int_select(lanes, (vint)p.cell, int_splat(0)));
}

VECTOR_INLINE void deposit(const cell_grid *grid, bool tiled, const deposits *made, int first)
{
    UNROLLED
    for (int lane = 0; lane < LANES; lane++) {
        uint32_t index = made->indices[first + lane];
        grid->cells[index] += made->amounts[first + lane];
        if (tiled)
            grid->flags[index / TILE_CELLS] = 255;
    }
}

/* `number` counts up from `first`, and `lanes` are the pieces that exist. */
VECTOR_INLINE pieces cut_next(const line_table *table, const uint8_t *owners, int first,
                              vint number, vmask lanes)
{
    int at = owners[first];
    vint owner = bytes_load(owners + first);
    vmask is_first = int_less(bytes_load(owners + first - 1), owner);
    vmask is_last = int_less(owner, bytes_load(owners + first + 1));
    vint which = int_select(lanes, owner - at, int_splat(0));
    return cut_pieces(table, at - 1, which, number, is_first, is_last);
}

VECTOR_INLINE void add_batch(const line_table *table, int count, cell_grid grid, bool tiled)
{
    uint8_t *owners = owners_of(&grid);
    deposits made;
    vint number = lane_numbers();
    for (int start = 0; start < count; start += MOST_DEPOSITS) {
        int some = min_int(count - start, MOST_DEPOSITS), i = 0;
        for (; i < some; i += LANES, number += LANES) {
            vmask lanes = int_less(number, int_splat(count));
            pieces cut = cut_next(table, owners, start + i, number, lanes);
            address_pieces(&grid, tiled, cut, lanes, &made, i);
            if (i >= DELAY)
                deposit(&grid, tiled, &made, i - DELAY);
        }
        for (int late = max_int(i - DELAY, 0); late < i; late += LANES)
            deposit(&grid, tiled, &made, late);
    }
    /* Owners were numbered a word at a time. */
    memset(owners, 0, (size_t)count + 8);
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
