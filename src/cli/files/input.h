/* Reading a whole file, or standard input. */
#ifndef BURIN_CLI_INPUT_H
#define BURIN_CLI_INPUT_H

#include "cli/messages/error.h"

/* Give `data` back to free. */
typedef struct cli_bytes {
    char *data;
    size_t length;
} cli_bytes;

/* What messages call the file. */
const char *cli_input_name(const char *path);

/* "-" is standard input. Reading stops once there is more than `limit`, which the caller then
 * refuses in its own words. On an error `bytes` is empty. */
bool cli_read_input(const char *path, size_t limit, cli_bytes *bytes, cli_error *error);

#endif
