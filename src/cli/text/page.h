/* One piece of text on its way to one file. */
#ifndef BURIN_CLI_TEXT_PAGE_H
#define BURIN_CLI_TEXT_PAGE_H

#include "cli/files/input.h"
#include "cli/text/font_cache.h"

typedef struct text_page {
    const text_settings *settings;
    burin_rasterizer *rasterizer;
    const burin_font *font; /* the first */
    cli_bytes text;
    burin_layout *layout;
    burin_drawing *drawing;
    burin_transform transform; /* from the layout to the drawing */
    burin_box frame;           /* the picture, in the drawing's pixels */
} text_page;

/* Reads the text that `settings` names, sets it and saves it. */
bool text_make_page(text_font_cache *cache, const text_settings *settings, cli_error *error);

/* A distance field has no colours. */
static inline bool text_shows_color(const text_settings *settings)
{
    return !settings->no_color && settings->mode.format != BURIN_FORMAT_SDF;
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

typedef struct text_ink {
    burin_drawing_part part;
    burin_color color;
} text_ink;

/* The fill and the stroke, the lower first; returns how many there are, 1 or 2. */
int text_inks(const text_settings *settings, text_ink inks[2]);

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
