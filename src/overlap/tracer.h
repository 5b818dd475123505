/* Writing out the stretches of chains that lie on the boundary, and the level lines between them.
 */
#ifndef BURIN_OVERLAP_TRACER_H
#define BURIN_OVERLAP_TRACER_H

#include "base/keyed.h"
#include "overlap/chains.h"

/* A chain's part in the boundary. A sign is 1 with fill on its right alone, -1 with fill on its
 * left alone, and 0 off the boundary. */
typedef struct trace {
    int sign, next_sign;
    int piece; /* `sign` has held since the spot `from` on this piece */
    piece_spot from, to;
} trace;

typedef struct tracer {
    const burin_allocator *allocator;
    chain_set *set;
    trace *traces;       /* by chain */
    keyed_array changes; /* at the present height, by x; with room for every chain */
    segment_array *boundary;
} tracer;

/* Notes a chain's sign below y. Once a chain at most, for each height. */
static inline void tracer_note(tracer *t, int index, int sign, double y)
{
    trace *own = &t->traces[index];
    if (own->sign == sign)
        return;
    own->next_sign = sign;
    own->to = burin_piece_spot(chain_piece_at(t->set, &t->set->chains.items[index], y), y);
    t->changes.items[t->changes.count++] = (keyed){own->to.point.x, index};
}

/* Acts on the notes for one height. False if memory runs out. */
bool burin_tracer_flush(tracer *t);

#endif
