/* Flattening: curves to lines. Part of <burin/burin.h>.
 *
 *     burin_flatten_options options = BURIN_FLATTEN_OPTIONS_INIT;
 *     options.transform = to_pixels;
 *     options.tolerance = 0.05;
 *     burin_status status = burin_outline_flatten(outline, &options, &pen, user);
 *
 * The lines keep the curve's area. Where chords would all cut inside the bend, these weave about
 * the curve, so the vertices between a curve's ends lie just outside it. */
#ifndef BURIN_FLATTEN_H
#define BURIN_FLATTEN_H

#include <burin/outline.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A finer tolerance counts as this one. */
#define BURIN_MIN_TOLERANCE (1.0 / 4096)

/* All three keep the same bounds, and differ only in speed and in where the vertices fall. */
typedef enum burin_flattener {
    BURIN_FLATTEN_SUBDIVISION = 0,
    BURIN_FLATTEN_FORWARD = 1,
    BURIN_FLATTEN_HORNER = 2
} burin_flattener;

typedef enum burin_quality {
    /* Every pixel within 2 levels of 255 of its true coverage, unless many curves crowd it. */
    BURIN_QUALITY_EXACT = 0,
    /* About half as many lines. */
    BURIN_QUALITY_FAST = 1
} burin_quality;

typedef struct burin_flatten_options {
    size_t size;
    burin_transform transform; /* to pixels */
    burin_flattener flattener;
    burin_quality quality;
    double tolerance; /* how far a line may stray from its curve, in pixels; 0 goes by `quality` */
} burin_flatten_options;

/* clang-format off */
#define BURIN_FLATTEN_OPTIONS_INIT \
    {sizeof(burin_flatten_options), BURIN_TRANSFORM_IDENTITY, BURIN_FLATTEN_SUBDIVISION, \
     BURIN_QUALITY_EXACT, 0}
/* clang-format on */

/* Gives `pen` the transformed contours as polylines, in order; it needs no `quad_to` or `cubic_to`.
 * Allocates nothing. Fails, before the first call, as burin_outline_bounds does or for bad
 * options. */
BURIN_API burin_status burin_outline_flatten(const burin_outline *outline,
                                             const burin_flatten_options *options,
                                             const burin_pen *pen, void *user);

#ifdef __cplusplus
}
#endif

#endif
