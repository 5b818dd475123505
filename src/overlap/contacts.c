/* The segments' points are floats and the arithmetic is in doubles, so a cross product of their
 * differences is as good as exact: a vertex that lies on a line is found to lie on it. */
#include "overlap/contacts.h"

#include "curve/extrema.h"
#include "overlap/piece.h"

/* A parameter this near to 0 or 1 is at that end; floats could not tell them apart. */
#define AT_AN_END 0x1p-30

/* Curves that need more halvings than this graze each other. */
#define MOST_CONTACT_HALVINGS 24

typedef struct contact_search {
    segment curves[2];
    int indices[2];
    cut_list *cuts;
    int halvings;
} contact_search;

static double snapped_to_ends(double t)
{
    return t < AT_AN_END ? 0 : t > 1 - AT_AN_END ? 1 : t;
}

static bool is_on_segment(double t)
{
    return t >= -AT_AN_END && t <= 1 + AT_AN_END;
}

/* This puts a point exactly on a level or upright line. */
static burin_point clamped_to_hull(burin_point p, const segment *s)
{
    burin_rect hull = rect_of_points(s->points, 4);
    return (burin_point){clamp_double(p.x, hull.x_min, hull.x_max),
                         clamp_double(p.y, hull.y_min, hull.y_max)};
}

/* At parameter `s` of the first curve and `t` of the second, which is about `point`. */
static bool add_contact(contact_search *search, double s, double t, burin_point point)
{
    cut_list *cuts = search->cuts;
    if (cuts->count + 2 > MOST_CUTS)
        return false;
    double at[2] = {snapped_to_ends(s), snapped_to_ends(t)};
    point = clamped_to_hull(clamped_to_hull(point, &search->curves[0]), &search->curves[1]);
    for (int i = 0; i < 2; i++)
        if (at[i] == 0 || at[i] == 1)
            point = search->curves[i].points[at[i] == 0 ? 0 : 3];
    for (int i = 0; i < 2; i++)
        cuts->items[cuts->count++] =
            (cut){at[i], search->indices[i], (float)point.x, (float)point.y};
    return true;
}

/* The parameter of the point of a line that is nearest to `p`. */
static double along_line(const segment *line, burin_point p)
{
    burin_point chord = point_sub(segment_end(line), segment_start(line));
    return point_dot(point_sub(p, segment_start(line)), chord) / point_dot(chord, chord);
}

/* The second curve meets the first one's line, or its extension, at `t`. */
static bool add_if_on_line(contact_search *search, double t)
{
    burin_point point = segment_motion(&search->curves[1], t).at;
    double s = along_line(&search->curves[0], point);
    return !is_on_segment(s) || add_contact(search, s, t, point);
}

/* The curve with each point's y replaced by its distance from the other's chord, times its length.
 */
static segment seen_from_chord(const segment *own, const segment *other)
{
    burin_point chord = point_sub(segment_end(other), segment_start(other));
    segment seen = {.degree = own->degree};
    for (int i = 0; i < 4; i++)
        seen.points[i].y = point_cross(chord, point_sub(own->points[i], segment_start(other)));
    return seen;
}

static bool add_ends_of_first(contact_search *search)
{
    for (int s = 0; s < 2; s++) {
        burin_point end = search->curves[0].points[3 * s];
        double t = along_line(&search->curves[1], end);
        if (is_on_segment(t) && !add_contact(search, s, t, end))
            return false;
    }
    return true;
}

/* The first is a line. The second's distance from it is a polynomial, which has at most one root
 * between two turns. A turn that only touches the line changes no winding number. */
static bool meet_line(contact_search *search)
{
    segment rest = seen_from_chord(&search->curves[1], &search->curves[0]);
    if ((piece_top(&rest) == 0 && !add_if_on_line(search, 0)) ||
        (piece_bottom(&rest) == 0 && !add_if_on_line(search, 1)))
        return false;
    burin_rect hull = rect_of_points(rest.points, 4);
    if (hull.y_min == 0 && hull.y_max == 0)
        return rest.degree == 1 && add_ends_of_first(search);
    if (hull.y_min >= 0 || hull.y_max <= 0)
        return true;

    double turns[3], from = 0;
    int count = extrema_in_y(rest.points, rest.degree, turns);
    turns[count] = 1;
    for (int k = 0; k <= count; from = turns[k++]) {
        segment piece = k < count ? segment_split(&rest, (turns[k] - from) / (1 - from)) : rest;
        if (piece_top(&piece) * piece_bottom(&piece) >= 0)
            continue;
        double sign = copysign(1, piece_bottom(&piece));
        for (int i = 0; i < 4; i++)
            piece.points[i].y *= sign;
        if (!add_if_on_line(search, from + (turns[k] - from) * burin_piece_parameter(&piece, 0)))
            return false;
    }
    return true;
}

/* The part of a curve between two parameters. */
typedef struct curve_part {
    segment curve;
    double from, to;
} curve_part;

static bool is_clear_of_strip(const segment *own, const segment *other)
{
    segment inside = seen_from_chord(other, other), outside = seen_from_chord(own, other);
    burin_rect strip = rect_of_points(inside.points, 4), hull = rect_of_points(outside.points, 4);
    return hull.y_min > strip.y_max || hull.y_max < strip.y_min;
}

/* Halving floats is exact in doubles, to this depth, so these need no margin. */
static bool hulls_are_apart(const segment *a, const segment *b)
{
    burin_rect of_a = rect_of_points(a->points, 4), of_b = rect_of_points(b->points, 4);
    return of_a.x_min > of_b.x_max || of_b.x_min > of_a.x_max || of_a.y_min > of_b.y_max ||
           of_b.y_min > of_a.y_max || is_clear_of_strip(a, b) || is_clear_of_strip(b, a);
}

/* Two contacts would make a common chord, and so a tangent of each with one direction. Tangents lie
 * among the legs, so there is none if all of one's legs turn the same way into all the other's. */
static bool meet_once_at_most(const segment *a, const segment *b)
{
    double least = INFINITY, most = -INFINITY;
    for (int i = 0; i < a->degree; i++) {
        for (int k = 0; k < b->degree; k++) {
            double turn = point_cross(point_sub(a->points[i + 1], a->points[i]),
                                      point_sub(b->points[k + 1], b->points[k]));
            least = min_double(least, turn);
            most = max_double(most, turn);
        }
    }
    return least >= 0 ? most > 0 : most <= 0;
}

/* Newton's method, from the parts' middles: each step goes to where the two tangents cross. False
 * if it does not settle within the parts. */
static bool settle_on_crossing(const contact_search *search, const curve_part parts[2],
                               double at[2], burin_point *point)
{
    for (int i = 0; i < 2; i++)
        at[i] = (parts[i].from + parts[i].to) / 2;
    for (int round = 0; round < 8; round++) {
        motion a = segment_motion(&search->curves[0], at[0]);
        motion b = segment_motion(&search->curves[1], at[1]);
        burin_point gap = point_sub(b.at, a.at);
        double per_area = 1 / point_cross(a.velocity, b.velocity);
        double steps[2] = {point_cross(gap, b.velocity) * per_area,
                           point_cross(gap, a.velocity) * per_area};
        bool within = true;
        for (int i = 0; i < 2; i++) {
            at[i] += steps[i];
            within &= at[i] >= parts[i].from - AT_AN_END && at[i] <= parts[i].to + AT_AN_END;
        }
        /* The error left is about the square of the step. */
        if (fabs(steps[0]) + fabs(steps[1]) < 0x1p-20) {
            *point = point_add(a.at, point_scale(a.velocity, steps[0]));
            return within;
        }
    }
    return false;
}

/* For curves that start at one point: whether `axis` points from the first's side of a line through
 * it to the second's. */
static bool axis_parts(burin_point axis, const segment *a, const segment *b)
{
    double worst = INFINITY, ends = INFINITY;
    for (int i = 1; i < 4; i++) {
        ends = min_double(point_dot(point_sub(a->points[0], a->points[i]), axis),
                          point_dot(point_sub(b->points[i], b->points[0]), axis));
        worst = min_double(worst, ends);
    }
    return worst >= 0 && ends > 0;
}

/* The line between them halves the angle of their chords or, at a cusp, is their tangent. */
static bool share_only_their_start(const segment *a, const segment *b)
{
    burin_point in = point_sub(segment_start(a), segment_end(a));
    burin_point out = point_sub(segment_end(b), segment_start(b));
    burin_point tangent = point_sub(a->points[1], a->points[0]), normal = {-tangent.y, tangent.x};
    return axis_parts(
               point_add(point_scale(in, point_length(out)), point_scale(out, point_length(in))), a,
               b) ||
           axis_parts(point_scale(normal, point_dot(normal, out)), a, b);
}

/* Finds an end that the parts share and that is their only contact. */
static bool find_only_shared_end(const curve_part parts[2], double at[2], burin_point *point)
{
    for (int ends = 0; ends < 4; ends++) {
        segment from_end[2];
        for (int i = 0; i < 2; i++) {
            bool is_last = ends >> i & 1;
            from_end[i] = is_last ? segment_reversed(&parts[i].curve) : parts[i].curve;
            at[i] = is_last ? parts[i].to : parts[i].from;
        }
        *point = segment_start(&from_end[0]);
        if (point_equal(*point, segment_start(&from_end[1])) &&
            share_only_their_start(&from_end[0], &from_end[1]))
            return true;
    }
    return false;
}

static double chord_squared(const segment *s)
{
    burin_point chord = point_sub(segment_end(s), segment_start(s));
    return point_dot(chord, chord);
}

static bool meet_parts(contact_search *search, curve_part first, curve_part second)
{
    if (hulls_are_apart(&first.curve, &second.curve))
        return true;
    curve_part parts[2] = {first, second};
    double at[2];
    burin_point point;
    if ((meet_once_at_most(&first.curve, &second.curve) &&
         settle_on_crossing(search, parts, at, &point)) ||
        find_only_shared_end(parts, at, &point))
        return add_contact(search, at[0], at[1], point);
    if (++search->halvings > MOST_CONTACT_HALVINGS)
        return false;

    curve_part *longer = &parts[chord_squared(&first.curve) < chord_squared(&second.curve)];
    curve_part back = *longer;
    longer->curve = segment_split(&back.curve, 0.5);
    longer->to = back.from = (back.from + back.to) / 2;
    if (!meet_parts(search, parts[0], parts[1]))
        return false;
    *longer = back;
    return meet_parts(search, parts[0], parts[1]);
}

bool burin_find_contacts(const float_segment *segments, int first, int second, cut_list *cuts)
{
    bool exchange = segments[second].degree == 1;
    contact_search search = {.indices = {exchange ? second : first, exchange ? first : second},
                             .cuts = cuts};
    for (int i = 0; i < 2; i++)
        search.curves[i] = segment_widened(&segments[search.indices[i]]);
    if (search.curves[0].degree == 1)
        return meet_line(&search);
    return meet_parts(&search, (curve_part){search.curves[0], 0, 1},
                      (curve_part){search.curves[1], 0, 1});
}
