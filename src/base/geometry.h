/* Arithmetic on numbers, points, rectangles and boxes. */
#ifndef BURIN_BASE_GEOMETRY_H
#define BURIN_BASE_GEOMETRY_H

#include <burin/base.h>

#include <math.h>

#define PI 3.14159265358979323846

/* Unlike fmin and fmax, these compile to one instruction. */
static inline double min_double(double a, double b)
{
    return a < b ? a : b;
}

static inline double max_double(double a, double b)
{
    return a > b ? a : b;
}

static inline double clamp_double(double value, double low, double high)
{
    return min_double(max_double(value, low), high);
}

static inline int min_int(int a, int b)
{
    return a < b ? a : b;
}

static inline int max_int(int a, int b)
{
    return a > b ? a : b;
}

static inline int round_up_int(int value, int unit)
{
    return (value + unit - 1) / unit * unit;
}

/* For values that an int holds; floor and ceil are library calls on baseline x86-64. */
static inline int floor_int(double value)
{
    int whole = (int)value;
    return whole - (value < whole);
}

static inline int ceil_int(double value)
{
    return -floor_int(-value);
}

static inline burin_point point_add(burin_point a, burin_point b)
{
    return (burin_point){a.x + b.x, a.y + b.y};
}

static inline burin_point point_sub(burin_point a, burin_point b)
{
    return (burin_point){a.x - b.x, a.y - b.y};
}

static inline burin_point point_scale(burin_point a, double factor)
{
    return (burin_point){a.x * factor, a.y * factor};
}

/* Exact at t = 0, and in any coordinate that a and b share. */
static inline burin_point point_lerp(burin_point a, burin_point b, double t)
{
    return point_add(a, point_scale(point_sub(b, a), t));
}

static inline double point_dot(burin_point a, burin_point b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double point_cross(burin_point a, burin_point b)
{
    return a.x * b.y - a.y * b.x;
}

static inline double point_length(burin_point a)
{
    return sqrt(point_dot(a, a));
}

static inline bool point_equal(burin_point a, burin_point b)
{
    return a.x == b.x && a.y == b.y;
}

static inline burin_point point_transform(const burin_transform *t, burin_point p)
{
    return (burin_point){t->xx * p.x + t->xy * p.y + t->dx, t->yx * p.x + t->yy * p.y + t->dy};
}

static inline const burin_transform *transform_or_identity(const burin_transform *transform)
{
    static const burin_transform identity = BURIN_TRANSFORM_IDENTITY;
    return transform ? transform : &identity;
}

/* Its numbers are not finite if `t` is singular. */
static inline burin_transform transform_inverse(const burin_transform *t)
{
    double determinant = t->xx * t->yy - t->xy * t->yx;
    burin_transform back = {
        t->yy / determinant, -t->xy / determinant, -t->yx / determinant, t->xx / determinant, 0, 0};
    burin_point offset = point_transform(&back, (burin_point){-t->dx, -t->dy});
    back.dx = offset.x;
    back.dy = offset.y;
    return back;
}

static inline bool transform_is_finite(const burin_transform *t)
{
    return isfinite(t->xx + t->xy + t->yx + t->yy + t->dx + t->dy);
}

/* Whether an outline may have a point there. */
static inline burin_status point_check(burin_point p)
{
    if (fabs(p.x) <= BURIN_MAX_COORDINATE && fabs(p.y) <= BURIN_MAX_COORDINATE)
        return BURIN_OK;
    return isfinite(p.x) && isfinite(p.y) ? BURIN_ERROR_LIMIT_COORDINATE : BURIN_ERROR_NOT_FINITE;
}

static inline burin_status rect_check(burin_rect rect)
{
    burin_status status = point_check((burin_point){rect.x_min, rect.y_min});
    return status ? status : point_check((burin_point){rect.x_max, rect.y_max});
}

/* Holds no point, and gives way to the first that is added. */
static inline burin_rect rect_empty(void)
{
    return (burin_rect){INFINITY, INFINITY, -INFINITY, -INFINITY};
}

static inline burin_rect rect_union(burin_rect a, burin_rect b)
{
    return (burin_rect){min_double(a.x_min, b.x_min), min_double(a.y_min, b.y_min),
                        max_double(a.x_max, b.x_max), max_double(a.y_max, b.y_max)};
}

static inline bool rect_holds(burin_rect outer, burin_rect inner)
{
    return (inner.x_min >= outer.x_min) & (inner.y_min >= outer.y_min) &
           (inner.x_max <= outer.x_max) & (inner.y_max <= outer.y_max);
}

static inline burin_rect rect_with_point(burin_rect rect, burin_point p)
{
    return rect_union(rect, (burin_rect){p.x, p.y, p.x, p.y});
}

static inline burin_rect rect_of_points(const burin_point *points, int count)
{
    burin_rect rect = rect_empty();
    for (int i = 0; i < count; i++)
        rect = rect_with_point(rect, points[i]);
    return rect;
}

/* The bounds of the four transformed corners. Each term of the transform is least at one side of
 * the rectangle and greatest at the other. */
static inline burin_rect rect_transformed(burin_rect rect, const burin_transform *t)
{
    burin_point left = {t->xx * rect.x_min, t->yx * rect.x_min};
    burin_point right = {t->xx * rect.x_max, t->yx * rect.x_max};
    burin_point top = {t->xy * rect.y_min, t->yy * rect.y_min};
    burin_point bottom = {t->xy * rect.y_max, t->yy * rect.y_max};
    /* The operands swap between min and max so that a NaN in either comes out in one. */
    return (burin_rect){min_double(left.x, right.x) + min_double(top.x, bottom.x) + t->dx,
                        min_double(left.y, right.y) + min_double(top.y, bottom.y) + t->dy,
                        max_double(right.x, left.x) + max_double(bottom.x, top.x) + t->dx,
                        max_double(right.y, left.y) + max_double(bottom.y, top.y) + t->dy};
}

/* The pixels that `rect` touches. */
static inline burin_box box_around(burin_rect rect)
{
    int x = floor_int(rect.x_min);
    int y = floor_int(rect.y_min);
    return (burin_box){x, y, ceil_int(rect.x_max) - x, ceil_int(rect.y_max) - y};
}

static inline bool box_is_empty(burin_box box)
{
    return box.width <= 0 || box.height <= 0;
}

/* An empty box counts for nothing. */
static inline burin_box box_union(burin_box a, burin_box b)
{
    if (box_is_empty(a) || box_is_empty(b))
        return box_is_empty(a) ? b : a;
    int x = min_int(a.x, b.x);
    int y = min_int(a.y, b.y);
    return (burin_box){x, y, max_int(a.x + a.width, b.x + b.width) - x,
                       max_int(a.y + a.height, b.y + b.height) - y};
}

/* All zero if they do not meet. */
static inline burin_box box_intersection(burin_box a, burin_box b)
{
    int x = max_int(a.x, b.x);
    int y = max_int(a.y, b.y);
    int right = min_int(a.x + a.width, b.x + b.width);
    int bottom = min_int(a.y + a.height, b.y + b.height);
    return right > x && bottom > y ? (burin_box){x, y, right - x, bottom - y} : (burin_box){0};
}

#endif
