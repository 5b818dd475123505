/* The speed benchmark's tables. Each prints itself as Markdown. */
#ifndef BURIN_BENCH_TABLES_H
#define BURIN_BENCH_TABLES_H

#include "common/glyphs.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* Seconds spent on one cell of a table, unless five rounds take longer. */
#define CELL_BUDGET 0.25

typedef void table(glyph_set sets[BENCH_FONT_COUNT]);

table print_small_sizes, print_large_sizes, print_from_glyph_ids, print_cache_filling;
table print_rivals;
table print_threads, print_scratch, print_growth;

#endif
