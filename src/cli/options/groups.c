#include "cli/options/groups.h"

#include "cli/options/color.h"
#include "cli/support/geometry.h"

#include <strings.h>

/* The most pixels of a stroke's width or of emboldening. */
#define MAX_THICKNESS 10000

#define USUAL_DPI 96

static bool parse_length(const cli_option *option, const char *text, void *field, cli_error *error)
{
    (void)option;
    static const struct {
        const char *name;
        double per_inch;
    } units[] = {{"pt", 72}, {"pc", 6}, {"in", 1}, {"cm", 2.54}, {"mm", 25.4}, {"px", 0}, {"", 0}};
    struct cli_length *length = field;
    *length = (struct cli_length){.is_upem = strcasecmp(text, "upem") == 0};
    if (length->is_upem)
        return true;
    bool is_number = cli_scan_number(&text, &length->value) && length->value > 0;
    for (size_t i = 0; is_number && i < sizeof units / sizeof *units; i++) {
        length->per_inch = units[i].per_inch;
        const char *rest = text;
        if (cli_scan_word(&rest, units[i].name) && !*rest)
            return true;
    }
    return cli_misuse(error, "expected a size above 0, such as 48, 13.5px or 12pt");
}

const cli_option cli_size_options[] = {
    {"size", "SIZE", "the em, such as 48, 13.5px, 12pt, 4mm or upem", parse_length,
     offsetof(cli_size, em), .initial = "48", .alias = "font-size", .letter = 's'},
    {"dpi", "N", "pixels to the inch, for sizes in points; a PNG records it (default 96)",
     cli_parse_number, offsetof(cli_size, dpi), .min = 1, .max = 100000},
    {0},
};

double cli_size_dpi(const cli_size *size)
{
    return size->dpi > 0 ? size->dpi : USUAL_DPI;
}

bool cli_size_pixels(const cli_size *size, double units_per_em, double *pixels, cli_error *error)
{
    *pixels = size->em.is_upem ? units_per_em : size->em.value;
    if (size->em.per_inch > 0)
        *pixels = *pixels * cli_size_dpi(size) / size->em.per_inch;
    return *pixels <= BURIN_MAX_FONT_SIZE ||
           cli_misuse(error, "--size: %.10g pixels is above the limit of %d", *pixels,
                      BURIN_MAX_FONT_SIZE);
}

static const char *const hintings[] = {"none", "light", "full", NULL};

const cli_option cli_hinting_options[] = {
    {"hinting", "KIND", "fit outlines to the pixel grid", cli_parse_choice, .initial = "none",
     .choices = hintings},
    {0},
};

static const char *const flatteners[] = {"subdivision", "forward", "horner", NULL};
static const char *const qualities[] = {"exact", "fast", NULL};

static const char *why_no_quality(const void *values)
{
    return ((const cli_flatten *)values)->tolerance > 0 ? "with --tolerance" : NULL;
}

static const char *why_no_tolerance(const void *values)
{
    return ((const cli_flatten *)values)->tolerance < BURIN_MIN_TOLERANCE
               ? "beyond 1/4096, the finest there is"
               : NULL;
}

const cli_option cli_flatten_options[] = {
    {"flatten", "METHOD", "how curves become lines", cli_parse_choice,
     offsetof(cli_flatten, flattener), .initial = "subdivision", .choices = flatteners},
    {"quality", "LEVEL", "how closely lines follow curves", cli_parse_choice,
     offsetof(cli_flatten, quality), .initial = "exact", .choices = qualities,
     .why_idle = why_no_quality},
    {"tolerance", "PIXELS", "how far a line may stray from its curve, in place of --quality",
     cli_parse_number, offsetof(cli_flatten, tolerance), .min = 1e-6, .max = 1000,
     .why_idle = why_no_tolerance},
    {0},
};

/* In the order of burin_format. */
static const char *const modes[] = {"gray",      "mono", "lcd",  "lcd-bgr", "lcd-v",
                                    "lcd-v-bgr", "sdf",  "msdf", "mtsdf",   NULL};

static const char *why_no_field(const void *values)
{
    return cli_is_field(((const cli_mode *)values)->format) ? NULL
                                                            : "without --mode sdf, msdf or mtsdf";
}

const cli_option cli_mode_options[] = {
    {"mode", "MODE", "the kind of pixels", cli_parse_choice, offsetof(cli_mode, format),
     .initial = "gray", .choices = modes},
    {"spread", "PIXELS", "how far a distance field reaches from the edge", cli_parse_number,
     offsetof(cli_mode, spread), .initial = "8", .min = 1, .max = BURIN_MAX_SPREAD,
     .why_idle = why_no_field},
    {0},
};

burin_point cli_mode_reach(const cli_mode *mode)
{
    burin_render_options options = cli_render_options(NULL, mode);
    return burin_format_reach(mode->format, &options);
}

burin_render_options cli_render_options(const cli_flatten *flatten, const cli_mode *mode)
{
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    if (flatten) {
        options.flattener = flatten->flattener;
        options.quality = flatten->quality;
        options.tolerance = flatten->tolerance;
    }
    if (mode)
        options.spread = mode->spread;
    return options;
}

const cli_option cli_color_options[] = {
    {"foreground", "COLOR", "a colour as in CSS, such as #c00, teal or rgb(0 0 0 / 50%), or none",
     cli_parse_color, offsetof(cli_colors, foreground), .initial = "black"},
    {"background", "COLOR", "the colour behind; none is transparent", cli_parse_color,
     offsetof(cli_colors, background), .initial = "white"},
    {"gamma", "N", "above 1 makes edges heavier, below 1 lighter", cli_parse_number,
     offsetof(cli_colors, gamma), .initial = "1", .min = 0.1, .max = 10},
    {0},
};

static bool parse_margin(const cli_option *option, const char *text, void *field, cli_error *error)
{
    int sides[4];
    int count = 0;
    double number;
    while (count < 4 && cli_scan_value(option, &text, &number)) {
        if (number < 0 || number > option->max) {
            count = 0;
            break;
        }
        sides[count++] = (int)ceil(number);
        text += *text == ',';
    }
    if (count == 0 || *text)
        return cli_misuse(error, "expected one to four numbers from 0 to %.0f", option->max);
    /* As in CSS, a side that is not given takes after the one opposite. */
    for (int i = count; i < 4; i++)
        sides[i] = sides[max_int(i - 2, 0)];
    *(cli_margin *)field = (cli_margin){sides[0], sides[1], sides[2], sides[3]};
    return true;
}

const cli_option cli_margin_options[] = {
    {"margin", "PIXELS", "one to four values, as in CSS: top, right, bottom, left", parse_margin,
     .initial = "16", .max = BURIN_MAX_BITMAP_SIDE},
    {0},
};

static const char *const joins[] = {"round", "miter", "bevel", NULL};

static const char *why_no_stroke(const void *values)
{
    return ((const cli_stroke *)values)->width > 0 ? NULL : "without --stroke";
}

static const char *why_no_miter(const void *values)
{
    bool has_miters = ((const cli_stroke *)values)->join == BURIN_JOIN_MITER;
    return has_miters ? why_no_stroke(values) : "without --stroke-join miter";
}

const cli_option cli_stroke_options[] = {
    {"stroke", "PIXELS", "a band this wide, centred on the edge, over the fill", cli_parse_number,
     offsetof(cli_stroke, width), .max = MAX_THICKNESS},
    {"stroke-color", "COLOR", "the band's colour", cli_parse_color, offsetof(cli_stroke, color),
     .initial = "black", .why_idle = why_no_stroke},
    {"stroke-outside", NULL, "put the whole band outside the edge, as in captions", cli_parse_flag,
     .offset = offsetof(cli_stroke, is_outside), .why_idle = why_no_stroke},
    {"stroke-join", "JOIN", "the band's corners", cli_parse_choice, offsetof(cli_stroke, join),
     .initial = "round", .choices = joins, .why_idle = why_no_stroke},
    {"miter-limit", "N", "bevel a mitre that is longer than this many widths", cli_parse_number,
     offsetof(cli_stroke, miter_limit), .initial = "4", .min = 1, .max = 1000,
     .why_idle = why_no_miter},
    {0},
};

const cli_option cli_style_options[] = {
    {"embolden", "PIXELS", "move every edge out by this much; negative thins", cli_parse_number,
     offsetof(cli_style, embolden), .min = -MAX_THICKNESS, .max = MAX_THICKNESS},
    {"slant", "DEGREES", "lean to the right; negative leans left", cli_parse_number,
     offsetof(cli_style, slant), .min = -80, .max = 80},
    {"rotate", "DEGREES", "turn clockwise", cli_parse_number, offsetof(cli_style, rotate),
     .min = -3600, .max = 3600},
    {0},
};

static bool parse_shear(const cli_option *option, const char *text, void *field, cli_error *error)
{
    double ratio;
    if (!cli_parse_number(option, text, &ratio, error))
        return false;
    *(double *)field = atan(ratio) * 180 / M_PI;
    return true;
}

const cli_option cli_font_style_options[] = {
    {"font-slant", "RATIO", "--slant as a ratio, such as 0.2", parse_shear,
     offsetof(cli_style, slant), .min = -5, .max = 5},
    {"font-bold", "RATIO", "widen stems and advances by this share of the em, such as 0.05",
     cli_parse_number, offsetof(cli_style, bold), .min = -1, .max = 1},
    {0},
};

double cli_style_embolden(const cli_style *style, double font_size)
{
    return style->embolden + style->bold * font_size / 2;
}

double cli_style_shear(const cli_style *style)
{
    return tan(style->slant * M_PI / 180);
}

burin_transform cli_style_rotation(const cli_style *style)
{
    double cosine = cos(style->rotate * M_PI / 180);
    double sine = sin(style->rotate * M_PI / 180);
    if (fmod(style->rotate, 90) == 0) {
        cosine = round(cosine);
        sine = round(sine);
    }
    return (burin_transform){.xx = cosine, .xy = 0 - sine, .yx = sine, .yy = cosine};
}
