#include "cli/compare/baseline/hex.h"

#include <stdlib.h>
#include <string.h>

static bool starts_run(int byte)
{
    return byte == 0 || byte == 255;
}

static char *put_byte(char *at, int byte)
{
    static const char digits[] = "0123456789abcdef";
    *at++ = digits[byte >> 4];
    *at++ = digits[byte & 15];
    return at;
}

json_t *hex_encode(const unsigned char *bytes, size_t length)
{
    char *text = malloc(4 * length + 1), *at = text;
    if (!text)
        return NULL;
    for (size_t i = 0; i < length;) {
        int byte = bytes[i++], more = 0;
        at = put_byte(at, byte);
        if (!starts_run(byte))
            continue;
        for (; i < length && more < 255 && bytes[i] == byte; i++)
            more++;
        at = put_byte(at, more);
    }
    json_t *string = json_stringn_nocheck(text, (size_t)(at - text));
    free(text);
    return string;
}

/* -1 if there is none. */
static int take_byte(const char **text)
{
    int byte = 0;
    for (int i = 0; i < 2; i++, ++*text) {
        char digit = **text;
        if ((digit < '0' || digit > '9') && (digit < 'a' || digit > 'f'))
            return -1;
        byte = byte << 4 | (digit <= '9' ? digit - '0' : digit - 'a' + 10);
    }
    return byte;
}

bool hex_decode(const char *text, unsigned char *bytes, size_t length)
{
    for (size_t i = 0; i < length;) {
        int byte = take_byte(&text);
        int more = starts_run(byte) ? take_byte(&text) : 0;
        if (byte < 0 || more < 0 || (size_t)more >= length - i)
            return false;
        memset(bytes + i, byte, (size_t)more + 1);
        i += (size_t)more + 1;
    }
    return *text == '\0';
}
