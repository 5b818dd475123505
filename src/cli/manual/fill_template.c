/* Makes the man page or the bash completion: copies a template to standard output, and replaces
 * each line that is a marker with what the subcommands' tables say. */
#include "cli/commands.h"
#include "cli/options/help.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* roff would turn these into typographic marks, which cannot be searched for or pasted. */
static const char *roff_escape(char c)
{
    switch (c) {
    case '-':
        return "\\-";
    case '\\':
        return "\\e";
    case '\'':
        return "\\(aq";
    case '`':
        return "\\(ga";
    case '^':
        return "\\(ha";
    case '~':
        return "\\(ti";
    default:
        return NULL;
    }
}

/* Prints the requests, and then `text` as lines that cannot be taken for more. */
static void print_roff(const char *requests, const char *text)
{
    fputs(requests, stdout);
    char last = '\n';
    for (; *text; last = *text++) {
        const char *escape = roff_escape(*text);
        if (last == '\n' && *text == '.')
            fputs("\\&", stdout);
        if (escape)
            fputs(escape, stdout);
        else
            putchar(*text);
    }
    if (last != '\n')
        putchar('\n');
}

static void print_man_title(void)
{
    puts(".TH BURIN 1 \"\" \"Burin " BURIN_VERSION "\" \"User Commands\"");
}

static void print_man_synopsis(const cli_command *command)
{
    printf(".B burin %s\n", command->name);
    print_roff("[OPTION]...\\&\n", command->operands ? command->operands : "");
    puts(".br");
}

static void print_man_summary(const cli_command *command)
{
    printf(".TP 10\n.B %s\n", command->name);
    print_roff("", command->summary);
}

static void print_man_section(const cli_command *command)
{
    fputs(".SH BURIN ", stdout);
    for (const char *c = command->name; *c; c++)
        putchar(toupper((unsigned char)*c));
    putchar('\n');
    print_roff("", command->description ? command->description : command->summary);
    for (cli_cursor at = {0}; cli_next_option(command, &at);) {
        if (at.option == at.group->options && at.group->title)
            print_roff(".SS\n", at.group->title);
        cli_phrase synopsis = cli_option_synopsis(at.option);
        cli_phrase meaning = cli_option_meaning(at.option);
        print_roff(".TP\n.B\n", synopsis.text);
        print_roff("", meaning.text);
    }
    print_roff(".SS Examples\n.EX\n", command->examples);
    puts(".EE");
}

static void print_bash_name(const cli_command *command)
{
    printf("        %s\n", command->name);
}

static void print_bash_entry(const char *dashes, const char *name, const cli_option *option)
{
    printf("        '%s%s", dashes, name);
    if (option->value_name)
        printf("=%s", option->value_name);
    for (int i = 0; option->choices && option->choices[i]; i++)
        printf(" %s", option->choices[i]);
    puts("'");
}

static void print_bash_case(const cli_command *command)
{
    printf("    %s) operands='%s' options=(\n", command->name,
           command->operands ? command->operands : "");
    for (cli_cursor at = {0}; cli_next_option(command, &at);) {
        if (at.option->letter)
            print_bash_entry("-", (const char[]){at.option->letter, '\0'}, at.option);
        print_bash_entry("--", at.option->name, at.option);
        if (at.option->alias)
            print_bash_entry("--", at.option->alias, at.option);
    }
    puts("    ) ;;");
}

static const struct {
    const char *line;
    void (*print)(const cli_command *command);
} markers[] = {
    {"@MAN_SYNOPSES@\n", print_man_synopsis}, {"@MAN_SUMMARIES@\n", print_man_summary},
    {"@MAN_SECTIONS@\n", print_man_section},  {"@BASH_NAMES@\n", print_bash_name},
    {"@BASH_CASES@\n", print_bash_case},
};

static void print_line(const char *line)
{
    for (size_t i = 0; i < sizeof markers / sizeof *markers; i++) {
        if (strcmp(line, markers[i].line) != 0)
            continue;
        for (const cli_command *const *command = cli_commands; *command; command++)
            markers[i].print(*command);
        return;
    }
    if (strcmp(line, "@MAN_TITLE@\n") == 0)
        print_man_title();
    else
        fputs(line, stdout);
}

int main(int argc, char **argv)
{
    FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
    if (!file) {
        fputs("usage: fill-template FILE, which must be readable\n", stderr);
        return EXIT_FAILURE;
    }
    char line[256];
    while (fgets(line, sizeof line, file))
        print_line(line);
    bool failed = ferror(file) || fflush(stdout) != 0 || ferror(stdout);
    fclose(file);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
