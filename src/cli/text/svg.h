/* What the parts of the SVG writer share. */
#ifndef BURIN_CLI_TEXT_SVG_H
#define BURIN_CLI_TEXT_SVG_H

#include "cli/text/page.h"

/* Prints the `d` attribute of a finished outline. `transform` may be NULL. */
burin_status svg_print_path_data(FILE *file, const burin_outline *outline,
                                 const burin_transform *transform);

/* Prints the attributes `name` and, unless the colour is opaque, `opacity_name`. */
void svg_print_color(FILE *file, const char *name, const char *opacity_name, burin_color color);

void svg_print_matrix(FILE *file, const char *name, const burin_transform *t);

/* Prints the page's colour glyphs. */
bool svg_print_color_glyphs(const text_page *page, FILE *file, cli_error *error);

/* What svg_print_paints returns for a glyph that SVG has no words for. */
#define SVG_CANNOT_SAY BURIN_ERROR_NOT_BUILT

/* Prints a COLR glyph's elements in font units, y down. Their ids start with `name`. */
burin_status svg_print_paints(FILE *file, const burin_font *font, uint32_t glyph,
                              const burin_color_options *colors, const char *name);

/* From font units to those of a glyph's definition, and back. */
#define SVG_FLIP ((burin_transform){1, 0, 0, -1, 0, 0})

#endif
