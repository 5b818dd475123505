/* Colours as users write them. */
#ifndef BURIN_CLI_COLOR_H
#define BURIN_CLI_COLOR_H

#include "cli/options/options.h"

#include <burin/composite.h>

/* A burin_color: #rgb, #rgba, #rrggbb or #rrggbbaa with or without the #, a CSS name, CSS's rgb(),
 * hsl() or hwb(), or none. */
cli_parser cli_parse_color;

/* `ink`, over `coverage` (0 to 1) of a pixel of `paper`. Where neither shows, it has the ink's
 * colour, so that scaling the picture brings no dark rim. */
burin_color cli_color_over(burin_color ink, double coverage, burin_color paper);

/* How light the colour looks, 0 to 255. */
static inline unsigned char cli_color_luma(burin_color color)
{
    return (unsigned char)((54 * color.red + 183 * color.green + 19 * color.blue + 128) / 256);
}

#endif
