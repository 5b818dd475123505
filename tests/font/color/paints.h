/* Small made-up COLRv1 fonts. A paint is a blob, and a function that takes one frees it. */
#ifndef BURIN_TESTS_FONT_COLOR_PAINTS_H
#define BURIN_TESTS_FONT_COLOR_PAINTS_H

#include "font/maker.h"

#include <burin/paint.h>

enum {
    /* Squares: the em, its lower left quarter, and one of that size halfway along its bottom. */
    WHOLE = 0,
    QUARTER = 1,
    MIDDLE = 2,
    COMB = 3,    /* a thousand segments */
    PAINTED = 4, /* the first of the glyphs that may have paints, which are quarters too */

    /* Palette 0; in palette 1 red and blue change places. */
    RED = 0,
    BLUE = 1,
    HALF_GREEN = 2,
    FOREGROUND = 0xFFFF,

    ONE = 0x4000, /* as an F2DOT14 */
    DELTA = 1024  /* at the end of the font's axis, delta n is n + 1 times this */
};

#define PAINT_AXIS BURIN_TAG('T', 'E', 'S', 'T') /* from 0 to 1 */

typedef struct painted_font {
    blob roots[2]; /* of PAINTED and the glyph after it */
    blob clip_box; /* of PAINTED, if it has one */
    blob layers[8];
    blob layer_list; /* or else the whole list of them */
    blob delta_map;
    int idle_regions; /* that each delta also sums, to no effect */
} painted_font;

#define WORDS(...)                                                                                 \
    words_blob((const long[]){__VA_ARGS__}, sizeof(const long[]){__VA_ARGS__} / sizeof(long))

blob words_blob(const long *words, size_t count);

/* A format byte and then `fields`. */
blob leaf_paint(int format, blob fields);

/* The same with an offset to `child` between them. That may be a colour line. */
blob parent_paint(int format, blob fields, blob child);

blob solid_paint(int entry, int alpha);
blob clipped_paint(int glyph, blob child);
blob layers_paint(int first, int count);
blob composite_paint(blob source, int mode, blob backdrop);

/* `stops` holds each one's offset, entry and alpha, and if it varies two words more. */
blob color_line(int extend, int count, blob stops);

blob made_colr(painted_font *parts);

/* The font round a COLR table, which is the last thing in its file. */
blob file_with_colr(blob colr);

#endif
