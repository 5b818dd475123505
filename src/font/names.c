/* The `name` table's strings, as UTF-8. */
#include "font/sfnt.h"

enum {
    WINDOWS_ENGLISH = 0x409,
    RECORD_SIZE = 12,
    LONGEST_NAME = 2048, /* bytes; a font can give one long string to a thousand instances */
    REPLACEMENT = 0xFFFD
};

typedef enum name_encoding {
    NAME_LATIN_1,
    NAME_ASCII, /* all that Mac Roman shares with Unicode */
    NAME_UTF_16
} name_encoding;

static char *put_utf8(char *out, uint32_t character)
{
    static const unsigned char lead[] = {0, 0xC0, 0xE0, 0xF0};
    int trailing = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    *out++ = (char)(lead[trailing] | character >> 6 * trailing);
    while (trailing-- > 0)
        *out++ = (char)(0x80 | (character >> 6 * trailing & 0x3F));
    return out;
}

static uint32_t next_character(byte_slice text, name_encoding encoding, size_t *offset)
{
    if (encoding != NAME_UTF_16) {
        uint32_t byte = read_u8(text, (*offset)++);
        return encoding == NAME_ASCII && byte >= 0x80 ? REPLACEMENT : byte;
    }
    uint32_t unit = read_u16(text, *offset);
    *offset += 2;
    if (unit < 0xD800 || unit > 0xDFFF)
        return unit;
    uint32_t low = read_u16(text, *offset);
    if (unit >= 0xDC00 || low < 0xDC00 || low > 0xDFFF)
        return REPLACEMENT;
    *offset += 2;
    return 0x10000 + ((unit - 0xD800) << 10) + (low - 0xDC00);
}

/* Names end up on terminals and in line-based files, so control characters become spaces. */
static const char *keep_as_utf8(burin_font *font, byte_slice text, name_encoding encoding)
{
    if (text.length == 0)
        return "";
    text.length = text.length < LONGEST_NAME ? text.length : LONGEST_NAME;
    char *utf8 = burin_font_keep(font, 3 * text.length + 1);
    char *out = utf8;
    for (size_t offset = 0; utf8 && offset < text.length;) {
        uint32_t character = next_character(text, encoding, &offset);
        if (character == 0)
            break;
        bool control = character < 0x20 || (character >= 0x7F && character < 0xA0);
        out = put_utf8(out, control ? ' ' : character);
    }
    return utf8;
}

/* Higher is better, and 0 is unreadable. */
static int record_rank(byte_slice record)
{
    switch (read_u16(record, 0)) {
    case PLATFORM_WINDOWS:
        return read_u16(record, 4) == WINDOWS_ENGLISH ? 4 : 1;
    case PLATFORM_UNICODE:
        return 3;
    case PLATFORM_MACINTOSH:
        return read_u16(record, 2) == MACINTOSH_ROMAN ? 2 : 0;
    default:
        return 0;
    }
}

const char *burin_sfnt_name(burin_font *font, uint32_t id, const char *fallback)
{
    byte_slice table = burin_sfnt_table(font, "name");
    byte_slice strings = slice_from(table, read_u16(table, 4));
    byte_slice best = {(const unsigned char *)fallback, fallback ? strlen(fallback) : 0};
    name_encoding encoding = NAME_LATIN_1;
    int best_rank = 0;
    for (size_t i = 0, count = read_u16(table, 2); i < count; i++) {
        byte_slice record = slice_part(table, 6 + i * RECORD_SIZE, RECORD_SIZE);
        if (read_u16(record, 6) != id || record_rank(record) <= best_rank)
            continue;
        byte_slice text = slice_part(strings, read_u16(record, 10), read_u16(record, 8));
        if (text.length == 0)
            continue;
        best = text;
        best_rank = record_rank(record);
        encoding = read_u16(record, 0) == PLATFORM_MACINTOSH ? NAME_ASCII : NAME_UTF_16;
    }
    return keep_as_utf8(font, best, encoding);
}
