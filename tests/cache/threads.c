/* Eight threads, each with a cache, share one font and draw on their own columns of one surface. */
#include "cache/fixture.h"

#include <pthread.h>

enum {
    THREADS = 8,
    COLUMN_WIDTH = 37
};

typedef struct worker {
    const burin_font *font;
    const burin_bitmap *surface;
    int column;
    burin_status status;
} worker;

static void *draw_column(void *user)
{
    worker *w = user;
    burin_box clip = {w->column * COLUMN_WIDTH, 0, COLUMN_WIDTH, w->surface->height};
    burin_composite_options options = {sizeof options, {0, 40, 90, 60}, &clip, NULL};
    burin_cache *cache;
    w->status = burin_cache_create(NULL, &cache);
    for (int i = 0; i < 400 && w->status == BURIN_OK; i++) {
        burin_glyph_style style = style_at(12 + i % 19);
        style.format = (burin_format)(i % 3);
        style.hinting = i % 5 ? BURIN_HINTING_NONE : BURIN_HINTING_LIGHT;
        burin_point pen = {clip.x - 5 + (i % 31) * 1.3, i};
        w->status = burin_cache_draw(cache, w->font, &style, i % 150, pen, w->surface, &options);
    }
    burin_cache_destroy(cache);
    return NULL;
}

static void threads_give_the_bytes_that_one_does(void **state)
{
    (void)state;
    burin_font *font = open_font("Cantarell-Regular.otf");
    burin_bitmap together = new_bitmap(BURIN_FORMAT_RGB565, THREADS * COLUMN_WIDTH, 400);
    burin_bitmap alone = copy_bitmap(&together);
    pthread_t threads[THREADS];
    worker workers[THREADS];
    for (int i = 0; i < THREADS; i++) {
        workers[i] = (worker){font, &together, i, BURIN_OK};
        assert_int_equal(pthread_create(&threads[i], NULL, draw_column, &workers[i]), 0);
    }
    for (int i = 0; i < THREADS; i++)
        assert_int_equal(pthread_join(threads[i], NULL), 0);
    for (int i = 0; i < THREADS; i++) {
        assert_ok(workers[i].status);
        draw_column(&(worker){font, &alone, i, BURIN_OK});
    }
    assert_false(is_untouched(&alone));
    assert_int_equal(worst_difference(&together, &alone), 0);
    free_bitmap(&together);
    free_bitmap(&alone);
    burin_font_close(font);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(threads_give_the_bytes_that_one_does)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
