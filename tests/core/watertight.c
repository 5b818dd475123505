/* Outside is exactly 0 and inside exactly 255, at every size. */
#include <burin/font.h>

#include "core/checks.h"

enum {
    STRIP = 12, /* rows compared with the reference at a time */
    MOST_STRIPS = 5
};

/* Follows the spans of a whole glyph, and keeps the rows of some strips. */
typedef struct witness {
    burin_box box;
    int gap_start, gap_end; /* columns that hold no ink */
    int period;             /* rows from one strip to the next */
    burin_bitmap strips;
} witness;

static void take_spans(void *user, int y, const burin_span *spans, size_t count)
{
    const witness *w = user;
    div_t row = div(y - w->box.y, w->period);
    for (const burin_span *s = spans; s < spans + count; s++) {
        require(s->x + s->length <= w->gap_start || s->x >= w->gap_end, "a streak in row %d", y);
        if (row.rem < STRIP)
            memset(pixel_at(&w->strips, s->x - w->box.x, row.quot * STRIP + row.rem), s->coverage,
                   (size_t)s->length);
    }
}

/* Lines may stray a little into a pixel next to the edge, so only those amid their like count. */
static void assert_strip(const burin_bitmap *strip, const double *truth, double worst)
{
    int width = strip->width;
    for (int y = 1; y < STRIP - 1; y++)
        for (int x = 1; x < width - 1; x++) {
            const double *at = truth + y * width + x;
            double error = fabs(*pixel_at(strip, x, y) - 255 * *at);
            if (error < 0.01)
                continue;
            double around = 0;
            for (int i = 0; i < 9; i++)
                around += at[(i / 3 - 1) * width + i % 3 - 1];
            require(error <= worst && around > 1e-6 && around < 9 - 1e-6,
                    "wrong by %.2f at %d, %d of a strip", error, x, y);
        }
}

/* `marked` is the glyph and a dot far to its right, so that the rows between are swept too. */
static void assert_watertight(burin_rasterizer *rasterizer, const burin_outline *glyph,
                              const burin_outline *marked, const burin_render_options *options)
{
    witness w;
    burin_box ink;
    assert_ok(burin_render_bounds(glyph, options, BURIN_FORMAT_A8, &ink));
    assert_ok(burin_render_bounds(marked, options, BURIN_FORMAT_A8, &w.box));
    w.gap_start = ink.x + ink.width + 1;
    w.gap_end = w.box.x + w.box.width - 3;
    assert_true(w.gap_end > w.gap_start);
    w.period = STRIP + w.box.height / MOST_STRIPS;
    w.strips = clear_bitmap(BURIN_FORMAT_A8, w.box.width, MOST_STRIPS * STRIP);
    assert_ok(burin_render_spans(rasterizer, marked, options, NULL, take_spans, &w));

    double worst = options->quality == BURIN_QUALITY_EXACT ? 2 : 64;
    for (int i = 0; i * w.period < w.box.height; i++) {
        burin_box box = {w.box.x, w.box.y + i * w.period, w.box.width, STRIP};
        double *truth = truth_in(marked, options->transform, box);
        burin_bitmap strip = bitmap_part(&w.strips, (burin_box){0, i * STRIP, box.width, STRIP});
        assert_strip(&strip, truth, worst);
        strip = rendered(rasterizer, marked, options, BURIN_FORMAT_A8, box);
        assert_strip(&strip, truth, worst);
        free_bitmap(&strip);
        free(truth);
    }
    free_bitmap(&w.strips);
}

static void assert_font_is_watertight(burin_rasterizer *rasterizer, const char *path)
{
    const double sizes[] = {12, 17.3, 48, 130, 333, 1000, 3000, 8000, 16000};
    burin_font *font;
    assert_ok(burin_font_open(path, NULL, &font));
    double em = burin_font_describe(font)->units_per_em;
    burin_outline *glyph = burin_outline_create(), *marked = burin_outline_create();
    uint64_t seed = 1;
    for (int letter = 0; letter < 3; letter++) {
        assert_ok(burin_font_load_outline(font, burin_font_find_glyph(font, "OSg"[letter]), glyph));
        burin_outline_clear(marked);
        burin_outline_append(marked, glyph, NULL);
        add_rectangle(marked, 1.2 * em, 0, 1.2001 * em, 0.0001 * em);
        assert_ok(burin_outline_finish(marked));
        for (int i = 0; i < COUNT(sizes); i++) {
            double scale = sizes[i] / em;
            burin_render_options options =
                options_for((burin_transform){.xx = scale, .yy = -scale});
            options.transform.dx = random_between(&seed, 0, 1);
            options.transform.dy = random_between(&seed, 0, 1);
            options.flattener = (burin_flattener)((letter + i) % 3);
            options.quality = letter == i % 4 ? BURIN_QUALITY_FAST : BURIN_QUALITY_EXACT;
            assert_watertight(rasterizer, glyph, marked, &options);
        }
    }
    burin_outline_destroy(marked);
    burin_outline_destroy(glyph);
    burin_font_close(font);
}

static void quadratic_glyphs_from_12_to_16000_px(void **state)
{
    assert_font_is_watertight(*state, FONT("NotoSans-Regular.ttf"));
}

static void cubic_glyphs_from_12_to_16000_px(void **state)
{
    assert_font_is_watertight(*state, FONT("Cantarell-Regular.otf"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(quadratic_glyphs_from_12_to_16000_px),
        cmocka_unit_test(cubic_glyphs_from_12_to_16000_px),
    };
    return cmocka_run_group_tests(tests, create_rasterizer, destroy_rasterizer);
}
