/* Eight threads that share a font and an outline draw what one thread does. This also runs under
 * ThreadSanitizer. */
#include "font/common.h"

#include <burin/cache.h>

#include <pthread.h>

#define THREADS 8
#define GLYPHS 150
#define SIDE 24

typedef unsigned char tile[SIDE][SIDE];

typedef struct worker {
    const burin_font *font;
    const burin_outline *shared;
    uint32_t first; /* each starts elsewhere, so that they ask for different glyphs at once */
    int failures;
    struct result {
        tile plain, hinted, shared, cached;
        double advance;
        uint32_t mapped;
    } results[GLYPHS];
} worker;

static burin_bitmap bitmap_of(tile *pixels)
{
    return (burin_bitmap){(unsigned char *)pixels, SIDE, SIDE, SIDE, BURIN_FORMAT_A8};
}

static void draw(worker *w, burin_rasterizer *rasterizer, const burin_outline *outline, tile *to)
{
    burin_render_options options = at_size(w->font, 20);
    options.transform.dy = 18;
    burin_bitmap bitmap = bitmap_of(to);
    w->failures += burin_render(rasterizer, outline, &options, &bitmap) != BURIN_OK;
}

static void *work(void *user)
{
    worker *w = user;
    bool hints = burin_font_describe(w->font)->loader == BURIN_LOADER_FREETYPE;
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_outline *outline = burin_outline_create();
    burin_font *copy;
    burin_cache *cache;
    w->failures += burin_font_vary(w->font, NULL, 0, &copy) != BURIN_OK;
    w->failures += burin_cache_create(NULL, &cache) != BURIN_OK;
    for (uint32_t i = 0; i < GLYPHS && w->failures == 0; i++) {
        uint32_t glyph = (w->first + i) % GLYPHS;
        struct result *result = &w->results[glyph];
        burin_font_load_outline(w->font, glyph, outline);
        draw(w, rasterizer, outline, &result->plain);
        burin_font_load_hinted(w->font, glyph, 10 + glyph % 3, hints ? BURIN_HINTING_FULL : 0,
                               outline);
        draw(w, rasterizer, outline, &result->hinted);
        draw(w, rasterizer, w->shared, &result->shared);
        burin_bitmap surface = bitmap_of(&result->cached);
        w->failures += burin_cache_draw(cache, glyph % 2 ? copy : w->font, NULL, glyph,
                                        (burin_point){2, 18}, &surface, NULL) != BURIN_OK;
        w->failures += burin_font_advance(w->font, glyph, &result->advance) != BURIN_OK;
        result->mapped = burin_font_find_glyph(w->font, glyph);
    }
    burin_cache_destroy(cache);
    burin_font_close(copy);
    burin_outline_destroy(outline);
    burin_rasterizer_destroy(rasterizer);
    return NULL;
}

static void share(const char *path, burin_loader loader)
{
    burin_font *font = open_path(path, loader);
    burin_outline *shared = burin_outline_create();
    assert_ok(burin_font_load_outline(font, burin_font_find_glyph(font, '&'), shared));
    worker *workers = calloc(THREADS + 1, sizeof *workers);
    require(workers, "out of memory");
    pthread_t threads[THREADS];
    for (uint32_t i = 0; i <= THREADS; i++) {
        workers[i].font = font;
        workers[i].shared = shared;
        workers[i].first = 17 * i;
    }
    for (int i = 0; i < THREADS; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, work, &workers[i]), 0);
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);

    worker *alone = &workers[THREADS];
    work(alone);
    assert_memory_not_equal(alone->results[20].plain, (tile){{0}}, sizeof(tile));
    for (int i = 0; i < THREADS; i++) {
        assert_int_equal(workers[i].failures, 0);
        assert_memory_equal(workers[i].results, alone->results, sizeof alone->results);
    }
    free(workers);
    burin_outline_destroy(shared);
    burin_font_close(font);
}

static void threads_draw_the_same_bytes(void **state)
{
    (void)state;
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader = next_loader(loader)) {
        share(FONT("Cantarell-Regular.otf"), loader);
        share(FONT("Inter-roman.var.ttf"), loader);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(threads_draw_the_same_bytes)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
