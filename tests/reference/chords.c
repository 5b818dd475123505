#include "chords.h"

#include <math.h>
#include <stdlib.h>

/* A curve that needs more chords is halved first, so that parts out of sight cost little. */
#define MOST_CHORDS 256

typedef struct tracer {
    burin_transform transform;
    double tolerance;
    const burin_rect *sight;
    chord_sink *sink;
    void *user;
    burin_point start, current;
} tracer;

static void add_line(tracer *t, burin_point to)
{
    if (to.x != t->current.x || to.y != t->current.y)
        t->sink(t->user, t->current, to);
    t->current = to;
}

static burin_point mix(burin_point a, burin_point b, double share)
{
    return (burin_point){a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share};
}

static double bend(burin_point a, burin_point b, burin_point c)
{
    return hypot(a.x - 2 * b.x + c.x, a.y - 2 * b.y + c.y);
}

/* A curve wholly to one side of the picture winds round its pixels just as its chord does. */
static bool out_of_sight(const burin_point p[4], const burin_rect *sight)
{
    int left = 0, right = 0, above = 0, below = 0;
    for (int i = 0; i < 4; i++) {
        left += p[i].x < sight->x_min;
        right += p[i].x > sight->x_max;
        above += p[i].y < sight->y_min;
        below += p[i].y > sight->y_max;
    }
    return left == 4 || right == 4 || above == 4 || below == 4;
}

static burin_point cubic_at(const burin_point p[4], double u)
{
    double v = 1 - u;
    double a = v * v * v, b = 3 * v * v * u, c = 3 * v * u * u, d = u * u * u;
    return (burin_point){a * p[0].x + b * p[1].x + c * p[2].x + d * p[3].x,
                         a * p[0].y + b * p[1].y + c * p[2].y + d * p[3].y};
}

/* A chord over a step h strays at most h^2 / 8 * |r''|, and |r''| is at most 6 times the larger
 * second difference of the control points. */
static void add_cubic(tracer *t, const burin_point p[4])
{
    double sharpest = fmax(bend(p[0], p[1], p[2]), bend(p[1], p[2], p[3]));
    bool is_hidden = t->sight && out_of_sight(p, t->sight);
    double chords = is_hidden ? 1 : ceil(sqrt(0.75 * sharpest / t->tolerance));
    if (chords > MOST_CHORDS) {
        burin_point a = mix(p[0], p[1], 0.5), b = mix(p[1], p[2], 0.5), c = mix(p[2], p[3], 0.5);
        burin_point ab = mix(a, b, 0.5), bc = mix(b, c, 0.5), middle = mix(ab, bc, 0.5);
        add_cubic(t, (burin_point[]){p[0], a, ab, middle});
        add_cubic(t, (burin_point[]){middle, bc, c, p[3]});
        return;
    }
    for (int i = 1; i < chords; i++)
        add_line(t, cubic_at(p, i / chords));
    add_line(t, p[3]);
}

static burin_point placed(const tracer *t, burin_point p)
{
    const burin_transform *m = &t->transform;
    return (burin_point){m->xx * p.x + m->xy * p.y + m->dx, m->yx * p.x + m->yy * p.y + m->dy};
}

static void trace_move(void *user, burin_point to)
{
    tracer *t = user;
    t->start = t->current = placed(t, to);
}

static void trace_line(void *user, burin_point to)
{
    add_line(user, placed(user, to));
}

static void trace_quad(void *user, burin_point control, burin_point to)
{
    tracer *t = user;
    burin_point from = t->current, pull = placed(t, control), end = placed(t, to);
    add_cubic(t, (burin_point[]){from, mix(from, pull, 2.0 / 3), mix(end, pull, 2.0 / 3), end});
}

static void trace_cubic(void *user, burin_point control1, burin_point control2, burin_point to)
{
    tracer *t = user;
    add_cubic(t,
              (burin_point[]){t->current, placed(t, control1), placed(t, control2), placed(t, to)});
}

static void trace_end(void *user, bool closed)
{
    (void)closed;
    tracer *t = user;
    add_line(t, t->start);
}

void reference_chords(const burin_outline *outline, const burin_transform *transform,
                      double tolerance, const burin_rect *sight, chord_sink *sink, void *user)
{
    static const burin_pen pen = {trace_move, trace_line, trace_quad, trace_cubic, trace_end};
    tracer t = {*transform, tolerance, sight, sink, .user = user};
    if (burin_outline_walk(outline, &pen, &t) != BURIN_OK)
        abort();
}
