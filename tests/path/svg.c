/* SVG path data. */
#include "shapes.h"

#include "outline/outline.h"

#include <stdio.h>

static void every_command_means_what_svg_says(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"", ""},
        {" \t\r\n\f", ""},
        {"M1 2, L3 4,Z, M0 0,h1", "M1,2L3,4L1,2ZM0,0L1,0"},
        {"M1 2L3 4H5V6Z", "M1,2L3,4L5,4L5,6L1,2Z"},
        {"m1 2l2 2h2v2z", "M1,2L3,4L5,4L5,6L1,2Z"},
        {"M1 2 3 4,5 7", "M1,2L3,4L5,7"},
        {"m1 2 3 4 5 7", "M1,2L4,6L9,13"},
        {"M0 0h1 2 3v1,1", "M0,0L1,0L3,0L6,0L6,1L6,2"},
        {"M0 0Q1 2 3 0T5 0 9 1", "M0,0Q1,2 3,0Q5,-2 5,0Q5,2 9,1"},
        {"M1 1q1 2 3 0t2 0", "M1,1Q2,3 4,1Q6,-1 6,1"},
        {"M0 0C1 2 3 2 4 0S7-2 8 0", "M0,0C1,2 3,2 4,0C5,-2 7,-2 8,0"},
        {"M1 1c1 2 3 2 4 0s3-2 4 0", "M1,1C2,3 4,3 5,1C6,-1 8,-1 9,1"},
        /* S mirrors only a cubic, and T only a quadratic. */
        {"M0 0Q1 2 3 0S5 2 6 0T8 1", "M0,0Q1,2 3,0C3,0 5,2 6,0Q6,0 8,1"},
        {"M0 0Q1 2 3 0m1 0T8 1", "M0,0Q1,2 3,0M4,0Q4,0 8,1"},
        /* After Z the pen is back at the start. */
        {"M1 1h2v2zl-1 0", "M1,1L3,1L3,3L1,1ZM1,1L0,1"},
        {"M1 1h2v2z m1 0h1", "M1,1L3,1L3,3L1,1ZM2,1L3,1"},
        /* A move alone is nothing; a segment of no length is a dot. */
        {"M1 1M2 2h1M3 3", "M2,2L3,2"},
        {"M1 1zM2 2h0", "M1,1ZM2,2"},
        {"M.5.25-1-.5+1.e1+2E-1", "M0.5,0.25L-1,-0.5L10,0.2"},
        {"M 1 , 2 L\n003 4e+00 ", "M1,2L3,4"},
        {"M1 2A0 5 0 0 0 3 4a5 5 0 1 1 0 0", "M1,2L3,4"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        burin_outline *outline = from_svg(cases[i][0]);
        assert_string_equal(svg_of(outline), cases[i][1]);
        burin_outline_destroy(outline);
    }
}

static void numbers_are_rounded_correctly(void **state)
{
    (void)state;
    static const struct {
        const char *data;
        double x;
    } cases[] = {
        {"M0.1 0z", 0.1},
        {"M99999.9999999999 0z", 99999.9999999999},
        {"M123e-22 0z", 123e-22},
        {"M-123456.789012345678 0z", -123456.789012345678},
        {"M0.00000000000000000000000000000000000000000000000000123e52 0z", 12.3},
        {"M123000000000000000000000000000000000000000000000000000e-52 0z", 12.3},
        {"M1e-99999999999999999999999 0z", 0},
        {"M0e99999999999999999999999 0z", 0},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        burin_outline *outline = from_svg(cases[i].data);
        assert_near(outline->contours.items[0].start.x, cases[i].x, 0);
        burin_outline_destroy(outline);
    }
}

static void arcs_take_the_right_way_round(void **state)
{
    (void)state;
    const double quarter = 25 * PI - 50;
    const double reach = sqrt(250);
    const struct {
        const char *data;
        double area;
        burin_rect bounds;
    } cases[] = {
        {"M10 0A10 10 0 0 1 0 10", quarter, {0, 0, 10, 10}},
        {"M10 0A10 10 0 0 0 0 10", -quarter, {0, 0, 10, 10}},
        {"M10 0A10 10 0 1 0 0 10", quarter - 100 * PI, {-10, -10, 10, 10}},
        {"M10 0A10 10 0 1 1 0 10", 100 * PI - quarter, {0, 0, 20, 20}},
        {"M10 0a-10-10 0 11-10 10", 100 * PI - quarter, {0, 0, 20, 20}},
        {"M0 0A2 1 0 0 1 40 0", 100 * PI, {0, -10, 40, 0}},
        {"M0 0A2 1 90 0 1 20 0", 100 * PI, {0, -20, 20, 0}},
        {"M10 10A2 1 405 0 1-10-10 2 1 45 0 1 10 10",
         100 * PI,
         {-reach / sqrt(2), -reach / sqrt(2), reach / sqrt(2), reach / sqrt(2)}},
        {"M0 0A1e12 1e12 0 0 1 10 0v1", 5, {0, 0, 10, 1}},
        {"M0 0A1e300 1e300 0 0 1 10 0v1", 5, {0, 0, 10, 1}},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        burin_outline *outline = from_svg(cases[i].data);
        burin_rect bounds;
        burin_rect expected = cases[i].bounds;
        assert_ok(burin_outline_bounds(outline, NULL, &bounds));
        assert_near(area_as_built(outline), cases[i].area, 1e-4);
        assert_point(xy(bounds.x_min, bounds.y_min), xy(expected.x_min, expected.y_min), 1e-5);
        assert_point(xy(bounds.x_max, bounds.y_max), xy(expected.x_max, expected.y_max), 1e-5);
        burin_outline_destroy(outline);
    }
}

static void assert_stops(const char *data, size_t length, burin_status status, size_t offset)
{
    burin_outline *outline = burin_outline_create();
    size_t stopped;
    burin_status got = burin_outline_add_svg_path(outline, data, length, &stopped);
    require(got == status && stopped == offset, "%s: %s at %zu", data, burin_status_message(got),
            stopped);
    assert_status(burin_outline_finish(outline), status);
    burin_outline_destroy(outline);
}

static void an_error_names_its_byte(void **state)
{
    (void)state;
    static const char *const syntax[][2] = {
        /* The good part, and the rest. */
        {" ", "L1 1"},
        {"", "1 1"},
        {"M", ""},
        {"M1 ", ""},
        {"M", ",1 1"},
        {"M1,", ",1"},
        {"M1 1,", ",L2 2"},
        {"M1 1 2 2,", ""},
        {"M1 1", "x"},
        {"M1 1z ", "2 2"},
        {"M1 1z,", ",z"},
        {"M1 1L2 2 3", "z"},
        {"M1 ", "-."},
        {"M1 1", "e"},
        {"M1 1", "e+"},
        {"M1 ", "nan"},
        {"M1 0", "x10"},
        {"M1 1", "\xc3\xa9"},
        {"M1 ", "+-1"},
        {"M0 0A1 1 0 ", "2 0 1 1"},
        {"M0 0A1 1 0 1", ".0 0 1 1"},
    };
    for (size_t i = 0; i < COUNT(syntax); i++) {
        char data[32];
        int length = snprintf(data, sizeof data, "%s%s", syntax[i][0], syntax[i][1]);
        assert_stops(data, (size_t)length, BURIN_ERROR_PATH_SYNTAX, strlen(syntax[i][0]));
    }
    assert_stops("M0 0\0L1 1", 9, BURIN_ERROR_PATH_SYNTAX, 4);
    assert_stops("M0 0L1 1 what follows is not read", 8, BURIN_OK, 8);
    assert_stops("M0 0L1 1e9", 10, BURIN_OK, 10);
    assert_stops("M0 0L1 1 1 2e9", 14, BURIN_ERROR_LIMIT_COORDINATE, 9);
    assert_stops("M1e999 0", 8, BURIN_ERROR_NOT_FINITE, 1);
    assert_stops("M0 0A1e999 1 0 0 0 1 0", 22, BURIN_ERROR_NOT_FINITE, 5);
    assert_stops("M0 0A1 1 1e999 0 0 1 0", 22, BURIN_ERROR_NOT_FINITE, 5);
    assert_stops("M0 0A1e12 1e12 0 1 0 1 0", 24, BURIN_ERROR_LIMIT_COORDINATE, 5);
}

/* Each prefix is in a block of just its size, so the sanitizer sees a read past it. */
static void data_may_end_anywhere(void **state)
{
    (void)state;
    const char data[] = "M-1.5e+1,2h3c1 2 3 4 5 6a1 2 3 01.5.5z";
    for (size_t length = 1; length < sizeof data; length++) {
        char *prefix = malloc(length);
        require(prefix, "out of memory");
        memcpy(prefix, data, length);
        burin_outline *outline = burin_outline_create();
        size_t offset;
        burin_status status = burin_outline_add_svg_path(outline, prefix, length, &offset);
        assert_true(status == BURIN_OK ? offset == length : status == BURIN_ERROR_PATH_SYNTAX);
        assert_in_range(offset, length > 2 ? length - 2 : 0, length);
        burin_outline_destroy(outline);
        free(prefix);
    }
}

static void append_text(void *user, const char *text, size_t length)
{
    strncat(user, text, length);
}

static void outlines_are_written_as_path_data(void **state)
{
    (void)state;
    burin_outline *outline =
        from_svg("M-.0004 .05L-12.5 100Q1 2 3.9996 4zM1e9 0C1 2 3 4 5 .123456789");
    const struct {
        int decimals;
        const char *data;
    } cases[] = {
        {3, "M0 0.05L-12.5 100Q1 2 4 4L0 0.05Z\nM1000000000 0C1 2 3 4 5 0.123\n"},
        {0, "M0 0L-13 100Q1 2 4 4L0 0Z\nM1000000000 0C1 2 3 4 5 0\n"},
        {9, "M-0.0004 0.05L-12.5 100Q1 2 3.9996 4L-0.0004 0.05Z\nM1000000000 0C1 2 3 4 5 "
            "0.123456789\n"},
    };
    char data[256];
    for (size_t i = 0; i < COUNT(cases); i++) {
        *data = '\0';
        assert_int_equal(
            burin_outline_write_svg_path(outline, NULL, cases[i].decimals, append_text, data),
            BURIN_OK);
        assert_string_equal(data, cases[i].data);
    }
    const burin_transform twice = {.xx = 2, .yy = 2};
    assert_int_equal(burin_outline_write_svg_path(outline, &twice, 3, append_text, data),
                     BURIN_ERROR_LIMIT_COORDINATE);
    assert_int_equal(burin_outline_write_svg_path(outline, NULL, 10, append_text, data),
                     BURIN_ERROR_ARGUMENT);
    burin_outline_destroy(outline);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(outlines_are_written_as_path_data),
        cmocka_unit_test(every_command_means_what_svg_says),
        cmocka_unit_test(numbers_are_rounded_correctly),
        cmocka_unit_test(arcs_take_the_right_way_round),
        cmocka_unit_test(an_error_names_its_byte),
        cmocka_unit_test(data_may_end_anywhere),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
