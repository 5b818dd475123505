/* FreeType from file to pixels, with none of Burin's code on the way. */
#ifndef BURIN_CLI_COMPARE_PEER_H
#define BURIN_CLI_COMPARE_PEER_H

#include <burin/font.h>

#include <ft2build.h>
#include FT_FREETYPE_H

#include "cli/compare/drawing/image.h"

/* FreeType's errors are fractions of its pixels, so drawing this many times larger and averaging
 * down divides them by as much. */
#define PEER_ENLARGEMENT 64

/* Enlarged, it still fits FreeType's 16 bits for pixels to the em. */
#define PEER_MAX_SIZE 1000

typedef struct freetype_peer {
    FT_Library library;
    FT_Face face;
    burin_hinting hinting; /* none, until it is set */
} freetype_peer;

/* Opens the bytes, face and variation of `font`, which must outlive it. Close it even after an
 * error. */
burin_status peer_open(freetype_peer *peer, const burin_font *font);
void peer_close(freetype_peer *peer);

/* Leaves the outline in the face's glyph slot, moved by `offset` pixels, y down. */
burin_status peer_load(freetype_peer *peer, uint32_t glyph, double size, burin_point offset);

/* Likewise, `enlargement` times as large and as far. Hinting is for the size before that. */
burin_status peer_load_enlarged(freetype_peer *peer, uint32_t glyph, double size,
                                burin_point offset, int enlargement);

/* Draws the slot's outline, with each square of `side` by `side` pixels averaged into one. */
burin_status peer_average(freetype_peer *peer, int side, glyph_image *image);

/* Draws it as FT_Render_Glyph does. `format` is A1 or LCD_RGB. */
burin_status peer_render(freetype_peer *peer, burin_format format, glyph_image *image);

/* Draws the glyph `enlargement` times as large, and averages it down. */
burin_status peer_draw(freetype_peer *peer, uint32_t glyph, double size, burin_point offset,
                       int enlargement, glyph_image *image);

#endif
