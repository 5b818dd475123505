/* Spacing, hinted advances, line heights, and text that must keep within a box. */
#include "text/fixture.h"

static const char prose[] = "The quick brown fox jumps over the lazy dog";
static const char hebrew[] = "שלום לכם ולכל העולם כולו היום";

static void letter_spacing_goes_between_graphemes(void **state)
{
    (void)state;
    desk d = DESK(20, SANS, HEBREW);
    d.options.features = "-liga";
    double latin = length_of(&d, "office q̈"), pointed = length_of(&d, "שָׁלוֹם");
    d.options.features = NULL;
    d.options.letter_spacing = 3;
    assert_near(length_of(&d, "office q̈"), latin + 7 * 3, 1e-9);
    assert_near(length_of(&d, "of\u00adfice q̈"), latin + 7 * 3, 1e-9);
    assert_near(length_of(&d, "שָׁלוֹם"), pointed + 3 * 3, 1e-9);
    d.options.width = length_of(&d, "the lazy");
    assert_lines(&d, "the lazy dog", "the lazy |dog|");
    d.options.width = length_of(&d, "שלום לכם");
    assert_lines(&d, "שלום לכם היום", "שלום לכם |היום|");
    d.options.features = "liga";
    set(&d, "fi");
    assert_int_equal(d.info->glyph_count, 1);
    desk_close(&d);
}

static void joined_scripts_are_spaced_only_between_words(void **state)
{
    (void)state;
    desk d = DESK(20, ARABIC, DEVANAGARI);
    const char *const texts[] = {"السلام عليكم", "हिन्दी भाषा"};
    for (size_t i = 0; i < COUNT(texts); i++) {
        d.options.letter_spacing = d.options.word_spacing = 0;
        double plain = length_of(&d, texts[i]);
        d.options.letter_spacing = 3;
        assert_near(length_of(&d, texts[i]), plain + 3, 1e-9);
        d.options.word_spacing = 10;
        assert_near(length_of(&d, texts[i]), plain + 13, 1e-9);
    }
    desk_close(&d);
}

static void hinted_text_has_an_even_pitch(void **state)
{
    (void)state;
    desk d = DESK(13, DEJAVU_SANS);
    d.options.hinting = BURIN_HINTING_LIGHT;
    assert_near(length_of(&d, "iiiiiiiiiiii"), 12 * 569 * 13 / 2048.0, 1e-9);
    d.options.hinting = BURIN_HINTING_FULL;
    set(&d, "iiiiiiiiiiii");
    for (size_t i = 0; i < 12; i++)
        assert_near(glyph_at(&d, i)->origin.x, 4 * (double)i, 0);

    /* This font rounds its size, so its advances must too. */
    d.options.font_size = 14;
    double length = length_of(&d, "mmmmWWWW");
    d.options.font_size = 13.5;
    assert_near(length_of(&d, "mmmmWWWW"), length, 0);
    desk_close(&d);
}

static void mono_hinting_makes_a_stem_one_pixel_wide(void **state)
{
    (void)state;
    desk d = DESK(13, "/usr/share/fonts/truetype/liberation/LiberationSans-Regular.ttf");
    burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
    options.hinting = d.options.hinting = BURIN_HINTING_MONO;
    set(&d, "T");
    burin_box row = {0, (int)draw(&d, &options).y_max - 2, 8, 1};
    burin_bitmap stem = rendered(&d, BURIN_DRAWING_FILL, row, BURIN_FORMAT_A1);
    assert_true(stem.pixels[0] != 0 && (stem.pixels[0] & (stem.pixels[0] - 1)) == 0);
    free(stem.pixels);
    desk_close(&d);
}

static void no_font_disturbs_a_fixed_line_height(void **state)
{
    (void)state;
    desk d = DESK(20, SANS, AMIRI);
    for (int is_factor = 0; is_factor < 2; is_factor++) {
        d.options.line_height = is_factor ? 0 : 30;
        d.options.line_height_factor = is_factor ? 1.5 : 0;
        set(&d, "a\nسلام\n\nb");
        /* The font's ascent and descent are 1.069 and 0.293 em. */
        for (size_t i = 0; i < 4; i++)
            assert_near(line_at(&d, i)->origin.y, 15 + 7.76 + 30 * (double)i, 1e-9);
        assert_near(d.info->box.y_max, 120, 1e-9);
    }
    desk_close(&d);
}

static void the_last_line_ends_with_an_ellipsis(void **state)
{
    (void)state;
    desk d = DESK(20, SANS, HEBREW);
    uint32_t ellipsis = burin_font_find_glyph(d.fonts[0], 0x2026);
    d.options.width = length_of(&d, "fox jumps ov…") + 2;
    d.options.max_lines = 2;
    assert_lines(&d, "The quick b fox jumps over the dog", "The quick b |fox jumps ov|");
    assert_true(d.info->is_truncated);
    assert_int_equal(glyph_at(&d, d.info->glyph_count - 1)->id, ellipsis);
    assert_int_equal(burin_layout_next_offset(d.layout, 30), 24);
    assert_lines(&d, "a\nb \nc", "a|b|");
    assert_true(d.info->is_truncated);
    assert_lines(&d, "a\nb\n \n", "a|b|");
    assert_false(d.info->is_truncated);

    /* Even after Latin, it is at the paragraph's end. */
    d.options.max_lines = 1;
    set(&d, "שלום abcdefghijklmnop");
    assert_int_equal(glyph_at(&d, 0)->id, ellipsis);
    for (int width = 20; width < 200; width += 7) {
        d.options.width = width;
        set(&d, hebrew);
        assert_int_equal(glyph_at(&d, 0)->id, ellipsis);
        assert_true(line_at(&d, 0)->box.x_min >= -1e-6);
    }
    desk_close(&d);
}

static bool fits_at(desk *d, const char *text, double size, double depth)
{
    d->options.font_size = size;
    set(d, text);
    return !d->info->has_split_word && !d->info->is_truncated && d->info->box.y_max <= depth;
}

static void fitting_finds_the_largest_size(void **state)
{
    (void)state;
    const char *const texts[] = {prose, hebrew, "a Donaudampfschifffahrt b"};
    desk d = DESK(20, SANS, HEBREW);
    burin_fit_options fit = BURIN_FIT_OPTIONS_INIT;
    fit.depth = 200;
    d.options.width = 300;
    for (size_t i = 0; i < 2 * COUNT(texts); i++) {
        const char *text = texts[i / 2];
        d.options.max_lines = i % 2;
        burin_layout *layout;
        assert_ok(burin_layout_fit(d.typesetter, text, strlen(text), &d.options, &fit, &layout));
        double size = burin_layout_describe(layout)->font_size;
        burin_layout_destroy(layout);
        assert_true(fits_at(&d, text, size, 200));
        assert_false(fits_at(&d, text, size + 1.0 / 16, 200));
    }
    desk_close(&d);
}

static void fitting_scales_runs_and_keeps_to_its_range(void **state)
{
    (void)state;
    desk d = DESK(10, SANS);
    burin_text_run run = BURIN_TEXT_RUN_INIT;
    run.end = 1;
    run.font_size = 20;
    d.options.runs = &run;
    d.options.run_count = 1;
    burin_fit_options fit = {sizeof fit, .smallest = 8, .largest = 30};
    for (int is_cramped = 0; is_cramped < 2; is_cramped++) {
        fit.depth = is_cramped;
        burin_layout_destroy(d.layout);
        assert_ok(burin_layout_fit(d.typesetter, "ab", 2, &d.options, &fit, &d.layout));
        assert_near(glyph_at(&d, 0)->font_size, is_cramped ? 16 : 60, 1e-9);
        assert_near(glyph_at(&d, 1)->font_size, is_cramped ? 8 : 30, 0);
    }
    desk_close(&d);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(letter_spacing_goes_between_graphemes),
        cmocka_unit_test(joined_scripts_are_spaced_only_between_words),
        cmocka_unit_test(hinted_text_has_an_even_pitch),
        cmocka_unit_test(mono_hinting_makes_a_stem_one_pixel_wide),
        cmocka_unit_test(no_font_disturbs_a_fixed_line_height),
        cmocka_unit_test(the_last_line_ends_with_an_ellipsis),
        cmocka_unit_test(fitting_finds_the_largest_size),
        cmocka_unit_test(fitting_scales_runs_and_keeps_to_its_range),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
