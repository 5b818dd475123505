#include "cli/text/line.h"

#include "cli/text/entries.h"

#include <stdlib.h>
#include <string.h>

#define FORMAT_VERSION 1

static bool is_scalar(const json_t *value)
{
    return json_is_string(value) || json_is_number(value) || json_is_boolean(value);
}

/* A value as it would be typed: a list has commas between its items. NULL if memory runs out. */
static json_t *spelled(json_t *value)
{
    if (json_is_string(value))
        return json_incref(value);
    char *text =
        json_dumps(value, JSON_ENCODE_ANY | JSON_COMPACT | JSON_EMBED | JSON_REAL_PRECISION(15));
    /* A list of numbers may have them in quotes. */
    for (char *c = text; c && (c = strchr(c, '"'));)
        *c = ' ';
    json_t *string = json_string(text);
    free(text);
    return string;
}

static bool set_value(batch_line *line, cli_cursor at, json_t *value, cli_error *error)
{
    json_t *string = spelled(value);
    if (json_array_append_new(line->strings, string) != 0)
        return cli_out_of_memory(error);
    return cli_set_option(at, json_string_value(string), &line->settings, error);
}

/* A line's fonts replace those of the command line. */
static bool set_fonts(batch_line *line, cli_cursor at, json_t *value, cli_error *error)
{
    line->settings.font.names.count = 0;
    if (!json_is_array(value))
        return set_value(line, at, value, error);
    for (size_t i = 0; i < json_array_size(value); i++) {
        if (!json_is_string(json_array_get(value, i)))
            return cli_fail(error, "font: expected a name, or a list of names");
        if (!set_value(line, at, json_array_get(value, i), error))
            return false;
    }
    return true;
}

static bool set_member(batch_line *line, const char *key, json_t *value, cli_error *error)
{
    if (strcmp(key, "version") == 0)
        return (json_is_string(value) &&
                strtod(json_string_value(value), NULL) == FORMAT_VERSION) ||
               cli_fail(error, "version: this release of Burin reads only %d", FORMAT_VERSION);
    cli_cursor at;
    if (!cli_find_option(&text_command, key, "", &at, error))
        return false;
    const char *name = at.option->name;
    if (strcmp(name, "batch") == 0 || strcmp(name, "jobs") == 0)
        return cli_fail(error, "%s: belongs on the command line", name);
    if (json_is_null(value))
        return true;
    line->settings.given.has[at.index] = true;
    bool is_font = strcmp(name, "font") == 0;
    if (!is_scalar(value) && !(json_is_array(value) && (is_font || strcmp(name, "margin") == 0)))
        return cli_fail(
            error, "%s: expected a string as on the command line, a number, true or false", name);
    return is_font ? set_fonts(line, at, value, error) : set_value(line, at, value, error);
}

static bool check_line(const text_settings *s, cli_error *error)
{
    if (!!s->text + !!s->text_file + !!s->unicodes != 1)
        return cli_fail(error, "needs either \"text\" or \"text-file\"");
    if (cli_names_stdout(s->destination.path))
        return cli_fail(error, "needs \"output\", the name of a file to write");
    if (s->text_file && strcmp(s->text_file, "-") == 0)
        return cli_fail(error, "text-file: a batch cannot take text from standard input");
    return true;
}

/* Makes each member that is a number into a string of the digits that were typed, so that a text of
 * 4.50 keeps its zero. The object was read from `data`, and keeps the order of its members. */
static bool keep_digits(json_t *object, const char *data, const char *limit)
{
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at)) {
        const char *key_end = batch_value_end(batch_skip(data, limit, " \t\r\n{,"), limit);
        const char *value = batch_skip(key_end, limit, " \t\r\n:");
        data = batch_value_end(value, limit);
        if (json_is_number(json_object_iter_value(at)) &&
            json_object_iter_set_new(object, at, json_stringn(value, (size_t)(data - value))) != 0)
            return false;
    }
    return true;
}

static bool refuse_json(const json_error_t *fault, cli_error *error)
{
    bool is_null = json_error_code(fault) == json_error_null_character;
    cli_set_error(error, false, "%s at column %d", is_null ? "a null character" : "not valid JSON",
                  fault->column);
    if (fault->line > 1)
        cli_error_append(error, " of the object's line %d", fault->line);
    cli_error_append(error, ": %s", is_null ? "remove it" : fault->text);
    if (json_error_code(fault) == json_error_invalid_utf8)
        cli_error_append(error, "; name the file's encoding with --encoding");
    return false;
}

bool batch_line_read(batch_line *line, const text_settings *defaults, const char *data,
                     size_t length, cli_error *error)
{
    *line = (batch_line){*defaults, json_array()};
    line->settings.given = (cli_given){0};
    json_error_t fault;
    json_t *object = json_loadb(
        data, length, JSON_REJECT_DUPLICATES | JSON_DECODE_ANY | JSON_DECODE_INT_AS_REAL, &fault);
    if (!object)
        return refuse_json(&fault, error);
    bool done = (json_is_object(object) ||
                 cli_fail(error, "expected one object for each picture, such as " BATCH_EXAMPLE)) &&
                (keep_digits(object, data, data + length) || cli_out_of_memory(error));
    for (void *at = json_object_iter(object); done && at; at = json_object_iter_next(object, at))
        done = set_member(line, json_object_iter_key(at), json_object_iter_value(at), error);
    json_decref(object);
    /* The file has been decoded already, so the encoding is only for a text file. */
    if (line->settings.text)
        line->settings.encoding = NULL;
    return done && check_line(&line->settings, error);
}

void batch_line_release(batch_line *line)
{
    json_decref(line->strings);
}
