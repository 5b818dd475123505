/* The vector flatteners on a font's curves: how fast they are and how far they stray. */
#ifndef BURIN_BENCH_FLATTEN_TRIAL_H
#define BURIN_BENCH_FLATTEN_TRIAL_H

#include "paired.h"

#include "common/glyphs.h"

#include "flatten/lines.h"
#include "outline/packed.h"

#define METHOD_COUNT 3

/* Distances, which are slow to find, come from one glyph in this many. */
#define MEASURED_GLYPH_STRIDE 10

extern const char *const method_names[METHOD_COUNT];

/* Place `set` at a size before each use. */
typedef struct workload {
    glyph_set set;
    packed_segments *curves; /* each glyph's, without its straight segments */
    size_t curve_count;
    burin_allocator allocator;
    burin_rasterizer *rasterizer;
    line_list lines;
} workload;

void workload_open(workload *w, const bench_font *font);
void workload_close(workload *w);

typedef struct trial {
    burin_flattener method;
    double tolerance; /* 0 for the exact quality */

    double lines;          /* a curve */
    double greatest, mean; /* distance of the lines from the curves, in pixels */
    double curve_ns;
    /* Its times over subdivision's: to flatten the curves, and to draw the glyphs. */
    estimate flattening, drawing;
} trial;

/* Fills in the lines and distances. */
void trial_measure(workload *w, trial *t);

/* These time trials side by side. A row of them has one for each method. */
void trials_time_flattening(workload *w, trial (*trials)[METHOD_COUNT], int rows);
void trials_time_drawing(workload *w, trial trials[METHOD_COUNT]);

#endif
