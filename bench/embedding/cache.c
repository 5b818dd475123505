/* The glyph cache: a hit beside FreeType's cache, whole frames, and how full the atlas gets. */
#include <burin/cache.h>

#include "common/check.h"
#include "common/glyphs.h"
#include "common/timer.h"
#include "support/allocator.h"
#include "support/random.h"

#include FT_CACHE_H
#include FT_MODULE_H

enum {
    FRAME_GLYPHS = 5000,
    FRAME_COLUMNS = 100,
    SIZE = 16
};

typedef struct frame {
    burin_cache *cache;
    allocation_log log;
    const burin_font *font;
    uint32_t glyphs[FRAME_GLYPHS];
    int sizes[FRAME_GLYPHS];
    burin_bitmap surface;
    FTC_SBitCache freetype;
    FTC_FaceID face;
} frame;

static burin_cache *create_cache(size_t budget, allocation_log *log)
{
    burin_allocator allocator = logged_allocator(log);
    burin_cache_options options = BURIN_CACHE_OPTIONS_INIT;
    options.budget = budget;
    options.allocator = &allocator;
    burin_cache *cache;
    check_status(burin_cache_create(&options, &cache), "cache");
    return cache;
}

/* Draws from `distinct` of the set's glyphs at random, in `size_count` sizes. */
static void choose_glyphs(frame *f, const glyph_set *set, int distinct, int size_count)
{
    uint64_t seed = 1;
    f->font = set->font;
    for (int i = 0; i < FRAME_GLYPHS; i++) {
        f->glyphs[i] = set->glyphs[random_below(&seed, distinct) * set->count / distinct].id;
        f->sizes[i] = SIZE + random_below(&seed, size_count);
    }
}

static void look_up_in_burin(void *user)
{
    frame *f = user;
    burin_glyph_style style = BURIN_GLYPH_STYLE_INIT;
    burin_cache_next_frame(f->cache);
    for (int i = 0; i < FRAME_GLYPHS; i++) {
        burin_cached_glyph cached;
        style.font_size = f->sizes[i];
        check_status(burin_cache_lookup(f->cache, f->font, &style, f->glyphs[i],
                                        (burin_point){i, 0}, &cached),
                     "look-up");
    }
}

static void look_up_in_freetype(void *user)
{
    frame *f = user;
    FTC_ImageTypeRec type = {f->face, 0, 0, FT_LOAD_NO_HINTING | FT_LOAD_RENDER};
    for (int i = 0; i < FRAME_GLYPHS; i++) {
        FTC_SBit bitmap;
        type.width = type.height = f->sizes[i];
        check(FTC_SBitCache_Lookup(f->freetype, &type, f->glyphs[i], &bitmap, NULL) == 0,
              "FreeType", "a look-up failed");
    }
}

static FT_Error open_face(FTC_FaceID id, FT_Library library, FT_Pointer data, FT_Face *face)
{
    (void)data;
    return FT_New_Face(library, ((const bench_font *)id)->path, 0, face);
}

/* FreeType 2.12's cache keeps nothing unless its memory comes zeroed. The count of allocations
 * shows that what is timed are hits. */
static void *freetype_allocate(FT_Memory memory, long size)
{
    ++*(size_t *)memory->user;
    return allocate((size_t)size, 1);
}

static void freetype_free(FT_Memory memory, void *block)
{
    (void)memory;
    free(block);
}

static void *freetype_resize(FT_Memory memory, long old_size, long new_size, void *block)
{
    (void)memory;
    return memory_libc_resize(NULL, block, (size_t)old_size, (size_t)new_size);
}

static void print_hits(frame *f, const glyph_set *set, int distinct, int size_count)
{
    size_t allocations = 0;
    struct FT_MemoryRec_ memory = {&allocations, freetype_allocate, freetype_free, freetype_resize};
    FT_Library library;
    check(FT_New_Library(&memory, &library) == 0, "FreeType", "no library");
    FT_Add_Default_Modules(library);
    FTC_Manager manager;
    check(FTC_Manager_New(library, 0, 8, 64 << 20, open_face, NULL, &manager) == 0 &&
              FTC_SBitCache_New(manager, &f->freetype) == 0,
          "FreeType", "no cache");
    choose_glyphs(f, set, distinct, size_count);
    contender both[] = {{look_up_in_burin, f, 0}, {look_up_in_freetype, f, 0}};
    look_up_in_freetype(f);
    allocations = 0;
    time_interleaved(both, 2, 0.3);
    check(allocations == 0, "FreeType", "its cache missed");
    printf("| %d | %d | %.1f | %.1f | %.2f |\n", distinct, size_count,
           both[0].seconds * 1e9 / FRAME_GLYPHS, both[1].seconds * 1e9 / FRAME_GLYPHS,
           both[1].seconds / both[0].seconds);
    FTC_Manager_Done(manager);
    FT_Done_Library(library);
    burin_cache_clear(f->cache);
}

static void draw_warm(void *user)
{
    frame *f = user;
    burin_cache_next_frame(f->cache);
    for (int i = 0; i < FRAME_GLYPHS; i++) {
        int row = i / FRAME_COLUMNS;
        burin_point pen = {(i % FRAME_COLUMNS) * 11.3, (row + 1) * 20};
        check_status(
            burin_cache_draw(f->cache, f->font, NULL, f->glyphs[i], pen, &f->surface, NULL),
            "draw");
    }
}

static void draw_cold(void *user)
{
    burin_cache_clear(((frame *)user)->cache);
    draw_warm(user);
}

static void print_frames(frame *f, const glyph_set *set, const char *name, int distinct)
{
    choose_glyphs(f, set, distinct, 1);
    contender both[] = {{draw_cold, f, 0}, {draw_warm, f, 0}};
    time_interleaved(both, 2, 0.4);
    f->log.calls = 0;
    draw_warm(f);
    printf("| %s | %zu | %.2f | %.2f | %zu |\n", name, burin_cache_describe(f->cache)->glyphs,
           both[0].seconds * 1e3, both[1].seconds * 1e3, f->log.calls);
}

static burin_status look_up_any(burin_cache *cache, const glyph_set *set, int largest,
                                uint64_t *seed)
{
    burin_glyph_style style = BURIN_GLYPH_STYLE_INIT;
    style.font_size = 12 + random_below(seed, largest - 11);
    uint32_t glyph = set->glyphs[random_below(seed, (int)set->count)].id;
    burin_point pen = {random_between(seed, 0, 1), 0};
    return burin_cache_lookup(cache, set->font, &style, glyph, pen, &(burin_cached_glyph){0});
}

static void print_occupancy(const glyph_set *set, const char *name, int largest, size_t budget)
{
    allocation_log log = {0};
    burin_cache *cache = create_cache(budget, &log);
    const burin_cache_statistics *statistics = burin_cache_describe(cache);
    uint64_t seed = 1;
    burin_status status;
    while ((status = look_up_any(cache, set, largest, &seed)) != BURIN_ERROR_CACHE_FULL)
        check_status(status, "look-up");
    size_t when_full = statistics->glyph_bytes;

    size_t least = SIZE_MAX;
    uint64_t turnover = 10 * statistics->glyphs;
    for (int i = 0; statistics->evictions < turnover; i++) {
        if (i % 100 == 0)
            burin_cache_next_frame(cache);
        check_status(look_up_any(cache, set, largest, &seed), "look-up");
        least = statistics->glyph_bytes < least ? statistics->glyph_bytes : least;
    }
    double percent = 100.0 / (double)budget;
    printf("| %s | 12–%d | %zu | %.1f%% | %.1f%% | %.1f%% |\n", name, largest, budget >> 10,
           (double)when_full * percent, (double)statistics->glyph_bytes * percent,
           (double)least * percent);
    burin_cache_destroy(cache);
}

typedef struct filling {
    const glyph_set *set;
    burin_cache *cache;
    int frames; /* each has a size of its own, so that no look-up hits */
} filling;

static void miss_a_frame(void *user)
{
    filling *f = user;
    burin_glyph_style style = BURIN_GLYPH_STYLE_INIT;
    style.font_size = SIZE + f->frames % 5 + f->frames * 1e-7;
    f->frames++;
    burin_cache_next_frame(f->cache);
    for (size_t i = 0; i < FRAME_COLUMNS; i++)
        check_status(burin_cache_lookup(f->cache, f->set->font, &style, f->set->glyphs[i].id,
                                        (burin_point){0, 0}, &(burin_cached_glyph){0}),
                     "look-up");
}

/* Each cache is full, so every miss evicts. */
static void print_misses(const glyph_set *set)
{
    enum {
        BUDGETS = 3
    };
    const size_t megabytes[BUDGETS] = {1, 8, 64};
    allocation_log log = {0};
    filling fillings[BUDGETS];
    contender all[BUDGETS];
    for (int i = 0; i < BUDGETS; i++) {
        fillings[i] = (filling){set, create_cache(megabytes[i] << 20, &log), 0};
        const burin_cache_statistics *statistics = burin_cache_describe(fillings[i].cache);
        while (statistics->evictions <= statistics->glyphs / 4)
            miss_a_frame(&fillings[i]);
        all[i] = (contender){miss_a_frame, &fillings[i], 0};
    }
    time_interleaved(all, BUDGETS, 0.5);
    printf("\n| budget, MiB | glyphs held | a miss that evicts, µs |\n| ---: | ---: | ---: |\n");
    for (int i = 0; i < BUDGETS; i++) {
        printf("| %zu | %zu | %.2f |\n", megabytes[i],
               burin_cache_describe(fillings[i].cache)->glyphs,
               all[i].seconds * 1e6 / FRAME_COLUMNS);
        burin_cache_destroy(fillings[i].cache);
    }
}

int main(void)
{
    const bench_font *fonts[] = {&bench_fonts[BENCH_DEJAVU], &bench_fonts[BENCH_CJK]};
    glyph_set sets[] = {glyph_set_open(fonts[0], BENCH_GLYPHS),
                        glyph_set_open(fonts[1], BENCH_GLYPHS)};
    frame *f = allocate(1, sizeof *f);
    f->cache = create_cache(4 << 20, &f->log);
    f->face = (FTC_FaceID)fonts[0];
    f->surface = (burin_bitmap){allocate(1024, 4 * 1200), 1200, 1024, 4 * 1200,
                                BURIN_FORMAT_BGRA_PREMULTIPLIED};

    printf("| glyphs | sizes | Burin hit, ns | `FTC_SBitCache_Lookup`, ns | times as fast |\n"
           "| ---: | ---: | ---: | ---: | ---: |\n");
    print_hits(f, &sets[0], 100, 1);
    print_hits(f, &sets[0], BENCH_GLYPHS, 1);
    print_hits(f, &sets[0], 100, 4);

    printf("\n| 5,000-glyph frame | glyphs cached | cold, ms | warm, ms | allocations when warm |\n"
           "| --- | ---: | ---: | ---: | ---: |\n");
    print_frames(f, &sets[0], fonts[0]->name, 100);
    print_frames(f, &sets[1], fonts[1]->name, BENCH_GLYPHS);

    print_misses(&sets[0]);

    printf("\n| occupancy | px | budget, KiB | when first full | after ten turnovers | least "
           "between |\n"
           "| --- | --- | ---: | ---: | ---: | ---: |\n");
    for (int i = 0; i < 2; i++) {
        print_occupancy(&sets[i], fonts[i]->name, 18, 256 << 10);
        print_occupancy(&sets[i], fonts[i]->name, 48, 1 << 20);
        print_occupancy(&sets[i], fonts[i]->name, 48, 4 << 20);
        glyph_set_close(&sets[i]);
    }
    burin_cache_destroy(f->cache);
    free(f->surface.pixels);
    free(f);
    return 0;
}
