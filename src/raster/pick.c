/* Picking out the lines that touch a band, and dealing with those too long for the accumulator. */
#include "base/geometry.h"
#include "raster/cells.h"
#include "simd/vector.h"

/* A line that two bands share is stepped through in both, so none may be tall. */
#define TALLEST_PART (16 * SUBPIXELS)
#define WIDEST_PART ((LONGEST_LINE - 1) * SUBPIXELS - TALLEST_PART)

/* A level line any wider is quicker to add as a run than to step. */
#define WIDEST_LEVEL (10 * SUBPIXELS)

typedef struct vline {
    vint x0, y0, x1, y1;
} vline;

VECTOR_INLINE vline load_lines(const line_list *lines, size_t first)
{
    return (vline){int_load(lines->x0 + first), int_load(lines->y0 + first),
                   int_load(lines->x1 + first), int_load(lines->y1 + first)};
}

/* Whether the pixels from `from` to `to`, in either order, reach those from `start` up to `end`. */
VECTOR_INLINE vmask reaches(vint from, vint to, int start, int end)
{
    return int_less(int_min(from, to) >> SUBPIXEL_BITS, int_splat(end)) &
           int_less(int_splat(start - 1), int_max(from, to) >> SUBPIXEL_BITS);
}

/* The highest row whose lines count: for the grid that holds the ceiling, any. */
static inline int top_row(const cell_grid *grid)
{
    return grid->ceiling < grid->box.y ? grid->box.y : INT32_MIN / SUBPIXELS;
}

VECTOR_INLINE vmask touch(vline l, const cell_grid *grid)
{
    burin_box box = grid->box;
    return reaches(l.x0, l.x1, box.x, box.x + box.width) &
           reaches(l.y0, l.y1, top_row(grid), box.y + box.height);
}

VECTOR_INLINE vmask is_short(vline l)
{
    vint widest =
        int_select(int_equal(l.y0, l.y1), int_splat(WIDEST_LEVEL), int_splat(WIDEST_PART));
    return uint_less(int_abs(l.x1 - l.x0), (vuint)widest) &
           uint_less(int_abs(l.y1 - l.y0), (vuint)int_splat(TALLEST_PART));
}

VECTOR_INLINE void keep(line_list *lines, vmask mask, vline l)
{
    int_store_packed(lines->x0 + lines->count, mask, l.x0);
    int_store_packed(lines->y0 + lines->count, mask, l.y0);
    int_store_packed(lines->x1 + lines->count, mask, l.x1);
    int_store_packed(lines->y1 + lines->count, mask, l.y1);
    lines->count += mask_count(mask);
}

void KERNEL(burin_pick_lines)(const line_list *lines, const cell_grid *grid, line_list *picked)
{
    const line_list all = *lines;
    const cell_grid g = *grid;
    line_list kept = *picked;
    for (size_t first = 0; first < all.count; first += LANES) {
        vline l = load_lines(&all, first);
        keep(&kept, mask_first((int)(all.count - first)) & touch(l, &g), l);
    }
    picked->count = kept.count;
}

/* Leaves room in the batch for a vector of lines, or a level line's two ends. */
VECTOR_INLINE void flush_if_full(line_list *batch, const cell_grid *grid)
{
    if ((int)batch->count > LINES_A_BATCH - max_int(LANES, 2)) {
        line_list full = *batch;
        KERNEL(burin_accumulate)(&full, grid);
        batch->count = 0;
    }
}

static inline int32_t part_way(int32_t from, int32_t to, double share)
{
    return from + (int32_t)(((double)to - from) * share);
}

/* Adds those of a long line's equal parts that may touch the grid's rows. The cuts depend on the
 * line alone, so that all bands agree on them and clipping changes no pixel. */
VECTOR_INLINE void keep_parts(line_list *batch, line l, const cell_grid *grid)
{
    double fall = (double)l.y1 - l.y0;
    int parts =
        1 + (int)max_double(fabs((double)l.x1 - l.x0) / WIDEST_PART, fabs(fall) / TALLEST_PART);
    int first = 0, last = parts - 1;
    if (fall != 0) {
        /* Where it meets the grid's top and bottom, with two subpixels to spare for rounding. */
        double per_subpixel = parts / fall;
        double top = ((double)top_row(grid) * SUBPIXELS - 2 - l.y0) * per_subpixel;
        double bottom =
            ((double)(grid->box.y + grid->box.height) * SUBPIXELS + 2 - l.y0) * per_subpixel;
        first = (int)clamp_double(min_double(top, bottom), 0, last);
        last = (int)clamp_double(max_double(top, bottom), 0, last);
    }
    double share = (double)first / parts;
    line part = {0, 0, part_way(l.x0, l.x1, share), part_way(l.y0, l.y1, share)};
    for (int i = first; i <= last; i++) {
        share = (double)(i + 1) / parts;
        part = (line){part.x1, part.y1, part_way(l.x0, l.x1, share), part_way(l.y0, l.y1, share)};
        lines_add(batch, part);
        flush_if_full(batch, grid);
    }
}

/* Adds `amount` to a row's cells from column `left` up to `right`. */
VECTOR_INLINE void add_to_run(const cell_grid *grid, int row, int left, int right, cell amount)
{
#if LANES == 1
    for (int x = left; x < right; x++)
        add_to_cell(grid, (size_t)row * (size_t)grid->pitch + (size_t)x, amount);
#else
    for (int x = left - left % LANES; x < right; x += LANES) {
        size_t index = TILED_INDEX((size_t)row, (size_t)x, (size_t)grid->pitch);
        vmask inside = mask_and_not(mask_first(right - x), mask_first(left - x));
        vuint added = (vuint)int_select(inside, int_splat((int32_t)amount), int_splat(0));
        int_store(grid->cells + index, (vint)((vuint)int_load(grid->cells + index) + added));
        grid->flags[index / TILE_CELLS] = 255;
    }
#endif
}

/* A level line adds the same to each cell that it crosses whole, so only its ends are stepped. */
VECTOR_INLINE void keep_level_ends(line_list *batch, line l, const cell_grid *grid)
{
    bool rightward = l.x0 < l.x1;
    int left = (min_int(l.x0, l.x1) >> SUBPIXEL_BITS) + 1;
    int right = max_int(l.x0, l.x1) >> SUBPIXEL_BITS;
    cell amount = (cell)(SUBPIXELS - (l.y0 & (SUBPIXELS - 1))) << 16 | SUBPIXELS;
    burin_box box = grid->box;
    add_to_run(grid, max_int(l.y0 >> SUBPIXEL_BITS, grid->ceiling) - box.y,
               max_int(left - box.x, 0), min_int(right - box.x, box.width),
               rightward ? amount : 0 - amount);
    lines_add(batch, (line){l.x0, l.y0, (rightward ? left : right) * SUBPIXELS, l.y0});
    lines_add(batch, (line){(rightward ? right : left) * SUBPIXELS, l.y0, l.x1, l.y0});
    flush_if_full(batch, grid);
}

void KERNEL(burin_accumulate_picked)(const line_list *lines, const cell_grid *grid)
{
    _Alignas(64) int32_t room[4][LINES_A_BATCH];
    memset(room, 0, sizeof room);
    line_list batch = {room[0], room[1], room[2], room[3], 0, LINES_A_BATCH, NULL};
    const line_list all = *lines;
    const cell_grid g = *grid;
    for (size_t first = 0; first < all.count; first += LANES) {
        vline l = load_lines(&all, first);
        vmask touching = mask_first((int)(all.count - first)) & touch(l, &g);
        if (!mask_any(touching))
            continue;
        vmask whole = touching & is_short(l);
        keep(&batch, whole, l);
        flush_if_full(&batch, grid);
        for (unsigned rest = mask_bits(mask_and_not(touching, whole)); rest; rest &= rest - 1) {
            line long_one = lines_get(&all, first + (size_t)lowest_bit(rest));
            if (long_one.y0 == long_one.y1)
                keep_level_ends(&batch, long_one, grid);
            else
                keep_parts(&batch, long_one, grid);
        }
    }
    line_list remainder = batch;
    KERNEL(burin_accumulate)(&remainder, grid);
}
