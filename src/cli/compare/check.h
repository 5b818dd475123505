/* The two comparisons. A glyph that cannot be drawn is a finding, not an error. */
#ifndef BURIN_CLI_COMPARE_CHECK_H
#define BURIN_CLI_COMPARE_CHECK_H

#include "cli/compare/report.h"
#include "cli/files/output.h"

typedef struct checker {
    const char *font_name;
    glyph_list glyphs;
    size_list sizes;
    burin_render_options options;
    burin_rasterizer *rasterizer;
    burin_outline *outline;
    report report;
} checker;

/* Also writes Burin's glyphs to `baseline`, unless that is NULL. */
bool check_against_freetype(checker *c, const cli_output *baseline, cli_error *error);

/* Checks the stored glyphs that are chosen, at those of its sizes that are; at all if none is. */
bool check_against_baseline(checker *c, baseline_reader *reader, cli_error *error);

#endif
