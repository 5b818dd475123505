/* Made-up variable fonts, with two axes from -100 to 100, against values worked out by hand. */
#include "font/common.h"

#include <burin/path.h>

enum {
    ONE = 0x4000,
    HALF = ONE / 2,
    PEAK = 0x8000,
    RANGE = 0x4000,
    OWN_POINTS = 0x2000,
    ZEROS = 0x80,
    WORDS = 0x40
};

#define AXIS_A BURIN_TAG('a', 'a', 'a', 'a')
#define AXIS_B BURIN_TAG('b', 'b', 'b', 'b')

/* The last glyph of `made` is given `count` tuples, unless that is 0. */
static blob variable_file(made_font *made, int count, blob headers, blob bodies)
{
    blob *fvar = made_table(made, "fvar");
    PUT(fvar, 2, 1, 0, 16, 2, 2, 20, 1, 12);
    PUT(fvar, 4, AXIS_A, -0x640000, 0, 0x640000, 0, AXIS_B, -0x640000, 0, 0x640000, 0);
    PUT(fvar, 4, 0, 0x320000, 0);
    if (count > 0) {
        blob *gvar = made_table(made, "gvar");
        PUT(gvar, 2, 1, 0, 2, 0, 0, 0, made->glyph_count, 1, 0, 24 + 4 * made->glyph_count);
        for (int i = 0; i < made->glyph_count; i++)
            PUT(gvar, 4, 0);
        PUT(gvar, 4, 4 + (long)(headers.length + bodies.length));
        PUT(gvar, 2, count, 4 + (long)headers.length);
        put_blob(gvar, headers);
        put_blob(gvar, bodies);
    }
    return made_file(made);
}

static burin_font *open_at(blob file, double a, double b)
{
    burin_font *plain = open_blob(file, BURIN_LOADER_BUILTIN), *varied;
    assert_ok(burin_font_vary(plain, (burin_variation[]){{AXIS_A, a}, {AXIS_B, b}}, 2, &varied));
    burin_font_close(plain);
    return varied;
}

static void assert_last_glyph(blob file, double a, double b, burin_rect bounds, double advance)
{
    burin_font *font = open_at(file, a, b);
    uint32_t glyph = burin_font_describe(font)->glyph_count - 1;
    double found;
    assert_rect(glyph_bounds(font, glyph), bounds, 1e-4);
    assert_ok(burin_font_advance(font, glyph, &found));
    assert_near(found, advance, 1e-4);
    burin_font_close(font);
}

/* The tuple moves the top by 1001, the origin by 3 and the advance by 13. */
static void tuples_are_weighed_and_move_the_phantom_points(void **state)
{
    (void)state;
    made_font made = {0};
    made_glyph(&made, 0, square_glyph(0, 100));
    blob headers = {0}, bodies = {0};
    PUT(&bodies, 1, 0, ZEROS + 3, 1, 3, 13, ZEROS + 1);
    PUT(&bodies, 1, ZEROS, WORDS + 1, 3, 0xE9, 3, 0xE9, ZEROS + 4);
    PUT(&headers, 2, (long)bodies.length, PEAK | RANGE | OWN_POINTS, HALF, ONE, 0, 0, ONE, ONE);
    blob file = variable_file(&made, 1, headers, bodies);
    assert_last_glyph(file, 50, 100, (burin_rect){-3, 0, 97, 1101}, 610);
    assert_last_glyph(file, 75, 50, (burin_rect){-0.75, 0, 99.25, 350.25}, 602.5);
    assert_last_glyph(file, 100, 100, (burin_rect){0, 0, 100, 100}, 600);
    assert_last_glyph(file, -50, 100, (burin_rect){0, 0, 100, 100}, 600);
    free(file.data);
}

/* Points 0 and 2 are given. Point 1 is between them in x, and point 3 outside them in x; the second
 * contour has none given, and stays. */
static void missing_deltas_are_inferred(void **state)
{
    (void)state;
    static const made_point points[] = {
        {0, 0, false, false},    {25, 100, false, false}, {100, 0, false, false},
        {150, -50, false, true}, {-10, 0, false, false},  {-20, 10, false, false},
        {-20, 0, false, true},
    };
    made_font made = {0};
    made_glyph(&made, 0, simple_glyph(points, COUNT(points)));
    blob headers = {0}, bodies = {0};
    PUT(&bodies, 1, 2, 1, 0, 2, 1, 10, 50, 1, 7, 7);
    PUT(&headers, 2, (long)bodies.length, PEAK | OWN_POINTS, ONE, 0);
    blob file = variable_file(&made, 1, headers, bodies);
    burin_font *font = open_at(file, 100, 0);
    burin_outline *expected = burin_outline_create(), *outline = burin_outline_create();
    const char *path = "M10 7L45 107L150 7L200 -43Z M-10 0L-20 10L-20 0Z";
    assert_ok(burin_outline_add_svg_path(expected, path, strlen(path), NULL));
    assert_ok(burin_outline_finish(expected));
    assert_ok(burin_font_load_outline(font, 0, outline));
    assert_true(outline_difference(outline, expected, at_size(font, 1000)) <= 1);
    burin_outline_destroy(expected);
    burin_outline_destroy(outline);
    burin_font_close(font);
    free(file.data);
}

static void components_move_by_fractions(void **state)
{
    (void)state;
    made_font made = {0};
    made_glyph(&made, 0, square_glyph(0, 100));
    blob composite = composite_glyph(), headers = {0}, bodies = {0};
    PUT(&composite, 2, 0x23, 0, 0, 0, 0x3, 0, 200, 0);
    made_glyph(&made, 0, composite);
    PUT(&bodies, 1, 2, 1, 1, 2, 1, 1, 9, 1, 3, 0); /* the second component, and the advance */
    PUT(&headers, 2, (long)bodies.length, PEAK | OWN_POINTS, ONE, 0);
    blob file = variable_file(&made, 1, headers, bodies);
    assert_last_glyph(file, 25, 0, (burin_rect){0, 0, 300.25, 100.75}, 602.25);
    free(file.data);
}

/* Each tuple has every point of a glyph of 20,000 inferred. */
static void the_work_of_a_glyph_is_bounded(void **state)
{
    (void)state;
    for (int count = 3; count <= 3000; count *= 1000) {
        blob glyph = {0}, headers = {0}, bodies = {0};
        PUT(&glyph, 2, 1, 0, 0, 0, 0, 19999, 0);
        for (int i = 0; i < 100; i++)
            PUT(&glyph, 1, 0x39, 199);
        made_font made = {0};
        made_glyph(&made, 0, glyph);
        for (int i = 0; i < count; i++) {
            PUT(&headers, 2, 5, PEAK | OWN_POINTS, ONE, 0);
            PUT(&bodies, 1, 1, 0, 0, ZEROS, ZEROS);
        }
        blob file = variable_file(&made, count, headers, bodies);
        burin_font *font = open_at(file, 100, 0);
        assert_status(try_glyph(font, 0), count == 3 ? BURIN_OK : BURIN_ERROR_GLYPH_DAMAGED);
        burin_font_close(font);
        free(file.data);
    }
}

/* One region, which peaks at the top of the first axis, and two items. */
static void put_store(blob *to, long first, long second, bool is_long)
{
    PUT(to, 2, 1, 0, 12, 1, 0, 28);
    PUT(to, 2, 2, 1, 0, ONE, ONE, 0, 0, 0);
    PUT(to, 2, 2, is_long ? 0x8001 : 1, 1, 0);
    PUT(to, is_long ? 4 : 2, first, second);
}

static void advances_and_metrics_come_from_their_stores(void **state)
{
    (void)state;
    made_font made = {0};
    for (int i = 0; i < 3; i++)
        made_glyph(&made, 0, square_glyph(0, 100));
    blob *hvar = made_table(&made, "HVAR");
    PUT(hvar, 4, 0x10000, 26, 20, 0, 0);
    PUT(hvar, 1, 0, 0, 0, 2, 0, 1); /* the last entry serves the third glyph too */
    put_store(hvar, -5, 100001, true);
    blob *mvar = made_table(&made, "MVAR");
    PUT(mvar, 2, 1, 0, 0, 8, 1, 20);
    PUT(mvar, 4, BURIN_TAG('h', 'a', 's', 'c'), 1);
    put_store(mvar, 0, -301, false);
    blob file = variable_file(&made, 0, (blob){0}, (blob){0});
    assert_last_glyph(file, 50, 0, (burin_rect){0, 0, 100, 100}, 600 + 50000.5);
    burin_font *font = open_at(file, 50, 0);
    assert_near(burin_font_describe(font)->ascender, 800 - 150.5, 0);
    assert_near(burin_font_describe(font)->descender, -200, 0);
    burin_font_close(font);
    free(file.data);
}

#define N(value) ((value) + 139) /* in a charstring or a dictionary */

/* Its one glyph has the second of two groups, whose blends use a region on the second axis. Those
 * of `vsindex` 0 use one on the first. */
static blob cff2_file(blob charstring)
{
    made_font made = {0};
    made_metrics(&made, 0);
    blob *table = made_table(&made, "CFF2");
    PUT(table, 1, 2, 0, 5, 0, 11);
    PUT(table, 1, N(22), 24, N(84), 12, 37, N(99), 12, 36, 247, 110 - 108, 17); /* the top DICT */
    PUT(table, 1, 0, 0, 0, 0, N(1), 22);          /* no subroutines; at 20, a private DICT */
    PUT(table, 2, 60, 1, 0, 16, 2, 0, 44, 0, 52); /* at 22, the store */
    PUT(table, 2, 2, 2, 0, ONE, ONE, 0, 0, 0, 0, 0, 0, 0, ONE, ONE); /* its regions */
    PUT(table, 2, 0, 0, 1, 0, 0, 0, 1, 1);                           /* and two lists of them */
    PUT(table, 1, 4, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1);      /* at 84, each glyph's group */
    PUT(table, 1, 0, 0, 0, 2, 1, 1, 1, 4, N(2), N(20), 18);          /* at 99, the groups */
    PUT(table, 1, 0, 0, 0, 1, 2);                                    /* at 110, the charstrings */
    PUT(table, 2, 1, 1 + (long)charstring.length);
    put_blob(table, charstring);
    return variable_file(&made, 0, (blob){0}, (blob){0});
}

static void blends_use_the_regions_of_their_group_or_glyph(void **state)
{
    (void)state;
    for (int names_its_own = 0; names_its_own <= 1; names_its_own++) {
        blob code = {0};
        if (names_its_own)
            PUT(&code, 1, N(0), 15);
        PUT(&code, 1, N(100), N(50), N(3), N(-7), N(2), 16, 6); /* two blended lines */
        blob file = cff2_file(code);
        double weight = names_its_own ? 0.5 : 0.25;
        assert_last_glyph(file, 50, 25, (burin_rect){0, 0, 100 + 3 * weight, 50 - 7 * weight}, 600);
        free(file.data);
    }
}

static void a_cff2_stack_holds_513_operands(void **state)
{
    (void)state;
    for (int count = 513; count <= 514; count++) {
        blob code = {0};
        for (int i = 0; i < count; i++)
            PUT(&code, 1, N(1));
        PUT(&code, 1, 6);
        blob file = cff2_file(code);
        burin_font *font = open_at(file, 0, 0);
        assert_status(try_glyph(font, 0), count == 513 ? BURIN_OK : BURIN_ERROR_GLYPH_DAMAGED);
        burin_font_close(font);
        free(file.data);
    }
}

/* The first axis bends from a half to a quarter. In version 2 it then pulls the second down. */
static void avar_bends_and_couples_the_axes(void **state)
{
    (void)state;
    for (int version = 1; version <= 2; version++) {
        made_font made = {0};
        made_glyph(&made, 0, square_glyph(0, 100));
        blob *avar = made_table(&made, "avar");
        PUT(avar, 2, version, 0, 0, 2, 4, -ONE, -ONE, 0, 0, HALF, HALF / 2, ONE, ONE, 0);
        PUT(avar, 4, 0, 36);
        put_store(avar, 0, -ONE, false);
        blob file = variable_file(&made, 0, (blob){0}, (blob){0});
        burin_font *font = open_at(file, 75, 25);
        assert_near(burin_font_axis_at(font, 0)->normalized, 0.625, 0);
        assert_near(burin_font_axis_at(font, 1)->normalized, version == 1 ? 0.25 : -0.375, 0);
        burin_font_close(font);
        font = open_at(file, 100, -50);
        assert_near(burin_font_axis_at(font, 1)->normalized, version == 1 ? -0.5 : -1, 0);
        burin_font_close(font);
        free(file.data);
    }
}

static void the_default_is_an_instance_though_unlisted(void **state)
{
    (void)state;
    made_font made = {0};
    made_glyph(&made, 0, square_glyph(0, 100));
    blob file = variable_file(&made, 0, (blob){0}, (blob){0});
    burin_font *font = open_blob(file, BURIN_LOADER_DEFAULT);
    assert_int_equal(burin_font_describe(font)->instance_count, 2);
    assert_near(burin_font_instance_at(font, 0)->variations[0].value, 50, 0);
    assert_near(burin_font_instance_at(font, 1)->variations[0].value, 0, 0);
    assert_string_equal(burin_font_axis_at(font, 1)->name, "bbbb");
    burin_font_close(font);
    free(file.data);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tuples_are_weighed_and_move_the_phantom_points),
        cmocka_unit_test(missing_deltas_are_inferred),
        cmocka_unit_test(components_move_by_fractions),
        cmocka_unit_test(the_work_of_a_glyph_is_bounded),
        cmocka_unit_test(advances_and_metrics_come_from_their_stores),
        cmocka_unit_test(blends_use_the_regions_of_their_group_or_glyph),
        cmocka_unit_test(a_cff2_stack_holds_513_operands),
        cmocka_unit_test(avar_bends_and_couples_the_axes),
        cmocka_unit_test(the_default_is_an_instance_though_unlisted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
