/* The directions of segments. Left and right are as seen with y up. */
#ifndef BURIN_PATH_TANGENT_H
#define BURIN_PATH_TANGENT_H

#include "curve/segment.h"

/* (1, 0) for a vector of no length. */
static inline burin_point point_unit(burin_point v)
{
    double length = point_length(v);
    return length > 0 ? (burin_point){v.x / length, v.y / length} : (burin_point){1, 0};
}

static inline burin_point point_turned_right(burin_point v)
{
    return (burin_point){v.y, -v.x};
}

/* From -π to π; positive for a turn to the left. */
static inline double angle_between(burin_point from, burin_point to)
{
    return atan2(point_cross(from, to), point_dot(from, to));
}

/* To the nearest point between `from` and `to`. */
static inline double distance_to_line(burin_point p, burin_point from, burin_point to)
{
    burin_point line = point_sub(to, from);
    double along = point_dot(point_sub(p, from), line);
    double t = along > 0 ? min_double(along / point_dot(line, line), 1) : 0;
    return point_length(point_sub(p, point_lerp(from, to, t)));
}

/* A curve leaves its start toward the first control point that is elsewhere. */
static inline burin_point segment_start_tangent(const segment *s)
{
    int i = 1;
    while (i < 3 && point_equal(s->points[i], s->points[0]))
        i++;
    return point_unit(point_sub(s->points[i], s->points[0]));
}

static inline burin_point segment_end_tangent(const segment *s)
{
    segment reversed = segment_reversed(s);
    return point_scale(segment_start_tangent(&reversed), -1);
}

#endif
