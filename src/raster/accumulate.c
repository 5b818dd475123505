/* Adds lines to their cells, a piece to a lane, as stepping.h derives. */
#include "base/geometry.h"
#include "raster/stepping.h"

#if LANES > 1

#define BATCH_ROOM (LINES_A_BATCH + MAX_LANES)

/* The turned lines of a batch. Pieces are numbered through the batch, and `u` and `row` are wound
 * back to piece 0, so that a piece need not know its line's first. */
typedef struct line_table {
    _Alignas(64) int32_t u[BATCH_ROOM];
    int32_t slope[BATCH_ROOM];
    float over_rest[BATCH_ROOM], half_fall[BATCH_ROOM], dither[BATCH_ROOM];
    int32_t column[BATCH_ROOM], row[BATCH_ROOM];
    /* Floats' bits. The sign of `start` says that the line was flipped, and that of `end` that it
     * was reversed. */
    int32_t start[BATCH_ROOM], end[BATCH_ROOM];
} line_table;

/* Enters LANES lines in the table and returns how many pieces the batch has through each. */
VECTOR_INLINE vint enter_lines(line_table *table, int at, const line_list *lines, size_t first,
                               vmask lanes, const cell_grid *grid, int pieces_before)
{
    turned_line l = turn_lines(lines, first);
    vint count = int_select(lanes, l.piece_count, int_splat(0));
    vint through = int_running_sum(count) + pieces_before;
    vint before = through - count;
    int_store(table->u + at, (vint)(l.u - (vuint)l.slope * (vuint)before));
    int_store(table->slope + at, l.slope);
    float_store(table->over_rest + at, l.over_rest);
    float_store(table->half_fall + at, l.half_fall);
    float_store(table->dither + at, l.dither);
    int_store(table->column + at, l.column - grid->box.x);
    int_store(table->row + at, l.row - before);
    int_store(table->start + at, float_bits(l.start) | (l.flipped & INT32_MIN));
    int_store(table->end + at, float_bits(l.end) | (l.reversed & INT32_MIN));
    return through;
}

/* A byte for each piece of a batch, and a zero before the first. */
static inline uint8_t *owners_of(const cell_grid *grid)
{
    return grid->marks + 8;
}

/* Turns marks, a 1 at the first piece of each line, into each piece's line, counted from 1. In a
 * little-endian word of eight marks, multiplying adds each to all that follow it. */
VECTOR_INLINE void number_owners(uint8_t *marks, int count)
{
    const uint64_t ones = UINT64_MAX / 255;
    uint64_t before = 0;
    for (int i = 0; i < count; i += 8) {
        uint64_t word;
        memcpy(&word, marks + i, sizeof word);
        uint64_t sums = word * ones;
        word = sums + before;
        memcpy(marks + i, &word, sizeof word);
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
    vint start = int_look_up(table->start + at, which);
    vint end = int_look_up(table->end + at, which);
    turned_line l = {
        .reversed = end >> 31,
        .flipped = start >> 31,
        .slope = int_look_up(table->slope + at, which),
        .over_rest = float_look_up(table->over_rest + at, which),
        .half_fall = float_look_up(table->half_fall + at, which),
        .dither = float_look_up(table->dither + at, which),
    };
    vuint u = (vuint)int_look_up(table->u + at, which) + (vuint)l.slope * (vuint)number;
    vint columns = (vint)(u >> FRACTION_BITS);
    vfloat at_bottom = piece_bottom(&l, u);
    vfloat u_in = float_select(is_first, float_abs(float_from_bits(start)), piece_entry(&l, u));
    vfloat u_out = float_select(is_last, float_abs(float_from_bits(end)), piece_exit(at_bottom));
    return (pieces){
        .column = int_look_up(table->column + at, which) + columns,
        .row = (int_look_up(table->row + at, which) + number - columns) ^ l.flipped,
        .cell = piece_cell(&l, u_in, u_out, at_bottom),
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

#endif
