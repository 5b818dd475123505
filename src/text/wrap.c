/* Breaks a paragraph into lines, each as full as it can be. The advances of the whole paragraph
 * propose a break, and shaping the line by itself confirms it. */
#include "text/setting.h"

#include <unicode/uchar.h>

/* So that text wrapped to its own measured width still fits. */
static const double slack = 1e-6;

static bool is_space(const text_setting *setting, int32_t at)
{
    return u_isWhitespace(setting->text.items[at]) && setting->units.items[at].starts_grapheme;
}

static text_span span_of(const text_setting *setting, int32_t start, int32_t end)
{
    while (end < paragraph_length(setting) &&
           (end == start || !setting->units.items[end].starts_grapheme))
        end++;
    while (end < paragraph_length(setting) && is_space(setting, end) &&
           setting->units.items[end + 1].starts_grapheme)
        end++;
    int32_t content_end = end;
    while (content_end > start && is_space(setting, content_end - 1))
        content_end--;
    return (text_span){start, content_end, end};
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

static text_span propose_line(const text_setting *setting, int32_t start)
{
    double position = 0;
    for (int32_t at = start; at < paragraph_length(setting); at++) {
        position += setting->text.items[at] == '\t' ? tab_advance(setting, position)
                                                    : setting->units.items[at].advance;
        if (position > setting->options.width + slack && !is_space(setting, at))
            return line_before(setting, start, at);
    }
    return span_of(setting, start, paragraph_length(setting));
}

/* A hyphen, or kerning and ligatures lost at the break, can make a line longer than proposed. */
static burin_status set_line(text_setting *setting, text_span *line)
{
    for (;;) {
        double length;
        burin_status status = burin_setting_shape(setting, *line, &length);
        if (status != BURIN_OK)
            return status;
        text_span shorter = length > setting->options.width + slack
                                ? line_before(setting, line->start, line->content_end - 1)
                                : *line;
        if (shorter.end >= line->end)
            return burin_setting_place(setting, *line, length);
        *line = shorter;
    }
}

burin_status burin_setting_wrap(text_setting *setting)
{
    text_span line = {0, paragraph_length(setting), paragraph_length(setting)};
    double length;
    burin_status status = burin_setting_shape(setting, line, &length);
    if (status != BURIN_OK)
        return status;
    if (setting->options.width == 0 || line.end == 0)
        return burin_setting_place(setting, line, length);
    for (size_t i = 0; i < setting->pieces.count; i++)
        burin_setting_share_advances(setting, &setting->pieces.items[i]);
    for (int32_t start = 0; status == BURIN_OK && start < paragraph_length(setting);
         start = line.end) {
        line = propose_line(setting, start);
        status = set_line(setting, &line);
    }
    return status;
}
