/* Turns the shaped pieces of a line into the layout's glyphs, cells and line. */
#include "text/setting.h"

#include <unicode/uchar.h>

typedef bool gap_test(const text_setting *setting, size_t cluster);

static bool is_word_space(const text_setting *setting, size_t cluster)
{
    return u_charType(setting->text.items[cluster]) == U_SPACE_SEPARATOR;
}

static bool precedes_break(const text_setting *setting, size_t cluster)
{
    size_t next = cluster + 1;
    while (!setting->units.items[next].starts_grapheme)
        next++;
    /* Widening a hyphenation point would split its word. */
    return setting->units.items[next].may_start_line && setting->text.items[cluster] != SOFT_HYPHEN;
}

/* Adds `extra` to each cluster that is a gap, short of the line's last, and counts them. */
static size_t widen_gaps(text_setting *setting, text_span line, gap_test *is_gap, double extra)
{
    size_t last = (size_t)line.content_end - 1;
    while (!setting->units.items[last].starts_grapheme)
        last--;
    size_t count = 0;
    for (size_t i = 0; i < setting->pieces.count; i++) {
        text_piece *piece = &setting->pieces.items[i];
        for (size_t j = 0; j < piece->glyph_count; j++) {
            burin_layout_glyph *glyph = &setting->glyphs.items[piece->first_glyph + j];
            bool ends_cluster = j + 1 == piece->glyph_count || glyph[1].cluster != glyph->cluster;
            if (ends_cluster && glyph->cluster < last && is_gap(setting, glyph->cluster)) {
                glyph->advance += extra;
                piece->length += extra;
                count++;
            }
        }
    }
    return count;
}

/* Stretches the spaces or, in scripts that have none, the places where the line could break.
 * Returns the new length. */
static double justify(text_setting *setting, text_span line, double length)
{
    double room = setting->options.width - length;
    if (setting->options.align != BURIN_ALIGN_JUSTIFY || line.end == paragraph_length(setting) ||
        line.content_end == line.start || room <= 0)
        return length;
    gap_test *const tests[] = {is_word_space, precedes_break};
    for (int i = 0; i < 2; i++) {
        size_t gaps = widen_gaps(setting, line, tests[i], 0);
        if (gaps > 0) {
            widen_gaps(setting, line, tests[i], room / (double)gaps);
            return setting->options.width;
        }
    }
    return length;
}

static bool order_pieces(text_setting *setting)
{
    size_t count = setting->pieces.count;
    if (!array_reserve(setting->allocator, &setting->levels, count) ||
        !array_reserve(setting->allocator, &setting->order, count))
        return false;
    for (size_t i = 0; i < count; i++)
        setting->levels.items[i] = setting->pieces.items[i].run.level;
    ubidi_reorderVisual(setting->levels.items, (int32_t)count, setting->order.items);
    return true;
}

/* Notes the characters that a missing-glyph box stands for. */
static void note_missing(text_setting *setting, const text_piece *piece, int32_t at)
{
    const text_face *face = setting_face(setting, piece->run.face);
    do {
        UChar32 character = utf16_next(setting->text.items, &at);
        if (!burin_typesetter_covers(setting->typesetter, face, character))
            hb_set_add(setting->missing, (hb_codepoint_t)character);
    } while (!setting->units.items[at].starts_grapheme);
}

/* Until the lines are aligned, a glyph's origin.x is its pen's distance along the line. */
static void add_glyphs(text_setting *setting, const text_piece *piece)
{
    burin_layout *layout = setting->layout;
    double pen = piece->left;
    size_t noted = SIZE_MAX;
    for (size_t i = 0; i < piece->glyph_count; i++) {
        burin_layout_glyph glyph = setting->glyphs.items[piece->first_glyph + i];
        if (glyph.id == 0 && glyph.cluster != noted) {
            noted = glyph.cluster;
            note_missing(setting, piece, (int32_t)noted);
        }
        glyph.cluster = setting->units.items[glyph.cluster].offset;
        glyph.origin.x = pen;
        pen += glyph.advance;
        layout->glyphs.items[layout->glyphs.count++] = glyph;
    }
}

static void add_cells(text_setting *setting, const text_piece *piece)
{
    burin_layout *layout = setting->layout;
    const text_unit *units = setting->units.items;
    burin_setting_share_advances(setting, piece);
    double sign = piece->run.level % 2 ? -1 : 1;
    double edge = sign > 0 ? piece->left : piece->left + piece->length;
    for (int32_t at = piece->run.start; at < piece->run.end;) {
        text_cell cell = {.start = units[at].offset, .leading = edge};
        do
            edge += sign * units[at++].advance;
        while (!units[at].starts_grapheme);
        cell.end = units[at].offset;
        cell.trailing = edge;
        layout->cells.items[layout->cells.count++] = cell;
    }
}

/* A line is as tall as the main font and every other font on it need. */
static void stack_line(text_setting *setting, text_line *line)
{
    const text_face *main_face = setting_face(setting, 0);
    double main_scale = setting_scale(setting, main_face);
    double ascent = main_face->info->ascender * main_scale;
    double descent = -main_face->info->descender * main_scale;
    for (size_t i = 0; i < setting->pieces.count; i++) {
        const text_face *face = setting_face(setting, setting->pieces.items[i].run.face);
        ascent = max_double(ascent, face->info->ascender * setting_scale(setting, face));
        descent = max_double(descent, -face->info->descender * setting_scale(setting, face));
    }
    line->top = setting->next_top;
    line->baseline = line->top + (setting->layout->is_vertical ? (ascent + descent) / 2 : ascent);
    line->bottom = line->top + ascent + descent;
    setting->next_top =
        line->bottom + main_face->info->line_gap * main_scale + setting->options.line_space;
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
        if (setting->pieces.items[i].run.start >= line.content_end)
            left -= setting->pieces.items[i].length;
    }
    return left;
}

burin_status burin_setting_place(text_setting *setting, text_span line, double length)
{
    burin_layout *layout = setting->layout;
    const burin_allocator *allocator = setting->allocator;
    if (!order_pieces(setting) ||
        !array_reserve(allocator, &layout->glyphs, layout->glyphs.count + setting->glyphs.count) ||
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
        .length = justify(setting, line, length),
    };
    double left = first_left(setting, line);
    for (size_t i = 0; i < setting->pieces.count; i++) {
        text_piece *piece = &setting->pieces.items[setting->order.items[i]];
        piece->left = left;
        left += piece->length;
        add_glyphs(setting, piece);
    }
    for (size_t i = 0; i < setting->pieces.count; i++)
        add_cells(setting, &setting->pieces.items[i]);
    made.cell_count = layout->cells.count - made.first_cell;
    stack_line(setting, &made);
    return array_push(allocator, &layout->lines, made) ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}
