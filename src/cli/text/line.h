/* One line of a batch file: a JSON object of options. */
#ifndef BURIN_CLI_TEXT_LINE_H
#define BURIN_CLI_TEXT_LINE_H

#include "cli/text/settings.h"

#include <jansson.h>

#define BATCH_EXAMPLE "{\"text\": \"Hello\", \"output\": \"hello.png\"}"

typedef struct batch_line {
    text_settings settings;
    json_t *strings; /* what the settings point to */
} batch_line;

/* Lays `length` bytes of UTF-8 over `defaults`. Touches no file. The settings' `given` are the
 * line's own. Release the line either way. */
bool batch_line_read(batch_line *line, const text_settings *defaults, const char *data,
                     size_t length, cli_error *error);
void batch_line_release(batch_line *line);

#endif
