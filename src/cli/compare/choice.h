/* The glyphs that a text is set in. */
#ifndef BURIN_CLI_COMPARE_CHOICE_H
#define BURIN_CLI_COMPARE_CHOICE_H

#include "cli/compare/glyphs.h"

/* Narrows the list to those that shaping gives for `text`, ligatures and joined forms included. */
bool choose_glyphs(glyph_list *list, const char *text, cli_error *error);

#endif
