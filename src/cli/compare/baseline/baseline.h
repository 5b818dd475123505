/* A baseline is JSON Lines: a header, the font, and then for each instance a line about it and a
 * record for each glyph at each size. Version 1 has only the header and records. docs/compare.md
 * gives the format, which every later release must go on reading. */
#ifndef BURIN_CLI_COMPARE_BASELINE_H
#define BURIN_CLI_COMPARE_BASELINE_H

#include "cli/compare/baseline/survey.h"
#include "cli/compare/baseline/values.h"
#include "cli/compare/drawing/drawer.h"

#define BASELINE_FILE "baseline.jsonl"
#define BASELINE_FORMAT "burin-baseline"

enum {
    BASELINE_VERSION = 2,
    MAX_SIZES = 32
};

typedef struct size_list {
    double items[MAX_SIZES]; /* pixels to the em */
    int count;
} size_list;

static inline bool size_list_holds(const size_list *sizes, double size)
{
    for (int i = 0; i < sizes->count; i++) {
        if (sizes->items[i] == size)
            return true;
    }
    return false;
}

/* The user's own texts, in UTF-8. The list owns them. */
typedef ARRAY(char *) text_list;

bool text_list_add(text_list *texts, const char *text, size_t length, cli_error *error);
void text_list_release(text_list *texts);

typedef struct baseline_header {
    int version;
    size_list sizes;
    burin_hinting hinting; /* never MONO, which follows from the format */
    burin_format format;
    burin_loader outline_source;
    size_t instances;
    bool has_all_instances; /* else the one that the user chose */
} baseline_header;

typedef struct baseline_record {
    glyph_key key;
    double size;
    int palette;
    glyph_image image;
} baseline_record;

/* Writing, in write.c. These fail only for want of memory; the file remembers a failure to write.
 */

bool baseline_write_font(FILE *file, const baseline_header *header, const burin_font *font,
                         const font_survey *survey, const text_list *texts, cli_error *error);
bool baseline_write_instance(FILE *file, const font_survey *survey, size_t records,
                             cli_error *error);

/* The record's line without its newline, to give back to free; NULL for want of memory. */
char *baseline_encode_record(const baseline_record *record);

/* Reading, in read.c. */

typedef struct baseline_reader {
    value_reader values;
    baseline_header header;
    uint32_t last_glyph; /* that a record may have */
    size_t announced_records;
    ARRAY(value_place) records; /* of the instance last read */
} baseline_reader;

/* Open `values` in a zeroed reader. Read the font, each of its instances, and the end. Version 1
 * leaves the survey empty, and has one instance. */
bool baseline_read_font(baseline_reader *reader, font_survey *survey, text_list *texts,
                        cli_error *error);
bool baseline_read_instance(baseline_reader *reader, font_survey *survey, cli_error *error);
bool baseline_read_end(baseline_reader *reader, cli_error *error);

/* Any number of threads may read records at once. */
bool baseline_read_record(const baseline_reader *reader, size_t index, baseline_record *record,
                          cli_error *error);

void baseline_close(baseline_reader *reader);

#endif
