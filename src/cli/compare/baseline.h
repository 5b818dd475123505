/* A baseline is JSON Lines: a header, then a record for each glyph at each size. docs/compare.md
 * gives the format, which every later release must go on reading. */
#ifndef BURIN_CLI_COMPARE_BASELINE_H
#define BURIN_CLI_COMPARE_BASELINE_H

#include "cli/compare/glyphs.h"
#include "cli/compare/image.h"

#include <stdio.h>

#define BASELINE_FILE "baseline.jsonl"

enum {
    BASELINE_VERSION = 1,
    MAX_SIZES = 32
};

typedef struct size_list {
    double items[MAX_SIZES]; /* pixels to the em */
    int count;
} size_list;

bool size_list_holds(const size_list *sizes, double size);

/* These fail only for want of memory. The file itself remembers a failure to write. */
bool baseline_write_header(FILE *file, const burin_font *font, const size_list *sizes,
                           size_t records, cli_error *error);
bool baseline_write_record(FILE *file, const glyph_key *key, double size, const glyph_image *image,
                           cli_error *error);

typedef struct baseline_reader {
    FILE *file;
    const char *path; /* for messages */
    size_t line;      /* the last one read */
    size_list sizes;
    size_t records;
} baseline_reader;

/* Set `file` and `path` in a zeroed reader, read the header, read `records` records, then the end.
 */
bool baseline_read_header(baseline_reader *reader, cli_error *error);
bool baseline_read_record(baseline_reader *reader, glyph_key *key, double *size, glyph_image *image,
                          cli_error *error);
bool baseline_read_end(baseline_reader *reader, cli_error *error);

#endif
