#include "cli/messages/error.h"

#include "cli/messages/progress.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void cli_set_error(cli_error *error, bool is_misuse, const char *format, ...)
{
    /* Made aside, since the message so far may be one of the arguments. */
    cli_error made = {.is_misuse = is_misuse, .is_strict = error->is_strict, .place = error->place};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(made.message, sizeof made.message, format, arguments);
    va_end(arguments);
    *error = made;
}

bool cli_warn(cli_error *error, const char *format, ...)
{
    char warning[sizeof error->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(warning, sizeof warning, format, arguments);
    va_end(arguments);
    if (error->is_strict)
        return cli_fail(error, "%s", warning);
    cli_report("%swarning: %s", error->place ? error->place : "", warning);
    return true;
}

void cli_error_append(cli_error *error, const char *format, ...)
{
    size_t used = strlen(error->message);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message + used, sizeof error->message - used, format, arguments);
    va_end(arguments);
}

void cli_report(const char *format, ...)
{
    char line[2048];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    for (char *c = line; *c; c++) {
        if ((unsigned char)*c < ' ' || *c == '\x7f')
            *c = '?';
    }
    cli_progress_clear();
    fprintf(stderr, "burin: %s\n", line);
}
