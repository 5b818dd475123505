/* The parts that the rules of GSUB and GPOS are made of. Places are offsets in the reader's table.
 */
#ifndef BURIN_CLI_COMPARE_SETS_H
#define BURIN_CLI_COMPARE_SETS_H

#include "cli/compare/layout/rules.h"

/* Where a null offset leads. Like all that lies past the table's end, it reads as zeros. */
#define NOWHERE ((size_t)1 << 31)

/* Once the reader has failed, everything reads as zero, which ends every loop. */
unsigned read_word(rule_reader *r, size_t at);

/* Where the offset at `base + field` leads, counting from `base`. */
size_t follow(rule_reader *r, size_t base, size_t field);

/* Visits a coverage table: for (coverage_cursor at = {table}; next_covered(r, &at);) */
typedef struct coverage_cursor {
    size_t table;
    unsigned glyph;
    size_t index;
    size_t entries_begun;
    unsigned last_of_range;
} coverage_cursor;

bool next_covered(rule_reader *r, coverage_cursor *at);

/* A stretch of the reader's `members`, each of which is class << 16 | common id. */
typedef struct glyph_set {
    size_t start, count;
} glyph_set;

/* Build a set by opening it, adding the font's glyphs, and closing it, which puts it in order. */
glyph_set open_set(const rule_reader *r);
void add_member(rule_reader *r, unsigned glyph, unsigned class_id);
void close_set(rule_reader *r, glyph_set *set);

glyph_set set_of_glyph(rule_reader *r, unsigned glyph);

/* The covered glyphs, each with its class in the table `classes`, which may be NOWHERE. */
glyph_set set_of_coverage(rule_reader *r, size_t coverage, size_t classes);
glyph_set set_of_all(rule_reader *r, size_t classes);

/* Those of one class. */
glyph_set subset(const rule_reader *r, glyph_set set, unsigned class_id);

/* The same of a set_of_all, where class 0 is all the rest of the font and a few stand for it. */
glyph_set subset_of_all(const rule_reader *r, glyph_set set, unsigned class_id);

/* Among numbers in order, those whose upper half is `key`. */
glyph_set find_stretch(const uint32_t *numbers, glyph_set within, unsigned key);
void sort_numbers(uint32_t *numbers, size_t count);

void add_rule(rule_reader *r, const glyph_set *places, size_t count, sample_kind kind,
              unsigned value);

/* Adds copies of the sequences from `first` on, with a mark after their first glyph: one copy for
 * each mark of the font, up to `most`. */
void add_intervening_marks(rule_reader *r, size_t first, size_t most);

#endif
