/* What the pictures of burin text show. */
#include "cli/runner.h"

#include <stdio.h>
#include <unistd.h>

/* How many pixels' worth of black are on white. */
static double ink_of(const char *arguments)
{
    picture p = picture_of(arguments);
    double ink = 0;
    for (int i = 0; i < p.width * p.height; i++)
        ink += 1 - p.pixels[i].green / 255.0;
    free(p.pixels);
    return ink;
}

static void ink_is_never_clipped(void **state)
{
    (void)state;
    const char *const styles[] = {"",
                                  "--slant -40",
                                  "--rotate 100",
                                  "--embolden 9",
                                  "--stroke 12",
                                  "--along 'M0 0Q0 99 99 99'",
                                  "--mode lcd --crop"};
    for (size_t i = 0; i < COUNT(styles); i++) {
        char tight[128], roomy[128];
        snprintf(tight, sizeof tight, "jẲ -s 100 --margin 0 %s", styles[i]);
        snprintf(roomy, sizeof roomy, "jẲ -s 100 --margin 50 %s", styles[i]);
        assert_near(ink_of(tight), ink_of(roomy), 0.1);
    }
}

static void cropped_margins_are_as_asked(void **state)
{
    (void)state;
    picture p = picture_of("ace -s 256 --crop");
    assert_memory_equal(((burin_box[]){inked_box(&p)}),
                        (&(burin_box){16, 16, p.width - 32, p.height - 32}), sizeof(burin_box));
    free(p.pixels);
    p = picture_of("ace -s 256 --crop --margin 1,2,3,4");
    assert_memory_equal(((burin_box[]){inked_box(&p)}),
                        (&(burin_box){4, 1, p.width - 6, p.height - 4}), sizeof(burin_box));
    free(p.pixels);
}

static void twelve_points_are_sixteen_pixels(void **state)
{
    (void)state;
    succeed("burin text H -s 12pt -o a.png && burin text H -s 16px -o b.png && cmp a.png b.png && "
            "burin text H --font-size=6pt --dpi 192 >a.png && burin text H -s 16 --dpi 192 | cmp - "
            "a.png");
}

static void a_transparent_picture_has_no_dark_rim(void **state)
{
    (void)state;
    const char *const forms[] = {
        "Rim --foreground white --background none",
        "Rim --foreground white --background none --stroke 2 --stroke-color fff"};
    for (size_t i = 0; i < COUNT(forms); i++) {
        picture p = picture_of(forms[i]);
        size_t edge = 0;
        for (const burin_color *c = p.pixels; c < p.pixels + p.width * p.height; c++) {
            assert_int_equal(c->red & c->green & c->blue, 255);
            edge += c->alpha > 0 && c->alpha < 255;
        }
        assert_true(edge > 100 && p.pixels[0].alpha == 0);
        free(p.pixels);
    }
}

static void translucent_joints_are_no_darker(void **state)
{
    (void)state;
    picture p =
        picture_of("بسم -f fonts/NotoNaskhArabic-Regular.ttf -s 170.3 --foreground 00000080");
    for (int i = 0; i < p.width * p.height; i++)
        assert_true(p.pixels[i].red >= 127);
    assert_true(count_of(&p, (burin_color){127, 127, 127, 255}) > 1000);
    free(p.pixels);
}

/* Noto Sans's l is a rectangle of 88 by 760 units. Each edge pixel may be half a level out. */
static void styles_have_their_closed_form_areas(void **state)
{
    (void)state;
    const double pi = acos(-1), area = 8.8 * 76, perimeter = 2 * (8.8 + 76);
    assert_near(ink_of("l -s 100 --rotate 33 --slant 20 --flatten horner"), area, 0.3);
    assert_near(ink_of("l -s 100 --embolden 2"), 12.8 * 80, 0.4);
    assert_near(ink_of("l -s 100 --stroke 4 --foreground none"), 4 * perimeter - 16 + 4 * pi, 0.5);
    assert_near(ink_of("l -s 100 --stroke 4 --foreground none --stroke-join miter"), 4 * perimeter,
                0.5);
    assert_near(ink_of("l -s 100 --stroke 3 --stroke-outside"), area + 3 * perimeter + 9 * pi, 0.5);
    assert_near(ink_of("l -s 100 --stroke 3 --stroke-outside --foreground none"),
                3 * perimeter + 9 * pi, 0.5);
    assert_true(ink_of("l -s 100 --gamma 2") > area + 5);
}

static void a_distance_field_reaches_as_far_as_its_spread(void **state)
{
    (void)state;
    const char *const forms[] = {"l -s 100 --mode sdf --spread 10 --crop --margin 0",
                                 "l -s 100 --mode sdf --spread 10 --crop --margin 0 --stroke 4"};
    for (int i = 0; i < 2; i++) {
        picture p = picture_of(forms[i]);
        assert_int_equal(p.height, 76 + 20 + 4 * i);
        const burin_color *middle = p.pixels + p.width / 2;
        for (int y = 0; y < 12; y++)
            assert_near(middle[y * p.width].red, 12.8 * (y + 0.5), 1);
        free(p.pixels);
    }
}

static void align_places_text_on_its_path(void **state)
{
    (void)state;
    /* The path turns down at its middle, so the l stands upright before that and lies after it. */
    const char *const places[] = {"start", "end", "start --along-offset 300",
                                  "center --along-offset -2"};
    for (size_t i = 0; i < COUNT(places); i++) {
        char arguments[128];
        snprintf(arguments, sizeof arguments, "l --along 'M0 0h200v200' --align %s", places[i]);
        picture p = picture_of(arguments);
        assert_int_equal(p.width > p.height, i == 1 || i == 2);
        free(p.pixels);
    }
}

static void every_kind_of_font_is_drawn(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(shipped_fonts); i++) {
        if (lacks_codec(shipped_fonts[i].path))
            continue;
        char arguments[512];
        burin_font *font = open_path(shipped_fonts[i].path, BURIN_LOADER_DEFAULT);
        const char *text = burin_font_find_glyph(font, 'A')   ? "A"
                           : burin_font_find_glyph(font, '-') ? "-"
                                                              : ".";
        burin_font_close(font);
        snprintf(arguments, sizeof arguments, "%s -s 100 --no-fallback --font '%s'", text,
                 shipped_fonts[i].path);
        assert_true(ink_of(arguments) > 20);
    }
    const char *bold = "A -f fonts/Inter-roman.var.ttf --variations wght=700";
    assert_near(ink_of(bold), ink_of("A -f fonts/Inter-roman.var.ttf --instance bold"), 0);
    assert_true(ink_of(bold) > 1.3 * ink_of("A -f fonts/Inter-roman.var.ttf"));
    assert_near(ink_of("Hello --loader stb"), ink_of("Hello"), 2);
}

static void installed_fonts_and_emoji_are_drawn(void **state)
{
    (void)state;
    skip_unless_installed("中😀");
    succeed(
        "burin text 直 -f /usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc --face-index 2 "
        "-o a.png && burin text 直 -f 'Noto Sans CJK SC' -o b.png && cmp a.png b.png");
    assert_complaint(shell("burin text 直 -f 'Noto Sans CJK SC' --face-index 2 -o a.png"), 2,
                     "needs a file");
    picture p = picture_of("'Hi 👩‍👩‍👧 🇩🇪 👍🏽' -s 20");
    assert_in_range(p.width, 32 + 3 * 25 + 30, 32 + 3 * 25 + 40);
    int red = 0, gold = 0;
    for (const burin_color *c = p.pixels; c < p.pixels + p.width * p.height; c++) {
        red += c->red > 180 && c->green < 40;
        gold += c->red > 220 && c->green > 170 && c->blue < 40;
    }
    assert_in_range(red, 60, 160); /* each band of the flag is about 22 by 5 pixels */
    assert_in_range(gold, 60, 160);
    free(p.pixels);
    assert_complaint(shell("burin text 😀 -f 'Noto Color Emoji' --no-fallback --mode sdf -o a.png"),
                     0, "glyphs are pictures");
}

static void write_color_font(const char *path)
{
    made_font made = {0};
    for (int i = 0; i < 4; i++)
        made_glyph(&made, 0, square_glyph(0, 500));
    /* A is glyph 1, which has one layer; B has a COLRv1 paint, and C an SVG document. */
    PUT(made_table(&made, "cmap"), 2, 0, 1, 3, 1, 0, 12, 6, 16, 0, 'A', 3, 1, 2, 3);
    PUT(made_table(&made, "COLR"), 2, 1, 1, 0, 34, 0, 40, 1, 0, 44, 0, 0, 0, 0, 0, 0, 0, 0);
    PUT(made_table(&made, "COLR"), 2, 1, 0, 1, 0, 0, 0, 1, 2, 0, 10);
    PUT(made_table(&made, "COLR"), 1, 10, 0, 0, 6, 0, 2, 2, 0, 0, 0x40, 0);
    PUT(made_table(&made, "CPAL"), 2, 0, 1, 2, 2, 0, 16, 0, 1);
    PUT(made_table(&made, "CPAL"), 1, 0, 0, 255, 255, 255, 0, 0, 255);
    PUT(made_table(&made, "SVG "), 2, 0, 0, 10, 0, 0, 1, 3, 3, 0, 14, 0, 2, 0);
    blob file = made_file(&made);
    write_file(path, file.data, file.length);
    free(file.data);
}

static void colour_is_drawn_or_its_format_named(void **state)
{
    (void)state;
    write_color_font("color.ttf");
    const char *const forms[] = {"A -f color.ttf -s 20", "A -f color.ttf -s 20 --palette 1",
                                 "A -f color.ttf -s 20 --no-color"};
    const burin_color colors[] = {{255, 0, 0, 255}, {0, 0, 255, 255}, {0, 0, 0, 255}};
    for (size_t i = 0; i < COUNT(forms); i++) {
        picture p = picture_of(forms[i]);
        assert_int_equal(count_of(&p, colors[i]), 100);
        free(p.pixels);
    }
    assert_complaint(shell("burin text A -f color.ttf --palette 2 -o a.png"), 1, "it has 2");
    assert_complaint(shell("burin text CC -f color.ttf -o a.png"), 0, "SVG");
    picture p = picture_of("BB -f color.ttf -s 20 --strict");
    assert_int_equal(count_of(&p, colors[0]), 200);
    free(p.pixels);
}

static void a_missing_character_is_a_box_and_one_warning(void **state)
{
    (void)state;
    assert_complaint(shell("burin text A中中 --no-fallback -o a.png"), 0, "warning: U+4E2D");
    picture p = read_png("a.png");
    assert_true(inked_box(&p).width > 70);
    free(p.pixels);
    assert_complaint(shell("burin text A中 --no-fallback --strict -o none.png"), 1, "U+4E2D");
    assert_int_not_equal(access("none.png", F_OK), 0);
}

static void blank_text_is_a_blank_picture(void **state)
{
    (void)state;
    const char *const blanks[] = {"''", "' \t '", "'' --crop --margin 0",
                                  "' ' --stroke 2 --along M0,0h9", ""};
    for (size_t i = 0; i < COUNT(blanks); i++) {
        picture p = picture_of(blanks[i]);
        assert_int_equal(count_of(&p, (burin_color){255, 255, 255, 255}), p.width * p.height);
        free(p.pixels);
    }
}

static void bitmap_emoji_obey_the_options(void **state)
{
    (void)state;
    skip_unless_installed("😀");
    const char *const texts[] = {"😀 -s 128", "'a 😀' -s 90 --rotate 30"};
    for (size_t i = 0; i < COUNT(texts); i++) {
        succeed("burin text %s --crop --margin 1 --background none -o a.png", texts[i]);
        picture p = read_png("a.png");
        burin_box ink = inked_box(&p);
        require(ink.x == 1 && ink.y == 1 && ink.width == p.width - 2 && ink.height == p.height - 2,
                "%s: %d x %d at %d, %d of %d x %d", texts[i], ink.width, ink.height, ink.x, ink.y,
                p.width, p.height);
        free(p.pixels);
    }
    picture mono = picture_of("😀 -s 128 --mode mono");
    assert_true(mono.depth == 1 && inked_box(&mono).width > 128);
    free(mono.pixels);
}

static void the_logical_box_may_cut_ink_off(void **state)
{
    (void)state;
    picture plain = picture_of("l -s 100 --margin 0"),
            leaning = picture_of("l -s 100 --margin 0 --slant 45 --logical");
    assert_int_equal(plain.width, leaning.width);
    free(plain.pixels);
    free(leaning.pixels);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bitmap_emoji_obey_the_options),
        cmocka_unit_test(the_logical_box_may_cut_ink_off),
        cmocka_unit_test(ink_is_never_clipped),
        cmocka_unit_test(cropped_margins_are_as_asked),
        cmocka_unit_test(twelve_points_are_sixteen_pixels),
        cmocka_unit_test(a_transparent_picture_has_no_dark_rim),
        cmocka_unit_test(translucent_joints_are_no_darker),
        cmocka_unit_test(styles_have_their_closed_form_areas),
        cmocka_unit_test(a_distance_field_reaches_as_far_as_its_spread),
        cmocka_unit_test(align_places_text_on_its_path),
        cmocka_unit_test(every_kind_of_font_is_drawn),
        cmocka_unit_test(installed_fonts_and_emoji_are_drawn),
        cmocka_unit_test(colour_is_drawn_or_its_format_named),
        cmocka_unit_test(a_missing_character_is_a_box_and_one_warning),
        cmocka_unit_test(blank_text_is_a_blank_picture),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
