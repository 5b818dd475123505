#include "cli/commands.h"

#include "command_list.h"

#define COMMAND(name) extern const cli_command name##_command;
COMMAND_LIST
#undef COMMAND

#define COMMAND(name) &name##_command,
const cli_command *const cli_commands[] = {COMMAND_LIST NULL};
#undef COMMAND
