/* Lists of characters as msdf-atlas-gen and BMFont keep them. docs/atlas.md has the syntax. */
#ifndef BURIN_CLI_CHARSET_H
#define BURIN_CLI_CHARSET_H

#include "cli/messages/error.h"

#define LAST_CHARACTER 0x10FFFF

typedef struct charset_sink {
    void (*add)(void *user, uint32_t first, uint32_t last);
    /* For @include; `name` lasts for the call. It fills in the error if it returns false. */
    bool (*include)(void *user, const char *name, cli_error *error);
    void *user;
} charset_sink;

/* `name` is the file's, for messages. */
bool charset_parse(const char *text, size_t length, const char *name, const charset_sink *sink,
                   cli_error *error);

/* Whether a text, given for the characters in it, is more likely such a list. */
bool charset_is_likely(const char *text, size_t length);

#endif
