/* Parsers for the plain kinds of option. */
#include "cli/options/options.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* What stands round the digits in U+41, <0041>, \u{41} and &#x41;, and between them. */
#define CODE_PUNCTUATION " \t\r\n,;+<>{}&#\\uUxX"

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

bool cli_scan_word(const char **text, const char *word)
{
    const char *at = *text + strspn(*text, " ");
    if (strncasecmp(at, word, strlen(word)) != 0)
        return false;
    at += strlen(word);
    *text = at + strspn(at, " ");
    return true;
}

bool cli_scan_angle(const char **text, double *degrees)
{
    if (!cli_scan_number(text, degrees))
        return false;
    if (cli_scan_word(text, "turn"))
        *degrees *= 360;
    else if (cli_scan_word(text, "grad"))
        *degrees = *degrees * 9 / 10;
    else if (cli_scan_word(text, "rad"))
        *degrees *= 180 / M_PI;
    else if (!cli_scan_word(text, "deg"))
        cli_scan_word(text, "°");
    return isfinite(*degrees);
}

bool cli_scan_value(const cli_option *option, const char **text, double *number)
{
    bool is_angle = strcmp(option->value_name, "DEGREES") == 0;
    if (!(is_angle ? cli_scan_angle : cli_scan_number)(text, number))
        return false;
    if (strcmp(option->value_name, "PIXELS") == 0)
        cli_scan_word(text, "px");
    *text += strspn(*text, " ");
    return true;
}

static bool scan_side(const char **text, const cli_option *option, int *side)
{
    double number;
    if (!cli_scan_number(text, &number) || number < 1 || number > option->max)
        return false;
    cli_scan_word(text, "px");
    *side = (int)number;
    return *side == number;
}

bool cli_parse_dimensions(const cli_option *option, const char *text, void *field, cli_error *error)
{
    burin_box *box = field;
    return (scan_side(&text, option, &box->width) &&
            (cli_scan_word(&text, "x") || cli_scan_word(&text, "×")) &&
            scan_side(&text, option, &box->height) && !*text) ||
           cli_misuse(error, "expected two whole numbers from 1 to %.0f, such as 640x480",
                      option->max);
}

static bool scan_code(const char **text, uint32_t *code)
{
    *text += strspn(*text, CODE_PUNCTUATION);
    if (!isxdigit((unsigned char)**text))
        return false;
    char *end;
    unsigned long value = strtoul(*text, &end, 16);
    *text = end;
    *code = (uint32_t)value;
    return value <= 0x10FFFF;
}

bool cli_scan_unicodes(const char **text, uint32_t *first, uint32_t *last, cli_error *error)
{
    bool is_valid = scan_code(text, first);
    *last = is_valid ? *first : 0;
    if (is_valid && cli_scan_word(text, "-"))
        is_valid = scan_code(text, last) && *last >= *first;
    *text += strspn(*text, CODE_PUNCTUATION);
    return is_valid || cli_misuse(error, "--unicodes: expected hexadecimal characters or ranges up "
                                         "to 10FFFF, such as 20-7E,U+20AC");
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
