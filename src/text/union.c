/* Finds the glyphs near a place, and makes one outline of them. */
#include "text/drawing.h"

/* Comparing every pair of more glyphs than this takes longer than resolving their overlaps. */
#define MOST_COMPARED 512

static burin_rect index_range(placed_glyph *glyphs, size_t first, size_t end)
{
    size_t middle = first + (end - first) / 2;
    if (middle == first)
        return glyphs[first].bounds;
    return glyphs[middle].branch =
               rect_union(index_range(glyphs, first, middle), index_range(glyphs, middle, end));
}

void burin_drawing_index(burin_drawing *drawing)
{
    if (drawing->glyphs.count > 0)
        index_range(drawing->glyphs.items, 0, drawing->glyphs.count);
}

static bool find_in_range(burin_drawing *drawing, size_t first, size_t end, const burin_rect *area,
                          bool in_color)
{
    const placed_glyph *glyphs = drawing->glyphs.items;
    size_t middle = first + (end - first) / 2;
    if (middle == first)
        return !rects_touch(&glyphs[first].bounds, area) ||
               figure_at(drawing, first)->is_color != in_color ||
               array_push(&drawing->allocator, &drawing->found, (uint32_t)first);
    return !rects_touch(&glyphs[middle].branch, area) ||
           (find_in_range(drawing, first, middle, area, in_color) &&
            find_in_range(drawing, middle, end, area, in_color));
}

burin_status burin_drawing_find(burin_drawing *drawing, burin_box box, double reach, bool in_color)
{
    reach = min_double(reach, 4 * BURIN_MAX_COORDINATE); /* an empty rectangle is infinitely far */
    const burin_rect area = {box.x - reach, box.y - reach, box.x + box.width + reach,
                             box.y + box.height + reach};
    size_t count = drawing->glyphs.count;
    drawing->found.count = 0;
    return count == 0 || find_in_range(drawing, 0, count, &area, in_color) ? BURIN_OK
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
