/* Accumulating and sweeping with one lane. It gives the bytes of the vector kernels by another
 * route: it walks each line piece by piece, and sweeps only the cells that were added to. */
#include "base/geometry.h"
#include "raster/stepping.h"

#if LANES == 1

#define LINES_A_GROUP 8

VECTOR_INLINE deposit plain_deposit(const cell_grid *grid, line_piece piece)
{
    return piece_deposit(grid, false, piece, mask_first(LANES));
}

/* A few turned lines, and the deposits of their first and last pieces. Most lines of small text
 * have no others. The loops that fill it have no branch and a fixed count, which lets a processor
 * overlap their turns and a compiler vectorize them. */
typedef struct line_group {
    int32_t reversed[LINES_A_GROUP], flipped[LINES_A_GROUP];
    int32_t column[LINES_A_GROUP], row[LINES_A_GROUP];
    int32_t piece_count[LINES_A_GROUP], slope[LINES_A_GROUP];
    uint32_t u[LINES_A_GROUP];
    float over_rest[LINES_A_GROUP], half_fall[LINES_A_GROUP], dither[LINES_A_GROUP];
    float start[LINES_A_GROUP], end[LINES_A_GROUP];
    uint32_t first_index[LINES_A_GROUP], last_index[LINES_A_GROUP];
    cell first_amount[LINES_A_GROUP], last_amount[LINES_A_GROUP];
} line_group;

VECTOR_INLINE void turn_group(line_group *group, const line_list *lines, size_t first, int left)
{
    /* Of a copy, a compiler can tell that it does not overlap the group. */
    int32_t room[4][LINES_A_GROUP];
    memcpy(room[0], lines->x0 + first, sizeof *room);
    memcpy(room[1], lines->y0 + first, sizeof *room);
    memcpy(room[2], lines->x1 + first, sizeof *room);
    memcpy(room[3], lines->y1 + first, sizeof *room);
    const line_list copy = {room[0], room[1], room[2], room[3], LINES_A_GROUP, LINES_A_GROUP, NULL};
    for (size_t i = 0; i < LINES_A_GROUP; i++) {
        turned_line l = turn_lines(&copy, i, left);
        group->reversed[i] = l.reversed;
        group->flipped[i] = l.flipped;
        group->column[i] = l.column;
        group->row[i] = l.row;
        group->piece_count[i] = l.piece_count;
        group->slope[i] = l.slope;
        group->u[i] = l.u;
        group->over_rest[i] = l.over_rest;
        group->half_fall[i] = l.half_fall;
        group->dither[i] = l.dither;
        group->start[i] = l.start;
        group->end[i] = l.end;
    }
}

VECTOR_INLINE turned_line group_line(const line_group *group, int i)
{
    return (turned_line){group->reversed[i], group->flipped[i],     group->column[i],
                         group->row[i],      group->piece_count[i], group->u[i],
                         group->slope[i],    group->over_rest[i],   group->half_fall[i],
                         group->dither[i],   group->start[i],       group->end[i]};
}

VECTOR_INLINE void cut_ends(line_group *group, const cell_grid *grid)
{
    for (int i = 0; i < LINES_A_GROUP; i++) {
        turned_line l = group_line(group, i);
        deposit d = plain_deposit(grid, first_piece(&l));
        group->first_index[i] = d.index;
        group->first_amount[i] = d.amount;
        d = plain_deposit(grid, last_piece(&l));
        group->last_index[i] = d.index;
        group->last_amount[i] = d.amount;
    }
}

VECTOR_INLINE void add_middle_pieces(turned_line l, const cell_grid *grid)
{
    for (int number = 1; number < l.piece_count - 1; number++) {
        deposit d = plain_deposit(grid, middle_piece(&l, number));
        add_to_cell(grid, d.index, d.amount);
    }
}

/* Adds the LINES_A_GROUP lines from `first`, but for the first `skipped` of them. */
OUT_OF_LINE void add_group(const line_list *lines, size_t first, int skipped, const cell_grid *grid)
{
    const cell_grid g = *grid; /* a store to a cell might change the original */
    line_group group;
    turn_group(&group, lines, first, g.box.x);
    cut_ends(&group, &g);
    uint64_t have_middles = 0;
    for (int i = skipped; i < LINES_A_GROUP; i++) {
        add_to_cell(&g, group.first_index[i], group.first_amount[i]);
        add_to_cell(&g, group.last_index[i], group.last_amount[i]);
        have_middles |= (uint64_t)(group.piece_count[i] > 2) << i;
    }
    for (; have_middles; have_middles &= have_middles - 1)
        add_middle_pieces(group_line(&group, lowest_bit(have_middles)), &g);
}

/* The last group overlaps the one before it. Too few lines for a group are copied to the end of
 * one. */
void KERNEL(burin_accumulate)(const line_list *lines, const cell_grid *grid)
{
    size_t count = lines->count;
    if (count < LINES_A_GROUP) {
        int32_t room[4][LINES_A_GROUP] = {{0}};
        size_t blank = LINES_A_GROUP - count;
        line_list padded = {room[0], room[1], room[2], room[3], blank, LINES_A_GROUP, NULL};
        for (size_t i = 0; i < count; i++)
            lines_add(&padded, lines_get(lines, i));
        add_group(&padded, 0, (int)blank, grid);
        return;
    }
    for (size_t done = 0; done < count; done += LINES_A_GROUP) {
        size_t first = done + LINES_A_GROUP <= count ? done : count - LINES_A_GROUP;
        add_group(lines, first, (int)(done - first), grid);
    }
}

/* The level of a coverage that is the top half of `sum`, as levels_store gives it. */
VECTOR_INLINE uint8_t level_of(cell sum)
{
    uint32_t level = (int_abs((int32_t)(sum + NO_BORROW) >> 16) * 255 + 2048) >> SUBPIXEL_BITS;
    return (uint8_t)(level < 255 ? level : 255);
}

/* Takes the scanline down through a row, and puts right the `pixels`, which start as its levels. */
VECTOR_INLINE void sweep_row(const cell_grid *grid, scanline scan, int row, uint8_t *pixels)
{
    cell *cells = grid->cells + (ptrdiff_t)row * grid->pitch;
    uint64_t *words = cell_bits(grid, (size_t)row * (size_t)grid->pitch);
    for (int left = 0; left < grid->box.width; left += CELLS_A_WORD, words++) {
        uint64_t bits = *words;
        if (!bits)
            continue;
        *words = 0;
        for (; bits; bits &= bits - 1) {
            int x = left + lowest_bit(bits);
            cell above = scan.sums[x], here = cells[x];
            cells[x] = 0;
            scan.sums[x] = above + (here << 16);
            pixels[x] = level_of(above + here);
            scan.levels[x] = level_of(above + (here << 16));
        }
    }
}

static void sweep_down(const cell_grid *grid, scanline scan, int top, int bottom, uint8_t *pixels,
                       ptrdiff_t stride)
{
    const cell_grid g = *grid;
    for (int row = top; row < bottom; row++) {
        uint8_t *to = pixels + (row - top) * stride;
        if (to != scan.levels)
            memcpy(to, scan.levels, (size_t)g.box.width);
        sweep_row(&g, scan, row, to);
    }
}

/* Half the cells of so small a glyph have been added to, and sweeping all beats finding those. */
static void sweep_narrow(const cell_grid *grid, uint8_t *pixels, ptrdiff_t stride)
{
    const cell_grid g = *grid;
    cell sums[TILE_WIDTH] = {0};
    for (int row = 0; row < g.box.height; row++) {
        size_t first = (size_t)row * (size_t)g.pitch;
        uint8_t levels[TILE_WIDTH];
        for (size_t x = 0; x < TILE_WIDTH; x++) {
            cell here = g.cells[first + x];
            g.cells[first + x] = 0;
            levels[x] = level_of(sums[x] + here);
            sums[x] += here << 16;
        }
        *cell_bits(&g, first) = 0;
        if (row > 0)
            memcpy(pixels + (row - 1) * stride, levels, (size_t)g.box.width);
    }
}

void KERNEL(burin_sweep_rows)(const cell_grid *grid, uint8_t *pixels, ptrdiff_t stride)
{
    if (!IS_SMALL_BUILD && grid->box.width <= TILE_WIDTH) {
        sweep_narrow(grid, pixels, stride);
        return;
    }
    cell *sums = (cell *)cell_bits(grid, (size_t)grid->box.height * (size_t)grid->pitch);
    scanline scan = {sums, (uint8_t *)(sums + grid->pitch)};
    sweep_down(grid, scan, 0, 1, scan.levels, 0); /* the ceiling has no pixels of its own */
    sweep_down(grid, scan, 1, grid->box.height, pixels, stride);
    memset(sums, 0, (size_t)grid->pitch * (sizeof(cell) + 1));
}

void KERNEL(burin_sweep_strip)(const cell_grid *grid, const scanline *scan, int top,
                               uint8_t *pixels, ptrdiff_t stride)
{
    sweep_down(grid, *scan, top, min_int(top + TILE_HEIGHT, grid->box.height), pixels, stride);
}

#endif
