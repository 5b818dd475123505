/* Burin's speed beside its peers'. With arguments, prints only the tables that they name. */
#include "common/check.h"
#include "simd/isa.h"
#include "tables.h"

#include <string.h>

static const struct {
    const char *name;
    table *print;
} tables[] = {
    {"ids", print_from_glyph_ids}, {"cache", print_cache_filling}, {"small", print_small_sizes},
    {"large", print_large_sizes},  {"rivals", print_rivals},       {"threads", print_threads},
    {"scratch", print_scratch},    {"growth", print_growth},
};

static table *table_named(const char *name)
{
    for (size_t i = 0; i < COUNT(tables); i++)
        if (strcmp(tables[i].name, name) == 0)
            return tables[i].print;
    check(false, name,
          "the tables are ids, cache, small, large, rivals, threads, scratch and growth");
    return NULL;
}

int main(int argc, char **argv)
{
    setvbuf(stdout, NULL, _IOLBF, 0);
    glyph_set sets[BENCH_FONT_COUNT];
    printf("Kernel: %s. Glyphs:", burin_isa_name(burin_isa_chosen()));
    for (int font = 0; font < BENCH_FONT_COUNT; font++) {
        sets[font] = glyph_set_open(&bench_fonts[font], BENCH_GLYPHS);
        printf("%s %zu of %s", font ? "," : "", sets[font].count, bench_fonts[font].name);
    }
    puts(".");

    for (int i = 1; i < argc; i++)
        table_named(argv[i])(sets);
    for (size_t i = 0; argc == 1 && i < COUNT(tables); i++)
        tables[i].print(sets);

    for (int font = 0; font < BENCH_FONT_COUNT; font++)
        glyph_set_close(&sets[font]);
    return 0;
}
