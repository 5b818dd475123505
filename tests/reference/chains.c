#include "chains.h"

#include <math.h>

/* Chords this close to a curve lose 2/3 * 5e-5 * 255 < 0.01 levels a pixel of its length. */
#define TOLERANCE 5e-5

/* A curve that needs more chords is halved first, so that parts out of sight cost little. */
#define MOST_CHORDS 256

typedef struct tracer {
    chain_set set;
    burin_transform transform;
    burin_point corner, start, current;
    int winding; /* of the chain that is growing; 0 if none is */
} tracer;

/* Room for one more item. The capacity is the least power of two that holds `count`. */
static void *with_room(void *items, size_t count, size_t item_size)
{
    bool full = (count & (count - 1)) == 0;
    return full ? or_abort(realloc(items, (count ? 2 * count : 1) * item_size)) : items;
}

static void push_point(chain_set *set, burin_point p)
{
    set->points = with_room(set->points, set->point_count, sizeof p);
    set->points[set->point_count++] = p;
}

static void add_line(tracer *t, burin_point to)
{
    chain_set *set = &t->set;
    int winding = (to.y > t->current.y) - (to.y < t->current.y);
    if (winding != 0) {
        if (winding != t->winding) {
            set->chains = with_room(set->chains, set->count, sizeof(chain));
            set->chains[set->count++] = (chain){.first = set->point_count, .winding = winding};
            push_point(set, t->current);
        }
        set->chains[set->count - 1].last = set->point_count;
        push_point(set, to);
    }
    t->winding = winding;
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
static bool out_of_sight(const burin_point p[4], burin_point corner)
{
    int left = 0, right = 0, above = 0, below = 0;
    for (int i = 0; i < 4; i++) {
        left += p[i].x < 0;
        right += p[i].x > corner.x;
        above += p[i].y < 0;
        below += p[i].y > corner.y;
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
    double chords = out_of_sight(p, t->corner) ? 1 : ceil(sqrt(0.75 * sharpest / TOLERANCE));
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
    t->winding = 0;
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

static void make_descend(burin_point *points, chain *c)
{
    for (size_t i = c->first, j = c->last; c->winding < 0 && i < j; i++, j--) {
        burin_point kept = points[i];
        points[i] = points[j];
        points[j] = kept;
    }
    c->top = points[c->first].y;
}

static int by_top(const void *a, const void *b)
{
    double first = ((const chain *)a)->top, second = ((const chain *)b)->top;
    return (first > second) - (first < second);
}

chain_set reference_chains(const burin_outline *outline, const burin_transform *transform,
                           burin_point corner)
{
    static const burin_pen pen = {trace_move, trace_line, trace_quad, trace_cubic, trace_end};
    tracer t = {.transform = *transform, .corner = corner};
    if (burin_outline_walk(outline, &pen, &t) != BURIN_OK)
        abort();
    for (size_t i = 0; i < t.set.count; i++)
        make_descend(t.set.points, &t.set.chains[i]);
    if (t.set.count > 0)
        qsort(t.set.chains, t.set.count, sizeof(chain), by_top);
    return t.set;
}
