/* Fonts as users name them: a file, a family or nothing, which is the one compiled in. */
#ifndef BURIN_CLI_FONT_H
#define BURIN_CLI_FONT_H

#include "cli/options/options.h"

#include <burin/text.h>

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

/* Refuses a size that a bitmap font cannot be drawn at, and lists those that it can. */
bool cli_check_strike(const burin_font *font, double size, cli_error *error);

typedef struct cli_fonts {
    burin_font *items[CLI_MAX_FONTS]; /* the main font, then its fallbacks */
    int count;
    const char *generic_family; /* the first that was named, or NULL */
} cli_fonts;

/* Opens all the fonts named. On an error `*opened` is empty, which is safe to close. */
bool cli_open_fonts(const cli_font *font, cli_fonts *opened, cli_error *error);
void cli_close_fonts(cli_fonts *fonts);

/* Only in a build with libburin-text. The caller destroys `*typesetter`, even after an error. */
bool cli_make_typesetter(const cli_fonts *fonts, burin_typesetter_options options,
                         burin_typesetter **typesetter, cli_error *error);

#endif
