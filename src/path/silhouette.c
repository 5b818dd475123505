#include "path/silhouette.h"

#include <burin/curve.h>
#include <burin/path.h>

#include "outline/source.h"
#include "path/tangent.h"

/* Where more edges than this leave one point, the choice is among the first few, so that time
 * stays linear. The region is the same whichever is taken. */
#define MAX_CHOICES 64

static uint64_t bits_of(double value)
{
    uint64_t bits;
    value += 0.0; /* -0 becomes 0 */
    memcpy(&bits, &value, sizeof bits);
    return bits ^ bits >> 32;
}

static boundary_edge **bucket_of(const edge_table *table, burin_point p)
{
    const uint64_t golden = 0x9e3779b97f4a7c15U;
    uint64_t hash = (bits_of(p.x) * golden + bits_of(p.y)) * golden;
    return &table->buckets.items[(hash >> 32) * table->edges.count >> 32];
}

/* Measured from a point of the boundary, so that a small shape far away keeps its digits. */
static double boundary_area(const burin_outline *source)
{
    burin_point origin = segment_at(source->boundary, 0).points[0];
    const burin_transform shift = {0.5, 0, 0, 0.5, -origin.x / 2, -origin.y / 2};
    double sum = 0;
    for (size_t i = 0; i < source->boundary.count; i++) {
        segment s = transformed_segment_at(source->boundary, i, &shift);
        double area = 0;
        burin_curve_area(s.points, s.degree, &area);
        sum += area;
    }
    return 4 * sum; /* halving kept the points within the coordinate limit */
}

static bool table_fill(edge_table *table, const burin_allocator *allocator,
                       const burin_outline *source, const burin_transform *transform, bool reverse)
{
    size_t count = source->boundary.count;
    if (!array_reserve(allocator, &table->edges, count) ||
        !array_reserve(allocator, &table->buckets, count))
        return false;
    table->edges.count = count;
    for (size_t i = 0; i < count; i++)
        table->buckets.items[i] = NULL;
    for (size_t i = 0; i < count; i++) {
        segment s = transformed_segment_at(source->boundary, i, transform);
        if (reverse)
            s = segment_reversed(&s);
        boundary_edge **bucket = bucket_of(table, segment_start(&s));
        table->edges.items[i] = (boundary_edge){s, .next = *bucket};
        *bucket = &table->edges.items[i];
    }
    return true;
}

/* Takes the edge that follows `last` out of the table. Where shapes touch at a point there are
 * several, and turning as far as possible toward the ink keeps each shape's contour its own. */
static boundary_edge *table_take_next(const edge_table *table, const boundary_edge *last,
                                      winding direction)
{
    burin_point joint = segment_end(&last->curve);
    boundary_edge **best = NULL;
    double best_turn = 0;
    int choices = 0;
    for (boundary_edge **link = bucket_of(table, joint); *link && choices < MAX_CHOICES;
         link = &(*link)->next) {
        if (!point_equal(segment_start(&(*link)->curve), joint))
            continue;
        double turn = (int)direction * angle_between(segment_end_tangent(&last->curve),
                                                     segment_start_tangent(&(*link)->curve));
        if (choices++ == 0 || turn > best_turn) {
            best = link;
            best_turn = turn;
        }
    }
    boundary_edge *next = best ? *best : NULL;
    if (next)
        *best = next->next;
    return next;
}

bool burin_stitch_boundary(edge_table *table, const burin_allocator *allocator,
                           const burin_outline *source, const burin_transform *transform,
                           winding direction)
{
    transform = transform_or_identity(transform);
    double determinant = transform->xx * transform->yy - transform->xy * transform->yx;
    table->edges.count = 0;
    if (source->boundary.count == 0 || determinant == 0)
        return true;
    bool reverse = (boundary_area(source) * (int)direction < 0) != (determinant < 0);
    if (!table_fill(table, allocator, source, transform, reverse))
        return false;

    /* A contour's first edge stays in the table until the contour comes round to it. */
    for (size_t i = 0; i < table->edges.count; i++) {
        boundary_edge *e = &table->edges.items[i];
        e->starts_contour = !e->taken;
        for (; e && !e->taken; e = e->follower) {
            e->taken = true;
            boundary_edge *next = table_take_next(table, e, direction);
            e->follower = next && !next->taken ? next : NULL;
        }
    }
    return true;
}

static bool is_on_frame(burin_point p, burin_rect frame)
{
    return p.x == frame.x_min || p.x == frame.x_max || p.y == frame.y_min || p.y == frame.y_max;
}

/* Leaves out the contour that runs along `frame`. */
static void stitch(burin_outline *outline, const burin_outline *source,
                   const burin_transform *transform, winding direction, burin_rect frame)
{
    edge_table table = {0};
    if (!burin_stitch_boundary(&table, &outline->allocator, source, transform, direction))
        burin_outline_fail(outline, BURIN_ERROR_NO_MEMORY);
    for (size_t i = 0; i < table.edges.count && outline->error == BURIN_OK; i++) {
        const boundary_edge *e = &table.edges.items[i];
        burin_point start = segment_start(&e->curve);
        if (!e->starts_contour || is_on_frame(start, frame))
            continue;
        burin_outline_move_to(outline, start.x, start.y);
        for (; e; e = e->follower)
            burin_outline_add_segment(outline, &e->curve);
        burin_outline_end_contour(outline, false);
    }
    edge_table_free(&table, &outline->allocator);
}

void burin_outline_add_boundary(burin_outline *outline, const burin_outline *source,
                                const burin_transform *transform, winding direction)
{
    burin_rect bounds;
    if (outline_accept_source(outline, source) &&
        outline_take_status(outline, burin_outline_bounds(source, transform, &bounds)))
        stitch(outline, source, transform, direction, rect_empty());
}

void burin_outline_add_holes(burin_outline *outline, const burin_outline *source)
{
    stitch(outline, source, NULL, WINDING_HOLE, source->bounds);
}

void burin_outline_add_silhouette(burin_outline *outline, const burin_outline *source,
                                  const burin_transform *transform)
{
    burin_outline_add_boundary(outline, source, transform, WINDING_INK);
}
