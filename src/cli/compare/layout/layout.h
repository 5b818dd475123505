/* The checks of what moves text. Each adds what it finds to the report. */
#ifndef BURIN_CLI_COMPARE_LAYOUT_H
#define BURIN_CLI_COMPARE_LAYOUT_H

#include "cli/compare/layout/match.h"
#include "cli/compare/layout/samples.h"
#include "cli/compare/report/report.h"

#include <math.h>

/* In measures.c: line metrics, axes, the character map and advances. */
bool check_measures(const font_pair *pair, report *r, cli_error *error);

/* The rest are in shaping.c. */

typedef struct shaping_check {
    const font_pair *pair;
    shaper shapers[SIDES];
    sample_list samples;
} shaping_check;

/* Derives the samples. Close it, zeroed or not, even if this fails. */
bool shaping_open(shaping_check *check, const font_pair *pair, const text_list *texts,
                  cli_error *error);
void shaping_close(shaping_check *check);

bool check_shaping(const shaping_check *check, int jobs, report *r, cli_error *error);

/* To a hundredth, and never a negative zero. */
static inline double shown_length(double length)
{
    return round(length * 100) / 100 + 0.0;
}

/* A change of a quarter of the em is as bad as any. */
static inline double length_severity(const font_pair *pair, double apart)
{
    return fmin(4 * apart / pair->surveys[AFTER]->units_per_em, 1);
}

/* The greatest difference in a length that is none, in units of the newer font. `roundings` counts
 * the lengths that it is the sum of. */
static inline double length_tolerance(const font_pair *pair, int roundings)
{
    double unit = pair->rounded_em > 0 ? pair->surveys[AFTER]->units_per_em / pair->rounded_em : 0;
    return 0.05 + roundings * unit;
}

#endif
