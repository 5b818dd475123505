/* Just below each limit the command works, and just above it refuses. All runs have 1 GB of address
 * space, and the refusals one second of processor time. */
#include "cli/runner.h"

#include <unistd.h>

#define BELOW "ulimit -v 1000000; burin text "
#define ABOVE "ulimit -t 1; " BELOW

static void assert_refused(const char *arguments, int status, const char *phrase)
{
    assert_complaint(shell(ABOVE "%s -o refused.png", arguments), status, phrase);
    assert_int_not_equal(access("refused.png", F_OK), 0);
}

static void assert_size(const char *arguments, int width, int height)
{
    succeed(BELOW "%s -o a.png", arguments);
    blob file = read_file("a.png");
    assert_int_equal(png_get_uint_32(file.data + 16), width);
    assert_int_equal(png_get_uint_32(file.data + 20), height);
    assert_memory_equal(file.data + file.length - 8, "IEND", 4);
    free(file.data);
}

static void text_length(void **state)
{
    (void)state;
    /* 32,768 lines of 64 bytes, whose last newline does not count. */
    succeed("yes \"$(printf %%-63s x)\" | head -n 32768 >lines");
    succeed("(printf x; cat lines) >below; (printf xx; cat lines) >above");
    succeed(BELOW "--text-file below -s 2 -o a.png");
    assert_refused("--text-file above -s 2", 1, "limit of 2097152 bytes");
    assert_refused("--text-file /dev/zero", 1, "limit of 2097152 bytes");
    assert_complaint(shell(ABOVE "--batch /dev/zero"), 1, "limit of 67108864 bytes");
}

static void markup_nesting_runs_and_faces(void **state)
{
    (void)state;
    const char *repeat = "repeat() { yes \"$1\" | head -n $2 | tr -d '\\n'; }";
    succeed("%s; (repeat '<u>' 100; echo a; repeat '</u>' 100) >below; repeat '<u>' 101 >above",
            repeat);
    succeed(BELOW "--markup --text-file below -o a.png");
    assert_refused("--markup --text-file above", 1, "column 301: tags nest deeper than the limit");
    succeed("%s; (printf '<u>'; repeat 'a<s/>' 262144; echo '</u>') >below; sed 's/^<u>/&a<s\\/>/' "
            "below >above",
            repeat);
    succeed(BELOW "--markup --text-file below -s 1 --width 900 -o a.png");
    assert_refused("--markup --text-file above", 1, "limit of 262144");
    for (int length = 1000; length <= 1001; length++)
        assert_int_equal(shell(ABOVE
                               "--markup \"<span lang='x-$(printf %%0%dd 0)'>a</span>\" -o a.png",
                               length - 2),
                         length > 1000);
    succeed("seq -f '<span weight=\"%%g\">a</span>' 300 556 >above; head -n 256 above >below");
    succeed(BELOW "--markup --text-file below -f fonts/Inter-roman.var.ttf -s 4 -o a.png");
    assert_refused("--markup --text-file above -f fonts/Inter-roman.var.ttf", 1, "limit of 256");
}

static void a_far_too_large_picture_is_refused_from_a_sample(void **state)
{
    (void)state;
    succeed("head -c 2097152 /dev/zero | tr '\\0' x >line");
    const char *const arguments[] = {"--text-file line", "--text-file line -s 4 --crop",
                                     "--text-file line --width 300"};
    for (size_t i = 0; i < COUNT(arguments); i++)
        assert_refused(arguments[i], 1, "only the first");
}

static void font_size(void **state)
{
    (void)state;
    /* Noto Sans's underscore is 448 by 64 units. */
    assert_size("_ -s 100000 --crop --margin 0", 44800, 6400);
    assert_refused("_ -s 100000.1 --crop", 2, "limit of 100000");
    assert_refused("_ -s 75001pt --crop", 2, "limit of 100000");
}

static void picture_side(void **state)
{
    (void)state;
    assert_size("a -s 10 --width 500000 --margin 0", 500000, 14);
    assert_refused("a -s 10 --width 500000 --margin 0,1,0,0", 1, "limit of 500000 a side");
    assert_size("'' --crop --margin 500000,0,0", 1, 500000);
    assert_refused("'' --crop --margin 500000,0,1", 1, "limit of 500000 a side");
    assert_refused("\"$(head -c 100000 /dev/zero | tr '\\0' W)\"", 1, "--width wraps");
}

static void picture_area(void **state)
{
    (void)state;
    assert_size("'' --crop --mode mono --margin 50000,80000,0,0", 80000, 50000);
    assert_refused("'' --crop --mode mono --margin 50001,80000,0,0", 1,
                   "limit of 4000000000 in area");
    assert_refused("W -s 100000", 1, "in area");
}

/* Stroked as one, this unbroken word has more crossings than an outline may, though its
 * glyphs are few enough for one path. */
static void crossings_in_an_svg_path(void **state)
{
    (void)state;
    succeed(BELOW "\"$(yes بست | head -n 200 | tr -d '\\n')\" -f fonts/NotoNaskhArabic-Regular.ttf "
                  "-s 24 --stroke 6 --foreground none -o a.svg && grep -c '^<path' a.svg");
    assert_in_range(strtol(printed, NULL, 10), 2, 8);
}

/* Shades touch on all sides, so they are stroked as one, and each is dozens of dots. */
static void crossings_in_a_tile(void **state)
{
    (void)state;
    const char *font = "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf";
    if (access(font, R_OK) != 0)
        skip();
    succeed("yes ▒▒▒▒▒▒▒▒▒▒▒▒ | head -n 4 >shades");
    succeed(BELOW
            "--text-file shades -f %s -s 8 --stroke 3 --foreground none --crop --margin 0 -o a.png",
            font);
    picture p = read_png("a.png");
    assert_true(p.width > 56 && p.height > 36);
    for (int y = 3; y < p.height - 3; y++) {
        for (int x = 3; x < p.width - 3; x++)
            assert_int_equal(p.pixels[y * p.width + x].red, 0);
    }
    free(p.pixels);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_length),
        cmocka_unit_test(markup_nesting_runs_and_faces),
        cmocka_unit_test(a_far_too_large_picture_is_refused_from_a_sample),
        cmocka_unit_test(font_size),
        cmocka_unit_test(picture_side),
        cmocka_unit_test(picture_area),
        cmocka_unit_test(crossings_in_a_tile),
        cmocka_unit_test(crossings_in_an_svg_path),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
