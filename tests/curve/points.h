/* Assertions on points, and random curves. */
#ifndef BURIN_TESTS_CURVE_POINTS_H
#define BURIN_TESTS_CURVE_POINTS_H

#include "support/random.h"
#include "support/test.h"

#include "curve/polygon.h"

#define assert_point(point, expected, margin)                                                      \
    do {                                                                                           \
        burin_point got_ = (point), wanted_ = (expected);                                          \
        require(point_length(point_sub(got_, wanted_)) <= (margin),                                \
                "%s is (%.12g, %.12g), not (%.12g, %.12g)", #point, got_.x, got_.y, wanted_.x,     \
                wanted_.y);                                                                        \
    } while (0)

static inline burin_point xy(double x, double y)
{
    return (burin_point){x, y};
}

static inline burin_point point_at(const burin_point *points, int degree, double t)
{
    burin_point point;
    assert_ok(burin_curve_point(points, degree, t, &point));
    return point;
}

static inline burin_point random_point(uint64_t *seed, double low, double high)
{
    double x = random_between(seed, low, high);
    return xy(x, random_between(seed, low, high));
}

#endif
