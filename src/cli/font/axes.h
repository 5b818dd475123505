/* --instance and --variations. */
#ifndef BURIN_CLI_FONT_AXES_H
#define BURIN_CLI_FONT_AXES_H

#include "cli/font/font.h"

cli_parser cli_parse_variations; /* const char *, once it is known to be a list of them */

/* These replace `*font` with a varied one, unless they fail. The first font must have the instance
 * and the axes; a fallback takes those that it has. */
bool cli_vary_first_font(const cli_font *options, const char *name, burin_font **font,
                         cli_error *error);
bool cli_vary_fallback_font(const cli_font *options, const burin_font *first, const char *name,
                            burin_font **font, cli_error *error);

#endif
