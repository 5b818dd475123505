/* SVG path data from the user, with errors that say where it is wrong. */
#ifndef BURIN_CLI_PATH_DATA_H
#define BURIN_CLI_PATH_DATA_H

#include "cli/messages/error.h"

#include <burin/path.h>

/* Adds the data to `outline` and finishes it. `name` is what messages call the data. */
bool cli_parse_path_data(const char *data, size_t length, const char *name, burin_outline *outline,
                         cli_error *error);

/* The same from a file; "-" is standard input. */
bool cli_read_path_data(const char *path, burin_outline *outline, cli_error *error);

#endif
