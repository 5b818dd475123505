/* Runs the code of docs/text.md. */
#include "text/fixture.h"

#include "text_guide.h"

static size_t count_bytes(const burin_bitmap *surface, int level)
{
    size_t count = 0;
    for (ptrdiff_t i = 0; i < surface->stride * surface->height; i++)
        count += surface->pixels[i] == level;
    return count;
}

static void the_guides_code_works(void **state)
{
    (void)state;
    desk d = DESK(16, SANS, INTER);
    burin_bitmap surface = blank_bitmap((burin_box){0, 0, 100, 70}, BURIN_FORMAT_GRAY);
    assert_ok(burin_fill(&surface, NULL, (burin_color){99, 99, 99, 255}));
    assert_ok(draw_paragraph(d.typesetter, d.rasterizer, "Hello, world", &surface));
    assert_true(count_bytes(&surface, 0) > 100);

    assert_ok(fit_label(d.typesetter, "Hello", 100, 70, &d.layout));
    assert_near(line_at(&d, 0)->box.x_max, 100, 0.2);
    assert_ok(draw_caption(d.layout, d.rasterizer, &surface));
    assert_true(count_bytes(&surface, 255) > 100);
    burin_layout_destroy(d.layout);

    assert_ok(set_warning(d.typesetter, d.fonts[1], &d.layout));
    assert_ptr_equal(glyph_at(&d, 3)->font, d.fonts[1]);
    burin_word word;
    assert_ok(select_word(d.layout, (burin_point){glyph_at(&d, 6)->origin.x - 1, 5}, &word));
    assert_true(word.start == 3 && word.end == 6);
    free(surface.pixels);
    desk_close(&d);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_guides_code_works)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
