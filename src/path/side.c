#include "path/side.h"

#include "curve/extrema.h"
#include "curve/polygon.h"
#include "path/arc.h"
#include "path/tangent.h"

/* Rounding can make half a turn look like a little less than half a turn the other way. */
#define HALF_TURN_SLACK 1e-3

static void line_to(const side *s, burin_point to)
{
    burin_outline_line_to(s->offset.outline, to.x, to.y);
}

static burin_point rod_at(const side *s, heading h)
{
    return point_scale(point_turned_right(h.tangent), s->offset.distance);
}

static burin_point tip_at(const side *s, heading h)
{
    return point_add(h.point, rod_at(s, h));
}

static void add_round_corner(const side *s, heading next, double angle)
{
    const arc round = {tip_at(s, s->last), tip_at(s, next), rod_at(s, s->last),
                       point_scale(s->last.tangent, s->offset.distance), angle};
    burin_outline_add_arc(s->offset.outline, &round, s->offset.tolerance / 2);
}

static void add_outer_corner(const side *s, heading next, double angle, corner kind)
{
    burin_point ahead = point_scale(s->last.tangent, s->offset.distance);
    if (kind == CORNER_ROUND) {
        add_round_corner(s, next, angle);
    } else if (kind == CORNER_SQUARE) {
        line_to(s, point_add(tip_at(s, s->last), ahead));
        line_to(s, point_add(tip_at(s, next), ahead));
    } else if (kind == CORNER_MITER && cos(angle / 2) * s->miter_limit >= 1) {
        line_to(s, point_add(tip_at(s, s->last), point_scale(ahead, tan(angle / 2))));
    }
    line_to(s, tip_at(s, next));
}

/* Going by way of the path itself is always right. Cutting straight across takes one layer off a
 * triangle, which is safe when both lines have swept it, and spares a finely divided polygon two
 * long edges a vertex. */
static void add_inner_corner(const side *s, heading next, double angle)
{
    double overlap = s->offset.distance * sin(-angle);
    if (angle < -PI / 2 || 2 * overlap >= min_double(s->last.straight, next.straight))
        line_to(s, next.point);
    line_to(s, tip_at(s, next));
}

static void add_corner(side *s, heading next, corner kind)
{
    double angle = angle_between(s->last.tangent, next.tangent);
    if (fabs(angle) * s->offset.distance <= s->offset.tolerance / 8)
        return;
    burin_offset_flush(&s->offset);
    if (angle < HALF_TURN_SLACK - PI && (kind == CORNER_ROUND || kind == CORNER_SQUARE))
        angle += 2 * PI;
    if (angle > 0)
        add_outer_corner(s, next, angle, kind);
    else
        add_inner_corner(s, next, angle);
}

void burin_side_turn_to(side *s, heading next, corner kind)
{
    if (s->started) {
        add_corner(s, next, kind);
    } else {
        burin_point start = tip_at(s, next);
        burin_outline_move_to(s->offset.outline, start.x, start.y);
        s->first = next;
        s->started = true;
    }
    s->last = next;
}

/* A control point within rounding of an end would give the curve a hook too small to see but with
 * a direction of its own, which a cap or a mitre would follow. */
static segment without_hooks(segment curve, double noise)
{
    burin_point *p = curve.points;
    for (int i = 1; i < curve.degree && point_length(point_sub(p[i], p[0])) <= noise; i++)
        p[i] = p[0];
    for (int i = curve.degree - 1; i > 0 && point_length(point_sub(p[i], p[3])) <= noise; i--)
        p[i] = p[3];
    for (int i = 1; i < curve.degree; i++) {
        if (!point_equal(p[i], p[0]) && !point_equal(p[i], p[3]))
            return curve;
    }
    return segment_line(p[0], p[3]);
}

/* Returns whether there was anything to follow. */
static bool follow_smooth(side *s, const segment *part, double noise, corner kind)
{
    segment curve = without_hooks(*part, noise);
    double length = polygon_length(curve.points, curve.degree);
    if (length <= noise)
        return false;
    double straight = curve.degree == 1 ? length : 0;
    burin_side_turn_to(s, (heading){segment_start(&curve), segment_start_tangent(&curve), straight},
                       kind);
    s->last = (heading){segment_end(&curve), segment_end_tangent(&curve), straight};
    if (curve.degree == 1) {
        burin_offset_flush(&s->offset);
        line_to(s, tip_at(s, s->last));
    } else {
        burin_offset_curve(&s->offset, &curve);
    }
    return true;
}

/* At a cusp the curve stands still and turns back, in x or in y. It is a round corner. */
void burin_side_follow(side *s, const segment *curve, corner kind)
{
    double noise = OFFSET_PRECISION * polygon_length(curve->points, curve->degree);
    double t[4];
    int count = extrema_of_curve(curve->points, curve->degree, t);
    segment rest = *curve;
    double done = 0;
    for (int i = 0; i < count; i++) {
        if (point_length(polygon_velocity(curve->points, curve->degree, t[i])) > noise)
            continue;
        segment part = segment_split(&rest, (t[i] - done) / (1 - done));
        done = t[i];
        if (follow_smooth(s, &part, noise, kind))
            kind = CORNER_ROUND;
    }
    follow_smooth(s, &rest, noise, kind);
}

void burin_side_close(side *s, corner kind)
{
    if (!s->started)
        return;
    add_corner(s, s->first, kind);
    burin_offset_flush(&s->offset);
    burin_outline_end_contour(s->offset.outline, false);
    s->started = false;
}
