/* FreeType and stb give the same glyphs. Arguments name further fonts to compare. */
#include "font/common.h"

#include "base/geometry.h"

#define SIZE 32

/* stb rounds an implied TrueType point down by up to half a unit each way, and FreeType keeps
 * 64ths of a scaled component. The two cut a fraction in CFF in opposite directions. */
static double slack_in_units(const burin_font_info *info)
{
    return strcmp(info->format, "CFF") == 0 ? 1 : 0.5 + 1.0 / 32;
}

/* An edge that moves by `slack` each way sweeps at most 2 * slack of a pixel along its diagonal,
 * and a pixel may hold both edges of a stem. Each render may be 2 levels off as well. */
static double slack_in_levels(const burin_font_info *info)
{
    return 255 * 2 * 2 * slack_in_units(info) * SIZE / info->units_per_em + 2 * 2;
}

static void compare_font(const char *path)
{
    burin_font *freetype = open_path(path, BURIN_LOADER_FREETYPE);
    burin_font *stb = open_path(path, BURIN_LOADER_STB);
    const burin_font_info *info = burin_font_describe(freetype);
    burin_outline *a = burin_outline_create(), *b = burin_outline_create();
    int worst = 0;
    for (uint32_t glyph = 0; glyph < info->glyph_count; glyph++) {
        assert_ok(burin_font_load_outline(freetype, glyph, a));
        assert_ok(burin_font_load_outline(stb, glyph, b));
        int difference = outline_difference(a, b, at_size(stb, SIZE));
        require(difference <= slack_in_levels(info), "%s, glyph %u: %d levels", path, glyph,
                difference);
        worst = max_int(worst, difference);

        burin_rect a_bounds, b_bounds;
        assert_ok(burin_outline_bounds(a, NULL, &a_bounds));
        assert_ok(burin_outline_bounds(b, NULL, &b_bounds));
        assert_rect(b_bounds, a_bounds, slack_in_units(info));
        double a_advance, b_advance;
        assert_ok(burin_font_advance(freetype, glyph, &a_advance));
        assert_ok(burin_font_advance(stb, glyph, &b_advance));
        assert_true(a_advance == b_advance);
    }
    for (uint32_t character = 0; character < 0x20000; character++)
        assert_int_equal(burin_font_find_glyph(stb, character),
                         burin_font_find_glyph(freetype, character));
    print_message("%s: %u glyphs, within %d levels\n", info->family, info->glyph_count, worst);
    burin_outline_destroy(a);
    burin_outline_destroy(b);
    burin_font_close(freetype);
    burin_font_close(stb);
}

static void loaders_agree_on_every_glyph(void **state)
{
    for (size_t i = 0; i < COUNT(shipped_fonts); i++) {
        if (loader_reads(BURIN_LOADER_STB, &shipped_fonts[i]))
            compare_font(shipped_fonts[i].path);
    }
    for (char **path = *state; *path; path++)
        compare_font(*path);
}

int main(int argc, char **argv)
{
    (void)argc;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(loaders_agree_on_every_glyph, argv + 1),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
