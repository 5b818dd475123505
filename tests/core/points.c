/* Outlines that are given as a font's points. */
#include "core/checks.h"
#include "support/allocator.h"

#include <stdio.h>

/* `kinds` has a letter a point: o on the curve, q and c controls, and a capital for a last one. */
static burin_status give_points(burin_outline *outline, const char *kinds, const float *xy)
{
    size_t count = strlen(kinds);
    burin_point_arrays points;
    burin_status status = burin_outline_reserve_points(outline, count, &points);
    for (size_t i = 0; i < count && status == BURIN_OK; i++) {
        static const char letters[] = "qoc?QOC!";
        points.x[i] = xy[2 * i];
        points.y[i] = xy[2 * i + 1];
        points.kinds[i] = (unsigned char)(strchr(letters, kinds[i]) - letters);
    }
    return status == BURIN_OK ? burin_outline_finish_points(outline, count) : status;
}

static char walked[512];

static void note(char command, const burin_point *points, int count)
{
    size_t at = strlen(walked);
    at += (size_t)snprintf(walked + at, sizeof walked - at, "%c", command);
    for (int i = 0; i < count; i++)
        at += (size_t)snprintf(walked + at, sizeof walked - at, "%s%g,%g", i ? " " : "",
                               points[i].x, points[i].y);
}

static void note_move(void *user, burin_point to)
{
    (void)user;
    note('M', &to, 1);
}

static void note_line(void *user, burin_point to)
{
    (void)user;
    note('L', &to, 1);
}

static void note_quad(void *user, burin_point control, burin_point to)
{
    (void)user;
    note('Q', (burin_point[]){control, to}, 2);
}

static void note_cubic(void *user, burin_point first, burin_point last, burin_point to)
{
    (void)user;
    note('C', (burin_point[]){first, last, to}, 3);
}

static void note_end(void *user, bool closed)
{
    (void)user;
    note(closed ? 'Z' : '.', NULL, 0);
}

static const char *walk(const burin_outline *outline)
{
    static const burin_pen pen = {note_move, note_line, note_quad, note_cubic, note_end};
    walked[0] = '\0';
    assert_ok(burin_outline_walk(outline, &pen, NULL));
    return walked;
}

static const float square[] = {0, 0, 8, 0, 8, 8, 0, 8, 2, 2, 2, 6, 6, 6, 6, 2};

static void kinds_make_the_segments_that_fonts_mean(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"", ""},
        {"O", ""},
        {"oooO", "M0,0L8,0L8,8L0,8L0,0Z"},
        {"oqoQ", "M0,0Q8,0 8,8Q0,8 0,0Z"},
        {"oqqO", "M0,0Q8,0 8,4Q8,8 0,8L0,0Z"},
        {"qooO", "M8,0L8,8L0,8Q0,0 8,0Z"},
        {"qqqQ", "M4,0Q8,0 8,4Q8,8 4,8Q0,8 0,4Q0,0 4,0Z"},
        {"occO", "M0,0C8,0 8,8 0,8L0,0Z"},
        {"oocC", "M0,0L8,0C8,8 0,8 0,0Z"},
        {"ooOQoqO", "M0,0L8,0L8,8L0,0ZM2,2Q2,6 6,6L2,2Z"},
        {"occOoqO", "M0,0C8,0 8,8 0,8L0,0ZM2,2Q2,6 6,6L2,2Z"},
    };
    burin_outline *outline = burin_outline_create();
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_ok(give_points(outline, cases[i][0], square));
        assert_string_equal(walk(outline), cases[i][1]);
    }
    assert_ok(give_points(outline, "oooooO", (float[]){0, 0, 0, 0, 8, 0, 8, 8, 8, 8, 0, 0}));
    assert_string_equal(walk(outline), "M0,0L8,0L8,8L0,0Z");
    burin_outline_destroy(outline);
}

static void bad_points_are_refused_by_name(void **state)
{
    (void)state;
    static const char *const senseless[] = {"ooo",   "ocO",  "ooC",   "occcO", "ccO",
                                            "oqccO", "occQ", "oo?oO", "ooo!"};
    burin_outline *outline = burin_outline_create();
    for (size_t i = 0; i < COUNT(senseless); i++)
        assert_int_equal(give_points(outline, senseless[i], square), BURIN_ERROR_ARGUMENT);
    assert_int_equal(burin_outline_finish_points(outline, 100000), BURIN_ERROR_ARGUMENT);
    assert_int_equal(burin_outline_reserve_points(outline, SIZE_MAX, &(burin_point_arrays){0}),
                     BURIN_ERROR_LIMIT_SEGMENTS);

    const float bad[] = {NAN, INFINITY, -INFINITY, 2 * BURIN_MAX_COORDINATE};
    for (size_t i = 0; i < COUNT(bad) * 16; i++) {
        float xy[8];
        memcpy(xy, square, sizeof xy);
        xy[i % 8] = bad[i / 16];
        burin_outline_set_overlaps(outline,
                                   i / 8 % 2 ? BURIN_OVERLAPS_IGNORE : BURIN_OVERLAPS_RESOLVE);
        assert_int_equal(give_points(outline, "occO", xy), isfinite(xy[i % 8])
                                                               ? BURIN_ERROR_LIMIT_COORDINATE
                                                               : BURIN_ERROR_NOT_FINITE);
    }
    assert_int_equal(give_points(outline, "oO", (float[]){NAN, NAN, NAN, NAN}),
                     BURIN_ERROR_NOT_FINITE);
    burin_outline_destroy(outline);
}

static void the_builder_goes_on_from_points(void **state)
{
    (void)state;
    burin_outline *outline = burin_outline_create();
    assert_ok(give_points(outline, "ooO", square));
    burin_outline_move_to(outline, 10, 0);
    burin_outline_line_to(outline, 12, 0);
    burin_outline_line_to(outline, 12, 3);
    assert_ok(burin_outline_finish(outline));
    assert_string_equal(walk(outline), "M0,0L8,0L8,8L0,0ZM10,0L12,0L12,3L10,0Z");
    burin_outline_destroy(outline);
}

static void a_change_of_rule_resolves_again(void **state)
{
    (void)state;
    static const float crossing[] = {0, 0, 8, 0, 8, 8, 0, 8, 4, 4, 12, 4, 12, 12, 4, 12};
    const burin_transform halfway = {1, 0, 0, 1, 0.5, 0.5};
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_outline *outline = burin_outline_create();
    assert_ok(give_points(outline, "oooOoooO", crossing));
    burin_box box = {0, 0, 13, 13};
    assert_near(assert_drawn_as(rasterizer, outline, outline, halfway, box), 112, 1e-6);
    burin_outline_set_fill_rule(outline, BURIN_FILL_EVEN_ODD);
    assert_ok(burin_outline_finish(outline));
    assert_near(assert_drawn_as(rasterizer, outline, outline, halfway, box), 96, 1e-6);
    burin_outline_destroy(outline);
    burin_rasterizer_destroy(rasterizer);
}

/* Two rings of controls that cross, too long for the quick way or far from its sizes. */
static burin_status give_rings(burin_outline *outline, size_t length, double size)
{
    burin_point_arrays points;
    burin_status status = burin_outline_reserve_points(outline, 2 * length, &points);
    for (size_t i = 0; i < 2 * length && status == BURIN_OK; i++) {
        double angle = 6.283185307179586 * (double)(i % length) / (double)length;
        points.x[i] = (float)(size * (cos(angle) + (i < length ? 1.1 : 1.9)));
        points.y[i] = (float)(size * (sin(angle) + 1.1));
        points.kinds[i] = i % length == length - 1 ? BURIN_POINT_LAST : BURIN_POINT_QUAD_CONTROL;
    }
    return status == BURIN_OK ? burin_outline_finish_points(outline, 2 * length) : status;
}

static void any_length_and_size_is_exact_and_comes_to_allocate_nothing(void **state)
{
    (void)state;
    static const size_t lengths[] = {5, 16, 17, 256, 257, 3000};
    static const double sizes[] = {1e-12, 1e-3, 1, 1000, 5e6, 1e8};
    allocation_log log = {0};
    burin_allocator allocator = logged_allocator(&log);
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_outline *outline = burin_outline_create_with(&allocator);
    for (size_t i = 0; i < COUNT(lengths) * COUNT(sizes); i++) {
        double size = sizes[i % COUNT(sizes)];
        assert_ok(give_rings(outline, lengths[i / COUNT(sizes)], size));
        log.calls = 0;
        assert_ok(give_rings(outline, lengths[i / COUNT(sizes)], size));
        assert_int_equal(log.calls, 0);
        burin_transform fitted = {10 / size, 0, 0, 10 / size, 0, 0};
        assert_true(
            assert_drawn_as(rasterizer, outline, outline, fitted, (burin_box){0, 0, 30, 22}) > 300);
    }
    burin_outline_destroy(outline);
    burin_rasterizer_destroy(rasterizer);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(kinds_make_the_segments_that_fonts_mean),
        cmocka_unit_test(bad_points_are_refused_by_name),
        cmocka_unit_test(the_builder_goes_on_from_points),
        cmocka_unit_test(a_change_of_rule_resolves_again),
        cmocka_unit_test(any_length_and_size_is_exact_and_comes_to_allocate_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
