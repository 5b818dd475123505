/* The parts of the flattening benchmark's report. */
#ifndef BURIN_BENCH_FLATTEN_REPORT_H
#define BURIN_BENCH_FLATTEN_REPORT_H

#include "trial.h"

#include <math.h>
#include <stdio.h>

enum {
    FONT_COUNT = 2,
    SIZE_COUNT = 4,
    TOLERANCE_COUNT = 4,
    MATCH_COUNT = 2
};

/* Every trial of one font at one size. */
typedef struct panel {
    const char *font;
    double size;
    trial exact[METHOD_COUNT];
    trial control[METHOD_COUNT]; /* subdivision three times over, to show the timing's own error */
    trial swept[TOLERANCE_COUNT][METHOD_COUNT]; /* from coarse to fine */
    trial matched[MATCH_COUNT][METHOD_COUNT];   /* to one greatest distance, and to one mean */
} panel;

/* A table's cell. The spread is rounded up. */
static inline void print_ratio(estimate ratio)
{
    printf(" %.2f ± %.2f |", ratio.median, ceil(ratio.spread * 100) / 100);
}

/* Time against error. `panels` has a row of SIZE_COUNT for each font. */
void save_chart(const panel *panels, const char *path);

/* These measure, and print a table each. */
void report_drift(workload *cubics);
void report_schemes(void);

#endif
