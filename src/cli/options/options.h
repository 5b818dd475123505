/* A subcommand describes itself in tables. Parsing, batch files, --help, the man page and
 * completion all read those tables. */
#ifndef BURIN_CLI_OPTIONS_H
#define BURIN_CLI_OPTIONS_H

#include "cli/messages/error.h"

typedef struct cli_option cli_option;

/* Stores `text`, which outlives the settings, in `field`. A failure gives only the cause, such as
 * "expected a number"; the option and its value are put in front of it. */
typedef bool cli_parser(const cli_option *option, const char *text, void *field, cli_error *error);

/* A table of these ends with {0}. */
struct cli_option {
    const char *name;       /* without its dashes */
    const char *value_name; /* such as "FILE"; NULL for a flag */
    const char *help;       /* a phrase; the choices and the default are added to it */
    cli_parser *parse;
    size_t offset;              /* of the field, in the table's struct */
    const char *initial;        /* the default, as a user would type it; else the field is zero */
    const char *alias;          /* a second long name */
    char letter;                /* a short name */
    double min, max;            /* for numbers, inclusive */
    const char *const *choices; /* ends with NULL */
    /* Given the table's struct, says why the option has no effect, such as "without --stroke"; or
     * returns NULL. The user who gave it is then warned. */
    const char *(*why_idle)(const void *values);
};

cli_parser cli_parse_flag;       /* bool */
cli_parser cli_parse_string;     /* const char * */
cli_parser cli_parse_integer;    /* int, from `min` to `max` */
cli_parser cli_parse_number;     /* double, from `min` to `max` */
cli_parser cli_parse_choice;     /* an enum or int: the index in `choices` */
cli_parser cli_parse_dimensions; /* burin_box: WxH, each from 1 to `max` */

/* Reads a finite decimal number and moves `*text` past it. */
bool cli_scan_number(const char **text, double *number);

/* These move likewise. A word is in any case, and takes the spaces round it. An angle may have a
 * unit of CSS. An option's value is an angle if it is in DEGREES, and may end in px if in PIXELS.
 */
bool cli_scan_word(const char **text, const char *word);
bool cli_scan_angle(const char **text, double *degrees);
bool cli_scan_value(const cli_option *option, const char **text, double *number);

/* One character or range of a list such as 20-7E,U+20AC. */
bool cli_scan_unicodes(const char **text, uint32_t *first, uint32_t *last, cli_error *error);

/* A table of options and where its struct lies in the settings. A list of these ends with {0}. */
typedef struct cli_group {
    const char *title; /* NULL to go on under the title before */
    const cli_option *options;
    size_t offset;
} cli_group;

typedef struct cli_command {
    const char *name;
    const char *summary;     /* a phrase for the list of commands */
    const char *operands;    /* such as "[TEXT]", or NULL */
    const char *description; /* sentences, or NULL */
    const char *examples;    /* command lines, each ending in a newline */
    int min_operands, max_operands;
    const cli_group *groups;
    size_t settings_size;
    /* `operands` ends with NULL. To exit with status 1 and no message, just return false. */
    bool (*run)(const void *settings, char **operands, cli_error *error);
    /* Optional. As an option's `why_idle`, for reasons that lie outside its table. */
    const char *(*why_idle)(const void *settings, const char *option);
    /* Unless 0, where parsing leaves a cli_given in the settings, instead of warning. */
    size_t given_offset;
} cli_command;

/* Visits each option of a command, and then --strict, which all have:
 * for (cli_cursor at = {0}; cli_next_option(command, &at);) */
typedef struct cli_cursor {
    const cli_group *group;
    const cli_option *option;
    int index;
} cli_cursor;

bool cli_next_option(const cli_command *command, cli_cursor *at);

/* Finds an option by a long name. The error spells names with `dashes` in front. */
bool cli_find_option(const cli_command *command, const char *name, const char *dashes,
                     cli_cursor *at, cli_error *error);

/* Parses `text` into the option's field. A flag takes "true" or "false". --strict has its field in
 * `error`. */
bool cli_set_option(cli_cursor at, const char *text, void *settings, cli_error *error);

#define CLI_MAX_OPTIONS 128

/* Which options the user gave, by their cursors' indexes. */
typedef struct cli_given {
    bool has[CLI_MAX_OPTIONS], has_twice[CLI_MAX_OPTIONS];
} cli_given;

/* Why the option has no effect with these settings, or NULL. */
const char *cli_why_idle(const cli_command *command, cli_cursor at, const void *settings);

/* Warns of each option that was given and has no effect. */
bool cli_warn_of_idle(const cli_command *command, const cli_given *given, const void *settings,
                      cli_error *error);

/* For a command's `why_idle`: a row holds if `holds`, for the `options` that it names, with spaces
 * between them. The table ends with {0}. */
typedef struct cli_idle_rule {
    bool holds;
    const char *options, *why;
} cli_idle_rule;

const char *cli_first_rule(const cli_idle_rule *rules, const char *option);

/* Whether a word that was given as data looks like the name of a file, and there is such a file. */
bool cli_is_file_name(const char *word);

bool cli_is_help_option(const char *word);
bool cli_asks_for_help(const cli_command *command, char **words);

/* Fills zeroed `settings` from the defaults and from `words`, which ends with NULL and is left
 * holding only the operands. */
bool cli_parse(const cli_command *command, char **words, void *settings, cli_error *error);

#endif
