/* OpenType tags as text. */
#ifndef BURIN_CLI_TAG_H
#define BURIN_CLI_TAG_H

#include <stdint.h>

/* A file may hold any bytes where ASCII belongs. */
static inline char cli_printable(char c)
{
    if (c < ' ' || c > '~')
        return '?';
    return c;
}

typedef struct cli_tag {
    char text[5];
} cli_tag;

/* Always four characters, with the spaces that pad a short tag. */
static inline cli_tag cli_tag_name(uint32_t tag)
{
    cli_tag name = {0};
    for (int i = 0; i < 4; i++)
        name.text[i] = cli_printable((char)(tag >> (24 - 8 * i)));
    return name;
}

#endif
