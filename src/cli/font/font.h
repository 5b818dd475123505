/* Fonts as users name them: a file, a family or nothing, which is the one compiled in. */
#ifndef BURIN_CLI_FONT_H
#define BURIN_CLI_FONT_H

#include "cli/options/options.h"

#include <burin/font.h>

#define CLI_MAX_FONTS 16

typedef struct cli_font {
    struct cli_font_names {
        const char *items[CLI_MAX_FONTS];
        int count;
    } names;
    burin_loader loader;
    int face_index;
    const char *variations, *instance; /* or NULL */
} cli_font;

/* These fill one cli_font. The first two are -f, given once or repeated; the third is --loader,
 * --face-index, --variations and --instance. */
extern const cli_option cli_font_options[];
extern const cli_option cli_font_list_options[];
extern const cli_option cli_face_options[];

/* Takes the font from an operand, if that is not NULL. */
bool cli_take_font_operand(cli_font *font, const char *operand, cli_error *error);

/* The first font's name, for messages. */
const char *cli_font_name(const cli_font *font);

/* Opens the first font named, or the one compiled in, with its face and variations. */
bool cli_open_font(const cli_font *font, burin_font **opened, cli_error *error);

/* Opens a later one, with those of the variations that it has axes for. */
bool cli_open_fallback_font(const cli_font *font, int index, burin_font **opened, cli_error *error);

#endif
