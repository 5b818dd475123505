/* Many pictures from one file of JSON objects. */
#ifndef BURIN_CLI_TEXT_BATCH_H
#define BURIN_CLI_TEXT_BATCH_H

#include "cli/text/settings.h"

#define TEXT_MAX_BATCH_SIZE 67108864 /* bytes */

/* Reports each bad line and goes on; fails at the end if there was any. */
bool text_run_batch(const text_settings *settings, cli_error *error);

#endif
