/* Sequences of glyphs that a font's rules act on. HarfBuzz applies rules but cannot list them, so
 * this reads just what they match. What they do is left to HarfBuzz.
 *
 * A rule has a set of glyphs at each place. Its k-th sequence takes the k-th glyph of each set,
 * going round the shorter ones. So each glyph is tried at each place of each rule, in as many
 * sequences as the largest set has glyphs, rather than the product of their sizes. */
#ifndef BURIN_CLI_COMPARE_RULES_H
#define BURIN_CLI_COMPARE_RULES_H

#include "cli/compare/layout/shaper.h"

#define MAX_RULE_LENGTH 64
#define MAX_SEQUENCE_ITEMS 32000000 /* glyphs or characters, in all the sequences */
#define MAX_RULE_READS 200000000

typedef ARRAY(uint32_t) number_list;

typedef struct sequence {
    uint32_t start; /* in the pool */
    uint16_t count;
    uint8_t kind;  /* a sample_kind */
    uint8_t value; /* of the feature, which picks among alternates */
} sequence;

typedef struct sequence_list {
    ARRAY(sequence) all;
    number_list pool;
} sequence_list;

/* Fill in the first five fields of a zeroed one. */
typedef struct rule_reader {
    /* The number by which sequences call each glyph of the font, or NO_GLYPH to leave it out. Sets
     * are ordered by it, so that fonts with the same rules give the same sequences. */
    const uint32_t *common_ids;
    uint32_t glyph_count;
    sequence_list *found;
    table_copy table;
    const hb_set_t *marks; /* the font's, by its GDEF table */

    number_list members;        /* of the sets in hand */
    number_list ligature_marks; /* ligature << 16 | a mark of each class that it carries */
    size_t reads;
    bool is_out_of_memory, is_over_limit; /* after either, nothing more is found */
} rule_reader;

/* Each adds the sequences of a lookup in `table`. Positioning comes first, since the marks that it
 * puts on ligatures are then tried between their components. */
void rules_read_positioning(rule_reader *reader, unsigned lookup);
void rules_read_substitution(rule_reader *reader, unsigned lookup);

/* Adds the pairs of a `kern` table. */
void rules_read_kern(rule_reader *reader);

void rules_release(rule_reader *reader);

#endif
