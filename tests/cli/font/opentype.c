/* The stand-ins of a build without libburin-text give what HarfBuzz gives. */
#include "cli/font/opentype.h"
#include "support/test.h"

static void variations_are_read_alike(void **state)
{
    (void)state;
    static const char *const lists[] = {
        "",        "wght=500", "wght=500,slnt=-7.5", "'wght' 500, ab=1", "wght", "=5",
        "wght=5x", "weight=5"};
    for (int i = 0; i < COUNT(lists); i++) {
        burin_variation plain[2] = {{0}}, full[2] = {{0}};
        size_t plain_count, full_count;
        burin_status status = burin_parse_variations(lists[i], full, 2, &full_count);
        assert_int_equal(cli_plain_parse_variations(lists[i], plain, 2, &plain_count), status);
        for (size_t k = 0; status == BURIN_OK && k < 2; k++) {
            assert_int_equal(plain_count, full_count);
            assert_true(plain[k].tag == full[k].tag && plain[k].value == full[k].value);
        }
    }
}

static void scripts_and_features_are_listed_alike(void **state)
{
    (void)state;
    static const char *const paths[] = {FONT("Inter-roman.var.ttf"), FONT("NotoSans-Regular.ttf"),
                                        FONT("NotoSansDevanagari-Regular.ttf")};
    for (int i = 0; i < COUNT(paths); i++) {
        burin_font *font;
        uint32_t plain[2][64] = {{0}}, full[2][64] = {{0}};
        size_t plain_counts[2], full_counts[2];
        assert_ok(burin_font_open(paths[i], NULL, &font));
        assert_ok(cli_plain_font_list_scripts(font, plain[0], 64, &plain_counts[0]));
        assert_ok(cli_plain_font_list_features(font, plain[1], 64, &plain_counts[1]));
        assert_ok(burin_font_list_scripts(font, full[0], 64, &full_counts[0]));
        assert_ok(burin_font_list_features(font, full[1], 64, &full_counts[1]));
        assert_true(full_counts[0] > 0 && full_counts[1] > 0);
        assert_memory_equal(plain_counts, full_counts, sizeof full_counts);
        assert_memory_equal(plain, full, sizeof full);
        burin_font_close(font);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(variations_are_read_alike),
        cmocka_unit_test(scripts_and_features_are_listed_alike),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
