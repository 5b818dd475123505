/* The plane is cut into slabs at every row, vertex and crossing. Within a slab the edges are
 * straight and keep their order, so the fill rule picks out trapezoids, whose areas are exact. */
#include "chains.h"
#include "reference.h"

#include <math.h>

/* Two edges may be taken in the wrong order where they enclose less area than this. */
#define NEGLIGIBLE_AREA 1e-11

typedef struct edge {
    const burin_point *from, *last; /* it is on the line from from[0] to from[1] */
    int winding;
    double x_top, x_bottom;
} edge;

typedef struct sweep {
    chain_set set;
    size_t started; /* chains */
    edge *edges;    /* those that cross the slab */
    size_t count;
    bool even_odd;
    int width;
} sweep;

static double x_at(const edge *e, double y)
{
    burin_point a = e->from[0], b = e->from[1];
    return a.x + (b.x - a.x) * ((y - a.y) / (b.y - a.y));
}

/* Moves every edge on to `top`. Returns the height of the next vertex, or `limit` if that is less.
 */
static double advance(sweep *s, double top, double limit)
{
    const chain_set *set = &s->set;
    for (; s->started < set->count && set->chains[s->started].top <= top; s->started++) {
        const chain *c = &set->chains[s->started];
        s->edges[s->count++] =
            (edge){set->points + c->first, set->points + c->last, c->winding, 0, 0};
    }
    if (s->started < set->count && set->chains[s->started].top < limit)
        limit = set->chains[s->started].top;

    size_t kept = 0;
    for (size_t i = 0; i < s->count; i++) {
        edge *e = &s->edges[i];
        if (e->last->y <= top)
            continue;
        while (e->from[1].y <= top)
            e->from++;
        if (e->from[1].y < limit)
            limit = e->from[1].y;
        e->x_top = x_at(e, top);
        if (kept++ < i)
            s->edges[kept - 1] = *e;
    }
    s->count = kept;
    return limit;
}

static double midline(const edge *e)
{
    return (e->x_top + e->x_bottom) / 2;
}

static void sort_on_midline(sweep *s, double bottom)
{
    for (size_t i = 0; i < s->count; i++) {
        s->edges[i].x_bottom = x_at(&s->edges[i], bottom);
        for (edge *e = &s->edges[i]; e > s->edges && midline(e - 1) > midline(e); e--) {
            edge kept = e[0];
            e[0] = e[-1];
            e[-1] = kept;
        }
    }
}

/* If any two sorted edges cross, two neighbours do. Returns the first such height, or `bottom`. */
static double first_crossing(const sweep *s, double top, double bottom)
{
    double first = bottom;
    for (size_t i = 1; i < s->count; i++) {
        double above = s->edges[i].x_top - s->edges[i - 1].x_top;
        double below = s->edges[i].x_bottom - s->edges[i - 1].x_bottom;
        if (above * below >= 0)
            continue;
        double y = top + (bottom - top) * above / (above - below);
        double misordered = above < 0 ? -above * (y - top) / 2 : -below * (bottom - y) / 2;
        if (misordered > NEGLIGIBLE_AREA && y > top && y < first)
            first = y;
    }
    return first;
}

/* The mean, along an edge that runs from x = left to right, of the share of `column` that lies to
 * its right. That share is 1 until the edge enters the column, then falls evenly to 0. */
static double share_right_of(double left, double right, int column)
{
    if (left >= column && right <= column + 1)
        return column + 1 - (left + right) / 2;
    double enter = fmax(left, column), leave = fmin(right, column + 1);
    double within = (leave - enter) * (column + 1 - (enter + leave) / 2);
    return (enter - left + within) / (right - left);
}

/* Adds `height` times the share right of the edge to a row that holds the differences between
 * neighbouring pixels. */
static void add_edge(double *row, int width, const edge *e, double height)
{
    double left = e->x_top < e->x_bottom ? e->x_top : e->x_bottom;
    double right = e->x_top < e->x_bottom ? e->x_bottom : e->x_top;
    if (left >= width)
        return;
    double before = 0;
    int column = left > 0 ? (int)left : 0;
    for (; column < width && column < right; column++) {
        double share = share_right_of(left, right, column);
        row[column] += height * (share - before);
        before = share;
    }
    if (column < width)
        row[column] += height * (1 - before);
}

static void add_slab(const sweep *s, double *row, double height)
{
    int winding = 0;
    bool was_inside = false;
    for (size_t i = 0; i < s->count; i++) {
        winding += s->edges[i].winding;
        bool inside = s->even_odd ? winding % 2 != 0 : winding != 0;
        if (inside != was_inside)
            add_edge(row, s->width, &s->edges[i], inside ? height : -height);
        was_inside = inside;
    }
}

static void fill_row(sweep *s, double *row, int y)
{
    double top = y;
    while (top < y + 1) {
        double bottom, cut = advance(s, top, y + 1);
        do {
            bottom = cut;
            sort_on_midline(s, bottom);
            cut = first_crossing(s, top, bottom);
        } while (cut < bottom);
        add_slab(s, row, bottom - top);
        top = bottom;
    }
    for (int x = 1; x < s->width; x++)
        row[x] += row[x - 1];
}

double *reference_coverage(const burin_outline *outline, const burin_transform *transform,
                           int width, int height)
{
    sweep s = {
        .set = reference_chains(outline, transform, (burin_point){width, height}),
        .even_odd = burin_outline_fill_rule(outline) == BURIN_FILL_EVEN_ODD,
        .width = width,
    };
    s.edges = or_abort(calloc(s.set.count + 1, sizeof(edge)));
    double *coverage = or_abort(calloc((size_t)width * (size_t)height + 1, sizeof(double)));
    for (int y = 0; y < height; y++)
        fill_row(&s, coverage + (size_t)y * (size_t)width, y);
    free(s.edges);
    free(s.set.chains);
    free(s.set.points);
    return coverage;
}
