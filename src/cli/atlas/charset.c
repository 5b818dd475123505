#include "cli/atlas/charset.h"

#include <ctype.h>
#include <string.h>
#include <unicode/utf8.h>

#define BMFONT_KEY "chars="

typedef struct charset_reader {
    const char *at, *end;
    const charset_sink *sink;
    cli_error *error;
    const char *expected; /* in place of what is at `at`; NULL if `error` says what went wrong */
    bool has_syntax;      /* it has met something that a plain text hardly holds */
} charset_reader;

static bool expect(charset_reader *r, const char *what)
{
    r->expected = what;
    return false;
}

static bool take(charset_reader *r, const char *word)
{
    size_t length = strlen(word);
    bool is_there = (size_t)(r->end - r->at) >= length && memcmp(r->at, word, length) == 0;
    r->at += is_there ? length : 0;
    return is_there;
}

static bool is_at_one_of(const charset_reader *r, const char *letters)
{
    return r->at < r->end && *r->at && strchr(letters, *r->at);
}

static void skip_separators(charset_reader *r)
{
    while (is_at_one_of(r, " \t\r\n,;"))
        r->at++;
}

/* One character between quotes, where a backslash escapes the next. */
static bool read_quoted(charset_reader *r, uint32_t *character)
{
    static const char escapes[] = "0nrst", escaped[] = "\0\n\r \t";
    if (take(r, "\\") && is_at_one_of(r, escapes)) {
        *character = (uint32_t)escaped[strchr(escapes, *r->at++) - escapes];
        return true;
    }
    if (r->at == r->end)
        return expect(r, "a closing quote");
    UChar32 found;
    ptrdiff_t size = 0;
    U8_NEXT((const uint8_t *)r->at, size, r->end - r->at, found);
    if (found < 0)
        return expect(r, "UTF-8");
    r->at += size;
    *character = (uint32_t)found;
    return true;
}

static bool read_number(charset_reader *r, uint32_t *number)
{
    static const char digits[] = "0123456789abcdef";
    bool is_hexadecimal = take(r, "0x") || take(r, "0X");
    const char *start = r->at;
    r->has_syntax |= is_hexadecimal;
    *number = 0;
    while (*number <= LAST_CHARACTER &&
           is_at_one_of(r, is_hexadecimal ? "0123456789abcdefABCDEF" : "0123456789"))
        *number = *number * (is_hexadecimal ? 16 : 10) +
                  (uint32_t)(strchr(digits, tolower(*r->at++)) - digits);
    if (*number > LAST_CHARACTER)
        return expect(r, "a character up to 0x10FFFF");
    bool is_whole = r->at > start && (r->at == r->end || !isalnum((unsigned char)*r->at));
    return is_whole || expect(r, "an entry such as 65, 0x41, 'A', [0x20, 0x7e], 32-126 or \"ABC\"");
}

static bool read_character(charset_reader *r, uint32_t *character)
{
    if (!take(r, "'"))
        return read_number(r, character);
    return read_quoted(r, character) &&
           (take(r, "'") || expect(r, "one character between single quotes"));
}

static bool read_range(charset_reader *r)
{
    uint32_t first = 0;
    bool has_brackets = take(r, "[");
    skip_separators(r);
    if (!read_character(r, &first))
        return false;
    uint32_t last = first;
    if (has_brackets || take(r, "-")) {
        skip_separators(r);
        if (!read_character(r, &last))
            return false;
        if (last < first)
            return expect(r, "a range that does not run backwards");
        skip_separators(r);
        if (has_brackets && !take(r, "]"))
            return expect(r, "a ] after two characters");
    }
    r->has_syntax |= has_brackets;
    r->sink->add(r->sink->user, first, last);
    return true;
}

static bool read_string(charset_reader *r)
{
    const char *start = r->at;
    for (uint32_t character = 0; !take(r, "\"");) {
        if (!read_quoted(r, &character)) {
            r->at = start;
            return false;
        }
        r->sink->add(r->sink->user, character, character);
    }
    return true;
}

static bool read_include(charset_reader *r)
{
    char name[1024];
    size_t length = 0;
    r->has_syntax = true;
    skip_separators(r);
    bool has_quote = take(r, "\"");
    while (has_quote && r->at < r->end && *r->at && !is_at_one_of(r, "\"\n") &&
           length + 1 < sizeof name)
        name[length++] = *r->at++;
    name[length] = '\0';
    if (length == 0 || !take(r, "\""))
        return expect(r, "a file's name in double quotes");
    return r->sink->include(r->sink->user, name, r->error);
}

static bool read_entries(charset_reader *r)
{
    for (skip_separators(r); r->at < r->end; skip_separators(r)) {
        if (!(take(r, "\"")         ? read_string(r)
              : take(r, "@include") ? read_include(r)
                                    : read_range(r)))
            return false;
    }
    return true;
}

/* A file with a line that starts with BMFONT_KEY is BMFont's, whose other lines are settings. */
static bool read_charset(charset_reader *r)
{
    const char *start = r->at, *end = r->end;
    bool is_bmfont = false;
    for (const char *line = start; line < end; line = r->end + (r->end < end)) {
        const char *line_end = memchr(line, '\n', (size_t)(end - line));
        r->at = line;
        r->end = line_end ? line_end : end;
        skip_separators(r);
        if (!take(r, BMFONT_KEY))
            continue;
        r->has_syntax = is_bmfont = true;
        if (!read_entries(r))
            return false;
    }
    r->at = start;
    r->end = end;
    return is_bmfont || read_entries(r);
}

bool charset_parse(const char *text, size_t length, const char *name, const charset_sink *sink,
                   cli_error *error)
{
    charset_reader r = {text, text + length, sink, .error = error};
    if (read_charset(&r))
        return true;
    size_t line = 1;
    for (const char *letter = text; letter < r.at; letter++)
        line += *letter == '\n';
    return r.expected && cli_fail(error, "%s, line %zu: expected %s; --text-file takes plain text",
                                  name, line, r.expected);
}

static void ignore_range(void *user, uint32_t first, uint32_t last)
{
    (void)user;
    (void)first;
    (void)last;
}

static bool ignore_file(void *user, const char *name, cli_error *error)
{
    (void)user;
    (void)name;
    (void)error;
    return true;
}

bool charset_is_likely(const char *text, size_t length)
{
    const charset_sink ignore = {ignore_range, ignore_file, NULL};
    charset_reader r = {text, text + length, .sink = &ignore};
    return read_charset(&r) && r.has_syntax;
}
