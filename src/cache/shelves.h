/* Shelves, grouped so that a glyph finds those of its height without passing the others. */
#ifndef BURIN_CACHE_SHELVES_H
#define BURIN_CACHE_SHELVES_H

#include <burin/render.h>

#include "cache/strip.h"

typedef struct atlas_shelf {
    stretch rows; /* first, so that a page's stretches are its shelves */
    strip slots;
    int page;
    int group;                           /* -1 on a page for a single glyph */
    struct atlas_shelf *previous, *next; /* in its group's ring */
} atlas_shelf;

enum {
    OPEN_SHELVES = 4
};

/* The shelves of one format and height, on all pages. */
typedef struct shelf_group {
    burin_format format;
    int height;
    atlas_shelf *open[OPEN_SHELVES]; /* those with the widest gaps; any may be NULL */
    atlas_shelf *hand;               /* where in the ring the next search for old glyphs starts */
} shelf_group;

/* The newest is the last that the hand comes to. */
static inline void group_add(shelf_group *group, atlas_shelf *shelf)
{
    shelf->next = group->hand ? group->hand : shelf;
    shelf->previous = group->hand ? group->hand->previous : shelf;
    shelf->next->previous = shelf->previous->next = shelf;
    group->hand = shelf->next;
}

static inline void group_remove(shelf_group *group, const atlas_shelf *shelf)
{
    shelf->next->previous = shelf->previous;
    shelf->previous->next = shelf->next;
    if (group->hand == shelf)
        group->hand = shelf->next == shelf ? NULL : shelf->next;
    for (int i = 0; i < OPEN_SHELVES; i++)
        if (group->open[i] == shelf)
            group->open[i] = NULL;
}

static inline int shelf_gap(const atlas_shelf *shelf)
{
    return shelf ? shelf->slots.gap : 0;
}

/* Counts the shelf as open, in place of one with a narrower gap. */
static inline void group_offer(shelf_group *group, atlas_shelf *shelf)
{
    int narrowest = 0;
    for (int i = 0; i < OPEN_SHELVES; i++) {
        if (group->open[i] == shelf)
            return;
        if (shelf_gap(group->open[i]) < shelf_gap(group->open[narrowest]))
            narrowest = i;
    }
    if (shelf_gap(group->open[narrowest]) < shelf_gap(shelf))
        group->open[narrowest] = shelf;
}

/* The open shelf with the narrowest gap that is wide enough, or NULL. */
static inline atlas_shelf *group_find_gap(const shelf_group *group, int width)
{
    atlas_shelf *best = NULL;
    for (int i = 0; i < OPEN_SHELVES; i++) {
        int gap = shelf_gap(group->open[i]);
        if (gap >= width && (!best || gap < shelf_gap(best)))
            best = group->open[i];
    }
    return best;
}

#endif
