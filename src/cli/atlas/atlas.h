/* burin atlas: glyphs packed into pages, and the files that describe them. */
#ifndef BURIN_CLI_ATLAS_H
#define BURIN_CLI_ATLAS_H

#include "cli/font/font.h"
#include "cli/options/groups.h"
#include "cli/support/array.h"

#include <burin/cache.h>

#include <stdio.h>
#include <string.h>

typedef struct atlas_glyph {
    uint32_t character, glyph;
    int font; /* an index into the atlas's */
    burin_status status;
    double advance;
    burin_box bounds; /* from its origin */
    burin_format format;
    unsigned char *pixels; /* NULL if it has no ink */
    int page;
    burin_box box; /* on that page; all zero if the glyph has no ink */
} atlas_glyph;

static inline bool is_in_color(const atlas_glyph *item)
{
    return item->format == BURIN_FORMAT_RGBA_PREMULTIPLIED;
}

static inline burin_bitmap atlas_glyph_bitmap(const atlas_glyph *item)
{
    return (burin_bitmap){item->pixels, item->bounds.width, item->bounds.height,
                          burin_format_stride(item->format, item->bounds.width), item->format};
}

typedef struct atlas_pair {
    uint32_t first, second; /* characters, from left to right */
    double amount;          /* pixels to add to the first one's advance */
} atlas_pair;

typedef struct font_atlas {
    cli_fonts fonts; /* the first gives the name and the line's metrics */
    burin_glyph_style style;
    const char *mode; /* the style's format, as --mode names it */
    burin_color ink, paper;
    double dpi;
    double ascender, descender, line_height, extra_advance; /* in pixels */
    int page_side, gutter, jobs;
    bool with_bmfont, with_msdf_json;
    ARRAY(char *) inputs; /* the files that were read, never to be replaced */

    ARRAY(atlas_glyph) glyphs; /* by character */
    ARRAY(atlas_pair) pairs;
    int page_count, mask_page_count; /* pages of colour glyphs come last */
    int width, height;               /* of every page, since BMFont has room for one size */
    char **page_files;               /* their names without a folder, while saving */
} font_atlas;

/* Pixels to a unit of one of the fonts. */
static inline double atlas_scale(const font_atlas *atlas, int font)
{
    return atlas->style.font_size / burin_font_describe(atlas->fonts.items[font])->units_per_em;
}

static inline const burin_font_info *atlas_main_font(const font_atlas *atlas)
{
    return burin_font_describe(atlas->fonts.items[0]);
}

/* Keeps a copy of `path`, if that is not NULL. */
static inline bool atlas_note_input(font_atlas *atlas, const char *path, cli_error *error)
{
    char *copy = path ? strdup(path) : NULL;
    if (!path || (copy && array_push(&atlas->inputs, copy)))
        return true;
    free(copy);
    return cli_out_of_memory(error);
}

/* The characters that the user asks for. Any of the strings may be NULL. */
typedef struct atlas_request {
    const char *text; /* UTF-8 */
    size_t length;
    const char *unicodes, *charset_file;
} atlas_request;

/* The steps, in order. All is measured first, so that too large a request is refused before
 * anything is drawn. */
bool atlas_choose_glyphs(font_atlas *atlas, const atlas_request *request, cli_error *error);
bool atlas_measure(font_atlas *atlas, cli_error *error);
void atlas_pack(font_atlas *atlas);
bool atlas_render(font_atlas *atlas, cli_error *error);
bool atlas_find_kerning(font_atlas *atlas, cli_error *error);

/* Writes all the files or none. `path` ends in .png. */
bool atlas_save(font_atlas *atlas, const char *path, cli_error *error);

bool atlas_write_json(const font_atlas *atlas, FILE *file, cli_error *error);
bool atlas_write_msdf_json(const font_atlas *atlas, FILE *file, cli_error *error);
bool atlas_write_bmfont(const font_atlas *atlas, FILE *file, cli_error *error);

#endif
