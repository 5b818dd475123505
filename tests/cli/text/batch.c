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
        succeed("burin text -s 20 %s %s -o single-%s && cmp single-%s %s",
                strstr(singles[i][0], ".json") ? "" : "--background tan", singles[i][1],
                singles[i][0], singles[i][0], singles[i][0]);
}

static void a_batch_may_be_saved_any_way(void **state)
{
    (void)state;
    const char *const ways[] = {
        "sed 's/$/\\r/' plain",
        "tr '\\n' '\\r' <plain",
        "printf '\\357\\273\\277'; cat plain",
        "iconv -f UTF-8 -t UTF-16 plain",
        "iconv -f UTF-8 -t UTF-16BE plain",
        "echo '```json'; echo '// a comment'; echo '# another'; cat plain; echo; echo '```'",
        "cat plain; printf '\\r\\n\\32'",
        "sed 's/^/\\xef\\xbb\\xbf/' plain",
        "sed 's/^/\\xef\\xbb\\xbf/' plain | tr -d '\\n'",
        "head -n 1 plain | iconv -t UTF-16; tail -n 1 plain | iconv -f UTF-8 -t UTF-16",
        "printf '[%s]' $(paste -sd, plain)",
        "echo [; sed '1s/$/,/; s/[{,]/&\\n /g' plain; echo ]",
        "sed 's/[{,]/&\\r\\n /g' plain"};
    succeed(
        "printf '{\"text\":\"a\",\"output\":\"a.png\"}\\n{\"text\":\"é\",\"output\":\"b.png\"}' "
        ">plain;"
        "burin text é -o expected.png");
    for (size_t i = 0; i < COUNT(ways); i++)
        succeed("(%s) | burin text --batch - && cmp b.png expected.png && rm a.png b.png", ways[i]);
    succeed("iconv -f UTF-8 -t latin1 plain | burin text --batch - --encoding latin1 && cmp b.png "
            "expected.png");
}

static void what_is_no_batch_gets_one_message(void **state)
{
    (void)state;
    const char *const files[] = {"text,output\\na,a.png\\nb,b.png", "Hello\\n{world}\\n",
                                 "[\"a\",\\n\"b\"]"};
    for (size_t i = 0; i < COUNT(files); i++)
        assert_complaint(shell("printf '%s' | burin text --batch -", files[i]), 1, "not a batch");
    assert_complaint(shell("burin text --batch /dev/null"), 0,
                     "warning: /dev/null: the batch is empty");
    assert_complaint(shell("echo ' [ ]' | burin text --batch - --strict"), 1, "is empty");
}

static void a_number_is_drawn_as_it_was_typed(void **state)
{
    (void)state;
    const char *const numbers[] = {"4.50", "1e3", "-0", "123456789012345678901234567890"};
    for (size_t i = 0; i < COUNT(numbers); i++)
        succeed("printf %%s '{\"margin\": [1, \"2\"], \"output\": \"a\\\":}\", \"text\" : %s }' | "
                "burin text --batch - && "
                "burin text --margin 1,2 -- %s | cmp - 'a\":}'",
                numbers[i], numbers[i]);
}

static void warnings_name_their_entry(void **state)
{
    (void)state;
    succeed("printf '[{\"text\": \"a\", \"output\": \"a.png\", \"stroke\": 1},\\n\\n"
            "{\"text\": \"a\",\\n\"output\": \"b.png\", \"spread\": 2}]' >list.json");
    assert_complaint(shell("burin text --batch list.json --stroke-color red"), 0,
                     "list.json, line 3, entry 2: warning: --spread: has no effect");
    assert_complaint(shell("burin text --batch list.json --along-offset 1 --strict"), 1,
                     "burin: --along-offset: has no effect");
    assert_int_equal(shell("rm a.png b.png; burin text --batch list.json --strict"), 1);
    succeed("test -e a.png && test ! -e b.png");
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
        cmocka_unit_test(what_is_no_batch_gets_one_message),
        cmocka_unit_test(a_number_is_drawn_as_it_was_typed),
        cmocka_unit_test(warnings_name_their_entry),
        cmocka_unit_test(bad_lines_are_reported_and_the_rest_go_on),
        cmocka_unit_test(threads_and_kept_fonts_change_nothing),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
