/* What is shaped in both fonts: the sequences of their rules under each feature, and the user's
 * texts. Glyphs go by their numbers in the older font. */
#ifndef BURIN_CLI_COMPARE_SAMPLES_H
#define BURIN_CLI_COMPARE_SAMPLES_H

#include "cli/compare/layout/rules.h"
#include "cli/compare/report/hash_set.h"

#define MAX_SAMPLES 8000000
#define MAX_LANGUAGE_SYSTEMS 1000 /* in GSUB, and in GPOS */
#define MAX_FEATURE_SETTINGS 20000

typedef struct sample {
    uint32_t sequence;
    uint16_t setting;
    bool is_repeat; /* of one that an earlier script or language has */
} sample;

/* Starts zeroed. Holds each sample once. */
typedef struct sample_list {
    ARRAY(sample) all;
    sequence_list sequences;
    ARRAY(feature_setting) settings;
    hash_set held;
} sample_list;

/* Adds those of a font's rules. `common_ids` is as in a rule_reader. */
bool samples_add_rules(sample_list *samples, const shaper *font, const uint32_t *common_ids,
                       bool is_substitution_only, cli_error *error);

/* Adds a sample for each stretch of one line and script, cut between words if it is long. */
bool samples_add_text(sample_list *samples, const char *text, cli_error *error);

shaping_request sample_request(const sample_list *samples, size_t index);

void samples_release(sample_list *samples);

#endif
