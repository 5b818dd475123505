/* What all loaders need from an OpenType file's tables, read one way so that they agree. */
#ifndef BURIN_FONT_SFNT_H
#define BURIN_FONT_SFNT_H

#include "font/font.h"

/* Whose conventions a name or a character map follows. */
enum {
    PLATFORM_UNICODE = 0,
    PLATFORM_MACINTOSH = 1,
    PLATFORM_WINDOWS = 3,
    MACINTOSH_ROMAN = 0 /* an encoding */
};

/* A face starts with a header and its table records: a tag, a checksum, an offset and a length. */
enum {
    SFNT_HEADER_SIZE = 12,
    SFNT_RECORD_SIZE = 16
};

static inline byte_slice sfnt_directory(byte_slice face)
{
    return slice_part(face, SFNT_HEADER_SIZE, read_u16(face, 4) * SFNT_RECORD_SIZE);
}

/* A table that is empty, or not all within the file, counts as none. */
byte_slice burin_sfnt_find(byte_slice file, byte_slice directory, uint32_t tag);

/* Finds the face's table directory, and fills in the format, names and metrics. */
burin_status burin_sfnt_open(burin_font *font);

/* `tag` has four characters. The result has no data if there is no such table. */
byte_slice burin_sfnt_table(const burin_font *font, const char *tag);

/* A string of the `name` table, English if there is a choice, or else `fallback`, which is Latin-1
 * or NULL. The font owns the result, which is NULL only if memory runs out. */
const char *burin_sfnt_name(burin_font *font, uint32_t id, const char *fallback);

/* An id that no string has. */
#define NO_NAME_ID UINT32_MAX

#endif
