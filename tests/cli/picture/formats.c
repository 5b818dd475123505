/* PNG, PGM, SVG, JSON and the terminal's preview. */
#include "cli/runner.h"

#include <fcntl.h>
#include <jansson.h>
#include <stdio.h>
#include <unistd.h>

static void a_png_has_the_narrowest_exact_type(void **state)
{
    (void)state;
    static const struct {
        const char *arguments;
        int color_type, depth;
    } cases[] = {
        {"Narrow", PNG_COLOR_TYPE_GRAY, 8},
        {"Narrow --mode mono", PNG_COLOR_TYPE_GRAY, 1},
        {"Narrow --mode mono --foreground red", PNG_COLOR_TYPE_PALETTE, 1},
        {"Narrow --foreground red --background none", PNG_COLOR_TYPE_PALETTE, 8},
        {"Narrow --stroke 2 --foreground gray", PNG_COLOR_TYPE_GRAY, 8},
        {"Narrow --stroke 0.5 --foreground white --background none", PNG_COLOR_TYPE_GRAY_ALPHA, 8},
        {"Narrow --mode lcd", PNG_COLOR_TYPE_RGB, 8},
        {"Narrow --stroke 0.5 --foreground red --background none", PNG_COLOR_TYPE_RGBA, 8},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        picture p = picture_of(cases[i].arguments);
        require(p.color_type == cases[i].color_type && p.depth == cases[i].depth,
                "%s: type %d of depth %d", cases[i].arguments, p.color_type, p.depth);
        free(p.pixels);
    }
}

/* The first two take many bands and slices, one for each way of compressing. */
static void png_and_pgm_agree_and_never_vary(void **state)
{
    (void)state;
    const char *const forms[] = {"--text-file fonts/licenses/inter.txt -s 14",
                                 "g -s 1500 --foreground 333 --gamma 1.4", "Mono --mode mono",
                                 "Mono --mode mono --foreground white --background black"};
    for (size_t i = 0; i < COUNT(forms); i++) {
        picture p = picture_of(forms[i]);
        succeed("burin text %s | cmp - picture.png && burin text %s -o a.pgm", forms[i], forms[i]);
        blob pgm = read_file("a.pgm");
        char header[32];
        size_t start =
            (size_t)snprintf(header, sizeof header, "P5\n%d %d\n255\n", p.width, p.height);
        assert_int_equal(pgm.length, start + (size_t)(p.width * p.height));
        assert_memory_equal(pgm.data, header, start);
        for (size_t at = start; at < pgm.length; at++)
            require(pgm.data[at] == p.pixels[at - start].red, "%s: byte %zu", forms[i], at);
        free(pgm.data);
        free(p.pixels);
    }
}

static void an_svg_holds_the_same_shapes(void **state)
{
    (void)state;
    const char *const forms[] = {
        "'Ẳg بسم' -f fonts/NotoNaskhArabic-Regular.ttf -f fonts/NotoSans-Regular.ttf --rotate 10",
        "t+ -f fonts/Inter-roman.var.ttf --stroke 2 --foreground none",
        "\"$(head -c 1500 fonts/licenses/inter.txt)\" -s 9 --loader stb"};
    for (size_t i = 0; i < COUNT(forms); i++) {
        picture direct = picture_of(forms[i]);
        succeed("burin text %s -o a.svg && grep -q 'viewBox=\"0 0 %d %d\"' a.svg && "
                "sed -n 's/^<path.* d=\"//; /^M/p' a.svg | burin path --path-file - --canvas %dx%d "
                "-o b.png",
                forms[i], direct.width, direct.height, direct.width, direct.height);
        picture redrawn = read_png("b.png");
        for (int at = 0; at < direct.width * direct.height; at++)
            assert_near(redrawn.pixels[at].red, direct.pixels[at].red, 3);
        free(direct.pixels);
        free(redrawn.pixels);
    }
}

static void an_svg_keeps_text_as_text_and_colours_as_colours(void **state)
{
    (void)state;
    succeed("burin text '</title><script>&' -O svg --foreground 10203080 --background none");
    assert_non_null(strstr(printed, "<title>&#60;/title&#62;&#60;script&#62;&#38;</title>"));
    assert_non_null(strstr(printed, "fill=\"#102030\" fill-opacity=\"0.502\""));
    assert_null(strstr(printed, "<rect"));
    succeed("burin text بِ -f fonts/AmiriQuranColored.ttf -O svg");
    assert_non_null(strstr(printed, "<path fill=\"#cc3333\""));

    skip_unless_installed("😀");
    succeed("burin text 😀😀😀 -o a.svg && grep -c base64 a.svg && grep -c '^<use' a.svg");
    assert_string_equal(printed, "1\n3\n");
    succeed("sed -n 's/.*base64,\\(.*\\)\".*/\\1/p' a.svg | base64 -d >a.png");
    picture p = read_png("a.png");
    assert_true(p.width == 136 && p.pixels[0].alpha == 0 && p.pixels[64 * 136 + 68].red > 240);
    free(p.pixels);
}

static void json_gives_the_layout(void **state)
{
    (void)state;
    picture p = picture_of(
        "'To\n\"\\ש' -s 100 -f fonts/NotoSans-Regular.ttf -f fonts/NotoSansHebrew-Regular.ttf");
    succeed("burin text 'To\n\"\\ש' -s 100 -f fonts/NotoSans-Regular.ttf -f "
            "fonts/NotoSansHebrew-Regular.ttf -o a.json");
    json_t *root = json_load_file("a.json", JSON_REJECT_DUPLICATES, NULL);
    int version, width, height, id, cluster, font;
    double x, y;
    const char *text, *direction, *family;
    json_error_t error;
    require(json_unpack_ex(
                root, &error, 0,
                "{s:i, s:s, s:{s:i, s:i}, s:[{s:[{}, {s:i, s:i, s:[FF]}]}, {s:s, s:[{s:i}]}],"
                " s:[{}, {s:s}], s:[!]}",
                "version", &version, "text", &text, "picture", "width", &width, "height", &height,
                "lines", "glyphs", "id", &id, "cluster", &cluster, "origin", &x, &y, "direction",
                &direction, "glyphs", "font", &font, "fonts", "family", &family, "missing") == 0,
            "%s", error.text);
    assert_true(version == 1 && width == p.width && height == p.height);
    assert_true(id == 82 && cluster == 1 && x == 48.6 && y == 106.9 && font == 1);
    assert_string_equal(text, "To\n\"\\ש");
    assert_string_equal(direction, "rtl");
    assert_string_equal(family, "Noto Sans Hebrew");
    json_decref(root);
    free(p.pixels);

    succeed("burin text WWWWWWW -s 100000 -O json");
    assert_non_null(strstr(printed, "\"picture\": null"));
}

static void a_terminal_gets_a_preview_and_progress(void **state)
{
    (void)state;
    int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    require(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0, "no terminal");
    const char *name = ptsname(terminal);
    int kept_open = open(name, O_RDWR | O_NOCTTY);
    char shown[4096] = {0};
    succeed("burin text i -s 8 --margin 0 >%s", name);
    assert_true(read(terminal, shown, sizeof shown - 1) > 0);
    assert_true(strstr(shown, "\033[48;5;") && !strstr(shown, "PNG"));
    assert_complaint(shell("burin text i -O png >%s", name), 2, "a terminal cannot show");
    assert_complaint(shell("burin text <%s", name), 2, "needs TEXT");

    succeed("echo '{\"text\": \"a\", \"output\": \"a.png\"}' | burin text --batch - 2>%s", name);
    while (!strstr(shown, "pictures: 1 of 1")) {
        require(fcntl(terminal, F_SETFL, O_NONBLOCK) == 0, "the terminal would block");
        memset(shown, 0, sizeof shown);
        assert_true(read(terminal, shown, sizeof shown - 1) > 0);
    }
    close(kept_open);
    close(terminal);

    succeed("burin text H -s 20 -O ansi");
    assert_non_null(strstr(printed, "▀"));
}

static void a_png_records_its_resolution(void **state)
{
    (void)state;
    /* 11,811 pixels to the metre, twice, and the unit. */
    const char *const has_300_dpi =
        "od -An -v -tx1 a.png | tr -d ' \\n' | grep -q 7048597300002e2300002e2301";
    succeed("burin text a -s 12pt --dpi 300 -o a.png && %s", has_300_dpi);
    succeed("burin atlas a --dpi 300 -o a.png && %s", has_300_dpi);
    succeed("burin text a -o a.png && ! grep -q pHYs a.png");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_png_records_its_resolution),
        cmocka_unit_test(a_png_has_the_narrowest_exact_type),
        cmocka_unit_test(png_and_pgm_agree_and_never_vary),
        cmocka_unit_test(an_svg_holds_the_same_shapes),
        cmocka_unit_test(an_svg_keeps_text_as_text_and_colours_as_colours),
        cmocka_unit_test(json_gives_the_layout),
        cmocka_unit_test(a_terminal_gets_a_preview_and_progress),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
