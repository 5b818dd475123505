/* Breaks a paragraph into lines, each as full as it can be. The advances of the whole paragraph
 * propose a break, and shaping the line by itself confirms it. */
#include "text/setting.h"

#include <unicode/uchar.h>

static bool is_space(const text_setting *setting, int32_t at)
{
    return u_isWhitespace(setting->text.items[at]) && setting->units.items[at].starts_grapheme;
}

static text_span span_of(const text_setting *setting, int32_t start, int32_t end)
{
    while (end < setting->forced_end &&
           (end == start || !setting->units.items[end].starts_grapheme))
        end++;
    while (end < setting->forced_end && is_space(setting, end) &&
           setting->units.items[end + 1].starts_grapheme)
        end++;
    int32_t content_end = end;
    while (content_end > start && is_space(setting, content_end - 1))
        content_end--;
    return (text_span){start, content_end, end, false};
}

/* The longest line from `start` that leaves out the unit at `limit`. It ends between words if it
 * can, else between graphemes, and has at least one of those whatever the limit. */
static text_span line_before(const text_setting *setting, int32_t start, int32_t limit)
{
    const text_unit *units = setting->units.items;
    for (int32_t end = limit; end > start; end--) {
        bool is_lone_hyphen = end == start + 1 && setting->text.items[start] == SOFT_HYPHEN;
        if (units[end].may_start_line && !is_lone_hyphen)
            return span_of(setting, start, end);
    }
    while (limit > start && !units[limit].starts_grapheme)
        limit--;
    return span_of(setting, start, limit);
}

/* The first unit from `start` on that passes the width, or the forced end if none does. */
static int32_t first_overflow(const text_setting *setting, int32_t start)
{
    double position = 0, width = setting->options.width + WIDTH_SLACK;
    for (int32_t at = start; at < setting->forced_end; at++) {
        position += setting->text.items[at] == '\t' ? tab_advance(setting, position)
                                                    : setting->units.items[at].advance;
        /* A line's last letter has no spacing after it. */
        if (position > width && !is_space(setting, at) &&
            position - max_double(style_at(setting, at)->letter_spacing, 0) > width)
            return at;
    }
    return setting->forced_end;
}

static bool overflows(const text_setting *setting, double length)
{
    return setting->options.width > 0 && length > setting->options.width + WIDTH_SLACK;
}

/* A hyphen, or kerning and ligatures lost at the break, can make a line longer than proposed. */
static burin_status shape_fullest(text_setting *setting, text_span *line, double *length)
{
    int32_t limit = first_overflow(setting, line->start);
    *line = limit < setting->forced_end ? line_before(setting, line->start, limit)
                                        : span_of(setting, line->start, limit);
    for (;;) {
        burin_status status = burin_setting_shape(setting, *line, length);
        if (status != BURIN_OK || !overflows(setting, *length))
            return status;
        text_span shorter = line_before(setting, line->start, line->content_end - 1);
        if (shorter.end >= line->end)
            return BURIN_OK;
        *line = shorter;
    }
}

/* The last line keeps all the graphemes that leave room for an ellipsis. */
static burin_status shape_truncated(text_setting *setting, text_span *line, double *length)
{
    const text_unit *units = setting->units.items;
    int32_t start = line->start;
    int32_t end = setting->options.width > 0 ? first_overflow(setting, start) : line->end;
    for (double excess = 0;; excess = *length - setting->options.width) {
        while (end > start &&
               (excess > 0 || !units[end].starts_grapheme || is_space(setting, end - 1)))
            excess -= units[--end].advance;
        *line = (text_span){start, end, end, true};
        burin_status status = burin_setting_shape(setting, *line, length);
        if (status != BURIN_OK || !overflows(setting, *length) || end == start)
            return status;
    }
}

static bool is_last_line(const text_setting *setting)
{
    return setting->layout->lines.count + 1 == setting->options.max_lines;
}

static burin_status finish_line(text_setting *setting, text_span *line, double length)
{
    burin_layout *layout = setting->layout;
    const text_unit *next = &setting->units.items[line->end];
    burin_status status = BURIN_OK;
    if (is_last_line(setting) && next->offset < setting->visible_end) {
        layout->info.is_truncated = true;
        status = shape_truncated(setting, line, &length);
    } else if (line->end < setting->forced_end && !next->may_start_line) {
        layout->info.has_split_word = true;
    }
    return status == BURIN_OK ? burin_setting_place(setting, *line, length) : status;
}

/* Sets the text from `start` to the forced end. */
static burin_status wrap_from(text_setting *setting, int32_t start)
{
    text_span line = {start, setting->forced_end, setting->forced_end, false};
    double length;
    burin_status status = burin_setting_shape(setting, line, &length);
    if (status != BURIN_OK)
        return status;
    if (setting->options.width == 0 || line.end == start)
        return finish_line(setting, &line, length);
    /* Text that fits as it is, with no space to hang, need not be shaped again. */
    if (!overflows(setting, length) && !is_space(setting, line.end - 1) && !is_last_line(setting))
        return finish_line(setting, &line, length);
    for (size_t i = 0; i < setting->pieces.count; i++)
        burin_setting_share_advances(setting, &setting->pieces.items[i]);
    while (status == BURIN_OK && line.start < setting->forced_end && !is_full(setting)) {
        status = shape_fullest(setting, &line, &length);
        if (status == BURIN_OK)
            status = finish_line(setting, &line, length);
        line.start = line.end;
    }
    return status;
}

burin_status burin_setting_wrap(text_setting *setting)
{
    burin_status status = BURIN_OK;
    for (int32_t start = 0, end = 0;
         status == BURIN_OK && start <= paragraph_length(setting) && !is_full(setting);
         start = ++end) {
        while (end < paragraph_length(setting) && !is_line_separator(setting->text.items[end]))
            end++;
        setting->forced_end = end;
        status = wrap_from(setting, start);
    }
    return status;
}
