/* The options of burin text. */
#ifndef BURIN_CLI_TEXT_SETTINGS_H
#define BURIN_CLI_TEXT_SETTINGS_H

#include "cli/font/font.h"
#include "cli/options/groups.h"
#include "cli/picture/picture.h"

#include <burin/text.h>

typedef enum text_valign {
    TEXT_TOP,
    TEXT_MIDDLE,
    TEXT_BOTTOM
} text_valign;

typedef struct text_settings {
    const char *text, *text_file, *unicodes, *encoding;
    bool has_markup, replace_invalid;
    const char *batch;
    int jobs;

    cli_font font;
    cli_size size;
    bool no_fallback, no_color;
    int palette;
    int sets_optical_size;

    double width, line_space, tab_size;
    burin_align align;
    burin_direction direction;
    const char *language, *features;
    double letter_spacing, word_spacing;
    struct text_line_height {
        double pixels, factor; /* one at most is not 0 */
    } line_height;
    burin_word_break word_break;
    burin_orientation orientation;

    burin_box canvas; /* empty unless given */
    text_valign valign;
    bool fit;
    double max_size;
    int max_lines;

    cli_destination destination;
    cli_margin margin;
    bool crop, is_logical;
    cli_colors colors;

    cli_stroke stroke;
    cli_style style;
    const char *along;
    double along_offset;

    cli_mode mode;
    burin_hinting hinting;
    int subpixel_bits; /* negative for exact places */
    cli_flatten flatten;

    cli_given given;
} text_settings;

extern const char *const text_directions[]; /* the names of burin_direction */
extern const cli_group text_groups[];
extern const cli_command text_command;

/* The command's `why_idle`. */
const char *text_why_idle(const void *settings, const char *option);

#endif
