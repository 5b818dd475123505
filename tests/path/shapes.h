/* Making outlines and measuring them. The caller destroys the outlines, which are finished. */
#ifndef BURIN_TESTS_PATH_SHAPES_H
#define BURIN_TESTS_PATH_SHAPES_H

#include "../curve/points.h"

#include <burin/burin.h>
#include <burin/path.h>

burin_outline *from_svg(const char *data);
burin_outline *stroke_of(const burin_outline *source, const burin_stroke_options *options);
burin_outline *emboldened(const burin_outline *source, const burin_embolden_options *options);

/* One open contour of lines, quadratics and cubics between `low` and `high`. With `grid`, every
 * coordinate is a multiple of it, which breeds cusps, doubled points and straight curves. */
burin_outline *random_path(uint64_t *seed, int segments, double low, double high, double grid);

/* The contours as absolute path data, to six figures. The next call overwrites it. */
const char *svg_of(const burin_outline *outline);

/* The signed area of the contours as built. */
double area_as_built(const burin_outline *outline);

/* The area that is filled, from the silhouette. */
double area_filled(const burin_outline *outline);

/* A square picture; the caller frees it. */
unsigned char *render_square(const burin_outline *outline, int side);

#endif
