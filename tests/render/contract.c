/* What holds in every format: bounds, limits, errors and memory. */
#include <burin/burin.h>

#include "render/shapes.h"
#include "support/allocator.h"

static bool has_ink(const burin_bitmap *mask, int x, int y)
{
    if (mask->format == BURIN_FORMAT_A1)
        return bit_is_on(bitmap_row(mask, y), x);
    return !all_bytes_are(pixel_at(mask, x, y), format_bytes(mask->format, 1), 0);
}

static void count_spans(void *user, int y, const burin_span *spans, size_t count)
{
    (void)y;
    (void)spans;
    *(size_t *)user += count;
}

static void strides_follow_the_format(void **state)
{
    (void)state;
    assert_int_equal(burin_format_stride(BURIN_FORMAT_A1, 9), 2);
    assert_int_equal(burin_format_stride(BURIN_FORMAT_SDF, 9), 9);
    assert_int_equal(burin_format_stride(BURIN_FORMAT_RGB565, 9), 18);
    assert_int_equal(burin_format_stride(BURIN_FORMAT_LCD_VBGR, 9), 27);
    assert_int_equal(burin_format_stride(BURIN_FORMAT_BGRA, BURIN_MAX_BITMAP_SIDE), 2000000);
    assert_int_equal(burin_format_stride(BURIN_FORMAT_BGRA, BURIN_MAX_BITMAP_SIDE + 1), 0);
    assert_int_equal(burin_format_stride(BURIN_FORMAT_A8, -1), 0);
    assert_int_equal(burin_format_stride((burin_format)20, 9), 0);
}

static void bounds_follow_the_offset_the_filter_and_the_spread(void **state)
{
    (void)state;
    const struct {
        burin_format format;
        burin_lcd_filter filter;
        burin_box box;
    } cases[] = {
        {BURIN_FORMAT_A8, BURIN_LCD_FILTER_DEFAULT, {0, 0, 5, 5}},
        {BURIN_FORMAT_LCD_RGB, BURIN_LCD_FILTER_DEFAULT, {-1, 0, 7, 5}},
        {BURIN_FORMAT_LCD_RGB, BURIN_LCD_FILTER_LIGHT, {0, 0, 5, 5}},
        {BURIN_FORMAT_LCD_VBGR, BURIN_LCD_FILTER_LIGHT, {0, 0, 5, 6}},
        {BURIN_FORMAT_LCD_VBGR, BURIN_LCD_FILTER_NONE, {0, 0, 5, 5}},
        {BURIN_FORMAT_SDF, BURIN_LCD_FILTER_DEFAULT, {-8, -8, 21, 21}},
    };
    burin_outline *square = rectangle(0, 0, 4, 4);
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform.dx = 0.5;
    options.transform.dy = 0.75;
    for (int i = 0; i < COUNT(cases); i++) {
        burin_box box;
        options.lcd_filter = cases[i].filter;
        assert_ok(burin_render_bounds(square, &options, cases[i].format, &box));
        assert_memory_equal(&box, &cases[i].box, sizeof box);
    }
    burin_outline_destroy(square);
}

static void bounds_hold_all_the_ink(void **state)
{
    uint64_t seed = 1;
    for (int round = 0; round < 700; round++) {
        burin_outline *outline = scribble(&seed, -9, 9);
        burin_format format = (burin_format)(round % 7);
        burin_box box;
        assert_ok(burin_render_bounds(outline, NULL, format, &box));
        burin_box wider = {box.x - 2, box.y - 2, box.width + 4, box.height + 4};
        burin_bitmap mask = rendered(*state, outline, NULL, format, wider);
        for (int y = 0; y < mask.height; y++)
            for (int x = 0; x < mask.width; x++)
                if (x < 2 || y < 2 || x >= box.width + 2 || y >= box.height + 2)
                    require(!has_ink(&mask, x, y), "ink at %d, %d in round %d", x, y, round);
        free_bitmap(&mask);
        burin_outline_destroy(outline);
    }
}

static void nothing_to_draw_clears_the_bitmap(void **state)
{
    burin_outline *outlines[] = {burin_outline_create(), rectangle(0, 0, 4, 4)};
    assert_ok(burin_outline_finish(outlines[0]));
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    const burin_transform transforms[] = {
        {1, 0, 0, 1, 0, 0}, {0, 0, 0, 0, 3, 3}, {1, 1, 1, 1, 0.3, 0}, {1, 0, 0, 1, 3e8, 0}};
    for (burin_format format = BURIN_FORMAT_A8; format_is_mask(format); format++)
        for (int i = 0; i < COUNT(transforms); i++) {
            options.transform = transforms[i];
            burin_bitmap mask = new_bitmap(format, 9, 9);
            assert_ok(burin_render(*state, outlines[i > 0], &options, &mask));
            require(all_bytes_are(mask.pixels, block_size(&mask), 0), "format %d, case %d", format,
                    i);
            assert_ok(burin_render(*state, outlines[1], NULL, &(burin_bitmap){.format = format}));
            free_bitmap(&mask);
            burin_box box;
            assert_ok(burin_render_bounds(outlines[0], NULL, format, &box));
            assert_true(box.width == 0 && box.height == 0);
        }
    burin_outline_destroy(outlines[0]);
    burin_outline_destroy(outlines[1]);
}

static void assert_refused(burin_rasterizer *rasterizer, const burin_outline *outline,
                           const burin_render_options *options, burin_format format,
                           burin_status status)
{
    burin_bitmap mask = new_bitmap(format, 6, 6);
    burin_box box;
    size_t spans = 0;
    assert_status(burin_render(rasterizer, outline, options, &mask), status);
    assert_status(burin_render_bounds(outline, options, format, &box), status);
    if (format == BURIN_FORMAT_A8)
        assert_status(burin_render_spans(rasterizer, outline, options, NULL, count_spans, &spans),
                      status);
    assert_true(is_untouched(&mask) && spans == 0);
    free_bitmap(&mask);
}

#define assert_option_refused(format, field, value, status)                                        \
    do {                                                                                           \
        burin_render_options options = BURIN_RENDER_OPTIONS_INIT;                                  \
        options.field = (value);                                                                   \
        assert_refused(*state, square, &options, format, BURIN_ERROR_##status);                    \
    } while (0)

static void bad_options_leave_the_bitmap_untouched(void **state)
{
    burin_outline *square = rectangle(0, 0, 4, 4);
    burin_outline *unfinished = burin_outline_create();
    for (burin_format format = BURIN_FORMAT_A8; format_is_mask(format); format++) {
        assert_refused(*state, unfinished, NULL, format, BURIN_ERROR_UNFINISHED);
        assert_option_refused(format, size, 8, OPTIONS_SIZE);
        assert_option_refused(format, transform.xy, NAN, NOT_FINITE);
        assert_option_refused(format, transform.dy, INFINITY, NOT_FINITE);
        assert_option_refused(format, transform.xx, 1e9, LIMIT_COORDINATE);
        assert_option_refused(format, flattener, (burin_flattener)9, ARGUMENT);
        assert_option_refused(format, quality, (burin_quality)9, ARGUMENT);
        assert_option_refused(format, tolerance, -1, ARGUMENT);
    }
    assert_option_refused(BURIN_FORMAT_LCD_RGB, lcd_filter, (burin_lcd_filter)3, ARGUMENT);
    assert_option_refused(BURIN_FORMAT_SDF, spread, NAN, NOT_FINITE);
    assert_option_refused(BURIN_FORMAT_SDF, spread, BURIN_MIN_SPREAD - 0.001, ARGUMENT);
    assert_option_refused(BURIN_FORMAT_SDF, spread, BURIN_MAX_SPREAD + 0.001, LIMIT_SPREAD);
    assert_refused(*state, square, NULL, BURIN_FORMAT_RGBA, BURIN_ERROR_BITMAP);
    burin_outline_destroy(square);
    burin_outline_destroy(unfinished);
}

static void assert_longest_side(burin_rasterizer *rasterizer, burin_format format, bool tall)
{
    bool vertical = format == BURIN_FORMAT_LCD_VRGB || format == BURIN_FORMAT_LCD_VBGR;
    int most =
        format_is_lcd(format) && tall == vertical ? BURIN_MAX_LCD_SIDE : BURIN_MAX_BITMAP_SIDE;
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.spread = BURIN_MIN_SPREAD;
    burin_outline *outline =
        tall ? rectangle(-5, most - 3, 5, most + 9) : rectangle(most - 3, -5, most + 9, 5);
    burin_bitmap longer = new_bitmap(format, tall ? 1 : most + 1, tall ? most + 1 : 1);
    assert_status(burin_render(rasterizer, outline, &options, &longer),
                  BURIN_ERROR_LIMIT_BITMAP_SIDE);
    burin_bitmap mask = {longer.pixels, longer.width - !tall, longer.height - tall, longer.stride,
                         format};
    assert_ok(burin_render(rasterizer, outline, &options, &mask));
    assert_true(has_ink(&mask, mask.width - 1, mask.height - 1));
    assert_false(has_ink(&mask, tall ? 0 : most - 5, tall ? most - 5 : 0));
    free_bitmap(&longer);
    burin_outline_destroy(outline);
}

static void the_longest_sides_draw_to_their_ends(void **state)
{
    for (burin_format format = BURIN_FORMAT_A8; format_is_mask(format); format++) {
        assert_longest_side(*state, format, false);
        assert_longest_side(*state, format, true);
    }
}

static void spans_refuse_a_longer_side(void **state)
{
    for (int over = 0; over < 2; over++) {
        burin_outline *outline = rectangle(0, 0, BURIN_MAX_BITMAP_SIDE + over, 1);
        burin_status status = over ? BURIN_ERROR_LIMIT_BITMAP_SIDE : BURIN_OK;
        burin_box box;
        size_t spans = 0;
        assert_ok(burin_render_bounds(outline, NULL, BURIN_FORMAT_A8, &box));
        assert_int_equal(box.width, BURIN_MAX_BITMAP_SIDE + over);
        assert_status(burin_render_spans(*state, outline, NULL, NULL, count_spans, &spans), status);
        assert_ok(burin_render_spans(
            *state, outline, NULL, &(burin_box){9, 0, INT32_MAX, INT32_MAX}, count_spans, &spans));
        assert_int_equal(spans, 2 - over);
        burin_outline_destroy(outline);
    }
}

/* False once `fail_at` is past the last allocation. */
static bool survives_a_failure(const burin_outline *outline, const burin_bitmap *expected,
                               size_t fail_at)
{
    allocation_log log = {0};
    burin_allocator allocator = logged_allocator(&log);
    burin_rasterizer *rasterizer = burin_rasterizer_create_with(&allocator);
    log.fail_at = log.calls + fail_at;
    burin_bitmap mask = new_bitmap(expected->format, expected->width, expected->height);
    burin_status status = burin_render(rasterizer, outline, NULL, &mask);
    bool failed = log.calls >= log.fail_at;
    assert_status(status, failed ? BURIN_ERROR_NO_MEMORY : BURIN_OK);
    assert_true(is_untouched(&mask) == failed);

    log.fail_at = 0;
    assert_ok(burin_render(rasterizer, outline, NULL, &mask));
    size_t calls = log.calls;
    assert_ok(burin_render(rasterizer, outline, NULL, &mask));
    assert_int_equal(log.calls, calls);
    assert_int_equal(worst_difference(&mask, expected), 0);
    burin_rasterizer_destroy(rasterizer);
    assert_int_equal(log.bytes, 0);
    free_bitmap(&mask);
    return failed;
}

static void each_allocation_may_fail_and_none_is_repeated(void **state)
{
    uint64_t seed = 2;
    burin_outline *outline = scribble(&seed, 0, 90);
    for (burin_format format = BURIN_FORMAT_A8; format_is_mask(format); format++) {
        burin_bitmap expected = rendered(*state, outline, NULL, format, (burin_box){0, 0, 80, 80});
        size_t fail_at = 1;
        while (survives_a_failure(outline, &expected, fail_at))
            fail_at++;
        assert_true(fail_at > 1);
        free_bitmap(&expected);
    }
    burin_outline_destroy(outline);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(strides_follow_the_format),
        cmocka_unit_test(bounds_follow_the_offset_the_filter_and_the_spread),
        cmocka_unit_test(bounds_hold_all_the_ink),
        cmocka_unit_test(nothing_to_draw_clears_the_bitmap),
        cmocka_unit_test(bad_options_leave_the_bitmap_untouched),
        cmocka_unit_test(the_longest_sides_draw_to_their_ends),
        cmocka_unit_test(spans_refuse_a_longer_side),
        cmocka_unit_test(each_allocation_may_fail_and_none_is_repeated),
    };
    return cmocka_run_group_tests(tests, create_rasterizer, destroy_rasterizer);
}
