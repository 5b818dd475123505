#include "cli/compare/baseline/values.h"

#include "cli/files/decode.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* A file in UTF-16 or UTF-32 is converted in memory. */
#define MAX_WIDE_FILE_LENGTH 1073741824

/* White space, the bytes of a byte-order mark, and the Ctrl-Z that may end a file. */
static bool lies_between_values(int byte)
{
    return byte > 0 && strchr(" \t\r\n\xef\xbb\xbf\x1a", byte);
}

/* Only the wide encodings have such a byte among the first two of a JSON file. */
static bool shows_wide_encoding(int byte)
{
    return byte == 0 || byte == 0xFE || byte == 0xFF;
}

static bool is_regular_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool looks_like_json(const char *path)
{
    FILE *file = is_regular_file(path) ? fopen(path, "rb") : NULL;
    if (!file)
        return false;
    int byte;
    do
        byte = getc(file);
    while (lies_between_values(byte) || shows_wide_encoding(byte));
    fclose(file);
    return byte == '{';
}

static bool open_converted(value_reader *reader, cli_error *error)
{
    cli_bytes text;
    if (!cli_read_data_file(reader->path, NULL, MAX_WIDE_FILE_LENGTH, &text, error))
        return false;
    reader->file = tmpfile();
    bool done =
        (reader->file && fwrite(text.data, 1, text.length, reader->file) == text.length &&
         fflush(reader->file) == 0) ||
        cli_fail(error, "%s: cannot make a copy in UTF-8: %s", reader->path, strerror(errno));
    free(text.data);
    return done;
}

bool values_open(value_reader *reader, const char *path, cli_error *error)
{
    *reader = (value_reader){.path = path};
    struct stat status;
    if (stat(path, &status) != 0)
        return cli_fail(error, "%s: %s; --save makes a baseline", path, strerror(errno));
    if (!S_ISREG(status.st_mode))
        return open_converted(reader, error);
    FILE *file = fopen(path, "rb");
    if (!file)
        return cli_fail(error, "%s: %s", path, strerror(errno));
    int first = getc(file), second = getc(file);
    if (shows_wide_encoding(first) || shows_wide_encoding(second)) {
        fclose(file);
        return open_converted(reader, error);
    }
    reader->file = file;
    return true;
}

bool values_refuse(const value_reader *reader, size_t line, const char *cause, cli_error *error)
{
    return cli_fail(error, "%s: line %zu: %s; make it again with --save", reader->path, line,
                    cause);
}

/* Reads on from an object's opening brace to its closing one, and counts the bytes. */
static bool pass_object(FILE *file, size_t *length)
{
    bool in_string = false, is_escaped = false;
    size_t count = 1;
    for (size_t depth = 1; depth > 0; count++) {
        int byte = getc_unlocked(file);
        if (byte == EOF)
            return false;
        if (is_escaped)
            is_escaped = false;
        else if (byte == '"')
            in_string = !in_string;
        else if (in_string)
            is_escaped = byte == '\\';
        else if (byte == '{')
            depth++;
        else if (byte == '}')
            depth--;
    }
    *length = count;
    return true;
}

bool values_locate(value_reader *reader, cli_error *error)
{
    value_place *place = &reader->last;
    *place = (value_place){place->offset + (off_t)place->length, 0, place->line + 1};
    if (fseeko(reader->file, place->offset, SEEK_SET) != 0)
        return cli_fail(error, "%s: %s", reader->path, strerror(errno));
    int byte;
    while (lies_between_values(byte = getc_unlocked(reader->file)))
        place->offset++;
    bool is_whole = byte == EOF || (byte == '{' && pass_object(reader->file, &place->length));
    if (ferror(reader->file))
        return cli_fail(error, "%s: %s", reader->path, strerror(errno));
    if (!is_whole)
        return values_refuse(reader, place->line,
                             byte == '{' ? "the file ends too soon" : "not a baseline's JSON",
                             error);
    return place->length <= MAX_VALUE_LENGTH ||
           cli_fail(error, "%s: line %zu: longer than the limit of %d bytes", reader->path,
                    place->line, MAX_VALUE_LENGTH);
}

json_t *values_parse(const value_reader *reader, value_place place, cli_error *error)
{
    char *text = malloc(place.length + 1);
    if (!text) {
        cli_out_of_memory(error);
        return NULL;
    }
    flockfile(reader->file);
    bool is_read = place.length > 0 && fseeko(reader->file, place.offset, SEEK_SET) == 0 &&
                   fread(text, 1, place.length, reader->file) == place.length;
    funlockfile(reader->file);
    json_error_t problem;
    json_t *value = is_read ? json_loadb(text, place.length, 0, &problem) : NULL;
    free(text);
    if (!value)
        values_refuse(reader, place.line, is_read ? problem.text : "the file ends too soon", error);
    return value;
}
