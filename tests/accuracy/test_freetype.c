/* Burin against FreeType's own output, on every glyph of every shipped font. Each of the three
 * comparisons is then run on spoiled glyphs, to show that it can fail.
 *
 * Each glyph takes one of the placements, in turn. With the argument `all` it takes every one, and
 * the figures are printed. */
#include "accuracy/specimens.h"
#include "base/geometry.h"
#include "cli/compare/drawing/peer.h"
#include "support/test.h"

#include <burin/freetype.h>

#include FT_OUTLINE_H

#include <stdio.h>
#include <string.h>

static const double sizes[] = {9, 12, 16, 23.5, 40};
#define SIZE_COUNT (sizeof sizes / sizeof *sizes)

static bool takes_all;

typedef enum fault {
    NO_FAULT,
    SHIFTED_RIGHT, /* by 1/8 pixel */
    SHIFTED_DOWN,
    CONTOUR_DROPPED
} fault;

typedef struct trial {
    burin_font *font;
    freetype_peer peer;
    burin_rasterizer *rasterizer;
    burin_outline *outline;
    fault fault;

    uint32_t glyph;
    double size;
    burin_point offset;
    glyph_image ours, theirs;

    bool has_cubics;
    size_t glyphs;
    image_difference apart;
    uint32_t worst_glyph;
    burin_point drift; /* the sum of the shifts from FreeType's centres of ink to Burin's */
} trial;

static void load_ours(trial *t, burin_overlaps overlaps)
{
    burin_outline_set_overlaps(t->outline, overlaps);
    assert_ok(burin_font_load_outline(t->font, t->glyph, t->outline));
}

/* Takes FreeType's coordinates, which hold the size and offset already. */
static burin_render_options load_theirs(trial *t, burin_overlaps overlaps, int enlargement,
                                        int contours_dropped)
{
    assert_ok(
        peer_load(&t->peer, t->glyph, t->size * enlargement, point_scale(t->offset, enlargement)));
    FT_Outline source = t->peer.face->glyph->outline;
    if (contours_dropped > 0 && source.n_contours > 1) {
        source.n_contours = (short)(source.n_contours - contours_dropped);
        source.n_points = (short)(source.contours[source.n_contours - 1] + 1);
    }
    burin_outline_set_overlaps(t->outline, overlaps);
    assert_ok(burin_freetype_load_outline(&source, t->outline));
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform = (burin_transform){.xx = 1.0 / enlargement, .yy = -1.0 / enlargement};
    return options;
}

static void draw_ours(trial *t, burin_render_options options, burin_overlaps overlaps,
                      int enlargement)
{
    if (t->fault == CONTOUR_DROPPED)
        options = load_theirs(t, overlaps, enlargement, 1);
    options.transform.dx += t->fault == SHIFTED_RIGHT ? 0.125 : 0;
    options.transform.dy += t->fault == SHIFTED_DOWN ? 0.125 : 0;
    assert_ok(glyph_image_render(&t->ours, t->rasterizer, t->outline, &options, BURIN_FORMAT_A8));
}

static bool centre_of_ink(const glyph_image *image, burin_point *centre)
{
    double ink = 0, x_sum = 0, y_sum = 0;
    for (int y = 0; y < image->box.height; y++) {
        for (int x = 0; x < image->box.width; x++) {
            int level = image->pixels[y * image->box.width + x];
            ink += level;
            x_sum += x * level;
            y_sum += y * level;
        }
    }
    if (ink > 0)
        *centre = (burin_point){image->box.x + x_sum / ink, image->box.y + y_sum / ink};
    return ink > 0;
}

static void compare_with_theirs(trial *t, int enlargement)
{
    assert_ok(peer_draw(&t->peer, t->glyph, t->size, t->offset, enlargement, &t->theirs));
    image_difference apart = glyph_image_difference(&t->ours, &t->theirs);
    if (apart.worst > t->apart.worst)
        t->worst_glyph = t->glyph;
    image_difference_add(&t->apart, &apart);
    burin_point ours = {0, 0}, theirs = {0, 0};
    if (centre_of_ink(&t->ours, &ours) && centre_of_ink(&t->theirs, &theirs)) {
        t->drift.x += ours.x - theirs.x;
        t->drift.y += ours.y - theirs.y;
        t->glyphs++;
    }
}

static bool has_point(const trial *t, int tag)
{
    const FT_Outline *outline = &t->peer.face->glyph->outline;
    for (int i = 0; i < outline->n_points; i++) {
        if (FT_CURVE_TAG(outline->tags[i]) == tag)
            return true;
    }
    return false;
}

/* Glyphs with overlaps are left out: those that come out differently when areas are just added. */
static void try_straight_glyph(trial *t)
{
    burin_render_options options = load_theirs(t, BURIN_OVERLAPS_IGNORE, 1, 0);
    if (has_point(t, FT_CURVE_TAG_CONIC) || has_point(t, FT_CURVE_TAG_CUBIC))
        return;
    assert_ok(glyph_image_render(&t->theirs, t->rasterizer, t->outline, &options, BURIN_FORMAT_A8));
    load_theirs(t, BURIN_OVERLAPS_RESOLVE, 1, 0);
    assert_ok(glyph_image_render(&t->ours, t->rasterizer, t->outline, &options, BURIN_FORMAT_A8));
    if (glyph_image_difference(&t->ours, &t->theirs).worst > 0)
        return;
    draw_ours(t, options, BURIN_OVERLAPS_RESOLVE, 1);
    compare_with_theirs(t, 1);
}

static void try_glyph(trial *t, burin_overlaps overlaps, int enlargement)
{
    load_ours(t, overlaps);
    draw_ours(t, at_size(t->font, t->size, t->offset), overlaps, enlargement);
    compare_with_theirs(t, enlargement);
    t->has_cubics |= has_point(t, FT_CURVE_TAG_CUBIC);
}

static void try_same_size(trial *t)
{
    try_glyph(t, BURIN_OVERLAPS_RESOLVE, 1);
}

static void try_same_size_summed(trial *t)
{
    try_glyph(t, BURIN_OVERLAPS_IGNORE, 1);
}

static void try_enlarged(trial *t)
{
    try_glyph(t, BURIN_OVERLAPS_RESOLVE, PEER_ENLARGEMENT);
}

/* docs/accuracy.md explains each bound. */
typedef struct comparison {
    const char *name;
    void (*try_one)(trial *t);
    int worst[2]; /* in a font of quadratics, and of cubics */
    double mean, drift;
} comparison;

static const comparison comparisons[] = {
    {"straight glyphs on the same coordinates", try_straight_glyph, {2, 2}, 1, 1.0 / 256},
    {"the same size", try_same_size, {255, 255}, 8, 1.0 / 64},
    {"the same size with overlaps summed", try_same_size_summed, {40, 72}, 8, 1.0 / 64},
    {"enlarged and averaged down", try_enlarged, {6, 6}, 0.3, 1.0 / 256},
};

static void try_font(trial *t, const comparison *c, const specimen *face, uint32_t step)
{
    /* FreeType cuts some points to whole units, and this compares the drawing alone. */
    assert_ok(specimen_open_with(face, BURIN_LOADER_FREETYPE, &t->font));
    assert_ok(peer_open(&t->peer, t->font));
    for (t->glyph = 0; t->glyph < burin_font_describe(t->font)->glyph_count; t->glyph += step) {
        for (size_t i = 0; i < (takes_all ? SIZE_COUNT : 1); i++) {
            t->size = sizes[(t->glyph + i) % SIZE_COUNT];
            t->offset = subpixel_offset(t->glyph + 7 * i);
            c->try_one(t);
        }
    }
    peer_close(&t->peer);
    burin_font_close(t->font);
}

typedef struct summary {
    size_t glyphs;
    int worst[2]; /* these three are the highest of any font */
    double mean, drift;
} summary;

static bool holds(const comparison *c, const specimen *face, fault spoiler, summary *all)
{
    trial t = {.rasterizer = burin_rasterizer_create(),
               .outline = burin_outline_create(),
               .fault = spoiler};
    try_font(&t, c, face, spoiler == NO_FAULT ? 1 : 23);
    free(t.ours.pixels);
    free(t.theirs.pixels);
    burin_outline_destroy(t.outline);
    burin_rasterizer_destroy(t.rasterizer);

    double mean = image_difference_mean(&t.apart);
    double drift = t.glyphs > 0 ? hypot(t.drift.x, t.drift.y) / (double)t.glyphs : 0;
    /* Rounding moves each glyph's centre a little, which only many glyphs average out. */
    double most_drift = c->drift * (1 + 2 / sqrt((double)t.glyphs));
    bool held = t.apart.worst <= c->worst[t.has_cubics] && mean <= c->mean && drift <= most_drift;
    all->glyphs += t.glyphs;
    all->worst[t.has_cubics] = max_int(all->worst[t.has_cubics], t.apart.worst);
    all->mean = fmax(all->mean, mean);
    all->drift = fmax(all->drift, drift);
    if (held != (spoiler == NO_FAULT))
        printf("%s, fault %d: %zu glyphs, worst %d (glyph %u), mean %.2f, drift %.4f px\n",
               face->name, spoiler, t.glyphs, t.apart.worst, t.worst_glyph, mean, drift);
    return held;
}

/* A row of the table in docs/accuracy.md. */
static void print_row(const comparison *c, const summary *all)
{
    printf("| %s | %zu | ", c->name, all->glyphs);
    if (c->worst[0] == c->worst[1])
        printf("%d (%d)", max_int(all->worst[0], all->worst[1]), c->worst[0]);
    else
        printf("quadratic %d (%d), cubic %d (%d)", all->worst[0], c->worst[0], all->worst[1],
               c->worst[1]);
    printf(" | %.2f (%g) | %.4f (%.4f) |\n", all->mean, c->mean, all->drift, c->drift);
}

static bool lacks_brotli_for(const specimen *face)
{
    burin_font *font;
    burin_status status = specimen_open(face, &font);
    burin_font_close(font);
    return status == BURIN_ERROR_FREETYPE_BROTLI;
}

static void holds_and_can_fail(void **state)
{
    summary all = {0};
    size_t failures = 0;
    for (size_t i = 0; i < SPECIMEN_COUNT; i++)
        failures +=
            !lacks_brotli_for(&specimens[i]) && !holds(*state, &specimens[i], NO_FAULT, &all);
    if (takes_all)
        print_row(*state, &all);
    assert_int_equal(failures, 0);
    assert_true(all.glyphs > 1000);
    for (fault spoiler = SHIFTED_RIGHT; spoiler <= CONTOUR_DROPPED; spoiler++)
        assert_false(holds(*state, &specimens[0], spoiler, &all));
}

int main(int argc, char **argv)
{
    takes_all = argc > 1 && strcmp(argv[1], "all") == 0;
    struct CMUnitTest tests[sizeof comparisons / sizeof *comparisons];
    for (size_t i = 0; i < sizeof comparisons / sizeof *comparisons; i++)
        tests[i] = (struct CMUnitTest){comparisons[i].name, holds_and_can_fail, NULL, NULL,
                                       (void *)&comparisons[i]};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
