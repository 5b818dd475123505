/* The words of SVG path data: numbers, flags and what separates them. */
#ifndef BURIN_PATH_SCANNER_H
#define BURIN_PATH_SCANNER_H

#include <burin/base.h>

typedef struct scanner {
    const char *data;
    size_t length, offset;
} scanner;

/* The next byte, or 0 at the end. */
static inline char scanner_peek(const scanner *s)
{
    if (s->offset == s->length)
        return '\0';
    return s->data[s->offset];
}

void burin_scan_space(scanner *s);

/* Passes white space with at most one comma in it, and returns whether there was a comma. */
bool burin_scan_separator(scanner *s);

/* These leave the scanner where it was if they find nothing. */
bool burin_scan_number(scanner *s, double *number);
bool burin_scan_flag(scanner *s, double *flag);

#endif
