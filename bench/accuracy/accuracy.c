/* Each rasterizer's error against the reference, font by font and size by size. */
#include "common/check.h"
#include "common/glyphs.h"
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

typedef struct table {
    request request;
    burin_rasterizer *rasterizer;
    struct {
        double worst, mean, ink;
    } highest[COLUMNS];
    int rows, misses, rounding_misses;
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
    for (bench_glyph *glyph = set->glyphs; glyph < set->glyphs + set->count; glyph++) {
        burin_bitmap bitmap = glyph_bitmap(set, glyph);
        double *truth =
            reference_coverage(glyph->outline, &glyph->transform, glyph->width, glyph->height);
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
    return r;
}

static void print_cell(double worst, double mean, double ink)
{
    printf(" | %.*f / %.2f / %+.3f%%", worst < 10 ? 2 : 0, worst, mean, 100 * ink);
}

/* A hairline has the same coverage in pixel after pixel, so rounding it to a byte errs the same way
 * each time, and that alone can pass the bound on ink. Such a miss is counted apart. */
static void judge(table *t, const row *r, int column)
{
    const coverage_error *error = &r->errors[column];
    double ink = coverage_error_ink(error), rounded_ink = coverage_error_ink(&r->errors[ROUNDED]);
    bool pixels_hold = error->worst <= WORST_PIXEL && coverage_error_mean(error) <= WORST_MEAN;
    if (pixels_hold && fabs(ink) <= WORST_INK)
        return;
    if (pixels_hold && fabs(rounded_ink) > WORST_INK && fabs(ink - rounded_ink) <= WORST_INK) {
        printf(" **ink, by rounding**");
        t->rounding_misses++;
    } else {
        printf(" **out of bounds** (worst: glyph %u)", r->worst_glyphs[column]);
        t->misses++;
    }
}

static void add_row(table *t, const char *name, size_t glyphs, double size, const row *r)
{
    printf("| %s | %zu | %g", name, glyphs, size);
    for (int column = 0; column < COLUMNS; column++) {
        const coverage_error *error = &r->errors[column];
        double mean = coverage_error_mean(error), ink = coverage_error_ink(error);
        print_cell(error->worst, mean, ink);
        t->highest[column].worst = fmax(t->highest[column].worst, error->worst);
        t->highest[column].mean = fmax(t->highest[column].mean, mean);
        if (fabs(ink) > fabs(t->highest[column].ink))
            t->highest[column].ink = ink;
        if (column < EXACT_COLUMNS)
            judge(t, r, column);
    }
    printf(" |\n");
    fflush(stdout);
    t->rows++;
}

static void add_font(table *t, const specimen *font, size_t most)
{
    static const double sizes[] = {9, 16, 64, 256};
    const request *asked = &t->request;
    if (asked->font && !strstr(font->name, asked->font))
        return;
    glyph_set set = glyph_set_open(font, asked->glyphs ? asked->glyphs : most);
    for (size_t i = 0; i < (asked->size > 0 ? 1 : sizeof sizes / sizeof *sizes); i++) {
        double size = asked->size > 0 ? asked->size : sizes[i];
        glyph_set_place(&set, size);
        row r = measure(t, &set);
        add_row(t, font->name, set.count, size, &r);
    }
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
    add_font(t, &bench_fonts[BENCH_DEJAVU], SIZE_MAX);
    add_font(t, &bench_fonts[BENCH_PAGELLA], SIZE_MAX);
    add_font(t, &bench_fonts[BENCH_CJK], BENCH_GLYPHS);
}

int main(int argc, char **argv)
{
    (void)argc;
    table t = {.request = read_request(argv + 1), .rasterizer = burin_rasterizer_create()};
    check(t.rasterizer != NULL, "rasterizer", "out of memory");
    printf("Error against exact coverage: worst pixel / mean over edge pixels, in levels of 255, "
           "/ total ink.\n\n"
           "| font | glyphs | px | Burin | forward | Horner | fast | FreeType | stb_truetype | "
           "truth, rounded |\n"
           "| --- | --: | --: | --- | --- | --- | --- | --- | --- | --- |\n");
    if (t.request.file)
        add_font(&t, &(specimen){t.request.file, t.request.file, 0}, SIZE_MAX);
    else
        add_all_fonts(&t);
    check(t.rows > 0, "--font", "no font's name holds that");

    printf("| **worst of all** | |");
    for (int column = 0; column < COLUMNS; column++)
        print_cell(t.highest[column].worst, t.highest[column].mean, t.highest[column].ink);
    printf(" |\n\nCells of the exact quality outside %g / %g / %g%%: %d, and %d more whose ink the "
           "rounded truth misses too.\n",
           WORST_PIXEL, WORST_MEAN, 100 * WORST_INK, t.misses, t.rounding_misses);
    burin_rasterizer_destroy(t.rasterizer);
    return t.misses > 0;
}
