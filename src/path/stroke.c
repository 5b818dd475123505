/* Strokes and emboldened shapes, from the sides of side.h. */
#include <burin/path.h>

#include "base/options.h"
#include "outline/source.h"
#include "path/side.h"
#include "path/silhouette.h"

/* An edge this far out moves a pixel's coverage by half a level. */
#define DEFAULT_TOLERANCE (1.0 / 512)

typedef struct style {
    double distance, miter_limit, tolerance;
    corner join, cap;
    double speck; /* a segment that stays this near the last is passed over */
} style;

static burin_status style_make(style *made, double distance, burin_join join, burin_cap cap,
                               double miter_limit, double tolerance)
{
    static const corner joins[] = {CORNER_ROUND, CORNER_MITER, CORNER_BEVEL};
    static const corner caps[] = {CORNER_BEVEL, CORNER_ROUND, CORNER_SQUARE};
    if (!isfinite(distance) || !isfinite(miter_limit) || !isfinite(tolerance))
        return BURIN_ERROR_NOT_FINITE;
    if (distance < 0 || miter_limit < 1 || tolerance < 0 || (unsigned)join > BURIN_JOIN_BEVEL ||
        (unsigned)cap > BURIN_CAP_SQUARE)
        return BURIN_ERROR_ARGUMENT;
    if (distance > BURIN_MAX_COORDINATE)
        return BURIN_ERROR_LIMIT_COORDINATE;
    tolerance = tolerance > 0 ? tolerance : DEFAULT_TOLERANCE;
    tolerance = clamp_double(tolerance, OFFSET_PRECISION * distance, distance);

    /* Resolving overlaps can leave specks of segments, which would each turn a mitre their way. */
    *made = (style){distance, miter_limit, tolerance, joins[join], caps[cap], tolerance / 8};
    return BURIN_OK;
}

static bool is_speck(const side *s, const segment *curve, double size)
{
    burin_point last = s->started ? s->last.point : segment_start(curve);
    for (int i = 0; i <= curve->degree; i++) {
        if (point_length(point_sub(curve->points[i], last)) >= size)
            return false;
    }
    return true;
}

/* `kind` is the corner before the first segment. */
static void follow(side *s, const style *how, segment_list all, const contour *c, bool backwards,
                   corner kind)
{
    size_t count = contour_length(c);
    for (size_t i = 0; i < count && s->offset.outline->error == BURIN_OK; i++) {
        segment curve = segment_at(all, c->first + (backwards ? count - 1 - i : i));
        if (backwards)
            curve = segment_reversed(&curve);
        if (!is_speck(s, &curve, how->speck))
            burin_side_follow(s, &curve, i == 0 ? kind : how->join);
    }
}

/* Has no direction, so its caps face along x. */
static void trace_dot(side *s, const style *how, burin_point at)
{
    if (how->cap == CORNER_BEVEL)
        return;
    burin_side_turn_to(s, (heading){at, {1, 0}, 0}, how->cap);
    burin_side_turn_to(s, (heading){at, {-1, 0}, 0}, how->cap);
    burin_side_close(s, how->cap);
}

static void trace_contour(side *s, const style *how, const burin_outline *path, const contour *c,
                          bool both_sides)
{
    if (c->count == 0) {
        trace_dot(s, how, c->start);
        return;
    }
    follow(s, how, outline_as_built(path), c, false, how->join);
    if (!c->open)
        burin_side_close(s, how->join);
    if (both_sides)
        follow(s, how, outline_as_built(path), c, true, how->cap);
    burin_side_close(s, c->open ? how->cap : how->join);
}

/* Adds one or both sides of each contour of `path`, which need not be finished. */
static void add_sides(burin_outline *outline, const burin_outline *path, const style *how,
                      bool both_sides)
{
    side s = {.offset = {outline, how->distance, how->tolerance, {0}},
              .miter_limit = how->miter_limit};
    for (size_t i = 0; i < path->contours.count && outline->error == BURIN_OK; i++)
        trace_contour(&s, how, path, &path->contours.items[i], both_sides);
    array_free(&outline->allocator, &s.offset.folds);
}

/* NULL, and the error recorded, if memory runs out. */
static burin_outline *scratch_for(burin_outline *outline)
{
    burin_outline *scratch = burin_outline_create_with(&outline->allocator);
    if (!scratch)
        burin_outline_fail(outline, BURIN_ERROR_NO_MEMORY);
    return scratch;
}

static void add_silhouette_sides(burin_outline *outline, const burin_outline *source,
                                 const burin_transform *transform, winding direction,
                                 const style *how, bool both_sides)
{
    burin_outline *path = scratch_for(outline);
    if (!path)
        return;
    burin_outline_add_boundary(path, source, transform, direction);
    if (outline_take_status(outline, path->error))
        add_sides(outline, path, how, both_sides);
    burin_outline_destroy(path);
}

static void add_contour_stroke(burin_outline *outline, const burin_outline *source,
                               const burin_transform *transform, style how)
{
    burin_outline *path = scratch_for(outline);
    if (!path)
        return;
    how.speck = 0;
    burin_outline_append(path, source, transform);
    if (outline_take_status(outline, path->error))
        add_sides(outline, path, &how, true);
    burin_outline_destroy(path);
}

/* The grown shape is first brought down to one layer, which the source then cancels. */
static void add_outer_band(burin_outline *outline, const burin_outline *source,
                           const burin_transform *transform, const style *how)
{
    burin_outline *grown = scratch_for(outline);
    if (!grown)
        return;
    add_silhouette_sides(grown, source, transform, WINDING_INK, how, false);
    if (outline_take_status(outline, burin_outline_finish(grown))) {
        burin_outline_add_boundary(outline, grown, NULL, WINDING_INK);
        burin_outline_add_boundary(outline, source, transform, WINDING_HOLE);
    }
    burin_outline_destroy(grown);
}

/* Adds a rectangle well clear of all that is there. */
static void add_frame(burin_outline *outline)
{
    burin_rect hull = rect_empty();
    for (size_t i = 0; i < outline->segments.count; i++)
        hull = rect_union(hull, rect_of_points(outline->segments.items[i].points, 4));
    double gap = (hull.x_max - hull.x_min + hull.y_max - hull.y_min) / 16;
    burin_outline_move_to(outline, hull.x_min - gap, hull.y_min - gap);
    burin_outline_line_to(outline, hull.x_max + gap, hull.y_min - gap);
    burin_outline_line_to(outline, hull.x_max + gap, hull.y_max + gap);
    burin_outline_line_to(outline, hull.x_min - gap, hull.y_max + gap);
}

/* To shrink a shape, cut it out of a frame and grow what is left; the holes are the answer. */
static void add_shrunk(burin_outline *outline, const burin_outline *source,
                       const burin_transform *transform, const style *how)
{
    burin_outline *surround = scratch_for(outline);
    if (!surround)
        return;
    add_silhouette_sides(surround, source, transform, WINDING_HOLE, how, false);
    if (surround->segments.count > 0)
        add_frame(surround);
    if (outline_take_status(outline, burin_outline_finish(surround)))
        burin_outline_add_holes(outline, surround);
    burin_outline_destroy(surround);
}

void burin_outline_add_stroke(burin_outline *outline, const burin_outline *source,
                              const burin_stroke_options *options)
{
    burin_stroke_options o = BURIN_STROKE_OPTIONS_INIT;
    style how;
    burin_status status =
        options_read(&o, sizeof o, SIZE_THROUGH(burin_stroke_options, tolerance), options);
    if (status == BURIN_OK && (unsigned)o.place > BURIN_STROKE_OUTSIDE)
        status = BURIN_ERROR_ARGUMENT;
    if (status == BURIN_OK)
        status = style_make(&how, o.place == BURIN_STROKE_OUTSIDE ? o.width : o.width / 2, o.join,
                            o.cap, o.miter_limit, o.tolerance);
    if (status != BURIN_OK) {
        burin_outline_fail(outline, status);
        return;
    }
    if (!outline_accept_source(outline, source) || how.distance == 0)
        return;
    if (o.place == BURIN_STROKE_CONTOURS)
        add_contour_stroke(outline, source, &o.transform, how);
    else if (o.place == BURIN_STROKE_SILHOUETTE)
        add_silhouette_sides(outline, source, &o.transform, WINDING_INK, &how, true);
    else
        add_outer_band(outline, source, &o.transform, &how);
}

void burin_outline_add_emboldened(burin_outline *outline, const burin_outline *source,
                                  const burin_embolden_options *options)
{
    burin_embolden_options o = BURIN_EMBOLDEN_OPTIONS_INIT;
    style how;
    burin_status status =
        options_read(&o, sizeof o, SIZE_THROUGH(burin_embolden_options, tolerance), options);
    if (status == BURIN_OK)
        status =
            style_make(&how, fabs(o.distance), o.join, BURIN_CAP_BUTT, o.miter_limit, o.tolerance);
    if (status != BURIN_OK) {
        burin_outline_fail(outline, status);
        return;
    }
    if (!outline_accept_source(outline, source))
        return;
    if (o.distance > 0)
        add_silhouette_sides(outline, source, &o.transform, WINDING_INK, &how, false);
    else if (o.distance < 0)
        add_shrunk(outline, source, &o.transform, &how);
    else
        burin_outline_add_silhouette(outline, source, &o.transform);
}
