/* Output that replaces a file only once it is whole. Whatever goes wrong, an interrupt included,
 * the earlier file stays and no temporary does. Devices, pipes and descriptors are written
 * directly. */
#ifndef BURIN_CLI_OUTPUT_H
#define BURIN_CLI_OUTPUT_H

#include "cli/messages/error.h"

#include <stdio.h>

/* It must stay where it is from opening until it is committed or discarded. */
typedef struct cli_output {
    FILE *file; /* write here; committing notices any failure */
    const char *name;
    char *target, *temporary;
    bool is_copied; /* into the earlier file, which renaming would change in other ways too */
    struct cli_output *next;
} cli_output;

/* Call once, first: makes interrupts clean up, and a closed pipe or a size limit an error. */
void cli_output_handle_signals(void);

/* NULL, "-" and /dev/stdout do. */
bool cli_names_stdout(const char *path);

/* Fails if writing `path` would replace the file `input`. Either may be NULL. */
bool cli_check_not_input(const char *path, const char *input, cli_error *error);

/* `path` must outlive the output. */
bool cli_output_open(cli_output *output, const char *path, cli_error *error);

/* Fails, with the cause, if any write so far has. */
bool cli_output_check(const cli_output *output, cli_error *error);

/* Lets go of the descriptor, so that any number of outputs can wait to be committed. */
bool cli_output_close(cli_output *output, cli_error *error);

/* Closes the outputs and, only if all are whole, puts them in place. Releases them either way. */
bool cli_output_commit(cli_output *outputs, size_t count, cli_error *error);

/* Does nothing to an output that is zeroed, failed to open or has been committed. */
void cli_output_discard(cli_output *output);

bool cli_flush_stdout(cli_error *error);

#endif
