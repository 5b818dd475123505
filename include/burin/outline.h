/* Outlines: shapes bounded by lines and Bézier curves. Part of <burin/burin.h>.
 *
 *     burin_outline_clear(outline);
 *     burin_outline_move_to(outline, 0, 0);
 *     burin_outline_line_to(outline, 90, 0);
 *     burin_outline_quad_to(outline, 90, 90, 0, 90);
 *     burin_rect bounds;
 *     if (burin_outline_finish(outline) == BURIN_OK)
 *         burin_outline_bounds(outline, NULL, &bounds);
 *
 * An outline is in any units that you like. A transform takes it to pixels when it is drawn. */
#ifndef BURIN_OUTLINE_H
#define BURIN_OUTLINE_H

#include <burin/base.h>

#ifdef __cplusplus
extern "C" {
#endif

#define BURIN_MAX_SEGMENTS 1000000

/* Two curves that run side by side, within a millionth of their size, count as several crossings.
 */
#define BURIN_MAX_CROSSINGS 100000

/* Build it, finish it, then render it at any size. A finished outline can be shared by threads. */
typedef struct burin_outline burin_outline;

typedef enum burin_fill_rule {
    BURIN_FILL_NONZERO = 0,
    BURIN_FILL_EVEN_ODD = 1
} burin_fill_rule;

typedef enum burin_overlaps {
    /* Finishing finds the boundary of the filled region, so that coverage is exact. */
    BURIN_OVERLAPS_RESOLVE = 0,
    /* The caller vouches that there are none. Any that remain are drawn as FreeType draws them,
     * by adding signed areas, which holds up to 15 layers deep. Under the even-odd rule, overlaps
     * are resolved all the same. */
    BURIN_OVERLAPS_IGNORE = 1
} burin_overlaps;

/* An empty, unfinished outline, or NULL if memory runs out. */
BURIN_API burin_outline *burin_outline_create(void);
BURIN_API burin_outline *burin_outline_create_with(const burin_allocator *allocator);
BURIN_API void burin_outline_destroy(burin_outline *outline);

/* Forgets the contours and any error. Keeps the memory, the fill rule and the overlap setting. */
BURIN_API void burin_outline_clear(burin_outline *outline);

/* The builder. Each of these leaves the outline unfinished. None returns a status: the first
 * error is kept, later calls do nothing, and burin_outline_finish reports it. */

/* A new outline has the non-zero rule, and resolves overlaps. */
BURIN_API void burin_outline_set_fill_rule(burin_outline *outline, burin_fill_rule rule);
BURIN_API void burin_outline_set_overlaps(burin_outline *outline, burin_overlaps overlaps);

/* Closes the contour before it and starts a new one. */
BURIN_API void burin_outline_move_to(burin_outline *outline, double x, double y);

/* Each continues the contour to (x, y): by a line, a quadratic curve or a cubic one. With no
 * contour begun, the error is BURIN_ERROR_NO_CONTOUR. */
BURIN_API void burin_outline_line_to(burin_outline *outline, double x, double y);
BURIN_API void burin_outline_quad_to(burin_outline *outline, double control_x, double control_y,
                                     double x, double y);
BURIN_API void burin_outline_cubic_to(burin_outline *outline, double control1_x, double control1_y,
                                      double control2_x, double control2_y, double x, double y);

/* A rational quadratic whose control point has a positive `weight`: cos(a / 2) gives a circular
 * arc of angle a. It is stored as Bézier curves. */
BURIN_API void burin_outline_conic_to(burin_outline *outline, double control_x, double control_y,
                                      double x, double y, double weight);

/* Ends the contour as an open path. It fills as if closed, but its stroke has two caps. */
BURIN_API void burin_outline_leave_open(burin_outline *outline);

/* Adds the contours of another, finished outline as they were built. `transform` may be NULL. */
BURIN_API void burin_outline_append(burin_outline *outline, const burin_outline *source,
                                    const burin_transform *transform);

/* Closes the last contour, resolves overlaps and prepares for rendering. Returns the builder's
 * first error, which stays until burin_outline_clear, or its own: BURIN_ERROR_NO_MEMORY or
 * BURIN_ERROR_LIMIT_CROSSINGS. */
BURIN_API burin_status burin_outline_finish(burin_outline *outline);

/* Points. The quickest way to an outline is to write a font's points straight into its memory. */

/* Halfway between two quadratic controls lies an implied point, as in TrueType. Cubic controls come
 * in pairs, after a point on the curve in the same contour. Since: 0.2 */
typedef enum burin_point_kind {
    BURIN_POINT_QUAD_CONTROL = 0,
    BURIN_POINT_ON_CURVE = 1,
    BURIN_POINT_CUBIC_CONTROL = 2,
    /* Added to the kind of a contour's last point, which leads back to its first. */
    BURIN_POINT_LAST = 4
} burin_point_kind;

/* A point has the same index in all three. Each kind is a burin_point_kind. Since: 0.2 */
typedef struct burin_point_arrays {
    float *x, *y;
    unsigned char *kinds;
    size_t capacity;
} burin_point_arrays;

/* Clears the outline, and lends out arrays of at least `capacity` points, which last until it next
 * changes. Call it again for longer ones: all that the shorter ones held is kept. Fails with
 * BURIN_ERROR_NO_MEMORY, or LIMIT_SEGMENTS beyond 4 × BURIN_MAX_SEGMENTS. Since: 0.2 */
BURIN_API burin_status burin_outline_reserve_points(burin_outline *outline, size_t capacity,
                                                    burin_point_arrays *arrays);

/* Makes the outline of the first `count` of those points, and finishes it. A contour of one point
 * is left out. Fails as burin_outline_finish does, or with BURIN_ERROR_ARGUMENT if the kinds do not
 * make whole contours. Since: 0.2 */
BURIN_API burin_status burin_outline_finish_points(burin_outline *outline, size_t count);

/* Queries. Those that return a status give BURIN_ERROR_UNFINISHED for an unfinished outline. */

/* The rule that the outline is filled by. */
BURIN_API burin_fill_rule burin_outline_fill_rule(const burin_outline *outline);

/* The tight bounds of the filled region under `transform`, which may be NULL; all zero if nothing
 * is filled. Fails with BURIN_ERROR_NOT_FINITE or BURIN_ERROR_LIMIT_COORDINATE. */
BURIN_API burin_status burin_outline_bounds(const burin_outline *outline,
                                            const burin_transform *transform, burin_rect *bounds);

/* Receives contours. Each starts with `move_to` and ends with `end`; a closed one has returned to
 * its start by then. All five functions are needed. */
typedef struct burin_pen {
    void (*move_to)(void *user, burin_point to);
    void (*line_to)(void *user, burin_point to);
    void (*quad_to)(void *user, burin_point control, burin_point to);
    void (*cubic_to)(void *user, burin_point control1, burin_point control2, burin_point to);
    void (*end)(void *user, bool closed);
} burin_pen;

/* Replays the contours as they were built, less any segment of no length. */
BURIN_API burin_status burin_outline_walk(const burin_outline *outline, const burin_pen *pen,
                                          void *user);

#ifdef __cplusplus
}
#endif

#endif
