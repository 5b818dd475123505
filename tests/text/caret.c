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

static void arrows_visit_every_gap_from_left_to_right(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        int graphemes;
    } lines[] = {{"abאבג 12 דcd", 12}, {"שלום office עולם", 16}};
    desk d = DESK(20, SANS, HEBREW);
    for (size_t i = 0; i < COUNT(lines); i++) {
        set(&d, lines[i].text);
        burin_cursor cursor = burin_layout_hit(d.layout, (burin_point){-5, 5});
        double places[17] = {0};
        for (int step = 1; step <= lines[i].graphemes; step++) {
            cursor = burin_layout_move_right(d.layout, cursor);
            places[step] = caret_x(&d, cursor.offset, cursor.is_trailing);
            assert_true(places[step] > places[step - 1] + 1);
        }
        cursor = burin_layout_move_right(d.layout, cursor);
        assert_near(caret_x(&d, cursor.offset, cursor.is_trailing), d.info->box.x_max, 1e-9);
        for (int step = lines[i].graphemes; step-- > 0;) {
            cursor = burin_layout_move_left(d.layout, cursor);
            assert_near(caret_x(&d, cursor.offset, cursor.is_trailing), places[step], 1e-9);
        }
    }
    desk_close(&d);
}

static void arrows_pass_from_line_to_line(void **state)
{
    (void)state;
    desk d = DESK(20, SANS, HEBREW);
    set(&d, "ab\n\nc");
    assert_int_equal(burin_layout_move_right(d.layout, (burin_cursor){2, false}).offset, 3);
    assert_int_equal(burin_layout_move_right(d.layout, (burin_cursor){3, false}).offset, 4);
    assert_int_equal(burin_layout_move_left(d.layout, (burin_cursor){3, false}).offset, 2);
    set(&d, "אב\nג");
    assert_int_equal(burin_layout_move_left(d.layout, (burin_cursor){4, false}).offset, 5);
    assert_int_equal(burin_layout_move_right(d.layout, (burin_cursor){5, false}).offset, 4);
    assert_int_equal(burin_layout_move_right(d.layout, (burin_cursor){0, false}).offset, 0);
    desk_close(&d);
}

static void assert_word(const desk *d, size_t offset, burin_word expected)
{
    burin_word word;
    assert_ok(burin_layout_word_at(d->layout, offset, &word));
    assert_int_equal(word.start, expected.start);
    assert_int_equal(word.end, expected.end);
    assert_int_equal(word.is_word, expected.is_word);
}

static void words_are_found_in_any_script(void **state)
{
    (void)state;
    desk d = DESK(20, SANS, HEBREW, THAI);
    set(&d, "don't, 3.14\nשלום ภาษาไทย!");
    assert_word(&d, 3, (burin_word){0, 5, true});
    assert_word(&d, 5, (burin_word){5, 6, false});
    assert_word(&d, 15, (burin_word){12, 20, true});
    assert_word(&d, SIZE_MAX, (burin_word){42, 43, false});
    static const size_t ends[] = {5, 11, 20, 33, 42, 43, 43}, starts[] = {33, 21, 12, 7, 0, 0};
    size_t offset = 0;
    for (size_t i = 0; i < COUNT(ends); i++) {
        assert_ok(burin_layout_next_word(d.layout, &offset));
        assert_int_equal(offset, ends[i]);
    }
    for (size_t i = 0; i < COUNT(starts); i++) {
        assert_ok(burin_layout_previous_word(d.layout, &offset));
        assert_int_equal(offset, starts[i]);
    }
    set(&d, "");
    assert_word(&d, 1, (burin_word){0, 0, false});
    desk_close(&d);
}

static void invalid_bytes_can_be_replaced_and_keep_their_offsets(void **state)
{
    (void)state;
    desk d = DESK(20, SANS, HEBREW);
    d.options.replace_invalid = true;
    set(&d, "ש\xe2\x82ל\xff");
    static const size_t clusters[] = {6, 4, 2, 0};
    assert_int_equal(d.info->glyph_count, 4);
    for (size_t i = 0; i < 4; i++)
        assert_int_equal(glyph_at(&d, i)->cluster, clusters[i]);
    assert_int_equal(glyph_at(&d, 2)->id, burin_font_find_glyph(d.fonts[0], 0xfffd));
    assert_int_equal(burin_layout_next_offset(d.layout, 2), 4);
    assert_word(&d, 3, (burin_word){2, 4, false});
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
        cmocka_unit_test(arrows_visit_every_gap_from_left_to_right),
        cmocka_unit_test(arrows_pass_from_line_to_line),
        cmocka_unit_test(words_are_found_in_any_script),
        cmocka_unit_test(invalid_bytes_can_be_replaced_and_keep_their_offsets),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
