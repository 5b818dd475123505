/* Crossings are not sorted. Each is added to the gap between two centres that it falls in, and a
 * bit for each gap leads the sweep from one that was touched to the next. */
#include "render/centres.h"

#include "base/geometry.h"
#include "render/edges.h"
#include "simd/vector.h"

#define NO_LINE UINT32_MAX

enum {
    /* Ink no thicker than this is the rounding of two edges that coincide. */
    HAIRLINE = SUBPIXELS / 512
};

/* Gap g runs from the centre of pixel g - 1 to that of pixel g, so its middle is their border. */
typedef struct gap {
    int64_t offsets;   /* the sum of its crossings' distances past the middle */
    int64_t thickness; /* the same, each signed by its direction */
    int32_t winding;
} gap;

typedef struct scanner {
    const centre_scan *scan;
    const line_list *lines;
    int length; /* of a row, within the bitmap */
    size_t mark_words;
    gap *gaps; /* from gap -1 on */
    uint64_t *marks;
    uint32_t *first; /* for each row, the lines that start to cross there */
    uint32_t *next;  /* for each line, the next in its list */
} scanner;

/* Gaps 0 to `length` touch the bitmap, and one more at each end takes all that lies beyond. */
static size_t gap_count(const burin_bitmap *bitmap)
{
    return (size_t)max_int(bitmap->width, bitmap->height) + 3;
}

size_t burin_centres_memory(const burin_rasterizer *rasterizer, const burin_bitmap *bitmap)
{
    size_t gaps = gap_count(bitmap);
    return gaps * sizeof(gap) + (gaps / 64 + 1) * sizeof(uint64_t) +
           (gaps + rasterizer->lines.count) * sizeof(uint32_t);
}

/* With x along the rows. */
static line scanned_line(const scanner *s, size_t index)
{
    line l = lines_get(s->lines, index);
    return s->scan->by_columns ? (line){l.y0, l.x0, l.y1, l.x1} : l;
}

/* The first pixel whose centre is at or past `position`. */
static int next_centre(int32_t position)
{
    return (position + HALF_PIXEL - 1) >> SUBPIXEL_BITS;
}

/* Lists each line under the first row that it crosses. */
static void list_lines(const scanner *s, int rows)
{
    for (size_t i = 0; i < s->lines->count; i++) {
        line l = scanned_line(s, i);
        int first = max_int(next_centre(min_int(l.y0, l.y1)), 0);
        if (first < min_int(next_centre(max_int(l.y0, l.y1)), rows)) {
            s->next[i] = s->first[first];
            s->first[first] = (uint32_t)i;
        }
    }
}

static void add_crossing(const scanner *s, line l, int32_t y)
{
    int32_t x = l.x0 + (int32_t)((double)(y - l.y0) * (l.x1 - l.x0) / (l.y1 - l.y0));
    int after = min_int(max_int(next_centre(x), -1), s->length + 1);
    int offset = x - after * SUBPIXELS;
    int index = after + 1;
    int direction = l.y1 > l.y0 ? 1 : -1;
    s->gaps[index].offsets += offset;
    s->gaps[index].thickness += direction * offset;
    s->gaps[index].winding += direction;
    s->marks[index / 64] |= (uint64_t)1 << index % 64;
}

/* Adds the crossings of the lines listed under `row`, and passes on those that go on. */
static void cross_lines(const scanner *s, int row)
{
    int32_t y = row * SUBPIXELS + HALF_PIXEL;
    for (uint32_t i = s->first[row], next; i != NO_LINE; i = next) {
        next = s->next[i];
        line l = scanned_line(s, i);
        add_crossing(s, l, y);
        if (max_int(l.y0, l.y1) - y > SUBPIXELS) {
            s->next[i] = s->first[row + 1];
            s->first[row + 1] = i;
        }
    }
}

static bool is_preferred(const centre_scan *scan, int pixel)
{
    return pixel >= scan->preferred_from && pixel < scan->preferred_to;
}

/* `after` is the pixel after the gap. */
static void report_thin_ink(const scanner *s, int row, int after, const gap *g)
{
    const centre_scan *scan = s->scan;
    if (!scan->between || llabs(g->thickness) <= HAIRLINE)
        return;
    bool takes_after = is_preferred(scan, after) == is_preferred(scan, after - 1)
                           ? g->offsets >= 0
                           : is_preferred(scan, after);
    int chosen = takes_after ? after : after - 1;
    if (chosen >= 0 && chosen < s->length)
        scan->between(scan->bitmap, row, chosen, takes_after ? after - 1 : after);
}

/* Reports one row, and leaves the gaps and marks clear. */
static void sweep(const scanner *s, int row)
{
    const centre_scan *scan = s->scan;
    int32_t rule_mask = scan->rule == BURIN_FILL_EVEN_ODD ? 1 : -1;
    int32_t winding = 0;
    int from = 0;
    for (size_t word = 0; word < s->mark_words; word++)
        for (; s->marks[word]; s->marks[word] &= s->marks[word] - 1) {
            int index = (int)word * 64 + lowest_bit(s->marks[word]);
            int pixel = index - 1;
            bool was_inside = winding & rule_mask;
            winding += s->gaps[index].winding;
            bool inside = winding & rule_mask;
            if (inside && !was_inside)
                from = max_int(pixel, 0);
            else if (!inside && !was_inside)
                report_thin_ink(s, row, pixel, &s->gaps[index]);
            else if (!inside && scan->inside && from < min_int(pixel, s->length))
                scan->inside(scan->bitmap, row, from, min_int(pixel, s->length));
            s->gaps[index] = (gap){0};
        }
}

void burin_centres_scan(burin_rasterizer *rasterizer, const centre_scan *scan)
{
    const burin_bitmap *bitmap = scan->bitmap;
    size_t gaps = gap_count(bitmap);
    int length = scan->by_columns ? bitmap->height : bitmap->width;
    scanner s = {scan, &rasterizer->lines, length, .mark_words = ((size_t)length + 2) / 64 + 1};
    s.gaps = memset(rasterizer->spare.items, 0, gaps * sizeof *s.gaps);
    s.marks = memset(s.gaps + gaps, 0, s.mark_words * sizeof *s.marks);
    s.first = memset(s.marks + s.mark_words, 0xFF, gaps * sizeof *s.first);
    s.next = s.first + gaps;

    int rows = scan->by_columns ? bitmap->width : bitmap->height;
    list_lines(&s, rows);
    for (int row = 0; row < rows; row++) {
        cross_lines(&s, row);
        sweep(&s, row);
    }
}
