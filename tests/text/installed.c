/* Fonts by family, and fallback to the system's. */
#include "text/fixture.h"

#include <fontconfig/fontconfig.h>
#include <unistd.h>

static desk system_desk(void)
{
    if (access(CJK, R_OK) != 0 || access(EMOJI, R_OK) != 0 || access(DEJAVU_MONO, R_OK) != 0)
        skip();
    return desk_for(open_path(SANS, BURIN_LOADER_DEFAULT), 20, true);
}

static const burin_font_info *font_of(const desk *d, size_t glyph)
{
    return burin_font_describe(glyph_at(d, glyph)->font);
}

static void families_are_found_and_never_substituted(void **state)
{
    (void)state;
    static const char *const names[][3] = {
        {"dejavusans mono", "DejaVu Sans Mono", "Book"},
        {"DejaVu Sans:bold", "DejaVu Sans", "Bold"},
        {"DejaVu Sans:roman:weight=200", "DejaVu Sans", "Bold"},
        {"DejaVu Serif Bold", "DejaVu Serif", "Bold"},
        {"Noto Sans CJK KR", "Noto Sans CJK KR", "Regular"},
    };
    desk d = system_desk();
    burin_font *font;
    for (size_t i = 0; i < COUNT(names); i++) {
        assert_ok(burin_font_open_family(names[i][0], NULL, &font));
        assert_string_equal(burin_font_describe(font)->family, names[i][1]);
        assert_string_equal(burin_font_describe(font)->style, names[i][2]);
        burin_font_close(font);
    }
    assert_ok(burin_font_open_family("monospace", NULL, &font));
    burin_font_close(font);
    assert_status(burin_font_open_family("DejaVu Snas", NULL, &font), BURIN_ERROR_NO_FAMILY);
    assert_status(burin_font_open_family("DejaVu Sans:blod", NULL, &font), BURIN_ERROR_NO_FAMILY);
    assert_status(burin_font_open_family("", NULL, &font), BURIN_ERROR_NO_FAMILY);
    assert_null(font);
    desk_close(&d);
}

static void a_missing_character_comes_from_the_system_on_one_baseline(void **state)
{
    (void)state;
    desk d = system_desk();
    set(&d, "A中");
    assert_int_equal(d.info->missing_count, 0);
    assert_ptr_equal(glyph_at(&d, 0)->font, d.fonts[0]);
    assert_int_equal(glyph_at(&d, 1)->id, burin_font_find_glyph(glyph_at(&d, 1)->font, 0x4e2d));
    assert_near(glyph_at(&d, 1)->origin.y, glyph_at(&d, 0)->origin.y, 0);
    d.options.language = "ja";
    set(&d, "直");
    assert_non_null(strstr(font_of(&d, 0)->family, "JP"));
    d.options.language = "zh-CN";
    set(&d, "直");
    assert_non_null(strstr(font_of(&d, 0)->family, "SC"));
    set(&d, "\U0005abcd\x01");
    assert_int_equal(d.info->missing_count, 2);
    desk_close(&d);
}

static void emoji_choose_their_font_by_presentation(void **state)
{
    (void)state;
    const char *const colored[] = {"😀",       "👩‍👩‍👧", "🇩🇪", "👍🏽",
                                   "❤\ufe0f", "#\ufe0f\u20e3"};
    const char *const plain[] = {"❤", "#", "©", "😀\ufe0e"};
    desk d = system_desk();
    for (size_t i = 0; i < COUNT(colored); i++) {
        set(&d, colored[i]);
        assert_int_equal(burin_font_glyph_kind(glyph_at(&d, 0)->font, glyph_at(&d, 0)->id),
                         BURIN_GLYPH_PICTURE);
        assert_near(d.info->box.x_max, 25, 0.2);
    }
    for (size_t i = 0; i < COUNT(plain); i++) {
        set(&d, plain[i]);
        assert_false(font_of(&d, 0)->has_color);
        assert_int_not_equal(glyph_at(&d, 0)->id, 0);
    }
    desk_close(&d);
}

static burin_status fall_back(const burin_allocator *allocator, const void *font)
{
    burin_typesetter_options options = BURIN_TYPESETTER_OPTIONS_INIT;
    options.allocator = allocator;
    burin_typesetter *typesetter;
    burin_layout *layout = NULL;
    burin_status status = burin_typesetter_create(font, &options, &typesetter);
    if (status == BURIN_OK)
        status = burin_layout_create(typesetter, "─", strlen("─"), NULL, &layout);
    if (status == BURIN_OK)
        assert_int_equal(burin_layout_describe(layout)->missing_count, 0);
    burin_layout_destroy(layout);
    burin_typesetter_destroy(typesetter);
    return status;
}

static void each_allocation_of_a_fallback_may_fail(void **state)
{
    (void)state;
    desk d = system_desk();
    fail_each_allocation(fall_back, d.fonts[0]);
    desk_close(&d);
}

/* What is still allocated after this has leaked. */
static int stop_fontconfig(void **state)
{
    (void)state;
    FcFini();
    return 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(families_are_found_and_never_substituted),
        cmocka_unit_test(a_missing_character_comes_from_the_system_on_one_baseline),
        cmocka_unit_test(emoji_choose_their_font_by_presentation),
        cmocka_unit_test(each_allocation_of_a_fallback_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, stop_fontconfig);
}
