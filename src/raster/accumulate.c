/* Adds lines to their cells, as stepping.h derives.
 *
 * Small text is mostly short lines, so the first and last pieces are cut with a line to a lane. The
 * pieces between them, however many each line has, then take a lane each. */
#include "base/geometry.h"
#include "raster/stepping.h"

#if LANES > 1

/* Amounts on their way to cells. They are added DELAY pieces after they are cut: at once, the
 * additions would wait on the cutting; in a loop of their own, they would leave the vector units
 * idle. */
#define DELAY (2 * LANES)
#define QUEUE_ROOM (2 * DELAY)

typedef struct deposit_queue {
    _Alignas(64) uint32_t indices[QUEUE_ROOM];
    cell amounts[QUEUE_ROOM];
} deposit_queue;

typedef struct depositor {
    cell_grid grid;
    bool tiled;
    deposit_queue *queue;
    size_t count; /* of all that were ever queued */
} depositor;

VECTOR_INLINE void make_deposits(const depositor *d, size_t first)
{
    const uint32_t *indices = d->queue->indices + first % QUEUE_ROOM;
    const cell *amounts = d->queue->amounts + first % QUEUE_ROOM;
    UNROLLED
    for (int lane = 0; lane < LANES; lane++) {
        uint32_t index = indices[lane];
        d->grid.cells[index] += amounts[lane];
        if (d->tiled)
            d->grid.flags[index / TILE_CELLS] = 255;
    }
}

VECTOR_INLINE void queue_pieces(depositor *d, line_piece piece, vmask lanes)
{
    deposit made = piece_deposit(&d->grid, d->tiled, piece, lanes);
    int_store(d->queue->indices + d->count % QUEUE_ROOM, (vint)made.index);
    int_store(d->queue->amounts + d->count % QUEUE_ROOM, (vint)made.amount);
    if (d->count >= DELAY)
        make_deposits(d, d->count - DELAY);
    d->count += LANES;
}

#define BATCH_ROOM (LINES_A_BATCH + MAX_LANES)

/* The lines of a batch that have middle pieces. Those are numbered through the batch, and `u` and
 * `row` are wound back to number 0, so that a piece need not know its line's first. */
typedef struct line_table {
    _Alignas(64) int32_t u[BATCH_ROOM];
    int32_t slope[BATCH_ROOM]; /* its sign bit says that the line was flipped */
    float over_rest[BATCH_ROOM], half_fall[BATCH_ROOM];
    int32_t column[BATCH_ROOM], row[BATCH_ROOM];
    int32_t pieces_through[BATCH_ROOM];
} line_table;

typedef struct table_size {
    unsigned lines;
    int pieces;
} table_size;

VECTOR_INLINE void enter_lines(line_table *table, table_size *size, const turned_line *l,
                               vmask lanes)
{
    vmask kept = lanes & int_less(int_splat(2), l->piece_count);
    vint count = int_select(kept, l->piece_count - 2, int_splat(0));
    vint through = int_running_sum(count) + size->pieces;
    vint at_zero = count - through + 1; /* which of the line's pieces number 0 would be */
    unsigned at = size->lines;
    int_store_packed(table->u + at, kept, (vint)(l->u + (vuint)l->slope * (vuint)at_zero));
    int_store_packed(table->slope + at, kept, l->slope | (l->flipped & INT32_MIN));
    float_store_packed(table->over_rest + at, kept, l->over_rest);
    float_store_packed(table->half_fall + at, kept, l->half_fall);
    int_store_packed(table->column + at, kept, l->column);
    int_store_packed(table->row + at, kept, l->row + at_zero);
    int_store_packed(table->pieces_through + at, kept, through);
    size->lines += mask_count(kept);
    size->pieces = int_last_lane(through);
}

/* Marks are bytes, a 1 for each line's last piece. Clears LANES of them, and gives how many come
 * before each; `*passed` moves on by all. Vector kernels are little-endian. */
VECTOR_INLINE vint count_marks(uint8_t *marks, size_t *passed)
{
    const size_t width = (size_t)min_int(LANES, 8);
    uint8_t before[LANES];
    uint64_t total = 0;
    UNROLLED
    for (size_t i = 0; i < LANES; i += width) {
        uint64_t word = 0;
        memcpy(&word, marks + i, width);
        memset(marks + i, 0, width);
        uint64_t sums = (word + total) * EACH_BYTE;
        word = sums - word;
        memcpy(before + i, &word, width);
        total = sums >> 56;
    }
    *passed += (size_t)total;
    return bytes_load(before);
}

VECTOR_INLINE void add_middle_pieces(depositor *d, const line_table *table, table_size size)
{
    uint8_t *marks = d->grid.marks;
    for (unsigned i = 0; i < size.lines; i++)
        marks[table->pieces_through[i] - 1] = 1;
    vint number = lane_numbers();
    size_t passed = 0;
    for (int first = 0; first < size.pieces; first += LANES, number += LANES) {
        size_t at = passed;
        vmask lanes = int_less(number, int_splat(size.pieces));
        vint which = int_select(lanes, count_marks(marks + first, &passed), int_splat(0));
        vint slope = int_look_up(table->slope + at, which);
        turned_line l = {
            .flipped = slope >> 31,
            .column = int_look_up(table->column + at, which),
            .row = int_look_up(table->row + at, which),
            .u = (vuint)int_look_up(table->u + at, which),
            .slope = slope & INT32_MAX,
            .over_rest = float_look_up(table->over_rest + at, which),
            .half_fall = float_look_up(table->half_fall + at, which),
        };
        l.reversed = (float_bits(l.half_fall) ^ slope) >> 31;
        queue_pieces(d, middle_piece(&l, number), lanes);
    }
}

VECTOR_INLINE void add_lines_to_cells(const line_list *lines, const cell_grid *grid, bool tiled)
{
    const line_list all = *lines; /* a store to a cell might change the original */
    deposit_queue queue;
    depositor d = {*grid, tiled, &queue, 0};
    line_table table;
    for (size_t first = 0; first < all.count;) {
        table_size size = {0, 0};
        for (; first < all.count && size.lines + LANES <= LINES_A_BATCH; first += LANES) {
            vmask lanes = mask_first((int)(all.count - first));
            turned_line l = turn_lines(&all, first, grid->box.x);
            enter_lines(&table, &size, &l, lanes);
            queue_pieces(&d, first_piece(&l), lanes);
            queue_pieces(&d, last_piece(&l), lanes);
        }
        add_middle_pieces(&d, &table, size);
    }
    for (size_t late = d.count - DELAY; all.count > 0 && late < d.count; late += LANES)
        make_deposits(&d, late);
}

void KERNEL(burin_accumulate)(const line_list *lines, const cell_grid *grid)
{
    if (grid->flags)
        add_lines_to_cells(lines, grid, true);
    else
        add_lines_to_cells(lines, grid, false);
}

#endif
