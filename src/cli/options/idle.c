/* Finds the options that were given and have no effect, so that the user can be told. */
#include "cli/options/options.h"

#include <string.h>

const char *cli_why_idle(const cli_command *command, cli_cursor at, const void *settings)
{
    const void *values = (const char *)settings + at.group->offset;
    const char *why = at.option->why_idle ? at.option->why_idle(values) : NULL;
    return why || !command->why_idle ? why : command->why_idle(settings, at.option->name);
}

bool cli_warn_of_idle(const cli_command *command, const cli_given *given, const void *settings,
                      cli_error *error)
{
    for (cli_cursor at = {0}; cli_next_option(command, &at);) {
        const char *why = given->has[at.index] ? cli_why_idle(command, at, settings) : NULL;
        if (why && !cli_warn(error, "--%s: has no effect %s", at.option->name, why))
            return false;
        /* Repeating any other option plainly overrides it, but lists look as if they add up. */
        const char *kind = at.option->value_name;
        if (given->has_twice[at.index] && kind && strcmp(kind, "LIST") == 0 &&
            !cli_warn(error, "--%s: only the last one counts; join the lists with a comma",
                      at.option->name))
            return false;
    }
    return true;
}

const char *cli_first_rule(const cli_idle_rule *rules, const char *option)
{
    for (; rules->options; rules++) {
        for (const char *name = rules->options; rules->holds && *name;) {
            size_t length = strcspn(name, " ");
            if (length == strlen(option) && memcmp(name, option, length) == 0)
                return rules->why;
            name += length + (name[length] == ' ');
        }
    }
    return NULL;
}
