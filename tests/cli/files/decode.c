/* Text as people save it. */
#include "cli/runner.h"

static void every_way_of_saving_gives_the_same_picture(void **state)
{
    (void)state;
    const char *const ways[] = {
        "cat plain",
        "cat plain; echo",
        "printf '\\357\\273\\277'; cat plain",
        "sed 's/$/\\r/' plain; echo",
        "tr '\\n' '\\r' <plain",
        "printf 'Cafe\u0301 z\u0307\\nA\u0306\u0309 \u03b1\u0301'",
        "printf '\\377\\376'; iconv -f UTF-8 -t UTF-16LE plain",
        "printf '\\376\\377'; (cat plain; printf '\\r\\n') | iconv -f UTF-8 -t UTF-16BE",
        "printf '\\377\\376\\0\\0'; iconv -f UTF-8 -t UTF-32LE plain",
        "printf '\\0\\0\\376\\377'; iconv -f UTF-8 -t UTF-32BE plain",
    };
    succeed("printf 'Café ż\\nẲ ά' >plain; burin text \"$(cat plain)\" -o expected.png");
    for (size_t i = 0; i < COUNT(ways); i++) {
        succeed("(%s) >saved; burin text --text-file saved -o found.png", ways[i]);
        require(is_same_file("expected.png", "found.png"), "%s", ways[i]);
    }
    succeed("export LC_ALL=C; burin text \"$(cat plain)\" | cmp - expected.png && "
            "export LC_ALL=sr_RS.ISO-8859-5 && burin text <plain | cmp - expected.png");
}

static void any_encoding_can_be_named(void **state)
{
    (void)state;
    const char *const cases[][2] = {{"windows-1252", "“Café” €"},
                                    {"KOI8-R", "Привет"},
                                    {"Shift_JIS", "Aαб"},
                                    {"UTF-16LE", "żółw"},
                                    {"ISO-2022-JP", "αβ ab"}};
    for (size_t i = 0; i < COUNT(cases); i++)
        succeed("burin text '%s' -o a.png && printf '%s' | iconv -f UTF-8 -t %s | "
                "burin text --text-file - --encoding %s | cmp - a.png",
                cases[i][1], cases[i][1], cases[i][0], cases[i][0]);
    assert_complaint(shell("burin text a --encoding klingon"), 2, "no such encoding");
}

static void invalid_text_is_refused_by_offset(void **state)
{
    (void)state;
    const char *const cases[][2] = {
        {"Caf\\351 au lait", "not UTF-8 text at byte offset 3;"},
        {"\\357\\273\\277ab\\342\\202", "offset 5;"},
        {"a\\355\\240\\200", "offset 1;"},
        {"H\\0i\\0", "offset 1; name its encoding, as in --encoding UTF-16LE"},
        {"\\377\\376a\\0\\0\\330b\\0", "not UTF-16LE text at byte offset 4;"},
        {"\\377\\376a\\0b", "offset 4;"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_complaint(shell("printf '%s' | burin text", cases[i][0]), 1, cases[i][1]);
        assert_non_null(strstr(complained, "--encoding"));
        assert_string_equal(printed, "");
    }
    assert_complaint(shell("burin text \"$(printf 'a\\377')\""), 1, "offset 1;");
}

static void a_mark_wins_over_the_option(void **state)
{
    (void)state;
    succeed("burin text é -o a.png; printf '\\357\\273\\277é' >marked");
    assert_complaint(shell("burin text --text-file marked --encoding windows-1252 | cmp - a.png"),
                     0, "whose byte-order mark says UTF-8");
    succeed("burin text --text-file marked --encoding utf8 | cmp - a.png");
    succeed("printf '\\376\\377\\0\\351' | burin text --encoding UTF-16 | cmp - a.png");
}

static void control_characters_are_explained(void **state)
{
    (void)state;
    const char *const cases[][2] = {
        {"\\033[31mred", "U+001B, which starts a terminal's colour codes"},
        {"a\\032b", "Ctrl-Z"},
        {"\\037\\004@\\004", "--encoding UTF-16LE"},
        {"\\302\\223a", "--encoding windows-1252"},
    };
    for (size_t i = 0; i < COUNT(cases); i++)
        assert_complaint(shell("printf '%s' | burin text", cases[i][0]), 0, cases[i][1]);
    assert_complaint(
        shell("burin text a -o a.png; printf 'a\\r\\n\\032' | burin text | cmp - a.png"), 0,
        "ends in Ctrl-Z");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_way_of_saving_gives_the_same_picture),
        cmocka_unit_test(any_encoding_can_be_named),
        cmocka_unit_test(a_mark_wins_over_the_option),
        cmocka_unit_test(control_characters_are_explained),
        cmocka_unit_test(invalid_text_is_refused_by_offset),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
