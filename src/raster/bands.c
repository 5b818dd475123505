#include "raster/bands.h"

#include "base/geometry.h"

#define WIDEST_PART ((LONGEST_LINE - OVERHANG) * SUBPIXELS)
#define TALLEST_PART ((OVERHANG - 1) * SUBPIXELS)

/* The row of cells that holds y; above the window it is 0. */
static int row_of(int32_t y, const cell_grid *grid)
{
    return max_int((y >> SUBPIXEL_BITS) - grid->y + 1, 0);
}

static void link_line(band_lists *bands, int32_t index, int row)
{
    int32_t *head = &bands->heads.items[row / bands->rows];
    bands->links.items[index].next = *head;
    *head = index;
}

bool burin_bands_sort(band_lists *bands, const line_list *lines, const cell_grid *grid, int rows)
{
    size_t band_count = (size_t)(grid->height / rows) + 1;
    if (!array_reserve(lines->allocator, &bands->heads, band_count) ||
        !array_reserve(lines->allocator, &bands->links, lines->count))
        return false;
    bands->rows = rows;
    memset(bands->heads.items, -1, band_count * sizeof *bands->heads.items);
    for (size_t i = 0; i < lines->count; i++) {
        line l = lines_get(lines, i);
        int row = row_of(min_int(l.y0, l.y1), grid);
        bands->links.items[i].parts_done = 0;
        if (row <= grid->height && max_int(l.x0, l.x1) >> SUBPIXEL_BITS >= grid->x &&
            min_int(l.x0, l.x1) >> SUBPIXEL_BITS < grid->x + grid->width)
            link_line(bands, (int32_t)i, row);
    }
    return true;
}

/* Lines on their way to the accumulator. */
typedef struct feed {
    line_list lines;
    const cell_grid *grid;
    accumulate_kernel *accumulate;
} feed;

static inline void feed_line(feed *f, line l)
{
    lines_add(&f->lines, l);
    if (f->lines.count == LINES_A_BATCH) {
        f->accumulate(&f->lines, f->grid);
        f->lines.count = 0;
    }
}

static int32_t part_way(int32_t from, int32_t to, double share)
{
    return from + (int32_t)lrint(((double)to - from) * share);
}

/* Feeds the parts of a long line that start above `end_row`, and passes the rest on to a later
 * band. The cuts depend on the line alone, so that clipping changes no pixel. */
static void feed_parts(feed *f, band_lists *bands, int32_t index, line l, int end_row)
{
    bool rising = l.y1 < l.y0;
    line down = rising ? (line){l.x1, l.y1, l.x0, l.y0} : l;
    int parts = 1 + (int)max_double(fabs((double)l.x1 - l.x0) / WIDEST_PART,
                                    ((double)down.y1 - down.y0) / TALLEST_PART);
    double share = 1.0 / parts;
    int32_t *done = &bands->links.items[index].parts_done;
    int32_t x = part_way(down.x0, down.x1, *done * share);
    int32_t y = part_way(down.y0, down.y1, *done * share);
    while (*done < parts && row_of(y, f->grid) < end_row) {
        ++*done;
        int32_t next_x = part_way(down.x0, down.x1, *done * share);
        int32_t next_y = part_way(down.y0, down.y1, *done * share);
        feed_line(f, rising ? (line){next_x, next_y, x, y} : (line){x, y, next_x, next_y});
        x = next_x;
        y = next_y;
    }
    if (*done < parts && row_of(y, f->grid) <= f->grid->height)
        link_line(bands, index, row_of(y, f->grid));
}

void burin_bands_accumulate(band_lists *bands, int band, const line_list *lines,
                            const cell_grid *grid, accumulate_kernel *accumulate)
{
    int32_t batch[4][LINES_A_BATCH];
    memset(batch, 0, sizeof batch);
    feed f = {{batch[0], batch[1], batch[2], batch[3], 0, LINES_A_BATCH, NULL}, grid, accumulate};
    for (int32_t index = bands->heads.items[band], next; index >= 0; index = next) {
        next = bands->links.items[index].next;
        line l = lines_get(lines, (size_t)index);
        if (abs(l.x1 - l.x0) < WIDEST_PART && abs(l.y1 - l.y0) < TALLEST_PART)
            feed_line(&f, l);
        else
            feed_parts(&f, bands, index, l, (band + 1) * bands->rows);
    }
    accumulate(&f.lines, grid);
}
