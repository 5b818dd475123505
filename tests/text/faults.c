/* Bad arguments, limits, and each allocation failing in turn. */
#include "support/allocator.h"
#include "text/fixture.h"

static burin_status try_layout(const desk *d, const char *text, size_t length,
                               const burin_layout_options *options)
{
    burin_layout *layout;
    burin_status status = burin_layout_create(d->typesetter, text, length, options, &layout);
    assert_true((status == BURIN_OK) == (layout != NULL));
    burin_layout_destroy(layout);
    return status;
}

#define assert_layout_option(field, value, expected)                                               \
    do {                                                                                           \
        burin_layout_options options = BURIN_LAYOUT_OPTIONS_INIT;                                  \
        options.field = (value);                                                                   \
        assert_status(try_layout(&d, "a\tb", 3, &options), expected);                              \
    } while (0)

static void bad_text_and_options_make_no_layout(void **state)
{
    (void)state;
    desk d = DESK(20, SANS);
    assert_layout_option(font_size, BURIN_MAX_FONT_SIZE, BURIN_OK);
    assert_layout_option(font_size, BURIN_MAX_FONT_SIZE + 0.01, BURIN_ERROR_LIMIT_FONT_SIZE);
    assert_layout_option(font_size, 5e-324, BURIN_OK);
    assert_layout_option(font_size, 0, BURIN_ERROR_ARGUMENT);
    assert_layout_option(font_size, NAN, BURIN_ERROR_NOT_FINITE);
    assert_layout_option(width, -1, BURIN_ERROR_ARGUMENT);
    assert_layout_option(line_space, 1e300, BURIN_ERROR_LIMIT_COORDINATE);
    assert_layout_option(tab_size, 0, BURIN_ERROR_ARGUMENT);
    assert_layout_option(align, (burin_align)6, BURIN_ERROR_ARGUMENT);
    assert_layout_option(features, "kern,=", BURIN_ERROR_FEATURE_SYNTAX);
    assert_layout_option(letter_spacing, NAN, BURIN_ERROR_NOT_FINITE);
    assert_layout_option(line_height, -1, BURIN_ERROR_ARGUMENT);
    assert_layout_option(run_count, 1, BURIN_ERROR_ARGUMENT);
    assert_layout_option(size, offsetof(burin_layout_options, runs), BURIN_OK);
    assert_layout_option(size, 8, BURIN_ERROR_OPTIONS_SIZE);
    const char *const invalid[] = {"\x80", "a\xc3", "\xc0\xaf", "\xed\xa0\x80", "\xf4\x90\x80\x80"};
    for (size_t i = 0; i < COUNT(invalid); i++)
        assert_status(try_layout(&d, invalid[i], strlen(invalid[i]), NULL),
                      BURIN_ERROR_TEXT_ENCODING);
    assert_ok(try_layout(&d, "a\0b", 3, NULL));
    assert_status(try_layout(&d, "", BURIN_MAX_TEXT_LENGTH + 1, NULL),
                  BURIN_ERROR_LIMIT_TEXT_LENGTH);
    desk_close(&d);
}

#define assert_drawing_option(field, value, expected)                                              \
    do {                                                                                           \
        burin_render_options render = BURIN_RENDER_OPTIONS_INIT;                                   \
        burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;                                \
        options.render = &render;                                                                  \
        (field) = (value);                                                                         \
        assert_status(burin_drawing_create(d.layout, &options, &d.drawing), expected);             \
        assert_null(d.drawing);                                                                    \
    } while (0)

static void bad_styles_make_no_drawing(void **state)
{
    (void)state;
    desk d = DESK(20, SANS);
    set(&d, "ab");
    assert_drawing_option(options.stroke, -1, BURIN_ERROR_ARGUMENT);
    assert_drawing_option(options.slant, INFINITY, BURIN_ERROR_NOT_FINITE);
    assert_drawing_option(options.subpixel_steps, -1, BURIN_ERROR_ARGUMENT);
    assert_drawing_option(render.transform.xy, NAN, BURIN_ERROR_NOT_FINITE);
    assert_drawing_option(render.transform.dx, 1e12, BURIN_ERROR_LIMIT_COORDINATE);
    assert_drawing_option(render.size, 9, BURIN_ERROR_OPTIONS_SIZE);
    desk_close(&d);
}

static void bad_requests_draw_nothing(void **state)
{
    (void)state;
    desk d = DESK(20, SANS);
    set(&d, "ab");
    draw(&d, NULL);
    unsigned char pixel[4] = {7};
    burin_bitmap mask = {pixel, 1, 1, 4, BURIN_FORMAT_RGBA};
    assert_status(burin_drawing_render(d.drawing, d.rasterizer, BURIN_DRAWING_FILL, 0, 0, &mask),
                  BURIN_ERROR_BITMAP);
    mask.format = BURIN_FORMAT_A8;
    assert_status(
        burin_drawing_render(d.drawing, d.rasterizer, BURIN_DRAWING_FILL, INT32_MAX, 0, &mask),
        BURIN_ERROR_LIMIT_COORDINATE);
    assert_status(burin_drawing_render(d.drawing, d.rasterizer, (burin_drawing_part)3, 0, 0, &mask),
                  BURIN_ERROR_ARGUMENT);
    assert_status(burin_layout_draw(d.layout, d.rasterizer, (burin_point){NAN, 0}, &mask, NULL),
                  BURIN_ERROR_NOT_FINITE);
    assert_status(burin_drawing_add_outline(d.drawing, BURIN_DRAWING_FILL, 1, SIZE_MAX, NULL),
                  BURIN_ERROR_ARGUMENT);
    assert_int_equal(pixel[0], 7);
    assert_ok(burin_drawing_render(d.drawing, d.rasterizer, BURIN_DRAWING_STROKE, 5, 15, &mask));
    assert_int_equal(pixel[0], 0);
    assert_near(burin_drawing_glyph_transform(d.drawing, 2).xx, 0, 0);
    desk_close(&d);
}

enum {
    WIDTH = 64,
    HEIGHT = 80
};

typedef struct outcome {
    unsigned char fill[HEIGHT][WIDTH], stroke[HEIGHT][WIDTH], surface[HEIGHT][WIDTH];
} outcome;

/* Only one allocation fails, so a second try on the same objects must succeed. */
#define retry(call)                                                                                \
    do {                                                                                           \
        burin_status first = (call);                                                               \
        if (first != BURIN_OK) {                                                                   \
            assert_status(first, BURIN_ERROR_NO_MEMORY);                                           \
            assert_ok(call);                                                                       \
        }                                                                                          \
    } while (0)

static burin_status draw_afresh(const burin_layout *layout, burin_rasterizer *rasterizer,
                                outcome *out)
{
    memset(out->surface, 0, sizeof out->surface);
    return burin_layout_draw(
        layout, rasterizer, (burin_point){0, 0},
        &(burin_bitmap){out->surface[0], WIDTH, HEIGHT, WIDTH, BURIN_FORMAT_A8}, NULL);
}

static void do_everything(const desk *d, allocation_log *log, outcome *out)
{
    burin_allocator allocator = logged_allocator(log);
    burin_typesetter_options setup = BURIN_TYPESETTER_OPTIONS_INIT;
    setup.system_fallback = false;
    setup.allocator = &allocator;
    burin_typesetter *typesetter;
    retry(burin_typesetter_create(d->fonts[0], &setup, &typesetter));
    retry(burin_typesetter_add_font(typesetter, d->fonts[1]));
    const char *text = "l__ \u06dd\t─";
    burin_layout *layout;
    retry(burin_layout_create(typesetter, text, strlen(text), &d->options, &layout));
    burin_drawing_options style = BURIN_DRAWING_OPTIONS_INIT;
    style.stroke = 1;
    style.stroke_join = BURIN_JOIN_BEVEL;
    style.embolden = 0.2;
    burin_drawing *drawing;
    retry(burin_drawing_create(layout, &style, &drawing));
    burin_bitmap mask = {out->fill[0], WIDTH, HEIGHT, WIDTH, BURIN_FORMAT_A8};
    retry(burin_drawing_render(drawing, d->rasterizer, BURIN_DRAWING_FILL, 0, 0, &mask));
    mask = (burin_bitmap){out->stroke[0], 8, HEIGHT, WIDTH, BURIN_FORMAT_A8};
    retry(burin_drawing_render(drawing, d->rasterizer, BURIN_DRAWING_STROKE, 0, 0, &mask));
    retry(draw_afresh(layout, d->rasterizer, out));
    burin_drawing_destroy(drawing);
    burin_layout_destroy(layout);
    burin_typesetter_destroy(typesetter);
    assert_int_equal(log->bytes, 0);
}

static void each_allocation_may_fail(void **state)
{
    (void)state;
    desk d = DESK(11, SANS, AMIRI);
    d.options.width = 40;
    d.options.features = "-kern";
    d.options.hinting = BURIN_HINTING_FULL;
    burin_text_run run = BURIN_TEXT_RUN_INIT;
    run.end = 1;
    run.language = "tr";
    run.features = "smcp";
    run.has_color = run.has_strikethrough = true;
    run.color = run.background = (burin_color){0, 0, 0, 99};
    d.options.runs = &run;
    d.options.run_count = 1;
    static outcome expected, found;
    allocation_log whole = {0};
    do_everything(&d, &whole, &expected);
    assert_true(whole.calls > 100);
    for (size_t call = 1; call <= whole.calls; call++) {
        do_everything(&d, &(allocation_log){.fail_at = call}, &found);
        assert_memory_equal(&found, &expected, sizeof found);
    }
    desk_close(&d);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bad_text_and_options_make_no_layout),
        cmocka_unit_test(bad_styles_make_no_drawing),
        cmocka_unit_test(bad_requests_draw_nothing),
        cmocka_unit_test(each_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
