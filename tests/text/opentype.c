/* Lists of variations, features and scripts, and kerning. */
#include "text/fixture.h"

#include <burin/opentype.h>

#include <stdio.h>

static void variations_are_read(void **state)
{
    (void)state;
    const char *const lists[] = {"wght=500,slnt=-7.5", "wght 500 slnt -7.5",
                                 "'wght' 500, \"slnt\" -7.5", "wght = 500,slnt=-7.5,"};
    burin_variation read[2];
    size_t count;
    for (size_t i = 0; i < COUNT(lists); i++) {
        assert_int_equal(burin_parse_variations(lists[i], read, 2, &count), BURIN_OK);
        assert_int_equal(count, 2);
        assert_true(read[0].tag == BURIN_TAG('w', 'g', 'h', 't') && read[0].value == 500);
        assert_true(read[1].tag == BURIN_TAG('s', 'l', 'n', 't') && read[1].value == -7.5);
    }
    assert_int_equal(burin_parse_variations(lists[0], NULL, 0, &count), BURIN_OK);
    assert_int_equal(count, 2);
    const char *const wrong[] = {"wght",      "wght=", "weight=5",      "wght=5x",
                                 "wght=1e99", ",",     "wght=5;slnt=1", "wght=5 slnt"};
    for (size_t i = 0; i < COUNT(wrong); i++)
        require(burin_parse_variations(wrong[i], read, 2, &count) == BURIN_ERROR_VARIATION_SYNTAX,
                "%s", wrong[i]);
}

static void features_are_split_by_commas_or_spaces(void **state)
{
    (void)state;
    const char *const cases[][2] = {
        {"smcp onum", "smcp1 onum1 "},
        {"liga off onum on -kern", "liga0 onum1 kern0 "},
        {"\"liga\" 0 'aalt' 3", "liga0 aalt3 "},
        {"aalt[3:5] = 2\n+zero, ss01", "aalt2 zero1 ss011 "},
        {"", ""},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        burin_feature read[3];
        size_t count;
        assert_int_equal(burin_parse_features(cases[i][0], read, 3, &count), BURIN_OK);
        char found[64] = "";
        for (const burin_feature *f = read; f < read + count; f++)
            snprintf(found + strlen(found), 16, "%c%c%c%c%u ", (char)(f->tag >> 24),
                     (char)(f->tag >> 16), (char)(f->tag >> 8), (char)f->tag, f->value);
        assert_string_equal(found, cases[i][1]);
        assert_true(i != 3 ||
                    (read[0].start == 3 && read[0].end == 5 && read[1].end == UINT32_MAX));
    }
}

static burin_font *open_shipped(const char *path)
{
    burin_font *font;
    assert_int_equal(burin_font_open(path, NULL, &font), BURIN_OK);
    return font;
}

/* Here and below, the values are fontTools' and hb-shape's. */
static void tags_are_listed_once_and_in_order(void **state)
{
    (void)state;
    burin_font *font = open_shipped(SOURCE_ROOT "/fonts/NotoSans-Regular.ttf");
    uint32_t tags[3] = {0};
    size_t count;
    assert_int_equal(burin_font_list_scripts(font, tags, 2, &count), BURIN_OK);
    assert_int_equal(count, 4);
    assert_true(tags[0] == BURIN_TAG('D', 'F', 'L', 'T') &&
                tags[1] == BURIN_TAG('c', 'y', 'r', 'l') && tags[2] == 0);
    assert_int_equal(burin_font_list_features(font, NULL, 0, &count), BURIN_OK);
    assert_int_equal(count, 25);
    burin_font_close(font);
}

typedef struct pairs {
    double amounts[4][4];
    int count, most;
} pairs;

static bool note_pair(void *user, size_t left, size_t right, double amount)
{
    pairs *found = user;
    found->amounts[left][right] = amount;
    return ++found->count != found->most;
}

static void pairs_are_kerned_through_gpos(void **state)
{
    (void)state;
    burin_font *font = open_shipped(SOURCE_ROOT "/fonts/NotoSans-Regular.ttf");
    const uint32_t characters[] = {0x4e2d, 'A', 0x301, 'V'};
    pairs all = {0}, first = {.most = 1};
    assert_int_equal(
        burin_font_find_kerning(font, characters, 4, characters, 4, note_pair, &all, NULL),
        BURIN_OK);
    assert_true(all.count == 2 && all.amounts[1][3] == -40 && all.amounts[3][1] == -40);
    assert_int_equal(
        burin_font_find_kerning(font, characters, 4, characters, 4, note_pair, &first, NULL),
        BURIN_OK);
    assert_int_equal(first.count, 1);
    burin_font_close(font);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(variations_are_read),
        cmocka_unit_test(features_are_split_by_commas_or_spaces),
        cmocka_unit_test(tags_are_listed_once_and_in_order),
        cmocka_unit_test(pairs_are_kerned_through_gpos),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
