#include "cli/files/input.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define FIRST_CAPACITY 65536

const char *cli_input_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

static bool read_up_to(FILE *file, size_t most, cli_bytes *bytes)
{
    for (size_t capacity = FIRST_CAPACITY; !feof(file) && bytes->length < most; capacity *= 2) {
        capacity = capacity < most ? capacity : most;
        char *grown = realloc(bytes->data, capacity);
        if (!grown)
            return false;
        bytes->data = grown;
        bytes->length += fread(grown + bytes->length, 1, capacity - bytes->length, file);
        if (ferror(file))
            return false;
    }
    return true;
}

bool cli_read_input(const char *path, size_t limit, cli_bytes *bytes, cli_error *error)
{
    *bytes = (cli_bytes){0};
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    bool done = (file && read_up_to(file, limit + 1, bytes)) ||
                cli_fail(error, "%s: %s", cli_input_name(path), strerror(errno));
    if (file && file != stdin)
        fclose(file);
    if (!done) {
        free(bytes->data);
        *bytes = (cli_bytes){0};
    }
    return done;
}
