/* --help, from the commands' tables. */
#ifndef BURIN_CLI_HELP_H
#define BURIN_CLI_HELP_H

#include "cli/options/options.h"

/* `commands` ends with NULL. */
void cli_print_overview(const cli_command *const *commands);
void cli_print_help(const cli_command *command);

typedef struct cli_phrase {
    char text[512];
} cli_phrase;

/* Such as "-s, --size, --font-size SIZE". */
cli_phrase cli_option_synopsis(const cli_option *option);

/* Its help, choices and default. */
cli_phrase cli_option_meaning(const cli_option *option);

#endif
