/* From glyph id to pixels, against the true coverage of the outline that HarfBuzz reads.
 * bench/accuracy does the same for every glyph. */
#include "accuracy/sample_path.h"
#include "accuracy/specimens.h"
#include "reference/harfbuzz.h"
#include "support/test.h"

/* HarfBuzz reads no Type 1, so such a font is held to its outline as loaded. */
static double *true_coverage(const burin_font *font, uint32_t glyph, const burin_outline *loaded,
                             const burin_transform *transform, const burin_bitmap *bitmap)
{
    if (!burin_font_describe(font)->has_tables)
        return reference_coverage(loaded, transform, bitmap->width, bitmap->height);
    hb_font_t *judge = reference_font(font);
    burin_outline *outline = reference_outline(judge, glyph);
    double *truth = reference_coverage(outline, transform, bitmap->width, bitmap->height);
    burin_outline_destroy(outline);
    hb_font_destroy(judge);
    return truth;
}

static void add_glyph_error(const burin_font *font, uint32_t glyph, burin_render_options options,
                            coverage_error *error)
{
    burin_outline *outline = burin_outline_create();
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    assert_ok(burin_font_load_outline(font, glyph, outline));
    burin_box box;
    assert_ok(burin_render_bounds(outline, &options, BURIN_FORMAT_A8, &box));
    /* With a margin, so that ink outside the bounds would be seen. */
    options.transform.dx -= box.x - 1;
    options.transform.dy -= box.y - 1;
    int width = box.width + 2, height = box.height + 2;
    burin_bitmap bitmap = {malloc((size_t)width * (size_t)height), width, height, width,
                           BURIN_FORMAT_A8};
    assert_ok(burin_render(rasterizer, outline, &options, &bitmap));
    double *truth = true_coverage(font, glyph, outline, &options.transform, &bitmap);
    coverage_error_add(error, &bitmap, truth);
    free(truth);
    free(bitmap.pixels);
    burin_rasterizer_destroy(rasterizer);
    burin_outline_destroy(outline);
}

static void measure_glyph(const burin_font *font, uint32_t glyph, burin_render_options options,
                          coverage_error *error)
{
    add_glyph_error(font, glyph, options, error);
    require(error->worst <= WORST_PIXEL,
            "glyph %u at scale %g with flattener %d is %.2f levels off", glyph,
            options.transform.xx, options.flattener, error->worst);
}

static void a_sample_keeps_the_bounds(void **state)
{
    static const struct {
        double size;
        uint32_t glyphs;
    } samples[] = {{9, 90}, {16, 60}, {64, 15}, {256, 3}};
    burin_font *font;
    burin_status status = specimen_open(*state, &font);
    if (status == BURIN_ERROR_FREETYPE_BROTLI)
        skip();
    assert_ok(status);
    uint32_t all = burin_font_describe(font)->glyph_count;
    for (uint32_t i = 0; i < sizeof samples / sizeof *samples; i++) {
        /* Fonts of few glyphs are the ornate ones, so they are sampled more thinly. */
        uint32_t count = all < 100 ? samples[i].glyphs / 3 : samples[i].glyphs;
        coverage_error error = {0};
        for (uint32_t k = 0; k < count; k++) {
            burin_render_options options = at_size(font, samples[i].size, subpixel_offset(k));
            options.flattener = (burin_flattener)(k % 3);
            measure_glyph(font, (all * (2 * k + 1) / (2 * count) + i) % all, options, &error);
        }
        assert_near(coverage_error_mean(&error), 0, WORST_MEAN);
        /* Rounding to bytes does not cancel in a small sample: allow it 4 standard deviations. */
        double rounding = 4 * sqrt((double)error.edge_pixels / 12);
        assert_near(error.ink, error.true_ink, WORST_INK * error.true_ink + rounding);
    }
    burin_font_close(font);
}

static void measure_text(const specimen *face, const char *text, double size)
{
    burin_font *font;
    assert_ok(specimen_open(face, &font));
    coverage_error error = {0};
    for (size_t i = 0; text[i]; i++) {
        uint32_t glyph = burin_font_find_glyph(font, (uint32_t)text[i]);
        assert_int_not_equal(glyph, 0);
        measure_glyph(font, glyph, at_size(font, size, subpixel_offset(i + (size_t)size)), &error);
    }
    assert_true(error.ink > 0);
    burin_font_close(font);
}

static void overlapping_glyphs_cover_their_union(void **state)
{
    (void)state;
    for (int weight = 100; weight <= 900; weight += 100)
        for (int size = 13; size <= 20; size++)
            measure_text(&(specimen){"Inter", SHIPPED("Inter-roman.var.ttf"), weight}, "4{}AQe",
                         size);
}

/* FreeType rounds this font's points, which shows that the truth does not start from Burin's. */
static void rounded_points_would_be_seen(void **state)
{
    (void)state;
    burin_font_options options = BURIN_FONT_OPTIONS_INIT;
    options.loader = BURIN_LOADER_FREETYPE;
    burin_font *font, *bold;
    assert_ok(burin_font_open(SHIPPED("SourceCodeVF-Upright.otf"), &options, &font));
    assert_ok(
        burin_font_vary(font, &(burin_variation){BURIN_TAG('w', 'g', 'h', 't'), 700}, 1, &bold));
    coverage_error error = {0};
    add_glyph_error(bold, burin_font_find_glyph(bold, 'g'), at_size(bold, 64, subpixel_offset(0)),
                    &error);
    assert_true(error.worst > 2 * WORST_PIXEL);
    burin_font_close(bold);
    burin_font_close(font);
}

static void large_curves_show_no_facets(void **state)
{
    (void)state;
    for (int i = 0; i < 3; i++) {
        measure_text(&specimens[i], "O", 12);
        measure_text(&specimens[i], "O", 1000);
    }
}

/* Wholly in or out, to within the reference's rounding. */
static bool is_plain(double coverage)
{
    return coverage < 1e-9 || coverage > 1 - 1e-9;
}

/* A flattened edge may graze the pixel beside the true one, but no other. */
static void require_no_streak(const unsigned char *row, const double *truth, int width)
{
    for (int x = 1; x < width - 1; x++) {
        int level = truth[width + x] > 0.5 ? 255 : 0;
        if (row[x] == level)
            continue;
        bool near_edge = false;
        for (int i = 0; i < 9; i++) {
            double other = truth[i / 3 * width + x - 1 + i % 3];
            near_edge |= !is_plain(other) || fabs(255 * other - level) > 1;
        }
        require(near_edge && fabs(row[x] - 255 * truth[width + x]) <= WORST_PIXEL,
                "column %d is %d, not %g", x, row[x], 255 * truth[width + x]);
    }
}

static void check_for_streaks(const burin_outline *outline, burin_render_options options)
{
    burin_box box;
    assert_ok(burin_render_bounds(outline, &options, BURIN_FORMAT_A8, &box));
    int width = box.width + 40, height = box.height + 4;
    options.transform.dx -= box.x - 2;
    options.transform.dy -= box.y - 2;
    unsigned char *pixels = malloc((size_t)width * (size_t)height);
    require(pixels, "out of memory");
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    assert_ok(burin_render(rasterizer, outline, &options,
                           &(burin_bitmap){pixels, width, height, width, BURIN_FORMAT_A8}));
    /* In bands that overlap by two rows, since all of it in doubles would take 250 MB. */
    for (int top = 0; top < height - 2; top += 62) {
        burin_transform band = options.transform;
        band.dy -= top;
        double *truth = reference_coverage(outline, &band, width, 64);
        for (int y = 1; y < 63 && top + y < height; y++)
            require_no_streak(pixels + (top + y) * width, truth + (y - 1) * width, width);
        free(truth);
    }
    burin_rasterizer_destroy(rasterizer);
    free(pixels);
}

static void outside_is_0_and_inside_255_at_every_size(void **state)
{
    (void)state;
    static const double sizes[] = {12, 47.3, 130, 517, 2000, 8000};
    burin_outline *outline = burin_outline_create();
    for (size_t i = 0; i < 3 * sizeof sizes / sizeof *sizes; i++) {
        burin_font *font;
        assert_ok(specimen_open(&specimens[(i + i / 3) % 3], &font));
        uint32_t glyph = burin_font_find_glyph(font, (uint32_t) "OSg"[i % 3]);
        assert_ok(burin_font_load_outline(font, glyph, outline));
        check_for_streaks(outline, at_size(font, sizes[i / 3], subpixel_offset(i)));
        burin_font_close(font);
    }
    burin_outline_destroy(outline);
}

static void most_static_glyphs_are_proved_simple(void **state)
{
    (void)state;
    burin_outline *outline = burin_outline_create();
    for (int i = 0; i < 2; i++) {
        burin_font *font;
        assert_ok(specimen_open(&specimens[i], &font));
        uint32_t all = burin_font_describe(font)->glyph_count, proved = 0;
        for (uint32_t glyph = 0; glyph < all; glyph++) {
            assert_ok(burin_font_load_outline(font, glyph, outline));
            proved += local_verdict_on(outline) != LOCAL_UNSURE;
        }
        require(proved >= 0.9 * all, "%s: only %u of %u", specimens[i].name, proved, all);
        burin_font_close(font);
    }
    burin_outline_destroy(outline);
}

int main(void)
{
    struct CMUnitTest tests[5 + SPECIMEN_COUNT + COLOR_SPECIMEN_COUNT] = {
        cmocka_unit_test(most_static_glyphs_are_proved_simple),
        cmocka_unit_test(overlapping_glyphs_cover_their_union),
        cmocka_unit_test(rounded_points_would_be_seen),
        cmocka_unit_test(large_curves_show_no_facets),
        cmocka_unit_test(outside_is_0_and_inside_255_at_every_size),
    };
    for (size_t i = 0; i < SPECIMEN_COUNT + COLOR_SPECIMEN_COUNT; i++) {
        const specimen *s =
            i < SPECIMEN_COUNT ? &specimens[i] : &color_specimens[i - SPECIMEN_COUNT];
        tests[5 + i] =
            (struct CMUnitTest){s->name, a_sample_keeps_the_bounds, NULL, NULL, (void *)s};
    }
    return cmocka_run_group_tests(tests, NULL, NULL);
}
