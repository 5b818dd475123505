/* Outlines from SVG path data and from other outlines, and distances along them. Part of
 * <burin/burin.h>.
 *
 *     burin_outline_add_svg_path(outline, "M10 10h40v40", 12, NULL);
 *     burin_outline_finish(outline);
 *     burin_stroke_options options = BURIN_STROKE_OPTIONS_INIT;
 *     options.width = 6;
 *     burin_outline_add_stroke(stroke, outline, &options);
 *     burin_status status = burin_outline_finish(stroke);
 *
 * The `burin_outline_add_` functions belong to the builder: they add whole contours, leave the
 * outline unfinished, take their memory from it, and keep their first error for
 * burin_outline_finish. A `source` must be finished (else BURIN_ERROR_UNFINISHED) and be another
 * outline (else BURIN_ERROR_ARGUMENT).
 *
 * Silhouettes, strokes and emboldened shapes all wind one way, from +x toward +y round their ink,
 * whatever the source's direction and even if the transform reflects. So under the non-zero rule,
 * which they need, any number of them in one outline fill their union. */
#ifndef BURIN_PATH_H
#define BURIN_PATH_H

#include <burin/outline.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Adds `length` bytes of SVG path data, such as "M0 0h9a9 9 0 0 1-9 9z", read the same in every
 * locale. A subpath without a Z is left open. Returns the builder's first error, which for bad data
 * is BURIN_ERROR_PATH_SYNTAX. `offset`, which may be NULL, receives where reading stopped: at the
 * byte that does not fit, at the numbers that the builder refused, or at `length`. */
BURIN_API burin_status burin_outline_add_svg_path(burin_outline *outline, const char *data,
                                                  size_t length, size_t *offset);

/* Receives the next `length` bytes, which are not terminated and last for the call. Since: 0.2 */
typedef void (*burin_string_sink)(void *user, const char *text, size_t length);

/* Gives `sink` a finished outline as SVG path data, the same in every locale: a line for each
 * contour as it was built, in absolute coordinates that are rounded to `decimals` places (0 to 9).
 * `transform` may be NULL. Allocates nothing. Fails with BURIN_ERROR_ARGUMENT or UNFINISHED, or
 * part way through with NOT_FINITE or LIMIT_COORDINATE. Since: 0.2 */
BURIN_API burin_status burin_outline_write_svg_path(const burin_outline *outline,
                                                    const burin_transform *transform, int decimals,
                                                    burin_string_sink sink, void *user);

/* Adds the edge of the region that `source` fills, as closed contours that do not cross.
 * `transform` may be NULL. */
BURIN_API void burin_outline_add_silhouette(burin_outline *outline, const burin_outline *source,
                                            const burin_transform *transform);

typedef enum burin_join {
    BURIN_JOIN_ROUND = 0,
    BURIN_JOIN_MITER = 1,
    BURIN_JOIN_BEVEL = 2
} burin_join;

typedef enum burin_cap {
    BURIN_CAP_BUTT = 0,
    BURIN_CAP_ROUND = 1,
    BURIN_CAP_SQUARE = 2
} burin_cap;

/* Where the band of a stroke lies. */
typedef enum burin_stroke_place {
    /* Centred on the contours as they were built, as in SVG. Open ones get caps. */
    BURIN_STROKE_CONTOURS = 0,
    /* Centred on the silhouette, so that overlaps leave no inner lines. */
    BURIN_STROKE_SILHOUETTE = 1,
    /* Wholly outside the silhouette. To paint a fill over it with no seam between the two, paint
     * the emboldened shape instead, which is this band and the fill in one. */
    BURIN_STROKE_OUTSIDE = 2
} burin_stroke_place;

/* Lengths are in the units that `transform` leads to, which are best pixels. */
typedef struct burin_stroke_options {
    size_t size;
    burin_transform transform; /* applied to the source first */
    double width;              /* 0 draws nothing */
    burin_stroke_place place;
    burin_cap cap;
    burin_join join;
    double miter_limit; /* at least 1; as in SVG, a longer mitre becomes a bevel */
    double tolerance;   /* how far an edge may stray from the true one; 0 for 1/512 */
} burin_stroke_options;

/* clang-format off */
#define BURIN_STROKE_OPTIONS_INIT \
    {sizeof(burin_stroke_options), BURIN_TRANSFORM_IDENTITY, 1, BURIN_STROKE_CONTOURS, \
     BURIN_CAP_BUTT, BURIN_JOIN_ROUND, 4, 0}
/* clang-format on */

/* Adds the stroke of `source`. An option that is not finite is BURIN_ERROR_NOT_FINITE, and one out
 * of its range BURIN_ERROR_ARGUMENT. */
BURIN_API void burin_outline_add_stroke(burin_outline *outline, const burin_outline *source,
                                        const burin_stroke_options *options);

/* The fields mean what they do for a stroke. */
typedef struct burin_embolden_options {
    size_t size;
    burin_transform transform;
    double distance; /* every edge moves out by this, so a stem gains twice it; negative thins */
    burin_join join;
    double miter_limit;
    double tolerance;
} burin_embolden_options;

/* clang-format off */
#define BURIN_EMBOLDEN_OPTIONS_INIT \
    {sizeof(burin_embolden_options), BURIN_TRANSFORM_IDENTITY, 0, BURIN_JOIN_MITER, 4, 0}
/* clang-format on */

/* Adds the region that `source` fills, grown or shrunk. Fails as a stroke does. */
BURIN_API void burin_outline_add_emboldened(burin_outline *outline, const burin_outline *source,
                                            const burin_embolden_options *options);

/* Measures along an outline's contours as they were built, one after another. The jump from a
 * contour to the next has no length. */
typedef struct burin_ruler burin_ruler;

/* Copies what it needs of a finished outline, and uses that outline's allocator. `transform` may be
 * NULL. Fails as burin_outline_bounds does, or for want of memory, and `*ruler` is then NULL. */
BURIN_API burin_status burin_ruler_create(const burin_outline *outline,
                                          const burin_transform *transform, burin_ruler **ruler);
BURIN_API void burin_ruler_destroy(burin_ruler *ruler);

/* The length of all the contours. It is right to a millionth of itself, as are the distances below.
 */
BURIN_API double burin_ruler_length(const burin_ruler *ruler);

/* The point at `distance` from the start, and the unit tangent there; either may be NULL. Beyond
 * its ends, a single closed contour goes round again, and any other path runs straight on. Fails
 * with BURIN_ERROR_NOT_FINITE, or with BURIN_ERROR_NO_CONTOUR if the path has no length. */
BURIN_API burin_status burin_ruler_at(const burin_ruler *ruler, double distance, burin_point *point,
                                      burin_point *tangent);

#ifdef __cplusplus
}
#endif

#endif
