#include "overlap/chains.h"

#include "curve/extrema.h"

#include <float.h>

static double grain_for(burin_rect bounds)
{
    double extent = max_double(bounds.x_max - bounds.x_min, bounds.y_max - bounds.y_min);
    double magnitude = max_double(max_double(-bounds.x_min, bounds.x_max),
                                  max_double(-bounds.y_min, bounds.y_max));
    double finest = max_double(max_double(extent * 0x1p-37, magnitude * 0x1p-50), DBL_MIN);
    /* By halving, since frexp and ldexp would take half a kilobyte of a small machine's flash. */
    double power = 1;
    while (power / 2 > finest)
        power /= 2;
    return power;
}

/* There is room for the piece and for a chain. `joint` is where the last piece ended as drawn. */
static inline void add_piece(chain_set *set, const segment *drawn, burin_point *joint)
{
    burin_point start = {segment_start(drawn).x, snap_to_grain(segment_start(drawn).y, set->grain)};
    burin_point end = {segment_end(drawn).x, snap_to_grain(segment_end(drawn).y, set->grain)};
    if (start.y == end.y)
        return;
    int direction = start.y < end.y ? 1 : -1;
    int index = (int)set->pieces.count++;
    segment *piece = &set->pieces.items[index];
    *piece = *drawn;
    piece->points[0] = start;
    segment_set_end(piece, end);

    if (index == 0 || set->chains.items[set->chains.count - 1].direction != direction ||
        !point_equal(start, *joint))
        set->chains.items[set->chains.count++] = (chain){index, index, direction, start.x, start.x};
    chain *c = &set->chains.items[set->chains.count - 1];
    c->last = index;
    c->left = min_double(c->left, piece_left(piece));
    c->right = max_double(c->right, piece_right(piece));
    *joint = end;
}

static void turn_downward(segment *pieces, const chain *c)
{
    for (int i = c->first, j = c->last; i <= j; i++, j--) {
        segment reversed = segment_reversed(&pieces[i]);
        pieces[i] = segment_reversed(&pieces[j]);
        pieces[j] = reversed;
    }
}

bool burin_chains_build(chain_set *set, const burin_allocator *allocator,
                        const segment_array *segments, burin_rect bounds)
{
    set->grain = grain_for(bounds);
    burin_point joint = {0, 0};
    for (size_t i = 0; i < segments->count; i++) {
        /* Room for the usual one piece a segment, and for three from this one. */
        size_t to_come = segments->count - i;
        if (!array_reserve(allocator, &set->pieces, set->pieces.count + to_come + 2) ||
            !array_reserve(allocator, &set->chains, set->chains.count + to_come / 2 + 3))
            return false;
        const segment *s = &segments->items[i];
        double turns[2];
        int turn_count = extrema_in_y(s->points, s->degree, turns);
        if (turn_count == 0) {
            add_piece(set, s, &joint);
            continue;
        }
        segment rest = *s;
        for (int k = 0; k < turn_count; k++) {
            double t = k == 0 ? turns[0] : (turns[1] - turns[0]) / (1 - turns[0]);
            segment piece = segment_split(&rest, t);
            add_piece(set, &piece, &joint);
        }
        add_piece(set, &rest, &joint);
    }
    for (size_t i = 0; i < set->chains.count; i++)
        if (set->chains.items[i].direction < 0)
            turn_downward(set->pieces.items, &set->chains.items[i]);
    return true;
}

bool burin_chains_equal(const chain_set *set, const chain *a, const chain *b)
{
    if (a->last - a->first != b->last - b->first)
        return false;
    for (int i = 0; i <= a->last - a->first; i++) {
        const segment *of_a = &set->pieces.items[a->first + i];
        const segment *of_b = &set->pieces.items[b->first + i];
        for (int k = 0; k < 4; k++)
            if (of_a->degree != of_b->degree || !point_equal(of_a->points[k], of_b->points[k]))
                return false;
    }
    return true;
}
