/* True area coverage, found slowly and plainly in double precision, to judge the rasterizer by.
 * It shares no code with the library: all it takes from an outline is burin_outline_walk and the
 * fill rule. Its functions abort if memory runs out. */
#ifndef BURIN_TESTS_REFERENCE_H
#define BURIN_TESTS_REFERENCE_H

#include <burin/render.h>

/* The share of each pixel, 0 to 1, that a finished outline fills under `transform`: `height` rows
 * of `width` values, which the caller frees. A pixel is right to 0.01 levels of 255 for each pixel
 * of curve that runs through it, and straight edges are exact. */
double *reference_coverage(const burin_outline *outline, const burin_transform *transform,
                           int width, int height);

/* What the exact quality promises: two bounds in levels of 255, and a share of the ink. */
#define WORST_PIXEL 2.0
#define WORST_MEAN 0.5
#define WORST_INK 0.0005

/* How far some bitmaps are from the truth, in levels of 255. Start it zeroed. */
typedef struct coverage_error {
    double worst;
    int worst_x, worst_y;
    double edge_sum; /* over the edge pixels: those partly covered, or wrong */
    size_t edge_pixels;
    double ink, true_ink;
} coverage_error;

/* Adds an 8-bit bitmap, given the true coverage of as many pixels. */
void coverage_error_add(coverage_error *error, const burin_bitmap *bitmap, const double *truth);

double coverage_error_mean(const coverage_error *error);

/* The ink gained, as a share of the true ink; negative if ink was lost. */
double coverage_error_ink(const coverage_error *error);

#endif
