/* Moves a layout's lines, and all that is on them, from their own coordinates to the layout's. */
#include "text/layout.h"

/* The share of a line's spare room that goes on its left. */
static double left_share(burin_align align, burin_direction direction)
{
    if (align == BURIN_ALIGN_CENTER)
        return 0.5;
    if (align == BURIN_ALIGN_LEFT || align == BURIN_ALIGN_RIGHT)
        return align == BURIN_ALIGN_RIGHT;
    return direction_is_backward(direction) != (align == BURIN_ALIGN_END);
}

static void reverse_columns(burin_layout *layout)
{
    for (size_t i = 0; i < layout->lines.count; i++) {
        text_line *line = &layout->lines.items[i];
        double top = layout->depth - line->bottom;
        line->bottom = layout->depth - line->top;
        line->baseline = layout->depth - line->baseline;
        line->top = top;
    }
}

static void align_decorations(burin_layout *layout)
{
    for (size_t i = 0; i < layout->decorations.count; i++) {
        burin_layout_decoration *decoration = &layout->decorations.items[i];
        const text_line *line = &layout->lines.items[decoration->line];
        burin_rect box = decoration->box;
        burin_point corners[] = {
            layout_point(layout, line->left + box.x_min, line->baseline + box.y_min),
            layout_point(layout, line->left + box.x_max, line->baseline + box.y_max)};
        decoration->box = rect_of_points(corners, 2);
    }
}

void burin_layout_align(burin_layout *layout, const burin_layout_options *options)
{
    double width = options->width;
    for (size_t i = 0; i < layout->lines.count; i++) {
        layout->depth = max_double(layout->depth, layout->lines.items[i].bottom);
        if (options->width == 0)
            width = max_double(width, layout->lines.items[i].length);
    }
    if (layout->info.starts_on_left)
        reverse_columns(layout);
    burin_point corners[] = {layout_point(layout, 0, 0), layout_point(layout, width, 0)};
    layout->info.box = rect_of_points(corners, 2);
    for (size_t i = 0; i < layout->lines.count; i++) {
        text_line *line = &layout->lines.items[i];
        line->left = (width - line->length) * left_share(options->align, line->shown.direction);
        line->shown.origin = layout_point(layout, line->left, line->baseline);
        line->shown.box = line_rect(layout, line, 0, line->length);
        layout->info.box = rect_union(layout->info.box, line->shown.box);
        for (size_t j = 0; j < line->shown.glyph_count; j++) {
            burin_layout_glyph *glyph = &layout->glyphs.items[line->shown.first_glyph + j];
            burin_point pen = layout_point(layout, line->left + glyph->origin.x, line->baseline);
            glyph->origin = point_add(pen, glyph->offset);
        }
    }
    align_decorations(layout);
}
