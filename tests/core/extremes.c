/* Odd options and odd geometry: errors, or the right pixels. */
#include "base/options.h"
#include "core/checks.h"

#include <float.h>

/* Rendering and flattening take the same options, and must refuse the same. */
static void assert_refused(burin_rasterizer *rasterizer, burin_flatten_options given,
                           burin_status error)
{
    burin_outline *outline = blob(3, 3, 2);
    burin_render_options options = options_for(given.transform);
    options.size += given.size - sizeof given;
    options.flattener = given.flattener;
    options.quality = given.quality;
    options.tolerance = given.tolerance;
    burin_bitmap mask = new_bitmap(BURIN_FORMAT_A8, 6, 6);
    size_t calls = 0;
    assert_status(burin_render(rasterizer, outline, &options, &mask), error);
    assert_status(burin_outline_flatten(outline, &given, &counting_pen, &calls), error);
    assert_true(is_untouched(&mask) && calls == 0);
    free_bitmap(&mask);
    burin_outline_destroy(outline);
}

#define assert_option_refused(field, value, error)                                                 \
    do {                                                                                           \
        burin_flatten_options options = BURIN_FLATTEN_OPTIONS_INIT;                                \
        options.field = (value);                                                                   \
        assert_refused(*state, options, BURIN_ERROR_##error);                                      \
    } while (0)

static void numbers_that_are_not_finite_are_refused(void **state)
{
    const double values[] = {NAN, INFINITY, -INFINITY};
    for (int i = 0; i < COUNT(values); i++) {
        for (int entry = 0; entry < 6; entry++) {
            double m[6] = {1, 0, 0, 1, 0, 0};
            m[entry] = values[i];
            burin_transform transform = {m[0], m[1], m[2], m[3], m[4], m[5]};
            assert_option_refused(transform, transform, NOT_FINITE);
        }
        assert_option_refused(tolerance, values[i], NOT_FINITE);
    }
}

static void options_out_of_range_are_refused(void **state)
{
    assert_option_refused(tolerance, -DBL_MIN, ARGUMENT);
    assert_option_refused(flattener, (burin_flattener)3, ARGUMENT);
    assert_option_refused(quality, (burin_quality)2, ARGUMENT);
    assert_option_refused(transform.yy, 1e300, LIMIT_COORDINATE);
}

/* No release has had a shorter one, and a longer one may ask for what this cannot do. */
static void options_of_another_size_are_refused(void **state)
{
    assert_option_refused(size, 0, OPTIONS_SIZE);
    assert_option_refused(size, sizeof(burin_flatten_options) - 8, OPTIONS_SIZE);
    assert_option_refused(size, sizeof(burin_flatten_options) + 8, OPTIONS_SIZE);
}

static void a_struct_that_has_grown_takes_its_older_self(void **state)
{
    (void)state;
    const struct older {
        size_t size;
        double first;
    } given = {sizeof given, 5};
    struct newer {
        size_t size;
        double first, second;
    } options = {sizeof options, 1, 2};
    assert_ok(options_read(&options, sizeof options, SIZE_THROUGH(struct newer, first), &given));
    assert_true(options.size == sizeof options && options.first == 5 && options.second == 2);
}

static void assert_uniform(burin_rasterizer *rasterizer, const burin_outline *outline,
                           burin_transform transform, int level)
{
    burin_render_options options = options_for(transform);
    for (; options.flattener <= BURIN_FLATTEN_HORNER; options.flattener++) {
        burin_bitmap mask = new_bitmap(BURIN_FORMAT_A8, 40, 30);
        assert_ok(burin_render(rasterizer, outline, &options, &mask));
        require(all_bytes_are(mask.pixels, block_size(&mask), level),
                "method %d is not all %d under %g %g %g %g %g %g", options.flattener, level,
                transform.xx, transform.xy, transform.yx, transform.yy, transform.dx, transform.dy);
        free_bitmap(&mask);
    }
}

static void singular_and_vanishing_transforms_draw_nothing(void **state)
{
    const burin_transform transforms[] = {
        {0, 0, 0, 0, 5.5, 5.5},
        {1, 0, 0, 0, 0, 5.5},
        {0, 0, 0, 1, 5.5, 0},
        {1, 2, 0.5, 1, 0.3, 0},
        {300, 600, 200, 400, -9000, -6000},
        {1e-300, 0, 0, 1e-300, 5, 5},
        {DBL_TRUE_MIN, 0, 0, 1, 5.5, 0},
    };
    uint64_t seed = 1;
    for (int round = 0; round < 20; round++) {
        burin_outline *outline = scribble(&seed, 0, 20);
        for (int i = 0; i < COUNT(transforms); i++)
            assert_uniform(*state, outline, transforms[i], 0);
        burin_outline_destroy(outline);
    }
}

static void geometry_far_outside_leaves_all_or_nothing(void **state)
{
    burin_outline *outline = blob(0, 0, 1);
    for (int power = 2; power <= 8; power++) {
        double far = 4 * pow(10, power);
        for (int side = 0; side < 9; side++) {
            double x = (side % 3 - 1) * far, y = (div(side, 3).quot - 1) * far;
            assert_uniform(*state, outline, (burin_transform){far / 2, 0, 0, far / 2, x, y},
                           side == 4 ? 255 : 0);
        }
        /* In a corner of the outline's box, but outside its curve. */
        assert_uniform(*state, outline, (burin_transform){far, 0, 0, far, -0.9 * far, -0.9 * far},
                       0);
    }
    burin_outline_destroy(outline);
}

static void edges_from_far_away_cross_the_bitmap_where_they_should(void **state)
{
    for (int power = 3; power <= 9; power++) {
        double far = pow(10, power) - 100;
        burin_outline *outline = burin_outline_create();
        burin_outline_move_to(outline, -far, -far / 2);
        burin_outline_line_to(outline, far, far / 2);
        burin_outline_line_to(outline, -far, far);
        assert_ok(burin_outline_finish(outline));
        burin_box box = {-20, -15, 40, 30};
        assert_near(assert_drawn_as(*state, outline, outline, identity, box), 600, 1e-3);
        burin_outline_destroy(outline);
    }
}

static void the_units_of_an_outline_do_not_matter(void **state)
{
    const double units[] = {1e-100, 1e-30, 1e-6, 1e7};
    uint64_t seed = 2;
    for (int round = 0; round < 24; round++) {
        burin_outline *model = scribble(&seed, 0, 30);
        burin_outline *outline = burin_outline_create();
        double unit = units[round % COUNT(units)];
        burin_outline_set_fill_rule(outline, burin_outline_fill_rule(model));
        burin_outline_append(outline, model, &(burin_transform){unit, 0, 0, unit, 0, 0});
        assert_ok(burin_outline_finish(outline));
        burin_box box = {0, 0, 30, 30};
        burin_bitmap expected = coverage_in(*state, model, identity, box);
        burin_bitmap mask =
            coverage_in(*state, outline, (burin_transform){1 / unit, 0, 0, 1 / unit, 0, 0}, box);
        require(worst_difference(&mask, &expected) <= 2, "wrong by %d in units of %g",
                worst_difference(&mask, &expected), unit);
        free_bitmap(&mask);
        free_bitmap(&expected);
        burin_outline_destroy(outline);
        burin_outline_destroy(model);
    }
}

/* Overlaps are resolved to a fixed share of an outline's extent, so this ends at 10^7 pixels. */
static void a_speck_far_away_costs_a_shape_no_precision(void **state)
{
    uint64_t seed = 3;
    for (int power = 3; power <= 7; power++) {
        double far = pow(10, power);
        burin_outline *model = scribble(&seed, 0, 30);
        burin_outline *outline = burin_outline_create();
        burin_outline_set_fill_rule(outline, burin_outline_fill_rule(model));
        burin_outline_append(outline, model, NULL);
        add_rectangle(outline, -far, -far, 1 - far, 1 - far);
        assert_ok(burin_outline_finish(outline));
        assert_drawn_as(*state, outline, model, identity, (burin_box){0, 0, 30, 30});
        burin_outline_destroy(outline);
        burin_outline_destroy(model);
    }
}

/* Coarse lines stray far outside a loop's box, and must not run off the rasterizer's memory. */
static void a_huge_tolerance_leaves_the_rasterizer_sound(void **state)
{
    burin_outline *loops = burin_outline_create(), *square = rectangle(0.5, 0.5, 150, 150);
    burin_outline_set_overlaps(loops, BURIN_OVERLAPS_IGNORE);
    for (int i = 0; i < 200; i++) {
        burin_outline_move_to(loops, 0, 0);
        burin_outline_cubic_to(loops, 200, 200, 200, 200, 0, 0.01 * i);
    }
    assert_ok(burin_outline_finish(loops));
    assert_ok(burin_outline_finish(square));
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.tolerance = 1e9;
    burin_box box = {0, 0, 160, 160};
    burin_bitmap mask = rendered(*state, loops, &options, BURIN_FORMAT_A8, box);
    free_bitmap(&mask);
    assert_drawn_as(*state, square, square, identity, box);
    burin_outline_destroy(square);
    burin_outline_destroy(loops);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_that_are_not_finite_are_refused),
        cmocka_unit_test(options_out_of_range_are_refused),
        cmocka_unit_test(options_of_another_size_are_refused),
        cmocka_unit_test(a_struct_that_has_grown_takes_its_older_self),
        cmocka_unit_test(singular_and_vanishing_transforms_draw_nothing),
        cmocka_unit_test(geometry_far_outside_leaves_all_or_nothing),
        cmocka_unit_test(edges_from_far_away_cross_the_bitmap_where_they_should),
        cmocka_unit_test(the_units_of_an_outline_do_not_matter),
        cmocka_unit_test(a_speck_far_away_costs_a_shape_no_precision),
        cmocka_unit_test(a_huge_tolerance_leaves_the_rasterizer_sound),
    };
    return cmocka_run_group_tests(tests, create_rasterizer, destroy_rasterizer);
}
