/* Finds the JSON objects of a batch file, which are one to a line, or else in a JSON array or
 * spread over lines as jq prints them. It leaves judging them to the JSON parser. */
#ifndef BURIN_CLI_TEXT_ENTRIES_H
#define BURIN_CLI_TEXT_ENTRIES_H

#include <stdbool.h>
#include <stddef.h>

typedef struct batch_cursor {
    const char *start, *end; /* the entry in hand */
    size_t number, line;     /* of that entry, and of the line where it starts; from 1 */
    const char *limit;
    bool is_one_a_line; /* so a line that is never closed spoils no other */
} batch_cursor;

batch_cursor batch_cursor_start(const char *data, size_t length);

/* Moves to the next entry; false if there is none. */
bool batch_cursor_next(batch_cursor *at);

/* Whether the entry in hand starts as a JSON object does. */
bool batch_cursor_is_at_object(const batch_cursor *at);

/* The end of the JSON value that starts at `at`. One that is never closed ends at `limit`. */
const char *batch_value_end(const char *at, const char *limit);

/* Passes any of the characters in `set`. */
const char *batch_skip(const char *at, const char *limit, const char *set);

#endif
