/* The verdict on one rendering. */
#ifndef BURIN_CLI_COMPARE_JUDGE_H
#define BURIN_CLI_COMPARE_JUDGE_H

#include "cli/compare/drawing/standard.h"
#include "cli/compare/report/report.h"

/* One a thread. */
typedef struct judge {
    const report *report; /* for its bounds */
    drawer ours;
    /* The older font; or against FreeType, the same font with FreeType's outlines, if ours has
     * others. Else zeroed. */
    drawer other;
    freetype_peer peer;
} judge;

/* `older` is NULL unless that is a font. Close it even after an error, or zeroed. */
burin_status judge_open(judge *j, const report *r, const burin_font *font, const burin_font *older);
void judge_close(judge *j);

/* Each draws the glyph that the finding names, and fills in the rest. They fail only for want of
 * memory. */

bool judge_against_freetype(judge *j, finding *found, cli_error *error);

/* The finding holds the older glyph as `other`. `rounded_em` is as in a font_pair. */
bool judge_against_older(judge *j, finding *found, double rounded_em, cli_error *error);

#endif
