/* The contenders that start from a font file. Each opens it, draws the glyphs by their ids, and
 * closes it, so that nothing is carried from one round to the next. */
#ifndef BURIN_BENCH_FROM_FILE_H
#define BURIN_BENCH_FROM_FILE_H

#include "common/glyphs.h"

/* Every glyph of `set` at one size, each at its own subpixel offset. */
typedef struct file_race {
    const bench_font *font;
    const glyph_set *set; /* placed at `size` or larger, so that its pixels have room */
    double size;
} file_race;

/* These take a file_race. FreeType's cure for overlaps is FT_OUTLINE_OVERLAP, which oversamples. */
void race_burin_by_id(void *user);
void race_freetype_by_id(void *user);
void race_freetype_oversampling(void *user);
void race_hb_raster(void *user); /* only with HAVE_HB_RASTER */

/* A new cache takes CACHED_GLYPHS of the set at CACHED_SIZES sizes and CACHED_OFFSETS offsets.
 * FreeType loads and renders the same bitmaps, and keeps none. */
enum {
    CACHED_GLYPHS = 200,
    CACHED_SIZES = 3,
    CACHED_OFFSETS = 4
};

void race_burin_filling_cache(void *user);
void race_freetype_for_cache(void *user);

#endif
