/* Burin beside FreeType: the tables that have targets. */
#include "racers.h"
#include "tables.h"

#include <math.h>
#include <stdio.h>

/* Speed-ups over a table's cells. */
typedef struct tally {
    double log_sum, least;
    int count;
} tally;

static void print_cell(tally *t, const contender *burin, const contender *peer,
                       const glyph_set *set)
{
    double ratio = peer->seconds / burin->seconds;
    double own = microseconds_a_glyph(burin, set);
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
            print_cell(&t, &field[0], &field[1], r.set);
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
    print_verdict("Small sizes", &t, 3, 2);
}

void print_large_sizes(glyph_set sets[BENCH_FONT_COUNT])
{
    static const int sizes[] = {256, 1024, 2048};
    tally t = print_from_outlines(sets, sizes, COUNT(sizes), true);
    print_verdict("Large sizes", &t, 4, 2.7);
}

static const int loading_sizes[] = {16, 64};

static void print_loading_row(tally *t, glyph_set *set, const char *name, void (*peer)(void *))
{
    racer r = racer_create(set);
    contender field[] = {{race_burin_loading, &r, 0}, {peer, &r, 0}};
    printf("| %s |", name);
    for (size_t i = 0; i < COUNT(loading_sizes); i++) {
        glyph_set_place(set, loading_sizes[i]);
        time_interleaved(field, COUNT(field), CELL_BUDGET);
        print_cell(t, &field[0], &field[1], set);
    }
    putchar('\n');
    racer_destroy(&r);
}

void print_from_glyph_ids(glyph_set sets[BENCH_FONT_COUNT])
{
    print_head("Glyph id to bitmap", loading_sizes, COUNT(loading_sizes), NULL);
    tally static_fonts = {0}, flagged = {0}, unflagged = {0};
    for (int font = 0; font < BENCH_INTER; font++)
        print_loading_row(&static_fonts, &sets[font], bench_fonts[font].name,
                          race_freetype_loading);
    print_loading_row(&flagged, &sets[BENCH_INTER], "Inter, FreeType with `FT_OUTLINE_OVERLAP`",
                      race_freetype_oversampling);
    print_loading_row(&unflagged, &sets[BENCH_INTER], "Inter, FreeType ignoring overlaps",
                      race_freetype_loading);
    putchar('\n');
    print_verdict("Static fonts", &static_fonts, 1.4, 1);
    print_verdict("Inter with the flag", &flagged, 1.5, 1.5);
}
