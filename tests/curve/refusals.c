/* The curve library's limits, and numbers that make no sense. */
#include "points.h"

#include <burin/outline.h>

static void assert_measures_give(const burin_point *points, int degree, burin_status expected)
{
    burin_rect bounds;
    double value;
    assert_status(burin_curve_bounds(points, degree, &bounds), expected);
    assert_status(burin_curve_flatness(points, degree, &value), expected);
    assert_status(burin_curve_area(points, degree, &value), expected);
    assert_status(burin_curve_length(points, degree, 0, &value), expected);
    assert_status(burin_curve_parameter_at(points, degree, 1, 0, &value), expected);
}

static void assert_degree_gives(int degree, burin_status expected)
{
    const burin_point in[MAX_POINTS] = {{1, 2}};
    burin_point out[MAX_POINTS] = {{7, 7}};
    burin_point other[MAX_POINTS];
    double weights[MAX_POINTS];
    for (int i = 0; i < MAX_POINTS; i++)
        weights[i] = 1;
    const burin_status statuses[] = {
        burin_curve_point(in, degree, 0.5, out),
        burin_curve_point_bernstein(in, degree, 0.5, out),
        burin_curve_point_horner(in, degree, 0.5, out),
        burin_curve_to_power(in, degree, out),
        burin_curve_from_power(in, degree, out),
        burin_curve_power_point(in, degree, 0.5, out),
        burin_curve_to_differences(in, degree, 0.5, out),
        burin_curve_step(out, degree),
        burin_curve_split(in, degree, 0.5, out, other),
        burin_curve_part(in, degree, 0, 0.5, out),
        burin_curve_derivative(in, degree, out),
        burin_curve_rational_point(in, weights, degree, 0.5, out, other),
        burin_curve_rational_part(in, weights, degree, 0, 0.5, out, weights),
    };
    for (size_t i = 0; i < COUNT(statuses); i++)
        assert_status(statuses[i], expected);
    assert_measures_give(in, degree, expected);
    assert_int_equal(point_equal(out[0], xy(7, 7)), expected != BURIN_OK);
}

static void the_degree_has_a_limit(void **state)
{
    (void)state;
    assert_degree_gives(-1, BURIN_ERROR_ARGUMENT);
    assert_degree_gives(0, BURIN_OK);
    assert_degree_gives(BURIN_MAX_DEGREE, BURIN_OK);
    assert_degree_gives(BURIN_MAX_DEGREE + 1, BURIN_ERROR_LIMIT_DEGREE);

    burin_point points[MAX_POINTS] = {{0, 0}};
    assert_status(burin_curve_elevate(points, -1, points), BURIN_ERROR_ARGUMENT);
    assert_ok(burin_curve_elevate(points, BURIN_MAX_DEGREE - 1, points));
    assert_status(burin_curve_elevate(points, BURIN_MAX_DEGREE, points), BURIN_ERROR_LIMIT_DEGREE);
}

static void measures_refuse_what_an_outline_would(void **state)
{
    (void)state;
    burin_point points[] = {{0, 0}, {1, BURIN_MAX_COORDINATE}, {2, 0}};
    assert_measures_give(points, 2, BURIN_OK);
    points[1].y += 1;
    assert_measures_give(points, 2, BURIN_ERROR_LIMIT_COORDINATE);
    points[1].y = INFINITY;
    assert_measures_give(points, 2, BURIN_ERROR_NOT_FINITE);
    points[1] = xy(NAN, 0);
    assert_measures_give(points, 2, BURIN_ERROR_NOT_FINITE);
}

static void tolerances_lengths_and_weights_are_checked(void **state)
{
    (void)state;
    const burin_point line[] = {{0, 0}, {1, 0}};
    double value;
    assert_status(burin_curve_length(line, 1, -1, &value), BURIN_ERROR_ARGUMENT);
    assert_status(burin_curve_length(line, 1, NAN, &value), BURIN_ERROR_ARGUMENT);
    assert_status(burin_curve_parameter_at(line, 1, NAN, 0, &value), BURIN_ERROR_NOT_FINITE);
    const double weights[][2] = {{1, 0}, {-1, 1}, {1, NAN}, {INFINITY, 1}};
    for (int i = 0; i < 4; i++)
        assert_status(burin_curve_rational_point(line, weights[i], 1, 0, NULL, NULL),
                      BURIN_ERROR_ARGUMENT);
}

static void a_small_curve_far_away_is_measured(void **state)
{
    (void)state;
    const burin_point near[] = {{0, 0}, {1, 2}, {3, -1}, {2, 0}};
    burin_point far[4];
    for (int i = 0; i < 4; i++)
        far[i] = point_add(near[i], xy(9e8, -9e8));
    double lengths[2];
    assert_ok(burin_curve_length(near, 3, 0, &lengths[0]));
    assert_ok(burin_curve_length(far, 3, 0, &lengths[1]));
    assert_near(lengths[1], lengths[0], 1e-9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_degree_has_a_limit),
        cmocka_unit_test(measures_refuse_what_an_outline_would),
        cmocka_unit_test(tolerances_lengths_and_weights_are_checked),
        cmocka_unit_test(a_small_curve_far_away_is_measured),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
