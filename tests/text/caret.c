/* Between offsets and places, for text fields. */
#include "text/fixture.h"

static double caret_x(const desk *d, size_t offset, bool is_trailing)
{
    return burin_layout_caret(d->layout, (burin_cursor){offset, is_trailing}).box.x_min;
}

static void steps_go_by_grapheme(void **state)
{
    (void)state;
    static const size_t stops[] = {0, 1, 6, 8, 9, 17, 35, 36};
    desk d = DESK(20, SANS);
    set(&d, "ax\u0301\u0323\r\n\n🇩🇪👩‍👩‍👧z");
    for (size_t i = 0; i + 1 < COUNT(stops); i++) {
        for (size_t within = stops[i]; within < stops[i + 1]; within++) {
            assert_int_equal(burin_layout_next_offset(d.layout, within), stops[i + 1]);
            assert_near(caret_x(&d, within, false), caret_x(&d, stops[i], false), 0);
        }
        assert_int_equal(burin_layout_previous_offset(d.layout, stops[i + 1]), stops[i]);
    }
    assert_int_equal(burin_layout_previous_offset(d.layout, 0), 0);
    assert_int_equal(burin_layout_next_offset(d.layout, SIZE_MAX), 36);
    desk_close(&d);
}

static void a_ligature_has_carets_inside(void **state)
{
    (void)state;
    desk d = DESK(20, SANS);
    set(&d, "ffi");
    assert_int_equal(d.info->glyph_count, 1);
    for (size_t i = 0; i <= 3; i++)
        assert_near(caret_x(&d, i, false), glyph_at(&d, 0)->advance * (double)i / 3, 1e-9);
    desk_close(&d);
}

static void a_change_of_direction_has_two_carets(void **state)
{
    (void)state;
    desk d = DESK(20, SANS, HEBREW);
    set(&d, "abאבגcd");
    double left = glyph_at(&d, 2)->origin.x, right = glyph_at(&d, 5)->origin.x;
    assert_near(caret_x(&d, 2, true), left, 1e-9);
    assert_near(caret_x(&d, 2, false), right, 1e-9);
    assert_near(caret_x(&d, 4, false), glyph_at(&d, 4)->origin.x, 1e-9);
    assert_near(caret_x(&d, 8, true), left, 1e-9);
    assert_near(caret_x(&d, 8, false), right, 1e-9);

    /* "bא" is two pieces on the screen. */
    burin_rect rects[2];
    assert_int_equal(burin_layout_selection(d.layout, 1, 4, NULL, 0), 2);
    assert_int_equal(burin_layout_selection(d.layout, 1, 4, rects, 2), 2);
    double height = d.info->box.y_max;
    assert_rect(rects[0], (burin_rect){glyph_at(&d, 1)->origin.x, 0, left, height}, 1e-9);
    assert_rect(rects[1], (burin_rect){glyph_at(&d, 4)->origin.x, 0, right, height}, 1e-9);
    assert_int_equal(burin_layout_selection(d.layout, 2, 8, rects, 1), 1);
    assert_rect(rects[0], (burin_rect){left, 0, right, height}, 1e-9);
    assert_int_equal(burin_layout_selection(d.layout, 4, 4, rects, 2), 0);
    desk_close(&d);
}

static void a_wrap_has_a_caret_on_each_line(void **state)
{
    (void)state;
    desk d = DESK(20, SANS);
    d.options.width = 50;
    set(&d, "one two\n");
    assert_int_equal(burin_layout_caret(d.layout, (burin_cursor){4, true}).line, 0);
    assert_int_equal(burin_layout_caret(d.layout, (burin_cursor){4, false}).line, 1);
    assert_int_equal(burin_layout_caret(d.layout, (burin_cursor){7, false}).line, 1);
    assert_int_equal(burin_layout_caret(d.layout, (burin_cursor){8, true}).line, 2);
    assert_int_equal(burin_layout_hit(d.layout, (burin_point){-INFINITY, -1e300}).offset, 0);
    assert_int_equal(burin_layout_hit(d.layout, (burin_point){1e300, 40}).offset, 7);
    assert_int_equal(burin_layout_hit(d.layout, (burin_point){NAN, INFINITY}).offset, 8);
    desk_close(&d);
}

static void a_hit_finds_the_nearest_caret(void **state)
{
    (void)state;
    const char *text = "abc שלום 123 office بِسْمِ الله (हिन्दी)\tend\nשלום abc עולם ועוד 45";
    desk d = DESK(20, SANS, HEBREW, ARABIC, DEVANAGARI);
    d.options.width = 150;
    d.options.align = BURIN_ALIGN_JUSTIFY;
    set(&d, text);
    for (size_t line = 0; line < d.info->line_count; line++) {
        for (int x = -10; x < 160; x += 3) {
            burin_point point = {x, line_at(&d, line)->origin.y};
            burin_caret hit = burin_layout_caret(d.layout, burin_layout_hit(d.layout, point));
            assert_int_equal(hit.line, line);
            for (size_t i = 0; i <= 2 * strlen(text) + 1; i++) {
                burin_caret other = burin_layout_caret(d.layout, (burin_cursor){i / 2, i % 2});
                assert_true(other.line != line ||
                            fabs(other.box.x_min - x) >= fabs(hit.box.x_min - x) - 1e-9);
            }
        }
    }
    desk_close(&d);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(steps_go_by_grapheme),
        cmocka_unit_test(a_ligature_has_carets_inside),
        cmocka_unit_test(a_change_of_direction_has_two_carets),
        cmocka_unit_test(a_wrap_has_a_caret_on_each_line),
        cmocka_unit_test(a_hit_finds_the_nearest_caret),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
