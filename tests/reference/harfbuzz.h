/* Glyphs as HarfBuzz reads them, in floats: the judge of Burin's decoder. HarfBuzz gets the file's
 * bytes and the values of the axes, and does all the rest itself. These abort if memory runs out.
 */
#ifndef BURIN_TESTS_REFERENCE_HARFBUZZ_H
#define BURIN_TESTS_REFERENCE_HARFBUZZ_H

#include <burin/font.h>

#include <hb.h>

/* Measures in font units. Give it back to hb_font_destroy, before `font` is closed. */
hb_font_t *reference_font(const burin_font *font);

/* The glyph, finished, for reference_coverage. The caller destroys it. */
burin_outline *reference_outline(hb_font_t *font, uint32_t glyph);

/* How far a point of either must move, along x or y, for each of its segments to be one of the
 * other's or to vanish. Where a contour starts does not matter. */
double reference_disagreement(hb_font_t *font, uint32_t glyph, const burin_outline *outline);

#endif
