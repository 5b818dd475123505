#include "image/blend.h"
#include "support/bitmaps.h"

#include <limits.h>

static const burin_format surfaces[] = {
    BURIN_FORMAT_RGBA,   BURIN_FORMAT_BGRA, BURIN_FORMAT_RGBA_PREMULTIPLIED,
    BURIN_FORMAT_RGB565, BURIN_FORMAT_GRAY, BURIN_FORMAT_BGRA_PREMULTIPLIED,
    BURIN_FORMAT_A8};

/* The kernel reads all but the last by itself. */
static const burin_format sources[] = {BURIN_FORMAT_A8,
                                       BURIN_FORMAT_LCD_RGB,
                                       BURIN_FORMAT_LCD_VBGR,
                                       BURIN_FORMAT_RGBA,
                                       BURIN_FORMAT_BGRA,
                                       BURIN_FORMAT_RGBA_PREMULTIPLIED,
                                       BURIN_FORMAT_BGRA_PREMULTIPLIED,
                                       BURIN_FORMAT_A1};

/* Premultiplied red, green, blue and alpha, from 0 to 1. */
typedef struct exact_color {
    double channels[4];
} exact_color;

static exact_color decode(const burin_bitmap *bitmap, int x, int y)
{
    const unsigned char *p = pixel_at(bitmap, x, y);
    if (bitmap->format == BURIN_FORMAT_A8)
        return (exact_color){{0, 0, 0, *p / 255.0}};
    if (bitmap->format == BURIN_FORMAT_GRAY)
        return (exact_color){{*p / 255.0, *p / 255.0, *p / 255.0, 1}};
    if (bitmap->format == BURIN_FORMAT_RGB565) {
        uint16_t word;
        memcpy(&word, p, sizeof word);
        return (exact_color){{(word >> 11) / 31.0, (word >> 5 & 63) / 63.0, (word & 31) / 31.0, 1}};
    }
    double scale = (format_is_straight(bitmap->format) ? p[3] / 255.0 : 1) / 255;
    int red = format_is_blue_first(bitmap->format) ? 2 : 0;
    return (exact_color){{p[red] * scale, p[1] * scale, p[2 - red] * scale, p[3] / 255.0}};
}

static double coverage_at(const burin_bitmap *mask, int x, int y, int channel,
                          const burin_tone *tone)
{
    if (mask->format == BURIN_FORMAT_A1)
        return bit_is_on(bitmap_row(mask, y), x);
    int level = pixel_at(mask, x, y)[format_is_lcd(mask->format) ? channel : 0];
    return (tone ? tone->levels[level] : level) / 255.0;
}

/* Porter and Duff's "over". */
static exact_color over(exact_color below, const burin_bitmap *source, int x, int y,
                        const burin_composite_options *options)
{
    burin_color color = options->color;
    double opacity = color.alpha / 255.0;
    exact_color ink = {{color.red / 255.0, color.green / 255.0, color.blue / 255.0, 1}};
    bool is_image = format_is_image(source->format);
    if (is_image)
        ink = decode(source, x, y);
    double mean = 0;
    for (int i = 0; i < 3 && !is_image; i++)
        mean += coverage_at(source, x, y, i, options->tone) / 3;
    exact_color result;
    for (int i = 0; i < 4; i++) {
        double coverage = is_image ? 1 : mean;
        if (!is_image && i < 3 && below.channels[3] == 1)
            coverage = coverage_at(source, x, y, i, options->tone);
        result.channels[i] = ink.channels[i] * coverage * opacity +
                             below.channels[i] * (1 - ink.channels[3] * coverage * opacity);
    }
    return result;
}

/* Allows each stored number half a step. */
static void assert_pixel(const burin_bitmap *surface, int x, int y, exact_color expected)
{
    double *c = expected.channels;
    if (surface->format == BURIN_FORMAT_GRAY)
        c[0] = c[1] = c[2] = 0.2126 * c[0] + 0.7152 * c[1] + 0.0722 * c[2];
    exact_color got = decode(surface, x, y);
    for (int i = surface->format == BURIN_FORMAT_A8 ? 3 : 0; i < 4; i++) {
        double steps = surface->format != BURIN_FORMAT_RGB565 ? 255 : i == 1 ? 63 : 31;
        if (!format_is_straight(surface->format) || i == 3)
            assert_near(got.channels[i], c[i], 0.501 / steps);
        else if (got.channels[3] > 0)
            assert_near(got.channels[i] / got.channels[3], c[i] / c[3], 0.501 / steps);
    }
}

static burin_color random_color(uint64_t *seed)
{
    uint32_t bits = random_next(seed);
    return (burin_color){bits, bits >> 8, bits >> 16, random_below(seed, 2) ? 255 : bits >> 24};
}

static bool box_holds(burin_box box, int x, int y)
{
    return x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
}

static void check_random_draw(burin_format surface_format, burin_format source_format, int width,
                              uint64_t *seed)
{
    burin_bitmap surface = padded_bitmap(surface_format, width + 3, 5, random_below(seed, 7) - 3);
    burin_bitmap source = padded_bitmap(source_format, width, 4, random_below(seed, 7) - 3);
    randomize(&surface, seed);
    randomize(&source, seed);
    burin_bitmap before = copy_bitmap(&surface);
    burin_box placed = {random_below(seed, 12) - 4, random_below(seed, 5) - 2, width, 4};
    burin_box clip = {random_below(seed, 5) - 2, random_below(seed, 3) - 1, width + 1, 4};
    burin_tone tone;
    assert_ok(burin_tone_init(&tone, 1.8, 0.5));
    burin_composite_options options = BURIN_COMPOSITE_OPTIONS_INIT;
    options.color = random_color(seed);
    options.clip = random_below(seed, 2) ? &clip : NULL;
    options.tone = random_below(seed, 2) ? &tone : NULL;

    assert_ok(burin_composite(&surface, &source, placed.x, placed.y, &options));
    for (int y = 0; y < surface.height; y++)
        for (int x = 0; x < surface.width; x++)
            if (box_holds(placed, x, y) && (!options.clip || box_holds(clip, x, y)))
                assert_pixel(
                    &surface, x, y,
                    over(decode(&before, x, y), &source, x - placed.x, y - placed.y, &options));
            else
                assert_memory_equal(pixel_at(&surface, x, y), pixel_at(&before, x, y),
                                    format_bytes(surface_format, 1));
    assert_true(padding_is_untouched(&surface));
    free_bitmap(&surface);
    free_bitmap(&source);
    free_bitmap(&before);
}

static void every_pairing_is_rounded_once(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int to = 0; to < COUNT(surfaces); to++)
        for (int from = 0; from < COUNT(sources); from++)
            for (int width = 1; width <= 41; width++)
                check_random_draw(surfaces[to], sources[from], width == 41 ? 600 : width, &seed);
}

static void all_kernels_give_the_same_bytes(void **state)
{
    (void)state;
    uint64_t seed = 2;
    for (int round = 0; round < 3000; round++) {
        int width = 1 + random_below(&seed, 70);
        burin_bitmap start = new_bitmap(surfaces[random_below(&seed, COUNT(surfaces))], width, 3);
        burin_bitmap source =
            new_bitmap(sources[random_below(&seed, COUNT(sources) - 1)], width, 3);
        randomize(&start, &seed);
        randomize(&source, &seed);
        burin_color color = random_color(&seed);
        burin_bitmap expected = copy_bitmap(&start);
        blend(ISA_scalar, &expected, &source, color);
        for (burin_isa isa = ISA_scalar + 1; isa < ISA_COUNT && isa <= burin_isa_supported();
             isa++) {
            burin_bitmap got = copy_bitmap(&start);
            blend(isa, &got, &source, color);
            assert_int_equal(worst_difference(&got, &expected), 0);
            free_bitmap(&got);
        }
        free_bitmap(&start);
        free_bitmap(&source);
        free_bitmap(&expected);
    }
}

static void no_coverage_changes_no_byte(void **state)
{
    (void)state;
    uint64_t seed = 3;
    burin_bitmap mask = clear_bitmap(BURIN_FORMAT_A8, 301, 40);
    for (int i = 0; i < COUNT(surfaces); i++) {
        burin_bitmap surface = new_bitmap(surfaces[i], mask.width, mask.height);
        randomize(&surface, &seed);
        burin_bitmap before = copy_bitmap(&surface);
        assert_ok(burin_composite(&surface, &mask, 0, 0, NULL));
        assert_int_equal(worst_difference(&surface, &before), 0);
        free_bitmap(&surface);
        free_bitmap(&before);
    }
    free_bitmap(&mask);
}

static void transparent_surfaces_get_no_dark_rim(void **state)
{
    (void)state;
    uint64_t seed = 4;
    burin_composite_options options = BURIN_COMPOSITE_OPTIONS_INIT;
    options.color = (burin_color){255, 200, 3, 140};
    burin_bitmap surface = clear_bitmap(BURIN_FORMAT_RGBA, 99, 30);
    for (int layer = 0; layer < 4; layer++) {
        burin_bitmap mask = new_bitmap(sources[layer % 2], surface.width, surface.height);
        randomize(&mask, &seed);
        assert_ok(burin_composite(&surface, &mask, 0, 0, &options));
        int visible = 0;
        for (size_t i = 0; i < block_size(&surface); i += 4)
            if (surface.pixels[i + 3] > 0) {
                assert_memory_equal(surface.pixels + i, &options.color, 3);
                visible++;
            }
        assert_true(visible > 2000);
        free_bitmap(&mask);
    }
    free_bitmap(&surface);
}

static void fill_replaces_what_is_within_the_clip(void **state)
{
    (void)state;
    const burin_color color = {250, 120, 30, 77};
    const burin_box clip = {2, -1, 11, 3};
    for (int i = 0; i < COUNT(surfaces); i++) {
        burin_bitmap surface = padded_bitmap(surfaces[i], 15, 4, -1);
        bool opaque = surfaces[i] == BURIN_FORMAT_RGB565 || surfaces[i] == BURIN_FORMAT_GRAY;
        double alpha = opaque ? 1 : color.alpha / 255.0;
        exact_color expected = {{250 * alpha / 255, 120 * alpha / 255, 30 * alpha / 255, alpha}};
        assert_ok(burin_fill(&surface, &clip, color));
        for (int y = 0; y < surface.height; y++)
            for (int x = 0; x < surface.width; x++)
                if (box_holds(clip, x, y))
                    assert_pixel(&surface, x, y, expected);
                else
                    assert_true(all_bytes_are(pixel_at(&surface, x, y),
                                              format_bytes(surface.format, 1), UNTOUCHED));
        assert_ok(burin_fill(&surface, NULL, color));
        assert_pixel(&surface, 14, 3, expected);
        assert_true(padding_is_untouched(&surface));
        free_bitmap(&surface);
    }
}

static void far_positions_and_clips_do_not_overflow(void **state)
{
    (void)state;
    burin_bitmap surface = new_bitmap(BURIN_FORMAT_GRAY, 4, 4);
    burin_bitmap mask = new_bitmap(BURIN_FORMAT_A8, 4, 4);
    assert_ok(burin_composite(&surface, &mask, INT_MAX, INT_MAX, NULL));
    assert_ok(burin_composite(&surface, &mask, INT_MIN, INT_MIN, NULL));
    assert_ok(burin_fill(&surface, &(burin_box){INT_MIN, 0, -5, 4}, (burin_color){0}));
    assert_true(is_untouched(&surface));
    assert_ok(burin_fill(&surface, &(burin_box){3, 3, INT_MAX, INT_MAX}, (burin_color){0}));
    assert_true(all_bytes_are(surface.pixels, 15, UNTOUCHED));
    assert_int_equal(surface.pixels[15], 0);
    free_bitmap(&surface);
    free_bitmap(&mask);
}

static void bad_bitmaps_and_options_are_refused(void **state)
{
    (void)state;
    burin_bitmap good = new_bitmap(BURIN_FORMAT_RGBA, 4, 4);
    burin_bitmap mask = new_bitmap(BURIN_FORMAT_A8, 4, 4);
    const burin_bitmap never[] = {{NULL, 4, 4, 16, BURIN_FORMAT_RGBA},
                                  {good.pixels, -1, 4, 16, BURIN_FORMAT_RGBA},
                                  {good.pixels, 4, 4, -15, BURIN_FORMAT_RGBA},
                                  {good.pixels, 4, 4, 16, BURIN_FORMAT_SDF},
                                  {good.pixels, 4, 4, 16, (burin_format)20}};
    for (int i = 0; i < COUNT(never); i++) {
        assert_status(burin_composite(&never[i], &mask, 0, 0, NULL), BURIN_ERROR_BITMAP);
        assert_status(burin_composite(&good, &never[i], 0, 0, NULL), BURIN_ERROR_BITMAP);
        assert_status(burin_fill(&never[i], NULL, (burin_color){0}), BURIN_ERROR_BITMAP);
    }
    burin_bitmap wide = {mask.pixels, BURIN_MAX_BITMAP_SIDE, 0, 0, BURIN_FORMAT_A8};
    assert_ok(burin_composite(&good, &wide, 0, 0, NULL));
    wide.width++;
    assert_status(burin_composite(&good, &wide, 0, 0, NULL), BURIN_ERROR_LIMIT_BITMAP_SIDE);
    assert_status(burin_composite(&good, &mask, 0, 0, &(burin_composite_options){0}),
                  BURIN_ERROR_OPTIONS_SIZE);
    assert_true(is_untouched(&good));
    free_bitmap(&good);
    free_bitmap(&mask);
}

static void tones_follow_their_formula_and_keep_order(void **state)
{
    (void)state;
    burin_tone tone;
    assert_ok(burin_tone_init(&tone, 1, 0));
    for (int level = 0; level < 256; level++)
        assert_int_equal(tone.levels[level], level);
    assert_ok(burin_tone_init(&tone, 2, 0));
    assert_int_equal(tone.levels[64], 128);
    assert_ok(burin_tone_init(&tone, 1, 1));
    assert_int_equal(tone.levels[51], 27); /* 3 / 5^2 - 2 / 5^3 of 255 */

    const double gammas[] = {1e-320, 0.4, 1, 2.2, 1e300};
    for (int i = 0; i < 3 * COUNT(gammas); i++) {
        assert_ok(burin_tone_init(&tone, gammas[i / 3], i % 3 - 1));
        assert_true(tone.levels[0] == 0 && tone.levels[255] == 255);
        for (int level = 1; level < 256; level++)
            assert_true(tone.levels[level] >= tone.levels[level - 1]);
    }
    const double bad[][2] = {{0, 0}, {-1, 0}, {NAN, 0}, {INFINITY, 0}, {1, 1.01}, {1, NAN}};
    for (int i = 0; i < COUNT(bad); i++)
        assert_status(burin_tone_init(&tone, bad[i][0], bad[i][1]), BURIN_ERROR_ARGUMENT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_pairing_is_rounded_once),
        cmocka_unit_test(all_kernels_give_the_same_bytes),
        cmocka_unit_test(no_coverage_changes_no_byte),
        cmocka_unit_test(transparent_surfaces_get_no_dark_rim),
        cmocka_unit_test(fill_replaces_what_is_within_the_clip),
        cmocka_unit_test(far_positions_and_clips_do_not_overflow),
        cmocka_unit_test(bad_bitmaps_and_options_are_refused),
        cmocka_unit_test(tones_follow_their_formula_and_keep_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
