/* What only the FreeType loader does: variations, hinting, names, web fonts and Type 1. */
#include "font/common.h"

#include <unistd.h>

#define INTER FONT("Inter-roman.var.ttf")
#define WEIGHT BURIN_TAG('w', 'g', 'h', 't')

static burin_font *at_weight(const burin_font *font, double weight)
{
    burin_font *varied;
    assert_ok(burin_font_vary(font, &(burin_variation){WEIGHT, weight}, 1, &varied));
    return varied;
}

static double stem_width(const burin_font *font)
{
    burin_rect bounds = glyph_bounds(font, burin_font_find_glyph(font, '|'));
    return bounds.x_max - bounds.x_min;
}

static void axes_and_instances_are_listed(void **state)
{
    (void)state;
    burin_font *font = open_path(INTER, BURIN_LOADER_FREETYPE);
    const burin_font_axis *axis = burin_font_axis_at(font, 0);
    assert_int_equal(axis->tag, WEIGHT);
    assert_string_equal(axis->name, "Weight");
    assert_true(axis->minimum == 100 && axis->maximum == 900 && axis->value == 400);
    assert_null(burin_font_axis_at(font, 1));
    assert_null(burin_font_axis_at(font, -1));
    assert_null(burin_font_instance_at(font, 9));

    const burin_font_instance *black = burin_font_instance_at(font, 8);
    assert_string_equal(black->name, "Black");
    burin_font *varied;
    assert_ok(burin_font_vary(font, black->variations, 1, &varied));
    assert_true(burin_font_axis_at(varied, 0)->value == 900);
    double regular_advance, black_advance;
    uint32_t glyph = burin_font_find_glyph(font, 'T');
    assert_ok(burin_font_advance(font, glyph, &regular_advance));
    assert_ok(burin_font_advance(varied, glyph, &black_advance));
    assert_true(regular_advance == 1808 && black_advance == 1932);
    burin_font_close(font);
    burin_font_close(varied);
}

static void a_varied_font_stands_alone(void **state)
{
    (void)state;
    const char *paths[] = {INTER, FONT("SourceCodeVF-Upright.otf")};
    for (size_t i = 0; i < COUNT(paths); i++) {
        burin_font *font = open_path(paths[i], BURIN_LOADER_FREETYPE);
        double before = stem_width(font);
        burin_font *bold = at_weight(font, 700), *clamped = at_weight(font, 1e9), *copy;
        assert_true(stem_width(font) == before);
        burin_font_close(font);
        assert_true(before < stem_width(bold) && stem_width(bold) < stem_width(clamped));
        assert_true(burin_font_axis_at(clamped, 0)->value == 900);
        assert_ok(burin_font_vary(bold, NULL, 0, &copy));
        assert_true(stem_width(copy) == stem_width(bold));
        burin_font_close(copy);
        burin_font_close(bold);
        burin_font_close(clamped);
    }
}

static void varied_points_keep_their_fractions(void **state)
{
    (void)state;
    burin_font *font = open_path(INTER, BURIN_LOADER_FREETYPE);
    burin_font *a = at_weight(font, 537), *b = at_weight(font, 537.25);
    double growth = stem_width(b) - stem_width(a);
    assert_true(growth > 0 && growth < 0.5);
    burin_font_close(a);
    burin_font_close(b);
    burin_font_close(font);
}

static void metrics_follow_the_variation(void **state)
{
    (void)state;
    burin_font *font = open_path(FONT("SourceCodeVF-Upright.otf"), BURIN_LOADER_FREETYPE);
    burin_font *black = at_weight(font, 900);
    double x_height = burin_font_describe(black)->x_height;
    assert_true(x_height != burin_font_describe(font)->x_height);
    assert_near(x_height, glyph_bounds(black, burin_font_find_glyph(black, 'x')).y_max, 1);
    burin_font_close(black);
    burin_font_close(font);
}

static void bad_variations_are_refused(void **state)
{
    (void)state;
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader = next_loader(loader)) {
        bool stb = loader == BURIN_LOADER_STB;
        burin_font *inter = open_path(INTER, loader), *varied;
        burin_font *fixed = open_path(FONT("Cantarell-Regular.otf"), loader);
        assert_status(burin_font_vary(fixed, &(burin_variation){WEIGHT, 1}, 1, &varied),
                      BURIN_ERROR_NO_AXIS);
        assert_status(burin_font_vary(inter, &(burin_variation){1, 1}, 1, &varied),
                      stb ? BURIN_ERROR_LOADER_VARIATIONS : BURIN_ERROR_NO_AXIS);
        assert_status(burin_font_vary(inter, &(burin_variation){WEIGHT, NAN}, 1, &varied),
                      stb ? BURIN_ERROR_LOADER_VARIATIONS : BURIN_ERROR_NOT_FINITE);
        assert_null(varied);
        burin_font_close(inter);
        burin_font_close(fixed);
    }
}

static void hinting_puts_the_x_height_on_the_grid(void **state)
{
    (void)state;
    const char *paths[] = {FONT("NotoSans-Regular.ttf"), FONT("Cantarell-Regular.otf")};
    burin_outline *outline = burin_outline_create();
    for (size_t i = 0; i < 2 * COUNT(paths); i++) {
        burin_font *font = open_path(paths[i / 2], BURIN_LOADER_FREETYPE);
        uint32_t glyph = burin_font_find_glyph(font, 'z');
        burin_rect unhinted = glyph_bounds(font, glyph), hinted;
        for (int size = 11; size < 16; size++) {
            burin_hinting hinting = i % 2 ? BURIN_HINTING_FULL : BURIN_HINTING_LIGHT;
            assert_ok(burin_font_load_hinted(font, glyph, size, hinting, outline));
            assert_ok(burin_outline_bounds(outline, NULL, &hinted));
            double height = hinted.y_max * size / 1000;
            assert_near(height, round(height), 1.0 / 32);
            assert_near(height, unhinted.y_max * size / 1000, 1);
        }
        assert_rect(glyph_bounds(font, glyph), unhinted, 0);
        burin_font_close(font);
    }
    burin_outline_destroy(outline);
}

static void only_full_and_mono_hinting_round_advances(void **state)
{
    (void)state;
    burin_font *font = open_path(FONT("NotoSans-Regular.ttf"), BURIN_LOADER_FREETYPE);
    uint32_t glyph = burin_font_find_glyph(font, 'l');
    double advance;
    assert_ok(burin_font_hinted_advance(font, glyph, 13, BURIN_HINTING_MONO, &advance));
    assert_near(advance * 13 / 1000, 3, 1e-9);
    assert_ok(burin_font_hinted_advance(font, glyph, 13, BURIN_HINTING_LIGHT, &advance));
    assert_near(advance, 258, 0);
    burin_font_close(font);
}

static void hinting_checks_its_arguments(void **state)
{
    (void)state;
    static const struct {
        double size;
        burin_status status;
    } sizes[] = {
        {BURIN_MAX_FONT_SIZE, BURIN_OK},
        {BURIN_MAX_FONT_SIZE + 0.5, BURIN_ERROR_LIMIT_FONT_SIZE},
        {1e-9, BURIN_OK},
        {0, BURIN_ERROR_ARGUMENT},
        {-12, BURIN_ERROR_ARGUMENT},
        {NAN, BURIN_ERROR_NOT_FINITE},
        {INFINITY, BURIN_ERROR_NOT_FINITE},
    };
    burin_outline *outline = burin_outline_create();
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader = next_loader(loader)) {
        burin_font *font = open_path(INTER, loader);
        burin_hinting hinting =
            loader == BURIN_LOADER_FREETYPE ? BURIN_HINTING_FULL : BURIN_HINTING_NONE;
        for (size_t i = 0; i < COUNT(sizes); i++)
            assert_status(burin_font_load_hinted(font, 5, sizes[i].size, hinting, outline),
                          sizes[i].status);
        assert_status(burin_font_load_hinted(font, 5, 12, BURIN_HINTING_MONO + 1, outline),
                      BURIN_ERROR_ARGUMENT);
        assert_status(burin_font_load_hinted(font, 5, 12, BURIN_HINTING_LIGHT, outline),
                      loader == BURIN_LOADER_FREETYPE ? BURIN_OK : BURIN_ERROR_LOADER_HINTING);
        burin_font_close(font);
    }
    burin_outline_destroy(outline);
}

static void glyphs_have_names(void **state)
{
    (void)state;
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader = next_loader(loader)) {
        bool named = loader == BURIN_LOADER_FREETYPE;
        burin_font *font = open_path(FONT("Cantarell-Regular.otf"), loader);
        uint32_t glyph = burin_font_find_glyph(font, '&');
        char name[16];
        assert_ok(burin_font_glyph_name(font, glyph, name, sizeof name));
        assert_string_equal(name, named ? "ampersand" : "");
        assert_ok(burin_font_glyph_name(font, glyph, name, 4));
        assert_string_equal(name, named ? "amp" : "");
        assert_status(burin_font_glyph_name(font, glyph, name, 0), BURIN_ERROR_ARGUMENT);
        assert_status(burin_font_glyph_name(font, 1U << 20, name, 4), BURIN_ERROR_NO_GLYPH);
        assert_int_equal(burin_font_find_named_glyph(font, "ampersand"), named ? glyph : 0);
        assert_int_equal(burin_font_find_named_glyph(font, "no such"), 0);
        burin_font_close(font);
    }
}

static void web_fonts_give_unpacked_tables(void **state)
{
    (void)state;
    const char *paths[] = {FONT("EBGaramond-Initials.woff"), FONT("FiraCode-Regular.woff2")};
    for (size_t i = 0; i < COUNT(paths); i++) {
        skip_without_codec(paths[i]);
        burin_font *font = open_path(paths[i], BURIN_LOADER_FREETYPE), *copy;
        assert_ok(burin_font_vary(font, NULL, 0, &copy));
        burin_font_close(font);
        const unsigned char *head;
        size_t length;
        assert_ok(burin_font_table(copy, BURIN_TAG('h', 'e', 'a', 'd'), &head, &length));
        assert_memory_equal(head + 12, "\x5F\x0F\x3C\xF5", 4);
        assert_true(glyph_bounds(copy, burin_font_find_glyph(copy, 'T')).y_max > 500);
        burin_font_close(copy);
    }
}

/* The figures are those of its .afm file. */
static void type_1_has_advances_and_kerning(void **state)
{
    (void)state;
    burin_font *font = open_path(FONT("c0648bt_.pfb"), BURIN_LOADER_FREETYPE);
    assert_string_equal(burin_font_describe(font)->family, "Bitstream Charter");
    assert_false(burin_font_describe(font)->has_tables);
    uint32_t t = burin_font_find_glyph(font, 'T'), o = burin_font_find_glyph(font, 'o');
    double advance;
    assert_ok(burin_font_advance(font, t, &advance));
    assert_true(advance == 597 && burin_font_kerning(font, t, o) == -97);
    assert_true(burin_font_kerning(font, t, UINT32_MAX) == 0);
    assert_rect(glyph_bounds(font, burin_font_find_glyph(font, '!')),
                (burin_rect){112, -9, 226, 683}, 1);
    burin_font_close(font);
}

static void the_afm_is_found_whatever_the_extension(void **state)
{
    (void)state;
    static const char *const names[][2] = {
        {"kerned.t1", "kerned.afm"}, {"kerned.PFB", "kerned.AFM"}, {"./kerned", "kerned.afm"}};
    for (size_t i = 0; i < COUNT(names); i++) {
        unlink(names[i][0]);
        unlink(names[i][1]);
        assert_int_equal(symlink(FONT("c0648bt_.pfb"), names[i][0]), 0);
        assert_int_equal(symlink(FONT("c0648bt_.afm"), names[i][1]), 0);
        burin_font *font = open_path(names[i][0], BURIN_LOADER_FREETYPE);
        unlink(names[i][0]);
        unlink(names[i][1]);
        uint32_t t = burin_font_find_glyph(font, 'T'), o = burin_font_find_glyph(font, 'o');
        assert_true(burin_font_kerning(font, t, o) == -97);
        burin_font_close(font);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(axes_and_instances_are_listed),
        cmocka_unit_test(a_varied_font_stands_alone),
        cmocka_unit_test(varied_points_keep_their_fractions),
        cmocka_unit_test(metrics_follow_the_variation),
        cmocka_unit_test(bad_variations_are_refused),
        cmocka_unit_test(hinting_puts_the_x_height_on_the_grid),
        cmocka_unit_test(only_full_and_mono_hinting_round_advances),
        cmocka_unit_test(hinting_checks_its_arguments),
        cmocka_unit_test(glyphs_have_names),
        cmocka_unit_test(web_fonts_give_unpacked_tables),
        cmocka_unit_test(type_1_has_advances_and_kerning),
        cmocka_unit_test(the_afm_is_found_whatever_the_extension),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
