/* How time and memory grow: with threads, with size and with segments. */
#include "base/geometry.h"
#include "base/memory.h"
#include "common/check.h"
#include "racers.h"
#include "tables.h"

#include <pthread.h>

/* One piece of work for each of two threads. */
typedef struct duet {
    void (*run)(void *user);
    void *users[2];
} duet;

/* Enough passes that starting a thread costs nothing beside them. */
static void run_many_times(const duet *d, int part)
{
    for (int pass = 0; pass < 10; pass++)
        d->run(d->users[part]);
}

static void *run_second_part(void *user)
{
    run_many_times(user, 1);
    return NULL;
}

static void race_alone(void *user)
{
    run_many_times(user, 0);
}

static void race_together(void *user)
{
    pthread_t other;
    check(pthread_create(&other, NULL, run_second_part, user) == 0, "thread", "did not start");
    run_many_times(user, 0);
    pthread_join(other, NULL);
}

static void load_all(void *user)
{
    const glyph_set *set = user;
    burin_outline *outline = burin_outline_create();
    check(outline != NULL, "benchmark", "out of memory");
    for (size_t i = 0; i < set->count; i++)
        check_status(burin_font_load_outline(set->font, set->glyphs[i].id, outline), "load");
    burin_outline_destroy(outline);
}

static void print_shared_loading(glyph_set *set, const bench_font *font)
{
    glyph_set own = *set;
    check_status(specimen_open(font, &own.font), font->path);
    duet shared = {load_all, {set, set}}, separate = {load_all, {set, &own}};
    contender field[] = {{race_together, &shared, 0}, {race_together, &separate, 0}};
    time_interleaved(field, COUNT(field), 2 * CELL_BUDGET);
    printf("Two threads that share %s load %.2f× as fast as two with a font each.\n", font->name,
           field[1].seconds / field[0].seconds);
    burin_font_close(own.font);
}

void print_threads(glyph_set sets[BENCH_FONT_COUNT])
{
    static const int sizes[] = {16, 256};
    printf("\nTwo threads that share DejaVu Sans's outlines draw");
    for (size_t i = 0; i < COUNT(sizes); i++) {
        glyph_set_place(&sets[BENCH_DEJAVU], sizes[i]);
        glyph_set twin = sets[BENCH_DEJAVU];
        size_t room = 0;
        for (size_t k = 0; k < twin.count; k++)
            room = (size_t)max_int((int)room, twin.glyphs[k].width * twin.glyphs[k].height);
        twin.pixels = allocate(room, 1);
        racer pair[] = {racer_create(&sets[BENCH_DEJAVU]), racer_create(&twin)};
        duet drawing = {race_burin, {&pair[0], &pair[1]}};
        contender field[] = {{race_alone, &drawing, 0}, {race_together, &drawing, 0}};
        time_interleaved(field, COUNT(field), 2 * CELL_BUDGET);
        printf("%s %.2f× as much as one at %d px", i ? " and" : "",
               2 * field[0].seconds / field[1].seconds, sizes[i]);
        racer_destroy(&pair[0]);
        racer_destroy(&pair[1]);
        free(twin.pixels);
    }
    puts(".");
    print_shared_loading(&sets[BENCH_DEJAVU], &bench_fonts[BENCH_DEJAVU]);
    print_shared_loading(&sets[BENCH_PAGELLA], &bench_fonts[BENCH_PAGELLA]);
}

typedef struct gauge {
    size_t held, peak;
} gauge;

static void *resize_gauged(void *user, void *block, size_t old_size, size_t new_size)
{
    gauge *g = user;
    g->held += new_size - old_size;
    g->peak = g->held > g->peak ? g->held : g->peak;
    return memory_libc_resize(NULL, block, old_size, new_size);
}

static int ascending(const void *a, const void *b)
{
    size_t first = *(const size_t *)a, second = *(const size_t *)b;
    return (first > second) - (first < second);
}

void print_scratch(glyph_set sets[BENCH_FONT_COUNT])
{
    puts("\nA new rasterizer's peak memory for one glyph at 4096 px (target: median under 1 MB)\n\n"
         "| font | median | greatest |\n| --- | ---: | ---: |");
    for (int font = 0; font < BENCH_FONT_COUNT; font++) {
        glyph_set *set = &sets[font];
        glyph_set_place(set, 4096);
        size_t *peaks = allocate(set->count, sizeof *peaks);
        for (size_t i = 0; i < set->count; i++) {
            gauge g = {0};
            burin_rasterizer *rasterizer =
                burin_rasterizer_create_with(&(burin_allocator){resize_gauged, &g});
            check(rasterizer != NULL, "benchmark", "out of memory");
            burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
            draw_with_burin(set, &set->glyphs[i], rasterizer, &options);
            burin_rasterizer_destroy(rasterizer);
            peaks[i] = g.peak;
        }
        qsort(peaks, set->count, sizeof *peaks, ascending);
        printf("| %s | %zu KB | %zu KB |\n", bench_fonts[font].name, peaks[set->count / 2] / 1000,
               peaks[set->count - 1] / 1000);
        free(peaks);
    }
}

/* Two wavy rings that cross each other 16 times, each of half the segments. */
typedef struct rings {
    int segment_count;
    racer r;
    burin_outline *outline;
} rings;

#define RINGS_SIDE 512

static burin_point on_ring(int ring, double turns)
{
    double angle = 2 * PI * turns;
    double radius = 0.4 * RINGS_SIDE + (ring ? 20 : -20) * sin(8 * angle);
    return (burin_point){RINGS_SIDE / 2.0 + radius * cos(angle),
                         RINGS_SIDE / 2.0 + radius * sin(angle)};
}

static void build_rings(rings *shape)
{
    shape->outline = burin_outline_create();
    check(shape->outline != NULL, "benchmark", "out of memory");
    int steps = shape->segment_count / 2;
    for (int ring = 0; ring < 2; ring++) {
        burin_point start = on_ring(ring, 0);
        burin_outline_move_to(shape->outline, start.x, start.y);
        for (int i = 1; i <= steps; i++) {
            burin_point control = on_ring(ring, (i - 0.5) / steps);
            burin_point to = on_ring(ring, (double)(i % steps) / steps);
            burin_outline_quad_to(shape->outline, control.x, control.y, to.x, to.y);
        }
    }
}

static void finish_rings(void *user)
{
    burin_outline *outline = ((rings *)user)->outline;
    burin_outline_set_fill_rule(outline, BURIN_FILL_NONZERO); /* leaves it unfinished */
    check_status(burin_outline_finish(outline), "rings");
}

static void render_rings(void *user)
{
    static unsigned char pixels[RINGS_SIDE * RINGS_SIDE];
    racer *r = &((rings *)user)->r;
    burin_bitmap bitmap = {pixels, RINGS_SIDE, RINGS_SIDE, RINGS_SIDE, BURIN_FORMAT_A8};
    check_status(burin_render(r->rasterizer, ((rings *)user)->outline, &r->options, &bitmap),
                 "rings");
}

static void print_growth_with_segments(int segment_count)
{
    rings pair[] = {{segment_count, racer_create(NULL), NULL},
                    {10 * segment_count, racer_create(NULL), NULL}};
    build_rings(&pair[0]);
    build_rings(&pair[1]);
    contender field[] = {{finish_rings, &pair[0], 0},
                         {finish_rings, &pair[1], 0},
                         {render_rings, &pair[0], 0},
                         {render_rings, &pair[1], 0}};
    time_interleaved(field, COUNT(field), CELL_BUDGET);
    for (size_t i = 0; i < COUNT(field); i += 2)
        printf("| %s two crossing rings, %d to %d segments | %.1f× |\n",
               i ? "rendering" : "finishing", segment_count, 10 * segment_count,
               field[i + 1].seconds / field[i].seconds);
    for (size_t i = 0; i < COUNT(pair); i++) {
        racer_destroy(&pair[i].r);
        burin_outline_destroy(pair[i].outline);
    }
}

static void print_growth_with_size(glyph_set *small, int size)
{
    glyph_set large = glyph_set_open(&bench_fonts[BENCH_DEJAVU], BENCH_GLYPHS);
    glyph_set_place(small, size);
    glyph_set_place(&large, 10 * size);
    racer pair[] = {racer_create(small), racer_create(&large)};
    contender field[] = {{race_burin, &pair[0], 0}, {race_burin, &pair[1], 0}};
    time_interleaved(field, COUNT(field), CELL_BUDGET);
    printf("| rendering DejaVu Sans, %d to %d px | %.1f× |\n", size, 10 * size,
           field[1].seconds / field[0].seconds);
    racer_destroy(&pair[0]);
    racer_destroy(&pair[1]);
    glyph_set_close(&large);
}

void print_growth(glyph_set sets[BENCH_FONT_COUNT])
{
    puts("\nTen times the work\n\n| work | time grows |\n| --- | ---: |");
    print_growth_with_size(&sets[BENCH_DEJAVU], 20);
    print_growth_with_size(&sets[BENCH_DEJAVU], 200);
    print_growth_with_segments(1000);
    print_growth_with_segments(10000);
}
