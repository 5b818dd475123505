/* Room along one axis: the shelves down a page, or the glyphs along a shelf.
 *
 * A strip lists only what is taken, so the gaps between need no records and merge by themselves.
 * Finding a gap and choosing what to evict are one search, since a gap was last used in frame 0. */
#ifndef BURIN_CACHE_STRIP_H
#define BURIN_CACHE_STRIP_H

#include <burin/base.h>

typedef struct stretch {
    uint64_t used; /* the last frame that needed it, from 1 */
    struct stretch *next;
    int start, length;
} stretch;

typedef struct strip {
    stretch *first; /* in order of `start` */
    int length;
} strip;

/* A place for a new stretch, once those in its way are gone. */
typedef struct opening {
    stretch **link; /* to the first stretch at or after `start` */
    int start;
    uint64_t used; /* the latest of those in its way */
} opening;

static inline int stretch_end(const stretch *s)
{
    return s ? s->start + s->length : 0;
}

/* NULL if the strip is empty. */
static inline stretch *strip_last(const strip *s)
{
    stretch *last = s->first;
    while (last && last->next)
        last = last->next;
    return last;
}

/* Replaces `best` if the strip has an opening of `length` that was used less recently. */
static inline bool strip_find(strip *s, int length, opening *best)
{
    bool found = false;
    int start = 0;
    for (stretch **link = &s->first; start + length <= s->length; link = &(*link)->next) {
        uint64_t used = 0;
        for (stretch *in_way = *link; in_way && in_way->start < start + length && used < best->used;
             in_way = in_way->next)
            used = in_way->used > used ? in_way->used : used;
        if (used < best->used) {
            *best = (opening){link, start, used};
            found = true;
        }
        if (!*link || best->used == 0)
            break;
        start = stretch_end(*link);
    }
    return found;
}

/* Unlinks and returns a stretch that is in the way of `length` at `place`, or NULL if none is. */
static inline stretch *opening_clear_one(const opening *place, int length)
{
    stretch *in_way = *place->link;
    if (!in_way || in_way->start >= place->start + length)
        return NULL;
    *place->link = in_way->next;
    return in_way;
}

static inline void opening_fill(const opening *place, stretch *s, int length, uint64_t frame)
{
    *s = (stretch){frame, *place->link, place->start, length};
    *place->link = s;
}

static inline void strip_remove(strip *s, const stretch *member)
{
    stretch **link = &s->first;
    while (*link && *link != member)
        link = &(*link)->next;
    *link = member->next;
}

#endif
