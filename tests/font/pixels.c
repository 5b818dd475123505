/* <burin/glyph.h> */
#include "font/common.h"

#include <burin/glyph.h>

#include "support/allocator.h"

#define SANS FONT("NotoSans-Regular.ttf")

/* Its ink is from (100, 0) to (400, 300), and its advance 600. Glyph 1 is blank. */
static blob square_font(void)
{
    made_font made = {0};
    made_glyph(&made, 0, square_glyph(100, 300));
    made_glyph(&made, 0, (blob){0});
    return made_file(&made);
}

static void a_square_has_its_metrics_and_pixels(void **state)
{
    (void)state;
    blob file = square_font();
    burin_font *font = open_blob(file, BURIN_LOADER_DEFAULT);
    burin_glyph_metrics m;
    assert_ok(
        burin_font_measure_glyph(font, 0, 5, (burin_point){0.25, 0}, BURIN_FORMAT_A8, &m, NULL));
    assert_memory_equal(&m.box, (&(burin_box){0, -2, 3, 2}), sizeof m.box);
    assert_near(m.advance, 3, 1e-12);
    assert_near(m.left_bearing, 0.5, 1e-12);
    assert_near(m.right_bearing, 1, 1e-12);
    assert_near(m.top_bearing, 1.5, 1e-12);
    unsigned char pixels[6];
    burin_bitmap bitmap = {pixels, 3, 2, 3, BURIN_FORMAT_A8};
    assert_ok(burin_font_render_glyph(font, 0, 5, (burin_point){0.25, 2}, &bitmap, NULL));
    static const double areas[] = {0.125, 0.5, 0.125, 0.25, 1, 0.25};
    for (size_t i = 0; i < COUNT(areas); i++)
        assert_near(pixels[i], 255 * areas[i], 0.5);

    assert_ok(
        burin_font_measure_glyph(font, 1, 5, (burin_point){7, 7}, BURIN_FORMAT_SDF, &m, NULL));
    assert_true(m.box.width == 0 && m.box.height == 0 && m.right_bearing == m.advance);
    assert_ok(burin_font_render_glyph(font, 1, 5, (burin_point){0, 0}, &(burin_bitmap){0}, NULL));
    burin_font_close(font);
    free(file.data);
}

/* The same glyph number comes from two fonts by turns, so that a stale outline would show. */
static void every_mask_is_as_the_long_way_draws_it(void **state)
{
    (void)state;
    burin_font *fonts[] = {open_path(SANS, 0), open_path(FONT("Cantarell-Regular.otf"), 0)};
    burin_glyph_scratch *scratch = burin_glyph_scratch_create();
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_outline *outline = burin_outline_create();
    for (int turn = 0; turn < 2 * (BURIN_FORMAT_SDF + 1); turn++) {
        const burin_font *font = fonts[turn % 2];
        burin_format format = (burin_format)(turn / 2);
        burin_render_options options = at_size(font, 23.5), unused = options;
        burin_box box;
        burin_glyph_metrics m;
        assert_ok(burin_font_load_outline(font, 40, outline));
        assert_ok(burin_render_bounds(outline, &options, format, &box));
        assert_ok(
            burin_font_measure_glyph(font, 40, 23.5, (burin_point){0, 0}, format, &m, scratch));
        assert_memory_equal(&m.box, &box, sizeof box);
        burin_bitmap expected = bitmap_for(box, format, &options),
                     drawn = bitmap_for(box, format, &unused);
        assert_ok(burin_render(rasterizer, outline, &options, &expected));
        assert_ok(burin_font_render_glyph(font, 40, 23.5, (burin_point){-box.x, -box.y}, &drawn,
                                          scratch));
        assert_memory_equal(drawn.pixels, expected.pixels, (size_t)(drawn.stride * drawn.height));
        free(expected.pixels);
        free(drawn.pixels);
    }
    burin_outline_destroy(outline);
    burin_rasterizer_destroy(rasterizer);
    burin_glyph_scratch_destroy(scratch);
    burin_font_close(fonts[0]);
    burin_font_close(fonts[1]);
}

/* The font's bytes are wiped between the two calls, so reading the glyph again would find none. */
static void a_measured_glyph_is_not_read_again(void **state)
{
    (void)state;
    blob file = square_font();
    burin_font *font = open_blob(file, BURIN_LOADER_BUILTIN);
    burin_glyph_scratch *scratch = burin_glyph_scratch_create();
    burin_glyph_metrics m;
    unsigned char pixel = 0;
    assert_ok(
        burin_font_measure_glyph(font, 0, 5, (burin_point){0, 0}, BURIN_FORMAT_A8, &m, scratch));
    memset(file.data, 0, file.length);
    assert_ok(burin_font_render_glyph(font, 0, 10, (burin_point){-2, 2},
                                      &(burin_bitmap){&pixel, 1, 1, 1, BURIN_FORMAT_A8}, scratch));
    assert_int_equal(pixel, 255);
    burin_glyph_scratch_destroy(scratch);
    burin_font_close(font);
    free(file.data);
}

static burin_status draw_some(const burin_font *font, uint32_t count, burin_glyph_scratch *scratch)
{
    unsigned char pixels[20 * 20];
    burin_bitmap bitmap = {pixels, 20, 20, 20, BURIN_FORMAT_A8};
    burin_point origin = {2, 15};
    burin_glyph_metrics m;
    burin_status status = BURIN_OK;
    for (uint32_t glyph = 0; glyph < count && status == BURIN_OK; glyph++) {
        status = burin_font_measure_glyph(font, glyph, 16, origin, bitmap.format, &m, scratch);
        if (status == BURIN_OK)
            status = burin_font_render_glyph(font, glyph, 16, origin, &bitmap, scratch);
    }
    return status;
}

static void once_warm_nothing_is_allocated(void **state)
{
    (void)state;
    static const char *const paths[] = {FONT("Inter-roman.var.ttf"),
                                        FONT("SourceCodeVF-Upright.otf")};
    allocation_log log = {0};
    burin_allocator allocator = logged_allocator(&log);
    burin_font_options options = BURIN_FONT_OPTIONS_INIT;
    options.allocator = &allocator;
    burin_glyph_scratch *scratch = burin_glyph_scratch_create_with(&allocator);
    for (size_t i = 0; i < COUNT(paths); i++) {
        burin_font *font, *varied;
        assert_ok(burin_font_open(paths[i], &options, &font));
        assert_ok(burin_font_vary(font, &(burin_variation){BURIN_TAG('w', 'g', 'h', 't'), 637}, 1,
                                  &varied));
        assert_ok(draw_some(varied, 1500, scratch));
        size_t calls = log.calls;
        assert_ok(draw_some(varied, 1500, scratch));
        assert_int_equal(log.calls, calls);
        burin_font_close(varied);
        burin_font_close(font);
    }
    burin_glyph_scratch_destroy(scratch);
    assert_int_equal(log.bytes, 0);
}

static burin_status open_and_draw(const burin_allocator *allocator, const void *path)
{
    burin_font_options options = with_loader(BURIN_LOADER_BUILTIN);
    options.allocator = allocator;
    burin_font *font;
    burin_status status = burin_font_open(path, &options, &font);
    if (status == BURIN_OK)
        status = draw_some(font, 1, NULL);
    burin_font_close(font);
    return status;
}

static void errors_are_named_and_leave_nothing_stale(void **state)
{
    (void)state;
    fail_each_allocation(open_and_draw, SANS);
    burin_font *font = open_path(SANS, BURIN_LOADER_DEFAULT);
    burin_glyph_scratch *scratch = burin_glyph_scratch_create();
    static const struct {
        uint32_t glyph;
        double size;
        burin_status status;
    } cases[] = {{43, 16, BURIN_OK},
                 {43, 0, BURIN_ERROR_ARGUMENT},
                 {43, NAN, BURIN_ERROR_NOT_FINITE},
                 {43, 1e6, BURIN_ERROR_LIMIT_FONT_SIZE},
                 {99999, 16, BURIN_ERROR_NO_GLYPH},
                 {99999, 16, BURIN_ERROR_NO_GLYPH},
                 {43, 16, BURIN_OK}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        unsigned char pixel = 7;
        burin_glyph_metrics m;
        burin_point origin = {0, 0};
        assert_status(burin_font_measure_glyph(font, cases[i].glyph, cases[i].size, origin,
                                               BURIN_FORMAT_A8, &m, scratch),
                      cases[i].status);
        assert_status(burin_font_render_glyph(font, cases[i].glyph, cases[i].size, origin,
                                              &(burin_bitmap){&pixel, 1, 1, 1, BURIN_FORMAT_A8},
                                              scratch),
                      cases[i].status);
        assert_true(cases[i].status ? pixel == 7 && m.box.width == 0
                                    : pixel == 0 && m.box.width > 0);
    }
    burin_glyph_scratch_destroy(scratch);
    burin_font_close(font);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_square_has_its_metrics_and_pixels),
        cmocka_unit_test(every_mask_is_as_the_long_way_draws_it),
        cmocka_unit_test(a_measured_glyph_is_not_read_again),
        cmocka_unit_test(once_warm_nothing_is_allocated),
        cmocka_unit_test(errors_are_named_and_leave_nothing_stale),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
