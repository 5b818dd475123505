/* One piece of text on its way to one file. */
#ifndef BURIN_CLI_TEXT_PAGE_H
#define BURIN_CLI_TEXT_PAGE_H

#include "cli/files/input.h"
#include "cli/text/font_cache.h"

typedef struct text_page {
    const text_settings *settings;
    burin_rasterizer *rasterizer;
    const burin_font *font; /* the first */
    double font_size;       /* as -s gives it */
    cli_bytes text;         /* without its markup */
    markup_document markup;
    burin_text_run *runs;
    size_t run_count;
    bool has_run_colors, has_translucent_runs;
    burin_ruler *path;
    burin_layout *layout;
    burin_drawing *drawing;
    burin_transform transform; /* from the layout to the drawing */
    burin_rect ink;            /* in the drawing's pixels */
    burin_box frame;           /* the picture, likewise */
} text_page;

/* Reads the text that `settings` names, sets it and saves it. */
bool text_make_page(text_font_cache *cache, const text_settings *settings, cli_error *error);

/* Replaces the page's text, which is markup, and makes its runs. */
bool text_read_markup(text_page *page, text_font_set *set, cli_error *error);

/* The canvas within its margins: along the lines, then across them. 0 if nothing wraps to it. */
burin_point text_canvas_room(const text_settings *settings);

/* How much of the spare room --align puts on the left of the text. */
double text_align_share(const text_page *page);

/* Sets `ink` and `frame`, which is empty on an error. Without a drawing, only the lines count. */
bool text_choose_frame(text_page *page, cli_error *error);

bool text_is_cut_off(const text_page *page);
bool text_warn_of_canvas(const text_page *page, cli_error *error);

/* A distance field has no colours. */
static inline bool text_shows_color(const text_settings *settings)
{
    return !settings->no_color && !cli_is_field(settings->mode.format);
}

/* Colour glyphs are as opaque as the other glyphs are. */
static inline unsigned char text_opacity(const text_settings *settings)
{
    unsigned char fill = settings->colors.foreground.alpha;
    unsigned char stroke = settings->stroke.width > 0 ? settings->stroke.color.alpha : 0;
    return fill > stroke ? fill : stroke;
}

static inline burin_color_options text_color_options(const text_settings *settings)
{
    burin_color_options colors = BURIN_COLOR_OPTIONS_INIT;
    colors.palette = settings->palette;
    colors.foreground = settings->colors.foreground;
    colors.foreground.alpha = 255;
    return colors;
}

/* The colour that a glyph's run gives it, or else `plain`. */
static inline burin_color text_run_color(const text_page *page, const burin_layout_glyph *glyph,
                                         burin_color plain)
{
    bool has_color = glyph->run != BURIN_NO_RUN && page->runs[glyph->run].has_color;
    return has_color ? page->runs[glyph->run].color : plain;
}

static inline bool text_same_color(burin_color a, burin_color b)
{
    return a.red == b.red && a.green == b.green && a.blue == b.blue && a.alpha == b.alpha;
}

typedef struct text_ink {
    burin_drawing_part part;
    burin_color color;
} text_ink;

#define TEXT_MAX_INKS 3

/* Those of the background, fill and stroke that show, the lowest first; returns how many. */
int text_inks(const text_page *page, text_ink inks[TEXT_MAX_INKS]);

/* Reports what cannot be drawn as it should be. With --strict, that is a failure. */
bool text_warn(const text_page *page, cli_error *error);

/* Warns of the settings that this page's fonts and glyphs leave without effect. */
bool text_warn_of_idle(const text_page *page, cli_error *error);

/* Shrinks bounds of the drawing to the pixels that have ink. */
bool text_tighten(const text_page *page, burin_rect *bounds, cli_error *error);

bool text_save_pixels(const text_page *page, cli_error *error);
bool text_write_svg(const text_page *page, cli_output *output, cli_error *error);
bool text_write_json(const text_page *page, cli_output *output, cli_error *error);

#endif
