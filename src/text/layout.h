/* A finished layout. Lines are set in their own coordinates, `along` and `across`, which for
 * horizontal text are x and y. */
#ifndef BURIN_TEXT_LAYOUT_H
#define BURIN_TEXT_LAYOUT_H

#include "base/array.h"
#include "base/geometry.h"

#include <burin/text.h>

/* Glyph ids fit in this many. */
#define GLYPH_ID_BITS 16

/* A grapheme, and how far along its line its two edges lie. */
typedef struct text_cell {
    uint32_t start, end;
    double leading, trailing;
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
    bool is_vertical;
    double depth; /* across, to the bottom of the lowest line */
};

static inline bool direction_is_backward(burin_direction direction)
{
    return direction == BURIN_DIRECTION_RTL || direction == BURIN_DIRECTION_BTT;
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

#endif
