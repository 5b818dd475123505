/* Pieces: segments whose y only grows from start to end. */
#ifndef BURIN_OVERLAP_PIECE_H
#define BURIN_OVERLAP_PIECE_H

#include "curve/segment.h"

static inline double piece_top(const segment *piece)
{
    return segment_start(piece).y;
}

static inline double piece_bottom(const segment *piece)
{
    return segment_end(piece).y;
}

static inline double piece_left(const segment *piece)
{
    const burin_point *p = piece->points;
    return min_double(min_double(p[0].x, p[1].x), min_double(p[2].x, p[3].x));
}

static inline double piece_right(const segment *piece)
{
    const burin_point *p = piece->points;
    return max_double(max_double(p[0].x, p[1].x), max_double(p[2].x, p[3].x));
}

static inline double piece_chord_x(const segment *piece, double y)
{
    burin_point start = segment_start(piece);
    burin_point chord = point_sub(segment_end(piece), start);
    return start.x + chord.x * ((y - start.y) / chord.y);
}

/* The t, from 0 to 1, at which the piece is at height y. */
double burin_piece_parameter(const segment *piece, double y);

/* Where a piece is at some height. */
typedef struct piece_spot {
    double t;
    burin_point point;
} piece_spot;

piece_spot burin_piece_spot(const segment *piece, double y);

/* The part between two spots, with exactly their points for ends. */
segment burin_piece_between(const segment *piece, piece_spot from, piece_spot to);

#endif
