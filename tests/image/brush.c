/* Gradients and blend modes, against their definitions worked out another way in doubles. */
#include "support/random.h"
#include "support/test.h"

#include <burin/brush.h>

#include <string.h>

enum {
    WIDTH = 37, /* which no vector divides */
    HEIGHT = 11,
    PIXELS = WIDTH * HEIGHT
};

static burin_bitmap bitmap_of(unsigned char *pixels, burin_format format)
{
    return (burin_bitmap){pixels, WIDTH, HEIGHT, burin_format_stride(format, WIDTH), format};
}

/* Of the t whose circles pass through `p`, the greatest with no negative radius; or NaN. */
static double circle_through(const burin_brush *b, burin_point p)
{
    double dx = b->end.x - b->start.x, dy = b->end.y - b->start.y;
    double dr = b->end_radius - b->start_radius, x = p.x - b->start.x, y = p.y - b->start.y;
    double square = dx * dx + dy * dy - dr * dr;
    double linear = -2 * (x * dx + y * dy + b->start_radius * dr);
    double constant = x * x + y * y - b->start_radius * b->start_radius, best = NAN;
    for (int sign = -1; sign <= 1; sign += 2) {
        double t = square == 0 ? -constant / linear
                               : (-linear + sign * sqrt(linear * linear - 4 * square * constant)) /
                                     (2 * square);
        if (b->start_radius + t * dr >= 0)
            best = fmax(best, t);
    }
    return best;
}

static double position_of(const burin_brush *b, burin_point p)
{
    double x = p.x - b->start.x, y = p.y - b->start.y;
    double dx = b->end.x - b->start.x, dy = b->end.y - b->start.y;
    double t = b->kind == BURIN_BRUSH_LINEAR ? (x * dx + y * dy) / (dx * dx + dy * dy)
               : b->kind == BURIN_BRUSH_RADIAL
                   ? circle_through(b, p)
                   : (fmod(atan2(y, x) * 180 / M_PI + 360, 360) - b->start_angle) /
                         (b->end_angle - b->start_angle);
    if (b->extend == BURIN_EXTEND_REFLECT)
        return 1 - fabs(fmod(fabs(t), 2) - 1);
    return b->extend == BURIN_EXTEND_REPEAT ? t - floor(t) : t;
}

static double channel_at(const burin_brush *b, double t, int channel)
{
    size_t high = 0;
    while (high < b->stop_count && b->stops[high].offset <= t)
        high++;
    const burin_color_stop *before = &b->stops[high > 0 ? high - 1 : 0];
    const burin_color_stop *after = &b->stops[high < b->stop_count ? high : high - 1];
    double from = ((const unsigned char *)&before->color)[channel];
    double to = ((const unsigned char *)&after->color)[channel];
    return before == after
               ? from
               : from + (to - from) * (t - before->offset) / (after->offset - before->offset);
}

static bool shows(const burin_brush *b, double t, const unsigned char *pixel, int coverage)
{
    double alpha = isnan(t) ? 0 : channel_at(b, t, 3) * coverage / 255;
    bool does = fabs(pixel[3] - alpha) <= 0.6;
    for (int i = 0; i < 3 && alpha > 0; i++)
        does &= fabs(pixel[i] - channel_at(b, t, i) * alpha / 255) <= 1.5;
    return does;
}

/* The brush is turned a quarter and doubled. Floats may put a pixel on the other side of a step, so
 * it may match a point a thousandth of a pixel away. Returns how many pixels have ink. */
static int check_gradient(burin_brush b, uint64_t *seed)
{
    static const burin_color_stop stops[] = {
        {0.125F, {255, 0, 0, 255}}, {0.5F, {0, 200, 40, 90}},     {0.5F, {9, 9, 250, 255}},
        {0.75F, {0, 0, 0, 30}},     {1.0F, {255, 255, 255, 200}},
    };
    unsigned char pixels[4 * PIXELS] = {0}, levels[PIXELS];
    for (int i = 0; i < PIXELS; i++)
        levels[i] = i < WIDTH ? 0 : i % 3 ? 255 : (unsigned char)random_below(seed, 256);
    b.stops = stops;
    b.stop_count = COUNT(stops);
    b.transform = (burin_transform){0, -2, 2, 0, 18, 5};
    burin_bitmap surface = bitmap_of(pixels, BURIN_FORMAT_RGBA_PREMULTIPLIED);
    burin_bitmap mask = bitmap_of(levels, BURIN_FORMAT_A8);
    assert_ok(burin_brush_paint(&surface, &b, &mask, 0, 0));
    int inked = 0;
    for (int i = 0; i < PIXELS; i++) {
        int x = i % WIDTH, y = i / WIDTH;
        bool matches = false;
        for (int k = 0; k < 9 && !matches; k++) {
            int across = (k + 1) % 3 - 1, down = (k / 3 + 1) % 3 - 1;
            burin_point p = {(y + 0.5 - 5 + down * 1e-3) / 2, (18 - x - 0.5 + across * 1e-3) / 2};
            matches = shows(&b, position_of(&b, p), pixels + 4 * i, levels[i]);
        }
        require(matches, "kind %d, extend %d: pixel %d, %d", b.kind, b.extend, x, y);
        inked += pixels[4 * i + 3] > 0;
    }
    return inked;
}

static void gradients_follow_their_formulas(void **state)
{
    (void)state;
    uint64_t seed = 1;
    int inked = 0;
    for (int i = 0; i < 900; i++) {
        burin_brush b = BURIN_BRUSH_INIT;
        b.kind = (burin_brush_kind)(BURIN_BRUSH_LINEAR + i % 3);
        b.extend = (burin_extend)(i / 3 % 3);
        b.start = (burin_point){random_between(&seed, -3, 3), random_between(&seed, -8, 8)};
        b.end = (burin_point){random_between(&seed, -3, 3), random_between(&seed, -8, 8)};
        b.start_radius = random_between(&seed, -2, 8);
        b.end_radius = random_between(&seed, -2, 8);
        b.start_angle = random_between(&seed, -90, 400);
        b.end_angle = b.start_angle + (i % 2 ? 1 : -1) * random_between(&seed, 30, 400);
        inked += check_gradient(b, &seed);
    }
    assert_true(inked > 600 * PIXELS);
}

static void circles_may_share_a_centre_a_point_or_a_radius(void **state)
{
    (void)state;
    static const double cases[][3] = {/* travel, start radius, end radius */
                                      {0, 0, 5},         {0, 2, 5},         {0, 5, 1},
                                      {3, 1.125, 4.125}, {3, 4.125, 1.125}, {3, 2.125, 2.125}};
    uint64_t seed = 2;
    for (size_t i = 0; i < 3 * COUNT(cases); i++) {
        burin_brush b = BURIN_BRUSH_INIT;
        b.kind = BURIN_BRUSH_RADIAL;
        b.extend = (burin_extend)(i % 3);
        b.start = (burin_point){0.25, 0.25}; /* a pixel's centre */
        b.end = (burin_point){0.25, 0.25 + cases[i / 3][0]};
        b.start_radius = cases[i / 3][1];
        b.end_radius = cases[i / 3][2];
        assert_true(check_gradient(b, &seed) > PIXELS / 4);
    }
}

static void bad_and_empty_brushes_leave_the_surface(void **state)
{
    (void)state;
    unsigned char pixels[4 * PIXELS] = {0}, clear[4 * PIXELS] = {0}, levels[PIXELS];
    memset(levels, 255, sizeof levels);
    burin_bitmap surface = bitmap_of(pixels, BURIN_FORMAT_BGRA);
    burin_bitmap mask = bitmap_of(levels, BURIN_FORMAT_A8);
    burin_color_stop stops[] = {{0.5F, {1, 2, 3, 255}}, {0.25F, {1, 2, 3, 255}}};
    burin_brush b = BURIN_BRUSH_INIT;
    assert_status(burin_brush_paint(&surface, &b, &surface, 0, 0), BURIN_ERROR_BITMAP);
    b.kind = BURIN_BRUSH_RADIAL;
    b.stops = stops;
    b.stop_count = 2;
    assert_status(burin_brush_paint(&surface, &b, &mask, 0, 0), BURIN_ERROR_ARGUMENT);
    b.stop_count = 1;
    assert_ok(burin_brush_paint(&surface, &b, &mask, 0, 0)); /* its circles are the same */
    b.end_radius = NAN;
    assert_status(burin_brush_paint(&surface, &b, &mask, 0, 0), BURIN_ERROR_NOT_FINITE);
    b.end_radius = 9;
    b.transform.xx = 0;
    assert_ok(burin_brush_paint(&surface, &b, &mask, 0, 0));
    assert_status(burin_blend_image(&surface, &mask, 0, 0, (burin_blend_mode)28),
                  BURIN_ERROR_ARGUMENT);
    assert_memory_equal(pixels, clear, sizeof pixels);

    b.transform.xx = 1;
    assert_ok(burin_brush_paint(&surface, &b, &mask, 1 - WIDTH, 1 - HEIGHT));
    assert_memory_equal(pixels, "\3\2\1\xFF\0\0\0\0", 8);
}

static double mixed_channel(burin_blend_mode mode, double b, double s)
{
    switch (mode) {
    case BURIN_BLEND_SCREEN:
        return 1 - (1 - b) * (1 - s);
    case BURIN_BLEND_OVERLAY:
        return b <= 0.5 ? 2 * b * s : 1 - 2 * (1 - b) * (1 - s);
    case BURIN_BLEND_DARKEN:
        return fmin(b, s);
    case BURIN_BLEND_LIGHTEN:
        return fmax(b, s);
    case BURIN_BLEND_COLOR_DODGE:
        return b == 0 ? 0 : s == 1 ? 1 : fmin(1, b / (1 - s));
    case BURIN_BLEND_COLOR_BURN:
        return b == 1 ? 1 : s == 0 ? 0 : 1 - fmin(1, (1 - b) / s);
    case BURIN_BLEND_HARD_LIGHT:
        return s <= 0.5 ? 2 * b * s : 1 - 2 * (1 - b) * (1 - s);
    case BURIN_BLEND_SOFT_LIGHT:
        if (s <= 0.5)
            return b - (1 - 2 * s) * b * (1 - b);
        return b + (2 * s - 1) * ((b <= 0.25 ? 16 * b * b * b - 12 * b * b + 4 * b : sqrt(b)) - b);
    case BURIN_BLEND_DIFFERENCE:
        return fabs(b - s);
    case BURIN_BLEND_EXCLUSION:
        return b * (1 - s) + s * (1 - b);
    default:
        return b * s;
    }
}

#define LEAST(c) fmin(fmin((c)[0], (c)[1]), (c)[2])
#define GREATEST(c) fmax(fmax((c)[0], (c)[1]), (c)[2])
#define LUMINOSITY(c) (0.3 * (c)[0] + 0.59 * (c)[1] + 0.11 * (c)[2])

static void mix_whole_colors(burin_blend_mode mode, const double *b, const double *s, double *c)
{
    const double *hue = mode == BURIN_BLEND_HUE || mode == BURIN_BLEND_COLOR ? s : b;
    const double *saturated = mode == BURIN_BLEND_SATURATION || mode == BURIN_BLEND_COLOR ? s : b;
    double range = GREATEST(hue) - LEAST(hue);
    for (int i = 0; i < 3; i++)
        c[i] = range > 0 ? (hue[i] - LEAST(hue)) * (GREATEST(saturated) - LEAST(saturated)) / range
                         : 0;
    double l = mode == BURIN_BLEND_LUMINOSITY ? LUMINOSITY(s) : LUMINOSITY(b);
    double step = l - LUMINOSITY(c), least = LEAST(c) + step, greatest = GREATEST(c) + step;
    for (int i = 0; i < 3; i++) {
        c[i] += step;
        if (least < 0)
            c[i] = l + (c[i] - l) * l / (l - least);
        if (greatest > 1)
            c[i] = l + (c[i] - l) * (1 - l) / (greatest - l);
    }
}

/* A pixel has three regions: where only the source is, only the backdrop, and both. Each of Porter
 * and Duff's modes shows in each the source, the backdrop or nothing. */
static void expected_blend(burin_blend_mode mode, const unsigned char *below,
                           const unsigned char *above, double *result)
{
    static const char regions[][4] = {"---", "s-s", "-bb", "sbs", "sbb", "--s",
                                      "--b", "s--", "-b-", "-bs", "s-b", "sb-"};
    double b[4] = {0, 0, 0, 1}, s[4] = {0, 0, 0, 1}, both[4] = {0, 0, 0, 1};
    for (int i = 0; i < 3; i++) {
        b[i] = below[3] ? (double)below[i] / below[3] : 0;
        s[i] = above[3] ? (double)above[i] / above[3] : 0;
        both[i] = mixed_channel(mode, b[i], s[i]);
    }
    if (mode >= BURIN_BLEND_HUE)
        mix_whole_colors(mode, b, s, both);
    double ab = below[3] / 255.0, as = above[3] / 255.0;
    const double areas[3] = {as * (1 - ab), ab * (1 - as), as * ab};
    const char *shown = mode < BURIN_BLEND_PLUS ? regions[mode] : "sbm";
    for (int i = 0; i < 4; i++) {
        result[i] = 0;
        for (int k = 0; k < 3; k++)
            result[i] += 255 * areas[k] *
                         (shown[k] == 's'   ? s[i]
                          : shown[k] == 'b' ? b[i]
                          : shown[k] == 'm' ? both[i]
                                            : 0);
        if (mode == BURIN_BLEND_PLUS)
            result[i] = fmin(below[i] + above[i], 255);
    }
}

/* A third of the values are at one end of their range, where dodging and burning jump. */
static void fill_premultiplied(unsigned char *pixels, uint64_t *seed)
{
    for (int i = 4 * PIXELS - 1; i >= 0; i--) {
        int most = i % 4 == 3 ? 255 : pixels[i | 3], choice = random_below(seed, 6);
        pixels[i] = (unsigned char)(choice < 2 ? choice * most : random_below(seed, most + 1));
    }
}

static void modes_follow_their_formulas(void **state)
{
    (void)state;
    uint64_t seed = 3;
    unsigned char below[4 * PIXELS], above[4 * PIXELS], result[4 * PIXELS];
    burin_bitmap surface = bitmap_of(result, BURIN_FORMAT_RGBA_PREMULTIPLIED);
    burin_bitmap source = bitmap_of(above, BURIN_FORMAT_RGBA_PREMULTIPLIED);
    for (int round = 0; round < 10 * 28; round++) {
        burin_blend_mode mode = (burin_blend_mode)(round % 28);
        fill_premultiplied(below, &seed);
        fill_premultiplied(above, &seed);
        memcpy(result, below, sizeof result);
        assert_ok(burin_blend_image(&surface, &source, 0, 0, mode));
        for (int i = 0; i < 4 * PIXELS; i += 4) {
            double expected[4];
            expected_blend(mode, below + i, above + i, expected);
            for (int k = 0; k < 4; k++)
                require(fabs(result[i + k] - expected[k]) <= 0.51, "mode %d: %d, not %g", mode,
                        result[i + k], expected[k]);
        }
    }
}

static void masks_and_straight_alpha_blend_too(void **state)
{
    (void)state;
    unsigned char pixels[4 * PIXELS], levels[PIXELS];
    burin_bitmap surface = bitmap_of(pixels, BURIN_FORMAT_BGRA);
    burin_bitmap mask = bitmap_of(levels, BURIN_FORMAT_A8);
    assert_ok(burin_fill(&surface, NULL, (burin_color){10, 20, 30, 200}));
    memset(levels, 51, sizeof levels);
    assert_ok(burin_blend_image(&surface, &mask, 1, 0, BURIN_BLEND_DESTINATION_IN));
    assert_memory_equal(pixels, "\x1E\x14\x0A\xC8\x1E\x14\x0A\x28", 8);
    assert_ok(burin_blend_image(&mask, &surface, 0, 0, BURIN_BLEND_DESTINATION_IN));
    assert_int_equal(levels[0], 40);
    for (int x = 1; x < WIDTH; x++)
        assert_int_equal(levels[x], 8);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gradients_follow_their_formulas),
        cmocka_unit_test(circles_may_share_a_centre_a_point_or_a_radius),
        cmocka_unit_test(bad_and_empty_brushes_leave_the_surface),
        cmocka_unit_test(modes_follow_their_formulas),
        cmocka_unit_test(masks_and_straight_alpha_blend_too),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
