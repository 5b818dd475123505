/* Between offsets in the text and places on the screen. */
#include "text/layout.h"

/* The last line that starts at or before `offset`. */
static const text_line *line_of(const burin_layout *layout, size_t offset)
{
    size_t low = 0, high = layout->lines.count;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (layout->lines.items[middle].shown.start <= offset)
            low = middle;
        else
            high = middle;
    }
    return &layout->lines.items[low];
}

/* The grapheme that holds the byte at `offset`; NULL for a newline, and past the end. */
static const text_cell *cell_of(const burin_layout *layout, size_t offset)
{
    size_t low = 0, high = layout->cells.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        const text_cell *cell = &layout->cells.items[middle];
        if (offset < cell->start)
            high = middle;
        else if (offset >= cell->end)
            low = middle + 1;
        else
            return cell;
    }
    return NULL;
}

static size_t grapheme_start(const burin_layout *layout, size_t offset)
{
    const text_cell *cell = cell_of(layout, offset);
    return cell ? cell->start : line_of(layout, offset)->shown.end;
}

/* An edge of a grapheme. */
typedef struct caret_place {
    const text_line *line;
    const text_cell *cell; /* NULL on an empty line */
    bool trails;
} caret_place;

static caret_place place_of(const burin_layout *layout, burin_cursor cursor)
{
    size_t offset = grapheme_start(layout, cursor.offset);
    const text_cell *after = cell_of(layout, offset);
    const text_cell *before = offset > 0 ? cell_of(layout, offset - 1) : NULL;
    if (before && (cursor.is_trailing || !after))
        return (caret_place){line_of(layout, before->start), before, true};
    return (caret_place){line_of(layout, offset), after, false};
}

burin_caret burin_layout_caret(const burin_layout *layout, burin_cursor cursor)
{
    caret_place place = place_of(layout, cursor);
    double along = !place.cell ? 0 : place.trails ? place.cell->trailing : place.cell->leading;
    return (burin_caret){(size_t)(place.line - layout->lines.items),
                         line_rect(layout, place.line, along, along)};
}

/* How far `value` is outside the range between `a` and `b`; negative within it. */
static double distance_outside(double value, double a, double b)
{
    return max_double(min_double(a, b) - value, value - max_double(a, b));
}

static const text_line *nearest_line(const burin_layout *layout, double across)
{
    const text_line *nearest = layout->lines.items;
    for (size_t i = 1; i < layout->lines.count; i++) {
        const text_line *line = &layout->lines.items[i];
        if (distance_outside(across, line->top, line->bottom) <
            distance_outside(across, nearest->top, nearest->bottom))
            nearest = line;
    }
    return nearest;
}

burin_cursor burin_layout_hit(const burin_layout *layout, burin_point point)
{
    point.x = clamp_double(point.x, -BURIN_MAX_COORDINATE, BURIN_MAX_COORDINATE);
    point.y = clamp_double(point.y, -BURIN_MAX_COORDINATE, BURIN_MAX_COORDINATE);
    const text_line *line =
        nearest_line(layout, layout->is_vertical ? layout->depth - point.x : point.y);
    double along = (layout->is_vertical ? point.y : point.x) - line->left;
    burin_cursor cursor = {line->shown.start, false};
    double least = INFINITY;
    for (size_t i = 0; i < line->cell_count; i++) {
        const text_cell *cell = &layout->cells.items[line->first_cell + i];
        double distance = distance_outside(along, cell->leading, cell->trailing);
        if (distance < least) {
            least = distance;
            cursor.is_trailing = fabs(along - cell->trailing) < fabs(along - cell->leading);
            cursor.offset = cursor.is_trailing ? cell->end : cell->start;
        }
    }
    return cursor;
}

size_t burin_layout_next_offset(const burin_layout *layout, size_t offset)
{
    const text_cell *cell = cell_of(layout, offset);
    if (cell)
        return cell->end;
    const text_line *line = line_of(layout, offset);
    bool is_last = line == &layout->lines.items[layout->lines.count - 1];
    return is_last ? line->shown.end : line[1].shown.start;
}

size_t burin_layout_previous_offset(const burin_layout *layout, size_t offset)
{
    offset = grapheme_start(layout, offset);
    return offset > 0 ? grapheme_start(layout, offset - 1) : 0;
}

/* The cursor at the gap of a line that has `gap` cells on its left. It belongs to the cell that the
 * caret has just passed, or at the line's end to the only one there. */
static burin_cursor cursor_at_gap(const burin_layout *layout, const text_line *line, size_t gap,
                                  bool goes_right)
{
    bool is_right_edge = gap > 0 && (goes_right || gap == line->cell_count);
    for (size_t i = 0; i < line->cell_count; i++) {
        const text_cell *cell = &layout->cells.items[line->first_cell + i];
        if (cell->rank == gap - is_right_edge)
            return is_right_edge == cell->is_backward ? (burin_cursor){cell->start, false}
                                                      : (burin_cursor){cell->end, true};
    }
    return (burin_cursor){line->shown.start, false};
}

static burin_cursor move_sideways(const burin_layout *layout, burin_cursor cursor, bool goes_right)
{
    caret_place place = place_of(layout, cursor);
    const text_line *line = place.line;
    size_t gap = place.cell ? place.cell->rank + (place.trails != place.cell->is_backward) : 0;
    if (gap != (goes_right ? line->cell_count : 0))
        return cursor_at_gap(layout, line, goes_right ? gap + 1 : gap - 1, goes_right);
    bool goes_on = goes_right != direction_is_backward(line->shown.direction);
    if (line == layout->lines.items + (goes_on ? layout->lines.count - 1 : 0))
        return cursor_at_gap(layout, line, gap, goes_right);
    line += goes_on ? 1 : -1;
    bool enters_on_right = goes_on == direction_is_backward(line->shown.direction);
    return cursor_at_gap(layout, line, enters_on_right ? line->cell_count : 0, goes_right);
}

burin_cursor burin_layout_move_left(const burin_layout *layout, burin_cursor cursor)
{
    return move_sideways(layout, cursor, false);
}

burin_cursor burin_layout_move_right(const burin_layout *layout, burin_cursor cursor)
{
    return move_sideways(layout, cursor, true);
}

size_t burin_layout_selection(const burin_layout *layout, size_t start, size_t end,
                              burin_rect *rects, size_t capacity)
{
    start = grapheme_start(layout, start);
    end = grapheme_start(layout, end);
    size_t count = 0;
    const text_line *past = layout->lines.items + layout->lines.count;
    for (const text_line *line = line_of(layout, start); line < past && line->shown.start < end;
         line++) {
        const text_cell *previous = NULL;
        for (size_t i = 0; i < line->cell_count; i++) {
            const text_cell *cell = &layout->cells.items[line->first_cell + i];
            if (cell->start < start || cell->start >= end)
                continue;
            bool continues = previous && fabs(previous->trailing - cell->leading) < 1e-6;
            count += !continues;
            burin_rect rect = line_rect(layout, line, cell->leading, cell->trailing);
            if (count <= capacity)
                rects[count - 1] = continues ? rect_union(rects[count - 1], rect) : rect;
            previous = cell;
        }
    }
    return count;
}
