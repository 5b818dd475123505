/* Made-up character maps and kerning, through each loader. */
#include "font/common.h"

static made_font four_glyphs(void)
{
    made_font made = {0};
    for (int i = 0; i < 4; i++)
        made_glyph(&made, 0, square_glyph(0, 100));
    return made;
}

/* The subtable comes before one of variation selectors, which stb alone would choose. `pairs` are
 * characters and their glyphs. */
static void assert_map(int platform, int encoding, blob subtable, const uint32_t (*pairs)[2],
                       size_t count)
{
    made_font made = four_glyphs();
    blob *cmap = made_table(&made, "cmap");
    PUT(cmap, 2, 0, 2, platform, encoding, 0, 30, 0, 5, 0, 20);
    PUT(cmap, 2, 14, 0, 10, 0, 0);
    put_blob(cmap, subtable);
    blob file = made_file(&made);
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader = next_loader(loader)) {
        burin_font *font = open_blob(file, loader);
        for (size_t i = 0; i < count; i++)
            assert_int_equal(burin_font_find_glyph(font, pairs[i][0]), pairs[i][1]);
        burin_font_close(font);
    }
    free(file.data);
}

static void a_symbol_font_answers_to_ascii(void **state)
{
    (void)state;
    blob table = {0};
    PUT(&table, 2, 6, 14, 0, 0xF041, 2, 1, 2);
    assert_map(3, 0, table, (const uint32_t[][2]){{'A', 1}, {0xF042, 2}, {'C', 0}, {'@', 0}}, 4);
}

static void a_mac_font_answers_to_ascii_alone(void **state)
{
    (void)state;
    blob table = {0};
    PUT(&table, 2, 0, 262, 0);
    put_bytes(&table, (char[256]){['A'] = 3, [0xE9] = 2}, 256);
    assert_map(1, 0, table, (const uint32_t[][2]){{'A', 3}, {0xE9, 0}}, 2);
}

/* The search hints are zero, which is wrong, and the array has a delta of 1. */
static void segments_need_no_hints_and_keep_their_delta(void **state)
{
    (void)state;
    blob table = {0};
    PUT(&table, 2, 4, 44, 0, 6, 0, 0, 0, 'B', 'b', 0xFFFF, 0, 'A', 'a', 0xFFFF);
    PUT(&table, 2, 1 - 'A', 1, 1, 0, 4, 0, 2, 0);
    assert_map(3, 1, table, (const uint32_t[][2]){{'B', 2}, {'a', 3}, {'b', 0}, {'C', 0}, {' ', 0}},
               5);
}

static void groups_reach_every_plane(void **state)
{
    (void)state;
    for (int format = 12; format <= 13; format++) {
        blob table = {0};
        PUT(&table, 4, format << 16, 28, 0, 1, 0x1F600, 0x1F602, 1);
        const uint32_t pairs[][2] = {{0x1F602, format == 12 ? 3 : 1}, {0x1F603, 0}, {'A', 0}};
        assert_map(3, 10, table, pairs, 3);
    }
}

static void a_trimmed_array_reaches_every_plane(void **state)
{
    (void)state;
    blob table = {0};
    PUT(&table, 4, 10 << 16, 24, 0, 0x1F600, 2, 0x20003);
    assert_map(3, 10, table, (const uint32_t[][2]){{0x1F601, 3}, {0x1F602, 0}, {'A', 0}}, 3);
}

static void kerning_subtables_add_up(void **state)
{
    (void)state;
    made_font made = four_glyphs();
    blob *kern = made_table(&made, "kern");
    PUT(kern, 2, 0, 2);
    PUT(kern, 2, 0, 26, 1, 2, 12, 1, 0, 1, 2, -50, 2, 1, 30);
    PUT(kern, 2, 0, 20, 1, 1, 6, 0, 0, 1, 2, -5);
    blob file = made_file(&made);
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader = next_loader(loader)) {
        burin_font *font = open_blob(file, loader);
        assert_near(burin_font_kerning(font, 1, 2), -55, 0);
        assert_near(burin_font_kerning(font, 2, 1), 30, 0);
        assert_near(burin_font_kerning(font, 1, 3), 0, 0);
        assert_int_equal(burin_font_find_glyph(font, 'A'), 0);
        burin_font_close(font);
    }
    free(file.data);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_symbol_font_answers_to_ascii),
        cmocka_unit_test(a_mac_font_answers_to_ascii_alone),
        cmocka_unit_test(segments_need_no_hints_and_keep_their_delta),
        cmocka_unit_test(groups_reach_every_plane),
        cmocka_unit_test(a_trimmed_array_reaches_every_plane),
        cmocka_unit_test(kerning_subtables_add_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
