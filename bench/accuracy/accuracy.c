/* Each rasterizer's error from glyph id to pixels, font by font. The truth is the reference's
 * coverage of the outline that HarfBuzz reads. */
#include "common/check.h"
#include "common/glyphs.h"
#include "reference/harfbuzz.h"
#include "reference/reference.h"

#include <math.h>
#include <string.h>

static const char usage[] = "bench-accuracy [--font PART-OF-NAME] [--file PATH] [--size PIXELS] "
                            "[--glyphs MOST] [--tolerance PIXELS]";

typedef struct request {
    const char *font, *file;
    double size, tolerance;
    size_t glyphs; /* 0 for all */
} request;

/* The first three are the flatteners at the exact quality, in the order of burin_flattener. */
enum {
    EXACT_COLUMNS = 3,
    FAST = EXACT_COLUMNS,
    FREETYPE,
    STB,
    ROUNDED, /* the true coverage, to the nearest level: the best that bytes can hold */
    COLUMNS
};

typedef struct row {
    coverage_error errors[COLUMNS];
    uint32_t worst_glyphs[COLUMNS];
} row;

/* The highest of several sizes, or fonts. */
typedef struct summary {
    double worst[COLUMNS];
    double mean, ink; /* of the default flattener */
} summary;

typedef struct table {
    request request;
    burin_rasterizer *rasterizer;
    summary highest;
    int rows, misses;
} table;

static void draw(const table *t, const glyph_set *set, bench_glyph *glyph, int column)
{
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    if (column < EXACT_COLUMNS) {
        options.flattener = (burin_flattener)column;
        options.tolerance = t->request.tolerance;
    } else {
        options.quality = BURIN_QUALITY_FAST;
    }
    if (column == FREETYPE)
        draw_with_freetype(set, glyph);
    else if (column == STB)
        draw_with_stb(set, glyph);
    else
        draw_with_burin(set, glyph, t->rasterizer, &options);
}

static void round_truth(const double *truth, const burin_bitmap *bitmap)
{
    for (int i = 0; i < bitmap->width * bitmap->height; i++)
        bitmap->pixels[i] = (unsigned char)(255 * truth[i] + 0.5);
}

static row measure(const table *t, const glyph_set *set)
{
    row r = {0};
    /* HarfBuzz reads no Type 1, so such a font is held to its outline as loaded. */
    hb_font_t *judge =
        burin_font_describe(set->font)->has_tables ? reference_font(set->font) : NULL;
    for (bench_glyph *glyph = set->glyphs; glyph < set->glyphs + set->count; glyph++) {
        burin_bitmap bitmap = glyph_bitmap(set, glyph);
        burin_outline *outline = judge ? reference_outline(judge, glyph->id) : NULL;
        double *truth = reference_coverage(judge ? outline : glyph->outline, &glyph->transform,
                                           glyph->width, glyph->height);
        burin_outline_destroy(outline);
        for (int column = 0; column < COLUMNS; column++) {
            double before = r.errors[column].worst;
            if (column == ROUNDED)
                round_truth(truth, &bitmap);
            else
                draw(t, set, glyph, column);
            coverage_error_add(&r.errors[column], &bitmap, truth);
            if (r.errors[column].worst > before)
                r.worst_glyphs[column] = glyph->id;
        }
        free(truth);
    }
    hb_font_destroy(judge);
    return r;
}

/* A hairline has the same coverage in pixel after pixel, so rounding it to a byte errs the same way
 * each time, and that alone can pass the bound on ink. Its ink is held to the rounded truth's. */
static bool keeps_the_bounds(const row *r, int column)
{
    const coverage_error *error = &r->errors[column];
    double ink = coverage_error_ink(error), rounded_ink = coverage_error_ink(&r->errors[ROUNDED]);
    bool ink_holds = fabs(ink) <= WORST_INK ||
                     (fabs(rounded_ink) > WORST_INK && fabs(ink - rounded_ink) <= WORST_INK);
    return error->worst <= WORST_PIXEL && coverage_error_mean(error) <= WORST_MEAN && ink_holds;
}

static void summarize(summary *s, const row *r)
{
    for (int column = 0; column < COLUMNS; column++)
        s->worst[column] = fmax(s->worst[column], r->errors[column].worst);
    double ink = coverage_error_ink(&r->errors[BURIN_FLATTEN_SUBDIVISION]);
    s->mean = fmax(s->mean, coverage_error_mean(&r->errors[BURIN_FLATTEN_SUBDIVISION]));
    s->ink = fabs(ink) > fabs(s->ink) ? ink : s->ink;
}

static void print_summary(const summary *s)
{
    printf(" | %.2f | %.2f | %+.3f%% | %.2f | %.0f | %.0f | %.0f |\n",
           s->worst[BURIN_FLATTEN_SUBDIVISION], s->mean, 100 * s->ink,
           fmax(s->worst[BURIN_FLATTEN_FORWARD], s->worst[BURIN_FLATTEN_HORNER]), s->worst[FAST],
           s->worst[FREETYPE], s->worst[STB]);
    fflush(stdout);
}

static void add_font(table *t, const specimen *font, size_t most)
{
    static const double sizes[] = {9, 16, 64, 256};
    const request *asked = &t->request;
    if (asked->font && !strstr(font->name, asked->font))
        return;
    glyph_set set = glyph_set_open(font, asked->glyphs ? asked->glyphs : most);
    summary highest = {0};
    for (size_t i = 0; i < (asked->size > 0 ? 1 : sizeof sizes / sizeof *sizes); i++) {
        double size = asked->size > 0 ? asked->size : sizes[i];
        glyph_set_place(&set, size);
        row r = measure(t, &set);
        summarize(&highest, &r);
        summarize(&t->highest, &r);
        for (int column = 0; column < EXACT_COLUMNS; column++) {
            if (keeps_the_bounds(&r, column))
                continue;
            fprintf(stderr, "%s at %g px, flattener %d: out of bounds; glyph %u is the worst\n",
                    font->name, size, column, r.worst_glyphs[column]);
            t->misses++;
        }
    }
    printf("| %s | %zu", font->name, set.count);
    print_summary(&highest);
    t->rows++;
    glyph_set_close(&set);
}

static double positive(const char *text)
{
    char *end;
    double value = strtod(text, &end);
    check(*end == '\0' && value > 0 && value < 1e6, text, "expected a positive number");
    return value;
}

static request read_request(char **words)
{
    request asked = {0};
    for (; words[0]; words += 2) {
        check(words[1] != NULL, "usage", usage);
        if (strcmp(words[0], "--font") == 0)
            asked.font = words[1];
        else if (strcmp(words[0], "--file") == 0)
            asked.file = words[1];
        else if (strcmp(words[0], "--size") == 0)
            asked.size = positive(words[1]);
        else if (strcmp(words[0], "--glyphs") == 0)
            asked.glyphs = (size_t)positive(words[1]);
        else if (strcmp(words[0], "--tolerance") == 0)
            asked.tolerance = positive(words[1]);
        else
            check(false, "usage", usage);
    }
    return asked;
}

static void add_all_fonts(table *t)
{
    for (size_t i = 0; i < SPECIMEN_COUNT; i++)
        add_font(t, &specimens[i], SIZE_MAX);
    for (size_t i = 0; i < COLOR_SPECIMEN_COUNT; i++)
        add_font(t, &color_specimens[i], SIZE_MAX);
    add_font(t, &bench_fonts[BENCH_DEJAVU], SIZE_MAX);
    add_font(t, &bench_fonts[BENCH_PAGELLA], SIZE_MAX);
    add_font(t, &bench_fonts[BENCH_CJK], BENCH_GLYPHS);
}

int main(int argc, char **argv)
{
    (void)argc;
    table t = {.request = read_request(argv + 1), .rasterizer = burin_rasterizer_create()};
    check(t.rasterizer != NULL, "rasterizer", "out of memory");
    printf("Error against true coverage, in levels of 255: the worst pixel, unless named.\n\n"
           "| Font | Glyphs | Burin | Its mean | Its ink | Other flatteners | Fast quality | "
           "FreeType | stb_truetype |\n"
           "| --- | --: | --: | --: | --: | --: | --: | --: | --: |\n");
    if (t.request.file)
        add_font(&t, &(specimen){t.request.file, t.request.file, 0}, SIZE_MAX);
    else
        add_all_fonts(&t);
    check(t.rows > 0, "--font", "no font's name holds that");

    printf("| **Worst of all** |");
    print_summary(&t.highest);
    burin_rasterizer_destroy(t.rasterizer);
    return t.misses > 0;
}
