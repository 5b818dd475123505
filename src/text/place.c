/* Turns the shaped pieces of a line into the layout's glyphs, cells and line. */
#include "text/setting.h"

/* Notes the characters that a missing-glyph box stands for. */
static void note_missing(text_setting *setting, const text_piece *piece, int32_t at)
{
    do {
        UChar32 character = utf16_next(setting->text.items, &at);
        if (!burin_typesetter_covers(setting->typesetter, &piece->item.face, character))
            hb_set_add(setting->missing, (hb_codepoint_t)character);
    } while (!setting->units.items[at].starts_grapheme);
}

/* Until the lines are aligned, a glyph's origin.x is its pen's distance along the line. */
static void add_glyphs(text_setting *setting, text_span line, const text_piece *piece)
{
    burin_layout *layout = setting->layout;
    double pen = piece->left;
    size_t noted = SIZE_MAX;
    for (size_t i = 0; i < piece->glyph_count; i++) {
        burin_layout_glyph glyph = setting->glyphs.items[piece->first_glyph + i];
        if (glyph.id == 0 && is_ellipsis(piece)) {
            hb_set_add(setting->missing, 0x2026);
        } else if (glyph.id == 0 && glyph.cluster != noted) {
            noted = glyph.cluster;
            note_missing(setting, piece, (int32_t)noted);
        }
        uint32_t offset = setting->units.items[glyph.cluster].offset;
        glyph.cluster = offset;
        glyph.run =
            (is_ellipsis(piece) ? last_range_of(setting, line) : range_holding(setting, offset))
                ->run;
        glyph.origin.x = pen;
        pen += glyph.advance;
        layout->glyphs.items[layout->glyphs.count++] = glyph;
    }
}

static void add_cells(text_setting *setting, text_piece *piece)
{
    burin_layout *layout = setting->layout;
    const text_unit *units = setting->units.items;
    piece->first_cell = layout->cells.count;
    if (!is_ellipsis(piece))
        burin_setting_share_advances(setting, piece);
    bool is_backward = piece->item.level % 2;
    double sign = is_backward ? -1 : 1;
    double edge = is_backward ? piece->left + piece->length : piece->left;
    for (int32_t at = piece->item.start; at < piece->item.end;) {
        text_cell cell = {.start = units[at].offset, .leading = edge, .is_backward = is_backward};
        do
            edge += sign * units[at++].advance;
        while (!units[at].starts_grapheme);
        cell.end = units[at].offset;
        cell.trailing = edge;
        layout->cells.items[layout->cells.count++] = cell;
    }
    piece->cell_count = layout->cells.count - piece->first_cell;
}

static void rank_cells(text_setting *setting)
{
    uint32_t rank = 0;
    for (size_t i = 0; i < setting->pieces.count; i++) {
        const text_piece *piece = &setting->pieces.items[setting->order.items[i]];
        for (size_t j = 0; j < piece->cell_count; j++)
            cell_from_left(setting, piece, j)->rank = rank++;
    }
}

typedef struct line_extent {
    double ascent, descent, gap;
} line_extent;

static line_extent font_extent(const text_face *face, double size, double shift)
{
    const burin_font_strike *strike = burin_font_find_strike(face->font, size);
    if (strike) {
        double multiple = round(size / strike->size);
        return (line_extent){strike->ascender * multiple + shift,
                             -strike->descender * multiple - shift, 0};
    }
    const burin_font_info *font = face->info;
    double scale = size / font->units_per_em;
    return (line_extent){font->ascender * scale + shift, -font->descender * scale - shift,
                         font->line_gap * scale};
}

/* A line is as tall as each run's first font and every other font on it need. */
static line_extent natural_extent(const text_setting *setting, const text_style *last)
{
    line_extent line = font_extent(&last->main, last->size, last->shift);
    for (size_t i = 0; i < setting->pieces.count; i++) {
        const text_item *item = &setting->pieces.items[i].item;
        const text_style *style = style_of(setting, item);
        line_extent first = font_extent(&style->main, style->size, style->shift);
        line_extent used = font_extent(&item->face, style->size, style->shift);
        line.ascent = max_double(line.ascent, max_double(first.ascent, used.ascent));
        line.descent = max_double(line.descent, max_double(first.descent, used.descent));
        line.gap = max_double(line.gap, first.gap);
    }
    return line;
}

/* Only the layout's first font counts, and it stands in the middle of the height. A factor takes
 * it at the largest size on the line. */
static line_extent fixed_extent(const text_setting *setting, const text_style *last)
{
    double size = setting->options.font_size, height = setting->options.line_height;
    if (height == 0) {
        size = last->size;
        for (size_t i = 0; i < setting->pieces.count; i++)
            size = max_double(size, style_of(setting, &setting->pieces.items[i].item)->size);
        height = setting->options.line_height_factor * size;
    }
    line_extent font = font_extent(&setting->styles.items[0].main, size, 0);
    double ascent = (height + font.ascent - font.descent) / 2;
    return (line_extent){ascent, height - ascent, 0};
}

static void stack_line(text_setting *setting, text_span span, text_line *line)
{
    const burin_layout_options *options = &setting->options;
    const text_style *last = &setting->styles.items[last_range_of(setting, span)->style];
    line_extent extent = options->line_height > 0 || options->line_height_factor > 0
                             ? fixed_extent(setting, last)
                             : natural_extent(setting, last);
    line->top = setting->next_top;
    line->baseline =
        line->top +
        (setting->layout->is_vertical ? (extent.ascent + extent.descent) / 2 : extent.ascent);
    line->bottom = line->top + extent.ascent + extent.descent;
    setting->next_top = line->bottom + extent.gap + options->line_space;
}

static burin_direction paragraph_direction(const text_setting *setting)
{
    if (setting->layout->is_vertical)
        return setting->options.direction;
    return setting->level % 2 ? BURIN_DIRECTION_RTL : BURIN_DIRECTION_LTR;
}

/* Where the leftmost piece starts: in a backward line, the hanging spaces lie before 0. */
static double first_left(const text_setting *setting, text_span line)
{
    double left = 0;
    for (size_t i = 0; setting->level % 2 && i < setting->pieces.count; i++) {
        if (is_hanging(&setting->pieces.items[i], line))
            left -= setting->pieces.items[i].length;
    }
    return left;
}

burin_status burin_setting_place(text_setting *setting, text_span line, double length)
{
    burin_layout *layout = setting->layout;
    const burin_allocator *allocator = setting->allocator;
    if (!array_reserve(allocator, &layout->glyphs, layout->glyphs.count + setting->glyphs.count) ||
        !array_reserve(allocator, &layout->cells,
                       layout->cells.count + (size_t)(line.end - line.start)))
        return BURIN_ERROR_NO_MEMORY;
    text_line made = {
        .shown = {.start = setting->units.items[line.start].offset,
                  .end = setting->units.items[line.end].offset,
                  .first_glyph = layout->glyphs.count,
                  .glyph_count = setting->glyphs.count,
                  .direction = paragraph_direction(setting)},
        .first_cell = layout->cells.count,
        .length = burin_setting_justify(setting, line, length),
    };
    double left = first_left(setting, line);
    for (size_t i = 0; i < setting->pieces.count; i++) {
        text_piece *piece = &setting->pieces.items[setting->order.items[i]];
        piece->left = left;
        left += piece->length;
        add_glyphs(setting, line, piece);
    }
    for (size_t i = 0; i < setting->pieces.count; i++)
        add_cells(setting, &setting->pieces.items[i]);
    made.cell_count = layout->cells.count - made.first_cell;
    rank_cells(setting);
    stack_line(setting, line, &made);
    if (!array_push(allocator, &layout->lines, made))
        return BURIN_ERROR_NO_MEMORY;
    return layout->paints.count > 0 ? burin_setting_decorate(setting, line) : BURIN_OK;
}
