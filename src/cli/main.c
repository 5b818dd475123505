/* The burin command: picks a subcommand, parses its options and reports how it ended. */
#include "cli/commands.h"
#include "cli/files/output.h"
#include "cli/messages/suggest.h"
#include "cli/options/help.h"

#include <burin/burin.h>

#include <stdlib.h>
#include <string.h>

static const cli_command *find_command(const char *name, cli_error *error)
{
    cli_suggestion suggestion = {.typed = name};
    for (const cli_command *const *command = cli_commands; *command; command++) {
        if (strcmp((*command)->name, name) == 0)
            return *command;
        cli_suggestion_offer(&suggestion, (*command)->name);
    }
    if (suggestion.best)
        cli_misuse(error, "%s: no such command; did you mean %s?", name, suggestion.best);
    else
        cli_misuse(error, "%s: no such command; see burin --help", name);
    return NULL;
}

static bool run_command(const cli_command *command, char **words, cli_error *error)
{
    if (cli_asks_for_help(command, words)) {
        cli_print_help(command);
        return true;
    }
    void *settings = calloc(1, command->settings_size + 1);
    if (!settings)
        return cli_out_of_memory(error);
    bool done = cli_parse(command, words, settings, error) && command->run(settings, words, error);
    free(settings);
    return done;
}

static bool dispatch(char **words, cli_error *error)
{
    if (!words[0])
        return cli_misuse(error, "no command given; try burin text \"Hello\" or burin --help");
    if (strcmp(words[0], "--version") == 0) {
        printf("burin %s (%s kernel)\n", burin_version(), burin_kernel_name());
        return true;
    }
    bool help = cli_is_help_option(words[0]) || strcmp(words[0], "help") == 0;
    if (help && !words[1]) {
        cli_print_overview(cli_commands);
        return true;
    }
    const cli_command *command = find_command(words[help], error);
    if (!command)
        return false;
    if (!help)
        return run_command(command, words + 1, error);
    cli_print_help(command);
    return true;
}

int main(int argc, char **argv)
{
    cli_output_handle_signals();
    cli_error error = {0};
    if (dispatch(argv + (argc > 0), &error) && cli_flush_stdout(&error))
        return EXIT_SUCCESS;
    fflush(stdout);
    if (error.message[0])
        cli_report("%s", error.message);
    return error.is_misuse ? 2 : EXIT_FAILURE;
}
