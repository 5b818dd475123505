/* Parsers for the plain kinds of option. */
#include "cli/options/options.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

bool cli_scan_number(const char **text, double *number)
{
    /* strtod alone would take "0x10" for hexadecimal, which in "0x10" as a size it is not. */
    char digits[64] = {0};
    size_t length = strspn(*text, " +-.0123456789eE");
    if (length >= sizeof digits)
        return false;
    memcpy(digits, *text, length);
    char *end;
    *number = strtod(digits, &end);
    *text += end - digits;
    return end != digits && isfinite(*number);
}

bool cli_scan_value(const cli_option *option, const char **text, double *number)
{
    if (!cli_scan_number(text, number))
        return false;
    if (strcmp(option->value_name, "PIXELS") == 0 && strncmp(*text, "px", 2) == 0)
        *text += 2;
    return true;
}

static bool read_in_range(const cli_option *option, const char *text, double *number)
{
    return cli_scan_value(option, &text, number) && !*text && *number >= option->min &&
           *number <= option->max;
}

bool cli_parse_flag(const cli_option *option, const char *text, void *field, cli_error *error)
{
    (void)option;
    bool is_on = strcmp(text, "true") == 0;
    *(bool *)field = is_on;
    return is_on || strcmp(text, "false") == 0 || cli_misuse(error, "expected true or false");
}

bool cli_parse_string(const cli_option *option, const char *text, void *field, cli_error *error)
{
    (void)option;
    (void)error;
    *(const char **)field = text;
    return true;
}

bool cli_parse_integer(const cli_option *option, const char *text, void *field, cli_error *error)
{
    double number;
    if (!read_in_range(option, text, &number) || number != floor(number))
        return cli_misuse(error, "expected a whole number from %.0f to %.0f", option->min,
                          option->max);
    *(int *)field = (int)number;
    return true;
}

bool cli_parse_number(const cli_option *option, const char *text, void *field, cli_error *error)
{
    return read_in_range(option, text, field) ||
           cli_misuse(error, "expected a number from %.10g to %.10g", option->min, option->max);
}

bool cli_parse_choice(const cli_option *option, const char *text, void *field, cli_error *error)
{
    for (int i = 0; option->choices[i]; i++) {
        if (strcasecmp(text, option->choices[i]) == 0) {
            memcpy(field, &i, sizeof i);
            return true;
        }
    }
    cli_misuse(error, "expected %s", option->choices[0]);
    for (const char *const *choice = option->choices + 1; *choice; choice++)
        cli_error_append(error, "%s%s", choice[1] ? ", " : " or ", *choice);
    return false;
}
