#include "cli/path/data.h"

#include "base/array.h"

#include <errno.h>
#include <stdio.h>

/* Room for BURIN_MAX_SEGMENTS cubics at full precision. */
#define MAX_FILE_SIZE 268435456
#define CHUNK_SIZE 65536
#define EXCERPT_SIZE 16

typedef ARRAY(char) char_array;

/* How much can be quoted without cutting a character or spanning lines. */
static int printable_length(const char *data, size_t length)
{
    size_t count = 0;
    while (count < length && count < EXCERPT_SIZE && data[count] >= ' ' && data[count] <= '~')
        count++;
    return (int)count;
}

bool cli_parse_path_data(const char *data, size_t length, const char *name, burin_outline *outline,
                         cli_error *error)
{
    size_t offset;
    burin_status status = burin_outline_add_svg_path(outline, data, length, &offset);
    if (status == BURIN_OK)
        return cli_check(burin_outline_finish(outline), name, error);

    cli_check(status, name, error);
    int shown = printable_length(data + offset, length - offset);
    if (offset == length)
        cli_error_append(error, "; it ends where a number should follow");
    else if (shown == 0)
        cli_error_append(error, ", at byte %zu (0x%02x)", offset + 1, (unsigned char)data[offset]);
    else
        cli_error_append(error, ", at byte %zu (\"%.*s\")", offset + 1, shown, data + offset);
    if (status == BURIN_ERROR_PATH_SYNTAX && offset == 0)
        cli_error_append(error, "; give a path's d attribute, which starts with M");
    return false;
}

static bool read_all(FILE *file, const char *name, const burin_allocator *allocator,
                     char_array *data, cli_error *error)
{
    while (!feof(file)) {
        if (!array_reserve(allocator, data, data->count + CHUNK_SIZE))
            return cli_out_of_memory(error);
        data->count += fread(data->items + data->count, 1, CHUNK_SIZE, file);
        if (ferror(file))
            return cli_fail(error, "%s: %s", name, strerror(errno));
        if (data->count > MAX_FILE_SIZE)
            return cli_fail(error, "%s: longer than the limit of %d bytes", name, MAX_FILE_SIZE);
    }
    return true;
}

bool cli_read_path_data(const char *path, burin_outline *outline, cli_error *error)
{
    bool is_stdin = strcmp(path, "-") == 0;
    const char *name = is_stdin ? "standard input" : path;
    FILE *file = is_stdin ? stdin : fopen(path, "rb");
    if (!file)
        return cli_fail(error, "%s: %s", name, strerror(errno));
    burin_allocator allocator = memory_allocator(NULL);
    char_array data = {0};
    bool done = read_all(file, name, &allocator, &data, error) &&
                cli_parse_path_data(data.items, data.count, name, outline, error);
    array_free(&allocator, &data);
    if (!is_stdin)
        fclose(file);
    return done;
}
