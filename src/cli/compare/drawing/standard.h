/* What FreeType makes of a glyph in each mode: its usual rendering, and one that is near the truth.
 */
#ifndef BURIN_CLI_COMPARE_STANDARD_H
#define BURIN_CLI_COMPARE_STANDARD_H

#include "cli/compare/drawing/drawer.h"
#include "cli/compare/drawing/peer.h"

/* The finer images behind the standards of these modes stay within GLYPH_IMAGE_REACH. */
#define STANDARD_MAX_MODE_SIZE 200

/* A rendering's error is its glyph_image_excess over `truth` with `slack`. */
typedef struct standard {
    glyph_image usual, truth, slack;
} standard;

/* `format` is A8, A1 or LCD_RGB, or RGBA_PREMULTIPLIED for a COLRv0 glyph. Fills a zeroed standard,
 * which is to be released also after an error. */
burin_status standard_draw(standard *s, freetype_peer *peer, rendering what, burin_format format);
void standard_release(standard *s);

#endif
