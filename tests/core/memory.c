/* The caller's allocator: each call may fail, nothing leaks, and warm objects do not call it. */
#include "core/checks.h"
#include "support/allocator.h"

static burin_status build(burin_outline *outline, const burin_outline *part)
{
    burin_outline_clear(outline);
    for (int i = 0; i < 40; i++)
        add_blob(outline, 10 + 2 * i, 30 + i % 7, 9);
    burin_outline_conic_to(outline, 90, 90, 20, 70, 0.4);
    burin_outline_append(outline, part, NULL);
    return burin_outline_finish(outline);
}

static void assert_same_coverage(burin_rasterizer *rasterizer, const burin_outline *outline,
                                 const burin_bitmap *expected)
{
    burin_bitmap mask = coverage_in(rasterizer, outline, identity, bitmap_box(expected));
    assert_int_equal(worst_difference(&mask, expected), 0);
    free_bitmap(&mask);
}

static void each_allocation_of_an_outline_may_fail(void **state)
{
    uint64_t seed = 1;
    burin_outline *part = scribble(&seed, 0, 100);
    burin_outline *outline = burin_outline_create();
    assert_ok(build(outline, part));
    burin_bitmap expected = coverage_in(*state, outline, identity, (burin_box){0, 0, 100, 100});
    burin_outline_destroy(outline);

    size_t fail_at = 0;
    for (bool failed = true; failed;) {
        allocation_log log = {.fail_at = ++fail_at};
        burin_allocator allocator = logged_allocator(&log);
        outline = burin_outline_create_with(&allocator);
        burin_status status = outline ? build(outline, part) : BURIN_ERROR_NO_MEMORY;
        failed = log.calls >= fail_at;
        assert_status(status, failed ? BURIN_ERROR_NO_MEMORY : BURIN_OK);
        if (outline) {
            /* Finishing may be tried again, but what the builder lost must be built anew. */
            if (burin_outline_finish(outline) != BURIN_OK)
                assert_ok(build(outline, part));
            assert_same_coverage(*state, outline, &expected);
        }
        burin_outline_destroy(outline);
        assert_int_equal(log.bytes, 0);
    }
    assert_true(fail_at > 10);
    free_bitmap(&expected);
    burin_outline_destroy(part);
}

static void paint_spans(void *mask, int y, const burin_span *spans, size_t count)
{
    for (size_t i = 0; i < count; i++)
        memset(pixel_at(mask, spans[i].x, y), spans[i].coverage, (size_t)spans[i].length);
}

static burin_status draw(burin_rasterizer *rasterizer, const burin_outline *outline,
                         const burin_render_options *options, bool by_spans, burin_bitmap *mask)
{
    burin_box clip = bitmap_box(mask);
    return by_spans ? burin_render_spans(rasterizer, outline, options, &clip, paint_spans, mask)
                    : burin_render(rasterizer, outline, options, mask);
}

/* Returns whether there was such an allocation to fail. */
static bool survives_a_failure(const burin_outline *outline, const burin_render_options *options,
                               bool by_spans, const burin_bitmap *expected, size_t fail_at)
{
    allocation_log log = {.fail_at = fail_at};
    burin_allocator allocator = logged_allocator(&log);
    burin_rasterizer *rasterizer = burin_rasterizer_create_with(&allocator);
    assert_int_equal(rasterizer == NULL, log.calls >= fail_at);
    if (rasterizer) {
        burin_bitmap mask = new_bitmap(BURIN_FORMAT_A8, expected->width, expected->height);
        burin_status status = draw(rasterizer, outline, options, by_spans, &mask);
        assert_status(status, log.calls >= fail_at ? BURIN_ERROR_NO_MEMORY : BURIN_OK);
        assert_int_equal(is_untouched(&mask), status != BURIN_OK);
        memset(mask.pixels, 0, block_size(&mask));
        assert_ok(draw(rasterizer, outline, options, by_spans, &mask));
        assert_int_equal(worst_difference(&mask, expected), 0);
        free_bitmap(&mask);
    }
    burin_rasterizer_destroy(rasterizer);
    assert_int_equal(log.bytes, 0);
    return log.calls >= fail_at;
}

/* Small, large, and too large for floats. */
static const double scales[] = {30, 500, 9000};

static burin_render_options centred(int way)
{
    double scale = scales[way % COUNT(scales)];
    burin_render_options options = options_for((burin_transform){scale, 0, 0, scale, 150, 150});
    options.flattener = (burin_flattener)(way / COUNT(scales) % 3);
    return options;
}

/* Petals that all meet at the origin. */
static burin_outline *flower(void)
{
    burin_outline *outline = burin_outline_create();
    for (int i = 0; i < 40; i++) {
        double a = i * M_PI / 20, b = a + 0.1;
        burin_outline_move_to(outline, 0, 0);
        burin_outline_cubic_to(outline, cos(a), sin(a), cos(b), sin(b), 0, 0);
    }
    assert_ok(burin_outline_finish(outline));
    return outline;
}

static void each_allocation_of_a_rasterizer_may_fail(void **state)
{
    burin_outline *outline = flower();
    for (int way = 0; way < 18; way++) {
        burin_render_options options = centred(way);
        burin_bitmap expected =
            rendered(*state, outline, &options, BURIN_FORMAT_A8, (burin_box){0, 0, 300, 300});
        size_t fail_at = 1;
        while (survives_a_failure(outline, &options, way >= 9, &expected, fail_at))
            fail_at++;
        assert_true(fail_at > 2);
        free_bitmap(&expected);
    }
    burin_outline_destroy(outline);
}

static void a_warm_rasterizer_allocates_nothing(void **state)
{
    (void)state;
    allocation_log log = {0};
    burin_allocator allocator = logged_allocator(&log);
    burin_rasterizer *rasterizer = burin_rasterizer_create_with(&allocator);
    burin_outline *outline = flower();
    burin_bitmap mask = new_bitmap(BURIN_FORMAT_A8, 300, 300);
    for (int pass = 0; pass < 2; pass++) {
        log.calls = 0;
        for (int way = 0; way < 18; way++) {
            burin_render_options options = centred(way);
            assert_ok(draw(rasterizer, outline, &options, way >= 9, &mask));
        }
        assert_int_equal(log.calls > 0, pass == 0);
    }
    free_bitmap(&mask);
    burin_outline_destroy(outline);
    burin_rasterizer_destroy(rasterizer);
}

static void note_row(void *user, int y, const burin_span *spans, size_t count)
{
    (void)spans;
    (void)count;
    *(int *)user = y;
}

static void scratch_memory_follows_the_width_and_not_the_area(void **state)
{
    (void)state;
    allocation_log log = {0};
    burin_allocator allocator = logged_allocator(&log);
    burin_rasterizer *rasterizer = burin_rasterizer_create_with(&allocator);
    burin_outline *outline = blob(8000, 8000, 8000);
    int last_row = 0;
    assert_ok(burin_render_spans(rasterizer, outline, NULL, NULL, note_row, &last_row));
    assert_int_equal(last_row, 15999);
    assert_in_range(log.peak, 1, 16000 * 400); /* a fortieth of the pixels */
    burin_outline_destroy(outline);
    burin_rasterizer_destroy(rasterizer);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_allocation_of_an_outline_may_fail),
        cmocka_unit_test(each_allocation_of_a_rasterizer_may_fail),
        cmocka_unit_test(a_warm_rasterizer_allocates_nothing),
        cmocka_unit_test(scratch_memory_follows_the_width_and_not_the_area),
    };
    return cmocka_run_group_tests(tests, create_rasterizer, destroy_rasterizer);
}
