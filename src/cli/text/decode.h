/* Text as people save it, to UTF-8. */
#ifndef BURIN_CLI_TEXT_DECODE_H
#define BURIN_CLI_TEXT_DECODE_H

#include "cli/files/input.h"

/* The most bytes that can decode to `limit`: UTF-32, with its mark and a final CRLF. */
static inline size_t text_source_limit(size_t limit)
{
    return 4 * (limit + 3);
}

typedef struct text_source {
    const char *data;
    size_t length;
    const char *name;     /* for messages */
    const char *encoding; /* NULL goes by the byte-order mark, and without one is UTF-8 */
} text_source;

/* What the source's byte-order mark says, or NULL. */
const char *text_marked_encoding(const text_source *source);

/* Leaves out a byte-order mark and one final newline, and refuses more than `limit` bytes of what
 * is left. On an error `text` is empty. */
bool text_decode(const text_source *source, size_t limit, cli_bytes *text, cli_error *error);

/* Decodes a text to be set: `given`, or if that is NULL the file `path`. */
bool text_read(const char *given, const char *path, const char *encoding, cli_bytes *text,
               cli_error *error);

#endif
