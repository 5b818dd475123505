/* What a thread keeps from one picture to the next: its rasterizer, and the fonts it last used. */
#ifndef BURIN_CLI_TEXT_WORKSHOP_H
#define BURIN_CLI_TEXT_WORKSHOP_H

#include "cli/text/settings.h"

#define TEXT_KEPT_FONT_SETS 32

typedef struct text_font_set {
    char *key; /* the options that opened it */
    burin_font *fonts[CLI_MAX_FONTS];
    burin_typesetter *typesetter;
} text_font_set;

/* It starts zeroed. */
typedef struct text_workshop {
    burin_rasterizer *rasterizer;
    text_font_set sets[TEXT_KEPT_FONT_SETS]; /* the latest first */
} text_workshop;

/* Makes the rasterizer ready, and the first set the one that `settings` asks for. */
bool text_workshop_prepare(text_workshop *workshop, const text_settings *settings,
                           cli_error *error);

void text_workshop_close(text_workshop *workshop);

#endif
