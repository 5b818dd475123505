/* Items 0 to n − 1 in a row that they join and leave, with searching in logarithmic time: a skip
 * list whose nodes can trade items. */
#ifndef BURIN_OVERLAP_ROW_H
#define BURIN_OVERLAP_ROW_H

#include "base/array.h"

#define NO_ITEM (-1)
#define ROW_LEVELS 10

typedef struct row_link {
    int previous, next; /* nodes */
} row_link;

typedef struct row_node {
    int item;
    int first_link, levels;
} row_node;

/* Node 0 holds no item, and each level is a ring through it. */
typedef struct row {
    row_node *nodes;
    row_link *links;
    int *node_of; /* by item */
} row;

/* An empty row in `room`; false if memory runs out. */
bool burin_row_init(row *r, const burin_allocator *allocator, byte_array *room, int item_count);

static inline row_link *row_link_at(const row *r, int node, int level)
{
    return &r->links[r->nodes[node].first_link + level];
}

static inline int row_previous(const row *r, int item)
{
    return r->nodes[row_link_at(r, r->node_of[item], 0)->previous].item;
}

static inline int row_next(const row *r, int item)
{
    return r->nodes[row_link_at(r, r->node_of[item], 0)->next].item;
}

/* Puts `item`, which has never been in the row, after the items that it `follows`. */
static inline void row_insert(row *r, int item, bool (*follows)(void *user, int item, int other),
                              void *user)
{
    int node = r->node_of[item];
    int before = 0;
    for (int level = r->nodes[0].levels - 1; level >= 0; level--) {
        int after = row_link_at(r, before, level)->next;
        while (after != 0 && follows(user, item, r->nodes[after].item)) {
            before = after;
            after = row_link_at(r, before, level)->next;
        }
        if (level < r->nodes[node].levels) {
            *row_link_at(r, node, level) = (row_link){before, after};
            row_link_at(r, before, level)->next = node;
            row_link_at(r, after, level)->previous = node;
        }
    }
}

static inline void row_remove(row *r, int item)
{
    int node = r->node_of[item];
    for (int level = 0; level < r->nodes[node].levels; level++) {
        row_link link = *row_link_at(r, node, level);
        row_link_at(r, link.previous, level)->next = link.next;
        row_link_at(r, link.next, level)->previous = link.previous;
    }
}

static inline void row_swap(row *r, int a, int b)
{
    int node_of_a = r->node_of[a];
    r->node_of[a] = r->node_of[b];
    r->node_of[b] = node_of_a;
    r->nodes[r->node_of[a]].item = a;
    r->nodes[r->node_of[b]].item = b;
}

#endif
