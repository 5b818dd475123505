/* --canvas and what goes with it, and the options that space and turn text. */
#include "cli/runner.h"

#include <stdio.h>

#define FONTS "-f fonts/NotoSans-Regular.ttf -f fonts/NotoSansHebrew-Regular.ttf "
#define PROSE "'The quick brown fox jumps over the lazy dog' "
#define HEBREW "'שלום לכם ולכל העולם כולו היום' "

static burin_box ink_on_canvas(const char *arguments, int width, int height)
{
    picture p = picture_of(arguments);
    assert_int_equal(p.width, width);
    assert_int_equal(p.height, height);
    burin_box ink = inked_box(&p);
    free(p.pixels);
    return ink;
}

static void a_canvas_wraps_and_places_the_text(void **state)
{
    (void)state;
    assert_near(number_in_layout(PROSE "-s 20 --canvas 200x300", "box.2"), 168, 0);
    /* One line is 40 of the 168 rows within the margins. */
    const char *const sides[] = {"top", "middle", "bottom"};
    burin_box top = {0};
    for (int i = 0; i < 3; i++) {
        char arguments[256];
        snprintf(arguments, sizeof arguments,
                 FONTS "שלום -s 20 --line-height 40px --canvas 300x200 --valign %s", sides[i]);
        burin_box ink = ink_on_canvas(arguments, 300, 200);
        top = i == 0 ? ink : top;
        assert_int_equal(ink.y - top.y, 64 * i);
        assert_in_range(ink.x + ink.width, 281, 284);
    }
    burin_box ink =
        ink_on_canvas("x --canvas 101x81 --crop --align center --valign middle", 101, 81);
    assert_near(ink.x + ink.width / 2.0, 50.5, 1);
    assert_near(ink.y + ink.height / 2.0, 40.5, 1);
    ink = ink_on_canvas("x -s 20 --canvas 200x100 --direction ttb", 200, 100);
    assert_true(ink.x > 150 && ink.y < 20);
    assert_near(number_in_layout(PROSE "-s 9 --canvas 90x300 --rotate 90", "box.2"), 268, 0);
}

static void ink_that_is_cut_off_is_a_warning(void **state)
{
    (void)state;
    assert_complaint(shell("burin text " PROSE "--canvas 200x100 -o a.png"), 0, "cut off");
    assert_complaint(shell("burin text " FONTS HEBREW "--canvas 200x100 --strict -o a.png"), 1,
                     "cut off");
    assert_complaint(shell("burin text a -s 9 --canvas 99x20 --margin 10 -o a.png"), 0, "no room");
    ink_on_canvas("a -s 9 --canvas 99x20", 99, 20);
}

static bool splits_a_word(const json_t *layout)
{
    const char *text = json_string_value(member_at(layout, "text"));
    const json_t *lines = member_at(layout, "lines");
    for (size_t i = 1; i < json_array_size(lines); i++) {
        if (text[json_integer_value(member_at(json_array_get(lines, i), "start")) - 1] != ' ')
            return true;
    }
    return false;
}

static void fitted_text_is_whole_and_as_large_as_can_be(void **state)
{
    (void)state;
    const char *const texts[] = {PROSE, HEBREW, "'a Donaudampfschifffahrt' ",
                                 PROSE "--max-lines 2"};
    for (size_t i = 0; i < COUNT(texts); i++) {
        char arguments[256];
        snprintf(arguments, sizeof arguments, FONTS "%s --canvas 332x232 --fit", texts[i]);
        json_t *fitted = layout_of(arguments);
        double size = json_number_value(member_at(fitted, "size"));
        assert_true(json_number_value(member_at(fitted, "box.3")) <= 200);
        assert_false(json_object_get(fitted, "truncated") || splits_a_word(fitted));
        snprintf(arguments, sizeof arguments, FONTS "%s --width 300 -s %g", texts[i], size + 0.07);
        json_t *larger = layout_of(arguments);
        assert_true(json_number_value(member_at(larger, "box.3")) > 200 ||
                    json_object_get(larger, "truncated") || splits_a_word(larger));
        json_decref(fitted);
        json_decref(larger);
    }
    /* These overhang their line, and there is no margin to take them. */
    assert_true(
        ink_on_canvas("jf --slant 20 --stroke 6 --canvas 99x300 --margin 0 --fit", 99, 300).width >
        90);
    assert_near(number_in_layout("a --canvas 900x900 --fit --max-size 30", "size"), 30, 0);
    assert_complaint(shell("burin text a --fit -o a.png"), 2, "needs --canvas");
}

static void spacing_options_reach_the_layout(void **state)
{
    (void)state;
    double plain = number_in_layout(FONTS "'אב גד'", "box.2");
    assert_near(number_in_layout(FONTS "'אב גד' --letter-spacing 2 --word-spacing -5", "box.2"),
                plain + 4 * 2 - 5, 1e-6);
    assert_near(number_in_layout("'a\nb' -s 20 --line-height 1.25", "box.3"), 50, 1e-9);
    assert_near(number_in_layout("'a\nb' -s 20 --line-height 30px", "box.3"), 60, 1e-9);
    assert_complaint(shell("burin text a --line-height 30 -o a.png"), 2, "such as 30px");
    assert_near(number_in_layout("ab --direction ttb", "lines.0.glyphs.1.rotate"), 90, 0);
    assert_near(number_in_layout("ab --direction ttb --text-orientation upright", "box.3"),
                2 * 48 * 1.362, 1e-6);
    assert_near(number_in_layout("\"$(printf 'a\\377')\" --replace-invalid", "lines.0.end"), 4, 0);
    assert_complaint(shell("burin text a --optical-size auto -o a.png"), 0, "axis opsz");
}

/* No font here has the axis, so Inter's weight, from 100 to 900, is given its name. */
static void the_optical_size_is_the_size_unless_it_is_given(void **state)
{
    (void)state;
    succeed("LC_ALL=C sed s/wght/opsz/g fonts/Inter-roman.var.ttf >optical.ttf");
    static const struct {
        const char *options;
        double value;
    } cases[] = {{"-s 200", 200}, {"-s 150pt", 150}, {"-s 200 --variations opsz=400", 400}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        char arguments[128];
        snprintf(arguments, sizeof arguments, "a -f optical.ttf --optical-size auto %s",
                 cases[i].options);
        assert_near(number_in_layout(arguments,
                                     i < 2 ? "fonts.1.variations.opsz" : "fonts.0.variations.opsz"),
                    cases[i].value, 1e-3);
    }
}

static void hinted_mono_text_is_evenly_spaced(void **state)
{
    (void)state;
    const char *font = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";
    if (shell("test -r %s", font) != 0)
        skip();
    char arguments[256];
    snprintf(arguments, sizeof arguments,
             "iiiiiiiiiiii -f %s -s 13 --mode mono --hinting full --crop --margin 0", font);
    picture p = picture_of(arguments);
    const burin_color *row = p.pixels + (ptrdiff_t)p.width * (p.height - 1);
    assert_int_equal(p.width, 11 * 4 + 1);
    for (int x = 0; x < p.width; x++)
        assert_int_equal(row[x].red == 0, x % 4 == 0);
    free(p.pixels);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_canvas_wraps_and_places_the_text),
        cmocka_unit_test(ink_that_is_cut_off_is_a_warning),
        cmocka_unit_test(fitted_text_is_whole_and_as_large_as_can_be),
        cmocka_unit_test(spacing_options_reach_the_layout),
        cmocka_unit_test(the_optical_size_is_the_size_unless_it_is_given),
        cmocka_unit_test(hinted_mono_text_is_evenly_spaced),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
