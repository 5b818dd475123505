/* The quick proof that an outline has no overlap: no two of its segments meet but at their joint,
 * and its contours nest as fills and holes do. It works in floats and gives up when in doubt, which
 * only sends the outline to the sweep. Every kernel gives the same verdict. */
#ifndef BURIN_OVERLAP_PROOF_H
#define BURIN_OVERLAP_PROOF_H

#include "curve/contour.h"
#include "simd/isa.h"

/* The proof looks at every pair of segments, so it leaves longer outlines to the sweep. */
#define MOST_PROVED 256
#define PROOF_ROOM (MOST_PROVED + MAX_LANES)

/* Things this far apart in the unit square are apart, whatever floats have rounded. */
#define PROOF_MARGIN 0x1p-19F

/* The segments in order, each as a cubic, with the outline's bounds scaled into the unit square.
 * MAX_LANES zeros follow the last. */
typedef struct cubic_set {
    _Alignas(64) float x[4][PROOF_ROOM];
    float y[4][PROOF_ROOM];
    int count;
} cubic_set;

typedef bool apart_kernel(const cubic_set *set);
KERNEL_DECLARE(apart_kernel, burin_segments_are_apart);

/* For contours that do not meet. */
typedef bool nesting_kernel(const cubic_set *set, const contour_array *contours);
KERNEL_DECLARE(nesting_kernel, burin_contours_nest);

/* True only if the segments are their own boundary, under either fill rule. */
bool burin_overlap_disprove(burin_isa isa, const segment_array *segments,
                            const contour_array *contours, burin_rect bounds);

#endif
