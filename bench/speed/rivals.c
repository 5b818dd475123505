/* Every kernel, the fast quality and the other rasterizers, each beside FreeType. */
#include "cairo_racer.h"
#include "racers.h"
#include "raster/raster.h"
#include "tables.h"

#include <math.h>
#include <stdio.h>

static const int sizes[] = {16, 64, 256, 1024};

enum {
    MOST_RIVALS = ISA_COUNT + 4
};

typedef struct rival {
    char name[32];
    double log_sums[COUNT(sizes)]; /* of its speed-ups, over the fonts */
} rival;

typedef struct field {
    rival rivals[MOST_RIVALS];
    contender contenders[MOST_RIVALS];
    size_t count;
} field;

static void enter(field *f, const char *maker, const char *kind, void (*run)(void *), void *user)
{
    snprintf(f->rivals[f->count].name, sizeof f->rivals->name, "%s%s", maker, kind);
    f->contenders[f->count++] = (contender){run, user, 0};
}

static void run_heat(field *f, glyph_set *set, size_t column)
{
    glyph_set_place(set, sizes[column]);
    racer fast = racer_create(set), kernels[ISA_COUNT];
    int best = (int)burin_isa_chosen();
    f->count = 0;
    enter(f, "FreeType", "", race_freetype, &fast);
    fast.options.quality = BURIN_QUALITY_FAST;
    enter(f, "Burin, ", "fast quality", race_burin, &fast);
    for (int isa = best; isa >= 0; isa--) {
        kernels[isa] = racer_create(set);
        kernels[isa].rasterizer->isa = (burin_isa)isa;
        enter(f, "Burin, ", burin_isa_name((burin_isa)isa), race_burin, &kernels[isa]);
    }
    enter(f, "stb_truetype", "", race_stb, &fast);
#ifdef HAVE_CAIRO
    cairo_racer *cairo = cairo_racer_create(set);
    enter(f, "Cairo", "", race_cairo, cairo);
#endif

    time_interleaved(f->contenders, f->count, CELL_BUDGET);
    for (size_t i = 0; i < f->count; i++)
        f->rivals[i].log_sums[column] += log(f->contenders[0].seconds / f->contenders[i].seconds);

#ifdef HAVE_CAIRO
    cairo_racer_destroy(cairo);
#endif
    for (int isa = best; isa >= 0; isa--)
        racer_destroy(&kernels[isa]);
    racer_destroy(&fast);
}

void print_rivals(glyph_set sets[BENCH_FONT_COUNT])
{
    field f = {0};
    printf(
        "\nFinished outline to bitmap: times FreeType's speed, geometric mean of the fonts\n\n| |");
    for (size_t column = 0; column < COUNT(sizes); column++) {
        printf(" %d px |", sizes[column]);
        for (int font = 0; font < BENCH_FONT_COUNT; font++)
            run_heat(&f, &sets[font], column);
    }
    puts("\n| --- | ---: | ---: | ---: | ---: |");
    for (size_t i = 1; i < f.count; i++) {
        printf("| %s |", f.rivals[i].name);
        for (size_t column = 0; column < COUNT(sizes); column++)
            printf(" %.2f× |", exp(f.rivals[i].log_sums[column] / BENCH_FONT_COUNT));
        putchar('\n');
    }
}
