#include "cli/text/entries.h"

#include <jansson.h>
#include <string.h>

#define SPACES " \t\r\n"

static bool is_among(char c, const char *set)
{
    return c != '\0' && strchr(set, c);
}

const char *batch_skip(const char *at, const char *limit, const char *set)
{
    while (at < limit && is_among(*at, set))
        at++;
    return at;
}

const char *batch_value_end(const char *at, const char *limit)
{
    size_t depth = 0;
    bool is_in_string = false;
    for (; at < limit; at++) {
        if (is_in_string && *at == '\\')
            at += at + 1 < limit;
        else if (*at == '"')
            is_in_string = !is_in_string;
        else if (!is_in_string && depth == 0 && is_among(*at, SPACES ",:]}"))
            break;
        else if (!is_in_string && (*at == '{' || *at == '['))
            depth++;
        else if (!is_in_string && (*at == '}' || *at == ']') && --depth == 0)
            return at + 1;
    }
    return at;
}

static const char *line_end(const char *at, const char *limit)
{
    while (at < limit && *at != '\n' && *at != '\r')
        at++;
    return at;
}

/* Passes `set`, and the lines of comment and Markdown's fences that come with pasted JSON. */
static const char *skip_filler(const char *at, const char *limit, const char *set)
{
    while ((at = batch_skip(at, limit, set)) < limit &&
           (*at == '#' || (limit - at >= 2 && is_among(*at, "/`") && at[1] == *at)))
        at = line_end(at, limit);
    return at;
}

batch_cursor batch_cursor_start(const char *data, size_t length)
{
    batch_cursor at = {data, data, .line = 1, .limit = data + length};
    const char *first = skip_filler(data, at.limit, SPACES),
               *end = batch_value_end(first, at.limit);
    if (first < at.limit && *first == '[')
        return at;
    json_t *spread =
        end > line_end(first, end) ? json_loadb(first, (size_t)(end - first), 0, NULL) : NULL;
    at.is_one_a_line = !spread;
    json_decref(spread);
    return at;
}

bool batch_cursor_next(batch_cursor *at)
{
    const char *start = skip_filler(at->end, at->limit, at->is_one_a_line ? SPACES : SPACES ",[]");
    for (; at->start < start; at->start++)
        at->line += *at->start == '\n' ||
                    (*at->start == '\r' && (at->start + 1 == at->limit || at->start[1] != '\n'));
    if (start == at->limit)
        return false;
    at->end = at->is_one_a_line ? line_end(start, at->limit) : batch_value_end(start, at->limit);
    at->end += at->end == start; /* a stray colon or brace */
    at->number++;
    return true;
}

bool batch_cursor_is_at_object(const batch_cursor *at)
{
    const char *key = batch_skip(at->start + 1, at->end, SPACES);
    return *at->start == '{' && key < at->end && is_among(*key, "\"}");
}
