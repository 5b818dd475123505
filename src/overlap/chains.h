/* Contours cut into chains: runs of pieces that go one way in y, stored from the top down. */
#ifndef BURIN_OVERLAP_CHAINS_H
#define BURIN_OVERLAP_CHAINS_H

#include "overlap/piece.h"

typedef struct chain {
    int first, last;    /* pieces; the sweep moves `first` on as it passes them */
    int direction;      /* 1 if it was drawn downward, -1 if upward; summed over exact copies */
    double left, right; /* bounds on its x */
} chain;

typedef struct chain_set {
    segment_array pieces;
    ARRAY(chain) chains;
    /* Every height at which something happens is a multiple of this: about 2^-36 of the outline.
     * Heights that differ only by rounding then agree, and a sweep cannot crawl. */
    double grain;
} chain_set;

/* Adding and taking away 1.5 × 2^52 grains leaves no bit below a grain. */
static inline double snap_to_grain(double y, double grain)
{
    double shift = grain * 0x1.8p52;
    double shifted = y + shift;
    return shifted - shift;
}

/* Fills an empty set, leaving out what is horizontal. False if memory runs out. */
bool burin_chains_build(chain_set *set, const burin_allocator *allocator,
                        const segment_array *segments, burin_rect bounds);

bool burin_chains_equal(const chain_set *set, const chain *a, const chain *b);

/* Passes the pieces that end at or above y, but never the last. */
static inline const segment *chain_piece_at(const chain_set *set, chain *c, double y)
{
    while (c->first < c->last && piece_bottom(&set->pieces.items[c->first]) <= y)
        c->first++;
    return &set->pieces.items[c->first];
}

static inline double chain_bottom(const chain_set *set, const chain *c)
{
    return piece_bottom(&set->pieces.items[c->last]);
}

#endif
