/* burin atlas: a font's glyphs packed into pages, and the files that describe them. */
#ifndef BURIN_CLI_ATLAS_H
#define BURIN_CLI_ATLAS_H

#include "base/array.h"
#include "cli/common/error.h"

#include <burin/cache.h>

#include <stdio.h>

typedef struct atlas_glyph {
    uint32_t character, glyph;
    burin_cached_glyph place; /* for a pen at the origin */
} atlas_glyph;

typedef struct atlas_pair {
    uint32_t first, second; /* characters, from left to right */
    double amount;          /* pixels to add to the first one's advance */
} atlas_pair;

typedef struct glyph_atlas {
    burin_allocator allocator;
    burin_font *font;
    burin_glyph_style style;
    const char *mode; /* the style's format, as --mode names it */
    burin_color ink, paper;
    burin_cache_options packing;

    ARRAY(atlas_glyph) glyphs; /* by character */
    ARRAY(atlas_pair) pairs;
    burin_cache *cache;
    int page_count;
    int width, height; /* of every page, since BMFont has room for one size */
    char **page_files; /* their names without a folder, while saving */
} glyph_atlas;

/* Pixels to the font unit. */
static inline double atlas_scale(const glyph_atlas *atlas)
{
    return atlas->style.font_size / burin_font_describe(atlas->font)->units_per_em;
}

static inline double atlas_line_height(const glyph_atlas *atlas)
{
    const burin_font_info *info = burin_font_describe(atlas->font);
    return (info->ascender - info->descender + info->line_gap) * atlas_scale(atlas);
}

/* The steps, in order. `text` is UTF-8 and `unicodes` as --unicodes takes it; either may be NULL. */
bool atlas_choose_glyphs(glyph_atlas *atlas, const char *text, size_t length, const char *unicodes,
                         cli_error *error);
bool atlas_pack(glyph_atlas *atlas, cli_error *error);
bool atlas_find_kerning(glyph_atlas *atlas, cli_error *error);

/* Writes all the files or none. `path` ends in .png. */
bool atlas_save(glyph_atlas *atlas, const char *path, bool with_bmfont, cli_error *error);

bool atlas_write_json(const glyph_atlas *atlas, FILE *file, cli_error *error);
bool atlas_write_bmfont(const glyph_atlas *atlas, FILE *file, cli_error *error);

#endif
