/* The caller's bitmap: any part of an outline, any stride, and no byte outside the rows. */
#include "core/checks.h"

#include <sys/mman.h>
#include <unistd.h>

static burin_box random_box(uint64_t *seed, int side)
{
    return (burin_box){random_below(seed, side + 20) - 20, random_below(seed, side + 20) - 20,
                       1 + random_below(seed, side), 1 + random_below(seed, side)};
}

/* Moving by whole pixels rounds the transform, which may move a level by one. */
static void any_window_is_that_part_of_the_whole(void **state)
{
    uint64_t seed = 1;
    const int sides[] = {9, 30, 90, 400};
    for (int round = 0; round < 80; round++) {
        int side = sides[round % COUNT(sides)];
        burin_outline *outline = scribble(&seed, 0, side);
        burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
        options.flattener = (burin_flattener)(round % 3);
        burin_box all = {-20, -20, 2 * side + 20, 2 * side + 20};
        burin_bitmap whole = rendered(*state, outline, &options, BURIN_FORMAT_A8, all);
        for (int i = 0; i < 12; i++) {
            burin_box box = random_box(&seed, side);
            burin_bitmap window = rendered(*state, outline, &options, BURIN_FORMAT_A8, box);
            burin_bitmap part =
                bitmap_part(&whole, (burin_box){box.x + 20, box.y + 20, box.width, box.height});
            assert_in_range(worst_difference(&window, &part), 0, 1);
            free_bitmap(&window);
        }
        free_bitmap(&whole);
        burin_outline_destroy(outline);
    }
}

static void windows_on_large_outlines_hold_true_coverage(void **state)
{
    const double radii[] = {90, 700, 2040, 2050, 6000, 40000};
    burin_outline *outline = blob(0, 0, 1);
    for (int i = 0; i < COUNT(radii); i++) {
        double r = radii[i];
        const burin_point edges[] = {{r, 0}, {0, -r}, {-0.75 * r, 0.75 * r}, {-r, 0}, {0, r}};
        for (int k = 0; k < COUNT(edges); k++) {
            burin_box box = {(int)edges[k].x - 35, (int)edges[k].y - 20, 70, 40};
            double ink = assert_drawn_as(*state, outline, outline,
                                         (burin_transform){r, 0, 0, r, 0.3, 0.6}, box);
            assert_near(ink, 1400, 200);
        }
    }
    burin_outline_destroy(outline);
}

/* Long level edges are added as runs of cells, which have clipping of their own. */
static void windows_on_level_edges_hold_true_coverage(void **state)
{
    uint64_t seed = 3;
    double ink = 0;
    for (int round = 0; round < 200; round++) {
        double left = random_below(&seed, 400) / 8.0, top = random_below(&seed, 400) / 8.0;
        double width = 8 + random_below(&seed, round % 2 ? 80 : 2400) / 8.0;
        burin_outline *outline = rectangle(left, top, left + width, top + 350.3);
        burin_box box = random_box(&seed, 100);
        box.y += round % 4 < 2 ? 0 : 320;
        ink += assert_drawn_as(*state, outline, outline, (burin_transform){1, 0, 0, 1, 0, 0}, box);
        burin_outline_destroy(outline);
    }
    assert_true(ink > 10000);
}

static void every_stride_gives_the_same_rows(void **state)
{
    uint64_t seed = 2;
    const int paddings[] = {0, 1, 7, 64, 4099, -1, -13, -4096};
    for (int round = 0; round < 140; round++) {
        int width = 1 + round / 2, height = round % 2 ? 5 : 420;
        burin_outline *outline = scribble(&seed, -0.3, 1.3);
        burin_render_options options = options_for((burin_transform){width, 0, 0, height, 0, 0});
        burin_bitmap expected = clear_bitmap(BURIN_FORMAT_A8, width, height);
        assert_ok(burin_render(*state, outline, &options, &expected));
        burin_bitmap mask =
            padded_bitmap(BURIN_FORMAT_A8, width, height, paddings[round / 2 % COUNT(paddings)]);
        assert_ok(burin_render(*state, outline, &options, &mask));
        assert_int_equal(worst_difference(&mask, &expected), 0);
        assert_true(padding_is_untouched(&mask));
        free_bitmap(&mask);
        free_bitmap(&expected);
        burin_outline_destroy(outline);
    }
}

/* Sanitizers do not see masked vector stores, nor a byte that is written back unchanged. */
static void bitmaps_may_touch_memory_that_is_not_mapped(void **state)
{
    size_t page = (size_t)sysconf(_SC_PAGESIZE);
    size_t room = (65536 / page + 1) * page;
    unsigned char *before = aligned_alloc(page, room + 2 * page);
    require(before, "out of memory");
    unsigned char *start = before + page, *end = start + room;
    assert_int_equal(mprotect(before, page, PROT_NONE) | mprotect(end, page, PROT_NONE), 0);
    burin_outline *outline = blob(0.5, 0.5, 0.7);
    for (int round = 0; round < 70 * 8; round++) {
        int width = 1 + round / 8, height = round & 4 ? 3 : 420;
        burin_render_options options = options_for((burin_transform){width, 0, 0, height, 0, 0});
        burin_bitmap mask = {round & 2 ? start : end - width * height, width, height, width,
                             BURIN_FORMAT_A8};
        if (round & 1)
            mask =
                (burin_bitmap){bitmap_row(&mask, height - 1), width, height, -width, mask.format};
        assert_ok(burin_render(*state, outline, &options, &mask));
        assert_int_equal(*pixel_at(&mask, width / 2, height / 2), 255);
    }
    burin_outline_destroy(outline);
    assert_int_equal(mprotect(before, room + 2 * page, PROT_READ | PROT_WRITE), 0);
    free(before);
}

static void bitmaps_that_cannot_hold_their_rows_are_refused(void **state)
{
    burin_outline *square = rectangle(0, 0, 4, 4);
    unsigned char pixels[16];
    memset(pixels, UNTOUCHED, sizeof pixels);
    const burin_bitmap bad[] = {
        {NULL, 4, 4, 4, BURIN_FORMAT_A8},         {pixels, -1, 4, 4, BURIN_FORMAT_A8},
        {pixels, 4, -1, 4, BURIN_FORMAT_A8},      {pixels, 4, 4, 3, BURIN_FORMAT_A8},
        {pixels + 12, 4, 4, -3, BURIN_FORMAT_A8}, {pixels, 4, 4, 0, BURIN_FORMAT_A8},
        {pixels, 4, 4, 4, (burin_format)-1},
    };
    for (int i = 0; i < COUNT(bad); i++)
        assert_status(burin_render(*state, square, NULL, &bad[i]), BURIN_ERROR_BITMAP);
    assert_ok(burin_render(*state, square, NULL, &(burin_bitmap){NULL, 0, 4, 9, BURIN_FORMAT_A8}));
    assert_ok(burin_render(*state, square, NULL, &(burin_bitmap){NULL, 4, 0, 0, BURIN_FORMAT_A8}));
    assert_ok(burin_render(*state, square, NULL, &(burin_bitmap){NULL, 4, 0, 4, BURIN_FORMAT_A8}));
    assert_true(all_bytes_are(pixels, sizeof pixels, UNTOUCHED));
    burin_outline_destroy(square);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_window_is_that_part_of_the_whole),
        cmocka_unit_test(windows_on_large_outlines_hold_true_coverage),
        cmocka_unit_test(windows_on_level_edges_hold_true_coverage),
        cmocka_unit_test(every_stride_gives_the_same_rows),
        cmocka_unit_test(bitmaps_may_touch_memory_that_is_not_mapped),
        cmocka_unit_test(bitmaps_that_cannot_hold_their_rows_are_refused),
    };
    return cmocka_run_group_tests(tests, create_rasterizer, destroy_rasterizer);
}
