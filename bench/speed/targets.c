/* Burin beside FreeType: the tables that have targets. */
#include "from_file.h"
#include "racers.h"
#include "tables.h"

#include <math.h>
#include <stdio.h>

/* Speed-ups over a table's cells. */
typedef struct tally {
    double log_sum, least;
    int count;
} tally;

static void print_cell(tally *t, const contender *burin, const contender *peer, size_t bitmaps)
{
    double ratio = peer->seconds / burin->seconds;
    double own = burin->seconds * 1e6 / (double)bitmaps;
    printf(" %.1f× (%.*f µs) |", ratio, own < 10 ? 2 : 1, own);
    *t = (tally){t->log_sum + log(ratio), t->count ? fmin(t->least, ratio) : ratio, t->count + 1};
}

static void print_verdict(const char *what, const tally *t, double mean_target, double least_target)
{
    double mean = exp(t->log_sum / t->count);
    printf("%s: geometric mean %.2f× (target %g), least %.2f× (target %g): %s.\n", what, mean,
           mean_target, t->least, least_target,
           mean >= mean_target && t->least >= least_target ? "met" : "MISSED");
}

static void print_head(const char *title, const int *sizes, size_t count, const char *last_column)
{
    printf("\n%s: times FreeType's speed (Burin's time a glyph)\n\n| font |", title);
    for (size_t i = 0; i < count; i++)
        printf(" %d px |", sizes[i]);
    if (last_column)
        printf(" %s |", last_column);
    printf("\n| --- |");
    for (size_t i = 0; i < count + (last_column != NULL); i++)
        printf(" ---: |");
    putchar('\n');
}

/* With `memset_too`, a last column has Burin's time over memset's at the last size. */
static tally print_from_outlines(glyph_set *sets, const int *sizes, size_t count, bool memset_too)
{
    print_head("Finished outline to bitmap", sizes, count, memset_too ? "cost in memsets" : NULL);
    tally t = {0};
    for (int font = 0; font < BENCH_FONT_COUNT; font++) {
        racer r = racer_create(&sets[font]);
        contender field[] = {{race_burin, &r, 0}, {race_freetype, &r, 0}, {race_memset, &r, 0}};
        printf("| %s |", bench_fonts[font].name);
        for (size_t i = 0; i < count; i++) {
            glyph_set_place(r.set, sizes[i]);
            time_interleaved(field, memset_too && i == count - 1 ? 3 : 2, CELL_BUDGET);
            print_cell(&t, &field[0], &field[1], r.set->count);
        }
        if (memset_too)
            printf(" %.1f |", field[0].seconds / field[2].seconds);
        putchar('\n');
        racer_destroy(&r);
    }
    putchar('\n');
    return t;
}

void print_small_sizes(glyph_set sets[BENCH_FONT_COUNT])
{
    static const int sizes[] = {12, 16, 32, 64};
    tally t = print_from_outlines(sets, sizes, COUNT(sizes), false);
    print_verdict("Small sizes", &t, 4, 2.7);
}

void print_large_sizes(glyph_set sets[BENCH_FONT_COUNT])
{
    static const int sizes[] = {256, 1024, 2048};
    tally t = print_from_outlines(sets, sizes, COUNT(sizes), true);
    print_verdict("Large sizes", &t, 4.3, 3);
}

static const int sizes_by_id[] = {16, 64};

#ifdef HAVE_HB_RASTER
#define HB_RASTER_COLUMN "hb-raster, 16 and 64 px"
#else
#define HB_RASTER_COLUMN NULL
#endif

/* Adds each size's cell to its own tally. */
static void print_row_by_id(tally t[COUNT(sizes_by_id)], const char *name, const bench_font *font,
                            glyph_set *set, void (*peer)(void *))
{
    int largest = sizes_by_id[COUNT(sizes_by_id) - 1];
    glyph_set_place(set, 2 * largest);
    double of_last[COUNT(sizes_by_id)];
    printf("| %s |", name);
    for (size_t i = 0; i < COUNT(sizes_by_id); i++) {
        file_race race = {font, set, sizes_by_id[i]};
        contender field[] = {
            {race_burin_by_id, &race, 0},
            {peer, &race, 0},
#ifdef HAVE_HB_RASTER
            {race_hb_raster, &race, 0},
#endif
        };
        time_interleaved(field, COUNT(field), 2 * CELL_BUDGET);
        print_cell(&t[i], &field[0], &field[1], set->count);
        of_last[i] = field[1].seconds / field[COUNT(field) - 1].seconds;
    }
    if (HB_RASTER_COLUMN)
        printf(" %.1f×, %.1f× |", of_last[0], of_last[1]);
    putchar('\n');
}

void print_from_glyph_ids(glyph_set sets[BENCH_FONT_COUNT])
{
    print_head("Font file and glyph id to bitmap", sizes_by_id, COUNT(sizes_by_id),
               HB_RASTER_COLUMN);
    tally static_fonts[2] = {{0}}, inter[2] = {{0}}, flagged[2] = {{0}};
    for (int font = 0; font < BENCH_INTER; font++)
        print_row_by_id(static_fonts, bench_fonts[font].name, &bench_fonts[font], &sets[font],
                        race_freetype_by_id);
    bench_font varied = bench_fonts[BENCH_INTER];
    print_row_by_id(inter, "Inter", &varied, &sets[BENCH_INTER], race_freetype_by_id);
    varied.weight = 600;
    print_row_by_id(inter, "Inter, `wght=600`", &varied, &sets[BENCH_INTER], race_freetype_by_id);
    print_row_by_id(flagged, "Inter, FreeType with `FT_OUTLINE_OVERLAP`", &bench_fonts[BENCH_INTER],
                    &sets[BENCH_INTER], race_freetype_oversampling);
    putchar('\n');
    print_verdict("Static fonts at 16 px", &static_fonts[0], 2.3, 1.7);
    print_verdict("Static fonts at 64 px", &static_fonts[1], 3, 2.3);
    print_verdict("Inter at 16 px, FreeType ignoring overlaps", &inter[0], 1, 0.9);
}

void print_cache_filling(glyph_set sets[BENCH_FONT_COUNT])
{
    print_head("Filling a new cache", NULL, 0, "200 glyphs at 16, 20 and 24 px and four offsets");
    tally t = {0};
    for (int font = 0; font < BENCH_FONT_COUNT; font++) {
        file_race race = {&bench_fonts[font], &sets[font], 0};
        contender field[] = {{race_burin_filling_cache, &race, 0},
                             {race_freetype_for_cache, &race, 0}};
        time_interleaved(field, COUNT(field), 2 * CELL_BUDGET);
        printf("| %s |", bench_fonts[font].name);
        print_cell(&t, &field[0], &field[1], (size_t)CACHED_GLYPHS * CACHED_SIZES * CACHED_OFFSETS);
        putchar('\n');
    }
    putchar('\n');
    print_verdict("Filling the cache", &t, 2.5, 1.8);
}
