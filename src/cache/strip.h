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

/* A place for a new stretch, once those in its way are gone. */
typedef struct opening {
    stretch **link; /* to the first stretch at or after `start` */
    int start;
    uint64_t used; /* the latest of those in its way */
} opening;

typedef struct strip {
    stretch *first; /* in order of `start` */
    int length;

    /* What the last survey found, kept up to date by strip_fill. */
    stretch *last;
    int count;
    uint64_t oldest;     /* none was last used before this */
    stretch *before_gap; /* of the widest gap; NULL if that is at the start */
    int gap;
} strip;

static inline int stretch_end(const stretch *s)
{
    return s ? s->start + s->length : 0;
}

/* Must follow any change but strip_fill. */
static inline void strip_survey(strip *s)
{
    *s = (strip){s->first, s->length, .oldest = UINT64_MAX};
    for (stretch *next = s->first;; s->last = next, next = next->next, s->count++) {
        int gap = (next ? next->start : s->length) - stretch_end(s->last);
        if (gap > s->gap) {
            s->gap = gap;
            s->before_gap = s->last;
        }
        if (!next)
            break;
        s->oldest = next->used < s->oldest ? next->used : s->oldest;
    }
}

/* `before` may be NULL, for the start. */
static inline opening strip_after(strip *s, stretch *before)
{
    return (opening){before ? &before->next : &s->first, stretch_end(before), 0};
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

/* Puts `added` at a place that is clear. Filling from the end, as a new strip is, needs no survey.
 */
static inline void strip_fill(strip *s, const opening *place, stretch *added, int length,
                              uint64_t frame)
{
    bool is_at_end = place->used == 0 && !*place->link && s->before_gap == s->last;
    *added = (stretch){frame, *place->link, place->start, length};
    *place->link = added;
    if (is_at_end)
        *s = (strip){s->first, s->length,      added, s->count + 1, s->count ? s->oldest : frame,
                     added,    s->gap - length};
    else
        strip_survey(s);
}

static inline void strip_remove(strip *s, const stretch *member)
{
    stretch **link = &s->first;
    while (*link && *link != member)
        link = &(*link)->next;
    *link = member->next;
    strip_survey(s);
}

#endif
