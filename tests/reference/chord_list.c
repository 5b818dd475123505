#include "chord_list.h"

#include <math.h>
#include <stdlib.h>

static burin_point between(burin_point from, burin_point to)
{
    return (burin_point){to.x - from.x, to.y - from.y};
}

static double cross(burin_point a, burin_point b)
{
    return a.x * b.y - a.y * b.x;
}

static burin_point point_on(const chord *c, double t)
{
    burin_point along = between(c->from, c->to);
    return (burin_point){c->from.x + along.x * t, c->from.y + along.y * t};
}

void chords_add(chords *all, burin_point from, burin_point to)
{
    if (all->count == all->capacity) {
        all->capacity = 2 * all->capacity + 16;
        chord *grown = realloc(all->items, all->capacity * sizeof *grown);
        if (!grown)
            abort();
        all->items = grown;
    }
    all->items[all->count++] = (chord){from, to};
}

double chords_distance(const chords *all, burin_point p)
{
    double least = INFINITY;
    for (size_t i = 0; i < all->count; i++) {
        const chord *c = &all->items[i];
        burin_point along = between(c->from, c->to), toward = between(c->from, p);
        double reach = toward.x * along.x + toward.y * along.y;
        double whole = along.x * along.x + along.y * along.y;
        double t = reach <= 0 ? 0 : reach >= whole ? 1 : reach / whole;
        burin_point gap = between(point_on(c, t), p);
        double square = gap.x * gap.x + gap.y * gap.y;
        least = square < least ? square : least;
    }
    return sqrt(least);
}

int chords_winding(const chords *contours, burin_point p)
{
    int winding = 0;
    for (size_t i = 0; i < contours->count; i++) {
        const chord *c = &contours->items[i];
        int rising = (c->to.y > p.y) - (c->from.y > p.y);
        if (rising && rising * cross(between(c->from, c->to), between(c->from, p)) > 0)
            winding += rising;
    }
    return winding;
}

bool chords_fill(const chords *contours, burin_fill_rule rule, burin_point p)
{
    int winding = chords_winding(contours, p);
    return rule == BURIN_FILL_EVEN_ODD ? winding % 2 != 0 : winding != 0;
}

/* The first place along `c`, after `after`, where another chord meets it; else 1. */
static double next_cut(const chords *all, const chord *c, double after)
{
    const double slack = 1e-7;
    burin_point along = between(c->from, c->to);
    double next = 1;
    for (size_t i = 0; i < all->count; i++) {
        burin_point other = between(all->items[i].from, all->items[i].to);
        burin_point gap = between(c->from, all->items[i].from);
        double turn = cross(along, other);
        if (fabs(turn) < 1e-12)
            continue;
        double u = cross(gap, along) / turn;
        if (u < -slack || u > 1 + slack)
            continue;
        double t = cross(gap, other) / turn;
        if (t > after + slack && t < next - slack)
            next = t;
    }
    return next;
}

/* Each chord is cut wherever another meets it, and each piece is tried just off its middle. */
chords chords_on_edge(const chords *contours, burin_fill_rule rule)
{
    chords edge = {0};
    for (size_t i = 0; i < contours->count; i++) {
        const chord *c = &contours->items[i];
        burin_point along = between(c->from, c->to);
        double length = hypot(along.x, along.y);
        double from = 0;
        while (from < 1 && length > 0) {
            double to = next_cut(contours, c, from);
            burin_point middle = point_on(c, (from + to) / 2);
            double dx = 1e-8 * along.y / length, dy = -1e-8 * along.x / length;
            if (chords_fill(contours, rule, (burin_point){middle.x + dx, middle.y + dy}) !=
                chords_fill(contours, rule, (burin_point){middle.x - dx, middle.y - dy}))
                chords_add(&edge, point_on(c, from), point_on(c, to));
            from = to;
        }
    }
    return edge;
}
