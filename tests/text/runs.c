/* Styled runs: how they are shaped, decorated and painted. */
#include "support/allocator.h"
#include "text/fixture.h"

#include <stdio.h>

static const burin_color red = {255, 0, 0, 255}, blue = {0, 0, 255, 255};

static burin_text_run run_of(size_t start, size_t end)
{
    burin_text_run run = BURIN_TEXT_RUN_INIT;
    run.start = start;
    run.end = end;
    return run;
}

static void set_runs(desk *d, const char *text, const burin_text_run *runs, size_t count)
{
    d->options.runs = runs;
    d->options.run_count = count;
    set(d, text);
}

static burin_bitmap drawn(const desk *d, int width, int height)
{
    burin_bitmap surface = blank_bitmap((burin_box){0, 0, width, height}, BURIN_FORMAT_RGBA);
    memset(surface.pixels, 0, (size_t)(surface.stride * height));
    assert_ok(burin_layout_draw(d->layout, d->rasterizer, (burin_point){0, 0}, &surface, NULL));
    return surface;
}

static size_t count_pixels(const burin_bitmap *surface, burin_color color)
{
    size_t count = 0;
    for (int y = 0; y < surface->height; y++)
        for (int x = 0; x < surface->width; x++)
            count += memcmp(pixel_at(surface, x, y), &color, 4) == 0;
    return count;
}

/* The same coverage means the same glyphs in the same places, and no seam between them. */
static void colour_changes_nothing_but_colour(void **state)
{
    (void)state;
    const char *const texts[] = {"AVATAR", "بسملحم"};
    desk d = DESK(40, SANS, ARABIC);
    for (size_t t = 0; t < COUNT(texts); t++) {
        set_runs(&d, texts[t], NULL, 0);
        burin_bitmap plain = drawn(&d, 160, 70);
        burin_text_run runs[6];
        for (size_t i = 0; i < 6; i++) {
            runs[i] = run_of(i * (t + 1), (i + 1) * (t + 1));
            runs[i].has_color = true;
            runs[i].color = i % 2 ? red : blue;
        }
        set_runs(&d, texts[t], runs, 6);
        burin_bitmap colored = drawn(&d, 160, 70);
        for (int i = 0; i < 160 * 70; i++)
            assert_int_equal(colored.pixels[4 * i + 3], plain.pixels[4 * i + 3]);
        assert_true(count_pixels(&colored, red) > 60 && count_pixels(&colored, blue) > 60);
        assert_int_equal(count_pixels(&colored, (burin_color){0, 0, 0, 255}), 0);
        free(plain.pixels);
        free(colored.pixels);
    }
    desk_close(&d);
}

static void letters_join_across_a_change_of_size(void **state)
{
    (void)state;
    desk d = DESK(20, ARABIC);
    set(&d, "بسم");
    uint32_t medial = glyph_at(&d, 1)->id;
    double advance = glyph_at(&d, 1)->advance;
    burin_text_run run = run_of(2, 4);
    run.font_size = 40;
    set_runs(&d, "بسم", &run, 1);
    assert_int_equal(glyph_at(&d, 1)->id, medial);
    assert_near(glyph_at(&d, 1)->advance, 2 * advance, 1e-9);
    assert_int_equal(glyph_at(&d, 1)->run, 0);
    assert_int_equal(glyph_at(&d, 0)->run, BURIN_NO_RUN);
    desk_close(&d);
}

static void a_run_has_its_own_fonts_features_and_language(void **state)
{
    (void)state;
    desk d = DESK(20, SANS);
    d.options.features = "smcp";
    set(&d, "a");
    uint32_t small_capital = glyph_at(&d, 0)->id;
    d.options.features = NULL;
    d.options.language = "sr";
    set(&d, "б");
    uint32_t serbian = glyph_at(&d, 0)->id;
    d.options.language = NULL;

    d.fonts[1] = open_path(HEBREW, BURIN_LOADER_DEFAULT);
    d.fonts[2] = open_path(THAI, BURIN_LOADER_DEFAULT);
    burin_text_run runs[] = {run_of(1, 2), run_of(2, 4), run_of(6, 12)};
    runs[0].features = "kern smcp";
    runs[1].language = "sr";
    runs[2].font = d.fonts[1];
    runs[2].fallbacks = (const burin_font *[]){d.fonts[2], NULL};
    set_runs(&d, "aaббשกzש", runs, 3);
    assert_int_not_equal(glyph_at(&d, 0)->id, small_capital);
    assert_int_equal(glyph_at(&d, 1)->id, small_capital);
    assert_int_equal(glyph_at(&d, 2)->id, serbian);
    assert_int_not_equal(glyph_at(&d, 3)->id, serbian);
    for (size_t i = 0; i < 3; i++)
        assert_ptr_equal(glyph_at(&d, 4 + i)->font, d.fonts[(i + 1) % 3]);
    assert_int_equal(glyph_at(&d, 7)->id, 0);
    desk_close(&d);
}

static void a_varied_run_is_set_as_in_a_varied_font(void **state)
{
    (void)state;
    const burin_variation bold = {BURIN_TAG('w', 'g', 'h', 't'), 800};
    desk d = DESK(20, INTER);
    burin_font *varied;
    assert_ok(burin_font_vary(d.fonts[0], &bold, 1, &varied));
    desk expected = desk_for(varied, 20, false);
    burin_text_run run = run_of(0, 4);
    run.variations = &bold;
    run.variation_count = 1;
    set_runs(&d, "Bold", &run, 1);
    set(&expected, "Bold");
    assert_rect(draw(&d, NULL), draw(&expected, NULL), 0);
    const burin_font *first = glyph_at(&d, 0)->font;
    set(&d, "Bold again");
    assert_ptr_equal(glyph_at(&d, 0)->font, first);
    assert_ptr_equal(glyph_at(&d, 5)->font, d.fonts[0]);
    desk_close(&d);
    desk_close(&expected);
}

/* No font here has the axis, so Inter's weight, from 100 to 900, is given its name. */
static void the_optical_size_follows_each_runs_size(void **state)
{
    (void)state;
    blob file = read_file(INTER);
    burin_font *font = open_blob(file, BURIN_LOADER_DEFAULT);
    const unsigned char *fvar;
    size_t length;
    assert_ok(burin_font_table(font, BURIN_TAG('f', 'v', 'a', 'r'), &fvar, &length));
    memcpy(file.data + (fvar - file.data) + fvar[5], (char[]){'o', 'p', 's', 'z'}, 4);
    burin_font_close(font);
    desk d = desk_for(open_blob(file, BURIN_LOADER_DEFAULT), 20, false);
    burin_text_run runs[] = {run_of(1, 2), run_of(2, 3), run_of(3, 4)};
    runs[0].font_size = 30;
    runs[1].font_size = 500;
    runs[2].variations = &(burin_variation){BURIN_TAG('o', 'p', 's', 'z'), 123};
    runs[2].variation_count = 1;
    static const double values[][4] = {{400, 400, 400, 123}, {200, 300, 900, 123}};
    for (int is_on = 0; is_on < 2; is_on++) {
        d.options.optical_scale = 10 * is_on;
        set_runs(&d, "abcd", runs, 3);
        for (size_t i = 0; i < 4; i++)
            assert_near(burin_font_axis_at(glyph_at(&d, i)->font, 0)->value, values[is_on][i], 0);
    }
    desk_close(&d);
    free(file.data);
}

static void runs_wrap_reorder_and_take_carets_as_one_text(void **state)
{
    (void)state;
    desk d = DESK(20, SANS, HEBREW);
    burin_text_run run = run_of(5, 14);
    run.font_size = 40;
    run.baseline_shift = 5;
    d.options.width = 100;
    d.options.runs = &run;
    d.options.run_count = 1;
    assert_lines(&d, "אב גד הו זח", "אב גד |הו זח|");
    assert_true(glyph_at(&d, 1)->cluster == 7 && glyph_at(&d, 1)->font_size == 40);
    assert_near(glyph_at(&d, 1)->origin.y, line_at(&d, 0)->origin.y - 5, 1e-9);
    assert_near(line_at(&d, 0)->origin.y, 40 * 1.069 + 5, 1e-9);
    burin_caret caret = burin_layout_caret(d.layout, (burin_cursor){7, false});
    assert_near(caret.box.x_min, glyph_at(&d, 2)->origin.x, 1e-9);
    desk_close(&d);
}

static void slant_and_emboldening_are_those_of_a_drawing(void **state)
{
    (void)state;
    desk d = DESK(20, SANS);
    set(&d, "lq̈");
    burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
    options.slant = 0.25;
    options.embolden = 1;
    burin_rect expected = draw(&d, &options);
    burin_text_run run = run_of(0, 4);
    run.slant = 0.25;
    run.embolden = 0.05;
    set_runs(&d, "lq̈", &run, 1);
    assert_rect(draw(&d, NULL), expected, 1e-9);
    desk_close(&d);
}

static void decorations_take_the_fonts_metrics(void **state)
{
    (void)state;
    desk d = DESK(100, SANS);
    burin_text_run run = run_of(1, 6);
    run.underline = BURIN_UNDERLINE_DOUBLE;
    run.has_strikethrough = true;
    run.background = red;
    d.options.width = 170;
    set_runs(&d, "nn nnn", &run, 1);
    assert_int_equal(d.info->decoration_count, 12);
    /* From the font's post and OS/2 tables. The space that hangs is bare. */
    static const double edges[][2] = {{-106.9, 29.3}, {10, 15}, {20, 25}, {-32.2, -27.2}};
    for (size_t i = 0; i < 4; i++)
        assert_rect(burin_layout_decoration_at(d.layout, i)->box,
                    (burin_rect){61.8, 106.9 + edges[i][0], 123.6, 106.9 + edges[i][1]}, 1e-9);
    assert_null(burin_layout_decoration_at(d.layout, 12));
    desk_close(&d);
}

static void decorations_show_no_joint(void **state)
{
    (void)state;
    desk d = DESK(21.3, SANS, HEBREW);
    burin_text_run runs[] = {run_of(0, 1), run_of(1, 5), run_of(5, 8), run_of(8, 10)};
    for (int is_under = 0; is_under < 2; is_under++) {
        for (size_t i = 0; i < COUNT(runs); i++) {
            runs[i].has_color = true;
            runs[i].color = i % 2 ? red : blue;
            runs[i].underline = (burin_underline)is_under;
            runs[i].background = is_under ? (burin_color){0} : runs[i].color;
            runs[i].font_size = i == 1 ? 30 : 0;
        }
        set_runs(&d, "ab אב cd", runs, COUNT(runs));
        assert_int_equal(d.info->decoration_count, 6);
        burin_bitmap surface = drawn(&d, 120, 50);
        int y = (int)burin_layout_decoration_at(d.layout, 0)->box.y_max;
        int level = pixel_at(&surface, 1, y)[3];
        assert_in_range(level, 1, 254);
        for (int x = 0; x + 1 < d.info->box.x_max; x++)
            assert_in_range(pixel_at(&surface, x, y)[3], level - 1, level + 1);
        free(surface.pixels);
    }
    desk_close(&d);
}

static void drawing_again_allocates_nothing(void **state)
{
    (void)state;
    allocation_log log = {0};
    burin_allocator allocator = logged_allocator(&log);
    burin_font_options opening = BURIN_FONT_OPTIONS_INIT;
    burin_typesetter_options setup = BURIN_TYPESETTER_OPTIONS_INIT;
    opening.allocator = setup.allocator = &allocator;
    desk d = {.rasterizer = burin_rasterizer_create_with(&allocator),
              .options = BURIN_LAYOUT_OPTIONS_INIT};
    assert_ok(burin_font_open(SANS, &opening, &d.fonts[0]));
    assert_ok(burin_font_open(AMIRI, &opening, &d.fonts[1]));
    assert_ok(burin_font_open(FONT("NotoColorEmoji-Smileys.ttf"), &opening, &d.fonts[2]));
    assert_ok(burin_typesetter_create(d.fonts[0], &setup, &d.typesetter));
    for (int i = 1; i < 3; i++)
        assert_ok(burin_typesetter_add_font(d.typesetter, d.fonts[i]));
    burin_text_run run = run_of(2, 9);
    run.underline = BURIN_UNDERLINE_SINGLE;
    run.has_color = true;
    run.color = red;
    run.background = blue;
    set_runs(&d, "Happy jog 😀 بِسْمِ ٱللَّهِ", &run, 1);
    burin_bitmap first = drawn(&d, 200, 50), surface = drawn(&d, 200, 50);
    burin_point moved = {0.4, 3.3};
    assert_ok(burin_layout_draw(d.layout, d.rasterizer, moved, &surface, NULL));
    log.calls = 0;
    burin_bitmap again = drawn(&d, 200, 50);
    assert_ok(burin_layout_draw(d.layout, d.rasterizer, moved, &surface, NULL));
    assert_int_equal(log.calls, 0);
    assert_int_equal(worst_difference(&first, &again), 0);
    free(first.pixels);
    free(surface.pixels);
    free(again.pixels);
    desk_close(&d);
    assert_int_equal(log.bytes, 0);
}

static burin_status try_runs(desk *d, const burin_text_run *runs, size_t count)
{
    static const char text[2 * BURIN_MAX_RUN_FONTS] = "abcd";
    d->options.runs = runs;
    d->options.run_count = count;
    burin_layout_destroy(d->layout);
    return burin_layout_create(d->typesetter, text, sizeof text, &d->options, &d->layout);
}

static void bad_runs_make_no_layout(void **state)
{
    (void)state;
    desk d = DESK(20, SANS);
    assert_status(try_runs(&d, (burin_text_run[]){run_of(0, 2), run_of(1, 3)}, 2),
                  BURIN_ERROR_ARGUMENT);
    assert_status(try_runs(&d, (burin_text_run[]){run_of(2, 1)}, 1), BURIN_ERROR_ARGUMENT);
    assert_status(try_runs(&d, (burin_text_run[]){run_of(2, 9999)}, 1), BURIN_ERROR_ARGUMENT);
    burin_text_run run = run_of(0, 1);
    assert_status(try_runs(&d, &run, BURIN_MAX_TEXT_RUNS + 1), BURIN_ERROR_LIMIT_TEXT_RUNS);
    run.features = "smcp[1:2]";
    assert_status(try_runs(&d, &run, 1), BURIN_ERROR_FEATURE_SYNTAX);
    run.font_size = BURIN_MAX_FONT_SIZE + 1;
    assert_status(try_runs(&d, &run, 1), BURIN_ERROR_LIMIT_FONT_SIZE);
    run.baseline_shift = NAN;
    assert_status(try_runs(&d, &run, 1), BURIN_ERROR_NOT_FINITE);

    static burin_text_run runs[BURIN_MAX_RUN_FONTS + 1];
    static char languages[COUNT(runs)][16];
    for (size_t i = 0; i < COUNT(runs); i++) {
        snprintf(languages[i], sizeof languages[i], "x-%zu", i);
        runs[i] = run_of(i, i + 1);
        runs[i].language = languages[i];
    }
    assert_status(try_runs(&d, runs, COUNT(runs)), BURIN_ERROR_LIMIT_RUN_FONTS);
    desk_close(&d);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(colour_changes_nothing_but_colour),
        cmocka_unit_test(letters_join_across_a_change_of_size),
        cmocka_unit_test(a_run_has_its_own_fonts_features_and_language),
        cmocka_unit_test(a_varied_run_is_set_as_in_a_varied_font),
        cmocka_unit_test(the_optical_size_follows_each_runs_size),
        cmocka_unit_test(runs_wrap_reorder_and_take_carets_as_one_text),
        cmocka_unit_test(slant_and_emboldening_are_those_of_a_drawing),
        cmocka_unit_test(decorations_take_the_fonts_metrics),
        cmocka_unit_test(decorations_show_no_joint),
        cmocka_unit_test(drawing_again_allocates_nothing),
        cmocka_unit_test(bad_runs_make_no_layout),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
