/* A ray goes from a point of the segment, along whichever axis is more across it. The signed number
 * of the others that cross the ray is the winding number just ahead of the point; just behind it,
 * the segment itself counts too. */
#include "overlap/probe.h"

/* Halving quarters a curve's strip, which is then as thin as the margin. */
#define MOST_PROBE_HALVINGS 10

static ray_kernel *const ray_kernels[] = KERNEL_TABLE(burin_cast_ray);

/* Everything here is in the ray's own frame, where it starts at the origin and runs along x. */
static segment in_frame_of(const ray *r, const float_segment *s)
{
    const float *along = r->axis ? s->y : s->x, *across = r->axis ? s->x : s->y;
    segment seen = {.degree = s->degree};
    for (int i = 0; i < 4; i++) {
        int from = i < s->degree ? i : 3;
        seen.points[i] = (burin_point){(double)along[from] - r->from[r->axis],
                                       (double)across[from] - r->from[!r->axis]};
    }
    return seen;
}

/* Whether and which way the chord crosses the ray's line. An end on that line counts as below. */
static int chord_crossing(const segment *s)
{
    return (segment_end(s).y > 0) - (segment_start(s).y > 0);
}

/* A curve winds as its chord does round any point outside its hull, and so outside its box or the
 * strip along its chord. False if the origin is too near to tell. */
static bool count_crossings(segment s, double margin, int halvings, int *winding)
{
    burin_point start = segment_start(&s), chord = point_sub(segment_end(&s), start);
    double side = point_cross(start, chord); /* the origin's distance to the left, scaled */
    double first = point_cross(chord, point_sub(s.points[1], start));
    double last = point_cross(chord, point_sub(s.points[2], start));
    double slack = (fabs(chord.x) + fabs(chord.y)) * margin;
    burin_rect box = rect_of_points(s.points, 4);
    double beyond_strip = max_double(side - max_double(max_double(first, last), 0),
                                     min_double(min_double(first, last), 0) - side);
    double beyond_box =
        max_double(max_double(box.x_min, -box.x_max), max_double(box.y_min, -box.y_max));
    if ((beyond_strip > slack) | (beyond_box > margin)) {
        int crossing = chord_crossing(&s);
        *winding += crossing * side > 0 ? crossing : 0;
        return true;
    }
    if (s.degree == 1 || halvings == MOST_PROBE_HALVINGS)
        return false;
    segment front = segment_split(&s, 0.5);
    return count_crossings(front, margin, halvings + 1, winding) &&
           count_crossings(s, margin, halvings + 1, winding);
}

static bool are_collinear(const float_segment *a, const float_segment *b)
{
    burin_point start = float_segment_point(a, 0);
    burin_point chord = point_sub(float_segment_point(a, 3), start);
    return a->degree == 1 && b->degree == 1 &&
           point_cross(chord, point_sub(float_segment_point(b, 0), start)) == 0 &&
           point_cross(chord, point_sub(float_segment_point(b, 3), start)) == 0;
}

/* A segment that runs one way across the ray's line meets it only once. */
static bool crosses_once(const float *across)
{
    float way = across[3] - across[0];
    return ((across[1] - across[0]) * way >= 0) & ((across[2] - across[1]) * way >= 0) &
           ((across[3] - across[2]) * way >= 0);
}

static int is_filled(burin_fill_rule rule, int winding)
{
    return rule == BURIN_FILL_NONZERO ? winding != 0 : winding % 2 != 0;
}

/* A curve's point at t = 1/2 weighs its points 1 3 3 1 or 1 2 1. A line's lies between its ends. */
static float middle_of(const float p[4], int degree)
{
    static const float shares[4] = {0, 0, 2.0F / 4, 6.0F / 8};
    float ends = (p[0] + p[3]) / 2;
    return ends + ((p[1] + p[2]) / 2 - ends) * shares[degree];
}

int burin_probe_fill(burin_isa isa, const survey *s, burin_fill_rule rule, int index,
                     const float_segment *part)
{
    const float_segment *own = &s->segments[index];
    ray r;
    r.segment = index;
    r.axis = fabsf(own->x[3] - own->x[0]) > fabsf(own->y[3] - own->y[0]);
    r.from[0] = middle_of(part->x, part->degree);
    r.from[1] = middle_of(part->y, part->degree);
    const float *across = r.axis ? own->x : own->y;
    int direction = (across[3] > r.from[!r.axis]) - (across[0] > r.from[!r.axis]);
    if (direction == 0 || !crosses_once(across))
        return PROBE_UNSURE;

    int ahead = ray_kernels[isa](s, &r), through = direction;
    if (r.near_count > MOST_NEAR_A_RAY)
        return PROBE_UNSURE;
    for (int i = 0; i < r.near_count; i++) {
        const float_segment *other = &s->segments[r.near[i]];
        segment seen = in_frame_of(&r, other);
        if (count_crossings(seen, s->margin, 0, &ahead))
            continue;
        if (!are_collinear(own, other) || chord_crossing(&seen) == 0)
            return PROBE_UNSURE;
        if (r.near[i] < index)
            return 0;
        through += chord_crossing(&seen);
    }
    /* Behind is on the left of a segment that rises, unless the frame is mirrored. */
    int fill_behind = is_filled(rule, ahead + through) - is_filled(rule, ahead);
    return fill_behind * direction * (r.axis ? -1 : 1);
}
