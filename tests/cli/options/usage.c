/* Mistakes get one line that names the cause, the right status, and no file. */
#include "cli/runner.h"

#include <unistd.h>

static void mistakes_are_named(void **state)
{
    (void)state;
    static const struct {
        const char *arguments;
        int status;
        const char *phrase;
    } cases[] = {
        {"a --foregroud red", 2, "did you mean --foreground?"},
        {"a --bg red", 2, "did you mean --background?"},
        {"a --tab-size 4px", 2, "expected a number"},
        {"a -size 3", 2, "did you mean --size?"},
        {"a b", 2, "one argument too many"},
        {"fonts/README.md b", 2, "goes after its option"},
        {"-u 41,D800", 2, "U+D800 cannot"},
        {"a --text-file b", 2, "only one of"},
        {"--batch b", 2, "names its own"},
        {"a -s 0", 2, "expected a size above 0"},
        {"a -s nan", 2, "expected a size above 0"},
        {"a --width", 2, "needs a value"},
        {"a --align middle", 2, "center, right or justify"},
        {"a --background blurple", 2, "--background \"blurple\""},
        {"a --margin 1,2,3,4,5", 2, "one to four"},
        {"a --features 'liga=?'", 2, "--features"},
        {"a --language 'no thanks'", 2, "BCP 47"},
        {"a --subpixel-bits 9", 2, "from 0 to 8"},
        {"a --along M0,0h9 --direction ttb", 2, "vertical"},
        {"a --mode sdf -O svg", 2, "holds outlines"},
        {"a --along 'M0 0 X'", 1, "at byte 6"},
        {"a --along M1,1", 1, "no length"},
        {"--text-file nothing", 1, "nothing: No such file"},
        {"--text-file fonts", 1, "Is a directory"},
        {"a -f nothing.ttf", 1, "nothing.ttf: no such file"},
        {"a -f 'No Such Family'", 1, "No Such Family: no such file, and "},
        {"a -f fonts/", 1, "a folder"},
        {"a -f empty.ttf", 1, "empty"},
        {"a -f cut.ttf", 1, "truncated"},
        {"a -f fonts/NotoSans-Regular.ttf -f fonts/README.md", 1, "README.md: not a font"},
        {"a --face-index 1", 1, "no face"},
        {"a -f fonts/Inter-roman.var.ttf --variations wdth=80", 1,
         "no axis wdth; it has wght (100 to 900)"},
        {"a -f fonts/Inter-roman.var.ttf --instance Fat", 1, "it has Thin, "},
        {"a --loader stb --hinting full", 1, "cannot hint"},
    };
    succeed(": >empty.ttf; head -c 5000 fonts/NotoSans-Regular.ttf >cut.ttf");
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_complaint(shell("burin text -o a.png %s", cases[i].arguments), cases[i].status,
                         cases[i].phrase);
        assert_int_not_equal(access("a.png", F_OK), 0);
    }
    const char *const foreign[] = {"jpg", "tga", "DDS", "qoi", "svgz", "html"};
    for (size_t i = 0; i < COUNT(foreign); i++)
        assert_complaint(shell("burin text a -o a.%s", foreign[i]), 2, "does not write .");
    succeed("burin text a -o a.tmp && burin text a -O png -o a.tga && burin text a | cmp - a.tmp");
    assert_complaint(shell("burin path fonts/README.md"), 1,
                     "is a file, not path data; --path-file");
    assert_complaint(shell("burin inspect fonts/README.md"), 2, "name a font with -f");
    assert_complaint(shell("burin txet a"), 2, "did you mean text?");
}

static void an_input_is_not_overwritten(void **state)
{
    (void)state;
    assert_complaint(shell("echo words >notes; burin text --text-file notes -o ./notes"), 2,
                     "also an input");
    succeed("grep -q words notes");
}

static void text_may_start_with_a_dash(void **state)
{
    (void)state;
    succeed("burin text -O json -- --help");
    assert_non_null(strstr(printed, "\"text\": \"--help\""));
    succeed("burin text -5 -O json");
    assert_non_null(strstr(printed, "\"text\": \"-5\""));
}

static void pixels_may_be_spelt_out(void **state)
{
    (void)state;
    succeed("burin text 'a b' --width 40px --margin 4px,2px --stroke 2px -o a.png");
    succeed("burin text 'a b' --width 40 --margin 4,2 --stroke 2 -o b.png");
    assert_true(is_same_file("a.png", "b.png"));
}

static void help_and_version_are_printed(void **state)
{
    (void)state;
    succeed("burin text --help");
    assert_true(strstr(printed, "-s, --size, --font-size SIZE") &&
                strstr(printed, "Examples:\n  burin text"));
    succeed("burin --help");
    assert_non_null(strstr(printed, "\n  text "));
    succeed("export BURIN_SIMD=scalar; burin --version");
    assert_string_equal(printed, "burin " BURIN_VERSION " (scalar kernel)\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mistakes_are_named),
        cmocka_unit_test(an_input_is_not_overwritten),
        cmocka_unit_test(text_may_start_with_a_dash),
        cmocka_unit_test(pixels_may_be_spelt_out),
        cmocka_unit_test(help_and_version_are_printed),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
