/* Bad options, bad sources and failing allocations. */
#include "shapes.h"

#include "support/allocator.h"

#define SHAPE "M0 0h9v9h-9zM5 5c20 0 0 9 9 9a3 2 0 0 1-9 0z"

enum {
    SILHOUETTE,
    GROW,
    SHRINK,
    STROKE, /* and one more for each place */
    OPERATIONS = STROKE + BURIN_STROKE_OUTSIDE + 1
};

static burin_status operate(int operation, burin_outline *outline, const burin_outline *source,
                            burin_transform transform)
{
    burin_embolden_options bold = BURIN_EMBOLDEN_OPTIONS_INIT;
    bold.transform = transform;
    bold.distance = operation == GROW ? 3 : -2;
    burin_stroke_options stroke = BURIN_STROKE_OPTIONS_INIT;
    stroke.transform = transform;
    stroke.width = 6;
    if (operation == SILHOUETTE) {
        burin_outline_add_silhouette(outline, source, &transform);
    } else if (operation < STROKE) {
        burin_outline_add_emboldened(outline, source, &bold);
    } else {
        stroke.place = (burin_stroke_place)(operation - STROKE);
        burin_outline_add_stroke(outline, source, &stroke);
    }
    return burin_outline_finish(outline);
}

static const burin_transform identity = BURIN_TRANSFORM_IDENTITY;

static void each_allocation_may_fail(void **state)
{
    (void)state;
    burin_outline *source = from_svg(SHAPE);
    for (int operation = 0; operation < OPERATIONS; operation++) {
        burin_outline *expected = burin_outline_create();
        assert_ok(operate(operation, expected, source, identity));
        burin_status status = BURIN_ERROR_NO_MEMORY;
        for (size_t fail_at = 2; status != BURIN_OK; fail_at++) {
            allocation_log log = {.fail_at = fail_at};
            burin_allocator allocator = logged_allocator(&log);
            burin_outline *outline = burin_outline_create_with(&allocator);
            status = operate(operation, outline, source, identity);
            assert_status(status, log.calls < fail_at ? BURIN_OK : BURIN_ERROR_NO_MEMORY);

            log.fail_at = 0;
            burin_outline_clear(outline);
            assert_ok(operate(operation, outline, source, identity));
            assert_near(area_as_built(outline), area_as_built(expected), 0);
            burin_outline_destroy(outline);
            assert_int_equal(log.bytes, 0);
        }
        burin_outline_destroy(expected);
    }
    burin_outline_destroy(source);
}

static void each_allocation_of_reading_and_measuring_may_fail(void **state)
{
    (void)state;
    burin_status status = BURIN_ERROR_NO_MEMORY;
    for (size_t fail_at = 2; status != BURIN_OK; fail_at++) {
        allocation_log log = {.fail_at = fail_at};
        burin_allocator allocator = logged_allocator(&log);
        burin_outline *outline = burin_outline_create_with(&allocator);
        burin_ruler *ruler = NULL;
        status = burin_outline_add_svg_path(outline, SHAPE, strlen(SHAPE), NULL);
        if (status == BURIN_OK)
            status = burin_outline_finish(outline);
        if (status == BURIN_OK)
            status = burin_ruler_create(outline, NULL, &ruler);
        assert_status(status, log.calls < fail_at ? BURIN_OK : BURIN_ERROR_NO_MEMORY);
        burin_outline_destroy(outline);
        burin_ruler_destroy(ruler);
        assert_int_equal(log.bytes, 0);
    }
}

static void assert_operation_gives(int operation, const burin_outline *source,
                                   burin_transform transform, burin_status expected)
{
    burin_outline *outline = from_svg(SHAPE);
    assert_status(operate(operation, outline, source ? source : outline, transform), expected);
    burin_outline_destroy(outline);
}

static void bad_sources_and_transforms_are_refused(void **state)
{
    (void)state;
    burin_outline *source = from_svg(SHAPE);
    burin_outline *unfinished = burin_outline_create();
    for (int i = 0; i < OPERATIONS; i++) {
        assert_operation_gives(i, unfinished, identity, BURIN_ERROR_UNFINISHED);
        assert_operation_gives(i, NULL, identity, BURIN_ERROR_ARGUMENT);
        assert_operation_gives(i, source, (burin_transform){.xx = NAN}, BURIN_ERROR_NOT_FINITE);
        assert_operation_gives(i, source, (burin_transform){.xx = 1e9, .yy = 1},
                               BURIN_ERROR_LIMIT_COORDINATE);
        assert_operation_gives(i, source, (burin_transform){0}, BURIN_OK);
        assert_operation_gives(i, source, (burin_transform){.xx = 1e-100, .yy = 1e-100}, BURIN_OK);
        assert_operation_gives(i, source, (burin_transform){.xx = 1e7, .yy = 1e7}, BURIN_OK);
        assert_operation_gives(i, source, (burin_transform){1, 0, 0, 1, 9e8, -9e8}, BURIN_OK);
    }
    burin_outline_destroy(unfinished);
    burin_outline_destroy(source);
}

static burin_status stroke_status(const burin_stroke_options *options)
{
    burin_outline *source = from_svg(SHAPE);
    burin_outline *outline = burin_outline_create();
    burin_outline_add_stroke(outline, source, options);
    burin_status status = burin_outline_finish(outline);
    burin_outline_destroy(outline);
    burin_outline_destroy(source);
    return status;
}

#define assert_option_gives(field, value, expected)                                                \
    do {                                                                                           \
        burin_stroke_options options = BURIN_STROKE_OPTIONS_INIT;                                  \
        options.field = (value);                                                                   \
        assert_status(stroke_status(&options), expected);                                          \
    } while (0)

static void bad_options_are_refused(void **state)
{
    (void)state;
    assert_ok(stroke_status(NULL));
    assert_option_gives(size, 8, BURIN_ERROR_OPTIONS_SIZE);
    assert_option_gives(width, -1, BURIN_ERROR_ARGUMENT);
    assert_option_gives(width, NAN, BURIN_ERROR_NOT_FINITE);
    assert_option_gives(width, 1e-300, BURIN_OK);
    assert_option_gives(width, 1e6, BURIN_OK);
    assert_option_gives(width, 1e300, BURIN_ERROR_LIMIT_COORDINATE);
    assert_option_gives(place, 3, BURIN_ERROR_ARGUMENT);
    assert_option_gives(cap, 3, BURIN_ERROR_ARGUMENT);
    assert_option_gives(join, 3, BURIN_ERROR_ARGUMENT);
    assert_option_gives(miter_limit, 0.99, BURIN_ERROR_ARGUMENT);
    assert_option_gives(miter_limit, INFINITY, BURIN_ERROR_NOT_FINITE);
    assert_option_gives(tolerance, -1, BURIN_ERROR_ARGUMENT);
    assert_option_gives(tolerance, 1e-300, BURIN_OK);
    assert_option_gives(tolerance, 1e300, BURIN_OK);

    burin_outline *source = from_svg(SHAPE);
    burin_outline *outline = burin_outline_create();
    burin_embolden_options bold = BURIN_EMBOLDEN_OPTIONS_INIT;
    bold.distance = -INFINITY;
    burin_outline_add_emboldened(outline, source, &bold);
    assert_status(burin_outline_finish(outline), BURIN_ERROR_NOT_FINITE);
    burin_outline_destroy(outline);
    burin_outline_destroy(source);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_allocation_may_fail),
        cmocka_unit_test(each_allocation_of_reading_and_measuring_may_fail),
        cmocka_unit_test(bad_sources_and_transforms_are_refused),
        cmocka_unit_test(bad_options_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
