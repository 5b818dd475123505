/* Finds the glyphs near a place, and makes one outline of them. */
#include "text/drawing.h"

/* Comparing every pair of more glyphs than this takes longer than resolving their overlaps. */
#define MOST_COMPARED 512

/* Neighbours in a layout are neighbours on the page, so the tree needs no sorting. Its leaves are
 * runs of this many glyphs. A range of leaves has its bounds at the index where it is halved. */
#define LEAF_SIZE 8

static size_t leaf_end(const burin_drawing *drawing, size_t leaf)
{
    size_t end = (leaf + 1) * LEAF_SIZE;
    return end < drawing->glyphs.count ? end : drawing->glyphs.count;
}

static burin_rect index_leaves(burin_drawing *drawing, size_t first, size_t end)
{
    size_t middle = first + (end - first) / 2;
    if (middle > first)
        return drawing->branches.items[middle] = rect_union(index_leaves(drawing, first, middle),
                                                            index_leaves(drawing, middle, end));
    burin_rect bounds = rect_empty();
    for (size_t i = first * LEAF_SIZE; i < leaf_end(drawing, first); i++)
        bounds = rect_union(bounds, drawing->glyphs.items[i].bounds);
    return bounds;
}

burin_status burin_drawing_index(burin_drawing *drawing)
{
    size_t leaves = drawing->glyphs.count / LEAF_SIZE + 1;
    if (!array_reserve(&drawing->allocator, &drawing->branches, leaves))
        return BURIN_ERROR_NO_MEMORY;
    drawing->branches.count = leaves;
    index_leaves(drawing, 0, leaves);
    return BURIN_OK;
}

static bool search_leaves(burin_drawing *drawing, size_t first, size_t end, const burin_rect *area,
                          bool in_color)
{
    size_t middle = first + (end - first) / 2;
    if (middle > first)
        return !rects_touch(&drawing->branches.items[middle], area) ||
               (search_leaves(drawing, first, middle, area, in_color) &&
                search_leaves(drawing, middle, end, area, in_color));
    for (size_t i = first * LEAF_SIZE; i < leaf_end(drawing, first); i++) {
        if (rects_touch(&drawing->glyphs.items[i].bounds, area) &&
            figure_at(drawing, i)->is_color == in_color &&
            !array_push(&drawing->allocator, &drawing->found, (uint32_t)i))
            return false;
    }
    return true;
}

burin_status burin_drawing_find(burin_drawing *drawing, burin_box box, double reach, bool in_color)
{
    reach = min_double(reach, 4 * BURIN_MAX_COORDINATE); /* an empty rectangle is infinitely far */
    const burin_rect area = {box.x - reach, box.y - reach, box.x + box.width + reach,
                             box.y + box.height + reach};
    drawing->found.count = 0;
    return search_leaves(drawing, 0, drawing->branches.count, &area, in_color)
               ? BURIN_OK
               : BURIN_ERROR_NO_MEMORY;
}

bool burin_drawing_may_touch(const burin_drawing *drawing)
{
    const placed_glyph *glyphs = drawing->glyphs.items;
    const uint32_t *found = drawing->found.items;
    if (drawing->found.count > MOST_COMPARED)
        return true;
    for (size_t i = 1; i < drawing->found.count; i++) {
        for (size_t j = i; j-- > 0;) {
            if (rects_touch(&glyphs[found[i]].bounds, &glyphs[found[j]].bounds))
                return true;
        }
    }
    return false;
}

static void add_fill(burin_drawing *drawing, size_t glyph)
{
    const text_figure *figure = figure_at(drawing, glyph);
    burin_transform transform = to_layout(drawing, glyph, &figure->from_fill);
    burin_outline_add_silhouette(drawing->united, figure->fill, &transform);
}

burin_status burin_drawing_unite(burin_drawing *drawing, burin_drawing_part part,
                                 const burin_outline **outline)
{
    burin_outline_clear(drawing->united);
    burin_outline_set_overlaps(drawing->united, burin_drawing_may_touch(drawing)
                                                    ? BURIN_OVERLAPS_RESOLVE
                                                    : BURIN_OVERLAPS_IGNORE);
    bool is_stroke = part == BURIN_DRAWING_STROKE;
    if (is_stroke && drawing->options.stroke == 0)
        drawing->found.count = 0;
    for (size_t i = 0; i < drawing->found.count; i++)
        add_fill(drawing, drawing->found.items[i]);
    burin_status status = burin_outline_finish(drawing->united);
    *outline = is_stroke ? drawing->stroked : drawing->united;
    return is_stroke && status == BURIN_OK
               ? burin_drawing_stroke(drawing, drawing->united, NULL, drawing->stroked)
               : status;
}

burin_status burin_drawing_add_outline(burin_drawing *drawing, burin_drawing_part part,
                                       size_t first_glyph, size_t glyph_count,
                                       burin_outline *outline)
{
    size_t count = drawing->glyphs.count;
    if ((unsigned)part > BURIN_DRAWING_STROKE || first_glyph > count ||
        glyph_count > count - first_glyph)
        return BURIN_ERROR_ARGUMENT;
    drawing->found.count = 0;
    for (size_t i = first_glyph; i < first_glyph + glyph_count; i++) {
        if (figure_at(drawing, i)->fill &&
            !array_push(&drawing->allocator, &drawing->found, (uint32_t)i))
            return BURIN_ERROR_NO_MEMORY;
    }
    const burin_outline *united;
    burin_status status = burin_drawing_unite(drawing, part, &united);
    if (status == BURIN_OK)
        burin_outline_add_silhouette(outline, united, &drawing->render.transform);
    return status;
}
