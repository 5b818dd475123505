/* Which glyph of the newer font is which of the older, whatever their numbers and names. */
#ifndef BURIN_CLI_COMPARE_MATCH_H
#define BURIN_CLI_COMPARE_MATCH_H

#include "cli/compare/baseline/survey.h"

/* Two fonts, each at an instance. */
typedef struct font_pair {
    const font_survey *surveys[SIDES];
    /* The em of the coarser font, if one may be the other with its points rounded; else 0. */
    double rounded_em;

    /* The rest is filled in by match_glyphs. NO_GLYPH stands for none. */
    uint32_t *partners[SIDES]; /* each glyph's counterpart in the other font */
    /* Each glyph's number in the older font, if it is known by more than its look. Glyphs that look
     * the same may yet kern differently, so the others are left out of samples. */
    uint32_t *common_ids[SIDES];
} font_pair;

bool match_glyphs(font_pair *pair, cli_error *error);
void match_release(font_pair *pair);

/* Whether one is the other's counterpart, or a copy of it. Any numbers may be given. */
bool is_same_glyph(const font_pair *pair, uint32_t before, uint32_t after);

#endif
