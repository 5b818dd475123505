/* Strokes of real glyphs, against the brute-force reference. */
#include "band.h"

#include <burin/font.h>

typedef struct trial {
    const char *path, *text;
    double size, width;
    burin_stroke_place place;
} trial;

static double worst_of_glyph(const burin_font *font, char character, const trial *t)
{
    burin_outline *glyph = burin_outline_create();
    assert_ok(
        burin_font_load_outline(font, burin_font_find_glyph(font, (uint32_t)character), glyph));
    double scale = t->size / burin_font_describe(font)->units_per_em;
    burin_stroke_options options = BURIN_STROKE_OPTIONS_INIT;
    options.transform =
        (burin_transform){scale, 0, 0, -scale, t->width + 0.3, t->width + 0.8 * t->size};
    options.width = t->width;
    options.place = t->place;
    burin_outline *stroke = stroke_of(glyph, &options);

    burin_outline *placed = burin_outline_create();
    burin_outline_append(placed, glyph, &options.transform);
    assert_ok(burin_outline_finish(placed));
    chords contours = chords_of(placed, 1e-3);
    chords edge = chords_on_edge(&contours, BURIN_FILL_NONZERO);
    assert_true(edge.count > 0);
    const band centred = {&edge, NULL, -INFINITY, t->width / 2};
    const band outside = {&edge, &contours, 0, t->width};
    double worst =
        worst_against_band(stroke, t->place == BURIN_STROKE_OUTSIDE ? &outside : &centred,
                           (int)(1.05 * t->size + 2 * t->width));
    free(edge.items);
    free(contours.items);
    burin_outline_destroy(placed);
    burin_outline_destroy(stroke);
    burin_outline_destroy(glyph);
    return worst;
}

static double worst_of(const trial *t)
{
    burin_font *font;
    assert_ok(burin_font_open(t->path, NULL, &font));
    double worst = 0;
    for (const char *c = t->text; *c; c++)
        worst = max_double(worst, worst_of_glyph(font, *c, t));
    burin_font_close(font);
    return worst;
}

static void round_joined_strokes_are_within_four_levels(void **state)
{
    (void)state;
    static const trial trials[] = {
        {FONT("NotoSans-Regular.ttf"), "agRS&8@w", 32, 1, BURIN_STROKE_SILHOUETTE},
        {FONT("NotoSans-Regular.ttf"), "aeg%", 24, 9, BURIN_STROKE_SILHOUETTE},
        {FONT("Cantarell-Regular.otf"), "agRS&8@w", 32, 2.5, BURIN_STROKE_SILHOUETTE},
        {FONT("Cantarell-Regular.otf"), "aeg", 24, 3, BURIN_STROKE_OUTSIDE},
        {FONT("Inter-roman.var.ttf"), "4{AQefk&", 32, 1.5, BURIN_STROKE_SILHOUETTE},
        {FONT("Inter-roman.var.ttf"), "4Qe", 24, 2, BURIN_STROKE_OUTSIDE},
    };
    for (size_t i = 0; i < COUNT(trials); i++) {
        double worst = worst_of(&trials[i]);
        print_message("%s at %g px, width %g: %.2f levels\n", trials[i].text, trials[i].size,
                      trials[i].width, worst);
        assert_true(worst <= 4);
    }
}

static void overlaps_leave_no_inner_lines(void **state)
{
    (void)state;
    trial t = {FONT("Inter-roman.var.ttf"), "t+", 96, 2, BURIN_STROKE_SILHOUETTE};
    assert_near(worst_of(&t), 0, 4);

    /* They would show, if the contours were stroked as the font has them. */
    t.place = BURIN_STROKE_CONTOURS;
    assert_true(worst_of(&t) > 200);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(round_joined_strokes_are_within_four_levels),
        cmocka_unit_test(overlaps_leave_no_inner_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
