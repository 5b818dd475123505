/* Burin's side of a comparison: a font's glyphs as images. */
#ifndef BURIN_CLI_COMPARE_DRAWER_H
#define BURIN_CLI_COMPARE_DRAWER_H

#include "cli/compare/drawing/image.h"

#include <burin/font.h>

/* For layers in the colour of the text. It is not black, which a palette is likely to hold. */
#define DRAWER_FOREGROUND ((burin_color){32, 48, 80, 255})

/* How far, in font units, rounding to whole units moves an edge. Cutting off the fractions of x and
 * y moves it by up to √2, and so does rounding a point and then its component's offset. */
#define ROUNDING_REACH 1.5

typedef struct drawing_style {
    burin_render_options options;
    burin_hinting hinting;
    burin_format format; /* A8, A1 or LCD_RGB */
    bool in_color;       /* else a colour glyph is its plain outline */
} drawing_style;

typedef struct rendering {
    double size; /* pixels to the em */
    uint32_t glyph;
    int palette;
} rendering;

/* One a thread. */
typedef struct drawer {
    burin_font *font;
    drawing_style style;
    burin_rasterizer *rasterizer;
    burin_outline *outline;
} drawer;

/* Draws from a copy of `font`. Close it even after an error; a zeroed one can be closed too. */
burin_status drawer_open(drawer *d, const burin_font *font, const drawing_style *style);
void drawer_close(drawer *d);

bool is_drawn_in_color(const burin_font *font, const drawing_style *style, uint32_t glyph);

burin_status drawer_draw(drawer *d, rendering what, glyph_image *image);

/* The difference between two images of the glyph that is left once its edges are allowed to lie
 * anywhere within `reach` pixels of their place. */
burin_status drawer_excess(drawer *d, rendering what, double reach, const glyph_image *a,
                           const glyph_image *b, int *excess);

#endif
