/* Small made-up fonts, for what the shipped ones lack. The em is 1000 and every advance 600. */
#ifndef BURIN_TESTS_FONT_MAKER_H
#define BURIN_TESTS_FONT_MAKER_H

#include <stdbool.h>
#include <stddef.h>

/* Starts zeroed. Its owner frees `data`, which is never longer than `length`, so that the
 * sanitizer sees any read past the end. */
typedef struct blob {
    unsigned char *data;
    size_t length;
} blob;

void put_bytes(blob *to, const void *data, size_t length);
void put_numbers(blob *to, int width, const long *numbers, size_t count);

/* Appends `part` and frees it. */
void put_blob(blob *to, blob part);

/* Big-endian numbers of `width` bytes each. */
#define PUT(to, width, ...)                                                                        \
    put_numbers(to, width, (const long[]){__VA_ARGS__},                                            \
                sizeof(const long[]){__VA_ARGS__} / sizeof(long))

/* Starts zeroed. */
typedef struct made_font {
    const char *tags[16];
    blob tables[16];
    int table_count, glyph_count;
} made_font;

/* Added, empty, if it is not there yet. */
blob *made_table(made_font *font, const char *tag);

/* Counts a glyph and gives it a left side bearing. Returns its id. */
int made_metrics(made_font *font, int bearing);

/* Adds a TrueType glyph and frees `data`. Returns its id. */
int made_glyph(made_font *font, int bearing, blob data);

typedef struct made_point {
    int x, y;
    bool off_curve, ends_contour;
} made_point;

/* The box in its header is all zero. */
blob simple_glyph(const made_point *points, int count);

/* From (x, 0) to (x + side, side). */
blob square_glyph(int x, int side);

/* The header alone, for components to follow. */
blob composite_glyph(void);

/* Appends the font to `file`, with the tables that every font needs, and frees its parts. */
void made_append(made_font *font, blob *file);

/* The same into a file of its own. */
blob made_file(made_font *font);

#endif
