/* Burin's own reader of OpenType glyphs, with a file for each table.
 *
 * Opening finds the tables and weighs the font's place in its variation space. After that nothing
 * is written but the caller's outline, so there is no lock. Every read is checked, and the work
 * that one glyph may ask for is bounded. */
#ifndef BURIN_FONT_DECODE_DECODE_H
#define BURIN_FONT_DECODE_DECODE_H

#include "font/font.h"

/* Lists the axes and instances, takes the values in `font->axes` if that is not NULL, and sets the
 * coordinates and the metrics to match. */
burin_status burin_decode_variations(burin_font *font);

/* Prepares for outlines and advances. BURIN_ERROR_LOADER_FORMAT if there are none that it reads. */
burin_status burin_decode_open(burin_font *font);

/* The steps of burin_decode_variations, in order. */
burin_status burin_fvar_open(burin_font *font);
burin_status burin_avar_normalize(burin_font *font);
burin_status burin_mvar_apply(burin_font *font);

/* These are parts of a font_loader. */
uint32_t burin_cmap_find(const burin_font *font, uint32_t code);
burin_status burin_hmtx_advance(const burin_font *font, uint32_t glyph, double *advance);
double burin_kern_pair(const burin_font *font, uint32_t left, uint32_t right);

/* Chooses the best subtable that burin_cmap_find can read, and notes the one of symbols. */
void burin_cmap_choose(burin_font *font);
uint32_t burin_cmap_find_symbol(const burin_font *font, uint32_t character);

#endif
