/* Text as people save it, to UTF-8. */
#ifndef BURIN_CLI_DECODE_H
#define BURIN_CLI_DECODE_H

#include "cli/files/input.h"

/* The most bytes that can decode to `limit`: UTF-32, with its mark and a final CRLF. */
static inline size_t cli_source_limit(size_t limit)
{
    return 4 * (limit + 3);
}

typedef struct cli_source {
    const char *data;
    size_t length;
    const char *name;      /* for messages */
    const char *encoding;  /* for a source with no byte-order mark; NULL is UTF-8 */
    bool replaces_invalid; /* with U+FFFD, instead of failing */
} cli_source;

/* Leaves out a byte-order mark and one final newline, and refuses more than `limit` bytes of what
 * is left. On an error `text` is empty. */
bool cli_decode(const cli_source *source, size_t limit, cli_bytes *text, cli_error *error);

/* Decodes a text to be set: `given`, or if that is NULL the file `path`. Warns of control
 * characters. Free it even if this fails. */
bool cli_read_text(const char *given, const char *path, const char *encoding, bool replaces_invalid,
                   cli_bytes *text, cli_error *error);

/* The text that a list such as 48,69,U+21 spells. Free it even if this fails. */
bool cli_spell_unicodes(const char *list, cli_bytes *text, cli_error *error);

/* For an operand that is taken as text. It may be NULL. */
bool cli_warn_if_file_name(const char *operand, cli_error *error);

/* Reads a file of JSON or path data as UTF-8, and refuses more than `limit` bytes. Byte-order marks
 * that start a line, and a final Ctrl-Z, become spaces. Plain UTF-8 is not checked, so that a bad
 * byte spoils only its own line. `encoding` may be NULL. On an error `text` is empty. */
bool cli_read_data_file(const char *path, const char *encoding, size_t limit, cli_bytes *text,
                        cli_error *error);

#endif
