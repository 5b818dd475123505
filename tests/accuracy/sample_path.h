/* A small made-up drawing, held as plain data so that one that fails can be shrunk and printed. */
#ifndef BURIN_TESTS_SAMPLE_PATH_H
#define BURIN_TESTS_SAMPLE_PATH_H

#include "overlap/overlap.h"
#include "reference/reference.h"

enum {
    SAMPLE_PATH_STEPS = 160,
    MOVE = 0 /* the degree of a step that starts a contour */
};

typedef struct step {
    int degree;
    burin_point to, controls[2];
} step;

typedef struct sample_path {
    step steps[SAMPLE_PATH_STEPS];
    int count;
    burin_fill_rule rule;
    burin_render_options options;
    int side;           /* of its square bitmap */
    bool as_points_too; /* it is measured as a font would give it, besides as built in doubles */
} sample_path;

sample_path sample_path_empty(int side);

/* Does nothing to a full path. The first step is always a move. */
void sample_path_add(sample_path *f, step s);

/* Adds the contour of steps `first` to `end` - 1 again, transformed and perhaps backwards. */
void sample_path_repeat(sample_path *f, int first, int end, const burin_transform *transform,
                        bool reversed);

/* Adds a contour that is simple or nearly so, on the whole numbers round (10, 10). A few of them
 * nest, touch or just cross. Any `bits` will do, and decide all about it. */
void sample_path_add_blob(sample_path *f, uint64_t bits);

/* Adds the contours to an outline, and sets its fill rule. */
void sample_path_trace(const sample_path *f, burin_outline *outline);

/* Replaces the outline with the path, rounded to floats and given as a font's points. */
burin_status sample_path_load(const sample_path *f, burin_outline *outline);

/* Renders a finished outline into a bitmap of this size and adds it to `error`. Aborts, saying why,
 * if that fails. */
void measure_render(const burin_outline *outline, const burin_render_options *options, int width,
                    int height, coverage_error *error);

/* What the quick way makes of a finished outline's overlaps. Aborts if the kernels that this
 * processor runs disagree. */
local_verdict local_verdict_on(const burin_outline *outline);

/* A path that cannot be finished is as wrong as can be. */
coverage_error sample_path_error(const sample_path *f);

/* Whether every pixel keeps the promise. If not, prints the least part that still breaks it. */
bool sample_path_is_exact(const sample_path *f);

void sample_path_print(const sample_path *f);

#endif
