#include "overlap/order.h"

/* Lines this many grains apart coincide. */
#define LINE_SLACK 8

/* So do curves this close, as a share of their size. It bounds the work on two curves that nearly
 * coincide to some thousands of parts, and is 1/1000 px on a curve 16,000 px across. */
#define CURVE_SLACK 0x1p-24

#define MOST_DEPTH 40
#define ORDINARY_HALVINGS 8

/* Looking further ahead would be wasted whenever another chain comes between the two. */
#define MOST_STRETCHES 12

/* A comparison, from the top down, of two pieces over the same heights. */
typedef struct comparison {
    double top, grain, slack;
    order result;
    int halvings;
} comparison;

/* Takes in the verdict on the next part down, which starts at y. */
static void conclude(comparison *c, side found, double y)
{
    if (found == COINCIDENT || found == c->result.side)
        return;
    y = snap_to_grain(y, c->grain);
    if (c->result.side == COINCIDENT || y <= c->top) {
        c->result.side = found;
    } else if (y < c->result.until) {
        c->result.until = y;
        c->result.crosses = true;
    }
}

static side side_of_gap(double gap, double slack)
{
    return gap > slack ? ON_THE_LEFT : gap < -slack ? ON_THE_RIGHT : COINCIDENT;
}

static void compare_lines(comparison *c, const segment *a, const segment *b)
{
    double top = c->top, bottom = c->result.until;
    double top_gap = piece_chord_x(b, top) - piece_chord_x(a, top);
    double bottom_gap = piece_chord_x(b, bottom) - piece_chord_x(a, bottom);
    /* The slack is measured across the lines, so it widens along x as both lie flatter. */
    burin_point run_a = point_sub(segment_end(a), segment_start(a));
    burin_point run_b = point_sub(segment_end(b), segment_start(b));
    double slack = c->slack * (1 + min_double(fabs(run_a.x) / run_a.y, fabs(run_b.x) / run_b.y));
    side above = side_of_gap(top_gap, slack);
    side below = side_of_gap(bottom_gap, slack);
    conclude(c, above, top);
    conclude(c, below,
             above == -below && above != COINCIDENT
                 ? top + (bottom - top) * (top_gap / (top_gap - bottom_gap))
                 : top);
}

/* How far a piece's hull reaches to each side of a downward line, times the line's length. */
typedef struct reach {
    double left, right;
} reach;

static inline reach reach_from(const segment *piece, burin_point on_line, burin_point run)
{
    reach r = {-INFINITY, -INFINITY};
    for (int i = 0; i < 4; i++) {
        double offset = point_cross(point_sub(piece->points[i], on_line), run);
        r = (reach){max_double(r.left, -offset), max_double(r.right, offset)};
    }
    return r;
}

static inline reach bulge_of(const segment *piece)
{
    return reach_from(piece, segment_start(piece),
                      point_sub(segment_end(piece), segment_start(piece)));
}

static bool same_curve(const segment *a, const segment *b, double slack)
{
    segment cubic_a = segment_as_cubic(a), cubic_b = segment_as_cubic(b);
    for (int i = 0; i < 4; i++) {
        burin_point apart = point_sub(cubic_a.points[i], cubic_b.points[i]);
        if (fabs(apart.x) > slack || fabs(apart.y) > slack)
            return false;
    }
    return true;
}

/* Looks for a line with one hull on each side of it. It is drawn between the two chords, dividing
 * the gap as the pieces bulge into it. */
static bool separate(const segment *a, const segment *b, double slack, side *found)
{
    double gap = (b->points[0].x - a->points[0].x) + (b->points[3].x - a->points[3].x);
    double from_a = gap > 0 ? bulge_of(a).right : bulge_of(a).left;
    double from_b = gap > 0 ? bulge_of(b).left : bulge_of(b).right;
    double share = from_a + from_b > 0 ? from_a / (from_a + from_b) : 0.5;
    burin_point top = point_lerp(segment_start(a), segment_start(b), share);
    burin_point run = point_sub(point_lerp(segment_end(a), segment_end(b), share), top);

    reach of_a = reach_from(a, top, run);
    reach of_b = reach_from(b, top, run);
    double allowed = slack * (fabs(run.x) + run.y);
    bool left = of_a.right <= allowed && of_b.left <= allowed;
    bool right = of_a.left <= allowed && of_b.right <= allowed;
    *found = left == right ? COINCIDENT : left ? ON_THE_LEFT : ON_THE_RIGHT;
    return left || right;
}

/* Newton's method on a(s) = b(t), from where the chords cross. */
static bool find_crossing(const segment *a, const segment *b, const comparison *c, double *s,
                          double *t)
{
    double top_gap = b->points[0].x - a->points[0].x;
    double bottom_gap = b->points[3].x - a->points[3].x;
    if (side_of_gap(top_gap, c->slack) * side_of_gap(bottom_gap, c->slack) >= 0)
        return false;
    *s = *t = top_gap / (top_gap - bottom_gap);
    for (int round = 0; round < 8 && *s > 0 && *s < 1 && *t > 0 && *t < 1; round++) {
        motion on_a = segment_motion(a, *s);
        motion on_b = segment_motion(b, *t);
        burin_point miss = point_sub(on_b.at, on_a.at);
        if (fabs(miss.x) + fabs(miss.y) <= c->grain)
            return on_a.at.y > piece_top(a) && on_a.at.y < piece_bottom(a);
        double scale = 1 / point_cross(on_a.velocity, on_b.velocity);
        *s += point_cross(miss, on_b.velocity) * scale;
        *t += point_cross(miss, on_a.velocity) * scale;
    }
    return false;
}

static double bentness(const segment *piece)
{
    reach bulge = bulge_of(piece);
    return bulge.left + bulge.right;
}

/* The pieces span the same heights. */
static void compare_curves(comparison *c, segment a, segment b, int depth)
{
    double top = piece_top(&a);
    side found = piece_right(&a) < piece_left(&b) - c->slack   ? ON_THE_LEFT
                 : piece_right(&b) < piece_left(&a) - c->slack ? ON_THE_RIGHT
                                                               : COINCIDENT;
    if (found || separate(&a, &b, c->slack, &found) || same_curve(&a, &b, c->slack)) {
        conclude(c, found, top);
        return;
    }
    if (depth == MOST_DEPTH || piece_bottom(&a) - top <= c->grain) {
        conclude(c, side_of_gap(b.points[3].x - a.points[3].x, c->slack), top);
        return;
    }

    /* Cut both at their crossing, or else level with the middle of the one that is more bent. */
    c->result.extra_halvings += ++c->halvings > ORDINARY_HALVINGS;
    double s, t;
    if (!find_crossing(&a, &b, c, &s, &t)) {
        bool by_a = bentness(&a) >= bentness(&b);
        double y = segment_motion(by_a ? &a : &b, 0.5).at.y;
        s = by_a ? 0.5 : burin_piece_parameter(&a, y);
        t = by_a ? burin_piece_parameter(&b, y) : 0.5;
    }
    segment upper_a = segment_split(&a, s);
    segment upper_b = segment_split(&b, t);
    b.points[0].y = piece_top(&a);
    segment_set_end(&upper_b, segment_start(&b));
    compare_curves(c, upper_a, upper_b, depth + 1);
    if (!c->result.crosses)
        compare_curves(c, a, b, depth + 1);
}

static segment clipped(const segment *piece, double top, double bottom)
{
    return burin_piece_between(piece, burin_piece_spot(piece, top),
                               burin_piece_spot(piece, bottom));
}

static double size_of(const segment *piece)
{
    return piece_right(piece) - piece_left(piece) + (piece_bottom(piece) - piece_top(piece));
}

/* The order of two pieces from `top` down to where the first of them ends. */
static order compare_pieces(const segment *a, const segment *b, double top, double grain)
{
    double bottom = min_double(piece_bottom(a), piece_bottom(b));
    comparison c = {top, grain, LINE_SLACK * grain, {COINCIDENT, bottom, false, 0}, 0};
    /* Hulls may touch, as they do where two chains leave one point, unless both are one line. */
    if (piece_right(a) <= piece_left(b) && piece_right(b) - piece_left(a) > c.slack) {
        c.result.side = ON_THE_LEFT;
    } else if (piece_right(b) <= piece_left(a) && piece_right(a) - piece_left(b) > c.slack) {
        c.result.side = ON_THE_RIGHT;
    } else if (a->degree == 1 && b->degree == 1) {
        compare_lines(&c, a, b);
    } else {
        segment part_a = clipped(a, top, bottom);
        segment part_b = clipped(b, top, bottom);
        c.slack += CURVE_SLACK * min_double(size_of(&part_a), size_of(&part_b));
        compare_curves(&c, part_a, part_b, 0);
    }
    return c.result;
}

static order compare_chains(const chain_set *set, chain *a, chain *b, double y)
{
    double bottom = min_double(chain_bottom(set, a), chain_bottom(set, b));
    double slack = LINE_SLACK * set->grain;
    if (a->right < b->left - slack || b->right < a->left - slack)
        return (order){a->right < b->left ? ON_THE_LEFT : ON_THE_RIGHT, bottom, false, 0};

    const segment *of_a = chain_piece_at(set, a, y);
    const segment *of_b = chain_piece_at(set, b, y);
    order so_far = compare_pieces(of_a, of_b, y, set->grain);
    for (int i = 1; i < MOST_STRETCHES && !so_far.crosses && so_far.until < bottom; i++) {
        of_a += piece_bottom(of_a) == so_far.until;
        of_b += piece_bottom(of_b) == so_far.until;
        order next = compare_pieces(of_a, of_b, so_far.until, set->grain);
        next.extra_halvings += so_far.extra_halvings;
        so_far.extra_halvings = next.extra_halvings;
        if (next.side != so_far.side)
            break;
        so_far = next;
    }
    return so_far;
}

order burin_chains_order(const chain_set *set, chain *a, chain *b, double y)
{
    if (a < b)
        return compare_chains(set, a, b, y);
    order mirrored = compare_chains(set, b, a, y);
    mirrored.side = -mirrored.side;
    return mirrored;
}
