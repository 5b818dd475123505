/* Text in HTML and XML. */
#ifndef BURIN_CLI_COMPARE_MARKUP_H
#define BURIN_CLI_COMPARE_MARKUP_H

#include <unicode/utf8.h>

#include <stdio.h>
#include <string.h>

/* Safe within an element or a quoted attribute. Bytes that are not UTF-8, and characters that XML
 * forbids, become U+FFFD. */
static inline void put_escaped(const char *text, FILE *file)
{
    for (int32_t at = 0, length = (int32_t)strlen(text); at < length;) {
        int32_t start = at;
        UChar32 c;
        U8_NEXT((const uint8_t *)text, at, length, c);
        if (c < ' ' || c == 0xFFFE || c == 0xFFFF)
            fputs("&#65533;", file);
        else if (c < 0x80 && strchr("<>&\"'", c))
            fprintf(file, "&#%d;", c);
        else
            fwrite(text + start, 1, (size_t)(at - start), file);
    }
}

#endif
