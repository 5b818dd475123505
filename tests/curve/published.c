/* Worked examples from the literature, and closed forms. */
#include "points.h"

/* M. S. Floater, Bézier curves (2012). */
static void floaters_triangle(void **state)
{
    (void)state;
    const burin_point cubic[] = {{4, 0}, {0, 0}, {4, 0}, {18, 0}};
    const double t = 2.0 / 3;
    const double before_x[] = {4, 4.0 / 3, 20.0 / 9, 196.0 / 27};
    const double after_x[] = {196.0 / 27, 88.0 / 9, 40.0 / 3, 18};
    burin_point before[4];
    burin_point after[4];
    assert_ok(burin_curve_split(cubic, 3, t, before, after));
    for (int i = 0; i < 4; i++) {
        assert_near(before[i].x, before_x[i], 1e-14);
        assert_near(after[i].x, after_x[i], 1e-14);
    }
    assert_near(point_at(cubic + 1, 1, t).x, 8.0 / 3, 1e-14);
    assert_near(point_at(cubic, 3, t).x, 196.0 / 27, 1e-14);
}

/* J. Sánchez Sanz, MAT300 Curves and Surfaces (2020). */
static void sanchez_sanzs_quartic(void **state)
{
    (void)state;
    const burin_point quartic[] = {{1, -1}, {2, 0}, {3, -1}, {2, -2}, {1, -2}};
    const burin_point power[] = {{1, -1}, {4, 4}, {0, -12}, {-8, 8}, {4, -1}};
    const burin_point times_625[] = {{1089, -386}, {1369, -521}, {1369, -826}, {1089, -1121}};
    burin_point coefficients[5];
    burin_point differences[5];
    assert_ok(burin_curve_to_power(quartic, 4, coefficients));
    for (int j = 0; j <= 4; j++)
        assert_point(coefficients[j], power[j], 0);

    assert_ok(burin_curve_to_differences(quartic, 4, 0.2, differences));
    for (int i = 0; i < 4; i++) {
        double t = (i + 1) / 5.0;
        burin_point found[5] = {point_at(quartic, 4, t)};
        assert_ok(burin_curve_point_bernstein(quartic, 4, t, &found[1]));
        assert_ok(burin_curve_point_horner(quartic, 4, t, &found[2]));
        assert_ok(burin_curve_power_point(coefficients, 4, t, &found[3]));
        assert_ok(burin_curve_step(differences, 4));
        found[4] = differences[0];
        for (int scheme = 0; scheme < 5; scheme++)
            assert_point(point_scale(found[scheme], 625), times_625[i], 1e-11);
    }
}

/* T. Bright, Practical Guide to Bezier Curves (2013). */
static void brights_differences(void **state)
{
    (void)state;
    const double samples[] = {1, 3, 2, 5, 4, -24, -117, -328};
    burin_point differences[5];
    for (int i = 0; i <= 4; i++)
        differences[i] = xy(samples[i], 0);
    for (int order = 1; order <= 4; order++)
        for (int i = 4; i >= order; i--)
            differences[i].x -= differences[i - 1].x;
    for (int i = 1; i < 8; i++) {
        assert_ok(burin_curve_step(differences, 4));
        assert_near(differences[0].x, samples[i], 0);
    }
}

/* J. Gravesen, Curves for Computer Aided Geometric Design (1999), which misprints the third point
 * as (4, 1). */
static void gravesens_cubic(void **state)
{
    (void)state;
    const burin_point power[] = {{0, 0}, {3, 6}, {6, -6}, {-3, 0}};
    const burin_point expected[] = {{0, 0}, {1, 2}, {4, 2}, {6, 0}};
    burin_point points[4];
    assert_ok(burin_curve_from_power(power, 3, points));
    for (int i = 0; i <= 3; i++)
        assert_point(points[i], expected[i], 0);
}

/* y = x² from 0 to 1. */
static void a_parabolas_measures(void **state)
{
    (void)state;
    const burin_point parabola[] = {{0, 0}, {0.5, 0}, {1, 1}};
    double value;
    assert_ok(burin_curve_length(parabola, 2, 0, &value));
    assert_near(value, sqrt(5) / 2 + asinh(2) / 4, 1e-10);
    assert_ok(burin_curve_parameter_at(parabola, 2, sqrt(2) / 4 + asinh(1) / 4, 0, &value));
    assert_near(value, 0.5, 1e-10);
    assert_ok(burin_curve_area(parabola, 2, &value));
    assert_near(value, 1.0 / 6, 1e-15);
    assert_ok(burin_curve_flatness(parabola, 2, &value));
    assert_near(value, 0.25, 0);
}

/* (t², t³) from -1 to 1. */
static void the_length_across_a_cusp(void **state)
{
    (void)state;
    burin_point cusp[] = {{0, 0}, {0, 0}, {1, 0}, {0, 1}};
    assert_ok(burin_curve_from_power(cusp, 3, cusp));
    assert_ok(burin_curve_part(cusp, 3, -1, 1, cusp));
    double length;
    assert_ok(burin_curve_length(cusp, 3, 1e-9, &length));
    assert_near(length, 2 * (13 * sqrt(13) - 8) / 27, 1e-9);
}

static void a_weighted_quadratic_is_a_circular_arc(void **state)
{
    (void)state;
    const double angle = 2;
    const burin_point arc[] = {{1, 0}, {1, tan(angle / 2)}, {cos(angle), sin(angle)}};
    const double weights[] = {1, cos(angle / 2), 1};
    for (int i = 0; i <= 16; i++) {
        burin_point point;
        burin_point derivative;
        assert_ok(burin_curve_rational_point(arc, weights, 2, i / 16.0, &point, &derivative));
        assert_near(point_length(point), 1, 1e-15);
        assert_near(point_dot(point, derivative), 0, 1e-14);
        assert_true(point_cross(point, derivative) > 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(floaters_triangle),
        cmocka_unit_test(sanchez_sanzs_quartic),
        cmocka_unit_test(brights_differences),
        cmocka_unit_test(gravesens_cubic),
        cmocka_unit_test(a_parabolas_measures),
        cmocka_unit_test(the_length_across_a_cusp),
        cmocka_unit_test(a_weighted_quadratic_is_a_circular_arc),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
