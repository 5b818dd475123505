/* Which of the caller's fonts draws a grapheme, where having its characters does not settle it. */
#include "text/fixture.h"

#define GRIN 0x1f600
#define CROSSROADS 0x8fbb

typedef enum color_form {
    NO_COLOR,
    AS_SVG,
    AS_LAYERS,
    AS_PAINT_AND_SVG
} color_form;

/* Glyph 1 is that of 'A', CROSSROADS and GRIN. Glyph 2 is a square for its colour to use. */
static blob font_with(color_form form, bool has_outline)
{
    made_font made = {0};
    made_glyph(&made, 0, square_glyph(0, 100));
    made_glyph(&made, 0, has_outline ? square_glyph(0, 500) : (blob){0});
    made_glyph(&made, 0, square_glyph(0, 500));
    PUT(made_table(&made, "cmap"), 2, 0, 1, 3, 10, 0, 12, 12, 0);
    PUT(made_table(&made, "cmap"), 4, 52, 0, 3, 'A', 'A', 1, CROSSROADS, CROSSROADS, 1, GRIN, GRIN,
        1);
    if (form == AS_SVG || form == AS_PAINT_AND_SVG)
        PUT(made_table(&made, "SVG "), 2, 0, 0, 10, 0, 0, 1, 1, 1, 0, 14, 0, 2, 0);
    if (form == AS_LAYERS)
        PUT(made_table(&made, "COLR"), 2, 0, 1, 0, 14, 0, 20, 1, 1, 0, 1, 2, 0);
    if (form == AS_PAINT_AND_SVG) {
        PUT(made_table(&made, "COLR"), 2, 1, 0, 0, 0, 0, 0, 0, 0, 34, 0, 0, 0, 0, 0, 0, 0, 0);
        PUT(made_table(&made, "COLR"), 2, 0, 1, 1, 0, 10, 0xa00, 6, 2);
        PUT(made_table(&made, "COLR"), 1, 2, 0, 0, 0x40, 0);
    }
    if (form == AS_LAYERS || form == AS_PAINT_AND_SVG)
        PUT(made_table(&made, "CPAL"), 2, 0, 1, 1, 1, 0, 14, 0, 0, 0xffff);
    return made_file(&made);
}

typedef struct trial {
    const char *text;
    color_form forms[2];
    bool has_outline[2], outlines_only;
    int chosen;
    uint32_t svg_character, blank_character;
} trial;

static void run_trial(const trial *t, burin_loader loader)
{
    blob files[2];
    burin_font *fonts[2];
    for (int i = 0; i < 2; i++) {
        files[i] = font_with(t->forms[i], t->has_outline[i]);
        fonts[i] = open_blob(files[i], loader);
    }
    burin_typesetter_options options = BURIN_TYPESETTER_OPTIONS_INIT;
    options.system_fallback = false;
    options.outlines_only = t->outlines_only;
    burin_typesetter *typesetter;
    assert_ok(burin_typesetter_create(fonts[0], &options, &typesetter));
    assert_ok(burin_typesetter_add_font(typesetter, fonts[1]));
    /* The second layout meets the choices that the first left behind. */
    for (int i = 0; i < 2; i++) {
        burin_layout *layout;
        assert_ok(burin_layout_create(typesetter, t->text, strlen(t->text), NULL, &layout));
        const burin_layout_info *info = burin_layout_describe(layout);
        assert_ptr_equal(burin_layout_glyph_at(layout, 0)->font, fonts[t->chosen]);
        assert_int_equal(info->svg_character, t->svg_character);
        assert_ptr_equal(info->svg_font, t->svg_character ? fonts[0] : NULL);
        assert_int_equal(info->blank_character, t->blank_character);
        burin_layout_destroy(layout);
    }
    const burin_font *font;
    assert_ok(
        burin_typesetter_choose_font(typesetter, t->text[0] == 'A' ? 'A' : GRIN, NULL, &font));
    assert_ptr_equal(font, t->blank_character ? NULL : fonts[t->chosen]);
    burin_typesetter_destroy(typesetter);
    for (int i = 0; i < 2; i++) {
        burin_font_close(fonts[i]);
        free(files[i].data);
    }
}

static void a_glyph_that_would_be_blank_is_passed_over(void **state)
{
    (void)state;
    static const trial trials[] = {
        {"😀", {AS_SVG, NO_COLOR}, {false, true}, false, 1, GRIN, 0},
        {"A", {AS_SVG, NO_COLOR}, {false, true}, false, 1, 'A', 0},
        {"😀", {AS_SVG, AS_LAYERS}, {true, false}, false, 1, GRIN, 0},
        {"😀", {AS_SVG, NO_COLOR}, {true, true}, false, 0, 0, 0},
        {"A", {AS_SVG, AS_LAYERS}, {true, false}, false, 0, 0, 0},
        {"😀", {AS_PAINT_AND_SVG, AS_LAYERS}, {false, false}, false, 0, 0, 0},
        {"😀", {AS_SVG, AS_SVG}, {false, false}, false, 0, 0, GRIN},
        {"😀", {AS_LAYERS, NO_COLOR}, {false, true}, false, 0, 0, 0},
        {"😀", {AS_LAYERS, NO_COLOR}, {false, true}, true, 1, 0, 0},
        {"😀", {AS_LAYERS, NO_COLOR}, {true, true}, true, 0, 0, 0},
        {"😀", {AS_LAYERS, AS_PAINT_AND_SVG}, {false, false}, true, 0, 0, GRIN},
    };
    for (size_t i = 0; i < COUNT(trials); i++) {
        for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader++)
            run_trial(&trials[i], loader);
    }
}

static void a_variation_selector_chooses_the_font_that_has_its_form(void **state)
{
    (void)state;
    desk noto = DESK(20, CJK);
    blob file = font_with(NO_COLOR, true);
    desk d = desk_for(open_blob(file, BURIN_LOADER_DEFAULT), 20, false);
    set(&d, "辻\U000e0100");
    assert_int_equal(glyph_at(&d, 0)->id, 1);
    assert_int_equal(d.info->unvaried_character, CROSSROADS);
    assert_int_equal(d.info->unvaried_selector, 0xe0100);

    assert_ok(burin_typesetter_add_font(d.typesetter, noto.fonts[0]));
    set(&d, "辻\U000e0100辻");
    assert_ptr_equal(glyph_at(&d, 0)->font, noto.fonts[0]);
    assert_int_equal(glyph_at(&d, 0)->id, 62025);
    assert_ptr_equal(glyph_at(&d, 1)->font, d.fonts[0]);
    assert_int_equal(d.info->unvaried_selector, 0);
    set(&d, "辻\U000e01ef");
    assert_ptr_equal(glyph_at(&d, 0)->font, d.fonts[0]);
    assert_int_equal(d.info->unvaried_selector, 0xe01ef);
    desk_close(&d);
    desk_close(&noto);
    free(file.data);
}

static void a_lone_character_needs_a_glyph_of_its_own(void **state)
{
    (void)state;
    desk d = DESK(20, HEBREW, SANS);
    const burin_font *font;
    /* Shaping would make an em space from the first font's ordinary one. */
    assert_ok(burin_typesetter_choose_font(d.typesetter, 0x2003, "he", &font));
    assert_ptr_equal(font, d.fonts[1]);
    assert_ok(burin_typesetter_choose_font(d.typesetter, CROSSROADS, NULL, &font));
    assert_null(font);
    assert_status(burin_typesetter_choose_font(d.typesetter, 0xd800, NULL, &font),
                  BURIN_ERROR_ARGUMENT);
    assert_status(burin_typesetter_choose_font(d.typesetter, 0x110000, NULL, &font),
                  BURIN_ERROR_ARGUMENT);
    desk_close(&d);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_glyph_that_would_be_blank_is_passed_over),
        cmocka_unit_test(a_variation_selector_chooses_the_font_that_has_its_form),
        cmocka_unit_test(a_lone_character_needs_a_glyph_of_its_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
