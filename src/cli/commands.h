/* The subcommands of this build. */
#ifndef BURIN_CLI_COMMANDS_H
#define BURIN_CLI_COMMANDS_H

#include "cli/options/options.h"

/* Ends with NULL. */
extern const cli_command *const cli_commands[];

#endif
