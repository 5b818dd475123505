#include "cli/path/data.h"

#include "cli/files/decode.h"

#include <stdlib.h>
#include <string.h>

/* Room for BURIN_MAX_SEGMENTS cubics with ten characters to a number. */
#define MAX_FILE_SIZE 67108864
#define EXCERPT_SIZE 16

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
    if (status != BURIN_ERROR_PATH_SYNTAX || offset == length)
        return false;
    if (memchr(data, 'M', offset) || memchr(data, 'm', offset))
        cli_error_append(error, "; a number is missing there, or that is not a command");
    else
        cli_error_append(error, "; give a path's d attribute, which starts with M");
    return false;
}

bool cli_read_path_data(const char *path, burin_outline *outline, cli_error *error)
{
    cli_bytes file;
    bool done = cli_read_data_file(path, NULL, MAX_FILE_SIZE, &file, error) &&
                cli_parse_path_data(file.data, file.length, cli_input_name(path), outline, error);
    free(file.data);
    return done;
}
