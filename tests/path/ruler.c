/* burin_ruler */
#include "shapes.h"

static burin_ruler *ruler_of(const char *data, const burin_transform *transform)
{
    burin_outline *path = from_svg(data);
    burin_ruler *ruler;
    assert_ok(burin_ruler_create(path, transform, &ruler));
    burin_outline_destroy(path);
    return ruler;
}

static void assert_at(const burin_ruler *ruler, double distance, burin_point point,
                      burin_point tangent)
{
    burin_point found;
    assert_ok(burin_ruler_at(ruler, distance, &found, NULL));
    assert_point(found, point, 1e-6 * burin_ruler_length(ruler));
    assert_ok(burin_ruler_at(ruler, distance, NULL, &found));
    assert_point(found, tangent, 1e-5);
}

static void a_circle_is_followed_at_constant_speed_and_goes_round_again(void **state)
{
    (void)state;
    burin_ruler *ruler =
        ruler_of("M1 0A1 1 0 0 1-1 0A1 1 0 0 1 1 0z", &(burin_transform){50, 0, 0, 50, 0, 0});
    assert_near(burin_ruler_length(ruler), 100 * PI, 1e-4);
    for (int distance = -400; distance < 700; distance += 13) {
        burin_point radius = {cos(distance / 50.0), sin(distance / 50.0)};
        assert_at(ruler, distance, point_scale(radius, 50), xy(-radius.y, radius.x));
    }
    burin_ruler_destroy(ruler);
}

static void an_open_path_runs_straight_on_and_jumps_have_no_length(void **state)
{
    (void)state;
    burin_ruler *ruler = ruler_of("M0 0h10v5M7 7zM100 100l3 4", NULL);
    assert_near(burin_ruler_length(ruler), 20, 1e-12);
    assert_at(ruler, -3, xy(-3, 0), xy(1, 0));
    assert_at(ruler, 10, xy(10, 0), xy(0, 1));
    assert_at(ruler, 15, xy(100, 100), xy(0.6, 0.8));
    assert_at(ruler, 25, xy(106, 108), xy(0.6, 0.8));
    burin_ruler_destroy(ruler);

    ruler = ruler_of("M0 0h1zM0 5h1z", NULL);
    assert_at(ruler, 6, xy(-2, 5), xy(-1, 0));
    burin_ruler_destroy(ruler);
}

static void a_curve_that_stands_still_has_a_direction(void **state)
{
    (void)state;
    burin_ruler *ruler = ruler_of("M0 0C0 0 0 30 0 30", NULL);
    for (int distance = -5; distance <= 35; distance += 5)
        assert_at(ruler, distance, xy(0, distance), xy(0, 1));
    burin_ruler_destroy(ruler);

    ruler = ruler_of("M0 0Q0 20 0 0", NULL);
    assert_at(ruler, 10, xy(0, 10), xy(0, -1));
    burin_ruler_destroy(ruler);
}

static void what_cannot_be_measured_is_refused(void **state)
{
    (void)state;
    burin_ruler *ruler = ruler_of("M3 3z", NULL);
    assert_near(burin_ruler_length(ruler), 0, 0);
    assert_status(burin_ruler_at(ruler, 0, NULL, NULL), BURIN_ERROR_NO_CONTOUR);
    assert_status(burin_ruler_at(ruler, NAN, NULL, NULL), BURIN_ERROR_NOT_FINITE);
    burin_ruler_destroy(ruler);

    burin_outline *path = from_svg("M0 0h10");
    assert_status(burin_ruler_create(path, &(burin_transform){.xx = NAN}, &ruler),
                  BURIN_ERROR_NOT_FINITE);
    assert_status(burin_ruler_create(path, &(burin_transform){.xx = 1e9}, &ruler),
                  BURIN_ERROR_LIMIT_COORDINATE);
    burin_outline_move_to(path, 0, 0);
    assert_status(burin_ruler_create(path, NULL, &ruler), BURIN_ERROR_UNFINISHED);
    assert_null(ruler);
    burin_ruler_destroy(ruler);
    burin_outline_destroy(path);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_circle_is_followed_at_constant_speed_and_goes_round_again),
        cmocka_unit_test(an_open_path_runs_straight_on_and_jumps_have_no_length),
        cmocka_unit_test(a_curve_that_stands_still_has_a_direction),
        cmocka_unit_test(what_cannot_be_measured_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
