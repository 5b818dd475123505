/* Bytes as a baseline holds them: in hexadecimal. Most of a glyph or a table is empty or solid, so
 * 00 and ff are each followed by a byte that says how many more of the same there are. */
#ifndef BURIN_CLI_COMPARE_HEX_H
#define BURIN_CLI_COMPARE_HEX_H

#include <jansson.h>
#include <stdbool.h>

/* NULL for want of memory. */
json_t *hex_encode(const unsigned char *bytes, size_t length);

/* Fails unless the text holds just `length` bytes. */
bool hex_decode(const char *text, unsigned char *bytes, size_t length);

#endif
