/* Curves become many chords. Each chord is cut wherever another meets it, and a piece belongs to
 * the edge if it has ink on just one side. Every pixel then tries every piece. */
#include "render/true_distance.h"

#include <math.h>
#include <stdlib.h>

typedef struct chord {
    double x0, y0, x1, y1;
} chord;

typedef struct chord_list {
    chord *items;
    size_t count, capacity;
} chord_list;

typedef struct tracer {
    chord_list chords;
    burin_transform transform;
    double tolerance;
    burin_point start, current; /* transformed */
} tracer;

static void add_chord(chord_list *list, chord c)
{
    if (list->count == list->capacity) {
        list->capacity = 2 * list->capacity + 64;
        chord *grown = realloc(list->items, list->capacity * sizeof c);
        if (!grown)
            abort();
        list->items = grown;
    }
    list->items[list->count++] = c;
}

static burin_point placed(const tracer *t, burin_point p)
{
    const burin_transform *m = &t->transform;
    return (burin_point){m->xx * p.x + m->xy * p.y + m->dx, m->yx * p.x + m->yy * p.y + m->dy};
}

static void step_to(tracer *t, burin_point p)
{
    if (p.x != t->current.x || p.y != t->current.y)
        add_chord(&t->chords, (chord){t->current.x, t->current.y, p.x, p.y});
    t->current = p;
}

/* A chord over 1 / n of the parameter strays at most |B''| / (8 n^2), and |B''| is at most 6 times
 * the largest second difference of the control points. */
static void step_along(tracer *t, burin_point b, burin_point c, burin_point d)
{
    burin_point a = t->current;
    double bend = fmax(hypot(a.x - 2 * b.x + c.x, a.y - 2 * b.y + c.y),
                       hypot(b.x - 2 * c.x + d.x, b.y - 2 * c.y + d.y));
    int steps = (int)ceil(sqrt(0.75 * bend / t->tolerance));
    for (int i = 1; i < steps; i++) {
        double v = (double)i / steps, u = 1 - v;
        double w[] = {u * u * u, 3 * u * u * v, 3 * u * v * v, v * v * v};
        step_to(t, (burin_point){w[0] * a.x + w[1] * b.x + w[2] * c.x + w[3] * d.x,
                                 w[0] * a.y + w[1] * b.y + w[2] * c.y + w[3] * d.y});
    }
    step_to(t, d);
}

static void trace_move(void *user, burin_point to)
{
    tracer *t = user;
    t->start = t->current = placed(t, to);
}

static void trace_line(void *user, burin_point to)
{
    step_to(user, placed(user, to));
}

static void trace_quad(void *user, burin_point control, burin_point to)
{
    tracer *t = user;
    burin_point a = t->current, b = placed(t, control), c = placed(t, to);
    step_along(t, (burin_point){(a.x + 2 * b.x) / 3, (a.y + 2 * b.y) / 3},
               (burin_point){(c.x + 2 * b.x) / 3, (c.y + 2 * b.y) / 3}, c);
}

static void trace_cubic(void *user, burin_point control1, burin_point control2, burin_point to)
{
    step_along(user, placed(user, control1), placed(user, control2), placed(user, to));
}

static void trace_end(void *user, bool closed)
{
    (void)closed;
    tracer *t = user;
    step_to(t, t->start);
}

static bool is_inside(const chord_list *chords, burin_fill_rule rule, double x, double y)
{
    int winding = 0;
    for (size_t i = 0; i < chords->count; i++) {
        const chord *c = &chords->items[i];
        if ((c->y0 <= y) != (c->y1 <= y) &&
            c->x0 + (y - c->y0) / (c->y1 - c->y0) * (c->x1 - c->x0) < x)
            winding += c->y1 > c->y0 ? 1 : -1;
    }
    return rule == BURIN_FILL_EVEN_ODD ? winding % 2 != 0 : winding != 0;
}

/* The first parameter after `from` at which another chord meets `c`, or 1. */
static double next_cut(const chord_list *chords, chord c, double from)
{
    const double slack = 1e-7;
    double next = 1;
    for (size_t i = 0; i < chords->count; i++) {
        const chord *o = &chords->items[i];
        double cross = (c.x1 - c.x0) * (o->y1 - o->y0) - (c.y1 - c.y0) * (o->x1 - o->x0);
        if (fabs(cross) < 1e-12)
            continue;
        double u = ((o->x0 - c.x0) * (c.y1 - c.y0) - (o->y0 - c.y0) * (c.x1 - c.x0)) / cross;
        if (u < -slack || u > 1 + slack)
            continue;
        double t = ((o->x0 - c.x0) * (o->y1 - o->y0) - (o->y0 - c.y0) * (o->x1 - o->x0)) / cross;
        if (t > from + slack && t < next - slack)
            next = t;
    }
    return next;
}

static chord_list edge_of(const chord_list *chords, burin_fill_rule rule)
{
    chord_list edge = {0};
    for (size_t i = 0; i < chords->count; i++) {
        chord c = chords->items[i];
        double dx = c.x1 - c.x0, dy = c.y1 - c.y0;
        double aside = 1e-8 / hypot(dx, dy);
        double from = 0;
        while (from < 1) {
            double to = next_cut(chords, c, from);
            double x = c.x0 + dx * (from + to) / 2, y = c.y0 + dy * (from + to) / 2;
            if (is_inside(chords, rule, x + dy * aside, y - dx * aside) !=
                is_inside(chords, rule, x - dy * aside, y + dx * aside))
                add_chord(&edge, (chord){c.x0 + dx * from, c.y0 + dy * from, c.x0 + dx * to,
                                         c.y0 + dy * to});
            from = to;
        }
    }
    return edge;
}

static double distance_to(const chord_list *edge, double x, double y)
{
    double least = INFINITY;
    for (size_t i = 0; i < edge->count; i++) {
        const chord *c = &edge->items[i];
        double dx = c->x1 - c->x0, dy = c->y1 - c->y0;
        double t = ((x - c->x0) * dx + (y - c->y0) * dy) / (dx * dx + dy * dy);
        t = t < 0 ? 0 : t > 1 ? 1 : t;
        double ex = c->x0 + t * dx - x, ey = c->y0 + t * dy - y;
        least = ex * ex + ey * ey < least ? ex * ex + ey * ey : least;
    }
    return sqrt(least);
}

double distance_field_error(const burin_bitmap *field, const burin_outline *outline,
                            const burin_render_options *options)
{
    static const burin_pen pen = {trace_move, trace_line, trace_quad, trace_cubic, trace_end};
    double level = options->spread / 128;
    tracer t = {.transform = options->transform, .tolerance = 0.03 * level};
    if (burin_outline_walk(outline, &pen, &t) != BURIN_OK)
        abort();
    burin_fill_rule rule = burin_outline_fill_rule(outline);
    chord_list edge = edge_of(&t.chords, rule);

    double worst = 0;
    for (int y = 0; y < field->height; y++)
        for (int x = 0; x < field->width; x++) {
            double levels = distance_to(&edge, x + 0.5, y + 0.5) / level;
            double truth = is_inside(&t.chords, rule, x + 0.5, y + 0.5) ? fmin(128 + levels, 255)
                                                                        : fmax(128 - levels, 0);
            worst = fmax(worst, fabs(field->pixels[y * field->stride + x] - truth));
        }
    free(t.chords.items);
    free(edge.items);
    return worst;
}
