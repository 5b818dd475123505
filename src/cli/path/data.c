#include "cli/path/data.h"

#include "cli/files/input.h"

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
    if (status == BURIN_ERROR_PATH_SYNTAX && offset == 0)
        cli_error_append(error, "; give a path's d attribute, which starts with M");
    return false;
}

/* Path data is ASCII, so each unit of UTF-16 is a byte of it; any other becomes a question mark. */
static void narrow_utf16(cli_bytes *file, bool is_big_endian)
{
    file->length /= 2;
    for (size_t i = 0; i < file->length; i++) {
        const char *unit = file->data + 2 * i;
        if (unit[!is_big_endian] == 0)
            file->data[i] = unit[is_big_endian];
        else
            file->data[i] = i == 0 ? ' ' : '?';
    }
}

/* Some editors and shells write a byte-order mark. Spaces in its place keep messages' offsets. */
static void follow_byte_order_mark(cli_bytes *file)
{
    if (file->length < 3)
        return;
    if (memcmp(file->data, "\xef\xbb\xbf", 3) == 0)
        memset(file->data, ' ', 3);
    bool is_big_endian = memcmp(file->data, "\xfe\xff", 2) == 0;
    if (file->length % 2 == 0 && (is_big_endian || memcmp(file->data, "\xff\xfe", 2) == 0))
        narrow_utf16(file, is_big_endian);
}

bool cli_read_path_data(const char *path, burin_outline *outline, cli_error *error)
{
    const char *name = cli_input_name(path);
    cli_bytes file;
    if (!cli_read_input(path, MAX_FILE_SIZE, &file, error))
        return false;
    bool done = file.length <= MAX_FILE_SIZE ||
                cli_fail(error, "%s: longer than the limit of %d bytes", name, MAX_FILE_SIZE);
    if (done) {
        follow_byte_order_mark(&file);
        done = cli_parse_path_data(file.data, file.length, name, outline, error);
    }
    free(file.data);
    return done;
}
