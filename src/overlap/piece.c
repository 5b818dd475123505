#include "overlap/piece.h"

/* The root of a t² + 2 b t = drop that grows from 0 with `drop`, in the form that does not cancel.
 */
static double quadratic_root(double a, double b, double drop)
{
    return drop / (b + sqrt(max_double(b * b + a * drop, 0)));
}

/* Newton's method, kept within a shrinking bracket. It starts from the quadratic that is level at
 * the same end as the cubic, because a level end is where Newton's method crawls. */
static double cubic_root(const burin_point *p, double drop)
{
    double height = p[3].y - p[0].y;
    double first = p[1].y - p[0].y;
    double last = p[3].y - p[2].y;
    double c1 = 3 * first;
    double c2 = 3 * (p[2].y - p[1].y - first);
    double c3 = height - c1 - c2;
    double b = first + last > 0 ? clamp_double(first / (first + last), 0, 1) * height : height / 2;
    double t = min_double(quadratic_root(height - 2 * b, b, drop), 1);

    double low = 0, high = 1;
    for (int round = 0; round < 64; round++) {
        double excess = ((c3 * t + c2) * t + c1) * t - drop;
        if (fabs(excess) <= height * 0x1p-44)
            break;
        low = excess < 0 ? t : low;
        high = excess < 0 ? high : t;
        t -= excess / ((3 * c3 * t + 2 * c2) * t + c1);
        if (!(t > low && t < high))
            t = (low + high) / 2;
    }
    return t;
}

double burin_piece_parameter(const segment *piece, double y)
{
    const burin_point *p = piece->points;
    if (y <= p[0].y)
        return 0;
    if (y >= p[3].y)
        return 1;
    double drop = y - p[0].y;
    double height = p[3].y - p[0].y;
    if (piece->degree == 1)
        return drop / height;
    if (piece->degree == 3)
        return cubic_root(p, drop);
    double b = p[1].y - p[0].y;
    return clamp_double(quadratic_root(height - 2 * b, b, drop), 0, 1);
}

piece_spot burin_piece_spot(const segment *piece, double y)
{
    if (y <= piece_top(piece))
        return (piece_spot){0, segment_start(piece)};
    if (y >= piece_bottom(piece))
        return (piece_spot){1, segment_end(piece)};
    double t = burin_piece_parameter(piece, y);
    segment rest = *piece;
    segment_keep_after(&rest, t);
    return (piece_spot){t, {segment_start(&rest).x, y}};
}

segment burin_piece_between(const segment *piece, piece_spot from, piece_spot to)
{
    segment part = *piece;
    if (part.degree > 1 && to.t < 1)
        segment_keep_before(&part, to.t);
    if (part.degree > 1 && from.t > 0)
        segment_keep_after(&part, from.t < to.t ? from.t / to.t : 1);
    part.points[0] = from.point;
    segment_set_end(&part, to.point);
    return part;
}
