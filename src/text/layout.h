/* A finished layout. Lines are set in their own coordinates, `along` and `across`, which for
 * horizontal text are x and y. */
#ifndef BURIN_TEXT_LAYOUT_H
#define BURIN_TEXT_LAYOUT_H

#include "base/array.h"
#include "base/geometry.h"
#include "base/sync.h"

#include <burin/text.h>

/* All of a styled run that bears on drawing. */
typedef struct run_paint {
    bool has_color, has_strikethrough;
    burin_underline underline;
    burin_color color, background, underline_color, strikethrough_color;
    double slant, embolden;
} run_paint;

/* A grapheme, and how far along its line its two edges lie. */
typedef struct text_cell {
    uint32_t start, end;
    double leading, trailing;
    uint32_t rank; /* how many of its line's lie to its left */
    bool is_backward;
} text_cell;

typedef struct text_line {
    burin_layout_line shown;
    size_t first_cell, cell_count;
    double top, baseline, bottom; /* across */
    double left, length;          /* along; the cells are measured from `left` */
} text_line;

struct burin_layout {
    burin_allocator allocator;
    burin_layout_info info;
    ARRAY(burin_layout_glyph) glyphs;
    ARRAY(text_line) lines;
    ARRAY(text_cell) cells; /* in the order of the text */
    ARRAY(uint32_t) missing;
    ARRAY(run_paint) paints; /* one for each run */
    ARRAY(burin_layout_decoration) decorations;
    ARRAY(char) text; /* a copy, in which words are found when they are asked for */
    bool is_vertical;
    double depth; /* across, to the bottom of the lowest line */

    /* All that ever changes: burin_layout_draw borrows this, and gives it back. */
    mutex lock;
    burin_drawing *kept_drawing;
};

static inline bool direction_is_backward(burin_direction direction)
{
    return direction == BURIN_DIRECTION_RTL || direction == BURIN_DIRECTION_BTT;
}

static inline const run_paint *paint_of_run(const burin_layout *layout, uint32_t run)
{
    static const run_paint plain = {0};
    return run == BURIN_NO_RUN ? &plain : &layout->paints.items[run];
}

static inline bool colors_equal(burin_color a, burin_color b)
{
    return a.red == b.red && a.green == b.green && a.blue == b.blue && a.alpha == b.alpha;
}

static inline burin_point layout_point(const burin_layout *layout, double along, double across)
{
    return layout->is_vertical ? (burin_point){layout->depth - across, along}
                               : (burin_point){along, across};
}

/* The part of a line between two distances from its left end. */
static inline burin_rect line_rect(const burin_layout *layout, const text_line *line, double from,
                                   double to)
{
    burin_point corners[] = {layout_point(layout, line->left + from, line->top),
                             layout_point(layout, line->left + to, line->bottom)};
    return rect_of_points(corners, 2);
}

void burin_layout_align(burin_layout *layout, const burin_layout_options *options);

#endif
