/* How the cache grows, evicts and runs out: of its budget, and of memory. */
#include "cache/fixture.h"
#include "support/allocator.h"

static int open_sans(void **state)
{
    *state = open_font(SANS);
    return 0;
}

static int close_sans(void **state)
{
    burin_font_close(*state);
    return 0;
}

/* Glyphs that are cached apart but are all of one size. */
static burin_status look_up_twin(burin_cache *cache, const burin_font *font, int twin,
                                 burin_cached_glyph *cached)
{
    burin_glyph_style style = BURIN_GLYPH_STYLE_INIT;
    style.palette = twin;
    return burin_cache_lookup(cache, font, &style, 43, origin, cached);
}

static bool twin_is_a_hit(burin_cache *cache, const burin_font *font, int twin)
{
    uint64_t hits = burin_cache_describe(cache)->hits;
    assert_ok(look_up_twin(cache, font, twin, &(burin_cached_glyph){0}));
    return burin_cache_describe(cache)->hits > hits;
}

/* Returns how many twins one frame holds. */
static int fill_with_twins(burin_cache *cache, const burin_font *font)
{
    int count = 0;
    burin_status status;
    while ((status = look_up_twin(cache, font, count, &(burin_cached_glyph){0})) == BURIN_OK)
        count++;
    assert_status(status, BURIN_ERROR_CACHE_FULL);
    return count;
}

static void pages_grow_and_multiply_until_the_frame_is_full(void **state)
{
    burin_cache *cache = create_cache(300000, 256);
    const burin_cache_statistics *statistics = burin_cache_describe(cache);
    assert_false(twin_is_a_hit(cache, *state, 0));
    assert_int_equal(statistics->page_bytes, 256 * 64);
    int count = fill_with_twins(cache, *state);
    assert_int_equal(burin_cache_page_count(cache), 5);
    assert_in_range(burin_cache_page(cache, 1).height, 240, 256);
    assert_null(burin_cache_page(cache, 5).pixels);
    assert_null(burin_cache_page(cache, -1).pixels);
    assert_in_range(statistics->glyph_bytes, 270000, 300000);
    for (int twin = 0; twin < count; twin++)
        assert_true(twin_is_a_hit(cache, *state, twin));
    assert_int_equal(statistics->evictions, 0);
    burin_cache_destroy(cache);
}

static void the_least_recently_used_goes_first(void **state)
{
    burin_cache *cache = create_cache(10000, 64);
    int count = fill_with_twins(cache, *state);
    int order[100] = {0};
    assert_in_range(count, 40, COUNT(order));
    uint64_t seed = 1;
    for (int i = 0; i < count; i++) {
        int other = random_below(&seed, i + 1);
        order[i] = order[other];
        order[other] = i;
    }
    for (int i = 0; i < count; i++) {
        burin_cache_next_frame(cache);
        assert_true(twin_is_a_hit(cache, *state, order[i]));
    }
    for (int i = 0; i < 20; i++)
        assert_false(twin_is_a_hit(cache, *state, count + i));
    assert_int_equal(burin_cache_describe(cache)->evictions, 20);
    for (int i = 20; i < count; i++)
        assert_true(twin_is_a_hit(cache, *state, order[i]));
    burin_cache_destroy(cache);
}

static void a_new_size_or_format_evicts_little(void **state)
{
    burin_cache *cache = create_cache(1 << 18, 512);
    int count = fill_with_twins(cache, *state);
    burin_cache_next_frame(cache);
    burin_glyph_style style = style_at(30);
    checked_lookup(cache, *state, &style, 43, origin);
    style.format = BURIN_FORMAT_LCD_RGB;
    checked_lookup(cache, *state, &style, 43, origin);
    assert_in_range(burin_cache_describe(cache)->evictions, 1, count / 5);
    burin_cache_destroy(cache);
}

static void a_new_glyph_is_a_small_change(void **state)
{
    burin_cache *cache = create_cache(1 << 20, 256);
    burin_cached_glyph first, second;
    burin_page_change change;
    assert_ok(look_up_twin(cache, *state, 0, &first));
    assert_true(burin_cache_next_change(cache, &change) && change.resized);
    assert_true(twin_is_a_hit(cache, *state, 0));
    assert_false(burin_cache_next_change(cache, &change));
    assert_ok(look_up_twin(cache, *state, 1, &second));
    assert_true(burin_cache_next_change(cache, &change) && !change.resized);
    assert_memory_equal(&change.box, &second.box, sizeof change.box);
    assert_false(burin_cache_next_change(cache, &change));
    burin_cache_destroy(cache);
}

static void a_glyph_too_big_for_a_page_gets_its_own(void **state)
{
    burin_cache *cache = create_cache(60000, 64);
    fill_with_twins(cache, *state);
    burin_cache_next_frame(cache);
    burin_glyph_style style = style_at(300);
    burin_cached_glyph big = checked_lookup(cache, *state, &style, 43, origin);
    assert_int_equal(burin_cache_page(cache, big.page).height, big.box.height + 2);
    burin_cache_destroy(cache);
}

static void drawing_needs_no_room(void **state)
{
    burin_font *colored = open_font(COLORED);
    burin_composite_options options = BURIN_COMPOSITE_OPTIONS_INIT;
    options.color = (burin_color){20, 90, 200, 230};
    for (int kind = 0; kind < 4; kind++) {
        burin_glyph_style style = style_at(120);
        style.format = kind < 3 ? (burin_format)kind : BURIN_FORMAT_A8;
        const burin_font *font = kind < 3 ? *state : colored;
        uint32_t glyph = kind < 3 ? 35 : layered_glyph(colored, 100);
        burin_box box;
        free(fresh_glyph(font, &style, glyph, origin, &box).pixels);
        burin_point overhanging = {-box.x - 5.25, -box.y - 3};
        burin_bitmap surfaces[2];
        for (int roomy = 0; roomy < 2; roomy++) {
            burin_cache *cache = create_cache(roomy ? 1 << 20 : 0, 256);
            burin_bitmap *surface = &surfaces[roomy];
            *surface = new_bitmap(BURIN_FORMAT_BGRA_PREMULTIPLIED, 70, 90);
            assert_ok(burin_cache_draw(cache, font, &style, glyph, (burin_point){900, 0}, surface,
                                       &options));
            assert_ok(burin_cache_draw(cache, *state, &style, 3, origin, surface, &options));
            assert_true(is_untouched(surface));
            assert_ok(burin_cache_draw(cache, font, &style, glyph, overhanging, surface, &options));
            assert_false(is_untouched(surface));
            assert_status(burin_cache_draw(cache, font, &style, glyph, origin,
                                           &(burin_bitmap){.width = -1}, &options),
                          BURIN_ERROR_BITMAP);
            burin_cache_destroy(cache);
        }
        assert_int_equal(worst_difference(&surfaces[0], &surfaces[1]), 0);
        free_bitmap(&surfaces[0]);
        free_bitmap(&surfaces[1]);
    }
    burin_font_close(colored);
}

static void glyphs_without_ink_do_not_pile_up(void **state)
{
    burin_cache *cache = create_cache(0, 256);
    for (int i = 1; i <= 10000; i++) {
        burin_glyph_style style = style_at(i);
        burin_cached_glyph space;
        assert_ok(burin_cache_lookup(cache, *state, &style, 3, origin, &space));
        assert_true(space.page == -1 && space.box.width == 0);
        assert_near(space.advance, 0.26 * i, 1e-9);
    }
    assert_in_range(burin_cache_describe(cache)->glyphs, 1, 4096);
    burin_cache_destroy(cache);
}

static void options_are_taken_up_to_their_limits(void **state)
{
    const struct {
        int page_side, gutter, subpixels;
        bool fits;
    } cases[] = {
        {BURIN_MAX_PAGE_SIDE, BURIN_MAX_GUTTER, BURIN_MAX_SUBPIXELS, true},
        {BURIN_MAX_PAGE_SIDE + 1, 1, 1, false},
        {512, BURIN_MAX_GUTTER + 1, 1, false},
        {512, 1, 2 * BURIN_MAX_SUBPIXELS, false},
        {3, 1, 1, true},
        {2, 1, 1, false},
        {512, -1, 1, false},
        {512, 1, 3, false},
        {512, 1, 0, false},
    };
    for (int i = 0; i < COUNT(cases); i++) {
        burin_cache_options options = {sizeof options,
                                       SIZE_MAX,
                                       cases[i].page_side,
                                       cases[i].gutter,
                                       cases[i].subpixels,
                                       cases[i].subpixels,
                                       NULL,
                                       SIZE_MAX};
        burin_cache *cache;
        assert_status(burin_cache_create(&options, &cache),
                      cases[i].fits ? BURIN_OK : BURIN_ERROR_ARGUMENT);
        assert_int_equal(cache != NULL, cases[i].fits);
        if (cache)
            checked_lookup(cache, *state, &(burin_glyph_style)BURIN_GLYPH_STYLE_INIT, 43, origin);
        burin_cache_destroy(cache);
    }
}

/* Grows, shrinks and evicts in three formats, and draws one glyph that finds no room. */
static void work_despite_a_failure(burin_cache *cache, const burin_font *font, allocation_log *log)
{
    burin_bitmap surface = new_bitmap(BURIN_FORMAT_GRAY, 30, 30);
    for (uint32_t glyph = 3; glyph < 48; glyph++) {
        burin_glyph_style style = style_at(glyph == 47 ? 400 : 14 + glyph % 5);
        style.format = (burin_format)(glyph / 8 % 3);
        bool failed_before = log->calls >= log->fail_at;
        burin_status status =
            burin_cache_draw(cache, font, &style, glyph, (burin_point){-40, 20}, &surface, NULL);
        bool fails_now = !failed_before && log->calls >= log->fail_at;
        assert_status(status, fails_now ? BURIN_ERROR_NO_MEMORY : BURIN_OK);
        burin_cache_next_frame(cache);
        if (fails_now && glyph < 47)
            checked_lookup(cache, font, &style, glyph, origin);
    }
    free_bitmap(&surface);
}

static void each_allocation_may_fail(void **state)
{
    allocation_log log = {0};
    burin_allocator allocator = logged_allocator(&log);
    burin_cache_options options = {sizeof options, 6000, 64, 1, 4, 1, &allocator, 0};
    do {
        log = (allocation_log){.fail_at = log.fail_at + 1};
        burin_cache *cache;
        burin_status status = burin_cache_create(&options, &cache);
        assert_status(status, log.calls >= log.fail_at ? BURIN_ERROR_NO_MEMORY : BURIN_OK);
        if (cache)
            work_despite_a_failure(cache, *state, &log);
        burin_cache_destroy(cache);
        assert_int_equal(log.bytes, 0);
    } while (log.calls >= log.fail_at);
    assert_true(log.fail_at > 50);
}

/* Every glyph at three sizes and four subpixels, with the allocator's count beside the cache's. */
static void outlines_are_kept_within_their_budget(void **state)
{
    const size_t budgets[] = {0, 50000, 4 << 20};
    size_t others[COUNT(budgets)], calls[COUNT(budgets)];
    for (int i = 0; i < COUNT(budgets); i++) {
        allocation_log log = {0};
        burin_allocator allocator = logged_allocator(&log);
        burin_cache_options options = {sizeof options, 4 << 20,   256, 1, 4, 1,
                                       &allocator,     budgets[i]};
        burin_cache *cache;
        assert_ok(burin_cache_create(&options, &cache));
        const burin_cache_statistics *statistics = burin_cache_describe(cache);
        size_t after_one_round = 0;
        for (int round = 0; round < 6; round++) {
            burin_glyph_style style = style_at(16 + 4 * (round % 3));
            for (uint32_t glyph = 36; glyph < 96; glyph++) {
                checked_lookup(cache, *state, &style, glyph, (burin_point){round % 4 / 4.0, 0});
                assert_in_range(statistics->outline_bytes, 1, budgets[i] ? budgets[i] : 30000);
            }
            after_one_round = round ? after_one_round : statistics->outline_bytes;
        }
        if (i == 2)
            assert_true(statistics->outline_bytes == after_one_round &&
                        after_one_round > budgets[1]);
        others[i] = log.bytes - statistics->outline_bytes;
        calls[i] = log.calls;
        burin_cache_clear(cache);
        assert_int_equal(statistics->outline_bytes, 0);
        burin_cache_destroy(cache);
    }
    assert_in_range(others[2], others[0], others[0] + 256 * sizeof(void *));
    assert_true(calls[0] < calls[2] && calls[2] < calls[1]);
}

static void outlines_make_way_when_memory_runs_out(void **state)
{
    allocation_log log = {0};
    burin_allocator allocator = logged_allocator(&log);
    burin_cache_options options = BURIN_CACHE_OPTIONS_INIT;
    options.allocator = &allocator;
    burin_cache *cache;
    assert_ok(burin_cache_create(&options, &cache));
    burin_glyph_style style = BURIN_GLYPH_STYLE_INIT;
    for (uint32_t glyph = 36; glyph < 60; glyph++)
        checked_lookup(cache, *state, &style, glyph, origin);
    size_t before = burin_cache_describe(cache)->outline_bytes;
    log.fail_at = log.calls + 1;
    checked_lookup(cache, *state, &style, 60, origin);
    assert_true(burin_cache_describe(cache)->outline_bytes < before / 4);
    burin_cache_destroy(cache);
}

/* The hand has to pass many shelves that are in use to find the one glyph that is not. */
static void a_large_atlas_is_not_full_while_anything_is_old(void **state)
{
    burin_cache *cache = create_cache(300000, 256);
    int count = fill_with_twins(cache, *state);
    burin_cache_next_frame(cache);
    for (int twin = 0; twin < count; twin++)
        if (twin != count / 2)
            assert_true(twin_is_a_hit(cache, *state, twin));
    assert_false(twin_is_a_hit(cache, *state, count));
    assert_status(look_up_twin(cache, *state, count / 2, &(burin_cached_glyph){0}),
                  BURIN_ERROR_CACHE_FULL);
    burin_cache_destroy(cache);
}

static void a_warm_frame_allocates_nothing(void **state)
{
    allocation_log log = {0};
    burin_allocator allocator = logged_allocator(&log);
    burin_cache_options options = BURIN_CACHE_OPTIONS_INIT;
    options.allocator = &allocator;
    burin_cache *cache;
    assert_ok(burin_cache_create(&options, &cache));
    burin_bitmap surface = new_bitmap(BURIN_FORMAT_BGRA, 200, 30);
    for (int frame = 0; frame < 2; frame++) {
        log.calls = 0;
        burin_cache_next_frame(cache);
        for (uint32_t i = 0; i < 500; i++)
            assert_ok(burin_cache_draw(cache, *state, NULL, i % 99, (burin_point){i * 0.37, 20},
                                       &surface, NULL));
        assert_int_equal(log.calls > 0, frame == 0);
    }
    free_bitmap(&surface);
    burin_cache_destroy(cache);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pages_grow_and_multiply_until_the_frame_is_full),
        cmocka_unit_test(the_least_recently_used_goes_first),
        cmocka_unit_test(a_new_size_or_format_evicts_little),
        cmocka_unit_test(a_new_glyph_is_a_small_change),
        cmocka_unit_test(a_glyph_too_big_for_a_page_gets_its_own),
        cmocka_unit_test(drawing_needs_no_room),
        cmocka_unit_test(glyphs_without_ink_do_not_pile_up),
        cmocka_unit_test(options_are_taken_up_to_their_limits),
        cmocka_unit_test(each_allocation_may_fail),
        cmocka_unit_test(outlines_are_kept_within_their_budget),
        cmocka_unit_test(outlines_make_way_when_memory_runs_out),
        cmocka_unit_test(a_large_atlas_is_not_full_while_anything_is_old),
        cmocka_unit_test(a_warm_frame_allocates_nothing),
    };
    return cmocka_run_group_tests(tests, open_sans, close_sans);
}
