/* Tables of options that several subcommands share, each with the struct that it fills. */
#ifndef BURIN_CLI_GROUPS_H
#define BURIN_CLI_GROUPS_H

#include "cli/options/options.h"

#include <burin/composite.h>
#include <burin/font.h>
#include <burin/path.h>

/* -s and --dpi */
typedef struct cli_size {
    struct cli_length {
        double value;
        double per_inch; /* of its unit; 0 for pixels */
        bool is_upem;    /* a pixel for each of the font's units */
    } em;
    double dpi; /* 0 unless given */
} cli_size;

extern const cli_option cli_size_options[];

/* Pixels to the inch, given or not. */
double cli_size_dpi(const cli_size *size);

/* The em in pixels; fails above BURIN_MAX_FONT_SIZE. */
bool cli_size_pixels(const cli_size *size, double units_per_em, double *pixels, cli_error *error);

/* --hinting fills a burin_hinting. */
extern const cli_option cli_hinting_options[];

/* --flatten, --tolerance and --quality */
typedef struct cli_flatten {
    burin_flattener flattener;
    burin_quality quality;
    double tolerance;
} cli_flatten;

extern const cli_option cli_flatten_options[];

/* --mode and --spread */
typedef struct cli_mode {
    burin_format format;
    double spread;
} cli_mode;

extern const cli_option cli_mode_options[];

static inline bool cli_is_lcd(burin_format format)
{
    return format >= BURIN_FORMAT_LCD_RGB && format <= BURIN_FORMAT_LCD_VBGR;
}

static inline bool cli_is_multichannel(burin_format format)
{
    return format == BURIN_FORMAT_MSDF || format == BURIN_FORMAT_MTSDF;
}

static inline bool cli_is_field(burin_format format)
{
    return format == BURIN_FORMAT_SDF || cli_is_multichannel(format);
}

/* A 1-bit picture needs its stems fitted to columns too. */
static inline burin_hinting cli_hinting_for(burin_hinting hinting, const cli_mode *mode)
{
    return hinting == BURIN_HINTING_FULL && mode->format == BURIN_FORMAT_A1 ? BURIN_HINTING_MONO
                                                                            : hinting;
}

/* How far past the ink the mode's filter or spread shows. */
burin_point cli_mode_reach(const cli_mode *mode);

/* With the identity transform. Either argument may be NULL. */
burin_render_options cli_render_options(const cli_flatten *flatten, const cli_mode *mode);

/* --foreground, --background and --gamma */
typedef struct cli_colors {
    burin_color foreground, background;
    double gamma;
} cli_colors;

extern const cli_option cli_color_options[];

/* --margin */
typedef struct cli_margin {
    int top, right, bottom, left;
} cli_margin;

extern const cli_option cli_margin_options[];

/* --stroke, --stroke-color, --stroke-outside, --stroke-join and --miter-limit */
typedef struct cli_stroke {
    double width;
    burin_color color;
    bool is_outside;
    burin_join join;
    double miter_limit;
} cli_stroke;

extern const cli_option cli_stroke_options[];

/* --embolden, --slant and --rotate */
typedef struct cli_style {
    double embolden;      /* how far every edge moves out, in pixels */
    double bold;          /* how much more a stem gains, in ems */
    double slant, rotate; /* degrees */
} cli_style;

extern const cli_option cli_style_options[];

/* hb-view's --font-slant and --font-bold fill the same struct. */
extern const cli_option cli_font_style_options[];

/* How far every edge moves out, in pixels. */
double cli_style_embolden(const cli_style *style, double font_size);

/* How far right a point moves for each pixel that it lies higher. */
double cli_style_shear(const cli_style *style);

/* Clockwise about the origin, with y down; exact at quarter turns. */
burin_transform cli_style_rotation(const cli_style *style);

#endif
