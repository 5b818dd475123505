/* Made-up TrueType glyphs, through each loader. */
#include "font/common.h"

enum {
    POINTS = 0x1, /* the arguments are words, and name points */
    OFFSET = 0x3, /* they are words, and an offset */
    SCALE = 0x8,
    MORE = 0x20,
    TWO_SCALES = 0x40,
    MATRIX = 0x80,
    MY_METRICS = 0x200,
    SCALED_OFFSET = 0x800,
    ONE = 0x4000
};

/* Checks the font's last glyph, and frees the font. */
static void assert_last_bounds(made_font *made, burin_rect expected)
{
    blob file = made_file(made);
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader = next_loader(loader)) {
        burin_font *font = open_blob(file, loader);
        assert_rect(glyph_bounds(font, (uint32_t)made->glyph_count - 1), expected, 1.0 / 64);
        burin_font_close(font);
    }
    free(file.data);
}

static void assert_last_status_from(burin_loader first, made_font *made, burin_status usual,
                                    burin_status stb)
{
    blob file = made_file(made);
    for (burin_loader loader = first; loader <= LAST_LOADER; loader = next_loader(loader)) {
        burin_font *font = open_blob(file, loader);
        assert_status(try_glyph(font, (uint32_t)made->glyph_count - 1),
                      loader == BURIN_LOADER_STB ? stb : usual);
        burin_font_close(font);
    }
    free(file.data);
}

static void assert_last_status(made_font *made, burin_status usual, burin_status stb)
{
    assert_last_status_from(FIRST_LOADER, made, usual, stb);
}

/* Four controls at the corners of a square make a round shape through the middles of its sides.
 * The other glyphs spell out some of those middles, and start in different places. */
static void contours_may_start_off_the_curve(void **state)
{
    (void)state;
    made_point a = {0, 0, true, false}, b = {0, 800, true, false};
    made_point c = {800, 800, true, false}, d = {800, 0, true, false};
    made_point ab = {.x = 0, .y = 400}, da = {.x = 400, .y = 0};
    made_font made = {0};
    made_glyph(&made, 0, simple_glyph((made_point[]){a, b, c, d}, 4));
    made_glyph(&made, 0, simple_glyph((made_point[]){a, ab, b, c, d}, 5));
    made_glyph(&made, 0, simple_glyph((made_point[]){a, b, c, d, da}, 5));
    made_glyph(&made, 0, simple_glyph((made_point[]){da, a, b, c, d}, 5));
    blob file = made_file(&made);

    burin_outline *expected = burin_outline_create(), *outline = burin_outline_create();
    burin_outline_move_to(expected, 400, 0);
    burin_outline_quad_to(expected, 0, 0, 0, 400);
    burin_outline_quad_to(expected, 0, 800, 400, 800);
    burin_outline_quad_to(expected, 800, 800, 800, 400);
    burin_outline_quad_to(expected, 800, 0, 400, 0);
    assert_ok(burin_outline_finish(expected));
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader = next_loader(loader)) {
        burin_font *font = open_blob(file, loader);
        for (uint32_t glyph = 0; glyph < 4; glyph++) {
            burin_outline_set_fill_rule(outline, BURIN_FILL_EVEN_ODD);
            assert_ok(burin_font_load_outline(font, glyph, outline));
            assert_int_equal(burin_outline_fill_rule(outline), BURIN_FILL_NONZERO);
            assert_int_equal(outline_difference(outline, expected, at_size(font, 50)), 0);
        }
        burin_font_close(font);
    }
    burin_outline_destroy(expected);
    burin_outline_destroy(outline);
    free(file.data);
}

static void contours_of_one_or_two_points_leave_no_ink(void **state)
{
    (void)state;
    made_point points[] = {
        {900, 900, false, true}, {0, 0, false, false},    {0, 100, false, false},
        {100, 0, false, true},   {30, 500, false, false}, {700, 620, false, true},
    };
    made_font made = {0};
    made_glyph(&made, 0, simple_glyph(points + 1, 3));
    made_glyph(&made, 0, simple_glyph(points, 6));
    blob file = made_file(&made);
    burin_outline *plain = burin_outline_create(), *littered = burin_outline_create();
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader = next_loader(loader)) {
        burin_font *font = open_blob(file, loader);
        assert_ok(burin_font_load_outline(font, 0, plain));
        assert_ok(burin_font_load_outline(font, 1, littered));
        assert_int_equal(outline_difference(plain, littered, at_size(font, 37)), 0);
        burin_font_close(font);
    }
    burin_outline_destroy(plain);
    burin_outline_destroy(littered);
    free(file.data);

    made = (made_font){0};
    points[0].off_curve = true;
    made_glyph(&made, 0, simple_glyph(points, 4));
    assert_last_status(&made, BURIN_OK, BURIN_ERROR_LOADER_GLYPH);
}

/* One flag stands for 200 points, and its repeats run past the last. */
static void flags_repeat(void **state)
{
    (void)state;
    blob glyph = {0};
    PUT(&glyph, 2, 1, 0, 0, 0, 0, 201, 0);
    PUT(&glyph, 1, 0x31, 0x35, 0x3B, 255);
    for (int i = 0; i < 201; i++)
        PUT(&glyph, 1, i < 200 ? 2 : 50);
    made_font made = {0};
    made_glyph(&made, 0, glyph);
    blob file = made_file(&made);
    burin_font *font = open_blob(file, BURIN_LOADER_BUILTIN);
    assert_rect(glyph_bounds(font, 0), (burin_rect){0, 0, 400, 50}, 0);
    burin_font_close(font);
    free(file.data);
}

/* The stored box is zero, so the bearing is how far the glyph moves. */
static void bounds_come_from_the_outline_and_the_bearing(void **state)
{
    (void)state;
    made_font made = {0};
    made_glyph(&made, 25, square_glyph(100, 300));
    assert_last_bounds(&made, (burin_rect){125, 0, 425, 300});
}

static void components_are_transformed_once(void **state)
{
    (void)state;
    static const struct {
        long record[8];
        size_t length;
        burin_rect bounds;
    } cases[] = {
        {{OFFSET, 0, -10, 20}, 4, {90, 20, 191, 121}},
        {{OFFSET & ~POINTS, 0, 0xF614}, 3, {90, 20, 191, 121}},
        {{OFFSET | SCALE, 0, 10, 20, ONE / 2}, 5, {60, 20, 110.5, 70.5}},
        {{OFFSET | SCALE | SCALED_OFFSET, 0, 10, 20, ONE / 2}, 5, {55, 10, 105.5, 60.5}},
        {{OFFSET | TWO_SCALES, 0, 0, 0, -ONE, ONE / 4}, 6, {-201, 0, -100, 25.25}},
        {{OFFSET | MATRIX, 0, 0, 0, 0, ONE, -ONE, 0}, 8, {-101, 100, 0, 201}},
        {{OFFSET | MY_METRICS, 0, 0, 0}, 4, {107, 0, 208, 101}},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        made_font made = {0};
        made_glyph(&made, 7, square_glyph(100, 101));
        blob composite = composite_glyph();
        put_numbers(&composite, 2, cases[i].record, cases[i].length);
        made_glyph(&made, 0, composite);
        assert_last_bounds(&made, cases[i].bounds);
    }
}

static void components_are_placed_by_points_but_not_by_stb(void **state)
{
    (void)state;
    made_font made = {0};
    made_glyph(&made, 0, square_glyph(0, 100));
    blob composite = composite_glyph();
    PUT(&composite, 2, OFFSET | MORE, 0, 0, 0, POINTS, 0, 2, 0);
    made_glyph(&made, 0, composite);
    composite = composite_glyph();
    PUT(&composite, 2, OFFSET | MORE, 0, 0, 0, POINTS, 0, 4, 0);
    made_glyph(&made, 0, composite);
    blob file = made_file(&made);
    for (burin_loader loader = FIRST_LOADER; loader <= LAST_LOADER; loader = next_loader(loader)) {
        burin_font *font = open_blob(file, loader);
        if (loader == BURIN_LOADER_STB)
            assert_status(try_glyph(font, 1), BURIN_ERROR_LOADER_GLYPH);
        else
            assert_rect(glyph_bounds(font, 1), (burin_rect){0, 0, 200, 200}, 0);
        assert_status(try_glyph(font, 2), BURIN_ERROR_GLYPH_DAMAGED);
        burin_font_close(font);
    }
    free(file.data);
}

/* Each glyph after the first is `copies` of the one before, moved right by one. */
static made_font nested(blob first, int depth, int copies)
{
    made_font made = {0};
    made_glyph(&made, 0, first);
    for (int level = 0; level < depth; level++) {
        blob composite = composite_glyph();
        for (int copy = 1; copy <= copies; copy++)
            PUT(&composite, 2, copy < copies ? OFFSET | MORE : OFFSET, level, 1, 0);
        made_glyph(&made, 0, composite);
    }
    return made;
}

static void composites_have_limits(void **state)
{
    (void)state;
    int depth = BURIN_MAX_COMPOSITE_DEPTH;
    made_font made = nested(square_glyph(0, 100), depth, 1);
    assert_last_bounds(&made, (burin_rect){depth, 0, depth + 100, 100});
    made = nested(square_glyph(0, 100), depth + 1, 1);
    assert_last_status(&made, BURIN_ERROR_LIMIT_COMPOSITE_DEPTH, BURIN_ERROR_LIMIT_COMPOSITE_DEPTH);

    blob itself = composite_glyph();
    PUT(&itself, 2, OFFSET, 0, 0, 0);
    made = nested(itself, 0, 0);
    assert_last_status(&made, BURIN_ERROR_LIMIT_COMPOSITE_DEPTH, BURIN_ERROR_LIMIT_COMPOSITE_DEPTH);

    made = nested((blob){0}, depth, 8); /* 8^16 empty components */
    assert_last_status(&made, BURIN_ERROR_GLYPH_DAMAGED, BURIN_ERROR_GLYPH_DAMAGED);
    made_point zigzag[256];
    for (int i = 0; i < 256; i++)
        zigzag[i] = (made_point){.x = i, .y = i % 2};
    made = nested(simple_glyph(zigzag, 256), 3, 8); /* 256 * 8^3 points */
    assert_last_status(&made, BURIN_ERROR_GLYPH_DAMAGED, BURIN_ERROR_GLYPH_DAMAGED);
}

/* Adds a glyph made of the last one and `extra` copies of the first. */
static void top_up(made_font *made, int extra)
{
    blob composite = composite_glyph();
    for (int i = 0; i < extra; i++)
        PUT(&composite, 2, OFFSET | MORE, 0, 0, 0);
    PUT(&composite, 2, OFFSET, made->glyph_count - 1, 0, 0);
    made_glyph(made, 0, composite);
}

static made_font with_components(int count)
{
    made_font made = nested((blob){0}, 2, 255);
    top_up(&made, count - (1 + 255 + 255 * 255));
    return made;
}

static void a_glyph_unfolds_into_65535_components_and_65536_points(void **state)
{
    (void)state;
    made_font made = with_components(65535);
#ifdef __SANITIZE_ADDRESS__
    /* FreeType reallocates for each component, which would take over a minute here. */
    assert_last_status_from(next_loader(BURIN_LOADER_FREETYPE), &made, BURIN_OK, BURIN_OK);
#else
    assert_last_status(&made, BURIN_OK, BURIN_OK);
#endif
    made = with_components(65536);
    assert_last_status(&made, BURIN_ERROR_GLYPH_DAMAGED, BURIN_ERROR_GLYPH_DAMAGED);

    /* FreeType has a lower limit of its own on points. */
    made_point ramp[256];
    for (int i = 0; i < 256; i++)
        ramp[i] = (made_point){.x = i, .y = i == 255};
    for (int over = 0; over <= 1; over++) {
        made = nested(simple_glyph(ramp, 256), 2, 16);
        top_up(&made, over);
        burin_status expected = over ? BURIN_ERROR_GLYPH_DAMAGED : BURIN_OK;
        assert_last_status_from(BURIN_LOADER_BUILTIN, &made, expected, expected);
    }
}

static void a_glyph_cut_anywhere_is_damaged(void **state)
{
    (void)state;
    for (size_t length = 1; length < 18; length++) {
        for (int composite = 0; composite < 2; composite++) {
            made_font made = {0};
            made_glyph(&made, 0, square_glyph(0, 100));
            blob glyph = composite ? composite_glyph() : square_glyph(0, 100);
            PUT(&glyph, 2, OFFSET, 0, 0, 0);
            glyph.length = length;
            made_glyph(&made, 0, glyph);
            assert_last_status(&made, BURIN_ERROR_GLYPH_DAMAGED, BURIN_ERROR_GLYPH_DAMAGED);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(contours_may_start_off_the_curve),
        cmocka_unit_test(contours_of_one_or_two_points_leave_no_ink),
        cmocka_unit_test(flags_repeat),
        cmocka_unit_test(bounds_come_from_the_outline_and_the_bearing),
        cmocka_unit_test(components_are_transformed_once),
        cmocka_unit_test(components_are_placed_by_points_but_not_by_stb),
        cmocka_unit_test(composites_have_limits),
        cmocka_unit_test(a_glyph_unfolds_into_65535_components_and_65536_points),
        cmocka_unit_test(a_glyph_cut_anywhere_is_damaged),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
