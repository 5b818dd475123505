#include "chains.h"

#include "chords.h"

/* Chords this close to a curve lose 2/3 * 5e-5 * 255 < 0.01 levels a pixel of its length. */
#define TOLERANCE 5e-5

typedef struct tracer {
    chain_set set;
    burin_point end; /* of the chain that is growing */
    int winding;     /* likewise; 0 if none is */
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

static void add_chord(void *user, burin_point from, burin_point to)
{
    tracer *t = user;
    chain_set *set = &t->set;
    int winding = (to.y > from.y) - (to.y < from.y);
    if (winding != 0) {
        if (winding != t->winding || from.x != t->end.x || from.y != t->end.y) {
            set->chains = with_room(set->chains, set->count, sizeof(chain));
            set->chains[set->count++] = (chain){.first = set->point_count, .winding = winding};
            push_point(set, from);
        }
        set->chains[set->count - 1].last = set->point_count;
        push_point(set, to);
    }
    t->winding = winding;
    t->end = to;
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
    tracer t = {0};
    burin_rect picture = {0, 0, corner.x, corner.y};
    reference_chords(outline, transform, TOLERANCE, &picture, add_chord, &t);
    for (size_t i = 0; i < t.set.count; i++)
        make_descend(t.set.points, &t.set.chains[i]);
    if (t.set.count > 0)
        qsort(t.set.chains, t.set.count, sizeof(chain), by_top);
    return t.set;
}
