/* COLRv1 glyphs and bitmap fonts, through the command. */
#include "cli/runner.h"
#include "font/color/paints.h"

#include <unistd.h>

static const burin_color black = {0, 0, 0, 255}, white = {255, 255, 255, 255};

/* A is `root`, and B refers to itself. */
static void write_painted(blob root)
{
    painted_font parts = {.roots = {root, leaf_paint(11, WORDS(PAINTED + 1))}};
    blob file = file_with_colr(made_colr(&parts));
    write_file("painted.ttf", file.data, file.length);
    free(file.data);
}

static blob shaded_square(int format, blob fields)
{
    blob line = color_line(2, 2, WORDS(0, RED, ONE, ONE, BLUE, ONE / 2));
    return clipped_paint(QUARTER, parent_paint(format, fields, line));
}

static int times_printed(const char *phrase)
{
    int count = 0;
    for (const char *at = printed; (at = strstr(at, phrase)); at++)
        count++;
    return count;
}

static void paints_turn_and_follow_paths(void **state)
{
    (void)state;
    write_painted(clipped_paint(QUARTER, solid_paint(RED, ONE)));
    const char *const forms[] = {"A -f painted.ttf -s 40 --rotate 90",
                                 "A -f painted.ttf -s 40 --along M0,0v100"};
    for (size_t i = 0; i < COUNT(forms); i++) {
        picture p = picture_of(forms[i]);
        assert_int_equal(count_of(&p, (burin_color){255, 0, 0, 255}), 400);
        free(p.pixels);
    }
    succeed("burin atlas A -f painted.ttf -s 40 --palette 1 --strict -o atlas.png");
    picture p = read_png("atlas.png");
    assert_int_equal(count_of(&p, (burin_color){0, 0, 255, 255}), 400);
    free(p.pixels);

    assert_complaint(shell("burin text AB -f painted.ttf -o none.png"), 1, "contains itself");
    assert_int_not_equal(access("none.png", F_OK), 0);
}

static void svg_says_what_it_can_and_embeds_the_rest(void **state)
{
    (void)state;
    blob ramp = shaded_square(4, WORDS(0, 0, 300, 0, 0, 300));
    blob rings = shaded_square(6, WORDS(0, 0, 0, 10, 20, 300));
    write_painted(clipped_paint(MIDDLE, composite_paint(ramp, BURIN_BLEND_MULTIPLY, rings)));
    succeed("burin text AA -f painted.ttf -O svg");
    static const char *const once[] = {
        "<clipPath",
        "spreadMethod=\"reflect\" x1=\"0\" y1=\"0\" x2=\"300\" y2=\"0\"",
        "cx=\"10\" cy=\"20\" r=\"300\" gradientTransform=\"matrix(1 0 0 -1 0 0)\"",
        "mix-blend-mode:multiply",
    };
    for (size_t i = 0; i < COUNT(once); i++)
        require(times_printed(once[i]) == 1, "%s", once[i]);
    assert_int_equal(times_printed("stop-color=\"#0000ff\" stop-opacity=\"0.502\""), 2);
    assert_int_equal(times_printed("<use "), 2);
    assert_int_equal(times_printed("<g "), times_printed("</g>"));
    assert_int_equal(times_printed("<image"), 0);

    /* A sweep becomes a picture four times as fine as the page, with a border. */
    write_painted(shaded_square(8, WORDS(250, 250, -ONE, ONE)));
    succeed("burin text AA -f painted.ttf -s 10 -O svg");
    assert_int_equal(times_printed("<image x=\"-25\" y=\"-525\" width=\"600\" height=\"600\""), 1);
    assert_int_equal(times_printed("Gradient"), 0);
    succeed("burin text A -f painted.ttf -s 10 -O svg | sed -n 's/.*base64,\\([^\"]*\\).*/\\1/p' |"
            "base64 -d >embedded.png");
    picture p = read_png("embedded.png");
    assert_memory_equal(&(burin_box[]){inked_box(&p)}, (&(burin_box){1, 1, 20, 20}),
                        sizeof(burin_box));
    free(p.pixels);
}

static void a_bitmap_font_is_sharp_or_lists_its_sizes(void **state)
{
    (void)state;
    if (!is_built(BURIN_LOADER_FREETYPE))
        skip();
    static const char bdf[] =
        "STARTFONT 2.1\nFONT made\nSIZE 7 72 72\nFONTBOUNDINGBOX 3 7 0 -2\nSTARTPROPERTIES 5\n"
        "FAMILY_NAME \"Made\"\nFONT_ASCENT 5\nFONT_DESCENT 2\nCHARSET_REGISTRY \"ISO10646\"\n"
        "CHARSET_ENCODING \"1\"\nENDPROPERTIES\nCHARS 1\nSTARTCHAR A\nENCODING 65\nSWIDTH 714 0\n"
        "DWIDTH 5 0\nBBX 3 3 1 -1\nBITMAP\nA0\n40\nE0\nENDCHAR\nENDFONT\n";
    write_file("made.bdf", bdf, strlen(bdf));
    picture p = picture_of("'AA\nA' -f made.bdf -s 21 --crop --margin 0");
    assert_true(p.width == 3 * 8 && p.height == 3 * 10);
    assert_int_equal(count_of(&p, black), 3 * 6 * 9);
    assert_int_equal(count_of(&p, white), 24 * 30 - 3 * 6 * 9);
    free(p.pixels);

    /* The second line would start halfway between two pixels. */
    p = picture_of("'AA\nA' -f made.bdf -s 7 --align center");
    assert_int_equal(count_of(&p, black), 3 * 6);
    free(p.pixels);

    const char *const commands[] = {"text", "atlas", "inspect"};
    for (size_t i = 0; i < COUNT(commands); i++)
        assert_complaint(shell("burin %s A -f made.bdf -s 10 -o none.png", commands[i]), 1,
                         "Made: is a bitmap font, with no size of 10 px; it has 7 px");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(paints_turn_and_follow_paths),
        cmocka_unit_test(svg_says_what_it_can_and_embeds_the_rest),
        cmocka_unit_test(a_bitmap_font_is_sharp_or_lists_its_sizes),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
