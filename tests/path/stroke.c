/* burin_outline_add_stroke */
#include "band.h"

#include "outline/outline.h"

#define CIRCLE "M70.3 50.6a20 20 0 0 1-40 0a20 20 0 0 1 40 0z"
#define TOLERANCE (1.0 / 512)

static burin_stroke_options style(double width, burin_join join, burin_cap cap)
{
    burin_stroke_options options = BURIN_STROKE_OPTIONS_INIT;
    options.width = width;
    options.join = join;
    options.cap = cap;
    return options;
}

/* Judges by the rendered ink, to a thousandth. */
static void assert_ink(const char *data, burin_stroke_options options, double area)
{
    const int side = 128;
    burin_outline *path = from_svg(data);
    burin_outline *stroke = stroke_of(path, &options);
    unsigned char *pixels = render_square(stroke, side);
    double ink = 0;
    for (int i = 0; i < side * side; i++)
        ink += pixels[i] / 255.0;
    require(fabs(ink - area) <= area / 1000, "%s has area %g, not %g", data, ink, area);
    free(pixels);
    burin_outline_destroy(stroke);
    burin_outline_destroy(path);
}

static void a_circle_covers_its_ring(void **state)
{
    (void)state;
    const double widths[] = {0.5, 1, 2, 7, 39, 40, 41, 60};
    for (size_t i = 0; i < COUNT(widths); i++) {
        double hole = max_double(20 - widths[i] / 2, 0);
        for (burin_join join = 0; join <= BURIN_JOIN_BEVEL; join++)
            assert_ink(CIRCLE, style(widths[i], join, BURIN_CAP_BUTT),
                       PI * (pow(20 + widths[i] / 2, 2) - hole * hole));
    }
}

static void a_line_covers_its_rectangle_and_caps(void **state)
{
    (void)state;
    const char *const lines[] = {"M20.3 20.6l30 40", "M20 20.5h50", "M20 20c0 0 30 40 30 40",
                                 "M20 20c30 40 0 0 30 40"};
    for (size_t i = 0; i < COUNT(lines); i++) {
        for (int width = 1; width < 20; width += 6) {
            double body = 50 * width;
            double square = width * width;
            assert_ink(lines[i], style(width, 0, BURIN_CAP_BUTT), body);
            assert_ink(lines[i], style(width, 0, BURIN_CAP_ROUND), body + square * PI / 4);
            assert_ink(lines[i], style(width, 0, BURIN_CAP_SQUARE), body + square);
        }
    }
}

static void joins_fill_their_corners(void **state)
{
    (void)state;
    const char *const squares[] = {"M20 20h20v20h-20z", "M20 20v20h20v-20z"};
    for (size_t i = 0; i < COUNT(squares); i++) {
        assert_ink(squares[i], style(10, BURIN_JOIN_MITER, 0), 800);
        assert_ink(squares[i], style(10, BURIN_JOIN_BEVEL, 0), 750);
        assert_ink(squares[i], style(10, BURIN_JOIN_ROUND, 0), 700 + 25 * PI);
        assert_ink(squares[i], style(30, BURIN_JOIN_MITER, 0), 2500);
    }
    burin_stroke_options limited = style(10, BURIN_JOIN_MITER, BURIN_CAP_BUTT);
    limited.miter_limit = 1.415;
    assert_ink("M20 20h20v20", limited, 400);
    limited.miter_limit = 1.414;
    assert_ink("M20 20h20v20", limited, 387.5);

    /* Turning straight back has no mitre, but a cusp within a curve is always round. */
    assert_ink("M20 20h20h-10", style(10, BURIN_JOIN_MITER, 0), 200);
    assert_ink("M20 20h20h-10", style(10, BURIN_JOIN_ROUND, 0), 200 + 12.5 * PI);
    assert_ink("M20 20q40 0 0 0", style(10, BURIN_JOIN_MITER, 0), 200 + 12.5 * PI);
}

static void a_dot_is_its_caps(void **state)
{
    (void)state;
    assert_ink("M20 20z", style(10, 0, BURIN_CAP_ROUND), 25 * PI);
    assert_ink("M20 20h0", style(10, 0, BURIN_CAP_SQUARE), 100);
    assert_ink("M20 20h0", style(10, 0, BURIN_CAP_BUTT), 0);
    assert_ink("M20 20", style(10, 0, BURIN_CAP_ROUND), 0);
    assert_ink(CIRCLE, style(0, 0, BURIN_CAP_ROUND), 0);
}

static void the_band_lies_where_it_is_asked_to(void **state)
{
    (void)state;
    const char *overlapping = "M20 20h20v20h-20zM30 20h20v20h-20z";
    burin_stroke_options options = style(2, BURIN_JOIN_MITER, BURIN_CAP_BUTT);
    assert_ink(overlapping, options, 200 + 2 * 36);
    options.place = BURIN_STROKE_SILHOUETTE;
    assert_ink(overlapping, options, 200);
    options.place = BURIN_STROKE_OUTSIDE;
    assert_ink(overlapping, options, 34 * 24 - 600);
    assert_ink("M20 20h20v20h-20zM41 20h20v20h-20z", options, 45 * 24 - 800);

    /* The width is not transformed. */
    options.transform = (burin_transform){-2, 0, 0, 1, 110, 0};
    assert_ink(overlapping, options, 64 * 24 - 1200);
    options.place = BURIN_STROKE_CONTOURS;
    assert_ink("M20 20h20", options, 80);
}

/* With round joins and caps a stroke is all that lies within half its width of the path. So its
 * edge is that far away everywhere, and no hole can hide in it. */
static void assert_edge_keeps_its_distance(burin_outline *path, double width)
{
    burin_stroke_options options = style(width, BURIN_JOIN_ROUND, BURIN_CAP_ROUND);
    burin_outline *stroke = stroke_of(path, &options);
    chords centre = chords_of(path, TOLERANCE / 16);
    assert_true(stroke->boundary.count > 0);
    for (size_t i = 0; i < stroke->boundary.count; i++) {
        const segment *s = &stroke->boundary.doubles[i];
        for (int k = 0; k < 5; k++) {
            burin_point p = point_at(s->points, s->degree, k / 5.0);
            double error = chords_distance(&centre, p) - width / 2;
            require(fabs(error) <= TOLERANCE, "%s, width %.17g: off by %g at %g, %g", svg_of(path),
                    width, error, p.x, p.y);
        }
    }
    free(centre.items);
    burin_outline_destroy(stroke);
    burin_outline_destroy(path);
}

static void the_edge_is_within_tolerance_at_cusps_and_tight_bends(void **state)
{
    (void)state;
    static const char *const paths[] = {
        "M0 0C30 30 0 30 30 0",
        "M0 0C30 30 0.001 30 30 0",
        "M0 0C30 30-0.001 30 30 0",
        "M0 0C30 30 0.000001 30 30 0",
        "M0 0C40 30-10 30 30 0",
        "M0 0Q40 1 0 2",
        "M0 0C0 0 9 9 20 0",
        "M0 0C1e-12-1e-12 9 9 20 0",
        "M0 0C30 0-10 0 20 0",
        "M0 0C20 20-20 20 0 0z",
        "M0 0a1 3 0 0 0 2 0 1 3 0 0 0-2 0z",
        "M0 0h0.001v0.001h-0.002v-5",
        "M8.46418 10.1881C7.65727 15.909 10.0102 11.0787 1.30839 16.7945",
    };
    for (size_t i = 0; i < COUNT(paths); i++)
        for (int width = 1; width < 100; width *= 4)
            assert_edge_keeps_its_distance(from_svg(paths[i]), width);
}

static void the_edge_is_within_tolerance_on_random_paths(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int trial = 0; trial < 1000; trial++) {
        burin_outline *path = random_path(&seed, 1 + trial % 3, 0, 20, trial % 2 * 10);
        assert_edge_keeps_its_distance(path, exp(random_between(&seed, -1, 4)));
    }
}

/* Where a nearly straight curve comes to rest, rounding swamps the rate at which it turns. */
static void curves_that_come_to_rest_stay_cheap(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int trial = 0; trial < 200; trial++) {
        burin_point start = random_point(&seed, -200, 200);
        burin_point end = random_point(&seed, -200, 200);
        burin_point control =
            point_add(point_lerp(start, end, random_between(&seed, -1, 1)),
                      point_scale(random_point(&seed, -1, 1), exp(random_between(&seed, -30, 0))));
        burin_outline *path = burin_outline_create();
        burin_outline_move_to(path, start.x, start.y);
        burin_outline_cubic_to(path, control.x, control.y, end.x, end.y, end.x, end.y);
        assert_ok(burin_outline_finish(path));
        burin_stroke_options options = style(14, BURIN_JOIN_MITER, BURIN_CAP_BUTT);
        burin_outline *stroke = stroke_of(path, &options);
        assert_in_range(stroke->segments.count, 4, 2000);
        burin_outline_destroy(stroke);
        assert_edge_keeps_its_distance(path, options.width);
    }
}

/* SVG's definition: some normal of the curve meets the point within half the width. */
static bool is_swept(const segment *s, double half_width, burin_point p)
{
    const int steps = 400;
    burin_point derivative[3];
    assert_ok(burin_curve_derivative(s->points, s->degree, derivative));
    double ahead = 0;
    for (int i = 0; i <= steps; i++) {
        double t = (double)i / steps;
        burin_point reach = point_sub(p, point_at(s->points, s->degree, t));
        double before = ahead;
        ahead = point_dot(reach, point_at(derivative, s->degree - 1, t));
        if (before * ahead < 0 && point_length(reach) <= half_width)
            return true;
    }
    return false;
}

/* With butt caps nothing hides what a wide stroke sweeps beyond the centre of a bend. */
static void a_wide_stroke_is_all_that_its_normals_sweep(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int trial = 0; trial < 60; trial++) {
        burin_outline *path = random_path(&seed, 1, 0, 10, 0);
        burin_stroke_options options = style(24, BURIN_JOIN_BEVEL, BURIN_CAP_BUTT);
        burin_outline *stroke = stroke_of(path, &options);
        chords contours = chords_of(stroke, TOLERANCE);
        for (int i = 0; i < 100; i++) {
            burin_point p = random_point(&seed, -10, 20);
            if (chords_distance(&contours, p) < 0.05)
                continue;
            int winding = chords_winding(&contours, p);
            assert_true(winding >= 0);
            assert_int_equal(winding > 0, is_swept(&path->segments.items[0], 12, p));
        }
        free(contours.items);
        burin_outline_destroy(stroke);
        burin_outline_destroy(path);
    }
}

static void a_finely_divided_polygon_stays_cheap(void **state)
{
    (void)state;
    const int sides = 2000;
    burin_outline *polygon = burin_outline_create();
    burin_outline_move_to(polygon, 100, 0);
    for (int i = 1; i < sides; i++)
        burin_outline_line_to(polygon, 100 * cos(2 * PI * i / sides),
                              100 * sin(2 * PI * i / sides));
    assert_ok(burin_outline_finish(polygon));
    burin_stroke_options options = style(20, BURIN_JOIN_BEVEL, BURIN_CAP_BUTT);
    burin_outline *stroke = stroke_of(polygon, &options);
    assert_near(area_filled(stroke), 4000 * PI, 0.1);
    assert_in_range(stroke->segments.count, 2 * sides, 4 * sides);
    burin_outline_destroy(stroke);
    burin_outline_destroy(polygon);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_circle_covers_its_ring),
        cmocka_unit_test(a_line_covers_its_rectangle_and_caps),
        cmocka_unit_test(joins_fill_their_corners),
        cmocka_unit_test(a_dot_is_its_caps),
        cmocka_unit_test(the_band_lies_where_it_is_asked_to),
        cmocka_unit_test(the_edge_is_within_tolerance_at_cusps_and_tight_bends),
        cmocka_unit_test(the_edge_is_within_tolerance_on_random_paths),
        cmocka_unit_test(curves_that_come_to_rest_stay_cheap),
        cmocka_unit_test(a_wide_stroke_is_all_that_its_normals_sweep),
        cmocka_unit_test(a_finely_divided_polygon_stays_cheap),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
