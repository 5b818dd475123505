/* All that is compared of a font, apart from its pixels. It is taken from a font or read from a
 * baseline, and the checks cannot tell which. */
#ifndef BURIN_CLI_COMPARE_SURVEY_H
#define BURIN_CLI_COMPARE_SURVEY_H

#include "cli/messages/error.h"
#include "cli/support/array.h"

#include <burin/font.h>

#define LAST_CHARACTER 0x10FFFF
#define MAX_GLYPHS 65536
#define NO_GLYPH UINT32_MAX

/* The two fonts of a comparison. */
enum {
    BEFORE,
    AFTER,
    SIDES
};

enum {
    MOMENT_COUNT = 6,
    METRIC_COUNT = 18,
    TABLE_COUNT = 11
};

typedef struct glyph_key {
    uint32_t id;
    uint32_t character; /* the lowest that maps to it, or 0 */
    char name[64];      /* printable ASCII; may be empty */
} glyph_key;

typedef struct character_mapping {
    uint32_t character, selector; /* the variation selector, or 0 */
    uint32_t glyph;
} character_mapping;

/* The amount, centre and spread of a glyph's ink, in thousandths of the em. They find it again in a
 * font that has given it another number and name. */
typedef struct glyph_moments {
    double values[MOMENT_COUNT];
} glyph_moments;

typedef struct line_metric {
    const char *key, *phrase;
    char table[5];
    int offset;
    char variation[5]; /* its tag in MVAR */
    enum {
        METRIC_SIGNED,
        METRIC_UNSIGNED,
        METRIC_TYPO_BIT
    } form;
} line_metric;

extern const line_metric line_metrics[METRIC_COUNT];

/* The tags of the tables that shaping reads. */
extern const char shaping_tables[TABLE_COUNT][5];

typedef struct table_copy {
    unsigned char *data; /* NULL if the font has none */
    size_t length;
} table_copy;

typedef struct instance_name {
    char text[96]; /* empty for the font as the user opened it */
} instance_name;

/* Starts zeroed. Lengths are in font units. */
typedef struct font_survey {
    double units_per_em;
    uint32_t glyph_count;
    glyph_key *keys;
    ARRAY(character_mapping) characters; /* by character, then selector */
    glyph_moments *moments;
    table_copy tables[TABLE_COUNT];

    /* The rest is of one instance. */
    instance_name instance;
    ARRAY(burin_font_axis) axes; /* without their names */
    double metrics[METRIC_COUNT];
    double *advances, *vertical_advances; /* the second is NULL without a `vmtx` table */
} font_survey;

/* Each takes a part of the survey, and needs those before it: the glyphs and characters; their
 * moments and the tables; an instance, in place of the last. */
bool survey_glyphs(font_survey *survey, const burin_font *font, cli_error *error);
bool survey_layout(font_survey *survey, const burin_font *font, int jobs, cli_error *error);
bool survey_instance(font_survey *survey, const burin_font *font, cli_error *error);

void survey_forget_instance(font_survey *survey);
void survey_release(font_survey *survey);

/* For whoever fills in a survey: makes room for its glyphs, and, once `characters` is whole, puts
 * that in order and gives each key its character. */
bool survey_allocate(font_survey *survey, uint32_t glyph_count, cli_error *error);
void survey_index_characters(font_survey *survey);

int compare_mappings(const void *a, const void *b);

/* 0 if there is none. */
uint32_t survey_find_glyph(const font_survey *survey, uint32_t character, uint32_t selector);

const table_copy *survey_table(const font_survey *survey, uint32_t tag);

typedef struct glyph_label {
    char text[96];
} glyph_label;

/* Such as "#36 U+0041 A". */
glyph_label glyph_key_label(const glyph_key *key);

/* Such as "`A`"; without a name "U+0041", and without a character too "#36". */
glyph_label survey_glyph_name(const font_survey *survey, uint32_t glyph);

/* Cut to fit between two characters, and with a question mark for each control character. */
instance_name name_instance(const char *text);

#endif
