/* burin atlas: a font's glyphs packed into pages, and the files that describe them. */
#ifndef BURIN_CLI_ATLAS_H
#define BURIN_CLI_ATLAS_H

#include "cli/messages/error.h"
#include "cli/support/array.h"

#include <burin/cache.h>

#include <stdio.h>
#include <string.h>

typedef struct atlas_glyph {
    uint32_t character, glyph;
    burin_cached_glyph cached; /* for a pen at the origin */
    int page;
    burin_box box; /* on that page; all zero if the glyph has no ink */
} atlas_glyph;

static inline bool is_in_color(const atlas_glyph *item)
{
    return item->cached.format == BURIN_FORMAT_RGBA_PREMULTIPLIED;
}

typedef struct atlas_pair {
    uint32_t first, second; /* characters, from left to right */
    double amount;          /* pixels to add to the first one's advance */
} atlas_pair;

typedef struct font_atlas {
    burin_font *font;
    burin_glyph_style style;
    const char *mode; /* the style's format, as --mode names it */
    burin_color ink, paper;
    double dpi;
    int page_side, gutter;
    const char *text_file, *font_file; /* never to be replaced; either may be NULL */

    ARRAY(atlas_glyph) glyphs; /* by character */
    ARRAY(atlas_pair) pairs;
    burin_cache *cache;
    int page_count, mask_page_count; /* pages of colour glyphs come last */
    int width, height;               /* of every page, since BMFont has room for one size */
    char **page_files;               /* their names without a folder, while saving */
} font_atlas;

/* Pixels to the font unit. */
static inline double atlas_scale(const font_atlas *atlas)
{
    return atlas->style.font_size / burin_font_describe(atlas->font)->units_per_em;
}

static inline double atlas_line_height(const font_atlas *atlas)
{
    const burin_font_info *info = burin_font_describe(atlas->font);
    return (info->ascender - info->descender + info->line_gap) * atlas_scale(atlas);
}

/* The steps, in order. `text` is UTF-8 and `unicodes` as --unicodes takes it; either may be NULL.
 */
bool atlas_choose_glyphs(font_atlas *atlas, const char *text, size_t length, const char *unicodes,
                         cli_error *error);
bool atlas_render(font_atlas *atlas, cli_error *error);
void atlas_pack(font_atlas *atlas);

/* Writes all the files or none. `path` ends in .png. */
bool atlas_save(font_atlas *atlas, const char *path, bool with_bmfont, cli_error *error);

bool atlas_write_json(const font_atlas *atlas, FILE *file, cli_error *error);
bool atlas_write_bmfont(const font_atlas *atlas, FILE *file, cli_error *error);

#endif
