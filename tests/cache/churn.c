/* Random look-ups under a tight budget, watched as a program with textures would. */
#include "cache/fixture.h"

enum {
    LOOKUPS = 100000,
    KINDS = 6000,
    MOST_IN_A_FRAME = 300,
    MOST_PAGES = 64
};

typedef struct wanted_glyph {
    const burin_font *font;
    burin_glyph_style style;
    uint32_t glyph;
    burin_point offset;
    burin_bitmap fresh;
    burin_box box;
} wanted_glyph;

typedef struct program {
    burin_cache *cache;
    burin_cache_options options;
    burin_bitmap textures[MOST_PAGES];
    struct {
        const wanted_glyph *wanted;
        burin_cached_glyph cached;
    } frame[MOST_IN_A_FRAME];
    int frame_count;
    int times_full;
} program;

static burin_font *fonts[3];
static wanted_glyph kinds[KINDS];

static wanted_glyph random_glyph(uint64_t *seed)
{
    wanted_glyph w = {fonts[random_below(seed, 2)], style_at(8 + random_below(seed, 20)),
                      (uint32_t)random_below(seed, 150), .offset.x = random_below(seed, 4) / 4.0};
    int variety = random_below(seed, 200);
    if (variety < 28) {
        w.style.format = (burin_format)(variety % 7);
        w.style.spread = 3;
    } else if (variety < 36) {
        w.font = fonts[2];
        w.glyph = layered_glyph(w.font, 4 * w.glyph);
    } else if (variety == 36) {
        w.style.font_size *= 8;
    }
    w.fresh = fresh_glyph(w.font, &w.style, w.glyph, w.offset, &w.box);
    return w;
}

static int make_glyphs(void **state)
{
    (void)state;
    fonts[0] = open_font(SANS);
    fonts[1] = open_font("Cantarell-Regular.otf");
    fonts[2] = open_font(COLORED);
    uint64_t seed = 1;
    for (int i = 0; i < KINDS; i++)
        kinds[i] = random_glyph(&seed);
    return 0;
}

static int free_glyphs(void **state)
{
    (void)state;
    for (int i = 0; i < KINDS; i++)
        free(kinds[i].fresh.pixels);
    for (int i = 0; i < COUNT(fonts); i++)
        burin_font_close(fonts[i]);
    return 0;
}

static void upload_changes(program *p)
{
    for (burin_page_change change; burin_cache_next_change(p->cache, &change);) {
        assert_in_range(change.page, 0, MOST_PAGES - 1);
        burin_bitmap page = burin_cache_page(p->cache, change.page);
        burin_bitmap *texture = &p->textures[change.page];
        if (change.resized) {
            free(texture->pixels);
            *texture = page.pixels ? new_bitmap(page.format, page.width, page.height) : page;
        }
        /* NOLINTNEXTLINE(clang-analyzer-unix.Malloc): it loses track of the other textures. */
        burin_box box = change.box;
        for (int y = box.y; texture->pixels && y < box.y + box.height; y++)
            memcpy(pixel_at(texture, box.x, y), pixel_at(&page, box.x, y),
                   format_bytes(page.format, box.width));
    }
}

static void assert_textures_equal_pages(const program *p)
{
    size_t bytes = 0;
    for (int i = 0; i < burin_cache_page_count(p->cache); i++) {
        burin_bitmap page = burin_cache_page(p->cache, i);
        const burin_bitmap *texture = &p->textures[i];
        assert_true(page.width == texture->width && page.height == texture->height &&
                    page.format == texture->format);
        size_t size = (size_t)page.stride * page.height;
        assert_true(size == 0 ||
                    (texture->pixels && memcmp(page.pixels, texture->pixels, size) == 0));
        bytes += size;
    }
    assert_int_equal(bytes, burin_cache_describe(p->cache)->page_bytes);
}

static void assert_gutter_is_zero(const program *p, const burin_cached_glyph *cached)
{
    burin_bitmap page = burin_cache_page(p->cache, cached->page);
    burin_box box = cached->box;
    int gutter = p->options.gutter;
    assert_in_range(box.x, gutter, page.width - gutter - box.width);
    assert_in_range(box.y, gutter, page.height - gutter - box.height);
    for (int y = box.y - gutter; y < box.y + box.height + gutter; y++) {
        bool beside = y >= box.y && y < box.y + box.height;
        size_t size = format_bytes(page.format, beside ? gutter : box.width + gutter);
        assert_true(all_bytes_are(pixel_at(&page, box.x - gutter, y), size, 0));
        assert_true(all_bytes_are(pixel_at(&page, box.x + box.width, y),
                                  format_bytes(page.format, gutter), 0));
    }
}

/* Glyphs are checked only now, so any that was evicted or drawn over within its frame shows. */
static void end_frame(program *p)
{
    upload_changes(p);
    assert_textures_equal_pages(p);
    for (int i = 0; i < p->frame_count; i++) {
        assert_same_glyph(p->cache, &p->frame[i].cached, &p->frame[i].wanted->fresh);
        if (p->frame[i].cached.page >= 0)
            assert_gutter_is_zero(p, &p->frame[i].cached);
    }
    p->frame_count = 0;
    burin_cache_next_frame(p->cache);
}

static void look_up(program *p, const wanted_glyph *w, int x, int y)
{
    burin_point pen = {x + w->offset.x, y};
    burin_cached_glyph cached;
    burin_status status = burin_cache_lookup(p->cache, w->font, &w->style, w->glyph, pen, &cached);
    if (status == BURIN_ERROR_CACHE_FULL) {
        p->times_full++;
        end_frame(p);
        status = burin_cache_lookup(p->cache, w->font, &w->style, w->glyph, pen, &cached);
    }
    assert_ok(status);
    assert_true(cached.x == x + w->box.x && cached.y == y + w->box.y);
    const burin_cache_statistics *statistics = burin_cache_describe(p->cache);
    assert_in_range(statistics->page_bytes, statistics->glyph_bytes, p->options.budget);
    p->frame[p->frame_count].wanted = w;
    p->frame[p->frame_count++].cached = cached;
}

static void churn(size_t budget, int page_side, int gutter, int lookups)
{
    program p = {.options = {sizeof p.options, budget, page_side, gutter, 4, 1, NULL, budget}};
    assert_ok(burin_cache_create(&p.options, &p.cache));
    uint64_t seed = budget;
    for (int i = 0; i < lookups; i++) {
        /* Skewed, so that some glyphs are always in demand. */
        int kind = random_below(&seed, 1 + random_below(&seed, 1 + random_below(&seed, KINDS)));
        look_up(&p, &kinds[kind], random_below(&seed, 99) - 50, random_below(&seed, 99) - 50);
        if (p.frame_count == MOST_IN_A_FRAME || random_below(&seed, 100) == 0)
            end_frame(&p);
    }
    end_frame(&p);
    const burin_cache_statistics *statistics = burin_cache_describe(p.cache);
    print_message("%d hits, %d evictions, full %d times\n", (int)statistics->hits,
                  (int)statistics->evictions, p.times_full);
    assert_int_equal(statistics->hits + statistics->misses, lookups + p.times_full);
    assert_int_equal(statistics->glyphs + statistics->evictions + p.times_full, statistics->misses);
    assert_true(statistics->hits > lookups / 20U && statistics->evictions > lookups / 20U);
    assert_true(p.times_full > 0);

    burin_cache_clear(p.cache);
    end_frame(&p);
    assert_int_equal(statistics->glyphs + statistics->page_bytes + statistics->glyph_bytes, 0);
    burin_cache_destroy(p.cache);
}

static void every_lookup_equals_a_fresh_render(void **state)
{
    (void)state;
    churn(100000, 128, 1, LOOKUPS);
}

static void other_gutters_and_pages_hold_too(void **state)
{
    (void)state;
    churn(70000, 1024, 0, LOOKUPS / 10);
    churn(90000, 77, 3, LOOKUPS / 10);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_lookup_equals_a_fresh_render),
        cmocka_unit_test(other_gutters_and_pages_hold_too),
    };
    return cmocka_run_group_tests(tests, make_glyphs, free_glyphs);
}
