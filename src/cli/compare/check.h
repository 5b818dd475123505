/* A comparison under way. A glyph that cannot be drawn is a finding, not an error. */
#ifndef BURIN_CLI_COMPARE_CHECK_H
#define BURIN_CLI_COMPARE_CHECK_H

#include "cli/compare/layout/layout.h"
#include "cli/files/output.h"

#define NO_RECORD SIZE_MAX

typedef struct compared_font {
    const char *name;
    burin_font *opened;   /* NULL where the older side is FreeType or a baseline */
    burin_font *instance; /* the one in hand */
    font_survey survey;
} compared_font;

/* The command fills in the first part of a zeroed one. */
typedef struct checker {
    compared_font fonts[SIDES];
    baseline_reader baseline; /* with its font read, if that is the older side */
    const cli_output *saving; /* or NULL */
    size_list sizes;          /* against a baseline, none stands for all that it has */
    drawing_style style;
    const char *choosing_text; /* whose glyphs alone are drawn; or NULL */
    text_list texts;
    int jobs;
    bool has_all_instances, is_shapes_only, wants_pictures;
    report report;

    font_pair pair;
    bool *is_chosen;         /* each glyph of the newer font; NULL for all */
    double picture_size;     /* at which changes are drawn */
    size_t *picture_records; /* for each glyph of a baseline, its record at that size */
} checker;

/* Fills in the report. */
bool check_all(checker *c, cli_error *error);
void check_release(checker *c);

/* The steps for each instance, in choice.c, shapes.c and illustrate.c. */

/* Sets `is_chosen` to the glyphs that shaping gives for the text, ligatures and joined forms too.
 */
bool choose_glyphs(checker *c, cli_error *error);

/* Also writes the instance to the baseline being saved. */
bool check_shapes(checker *c, cli_error *error);

/* Draws the pictures of the report's changes that have none yet. */
bool illustrate_changes(checker *c, const shaping_check *shaping, cli_error *error);

#endif
