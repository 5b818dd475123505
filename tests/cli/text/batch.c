/* Batches. */
#include "cli/runner.h"

#include <stdio.h>

#define SAMPLE "'" SOURCE_ROOT "/tests/cli/text/version-1.jsonl'"

static void the_stored_sample_equals_single_commands(void **state)
{
    (void)state;
    const char *const singles[][2] = {
        {"1.png", "Plain"},
        {"2.png", "Big -s 72.5 --crop --margin 1,2"},
        {"3.svg", "'a א' -f fonts/Inter-roman.var.ttf -f fonts/NotoSansHebrew-Regular.ttf "
                  "--variations wght=700"},
        {"4.png", "42 -s 9pt --foreground c00"},
        {"5.json", "--text-file fonts/licenses/bitstream-charter.txt --width 300 --align justify"},
    };
    succeed("burin text --batch %s -s 20 --background tan", SAMPLE);
    for (size_t i = 0; i < COUNT(singles); i++)
        succeed("burin text -s 20 --background tan %s -o single-%s && cmp single-%s %s",
                singles[i][1], singles[i][0], singles[i][0], singles[i][0]);
}

static void a_batch_may_be_saved_any_way(void **state)
{
    (void)state;
    const char *const ways[] = {"sed 's/$/\\r/' plain", "tr '\\n' '\\r' <plain",
                                "printf '\\357\\273\\277'; cat plain",
                                "iconv -f UTF-8 -t UTF-16 plain"};
    succeed(
        "printf '{\"text\":\"a\",\"output\":\"a.png\"}\\n{\"text\":\"é\",\"output\":\"b.png\"}' "
        ">plain;"
        "burin text é -o expected.png");
    for (size_t i = 0; i < COUNT(ways); i++)
        succeed("(%s) | burin text --batch - && cmp b.png expected.png && rm a.png b.png", ways[i]);
    succeed("iconv -f UTF-8 -t latin1 plain | burin text --batch - --encoding latin1 && cmp b.png "
            "expected.png");
    succeed("burin text --batch /dev/null");
}

static void bad_lines_are_reported_and_the_rest_go_on(void **state)
{
    (void)state;
    const char *const lines[][2] = {
        {"{\"text\": \"a\", \"output\": \"first.png\"}", NULL},
        {"{\"text\": \"a\", \"output\": ", "not valid JSON"},
        {"[1]", "expected one object"},
        {"{\"text\": \"a\"}", "needs \"output\""},
        {"{\"output\": \"x.png\"}", "needs either"},
        {"{\"text\": \"a\", \"output\": \"x.png\", \"sise\": 3}",
         "sise: no such option; did you mean size?"},
        {"{\"text\": \"a\", \"output\": \"x.png\", \"size\": -3}", "--size \"-3\""},
        {"{\"text\": {}, \"output\": \"x.png\"}", "text: expected a string"},
        {"{\"text\": \"a\", \"output\": \"x.png\", \"jobs\": 3}", "jobs: belongs"},
        {"{\"version\": 2}", "version: "},
        {"{\"text\": \"\xe9\"}", "not valid JSON"},
        {"{\"text\": \"a\", \"output\": \"y.png\", \"font\": \"no.ttf\"}", "no.ttf: no such file"},
        {"{\"text\": \"b\", \"output\": \"first.png\"}", "first.png: line 1 writes"},
        {"{\"text\": \"b\", \"output\": \"./first.png\"}", "./first.png: line 1 writes"},
        {"{\"text\": \"b\", \"output\": \"link\"}", "link: line 16 reads"},
        {"{\"text-file\": \"./words\", \"output\": \"words.png\"}", NULL},
        {"{\"text\": \"\\u0000\"}", "a null character"},
        {"{\"text\": \"b\", \"output\": \"bad.jsonl\"}", "bad.jsonl: is also an input"},
        {"{\"text\": \"a\", \"output\": \"last.png\"}", NULL},
    };
    FILE *file = fopen("bad.jsonl", "w");
    for (size_t i = 0; i < COUNT(lines); i++)
        fprintf(file, "%s\r\n", lines[i][0]);
    fclose(file);
    succeed("echo a >words; ln -s words link");
    assert_int_equal(shell("burin text --batch bad.jsonl"), 1);
    for (size_t i = 0; i < COUNT(lines); i++) {
        char phrase[128];
        snprintf(phrase, sizeof phrase, "line %zu: %s", i + 1, lines[i][1] ? lines[i][1] : "");
        require(!strstr(complained, phrase) == !lines[i][1], "%s in: %s", phrase, complained);
    }
    assert_non_null(strstr(complained, "16 of 19 lines failed"));
    succeed("cmp first.png last.png && cmp first.png words.png && test ! -e x.png");
}

/* There are more weights than a thread keeps open. */
static void threads_and_kept_fonts_change_nothing(void **state)
{
    (void)state;
    FILE *file = fopen("many.jsonl", "w");
    for (int i = 0; i < 100; i++)
        fprintf(file,
                "{\"text\": \"Label\", \"output\": \"%d.png\", \"variations\": \"wght=%d\"}\n", i,
                i % 2 ? 400 : 100 + i % 80 * 10);
    fclose(file);
    for (int jobs = 1; jobs <= 8; jobs += 7)
        succeed("mkdir j%d && cd j%d && burin text --batch ../many.jsonl -j %d -s 16 -f "
                "../fonts/Inter-roman.var.ttf",
                jobs, jobs, jobs);
    succeed("diff -r j1 j8 && cmp j1/2.png j1/82.png && cmp j1/30.png j1/99.png && ! cmp -s "
            "j1/2.png j1/4.png");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_stored_sample_equals_single_commands),
        cmocka_unit_test(a_batch_may_be_saved_any_way),
        cmocka_unit_test(bad_lines_are_reported_and_the_rest_go_on),
        cmocka_unit_test(threads_and_kept_fonts_change_nothing),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
