/* What 1-bit masks, LCD masks and spans hold. */
#include <burin/burin.h>

#include "reference/reference.h"
#include "render/shapes.h"

static int bits_in(const burin_bitmap *bitmap, burin_box box)
{
    int count = 0;
    for (int y = box.y; y < box.y + box.height; y++)
        for (int x = box.x; x < box.x + box.width; x++)
            count += bit_is_on(bitmap_row(bitmap, y), x);
    return count;
}

/* A rectangle must turn on the pixels of `expected` and no others. */
static void assert_bits(burin_rasterizer *rasterizer, burin_rect rect, burin_box expected)
{
    burin_box all = {0, 0, 45, 12};
    burin_outline *outline = rectangle(rect.x_min, rect.y_min, rect.x_max, rect.y_max);
    burin_bitmap bits = rendered(rasterizer, outline, NULL, BURIN_FORMAT_A1, all);
    assert_int_equal(bits_in(&bits, expected), expected.width * expected.height);
    assert_int_equal(bits_in(&bits, all), expected.width * expected.height);
    free_bitmap(&bits);
    burin_outline_destroy(outline);
}

static void bits_are_the_centres_inside(void **state)
{
    assert_bits(*state, (burin_rect){2.4, 1.6, 37.4, 8.6}, (burin_box){2, 2, 35, 7});
    assert_bits(*state, (burin_rect){8.5, 2.5, 16.5, 4.5}, (burin_box){8, 2, 8, 2});
    assert_bits(*state, (burin_rect){-1e8, -1e8, 1e8, 1e8}, (burin_box){0, 0, 45, 12});
    assert_bits(*state, (burin_rect){-9, 3, -0.1, 5}, (burin_box){0});
}

static void thin_stems_stay_one_pixel_wide(void **state)
{
    for (int step = 0; step < 40; step++) {
        double middle = 3.013 + step / 20.0;
        double half = step % 2 ? 0.02 : 0.45;
        assert_bits(*state, (burin_rect){middle - half, 1, middle + half, 9},
                    (burin_box){(int)middle, 1, 1, 8});
        assert_bits(*state, (burin_rect){1, middle - half, 30, middle + half},
                    (burin_box){1, (int)middle, 29, 1});
    }
    assert_bits(*state, (burin_rect){-0.4, 1, 0.1, 9}, (burin_box){0});
    assert_bits(*state, (burin_rect){-0.1, 1, 0.4, 9}, (burin_box){0, 1, 1, 8});
}

static void a_thin_bar_adds_no_row_to_its_letter(void **state)
{
    burin_outline *outline = burin_outline_create();
    add_rectangle(outline, 0, 1.6, 5, 2.2);
    add_rectangle(outline, 2, 3, 3, 6);
    assert_ok(burin_outline_finish(outline));
    burin_bitmap bits = rendered(*state, outline, NULL, BURIN_FORMAT_A1, (burin_box){0, 0, 8, 4});
    for (int y = 0; y < 4; y++)
        assert_int_equal(*bitmap_row(&bits, y), y == 2 ? 0xF8 : y == 3 ? 0x20 : 0);
    free_bitmap(&bits);
    burin_outline_destroy(outline);
}

static void a_thin_ring_has_no_break(void **state)
{
    burin_outline *ring = burin_outline_create();
    burin_outline_set_fill_rule(ring, BURIN_FILL_EVEN_ODD);
    for (int edge = 0; edge < 2; edge++) {
        double r = 13 + 0.15 * edge;
        burin_outline_move_to(ring, r, 0);
        burin_outline_quad_to(ring, r, r, 0, r);
        burin_outline_quad_to(ring, -r, r, -r, 0);
        burin_outline_quad_to(ring, -r, -r, 0, -r);
        burin_outline_quad_to(ring, r, -r, r, 0);
    }
    assert_ok(burin_outline_finish(ring));
    burin_bitmap bits =
        rendered(*state, ring, NULL, BURIN_FORMAT_A1, (burin_box){-16, -16, 32, 32});
    assert_in_range(bits_in(&bits, bitmap_box(&bits)), 72, 90);
    for (int y = 1; y < 31; y++)
        for (int x = 1; x < 31; x++)
            if (bit_is_on(bitmap_row(&bits, y), x))
                assert_true(bits_in(&bits, (burin_box){x - 1, y - 1, 3, 3}) >= 3);
    free_bitmap(&bits);
    burin_outline_destroy(ring);
}

static void contours_without_area_set_no_bits(void **state)
{
    burin_outline *outline = burin_outline_create();
    burin_outline_set_overlaps(outline, BURIN_OVERLAPS_IGNORE);
    burin_outline_move_to(outline, 1.2, 0.3);
    burin_outline_line_to(outline, 7.7, 9.1);
    add_rectangle(outline, 10, 1, 14, 5); /* overlaps that were not resolved still fill */
    add_rectangle(outline, 12, 1, 16, 5);
    assert_ok(burin_outline_finish(outline));
    burin_bitmap bits = rendered(*state, outline, NULL, BURIN_FORMAT_A1, (burin_box){0, 0, 20, 10});
    assert_int_equal(bits_in(&bits, (burin_box){10, 1, 6, 4}), 24);
    assert_int_equal(bits_in(&bits, bitmap_box(&bits)), 24);
    free_bitmap(&bits);
    burin_outline_destroy(outline);
}

enum {
    SIDE = 21,
    SUBPIXEL_SIDE = 3 * SIDE + 4
};

static void assert_lcd_is_filtered_truth(burin_rasterizer *rasterizer, const burin_outline *outline,
                                         burin_format format, burin_lcd_filter filter)
{
    static const int weights[][5] = {{8, 77, 86, 77, 8}, {0, 85, 86, 85, 0}, {0, 0, 256, 0, 0}};
    bool vertical = format == BURIN_FORMAT_LCD_VRGB || format == BURIN_FORMAT_LCD_VBGR;
    bool reversed = format == BURIN_FORMAT_LCD_BGR || format == BURIN_FORMAT_LCD_VBGR;
    /* The truth is turned so that its subpixels always run across. */
    burin_transform stretch = {3 * !vertical, 3 * vertical, vertical, !vertical, 2, 0};
    double *truth = reference_coverage(outline, &stretch, SUBPIXEL_SIDE, SIDE);
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.lcd_filter = filter;
    burin_bitmap mask =
        rendered(rasterizer, outline, &options, format, (burin_box){0, 0, SIDE, SIDE});
    for (int row = 0; row < SIDE; row++)
        for (int i = 0; i < 3 * SIDE; i++) {
            double expected = 0;
            for (int tap = 0; tap < 5; tap++)
                expected += truth[row * SUBPIXEL_SIDE + i + tap] * weights[filter][tap] * 255 / 256;
            const unsigned char *pixel =
                vertical ? pixel_at(&mask, row, i / 3) : pixel_at(&mask, i / 3, row);
            assert_near(pixel[reversed ? 2 - i % 3 : i % 3], expected, 2);
        }
    free(truth);
    free_bitmap(&mask);
}

static void lcd_masks_are_filtered_true_coverage(void **state)
{
    uint64_t seed = 1;
    for (int round = 0; round < 48; round++) {
        burin_outline *outline = round < 24 ? scribble(&seed, -5, 26) : scribble(&seed, 6, 15);
        assert_lcd_is_filtered_truth(*state, outline, BURIN_FORMAT_LCD_RGB + round % 4,
                                     (burin_lcd_filter)(round % 3));
        burin_outline_destroy(outline);
    }
}

typedef struct span_canvas {
    burin_bitmap bitmap;
    burin_box box;
    int y, end; /* where the last span ended */
    size_t count;
} span_canvas;

static void paint_spans(void *user, int y, const burin_span *spans, size_t count)
{
    span_canvas *canvas = user;
    assert_true(count > 0);
    assert_in_range(y - canvas->box.y, 0, canvas->box.height - 1);
    for (const burin_span *span = spans; span < spans + count; span++) {
        assert_true(y > canvas->y || (y == canvas->y && span->x >= canvas->end));
        assert_true(span->coverage > 0 && span->length > 0);
        assert_in_range(span->x - canvas->box.x, 0, canvas->box.width - span->length);
        memset(pixel_at(&canvas->bitmap, span->x - canvas->box.x, y - canvas->box.y),
               span->coverage, span->length);
        canvas->y = y;
        canvas->end = span->x + span->length;
    }
    canvas->count += count;
}

/* Returns how many spans there were. */
static size_t assert_spans_match(burin_rasterizer *rasterizer, const burin_outline *outline,
                                 const burin_box *clip)
{
    burin_box box;
    assert_ok(burin_render_bounds(outline, NULL, BURIN_FORMAT_A8, &box));
    box = clip ? *clip : box;
    span_canvas canvas = {clear_bitmap(BURIN_FORMAT_A8, box.width, box.height), box, INT32_MIN, 0,
                          0};
    assert_ok(burin_render_spans(rasterizer, outline, NULL, clip, paint_spans, &canvas));
    burin_bitmap expected = rendered(rasterizer, outline, NULL, BURIN_FORMAT_A8, box);
    assert_int_equal(worst_difference(&canvas.bitmap, &expected), 0);
    free_bitmap(&expected);
    free_bitmap(&canvas.bitmap);
    return canvas.count;
}

static void spans_come_in_order_and_equal_the_bitmap(void **state)
{
    uint64_t seed = 2;
    for (int round = 0; round < 40; round++) {
        burin_outline *outline = scribble(&seed, -40, round % 4 < 2 ? 30 : 600);
        assert_spans_match(*state, outline, round % 2 ? &(burin_box){-7, -3, 300, 200} : NULL);
        burin_outline_destroy(outline);
    }
}

static void spans_are_as_long_as_they_can_be(void **state)
{
    burin_outline *outline = rectangle(0.5, 0, 1000.5, 10);
    assert_int_equal(assert_spans_match(*state, outline, NULL), 30);
    assert_int_equal(assert_spans_match(*state, outline, &(burin_box){0, 20, 5, 5}), 0);
    burin_outline_clear(outline);
    for (int tooth = 0; tooth < 200; tooth++)
        add_rectangle(outline, 2 * tooth, 0, 2 * tooth + 1, 1);
    assert_ok(burin_outline_finish(outline));
    assert_int_equal(assert_spans_match(*state, outline, NULL), 200);
    burin_outline_destroy(outline);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bits_are_the_centres_inside),
        cmocka_unit_test(thin_stems_stay_one_pixel_wide),
        cmocka_unit_test(a_thin_bar_adds_no_row_to_its_letter),
        cmocka_unit_test(a_thin_ring_has_no_break),
        cmocka_unit_test(contours_without_area_set_no_bits),
        cmocka_unit_test(lcd_masks_are_filtered_true_coverage),
        cmocka_unit_test(spans_come_in_order_and_equal_the_bitmap),
        cmocka_unit_test(spans_are_as_long_as_they_can_be),
    };
    return cmocka_run_group_tests(tests, create_rasterizer, destroy_rasterizer);
}
