#include "overlap/tracer.h"

/* Two chains that cross at a height which was snapped to the grain miss each other in x. Within
 * this many grains they are given the same point, rather than a tiny line between them. */
#define JOINT_SLACK 256

static bool add_segment(tracer *t, const segment *s, int sign)
{
    return array_push(t->allocator, t->boundary, sign > 0 ? *s : segment_reversed(s));
}

/* Writes out the stretch that has just ended, whose last piece is `last`, in the order of
 * travel: that lets tiny segments be joined when they are drawn. */
static bool add_stretch(tracer *t, const trace *own, int last)
{
    const segment *pieces = t->set->pieces.items;
    if (own->to.t == 0 && last > own->piece)
        last--;
    for (int k = 0; k <= last - own->piece; k++) {
        int i = own->sign > 0 ? own->piece + k : last - k;
        piece_spot from = i == own->piece ? own->from : (piece_spot){0, segment_start(&pieces[i])};
        piece_spot to = {1, segment_end(&pieces[i])};
        if (i == last)
            to = (piece_spot){own->to.point.y < to.point.y ? own->to.t : 1, own->to.point};
        segment part = burin_piece_between(&pieces[i], from, to);
        if (!add_segment(t, &part, own->sign))
            return false;
    }
    return true;
}

/* The signs along any row sum to zero, so as many stretches arrive at a height as leave it. Level
 * lines carry the surplus from each point to the next, and the boundary closes whatever the sweep
 * decided. */
bool burin_tracer_flush(tracer *t)
{
    keyed_sort(&t->changes);
    burin_point joint = {-INFINITY, 0};
    int surplus = 0;
    for (size_t i = 0; i < t->changes.count; i++) {
        int index = t->changes.items[i].index;
        trace *own = &t->traces[index];
        if (own->to.point.x - joint.x > JOINT_SLACK * t->set->grain) {
            segment level = segment_line(joint, own->to.point);
            for (int k = 0; k < abs(surplus); k++)
                if (!add_segment(t, &level, surplus))
                    return false;
            joint = own->to.point;
        }
        own->to.point = joint;
        surplus += own->sign - own->next_sign;

        int piece = t->set->chains.items[index].first;
        if (own->sign != 0 && !add_stretch(t, own, piece))
            return false;
        own->sign = own->next_sign;
        own->piece = piece;
        own->from = own->to;
    }
    t->changes.count = 0;
    return true;
}
