/* A progress line on standard error, shown only if that is a terminal. Any thread may call. */
#ifndef BURIN_CLI_PROGRESS_H
#define BURIN_CLI_PROGRESS_H

#include <stddef.h>

/* Shows "label: done of total", at most ten times a second. A `total` of 0 is an unknown one. */
void cli_progress(const char *label, size_t done, size_t total);

/* Erases the line, if there is one. */
void cli_progress_clear(void);

#endif
