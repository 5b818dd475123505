/* The reference against shapes whose coverage is known in closed form. */
#include "reference/reference.h"
#include "support/random.h"
#include "support/test.h"

#define SIDE 24
#define EXACT 1e-9
#define HUNDREDTH_LEVEL (0.01 / 255)

static const burin_transform identity = BURIN_TRANSFORM_IDENTITY;

/* Takes the outline. */
static double *cover(burin_outline *outline, burin_fill_rule rule, const burin_transform *transform)
{
    burin_outline_set_fill_rule(outline, rule);
    burin_outline_set_overlaps(outline, BURIN_OVERLAPS_IGNORE);
    assert_ok(burin_outline_finish(outline));
    double *coverage = reference_coverage(outline, transform, SIDE, SIDE);
    burin_outline_destroy(outline);
    return coverage;
}

static double area(burin_outline *outline, burin_fill_rule rule, const burin_transform *transform)
{
    double *coverage = cover(outline, rule, transform);
    double sum = 0;
    for (int i = 0; i < SIDE * SIDE; i++)
        sum += coverage[i];
    free(coverage);
    return sum;
}

static void add_rectangle(burin_outline *outline, burin_rect r, bool reversed)
{
    burin_outline_move_to(outline, r.x_min, r.y_min);
    burin_outline_line_to(outline, reversed ? r.x_min : r.x_max, reversed ? r.y_max : r.y_min);
    burin_outline_line_to(outline, r.x_max, r.y_max);
    burin_outline_line_to(outline, reversed ? r.x_max : r.x_min, reversed ? r.y_min : r.y_max);
}

static burin_rect common(burin_rect a, burin_rect b)
{
    return (burin_rect){fmax(a.x_min, b.x_min), fmax(a.y_min, b.y_min), fmin(a.x_max, b.x_max),
                        fmin(a.y_max, b.y_max)};
}

static double area_in_pixel(burin_rect r, int x, int y)
{
    r = common(r, (burin_rect){x, y, x + 1, y + 1});
    return fmax(r.x_max - r.x_min, 0) * fmax(r.y_max - r.y_min, 0);
}

static burin_rect random_rectangle(uint64_t *seed)
{
    double x = random_between(seed, -8, SIDE), y = random_between(seed, -8, SIDE);
    return (burin_rect){x, y, x + random_between(seed, 0, SIDE), y + random_between(seed, 0, SIDE)};
}

static void two_clipped_rectangles_follow_each_rule(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int round = 0; round < 200; round++) {
        bool even_odd = round & 1, opposed = round & 2;
        burin_rect a = random_rectangle(&seed), b = random_rectangle(&seed);
        burin_outline *outline = burin_outline_create();
        add_rectangle(outline, a, false);
        add_rectangle(outline, b, opposed);
        double *coverage =
            cover(outline, even_odd ? BURIN_FILL_EVEN_ODD : BURIN_FILL_NONZERO, &identity);
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                double sum = area_in_pixel(a, x, y) + area_in_pixel(b, x, y);
                double both = area_in_pixel(common(a, b), x, y);
                assert_near(coverage[y * SIDE + x], sum - (even_odd || opposed ? 2 : 1) * both,
                            EXACT);
            }
        }
        free(coverage);
    }
}

static burin_outline *pentagram(void)
{
    burin_outline *outline = burin_outline_create();
    burin_outline_move_to(outline, 1, 0);
    for (int i = 1; i < 5; i++)
        burin_outline_line_to(outline, cos(i * 0.8 * M_PI), sin(i * 0.8 * M_PI));
    return outline;
}

static void a_pentagram_has_its_area_at_any_angle(void **state)
{
    (void)state;
    double inner = cos(0.4 * M_PI) / cos(0.2 * M_PI);
    double star = 5 * inner * sin(0.2 * M_PI), pentagon = 2.5 * inner * inner * sin(0.4 * M_PI);
    for (int degrees = 0; degrees < 72; degrees += 3) {
        double c = 10 * cos(degrees * M_PI / 180), s = 10 * sin(degrees * M_PI / 180);
        burin_transform turn = {c, -s, s, c, 12.3, 11.9};
        assert_near(area(pentagram(), BURIN_FILL_NONZERO, &turn), 100 * star, EXACT);
        assert_near(area(pentagram(), BURIN_FILL_EVEN_ODD, &turn), 100 * (star - pentagon), EXACT);
    }
}

/* The area between y = 0 and the curve y = SIDE * (x / SIDE)^power, left of x and short of y. */
static double under_power(int power, double x, double y)
{
    double reach = fmin(x, SIDE * pow(y / SIDE, 1.0 / power));
    return SIDE * SIDE * pow(reach / SIDE, power + 1) / (power + 1) + (x - reach) * y;
}

static void a_parabola_and_a_cubic_are_right_in_every_pixel(void **state)
{
    (void)state;
    for (int power = 2; power <= 3; power++) {
        burin_outline *outline = burin_outline_create();
        burin_outline_move_to(outline, 0, 0);
        if (power == 2)
            burin_outline_quad_to(outline, SIDE / 2.0, 0, SIDE, SIDE);
        else
            burin_outline_cubic_to(outline, SIDE / 3.0, 0, SIDE * 2 / 3.0, 0, SIDE, SIDE);
        burin_outline_line_to(outline, SIDE, 0);
        burin_outline_leave_open(outline);
        double *coverage = cover(outline, BURIN_FILL_NONZERO, &identity);
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                double known = under_power(power, x + 1, y + 1) - under_power(power, x, y + 1) -
                               under_power(power, x + 1, y) + under_power(power, x, y);
                assert_near(coverage[y * SIDE + x], known, 1.5 * HUNDREDTH_LEVEL);
            }
        }
        free(coverage);
    }
}

/* y >= x^2 - 1 and y <= 1 - x^2, each cut off by a chord beyond the other's apex. Either has the
 * area 32/3, and they share a lens of 8/3. */
static burin_outline *crossed_parabolas(void)
{
    burin_outline *outline = burin_outline_create();
    for (int sign = -1; sign <= 1; sign += 2) {
        burin_outline_move_to(outline, -2 * sign, 3 * sign);
        burin_outline_quad_to(outline, 0, -5 * sign, 2 * sign, 3 * sign);
    }
    return outline;
}

static void crossing_curves_have_the_area_of_their_union(void **state)
{
    (void)state;
    burin_transform mirrored = {2, 1, 1, -2, 12.1, 11.7};
    double margin = 60 * HUNDREDTH_LEVEL;
    assert_near(area(crossed_parabolas(), BURIN_FILL_NONZERO, &mirrored), 5 * 56 / 3.0, margin);
    assert_near(area(crossed_parabolas(), BURIN_FILL_EVEN_ODD, &mirrored), 5 * 48 / 3.0, margin);
}

static void errors_are_tallied_over_edge_pixels(void **state)
{
    (void)state;
    unsigned char pixels[] = {0, 255, 100, 4, 51};
    const double truth[] = {0, 1, 0.4, 0, 0.2};
    coverage_error error = {0};
    coverage_error_add(&error, &(burin_bitmap){pixels, 5, 1, 5, BURIN_FORMAT_A8}, truth);
    assert_near(error.worst, 4, EXACT);
    assert_int_equal(error.worst_x, 3);
    assert_near(coverage_error_mean(&error), (2 + 4 + 0) / 3.0, EXACT);
    assert_near(coverage_error_ink(&error), 2 / 408.0, EXACT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_clipped_rectangles_follow_each_rule),
        cmocka_unit_test(a_pentagram_has_its_area_at_any_angle),
        cmocka_unit_test(a_parabola_and_a_cubic_are_right_in_every_pixel),
        cmocka_unit_test(crossing_curves_have_the_area_of_their_union),
        cmocka_unit_test(errors_are_tallied_over_edge_pixels),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
