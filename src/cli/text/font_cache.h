/* What a thread keeps from one picture to the next: its rasterizer, and the fonts it last used. */
#ifndef BURIN_CLI_TEXT_FONT_CACHE_H
#define BURIN_CLI_TEXT_FONT_CACHE_H

#include "cli/text/faces.h"

#define TEXT_KEPT_FONT_SETS 32

typedef struct text_font_set {
    char *key; /* the options that opened it */
    cli_fonts fonts;
    text_faces faces;
    burin_typesetter *typesetter;
} text_font_set;

/* It starts zeroed. */
typedef struct text_font_cache {
    burin_rasterizer *rasterizer;
    text_font_set sets[TEXT_KEPT_FONT_SETS]; /* the latest first */
} text_font_cache;

/* Makes the rasterizer ready, and the first set the one that `settings` asks for. */
bool text_font_cache_prepare(text_font_cache *cache, const text_settings *settings,
                             cli_error *error);

void text_font_cache_close(text_font_cache *cache);

#endif
