#include "cli/text/settings.h"

#include "cli/support/threads.h"
#include <string.h>
#include <strings.h>

#define FIELD(name) .offset = offsetof(text_settings, name)

static const cli_option source_options[] = {
    {"text", "TEXT", "the text, in place of the operand", cli_parse_string, FIELD(text)},
    {"text-file", "FILE", "read the text from here; - is standard input", cli_parse_string,
     FIELD(text_file)},
    {"unicodes", "LIST", "the text as hexadecimal characters, such as 48,69,U+1F600",
     cli_parse_string, FIELD(unicodes), .letter = 'u'},
    {"encoding", "NAME",
     "any of ICU's, such as windows-1252 (default UTF-8, or as a byte-order mark says)",
     cli_parse_string, FIELD(encoding)},
    {"replace-invalid", NULL, "draw bytes that are not in the encoding as U+FFFD", cli_parse_flag,
     FIELD(replace_invalid)},
    {"markup", NULL, "read Pango's tags, such as <b>, <i> and <span color=\"red\">", cli_parse_flag,
     FIELD(has_markup)},
    {0},
};

static const char *const optical_sizes[] = {"none", "auto", NULL};

static const cli_option fallback_options[] = {
    {"optical-size", "HOW", "set a variable font's opsz axis from the size", cli_parse_choice,
     FIELD(sets_optical_size), .initial = "none", .choices = optical_sizes},
    {"no-fallback", NULL, "use only the fonts named", cli_parse_flag, FIELD(no_fallback)},
    {"palette", "N", "which of a colour font's palettes", cli_parse_integer, FIELD(palette),
     .initial = "0", .alias = "font-palette", .max = 65535},
    {"no-color", NULL, "draw the plain outlines of colour glyphs", cli_parse_flag, FIELD(no_color)},
    {0},
};

static bool parse_language(const cli_option *option, const char *text, void *field,
                           cli_error *error)
{
    static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    /* What follows may be the rest of a locale's name, such as _RS.UTF-8. */
    size_t length = strspn(text, letters);
    if (*text && (length == 0 || length > 8 || !strchr("-_.@", text[length])))
        return cli_misuse(error, "expected a BCP 47 tag, such as sr or zh-Hant");
    return cli_parse_string(option, text, field, error);
}

/* In the orders of burin_align and burin_direction. */
static const char *const aligns[] = {"start", "end", "left", "center", "right", "justify", NULL};
const char *const text_directions[] = {"auto", "ltr", "rtl", "ttb", "btt", NULL};

/* hb-view goes by the first letter, so people write r, or right-to-left. */
static bool parse_direction(const cli_option *option, const char *text, void *field,
                            cli_error *error)
{
    static const char *const spelt_out[] = {"auto", "left-to-right", "right-to-left",
                                            "top-to-bottom", "bottom-to-top"};
    for (size_t i = 0; *text && i < sizeof spelt_out / sizeof *spelt_out; i++) {
        if (strncasecmp(text, spelt_out[i], strlen(text)) == 0)
            return cli_parse_choice(option, text_directions[i], field, error);
    }
    return cli_parse_choice(option, text, field, error);
}

/* A factor above the option's `max` is surely meant as pixels. */
static bool parse_line_height(const cli_option *option, const char *text, void *field,
                              cli_error *error)
{
    struct text_line_height *height = field;
    *height = (struct text_line_height){0};
    double number = 0;
    if (cli_scan_word(&text, "normal") && !*text)
        return true;
    bool is_number = cli_scan_number(&text, &number) && number > 0;
    if (cli_scan_word(&text, "px"))
        height->pixels = number;
    else
        height->factor = cli_scan_word(&text, "%") ? number / 100 : number;
    return (is_number && !*text && height->factor <= option->max &&
            height->pixels <= BURIN_MAX_BITMAP_SIDE) ||
           cli_misuse(error, "expected a factor up to %g, such as 1.4, or pixels, such as 30px",
                      option->max);
}

/* In the orders of burin_word_break, burin_orientation and text_valign. */
static const char *const word_breaks[] = {"normal", "keep-all", NULL};
static const char *const orientations[] = {"mixed", "upright", NULL};
static const char *const valigns[] = {"top", "middle", "bottom", NULL};

static const cli_option layout_options[] = {
    {"width", "PIXELS", "wrap lines to this length; 0 does not wrap", cli_parse_number,
     FIELD(width), .max = BURIN_MAX_BITMAP_SIDE},
    {"align", "SIDE", "where shorter lines go", cli_parse_choice, FIELD(align), .initial = "start",
     .choices = aligns},
    {"word-break", "RULE", "keep-all breaks no line between two letters, as suits Korean",
     cli_parse_choice, FIELD(word_break), .initial = "normal", .choices = word_breaks},
    {"letter-spacing", "PIXELS", "added between letters that are not joined; may be negative",
     cli_parse_number, FIELD(letter_spacing), .min = -BURIN_MAX_BITMAP_SIDE,
     .max = BURIN_MAX_BITMAP_SIDE},
    {"word-spacing", "PIXELS", "added to each space; may be negative", cli_parse_number,
     FIELD(word_spacing), .min = -BURIN_MAX_BITMAP_SIDE, .max = BURIN_MAX_BITMAP_SIDE},
    {"line-height", "HEIGHT", "of every line, as a factor of the size, such as 1.4, or as 30px",
     parse_line_height, FIELD(line_height), .initial = "normal", .max = 20},
    {"line-space", "PIXELS", "added between lines; may be negative", cli_parse_number,
     FIELD(line_space), .min = -BURIN_MAX_BITMAP_SIDE, .max = BURIN_MAX_BITMAP_SIDE},
    {"tab-size", "N", "spaces from one tab stop to the next", cli_parse_number, FIELD(tab_size),
     .initial = "8", .min = 0.01, .max = 1000},
    {"direction", "WAY", "of each paragraph", parse_direction, FIELD(direction), .initial = "auto",
     .choices = text_directions},
    {"text-orientation", "WAY", "in a column, mixed turns Latin and its like sideways",
     cli_parse_choice, FIELD(orientation), .initial = "mixed", .alias = "orientation",
     .choices = orientations},
    {"language", "TAG", "chooses local letter forms and fallback fonts, such as sr or zh-Hant",
     parse_language, FIELD(language)},
    {"features", "LIST", "OpenType features, such as smcp,-liga,aalt[3:5]=2", cli_parse_string,
     FIELD(features)},
    {0},
};

static const cli_option box_options[] = {
    {"canvas", "WxH", "the picture's size; lines wrap within its margins", cli_parse_dimensions,
     FIELD(canvas), .max = BURIN_MAX_BITMAP_SIDE},
    {"valign", "SIDE", "where the lines go on the canvas", cli_parse_choice, FIELD(valign),
     .initial = "top", .choices = valigns},
    {"fit", NULL, "take the largest size at which all the text fits, with no word split",
     cli_parse_flag, FIELD(fit)},
    {"max-size", "PIXELS", "the largest size that --fit may take", cli_parse_number,
     FIELD(max_size), .min = 1, .max = BURIN_MAX_FONT_SIZE},
    {"max-lines", "N", "leave out the rest, and end with an ellipsis", cli_parse_integer,
     FIELD(max_lines), .min = 1, .max = BURIN_MAX_TEXT_LENGTH},
    {0},
};

static const cli_option crop_options[] = {
    {"crop", NULL, "put the margin round the ink alone, not round the lines", cli_parse_flag,
     FIELD(crop), .alias = "ink"},
    {"logical", NULL, "put it round the lines alone, even if that cuts ink off", cli_parse_flag,
     FIELD(is_logical)},
    {0},
};

static const cli_option along_options[] = {
    {"along", "DATA", "set the text along this SVG path, placed on it by --align", cli_parse_string,
     FIELD(along)},
    {"along-offset", "PIXELS", "move the text this far along the path", cli_parse_number,
     FIELD(along_offset), .min = -BURIN_MAX_COORDINATE, .max = BURIN_MAX_COORDINATE},
    {0},
};

static bool parse_bits(const cli_option *option, const char *text, void *field, cli_error *error)
{
    *(int *)field = -1;
    return strcmp(text, "exact") == 0 || cli_parse_integer(option, text, field, error);
}

static const cli_option subpixel_options[] = {
    {"subpixel-bits", "N",
     "round glyphs' places to 1/2^N of a pixel; 0 halves a page's file but spaces it less evenly",
     parse_bits, FIELD(subpixel_bits), .initial = "exact", .max = 8},
    {0},
};

static const cli_option batch_options[] = {
    {"batch", "FILE",
     "make a picture for each JSON object, which has text, output and any other long option; - is "
     "standard input",
     cli_parse_string, FIELD(batch)},
    {"jobs", "N", "threads for a batch (default one a processor)", cli_parse_integer, FIELD(jobs),
     .letter = 'j', .min = 1, .max = CLI_MAX_JOBS},
    {0},
};

const cli_group text_groups[] = {
    {"Text", source_options, 0},
    {"Font", cli_font_list_options, FIELD(font)},
    {NULL, cli_size_options, FIELD(size)},
    {NULL, cli_face_options, FIELD(font)},
    {NULL, fallback_options, 0},
    {"Layout", layout_options, 0},
    {"Boxes", box_options, 0},
    {"Picture", cli_vector_output_options, FIELD(destination)},
    {NULL, cli_margin_options, FIELD(margin)},
    {NULL, crop_options, 0},
    {NULL, cli_color_options, FIELD(colors)},
    {"Style", cli_stroke_options, FIELD(stroke)},
    {NULL, cli_style_options, FIELD(style)},
    {NULL, cli_font_style_options, FIELD(style)},
    {NULL, along_options, 0},
    {"Rendering", cli_mode_options, FIELD(mode)},
    {NULL, cli_hinting_options, FIELD(hinting)},
    {NULL, subpixel_options, 0},
    {NULL, cli_flatten_options, FIELD(flatten)},
    {"Batches", batch_options, 0},
    {0},
};
