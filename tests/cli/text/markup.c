/* --markup: what it reads, which faces it takes, and what the files then hold. */
#include "cli/runner.h"

#include <stdio.h>

#define SHIPPED_ONLY                                                                               \
    "--no-fallback -f fonts/NotoSans-Regular.ttf -f fonts/NotoSansHebrew-Regular.ttf "

static void assert_member(const json_t *layout, const char *path, const char *expected)
{
    char *found = json_dumps(member_at(layout, path), JSON_ENCODE_ANY | JSON_REAL_PRECISION(6));
    assert_string_equal(found, expected);
    free(found);
}

static void tags_are_text_without_the_option(void **state)
{
    (void)state;
    json_t *layout = layout_of("'<b>a &amp;'");
    assert_member(layout, "text", "\"<b>a &amp;\"");
    assert_null(json_object_get(layout, "runs"));
    json_decref(layout);
    layout = layout_of("--markup '<markup>&lt;b&gt; &amp; &#233;&#xE9;&quot;</markup>'");
    assert_member(layout, "text", "\"<b> & éé\\\"\"");
    json_decref(layout);
}

/* Noto Sans's scripts are 0.6 em, 0.075 em down and 0.35 em up. */
static void each_tag_and_attribute_makes_its_run(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {"<big>ש</big>", "size", "48"},
        {"<small><small>a</small></small>", "size", "27.7778"},
        {"<sub>a</sub>", "baseline_shift", "-3"},
        {"<sup><sup>a</sup></sup>", "baseline_shift", "22.4"},
        {"<sup>a</sup>", "size", "24"},
        {"<u>ש</u>", "underline", "\"single\""},
        {"<s>a</s>", "strikethrough", "true"},
        {"<b>a</b>", "embolden", "0.0208333"},
        {"<i>a</i>", "slant", "0.2"},
        {"<span size=\"12pt\">a</span>", "size", "16"},
        {"<span size=\"12288\">a</span>", "size", "16"},
        {"<span font-size=\"150%\">a</span>", "size", "60"},
        {"<big><span size=\"x-small\">a</span></big>", "size", "27.7778"},
        {"<span font=\"Bold Italic 9px\">a</span>", "size", "9"},
        {"<span font_desc=\"Semi-Bold 9\">a</span>", "embolden", "0.0208333"},
        {"<span alpha=\"50%\" color=\"#ffff80000000\">a</span>", "color", "\"#ff800080\""},
        {"<span bgcolor=\"gold\">a</span>", "background", "\"#ffd700ff\""},
        {"<span underline=\"double\">a</span>", "underline", "\"double\""},
        {"<span rise=\"-2048\">a</span>", "baseline_shift", "-2"},
        {"<span letter_spacing=\"3pt\">a</span>", "letter_spacing", "4"},
        {"<span lang=\"sr\">a</span>", "language", "\"sr\""},
        {"<span variant=\"small-caps\"><span font_features=\"zero\">a</span></span>", "features",
         "\"smcp zero\""},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        char arguments[256], path[32];
        snprintf(arguments, sizeof arguments, SHIPPED_ONLY "-s 40 --markup 'x%sy'", cases[i][0]);
        snprintf(path, sizeof path, "runs.0.%s", cases[i][1]);
        json_t *layout = layout_of(arguments);
        assert_member(layout, path, cases[i][2]);
        assert_member(layout, "runs.0.start", "1");
        assert_member(layout, "lines.0.glyphs.1.run", "0");
        json_decref(layout);
    }
}

static void bad_markup_is_refused_with_its_place(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"a & b", "line 1, column 4: not well-formed; write &amp;"},
        {"a\nשל <b>x", "line 2, column 4: <b> is never closed"},
        {"<b><i>x</b>", "column 8: expected </i>"},
        {"x</b>", "column 2: this closes no tag"},
        {"x&nbsp;", "column 2: no such entity"},
        {"x<br/>", "column 2: no tag <br>"},
        {"<b size=\"1\">x</b>", "<b> takes no attributes"},
        {"<span colour=\"red\">x</span>", "no attribute colour"},
        {"<span color=\"rde\">x</span>", "color=\"rde\": no such colour"},
        {"<span size=\"12\">x</span>", "add pt or px"},
        {"<span size=\"100001px\">x</span>", "at most 100000"},
        {"<!DOCTYPE a [<!ENTITY e \"x\">]>&e;", "line 1, column 3"},
    };
    for (size_t i = 0; i < COUNT(cases); i++)
        assert_complaint(shell("burin text --markup '%s' -o a.png", cases[i][0]), 1, cases[i][1]);
}

static void what_has_no_effect_is_a_warning(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"gravity=\"east\"", "column 1: gravity has no effect"},
        {"face=\"No Such Family\"", "No Such Family"},
        {"weight=\"thin\"", "no face of that weight"},
        {"font_features=\"smpc\"", "\"smpc\""},
        {"font_variations=\"wght=9\"", "the axis wght"},
        {"lang=\"Serbian\"", "did you mean sr"},
    };
    for (size_t i = 0; i < COUNT(cases); i++)
        assert_complaint(shell("burin text --strict --markup '<span %s>a</span>' --no-fallback "
                               "-o a.png",
                               cases[i][0]),
                         1, cases[i][1]);
}

static void bold_is_the_familys_own(void **state)
{
    (void)state;
    const char *inter = "-f fonts/Inter-roman.var.ttf";
    succeed("burin text %s --markup '<b>Bold</b>' -o a.png", inter);
    succeed("burin text %s --variations wght=700 Bold -o b.png", inter);
    assert_true(is_same_file("a.png", "b.png"));
    succeed("burin text --markup '<span face=\"%s\" weight=\"700\">Bold</span>' -o b.png",
            inter + 3);
    assert_true(is_same_file("a.png", "b.png"));

    if (shell("burin text -f 'DejaVu Sans:bold' 'Bold שלום' --strict -o a.png") != 0)
        skip();
    succeed("burin text -f 'DejaVu Sans' --markup '<b>Bold שלום</b>' -o b.png");
    assert_true(is_same_file("a.png", "b.png"));
    succeed("d=/usr/share/fonts/truetype/dejavu/DejaVuSans; burin text -f $d.ttf -f $d-Bold.ttf "
            "--no-fallback --markup '<b>Bold שלום</b>' -o b.png");
    assert_true(is_same_file("a.png", "b.png"));
}

/* The page's own colour, as a run, takes the other way through the painter. */
static void a_colour_alone_changes_no_pixel(void **state)
{
    (void)state;
    const char *const styles[] = {"--gamma 2", "--mode lcd", "--mode mono", "--stroke 2",
                                  "--canvas 211x90 --fit"};
    for (size_t i = 0; i < COUNT(styles); i++) {
        char arguments[256];
        const char *format = "-f fonts/NotoSans-Regular.ttf -f fonts/NotoNaskhArabic-Regular.ttf "
                             "--markup 'A%sVA بس%sم' %s";
        snprintf(arguments, sizeof arguments, format, "", "", styles[i]);
        picture plain = picture_of(arguments);
        snprintf(arguments, sizeof arguments, format, "<span color=\"black\">", "</span>",
                 styles[i]);
        picture marked = picture_of(arguments);
        assert_int_equal(marked.width, plain.width);
        for (int at = 0; at < plain.width * plain.height; at++)
            assert_near(marked.pixels[at].red, plain.pixels[at].red, 1);
        free(plain.pixels);
        free(marked.pixels);
    }
}

static void pictures_svg_and_batches_carry_the_runs(void **state)
{
    (void)state;
    const char *text = SHIPPED_ONLY "--markup 'a <span color=\"red\" background=\"lime\">"
                                    "<u>שלום</u></span> <s>b</s>'";
    picture p = picture_of(text);
    assert_true(count_of(&p, (burin_color){255, 0, 0, 255}) > 500);
    assert_true(count_of(&p, (burin_color){0, 255, 0, 255}) > 4000);
    assert_true(count_of(&p, (burin_color){0, 0, 0, 255}) > 200);
    free(p.pixels);
    succeed("burin text %s -O svg | grep -o 'path fill=\"#......\\|<title>.*' | cut -c8- | xargs "
            "-d'\\n'",
            text);
    assert_string_equal(printed, "a שלום b</title> ll=\"#00ff00 ll=\"#ff0000 ll=\"#000000 "
                                 "ll=\"#ff0000 ll=\"#000000 ll=\"#000000\n");

    const char *line =
        "{\"text\": \"<b>a</b> b c d e f g\", \"markup\": true, \"canvas\": \"99x99\", "
        "\"line-height\": 1.1, \"max-lines\": 1, \"output\": \"b.png\"}";
    succeed("echo '%s' | burin text --batch -", line);
    succeed("burin text --markup '<b>a</b> b c d e f g' --canvas 99x99 --line-height 1.1 "
            "--max-lines 1 -o a.png");
    assert_true(is_same_file("a.png", "b.png"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tags_are_text_without_the_option),
        cmocka_unit_test(each_tag_and_attribute_makes_its_run),
        cmocka_unit_test(bad_markup_is_refused_with_its_place),
        cmocka_unit_test(what_has_no_effect_is_a_warning),
        cmocka_unit_test(bold_is_the_familys_own),
        cmocka_unit_test(a_colour_alone_changes_no_pixel),
        cmocka_unit_test(pictures_svg_and_batches_carry_the_runs),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
