#include "cli/options/options.h"

#include "cli/messages/suggest.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

static bool parse_strict(const cli_option *option, const char *text, void *field, cli_error *error)
{
    (void)field;
    return cli_parse_flag(option, text, &error->is_strict, error);
}

static const cli_option strict_options[] = {
    {"strict", NULL, "make every warning an error, and write nothing", .parse = parse_strict},
    {0},
};

static const cli_group strict_group = {"Warnings", strict_options, 0};

bool cli_next_option(const cli_command *command, cli_cursor *at)
{
    at->index += at->option != NULL;
    if (at->option && (++at->option)->name)
        return true;
    if (at->group == &strict_group)
        return false;
    at->group = at->group ? at->group + 1 : command->groups;
    if (!at->group || !at->group->options)
        at->group = &strict_group;
    at->option = at->group->options;
    return true;
}

/* What other programs call some of our options, which spelling alone would not suggest. */
static const char *usual_name(const char *name)
{
    static const char *const pairs[][2] = {{"color", "foreground"},
                                           {"colour", "foreground"},
                                           {"fg", "foreground"},
                                           {"bg", "background"}};
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        if (strcmp(name, pairs[i][0]) == 0)
            return pairs[i][1];
    }
    return name;
}

bool cli_find_option(const cli_command *command, const char *name, const char *dashes,
                     cli_cursor *at, cli_error *error)
{
    for (*at = (cli_cursor){0}; cli_next_option(command, at);) {
        const char *alias = at->option->alias;
        if (strcmp(at->option->name, name) == 0 || (alias && strcmp(alias, name) == 0))
            return true;
    }
    cli_suggestion suggestion = {.typed = usual_name(name)};
    for (*at = (cli_cursor){0}; cli_next_option(command, at);) {
        cli_suggestion_offer(&suggestion, at->option->name);
        if (at->option->alias)
            cli_suggestion_offer(&suggestion, at->option->alias);
    }
    cli_misuse(error, "%s%.60s: no such option; ", dashes, name);
    if (suggestion.best)
        cli_error_append(error, "did you mean %s%s?", dashes, suggestion.best);
    else
        cli_error_append(error, "see burin %s --help", command->name);
    return false;
}

bool cli_set_option(cli_cursor at, const char *text, void *settings, cli_error *error)
{
    void *field = (char *)settings + at.group->offset + at.option->offset;
    if (at.option->parse(at.option, text, field, error))
        return true;
    cli_set_error(error, error->is_misuse, "--%s \"%.60s\": %s", at.option->name, text,
                  error->message);
    return false;
}

/* "-", "-5" and "- item" are operands. */
static bool is_option(const char *word)
{
    return word[0] == '-' && (word[1] == '-' || isalpha((unsigned char)word[1]));
}

/* Finds the option that `word` names, and the value attached to it, if any. */
static bool read_option(const cli_command *command, const char *word, cli_cursor *at,
                        const char **value, cli_error *error)
{
    if (word[1] == '-') {
        char name[64];
        size_t length = strcspn(word + 2, "=");
        snprintf(name, sizeof name, "%.*s", (int)length, word + 2);
        *value = word[2 + length] ? word + 3 + length : NULL;
        return cli_find_option(command, name, "--", at, error);
    }
    /* "-size" is a long name short of a dash, not -s with the value "ize". */
    if (word[2] && cli_find_option(command, word + 1, "--", at, error))
        return cli_misuse(error, "%s: no such option; did you mean -%s?", word, word);
    *value = word[2] ? word + 2 + (word[2] == '=') : NULL;
    for (*at = (cli_cursor){0}; cli_next_option(command, at);) {
        if (at->option->letter == word[1])
            return true;
    }
    return cli_misuse(error, "%.60s: no such option; see burin %s --help, or put -- before it",
                      word, command->name);
}

bool cli_is_help_option(const char *word)
{
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

bool cli_asks_for_help(const cli_command *command, char **words)
{
    for (; *words && strcmp(*words, "--") != 0; words++) {
        if (cli_is_help_option(*words))
            return true;
        cli_cursor at;
        const char *value;
        cli_error ignored = {0};
        if (words[1] && is_option(*words) && read_option(command, *words, &at, &value, &ignored) &&
            at.option->value_name && !value)
            words++;
    }
    return false;
}

/* Takes the option at `*word`, moving on to its value if that is the next word. */
static bool take_option(const cli_command *command, char ***word, void *settings, cli_given *given,
                        cli_error *error)
{
    cli_cursor at;
    const char *value;
    if (!read_option(command, **word, &at, &value, error))
        return false;
    if (!value)
        value = at.option->value_name ? *++*word : "true";
    if (!value)
        return cli_misuse(error, "--%s: needs a value, %s", at.option->name, at.option->value_name);
    given->has_twice[at.index] = given->has[at.index];
    given->has[at.index] = true;
    return cli_set_option(at, value, settings, error);
}

bool cli_is_file_name(const char *word)
{
    struct stat named;
    return strpbrk(word, "./") && stat(word, &named) == 0 && S_ISREG(named.st_mode);
}

static bool check_operands(const cli_command *command, char **operands, int count, cli_error *error)
{
    if (count < command->min_operands)
        return cli_misuse(error, "%s: needs %s; see burin %s --help", command->name,
                          command->operands, command->name);
    if (count <= command->max_operands)
        return true;
    cli_misuse(error, "\"%.60s\": one argument too many; ", operands[command->max_operands]);
    bool has_file = false;
    for (; *operands; operands++)
        has_file |= cli_is_file_name(*operands);
    cli_error_append(error, has_file ? "a file goes after its option, such as -f or -o"
                                     : "quote any that holds spaces");
    return false;
}

bool cli_parse(const cli_command *command, char **words, void *settings, cli_error *error)
{
    for (cli_cursor at = {0}; cli_next_option(command, &at);) {
        if (at.option->initial && !cli_set_option(at, at.option->initial, settings, error))
            return false;
    }
    cli_given given = {0};
    int count = 0;
    bool options_ended = false;
    for (char **word = words; *word; word++) {
        if (options_ended || !is_option(*word))
            words[count++] = *word;
        else if (strcmp(*word, "--") == 0)
            options_ended = true;
        else if (!take_option(command, &word, settings, &given, error))
            return false;
    }
    words[count] = NULL;
    *error = (cli_error){.is_strict = error->is_strict};
    if (command->given_offset)
        memcpy((char *)settings + command->given_offset, &given, sizeof given);
    return check_operands(command, words, count, error) &&
           (command->given_offset || cli_warn_of_idle(command, &given, settings, error));
}
