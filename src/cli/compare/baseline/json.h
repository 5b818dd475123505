/* JSON that baselines and reports share. Each function gives NULL for want of memory, and takes
 * over its JSON arguments, of which any may be such a NULL. */
#ifndef BURIN_CLI_COMPARE_JSON_H
#define BURIN_CLI_COMPARE_JSON_H

#include "cli/compare/baseline/survey.h"

#include <jansson.h>
#include <stdio.h>

json_t *with_item(json_t *array, json_t *item);
json_t *with_members(json_t *object, json_t *more);

/* The words for a burin_hinting, a burin_format and a burin_loader. Each ends with NULL. */
extern const char *const hinting_words[], *const mode_words[], *const loader_words[];

/* Its names, loader, source of outlines and axes. */
json_t *describe_font(const burin_font *font);
json_t *describe_glyph(const glyph_key *key, double size);

/* Ends with a newline. The file itself remembers a failure to write. */
bool write_json(FILE *file, json_t *value, size_t flags, cli_error *error);

#endif
