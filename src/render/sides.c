/* Joins the boundary into contours, cuts those at their corners, and colours the sides. All that is
 * decided depends on the contour's shape alone, so that parts of a field drawn apart fit together.
 */
#include "path/tangent.h"
#include "render/multichannel.h"

/* A joint that turns by more than about 8° is a corner. */
#define SMOOTH_COSINE 0.99

/* In pixels. Resolving overlaps leaves segments and handles this short, which point anywhere. */
#define FIELD_SPECK (1.0 / 256)

/* In pixels. It is reached at a radius of one; a tighter curve is past what a field can show. */
#define MOST_BIAS (1.0F / 12)

/* The first of the segment's points that is not within a speck of `from`; 4 if all are. */
static int first_point_beyond(const segment *s, burin_point from)
{
    int i = 0;
    while (i < 4 && fabs(s->points[i].x - from.x) + fabs(s->points[i].y - from.y) < FIELD_SPECK)
        i++;
    return i;
}

static burin_point leaving_direction(const segment *s)
{
    int i = min_int(first_point_beyond(s, s->points[0]), 3);
    return point_unit(point_sub(s->points[i], s->points[0]));
}

static bool add_piece(field_work *work, const burin_allocator *allocator, segment curve,
                      burin_point from)
{
    segment reversed = segment_reversed(&curve);
    contour_piece piece = {curve, leaving_direction(&curve),
                           point_scale(leaving_direction(&reversed), -1)};
    piece.curve.points[0] = from;
    return array_push(allocator, &work->pieces, piece);
}

/* Lists the contour's segments in `pieces`, closing the gaps that specks leave. A loop of one curve
 * is halved, so that it can have two colours. */
static bool gather_pieces(field_work *work, const burin_allocator *allocator,
                          const boundary_edge *first)
{
    burin_point start = segment_start(&first->curve), at = start;
    work->pieces.count = 0;
    for (const boundary_edge *edge = first; edge; edge = edge->follower) {
        if (first_point_beyond(&edge->curve, at) == 4)
            continue;
        if (!add_piece(work, allocator, edge->curve, at))
            return false;
        at = segment_end(&edge->curve);
    }
    if (work->pieces.count > 0)
        segment_set_end(&work->pieces.items[work->pieces.count - 1].curve, start);
    if (work->pieces.count != 1)
        return true;
    segment rest = work->pieces.items[--work->pieces.count].curve, half = segment_split(&rest, 0.5);
    return add_piece(work, allocator, half, start) &&
           add_piece(work, allocator, rest, segment_end(&half));
}

/* Settles ties between the parts of a symmetrical shape, which rounding otherwise would. */
static double tie_breaker(burin_point p)
{
    return (p.x + 0.2719 * p.y) / 1024;
}

static burin_point cut_point(const field_work *work, size_t cut)
{
    return segment_start(&work->pieces.items[work->cuts.items[cut % work->cuts.count]].curve);
}

/* Lists the corners in `cuts`, which has room. A lone corner needs a second cut, and one at a
 * smooth joint does no harm. */
static void find_cuts(field_work *work)
{
    const contour_piece *pieces = work->pieces.items;
    work->cuts.count = 0;
    for (size_t i = 0, before = work->pieces.count - 1; i < work->pieces.count; before = i++)
        if (point_dot(pieces[before].end_tangent, pieces[i].start_tangent) < SMOOTH_COSINE)
            work->cuts.items[work->cuts.count++] = i;
    if (work->cuts.count != 1)
        return;
    size_t corner = work->cuts.items[0];
    double farthest = -1;
    for (size_t i = 0; i < work->pieces.count; i++) {
        burin_point away =
            point_sub(segment_start(&pieces[i].curve), segment_start(&pieces[corner].curve));
        if (i != corner && point_length(away) + tie_breaker(away) > farthest) {
            farthest = point_length(away) + tie_breaker(away);
            work->cuts.items[1] = i;
        }
    }
    work->cuts.count = 2;
}

/* The colours go round in turn, so any three sides in a row differ, which a short one needs if its
 * corners are to be kept apart. But unless the count is a multiple of three, two sides lie between
 * neighbours of one colour: the first, and the last or last but one. Returns the cut to start from
 * so that those two are long. */
static size_t first_cut(const field_work *work)
{
    size_t count = work->cuts.count, spare = count % FIELD_COLORS, first = 0;
    double best = -HUGE_VAL;
    for (size_t i = 0; i < count; i++) {
        size_t other = i + count + spare - FIELD_COLORS;
        double score = tie_breaker(cut_point(work, i));
        if (spare > 0)
            score += min_double(
                point_length(point_sub(cut_point(work, i + 1), cut_point(work, i))),
                point_length(point_sub(cut_point(work, other + 1), cut_point(work, other))));
        if (score > best) {
            best = score;
            first = i;
        }
    }
    return first;
}

/* By the area of the control polygon. */
static bool is_hole(const contour_piece *pieces, size_t count)
{
    burin_point origin = pieces[0].curve.points[0];
    double area = 0;
    for (size_t i = 0; i < count; i++)
        for (const burin_point *p = pieces[i].curve.points; p < pieces[i].curve.points + 3; p++)
            area += point_cross(point_sub(p[0], origin), point_sub(p[1], origin));
    return area < 0;
}

static field_vector vector_of(burin_point p)
{
    return (field_vector){(float)p.x, (float)p.y};
}

/* Traces `count` pieces from `first` on, round the contour. */
static bool trace_side(field_work *work, const burin_allocator *allocator, edge_tracer *tracer,
                       size_t first, size_t count, size_t color)
{
    field_side side = {(int32_t)tracer->lines->count, .color = (int)(color % FIELD_COLORS),
                       .has_corners = work->cuts.count > 0,
                       .start_tangent = vector_of(work->pieces.items[first].start_tangent)};
    for (size_t i = first; i < first + count; i++) {
        const contour_piece *piece = &work->pieces.items[i % work->pieces.count];
        burin_edges_add(tracer, piece->curve);
        side.end_tangent = vector_of(piece->end_tangent);
    }
    side.last = (int32_t)tracer->lines->count - 1;
    return !tracer->failed && tracer->lines->count <= INT32_MAX &&
           array_push(allocator, &work->sides, side);
}

/* A hole starts on another colour than ink does: where the two sides of a thin stroke differ, the
 * median shows each of them whole. */
static bool trace_pieces(field_work *work, const burin_allocator *allocator, edge_tracer *tracer)
{
    size_t count = work->pieces.count, color = is_hole(work->pieces.items, count);
    if (!array_reserve(allocator, &work->cuts, count))
        return false;
    find_cuts(work);
    size_t sides = work->cuts.count, first = first_cut(work);
    bool has_memory = sides > 0 || trace_side(work, allocator, tracer, 0, count, color);
    for (size_t i = 0; has_memory && i < sides; i++) {
        size_t from = work->cuts.items[(first + i) % sides],
               to = work->cuts.items[(first + i + 1) % sides];
        bool would_match_first = i + 1 == sides && i % FIELD_COLORS == 0;
        has_memory = trace_side(work, allocator, tracer, from, (to + count - from) % count,
                                color + i + would_match_first);
    }
    return has_memory;
}

static float turn_between(field_vector from, field_vector to)
{
    return from.x * to.y - from.y * to.x;
}

/* Interpolating between pixels is off by x (1 - x) f"/2 along each axis, which averages ∇²f/12.
 * Beside an edge of curvature κ, a distance has ∇²f = -κ. Adding κ/12 thus centres the
 * interpolated edge on the true one, where it would cut across every curve. */
static void describe_lines(field_work *work, const line_list *traced, int32_t index)
{
    const field_side *side = &work->sides.items[index];
    field_line *lines = work->lines.items;
    for (int32_t i = side->first; i <= side->last; i++) {
        line l = lines_get(traced, (size_t)i);
        float run = (float)(l.x1 - l.x0), rise = (float)(l.y1 - l.y0);
        float length = sqrtf(run * run + rise * rise);
        lines[i] =
            (field_line){l.x0, l.y0, {run / length, rise / length}, length / SUBPIXELS, 0, index};
    }
    /* The two lines at a joint share its turn by their lengths. */
    for (int32_t i = side->first + side->has_corners; i <= side->last; i++) {
        field_line *before = &lines[i > side->first ? i - 1 : side->last], *after = &lines[i];
        float share = turn_between(before->direction, after->direction) /
                      (before->length + after->length) / 12;
        before->bias += share;
        after->bias += share;
    }
    for (int32_t i = side->first; i <= side->last; i++) {
        float joints = side->has_corners && (i == side->first || i == side->last) ? 1 : 2;
        lines[i].bias = median_of(-MOST_BIAS, lines[i].bias * 2 / joints, MOST_BIAS);
    }
}

bool burin_sides_trace(field_work *work, const burin_allocator *allocator,
                       const burin_outline *outline, const burin_transform *transform,
                       edge_tracer *tracer)
{
    work->sides.count = 0;
    if (!burin_stitch_boundary(&work->stitched, allocator, outline, transform, WINDING_INK))
        return false;
    for (size_t i = 0; i < work->stitched.edges.count; i++) {
        const boundary_edge *edge = &work->stitched.edges.items[i];
        if (edge->starts_contour &&
            !(gather_pieces(work, allocator, edge) &&
              (work->pieces.count == 0 || trace_pieces(work, allocator, tracer))))
            return false;
    }
    if (!array_reserve(allocator, &work->lines, tracer->lines->count))
        return false;
    for (size_t i = 0; i < work->sides.count; i++)
        describe_lines(work, tracer->lines, (int32_t)i);
    return true;
}
