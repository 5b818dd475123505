/* The JSON objects of a file, one after another. A baseline can be larger than the memory that a
 * check should take, so each is only located at first, and parsed when it is wanted. */
#ifndef BURIN_CLI_COMPARE_VALUES_H
#define BURIN_CLI_COMPARE_VALUES_H

#include "cli/messages/error.h"

#include <jansson.h>
#include <stdio.h>
#include <sys/types.h>

#define MAX_VALUE_LENGTH 134217728

typedef struct value_place {
    off_t offset;
    size_t length;
    size_t line; /* its number among the values, from 1 */
} value_place;

typedef struct value_reader {
    FILE *file;       /* seekable, and in UTF-8 */
    const char *path; /* for messages */
    value_place last; /* the last one located */
} value_reader;

/* Whether the file starts as JSON does, in any encoding. */
bool looks_like_json(const char *path);

/* `path` must outlive the reader, whose file the caller closes. */
bool values_open(value_reader *reader, const char *path, cli_error *error);

/* Sets `last` to the next value. Its length is 0 at the end of the file. */
bool values_locate(value_reader *reader, cli_error *error);

/* NULL on an error. Any number of threads may call this at once, while none locates. */
json_t *values_parse(const value_reader *reader, value_place place, cli_error *error);

/* Fails, with the file, the line and the cause. */
bool values_refuse(const value_reader *reader, size_t line, const char *cause, cli_error *error);

#endif
