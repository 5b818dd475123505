/* Distance fields by brute force, from the contours as they were built. Shares no code with the
 * library, and aborts if memory runs out. */
#ifndef BURIN_TESTS_REFERENCE_DISTANCE_H
#define BURIN_TESTS_REFERENCE_DISTANCE_H

#include <burin/render.h>

/* The most levels by which `field` differs from the unrounded truth, which is right to 0.03. */
double distance_field_error(const burin_bitmap *field, const burin_outline *outline,
                            const burin_render_options *options);

#endif
