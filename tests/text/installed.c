/* Fonts by family, and fallback to the system's. */
#include "text/fixture.h"

#include <fontconfig/fontconfig.h>
#include <unistd.h>

#define FIRA FONT("FiraCode-Regular.woff2")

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
        {"DejaVu Sans:weight=400", "DejaVu Sans", "Book"},
        {"DejaVu Sans:weight=700", "DejaVu Sans", "Bold"},
        {"DejaVu Sans:wght=700", "DejaVu Sans", "Bold"},
        {"TeX Gyre Termes:ital=1", "TeX Gyre Termes", "Italic"},
        {"TeX Gyre Termes Bold:italic", "TeX Gyre Termes", "Bold Italic"},
        {"tex-gyre-termes:style=bolditalic", "TeX Gyre Termes", "Bold Italic"},
        {"serif:lang=zh-Hant", "Noto Serif CJK TC", "Regular"},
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

static void each_part_of_a_name_takes_effect_or_is_reported(void **state)
{
    (void)state;
    static const struct {
        const char *name;
        double weight; /* on the axis, or 0 for a static font */
        const char *unknown, *unmet;
        bool is_too_light, is_too_upright;
    } names[] = {
        {"Inter:wght=700", 700, "", "", false, false},
        {"Inter:fontvariations=wght=650", 650, "", "", false, false},
        {"Inter:weight=650", 650, "", "", false, false},
        {"Inter:weight=190", 650, "", "", false, false},
        {"Inter:weight=bold", 700, "", "", false, false},
        {"Inter Bold", 700, "", "", false, false},
        {"Inter-SemiBold", 600, "", "", false, false},
        {"Inter:Extra Light", 200, "", "", false, false},
        {"Inter:style=semibold", 600, "", "", false, false},
        {"Inter:wieght=200", 400, "wieght=200", "", false, false},
        {"Inter:size=9:bold:slant=x:wght=?", 700, "size=9:slant=x:wght=?", "", false, false},
        {"Inter:fontvariations=wght=300,GRAD=5", 300, "", "GRAD=5", false, false},
        {"Inter:spacing=bold:weight=italic", 400, "spacing=bold:weight=italic", "", false, false},
        {"Inter:wght=7000", 900, "", "wght=7000", true, false},
        {"Inter:bold:light", 700, "", "light", false, false},
        {"Inter:BoldItalic", 700, "", "BoldItalic", false, true},
        {"Inter:style=Poster:condensed", 400, "", "style=Poster:condensed", false, false},
        {"Inter:lang=ru:lang=ja:mono", 400, "", "lang=ja:mono", false, false},
        {"Noto Color Emoji:bold", 0, "", "bold", true, false},
        {"DejaVu Sans Mono:regular:mono:width=normal", 0, "", "", false, false},
    };
    desk d = system_desk();
    for (size_t i = 0; i < COUNT(names); i++) {
        burin_font *font;
        burin_family_report report = BURIN_FAMILY_REPORT_INIT;
        assert_ok(burin_font_match_family(names[i].name, NULL, &font, &report));
        const burin_font_axis *axis = burin_font_axis_at(font, 0);
        require((axis ? axis->value : 0) == names[i].weight &&
                    report.is_too_light == names[i].is_too_light &&
                    report.is_too_upright == names[i].is_too_upright,
                "%s", names[i].name);
        assert_string_equal(report.unknown, names[i].unknown);
        assert_string_equal(report.unmet, names[i].unmet);
        burin_font_close(font);
    }
    desk_close(&d);
}

static void a_refusal_reports_the_word_or_a_substitute(void **state)
{
    (void)state;
    static const char *const names[][3] = {{"Inter:blod", "blod", ""},
                                           {"Palatino:bold", "", "TeX Gyre Pagella"},
                                           {"Nonesuch", "", ""}};
    desk d = system_desk();
    burin_font *font;
    burin_family_report report = BURIN_FAMILY_REPORT_INIT;
    for (size_t i = 0; i < COUNT(names); i++) {
        assert_status(burin_font_match_family(names[i][0], NULL, &font, &report),
                      BURIN_ERROR_NO_FAMILY);
        assert_string_equal(report.unknown, names[i][1]);
        assert_string_equal(report.substitute, names[i][2]);
    }
    char name[2000] = "Inter";
    for (size_t parts = 1; parts <= 300; parts++) {
        memcpy(name + 5 * parts, ":bold", sizeof ":bold");
        if (parts == 64 || parts == 65 || parts == 300) {
            assert_status(burin_font_open_family(name, NULL, &font),
                          parts == 64 ? BURIN_OK : BURIN_ERROR_NO_FAMILY);
            burin_font_close(font);
        }
    }
    desk_close(&d);
}

static void fallback_keeps_the_kind_of_font_and_the_language(void **state)
{
    (void)state;
    static const char *const cases[][4] = {
        {"serif", "中", "zh-CN", "Noto Serif CJK SC"},
        {"serif", "骨", "ko-KR", "Noto Serif CJK KR"},
        {"EB Garamond Initials", "骨", "zh-Hant", "Noto Serif CJK TC"},
        {"monospace", "骨", "zh-Hant", "Noto Sans Mono CJK TC"},
        {"Fira Code", "م", NULL, "DejaVu Sans Mono"},
        {"Inter", "骨", "zh-Hant", "Noto Sans CJK TC"},
        {"Inter", "骨", "zh-Hans-HK", "Noto Sans CJK SC"},
        {"Inter", "骨", "zh-SG", "Noto Sans CJK SC"},
        {"Inter", "骨", "zh-MO", "Noto Sans CJK HK"},
        {"Inter", "骨", "yue", "Noto Sans CJK HK"},
        {"Inter", "骨", "ko-KR", "Noto Sans CJK KR"},
    };
    desk needed = system_desk();
    for (size_t i = 0; i < COUNT(cases); i++) {
        if (strcmp(cases[i][0], "Fira Code") == 0 && lacks_codec(FIRA))
            continue;
        burin_font *font;
        assert_ok(burin_font_open_family(cases[i][0], NULL, &font));
        desk d = desk_for(font, 20, true);
        d.options.language = cases[i][2];
        set(&d, cases[i][1]);
        assert_string_equal(font_of(&d, 0)->family, cases[i][3]);
        desk_close(&d);
    }
    desk_close(&needed);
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

static int add_shipped_fonts(void **state)
{
    (void)state;
    static const char *const paths[] = {INTER, FIRA, FONT("EBGaramond-Initials.otf")};
    bool is_added = true;
    for (size_t i = 0; i < COUNT(paths); i++)
        is_added &=
            lacks_codec(paths[i]) || FcConfigAppFontAddFile(NULL, (const FcChar8 *)paths[i]) != 0;
    return !is_added;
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
        cmocka_unit_test(each_part_of_a_name_takes_effect_or_is_reported),
        cmocka_unit_test(a_refusal_reports_the_word_or_a_substitute),
        cmocka_unit_test(fallback_keeps_the_kind_of_font_and_the_language),
        cmocka_unit_test(a_missing_character_comes_from_the_system_on_one_baseline),
        cmocka_unit_test(emoji_choose_their_font_by_presentation),
        cmocka_unit_test(each_allocation_of_a_fallback_may_fail),
    };
    return cmocka_run_group_tests(tests, add_shipped_fonts, stop_fontconfig);
}
