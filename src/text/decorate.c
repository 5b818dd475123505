/* Finds a line's backgrounds, underlines and strikethroughs. Until the lines are aligned, their
 * boxes are measured along the line from its left end, and across it from its baseline. */
#include "text/setting.h"

#include <hb-ot.h>

/* For a font that does not give them, in ems. */
#define USUAL_THICKNESS 0.05
#define USUAL_UNDERLINE_DROP 0.1
#define USUAL_X_HEIGHT 0.5

static bool add_strip(text_setting *setting, text_strip strip)
{
    size_t count = setting->strips.count;
    if (count == 0 || setting->strips.items[count - 1].range != strip.range)
        return array_push(setting->allocator, &setting->strips, strip);
    setting->strips.items[count - 1].right = strip.right;
    return true;
}

/* Lists the strips from left to right. Spaces that hang have none. */
static bool find_strips(text_setting *setting, text_span line)
{
    setting->strips.count = 0;
    bool has_memory = true;
    for (size_t i = 0; has_memory && i < setting->pieces.count; i++) {
        const text_piece *piece = &setting->pieces.items[setting->order.items[i]];
        if (is_ellipsis(piece))
            has_memory = add_strip(setting, (text_strip){piece->left, piece->left + piece->length,
                                                         last_range_of(setting, line)});
        for (size_t j = 0; has_memory && j < piece->cell_count && !is_hanging(piece, line); j++) {
            const text_cell *cell = cell_from_left(setting, piece, j);
            has_memory =
                add_strip(setting, (text_strip){cell->is_backward ? cell->trailing : cell->leading,
                                                cell->is_backward ? cell->leading : cell->trailing,
                                                range_holding(setting, cell->start)});
        }
    }
    return has_memory;
}

/* How many rectangles of a kind the strip has: 0, 1, or 2 for a double underline. */
static int count_of(const text_setting *setting, size_t strip, burin_decoration_kind kind)
{
    const run_paint *paint = paint_of_run(setting->layout, setting->strips.items[strip].range->run);
    if (kind == BURIN_DECORATION_BACKGROUND)
        return paint->background.alpha > 0;
    return kind == BURIN_DECORATION_UNDERLINE ? (int)paint->underline : paint->has_strikethrough;
}

typedef struct band {
    double top, thickness;
} band;

static band underline_of(const text_style *style)
{
    const burin_font_info *font = style->main.info;
    double scale = style_scale(style, &style->main);
    if (font->underline_thickness <= 0)
        return (band){USUAL_UNDERLINE_DROP * style->size, USUAL_THICKNESS * style->size};
    return (band){-font->underline_position * scale, font->underline_thickness * scale};
}

static band strikethrough_of(const text_style *style)
{
    hb_font_t *shaper = style->main.shaper;
    double scale = style_scale(style, &style->main);
    hb_position_t top, thickness;
    if (hb_ot_metrics_get_position(shaper, HB_OT_METRICS_TAG_STRIKEOUT_OFFSET, &top) &&
        hb_ot_metrics_get_position(shaper, HB_OT_METRICS_TAG_STRIKEOUT_SIZE, &thickness) &&
        top > 0 && thickness > 0)
        return (band){-top * scale, thickness * scale};
    double x_height = style->main.info->x_height * scale, like = underline_of(style).thickness;
    return (band){-((x_height > 0 ? x_height : USUAL_X_HEIGHT * style->size) + like) / 2, like};
}

/* A column is underlined just left of its upright glyphs, and struck through its middle. */
static band band_of(const text_setting *setting, const text_style *style,
                    burin_decoration_kind kind)
{
    const burin_layout *layout = setting->layout;
    const text_line *line = &layout->lines.items[layout->lines.count - 1];
    if (kind == BURIN_DECORATION_BACKGROUND)
        return (band){line->top - line->baseline, line->bottom - line->top};
    bool is_under = kind == BURIN_DECORATION_UNDERLINE;
    band found = is_under ? underline_of(style) : strikethrough_of(style);
    if (layout->is_vertical)
        found.top = is_under ? style->size / 2 : -found.thickness / 2;
    found.top -= style->shift;
    return found;
}

static burin_layout_decoration colored(const run_paint *paint, burin_decoration_kind kind)
{
    const burin_color colors[] = {paint->background, paint->underline_color,
                                  paint->strikethrough_color};
    burin_layout_decoration made = {kind, .has_color = true, .color = colors[kind]};
    if (made.color.alpha == 0) {
        made.has_color = paint->has_color;
        made.color = paint->has_color ? paint->color : (burin_color){0};
    }
    return made;
}

/* Adds a band under the strips from `first` to before `end`, a rectangle for each colour. */
static bool add_band(text_setting *setting, size_t first, size_t end, burin_decoration_kind kind,
                     band across)
{
    burin_layout *layout = setting->layout;
    for (size_t i = first; i < end; i++) {
        const text_strip *strip = &setting->strips.items[i];
        burin_layout_decoration made = colored(paint_of_run(layout, strip->range->run), kind);
        made.line = layout->lines.count - 1;
        made.box =
            (burin_rect){strip->left, across.top, strip->right, across.top + across.thickness};
        burin_layout_decoration *last =
            i > first ? &layout->decorations.items[layout->decorations.count - 1] : NULL;
        if (last)
            made.box.x_min = last->box.x_max;
        if (last && last->has_color == made.has_color && colors_equal(last->color, made.color))
            last->box.x_max = made.box.x_max;
        else if (!array_push(setting->allocator, &layout->decorations, made))
            return false;
    }
    return true;
}

static bool add_kind(text_setting *setting, burin_decoration_kind kind)
{
    for (size_t first = 0, end = 0; first < setting->strips.count; first = end) {
        int count = count_of(setting, first, kind);
        const text_style *largest =
            &setting->styles.items[setting->strips.items[first].range->style];
        for (; end < setting->strips.count && count_of(setting, end, kind) == count; end++) {
            const text_style *style =
                &setting->styles.items[setting->strips.items[end].range->style];
            largest = style->size > largest->size ? style : largest;
        }
        for (int i = 0; i < count; i++) {
            band across = band_of(setting, largest, kind);
            across.top += 2 * i * across.thickness;
            if (!add_band(setting, first, end, kind, across))
                return false;
        }
    }
    return true;
}

burin_status burin_setting_decorate(text_setting *setting, text_span line)
{
    return find_strips(setting, line) && add_kind(setting, BURIN_DECORATION_BACKGROUND) &&
                   add_kind(setting, BURIN_DECORATION_UNDERLINE) &&
                   add_kind(setting, BURIN_DECORATION_STRIKETHROUGH)
               ? BURIN_OK
               : BURIN_ERROR_NO_MEMORY;
}
