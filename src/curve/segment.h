/* The curves that outlines are made of. */
#ifndef BURIN_CURVE_SEGMENT_H
#define BURIN_CURVE_SEGMENT_H

#include "base/array.h"
#include "curve/casteljau.h"

/* A line, quadratic or cubic. The end point is repeated to fill `points`, so that the ends and
 * the hull can be read without a branch on the degree. */
typedef struct segment {
    burin_point points[4];
    int degree;
} segment;

typedef ARRAY(segment) segment_array;

static inline segment segment_line(burin_point from, burin_point to)
{
    return (segment){{from, to, to, to}, 1};
}

static inline burin_point segment_start(const segment *s)
{
    return s->points[0];
}

static inline burin_point segment_end(const segment *s)
{
    return s->points[3];
}

static inline void segment_set_end(segment *s, burin_point end)
{
    s->points[3] = end;
    s->points[s->degree] = end;
    s->points[s->degree == 1 ? 2 : 3] = end;
}

static inline void segment_keep_after(segment *s, double t)
{
    if (s->degree == 1)
        casteljau_keep_after(s->points, 1, t);
    else if (s->degree == 2)
        casteljau_keep_after(s->points, 2, t);
    else
        casteljau_keep_after(s->points, 3, t);
}

static inline void segment_keep_before(segment *s, double t)
{
    if (s->degree == 1)
        casteljau_keep_before(s->points, 1, t);
    else if (s->degree == 2)
        casteljau_keep_before(s->points, 2, t);
    else
        casteljau_keep_before(s->points, 3, t);
    segment_set_end(s, s->points[s->degree]);
}

/* Returns the part before t and leaves the rest in `s`. */
static inline segment segment_split(segment *s, double t)
{
    segment before = *s;
    segment_keep_before(&before, t);
    segment_keep_after(s, t);
    return before;
}

typedef struct motion {
    burin_point at, velocity;
} motion;

/* The last round of de Casteljau's algorithm interpolates along the tangent. */
static inline motion segment_motion(const segment *s, double t)
{
    burin_point p[4] = {s->points[0], s->points[1], s->points[2], s->points[3]};
    if (s->degree == 3)
        casteljau_round(p, 3, t);
    if (s->degree >= 2)
        casteljau_round(p, 2, t);
    return (motion){point_lerp(p[0], p[1], t), point_scale(point_sub(p[1], p[0]), s->degree)};
}

static inline segment segment_reversed(const segment *s)
{
    const burin_point *p = s->points;
    int n = s->degree;
    return (segment){{p[3], p[n - 1], p[n == 3], p[0]}, n};
}

/* The same curve. Raising degree n to 3 leaves each handle n/3 of the end leg that it lies on. */
static inline segment segment_as_cubic(const segment *s)
{
    static const double shares[] = {0, 1.0 / 3, 2.0 / 3, 1};
    const burin_point *p = s->points;
    double share = shares[s->degree];
    return (segment){
        {p[0], point_lerp(p[0], p[1], share), point_lerp(p[3], p[s->degree - 1], share), p[3]}, 3};
}

static inline segment segment_transformed(const segment *s, const burin_transform *transform)
{
    segment moved = {.degree = s->degree};
    for (int i = 0; i < 4; i++)
        moved.points[i] = point_transform(transform, s->points[i]);
    return moved;
}

#endif
