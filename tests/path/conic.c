/* burin_outline_conic_to */
#include "shapes.h"

#include "outline/outline.h"

static burin_outline *conic_outline(const burin_point p[3], double weight)
{
    burin_outline *outline = burin_outline_create();
    burin_outline_move_to(outline, p[0].x, p[0].y);
    burin_outline_conic_to(outline, p[1].x, p[1].y, p[2].x, p[2].y, weight);
    burin_outline_leave_open(outline);
    return outline;
}

/* In barycentric coordinates the conic is b₁² = 4 w² b₀ b₂. To first order, the distance from it
 * is the difference of the two sides over the length of that difference's gradient. */
static double distance_from_conic(const burin_point p[3], double weight, burin_point at)
{
    double b[3];
    burin_point edges[3];
    for (int i = 0; i < 3; i++) {
        edges[i] = point_sub(p[(i + 2) % 3], p[(i + 1) % 3]);
        b[i] = point_cross(edges[i], point_sub(at, p[(i + 1) % 3]));
    }
    double k = 4 * weight * weight;
    burin_point gradient =
        point_sub(point_scale(edges[1], 2 * b[1]),
                  point_add(point_scale(edges[0], k * b[2]), point_scale(edges[2], k * b[0])));
    return fabs(b[1] * b[1] - k * b[0] * b[2]) / point_length(gradient);
}

static void ellipses_and_hyperbolas_are_followed_closely(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int trial = 0; trial < 300; trial++) {
        burin_point p[3];
        for (int i = 0; i < 3; i++)
            p[i] = random_point(&seed, -1000, 1000);
        double weight = exp(random_between(&seed, -5, 5));
        burin_outline *outline = conic_outline(p, weight);
        assert_ok(burin_outline_finish(outline));
        size_t count = outline->contours.items[0].drawn;
        assert_in_range(count, 1, 64);
        assert_point(segment_end(&outline->segments.items[count - 1]), p[2], 0);
        for (size_t i = 0; i < count; i++) {
            for (int k = 1; k < 10; k++) {
                burin_point at = point_at(outline->segments.items[i].points, 3, k / 10.0);
                assert_near(distance_from_conic(p, weight, at), 0, 1e-7 * polygon_length(p, 2) / 2);
            }
        }
        burin_outline_destroy(outline);
    }
}

static void weights_run_from_the_chord_to_the_corner(void **state)
{
    (void)state;
    const burin_point p[] = {{1, 0}, {1, 1}, {0, 1}};
    const double areas[][2] = {{1e-300, 0}, {sqrt(0.5), PI / 4 - 0.5}, {1, 1.0 / 3}, {1e300, 0.5}};
    for (size_t i = 0; i < COUNT(areas); i++) {
        burin_outline *outline = conic_outline(p, areas[i][0]);
        assert_ok(burin_outline_finish(outline));
        assert_near(area_as_built(outline), areas[i][1], 1e-7);
        assert_in_range(outline->segments.count, 2, 100);
        burin_outline_destroy(outline);
    }
}

static void assert_refused(burin_point control, double weight, burin_status expected)
{
    burin_outline *outline = conic_outline((burin_point[]){{0, 0}, control, {1, 0}}, weight);
    assert_status(burin_outline_finish(outline), expected);
    burin_outline_destroy(outline);
}

static void bad_numbers_are_refused(void **state)
{
    (void)state;
    assert_refused(xy(1, 1), 0, BURIN_ERROR_ARGUMENT);
    assert_refused(xy(1, 1), -0.5, BURIN_ERROR_ARGUMENT);
    assert_refused(xy(1, 1), NAN, BURIN_ERROR_NOT_FINITE);
    assert_refused(xy(1, 1), INFINITY, BURIN_ERROR_NOT_FINITE);
    assert_refused(xy(NAN, 1), 3, BURIN_ERROR_NOT_FINITE);
    assert_refused(xy(1, 2e9), 1e-9, BURIN_ERROR_LIMIT_COORDINATE);

    burin_outline *outline = burin_outline_create();
    burin_outline_conic_to(outline, 0, 0, 0, 0, 0.5);
    assert_status(burin_outline_finish(outline), BURIN_ERROR_NO_CONTOUR);
    burin_outline_destroy(outline);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ellipses_and_hyperbolas_are_followed_closely),
        cmocka_unit_test(weights_run_from_the_chord_to_the_corner),
        cmocka_unit_test(bad_numbers_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
