/* Errors are values, so that a batch can report one and go on. A function that can fail takes a
 * cli_error last and returns false once it has filled it in.
 *
 * A message is one line: "the thing: the cause; the mend". */
#ifndef BURIN_CLI_ERROR_H
#define BURIN_CLI_ERROR_H

#include <burin/base.h>

#define CLI_PRINTF(position) __attribute__((format(printf, position, (position) + 1)))

typedef struct cli_error {
    bool is_misuse;     /* exit status 2 rather than 1 */
    char message[1024]; /* empty if the command has already said all there is to say */

    /* What becomes of a warning. Filling in an error leaves these alone. */
    bool is_strict;    /* it is an error */
    const char *place; /* what is printed before it, such as "a.jsonl, line 3: "; or NULL */
} cli_error;

CLI_PRINTF(3) void cli_set_error(cli_error *error, bool is_misuse, const char *format, ...);

/* These yield false. They are macros so that compilers and analysers can see that. */
#define cli_fail(error, ...) (cli_set_error(error, false, __VA_ARGS__), cli_failed())
#define cli_misuse(error, ...) (cli_set_error(error, true, __VA_ARGS__), cli_failed())

static inline bool cli_failed(void)
{
    return false;
}

static inline bool cli_out_of_memory(cli_error *error)
{
    return cli_fail(error, "%s", burin_status_message(BURIN_ERROR_NO_MEMORY));
}

/* True for BURIN_OK; otherwise fails with "thing: the status's message". */
static inline bool cli_check(burin_status status, const char *thing, cli_error *error)
{
    return status == BURIN_OK || cli_fail(error, "%s: %s", thing, burin_status_message(status));
}

/* Says that something will not be as the user asked, and returns true so that the work goes on.
 * Under --strict it fails instead. */
CLI_PRINTF(2)
__attribute__((warn_unused_result)) bool cli_warn(cli_error *error, const char *format, ...);

/* Continues the message. */
CLI_PRINTF(2) void cli_error_append(cli_error *error, const char *format, ...);

/* Prints "burin: ..." as one line of standard error, whatever characters it holds. */
CLI_PRINTF(1) void cli_report(const char *format, ...);

#endif
