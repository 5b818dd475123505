/* The fonts for marked-up text: the bold or italic relatives of those named, or another family's.
 */
#ifndef BURIN_CLI_TEXT_FACES_H
#define BURIN_CLI_TEXT_FACES_H

#include "cli/text/markup/markup.h"
#include "cli/text/settings.h"

#define TEXT_MAX_FACES 256 /* that one text may add */

typedef struct text_face {
    markup_face wanted; /* owns its family */
    cli_fonts fonts;
    const burin_font *fallbacks[CLI_MAX_FONTS]; /* all but the first of those, then NULL */
    double slant, embolden;                     /* make up for what the first font lacks */
} text_face;

typedef ARRAY(text_face *) text_faces;

/* Gives `run` its fonts, which are added to `faces` the first time. */
bool text_choose_face(text_faces *faces, const cli_fonts *named, const text_settings *settings,
                      const markup_face *wanted, burin_text_run *run, cli_error *error);

void text_close_faces(text_faces *faces);

/* A signed 16-bit field of the font's OS/2 table, or 0. */
int text_os2_field(const burin_font *font, size_t offset);

#endif
