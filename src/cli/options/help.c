#include "cli/options/help.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

enum {
    PAGE_WIDTH = 80,
    MEANING_COLUMN = 28
};

static void add(cli_phrase *phrase, const char *before, const char *text)
{
    size_t used = strlen(phrase->text);
    if (text)
        snprintf(phrase->text + used, sizeof phrase->text - used, "%s%s", before, text);
}

cli_phrase cli_option_synopsis(const cli_option *option)
{
    cli_phrase phrase = {0};
    if (option->letter)
        snprintf(phrase.text, sizeof phrase.text, "-%c, ", option->letter);
    add(&phrase, "--", option->name);
    add(&phrase, ", --", option->alias);
    add(&phrase, " ", option->value_name);
    return phrase;
}

cli_phrase cli_option_meaning(const cli_option *option)
{
    cli_phrase phrase = {0};
    add(&phrase, "", option->help);
    for (int i = 0; option->choices && option->choices[i]; i++)
        add(&phrase, i ? ", " : ": ", option->choices[i]);
    if (option->initial) {
        add(&phrase, " (default ", option->initial);
        add(&phrase, "", ")");
    }
    return phrase;
}

/* Starts where the cursor is, at column `indent`. */
static void print_wrapped(const char *text, int indent)
{
    int column = indent;
    while (*text) {
        int length = (int)strcspn(text, " \n");
        if (column > indent && column + 1 + length > PAGE_WIDTH)
            column = printf("\n%*s", indent, "") - 1;
        column += printf("%s%.*s", column > indent ? " " : "", length, text);
        text += length + (text[length] != '\0');
    }
    putchar('\n');
}

static void print_entry(const char *term, const char *meaning, int column)
{
    int used = printf("  %s", term);
    if (used + 2 > column)
        used = printf("\n") - 1;
    printf("%*s", column - used, "");
    print_wrapped(meaning, column);
}

static void print_examples(const char *lines, int most)
{
    for (; lines && *lines && most > 0; most--) {
        int length = (int)strcspn(lines, "\n");
        printf("  %.*s\n", length, lines);
        lines += length + (lines[length] != '\0');
    }
}

void cli_print_overview(const cli_command *const *commands)
{
    puts("Usage: burin COMMAND [OPTION]...\n\n"
         "Draws text and paths with exact anti-aliasing.\n\nCommands:");
    for (const cli_command *const *command = commands; *command; command++)
        print_entry((*command)->name, (*command)->summary, 12);
    puts("\nExamples:");
    for (const cli_command *const *command = commands; *command; command++)
        print_examples((*command)->examples, 1);
    puts("\nburin COMMAND --help lists a command's options; burin --version names the release.\n"
         "Exit status: 0 done, 1 failed, 2 wrong usage.");
}

void cli_print_help(const cli_command *command)
{
    printf("Usage: burin %s [OPTION]...%s%s\n\n", command->name, command->operands ? " " : "",
           command->operands ? command->operands : "");
    print_wrapped(command->description ? command->description : command->summary, 0);
    for (cli_cursor at = {0}; cli_next_option(command, &at);) {
        if (at.option == at.group->options && at.group->title)
            printf("\n%s:\n", at.group->title);
        cli_phrase synopsis = cli_option_synopsis(at.option);
        cli_phrase meaning = cli_option_meaning(at.option);
        print_entry(synopsis.text, meaning.text, MEANING_COLUMN);
    }
    puts("\nExamples:");
    print_examples(command->examples, INT_MAX);
}
