#include <burin/composite.h>

#include "support/bitmaps.h"

static const burin_transform identity = BURIN_TRANSFORM_IDENTITY;

/* Onto a clear bitmap the size of the bounds, which go to `box`. */
static burin_bitmap resampled(const burin_bitmap *source, burin_transform transform, burin_box *box)
{
    assert_ok(burin_resample_bounds(source, &transform, box));
    burin_bitmap surface = clear_bitmap(source->format, box->width, box->height);
    transform.dx -= box->x;
    transform.dy -= box->y;
    assert_ok(burin_resample(&surface, source, &transform, NULL));
    return surface;
}

static void whole_pixel_shifts_equal_compositing(void **state)
{
    (void)state;
    uint64_t seed = 1;
    const burin_format formats[] = {BURIN_FORMAT_A8, BURIN_FORMAT_RGBA, BURIN_FORMAT_BGRA};
    burin_composite_options options = {
        sizeof options, {9, 99, 199, 222}, &(burin_box){1, 0, 290, 9}, NULL};
    for (int i = 0; i < COUNT(formats); i++) {
        burin_bitmap source = padded_bitmap(formats[i], 300, 7, -2);
        burin_bitmap got = new_bitmap(BURIN_FORMAT_RGBA, 310, 6);
        randomize(&source, &seed);
        randomize(&got, &seed);
        burin_bitmap expected = copy_bitmap(&got);
        assert_ok(burin_composite(&expected, &source, 3, -2, &options));
        assert_ok(burin_resample(&got, &source, &(burin_transform){1, 0, 0, 1, 3, -2}, &options));
        assert_int_equal(worst_difference(&got, &expected), 0);
        free_bitmap(&source);
        free_bitmap(&got);
        free_bitmap(&expected);
    }
}

static void a_quarter_turn_moves_pixels_whole(void **state)
{
    (void)state;
    uint64_t seed = 2;
    burin_bitmap source = new_bitmap(BURIN_FORMAT_BGRA_PREMULTIPLIED, 40, 30);
    randomize(&source, &seed);
    burin_box box;
    burin_bitmap turned = resampled(&source, (burin_transform){0, -1, 1, 0, 0, 0}, &box);
    assert_memory_equal(&box, &((burin_box){-30, 0, 30, 40}), sizeof box);
    for (int y = 0; y < source.height; y++)
        for (int x = 0; x < source.width; x++)
            assert_memory_equal(pixel_at(&turned, 29 - y, x), pixel_at(&source, x, y), 4);
    free_bitmap(&source);
    free_bitmap(&turned);
}

static void shrinking_averages_areas(void **state)
{
    (void)state;
    unsigned char row[] = {10, 20, 60, 200, 250};
    burin_box box;
    burin_bitmap small = resampled(&(burin_bitmap){row, 5, 1, 5, BURIN_FORMAT_A8},
                                   (burin_transform){0.4, 0, 0, 1, 0, 0}, &box);
    assert_int_equal(small.width, 2);
    assert_int_equal(small.pixels[0], (10 + 20 + 30) / 2.5);
    assert_int_equal(small.pixels[1], (30 + 200 + 250) / 2.5);
    free_bitmap(&small);
}

static void enlarging_is_bilinear(void **state)
{
    (void)state;
    unsigned char row[] = {40, 200};
    const unsigned char expected[] = {10, 30, 80, 160, 150, 50};
    burin_box box;
    burin_bitmap large = resampled(&(burin_bitmap){row, 2, 1, 2, BURIN_FORMAT_A8},
                                   (burin_transform){2, 0, 0, 1, 0, 0}, &box);
    assert_memory_equal(&box, &((burin_box){-1, 0, 6, 1}), sizeof box);
    assert_memory_equal(large.pixels, expected, sizeof expected);
    free_bitmap(&large);
}

static void ink_is_kept_at_any_size_and_angle(void **state)
{
    (void)state;
    uint64_t seed = 3;
    burin_bitmap source = new_bitmap(BURIN_FORMAT_A8, 136, 128);
    randomize(&source, &seed);
    for (int round = 0; round < 30; round++) {
        double scale = exp(random_between(&seed, log(0.1), log(2)));
        double angle = round % 2 ? random_between(&seed, 0, 7) : 0;
        double c = scale * cos(angle), s = scale * sin(angle);
        burin_box box;
        burin_bitmap drawn = resampled(&source, (burin_transform){c, -s, s, c, 0.3, 0.8}, &box);
        assert_near(mask_ink(&drawn) / (mask_ink(&source) * scale * scale), 1, 0.01);
        free_bitmap(&drawn);
    }
    free_bitmap(&source);
}

static void clear_pixels_lend_no_colour(void **state)
{
    (void)state;
    unsigned char pixels[] = {255, 255, 0, 255, 0, 0, 255, 0};
    burin_box box;
    burin_bitmap drawn = resampled(&(burin_bitmap){pixels, 2, 1, 8, BURIN_FORMAT_RGBA},
                                   (burin_transform){7.3, 0, 0, 7.3, 0, 0}, &box);
    int visible = 0;
    for (size_t i = 0; i < block_size(&drawn); i += 4)
        if (drawn.pixels[i + 3] > 0) {
            assert_memory_equal(drawn.pixels + i, pixels, 3);
            visible++;
        }
    assert_true(visible > 150);
    free_bitmap(&drawn);
}

static void bad_transforms_draw_nothing(void **state)
{
    (void)state;
    burin_bitmap surface = new_bitmap(BURIN_FORMAT_RGBA, 8, 8);
    burin_bitmap source = new_bitmap(BURIN_FORMAT_A8, 8, 8);
    const struct {
        burin_transform transform;
        burin_status status;
    } cases[] = {
        {{0, 0, 0, 0, 0, 0}, BURIN_OK},
        {{1, 2, 2, 4, 0, 0}, BURIN_OK},
        {{1e-200, 0, 0, 1e-200, 3, 3}, BURIN_OK},
        {{1, 0, 0, 1, BURIN_MAX_COORDINATE - 8, 0}, BURIN_OK},
        {{1, 0, 0, 1, BURIN_MAX_COORDINATE - 7, 0}, BURIN_ERROR_LIMIT_COORDINATE},
        {{1e200, 0, 0, 1e200, 0, 0}, BURIN_ERROR_LIMIT_COORDINATE},
        {{NAN, 0, 0, 1, 0, 0}, BURIN_ERROR_NOT_FINITE},
        {{1, 0, 0, 1, 0, INFINITY}, BURIN_ERROR_NOT_FINITE},
    };
    for (int i = 0; i < COUNT(cases); i++)
        assert_status(burin_resample(&surface, &source, &cases[i].transform, NULL),
                      cases[i].status);
    burin_bitmap lcd = {source.pixels, 2, 2, 8, BURIN_FORMAT_LCD_RGB};
    assert_status(burin_resample(&surface, &lcd, &identity, NULL), BURIN_ERROR_BITMAP);
    assert_true(is_untouched(&surface));
    free_bitmap(&surface);
    free_bitmap(&source);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(whole_pixel_shifts_equal_compositing),
        cmocka_unit_test(a_quarter_turn_moves_pixels_whole),
        cmocka_unit_test(shrinking_averages_areas),
        cmocka_unit_test(enlarging_is_bilinear),
        cmocka_unit_test(ink_is_kept_at_any_size_and_angle),
        cmocka_unit_test(clear_pixels_lend_no_colour),
        cmocka_unit_test(bad_transforms_draw_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
