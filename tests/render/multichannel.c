/* Multi-channel fields, read as a shader reads them. */
#include <burin/burin.h>
#include <burin/font.h>

#include "raster/raster.h"
#include "reference/distance.h"
#include "render/shapes.h"
#include "support/magnify.h"

static burin_render_options spread_of(double spread)
{
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.spread = spread;
    return options;
}

static void add_errors(burin_rasterizer *rasterizer, const burin_outline *outline,
                       burin_render_options options, burin_format format, field_errors *errors)
{
    burin_box box;
    assert_ok(burin_render_bounds(outline, &options, format, &box));
    burin_bitmap field = rendered(rasterizer, outline, &options, format, box);
    options.transform.dx -= box.x;
    options.transform.dy -= box.y;
    assert_ok(add_field_errors(rasterizer, outline, options, &field, errors));
    free_bitmap(&field);
}

static void the_median_is_the_mitred_distance(void **state)
{
    burin_outline *square = rectangle(4.25, 4.25, 14, 14);
    burin_render_options options = spread_of(4);
    burin_bitmap field =
        rendered(*state, square, &options, BURIN_FORMAT_MTSDF, (burin_box){0, 0, 18, 18});
    for (int row = 0; row < 22; row++)
        for (int column = 0; column < 22; column++) {
            double x = 1 + 0.3 * column, y = 1 + 0.3 * row;
            assert_near(field_at(&field, x, y), 0.5 + (fmin(x, y) - 4.25) / 8, 0.51 / 255);
        }
    assert_int_equal(pixel_at(&field, 2, 2)[3], lround(127.5 * (1 - hypot(1.75, 1.75) / 4)));
    assert_true(all_bytes_are(pixel_at(&field, 9, 9), 4, 255));
    free_bitmap(&field);
    burin_outline_destroy(square);
}

static void shapes_of_few_corners_keep_them(void **state)
{
    const char *const shapes[] = {
        "M0 0C40 5 5 40 0 0Z",                     /* one corner and one curve */
        "M0 0L12 3A7 7 0 1 1 3 12Z",               /* one corner */
        "M0 0Q14 2 16 16Q2 14 0 0Z",               /* two */
        "M0 0L17 2L8 15Z",                         /* three */
        "M0 0L8 1L7 9L-1 8ZM4 4L13 5L12 13L3 12Z", /* those that an overlap makes */
        "M0 0L9 1L9.001 1.001L9.002 1L8 10L-1 9Z", /* specks */
    };
    for (int i = 0; i < COUNT(shapes); i++)
        for (int mirror = -1; mirror <= 1; mirror += 2) {
            burin_outline *outline = burin_outline_create();
            assert_ok(burin_outline_add_svg_path(outline, shapes[i], strlen(shapes[i]), NULL));
            assert_ok(burin_outline_finish(outline));
            burin_render_options options = spread_of(2);
            options.transform = (burin_transform){mirror, 0, 0, 1, 0.3, 0.6};
            field_errors plain = {0}, sharp = {0};
            add_errors(*state, outline, options, BURIN_FORMAT_SDF, &plain);
            add_errors(*state, outline, options, BURIN_FORMAT_MSDF, &sharp);
            require(sharp.stray == 0 && 2 * sharp.wrong < plain.wrong,
                    "%s: %ld wrong and %ld stray, against %ld", shapes[i], sharp.wrong, sharp.stray,
                    plain.wrong);
            burin_outline_destroy(outline);
        }
}

/* The reference is on the plain field's scale, which is up to half a level from this one. */
static void the_fourth_byte_is_the_true_distance(void **state)
{
    uint64_t seed = 1;
    for (int round = 0; round < 20; round++) {
        burin_outline *outline = scribble(&seed, 0, 24);
        burin_render_options options = spread_of(1 + round % 5);
        burin_box box = {0, 0, 24, 24};
        burin_bitmap four = rendered(*state, outline, &options, BURIN_FORMAT_MTSDF, box);
        burin_bitmap three = rendered(*state, outline, &options, BURIN_FORMAT_MSDF, box);
        burin_bitmap alpha = new_bitmap(BURIN_FORMAT_SDF, box.width, box.height);
        for (int y = 0; y < box.height; y++)
            for (int x = 0; x < box.width; x++) {
                int level = *pixel_at(&alpha, x, y) = pixel_at(&four, x, y)[3];
                assert_memory_equal(pixel_at(&four, x, y), pixel_at(&three, x, y), 3);
                if (fabs(level - 127.5) * options.spread > 20)
                    assert_int_equal(field_at(&three, x + 0.5, y + 0.5) > 0.5, level > 127);
            }
        assert_true(distance_field_error(&alpha, outline, &options) < 2);
        free_bitmap(&four);
        free_bitmap(&three);
        free_bitmap(&alpha);
        burin_outline_destroy(outline);
    }
}

/* The whole is several tiles, and the part is cut across them. */
static void a_part_is_as_in_the_whole_on_every_kernel(void **state)
{
    uint64_t seed = 2;
    burin_rasterizer *portable = burin_rasterizer_create();
    portable->isa = ISA_scalar;
    for (int round = 0; round < 12; round++) {
        burin_outline *outline = scribble(&seed, 0, 140);
        burin_render_options options = spread_of(2 + round);
        burin_box part = {random_below(&seed, 60), random_below(&seed, 60), 70, 1 + 6 * round};
        burin_bitmap whole =
            rendered(*state, outline, &options, BURIN_FORMAT_MTSDF, (burin_box){0, 0, 140, 140});
        burin_bitmap alone = rendered(portable, outline, &options, BURIN_FORMAT_MTSDF, part);
        burin_bitmap within = bitmap_part(&whole, part);
        assert_int_equal(worst_difference(&alone, &within), 0);
        free_bitmap(&whole);
        free_bitmap(&alone);
        burin_outline_destroy(outline);
    }
    burin_rasterizer_destroy(portable);
}

/* Printable ASCII at 32 px with a spread of 2. Inter's contours overlap. */
static void magnified_glyphs_have_few_wrong_pixels_and_no_specks(void **state)
{
    const struct {
        const char *path;
        long most_wrong;
    } fonts[] = {{FONT("NotoSans-Regular.ttf"), 7500},
                 {FONT("Cantarell-Regular.otf"), 6900},
                 {FONT("Inter-roman.var.ttf"), 8900}};
    burin_outline *outline = burin_outline_create();
    for (int i = 0; i < COUNT(fonts); i++) {
        burin_font *font;
        assert_ok(burin_font_open(fonts[i].path, NULL, &font));
        burin_render_options options = spread_of(2);
        double scale = 32 / burin_font_describe(font)->units_per_em;
        options.transform = (burin_transform){.xx = scale, .yy = -scale};
        field_errors errors = {0};
        for (uint32_t character = '!'; character <= '~'; character++) {
            assert_ok(
                burin_font_load_outline(font, burin_font_find_glyph(font, character), outline));
            add_errors(*state, outline, options, BURIN_FORMAT_MSDF, &errors);
        }
        assert_in_range(errors.wrong, 1, fonts[i].most_wrong);
        assert_int_equal(errors.stray, 0);
        burin_font_close(font);
    }
    burin_outline_destroy(outline);
}

/* So that the test above can fail: a hole of one texel is found, and told from a wrong edge. */
static void a_speck_counts_as_stray(void **state)
{
    burin_outline *square = rectangle(3, 3, 13, 13);
    burin_render_options options = spread_of(2);
    burin_bitmap field =
        rendered(*state, square, &options, BURIN_FORMAT_MSDF, (burin_box){0, 0, 16, 16});
    memset(pixel_at(&field, 8, 8), 0, 3);
    memset(pixel_at(&field, 3, 8), 0, 3);
    field_errors errors = {0};
    assert_ok(add_field_errors(*state, square, options, &field, &errors));
    assert_true(errors.stray > 100 && errors.wrong > errors.stray + 100);
    free_bitmap(&field);
    burin_outline_destroy(square);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_median_is_the_mitred_distance),
        cmocka_unit_test(shapes_of_few_corners_keep_them),
        cmocka_unit_test(the_fourth_byte_is_the_true_distance),
        cmocka_unit_test(a_part_is_as_in_the_whole_on_every_kernel),
        cmocka_unit_test(magnified_glyphs_have_few_wrong_pixels_and_no_specks),
        cmocka_unit_test(a_speck_counts_as_stray),
    };
    return cmocka_run_group_tests(tests, create_rasterizer, destroy_rasterizer);
}
