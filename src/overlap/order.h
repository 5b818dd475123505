/* Which of two chains is on the left, and down to what height. */
#ifndef BURIN_OVERLAP_ORDER_H
#define BURIN_OVERLAP_ORDER_H

#include "overlap/chains.h"

typedef enum side {
    ON_THE_LEFT = -1,
    COINCIDENT = 0,
    ON_THE_RIGHT = 1
} side;

typedef struct order {
    side side;             /* of the first chain, just below the height asked about */
    double until;          /* it holds at least down to here, which is below that height */
    bool crosses;          /* and there it turns to the other side */
    size_t extra_halvings; /* beyond the ordinary; only curves that graze each other need them */
} order;

/* Both chains reach below y. Exchanging them gives exactly the mirrored answer, which is what
 * keeps a sweep from swapping them back and forth. */
order burin_chains_order(const chain_set *set, chain *a, chain *b, double y);

#endif
