/* Paragraphs, wrapping, alignment, tabs and columns. */
#include "text/fixture.h"

static const char prose[] = "The quick brown fox jumps over the lazy dog, and then it rests.";

static void every_kind_of_newline_starts_a_line(void **state)
{
    (void)state;
    desk d = DESK(100, SANS);
    d.options.line_space = -6.2;
    assert_lines(&d, "a\nb\r\nc\rd\u2028e\u2029\n", "a|b|c|d|e|||");
    for (size_t i = 0; i < 7; i++)
        assert_near(line_at(&d, i)->origin.y, 106.9 + 130 * (double)i, 1e-9);
    assert_null(burin_layout_line_at(d.layout, 7));
    assert_null(burin_layout_glyph_at(d.layout, 5));
    assert_lines(&d, "", "|");
    assert_rect(d.info->box, (burin_rect){0, 0, 0, 136.2}, 1e-9);
    desk_close(&d);
}

static void lines_are_as_full_as_they_can_be(void **state)
{
    (void)state;
    desk d = DESK(20, SANS);
    d.options.width = length_of(&d, "jumps over the lazy");
    assert_lines(&d, "brown fox jumps over the lazy dog", "brown fox jumps |over the lazy dog|");
    assert_lines(&d, "jumps over the lazy   dog", "jumps over the lazy   |dog|");
    assert_near(line_at(&d, 0)->box.x_max, d.options.width, 1e-9);
    d.options.width -= 0.01;
    assert_lines(&d, "jumps over the lazy dog", "jumps over the |lazy dog|");
    assert_lines(&d, "jumps over the\u00a0lazy", "jumps over |the\u00a0lazy|");
    desk_close(&d);
}

static void no_width_loses_text_or_overflows(void **state)
{
    (void)state;
    desk d = DESK(20, SANS);
    for (int width = 20; width < 620; width += 7) {
        d.options.width = width;
        set(&d, prose);
        size_t end = 0;
        for (size_t i = 0; i < d.info->line_count; end = line_at(&d, i++)->end) {
            assert_int_equal(line_at(&d, i)->start, end);
            assert_true(line_at(&d, i)->box.x_max <= width + 1e-6);
        }
        assert_int_equal(end, strlen(prose));
    }
    desk_close(&d);
}

static void a_long_word_breaks_between_graphemes(void **state)
{
    (void)state;
    desk d = DESK(20, SANS);
    d.options.width = length_of(&d, "xxx");
    assert_lines(&d, "xxx\u0301\u0323xxxx", "xxx\u0301\u0323|xxx|x|");
    d.options.width = 0.001;
    assert_lines(&d, "fi x\u0301", "f|i |x\u0301|");
    desk_close(&d);
}

static void a_soft_hyphen_shows_only_at_a_break(void **state)
{
    (void)state;
    desk d = DESK(20, SANS);
    double whole = length_of(&d, "hyphenation"), first = length_of(&d, "hyphen\u2010");
    assert_near(length_of(&d, "hy\u00adphen\u00adation"), whole, 1e-9);
    d.options.width = first;
    assert_lines(&d, "hy\u00adphen\u00adation", "hy\u00adphen\u00ad|ation|");
    assert_near(line_at(&d, 0)->box.x_max, first, 1e-9);
    d.options.width = first - 1; /* the letters fit, but not their hyphen */
    assert_lines(&d, "hy\u00adphen\u00adat", "hy\u00ad|phen\u00adat|");
    desk_close(&d);
}

static void scripts_without_spaces_wrap(void **state)
{
    (void)state;
    desk d = DESK(40, CJK, THAI, EMOJI);
    d.options.width = 200;
    assert_lines(&d, "敏捷的狐狸。跳过了「懒狗」", "敏捷的狐|狸。跳过了|「懒狗」|");
    assert_lines(&d, "ภาษาไทยสวยงามมากจริงๆ", "ภาษาไทย|สวยงามมาก|จริงๆ|");
    d.options.width = 10;
    assert_lines(&d, "👩‍👩‍👧🇩🇪🇫🇷👍🏽",
                 "👩‍👩‍👧|🇩🇪|🇫🇷|👍🏽|");
    assert_int_equal(d.info->glyph_count, 4);
    desk_close(&d);
}

static void breaks_follow_the_language(void **state)
{
    (void)state;
    const char *text = "他说“你好”了";
    desk d = DESK(20, CJK);
    d.options.width = 85;
    assert_lines(&d, text, "他说“你|好”了|");
    d.options.width = 65;
    d.options.language = "zh-Hans-CN";
    assert_lines(&d, text, "他说|“你|好”了|");
    d.options.language = NULL;
    burin_text_run run = BURIN_TEXT_RUN_INIT;
    run.end = strlen(text);
    run.language = "zh";
    d.options.runs = &run;
    d.options.run_count = 1;
    assert_lines(&d, text, "他说|“你|好”了|");

    /* A newer ICU treats those quotes so in any language. Only in Japanese may a small kana start
     * a line. */
    text = "ああぁあ";
    d.options.width = 45;
    run.end = strlen(text);
    run.language = "ja";
    assert_lines(&d, text, "ああ|ぁあ|");
    d.options.run_count = 0;
    assert_lines(&d, text, "あ|あぁ|あ|");
    d.options.language = "ja";
    assert_lines(&d, text, "ああ|ぁあ|");
    desk_close(&d);
}

static void keep_all_breaks_korean_at_spaces(void **state)
{
    (void)state;
    desk d = DESK(20, CJK, THAI);
    d.options.width = 105;
    assert_lines(&d, "한국어 문장을 씁니다", "한국어 문장|을 씁니다|");
    d.options.word_break = BURIN_WORD_BREAK_KEEP_ALL;
    assert_lines(&d, "한국어 문장을 씁니다", "한국어 |문장을 |씁니다|");
    assert_false(d.info->has_split_word);
    assert_lines(&d, "대한민국임시정부", "대한민국임|시정부|");
    assert_true(d.info->has_split_word);
    set(&d, "ภาษาไทยภาษาไทยภาษาไทย");
    assert_true(d.info->line_count > 1 && !d.info->has_split_word);
    desk_close(&d);
}

static void a_line_separator_keeps_the_paragraphs_direction(void **state)
{
    (void)state;
    desk d = DESK(20, SANS, HEBREW);
    assert_lines(&d, "שלום\u2028abc!\vד\fe\u2029f", "שלום|abc!|ד|e|f|");
    for (size_t i = 0; i < 5; i++)
        assert_int_equal(line_at(&d, i)->direction,
                         i < 4 ? BURIN_DIRECTION_RTL : BURIN_DIRECTION_LTR);
    assert_int_equal(glyph_at(&d, line_at(&d, 1)->first_glyph)->id,
                     burin_font_find_glyph(d.fonts[0], '!'));
    assert_int_equal(d.info->missing_count, 0);
    desk_close(&d);
}

static void alignment_follows_each_paragraph(void **state)
{
    (void)state;
    static const double left_shares[][2] = {{0, 1}, {1, 0}, {0, 0}, {0.5, 0.5}, {1, 1}, {0, 1}};
    desk d = DESK(20, SANS, HEBREW);
    d.options.width = 300;
    for (burin_align align = BURIN_ALIGN_START; align <= BURIN_ALIGN_JUSTIFY; align++) {
        d.options.align = align;
        set(&d, "left\nשלום");
        for (size_t i = 0; i < 2; i++) {
            burin_rect box = line_at(&d, i)->box;
            assert_near(box.x_min, left_shares[align][i] * (300 - box.x_max + box.x_min), 1e-9);
            assert_near(glyph_at(&d, line_at(&d, i)->first_glyph)->origin.x, box.x_min, 1e-9);
        }
    }
    desk_close(&d);
}

static void wrapped_hebrew_starts_at_the_top_right(void **state)
{
    (void)state;
    desk d = DESK(20, HEBREW);
    d.options.width = length_of(&d, "אבג דהו") + 1;
    assert_lines(&d, "אבג דהו זחט", "אבג דהו |זחט|");
    const burin_layout_glyph *first = glyph_at(&d, line_at(&d, 0)->glyph_count - 1);
    assert_int_equal(first->cluster, 0);
    assert_near(first->origin.x + first->advance, d.options.width, 1e-9);
    desk_close(&d);
}

static void justified_lines_reach_both_edges(void **state)
{
    (void)state;
    const char *const texts[] = {prose, "敏捷的棕色狐狸跳过了懒狗敏捷的棕色狐狸跳过了懒"};
    desk d = DESK(20, SANS, CJK);
    d.options.width = 211;
    d.options.align = BURIN_ALIGN_JUSTIFY;
    for (size_t t = 0; t < COUNT(texts); t++) {
        set(&d, texts[t]);
        assert_true(d.info->line_count >= 3);
        for (size_t i = 0; i + 1 < d.info->line_count; i++) {
            const burin_layout_glyph *last =
                glyph_at(&d, line_at(&d, i + 1)->first_glyph - (texts[t] == prose ? 2 : 1));
            double units;
            assert_ok(burin_font_advance(last->font, last->id, &units));
            assert_near(last->origin.x + units * 20 / 1000, 211, 1e-9);
        }
        assert_true(line_at(&d, d.info->line_count - 1)->box.x_max < 210);
    }
    desk_close(&d);
}

static void tabs_go_to_the_next_stop(void **state)
{
    (void)state;
    desk d = DESK(100, SANS);
    d.options.tab_size = 4;
    set(&d, "a\tb\n\t\tc\n    \td");
    assert_near(glyph_at(&d, 1)->origin.x, 4 * 26, 1e-9);
    assert_near(glyph_at(&d, 2)->origin.x, 8 * 26, 1e-9);
    assert_near(glyph_at(&d, 7)->origin.x, 8 * 26, 1e-9);
    assert_int_equal(d.info->missing_count, 0);
    desk_close(&d);
}

static void columns_run_down_and_from_the_right(void **state)
{
    (void)state;
    desk d = DESK(20, CJK);
    d.options.direction = BURIN_DIRECTION_TTB;
    d.options.width = 40;
    assert_lines(&d, "日本語", "日本|語|");
    assert_near(glyph_at(&d, 1)->origin.y - glyph_at(&d, 0)->origin.y, 20, 1e-9);
    assert_true(glyph_at(&d, 2)->origin.x < glyph_at(&d, 0)->origin.x - 20);
    burin_rect ink = draw(&d, NULL);
    assert_true(ink.x_min > 0 && ink.y_min > 0 && ink.x_max < d.info->box.x_max && ink.y_max < 40);
    burin_cursor cursor = burin_layout_hit(d.layout, (burin_point){5, 19});
    assert_int_equal(cursor.offset, 9);
    assert_near(burin_layout_caret(d.layout, cursor).box.y_min, 20, 1e-9);
    desk_close(&d);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kind_of_newline_starts_a_line),
        cmocka_unit_test(lines_are_as_full_as_they_can_be),
        cmocka_unit_test(no_width_loses_text_or_overflows),
        cmocka_unit_test(a_long_word_breaks_between_graphemes),
        cmocka_unit_test(a_soft_hyphen_shows_only_at_a_break),
        cmocka_unit_test(scripts_without_spaces_wrap),
        cmocka_unit_test(breaks_follow_the_language),
        cmocka_unit_test(keep_all_breaks_korean_at_spaces),
        cmocka_unit_test(a_line_separator_keeps_the_paragraphs_direction),
        cmocka_unit_test(alignment_follows_each_paragraph),
        cmocka_unit_test(wrapped_hebrew_starts_at_the_top_right),
        cmocka_unit_test(justified_lines_reach_both_edges),
        cmocka_unit_test(tabs_go_to_the_next_stop),
        cmocka_unit_test(columns_run_down_and_from_the_right),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
