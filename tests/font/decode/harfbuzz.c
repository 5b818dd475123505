/* The decoder agrees with HarfBuzz on every glyph. Arguments name fonts to check in place of the
 * shipped ones; each gets a line of figures. */
#include "font/common.h"

#include "base/geometry.h"
#include "reference/harfbuzz.h"

#define WORST_POINT 0.02
#define WORST_ADVANCE (0.5 + WORST_POINT) /* HarfBuzz rounds it */

typedef struct findings {
    double point, advance;
    uint32_t worst_glyph;
    size_t glyphs, refused;
    int steps; /* between the coordinates, in 16384ths */
} findings;

#define MOST_AXES 64

/* Older releases of HarfBuzz round a coordinate otherwise than OpenType prescribes, and one step
 * can move a point by 0.05 unit. So the coordinates are compared first, and the outlines then at
 * the same ones. */
static void compare_coordinates(const burin_font *font, hb_font_t *judge, findings *found)
{
    int own[MOST_AXES];
    unsigned count;
    const int *theirs = hb_font_get_var_coords_normalized(judge, &count);
    assert_true(count <= MOST_AXES && (int)count == burin_font_describe(font)->axis_count);
    for (unsigned i = 0; i < count; i++) {
        own[i] = (int)(burin_font_axis_at(font, (int)i)->normalized * 16384);
        found->steps = max_int(found->steps, abs(own[i] - theirs[i]));
    }
    hb_font_set_var_coords_normalized(judge, own, count);
}

static void compare_glyphs(const burin_font *font, findings *found)
{
    hb_font_t *judge = reference_font(font);
    compare_coordinates(font, judge, found);
    burin_outline *outline = burin_outline_create();
    burin_outline_set_overlaps(outline, BURIN_OVERLAPS_IGNORE);
    for (uint32_t glyph = 0; glyph < burin_font_describe(font)->glyph_count; glyph++) {
        double advance;
        found->glyphs++;
        if (burin_font_load_outline(font, glyph, outline) != BURIN_OK ||
            burin_font_advance(font, glyph, &advance) != BURIN_OK) {
            found->refused++;
            continue;
        }
        double distance = reference_disagreement(judge, glyph, outline);
        found->worst_glyph = distance > found->point ? glyph : found->worst_glyph;
        found->point = fmax(found->point, distance);
        found->advance =
            fmax(found->advance, fabs(advance - hb_font_get_glyph_h_advance(judge, glyph)));
    }
    burin_outline_destroy(outline);
    hb_font_destroy(judge);
}

/* Every axis goes `share` of the way along its range. */
static void compare_varied(const burin_font *font, double share, findings *found)
{
    burin_variation variations[MOST_AXES];
    size_t count = 0;
    const burin_font_axis *axis;
    for (; count < COUNT(variations) && (axis = burin_font_axis_at(font, (int)count)); count++)
        variations[count] = (burin_variation){
            axis->tag, round(axis->minimum + share * (axis->maximum - axis->minimum))};
    burin_font *varied;
    assert_ok(burin_font_vary(font, variations, count, &varied));
    compare_glyphs(varied, found);
    burin_font_close(varied);
}

static bool agrees(const char *path)
{
    static const double shares[] = {0, 0.23, 0.546, 0.75, 1};
    burin_font *font;
    burin_status status = burin_font_open(path, NULL, &font);
    if (status != BURIN_OK || burin_font_describe(font)->outline_source != BURIN_LOADER_BUILTIN) {
        print_message("%s: %s\n", path, font ? "not decoded" : burin_status_message(status));
        burin_font_close(font);
        return false;
    }
    findings found = {0};
    compare_glyphs(font, &found);
    for (size_t i = 0; i < COUNT(shares) && burin_font_axis_at(font, 0); i++)
        compare_varied(font, shares[i], &found);
    bool is_good = found.refused == 0 && found.steps <= 1 && found.point <= WORST_POINT &&
                   found.advance <= WORST_ADVANCE;
    print_message("%s: %s, %zu glyphs, %zu refused, points %.4f (glyph %u), advances %.2f, "
                  "steps %d: %s\n",
                  path, burin_font_describe(font)->format, found.glyphs, found.refused, found.point,
                  found.worst_glyph, found.advance, found.steps, is_good ? "agrees" : "differs");
    burin_font_close(font);
    return is_good;
}

#define SEED(file) SOURCE_ROOT "/tests/fuzz/corpus/font/" file

static bool can_be_decoded(const shipped_font *font)
{
    return (!font->needs_freetype || is_built(BURIN_LOADER_FREETYPE)) &&
           strcmp(font->format, "Type 1") != 0 && !lacks_codec(font->path);
}

static void every_glyph_agrees(void **state)
{
    /* The seeds have what no shipped font has: CID keys, and no `HVAR`. */
    static const shipped_font more[] = {
        {FONT("NotoColorEmoji-Smileys.ttf"), "TrueType", false},
        {FONT("Honk-Latin.woff2"), "TrueType", true},
        {SEED("cid.otf"), "CFF", false},
        {SEED("no-hvar.ttf"), "TrueType", false},
    };
    char **paths = *state;
    int failures = 0;
    for (size_t i = 0; i < COUNT(shipped_fonts) && !paths[0]; i++)
        failures += can_be_decoded(&shipped_fonts[i]) && !agrees(shipped_fonts[i].path);
    for (size_t i = 0; i < COUNT(more) && !paths[0]; i++)
        failures += can_be_decoded(&more[i]) && !agrees(more[i].path);
    if (!paths[0] && hb_version_atleast(5, 1, 0))
        failures += !agrees(SEED("avar2.ttf"));
    for (; *paths; paths++)
        failures += !agrees(*paths);
    assert_int_equal(failures, 0);
}

static void the_judge_sees_a_shift_and_a_wrong_glyph(void **state)
{
    (void)state;
    burin_font *font = open_path(FONT("Cantarell-Regular.otf"), BURIN_LOADER_DEFAULT);
    hb_font_t *judge = reference_font(font);
    uint32_t i = burin_font_find_glyph(font, 'i'), dotless = burin_font_find_glyph(font, 0x131);
    burin_outline *outline = burin_outline_create(), *shifted = burin_outline_create();
    assert_ok(burin_font_load_outline(font, i, outline));
    assert_true(reference_disagreement(judge, dotless, outline) > 1);
    assert_ok(burin_font_load_outline(font, dotless, outline));
    assert_true(reference_disagreement(judge, i, outline) > 1);
    burin_outline_append(shifted, outline, &(burin_transform){1, 0, 0, 1, 0, 0.03});
    assert_ok(burin_outline_finish(shifted));
    assert_near(reference_disagreement(judge, dotless, shifted), 0.03, 1e-4);
    burin_outline_destroy(outline);
    burin_outline_destroy(shifted);
    hb_font_destroy(judge);
    burin_font_close(font);
}

int main(int argc, char **argv)
{
    (void)argc;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_judge_sees_a_shift_and_a_wrong_glyph),
        cmocka_unit_test_prestate(every_glyph_agrees, argv + 1),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
