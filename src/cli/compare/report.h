/* What a comparison found. */
#ifndef BURIN_CLI_COMPARE_REPORT_H
#define BURIN_CLI_COMPARE_REPORT_H

#include "cli/compare/baseline.h"

enum {
    MAX_WORST = 100
};

typedef enum verdict {
    VERDICT_AGREES,
    VERDICT_FREETYPE_FLATTENING,
    VERDICT_FREETYPE_OVERLAP,
    /* These fail. */
    VERDICT_DIFFERS,
    VERDICT_MISSING,
    VERDICT_UNREADABLE,
    VERDICT_COUNT
} verdict;

/* One glyph at one size. The other side is FreeType at that size, or the baseline. The standard,
 * which decides, is FreeType enlarged, or again the baseline. */
typedef struct finding {
    glyph_key key;
    double size;
    verdict verdict;
    burin_status status; /* why it is unreadable */
    glyph_image ours, other;
    image_difference apart; /* ours from the other side */
    int error, other_error; /* each from the standard, at its worst pixel */
} finding;

typedef struct size_tally {
    double size;
    size_t glyphs;
    image_difference apart;
    int error, other_error;
} size_tally;

typedef struct report {
    const burin_font *font;
    const char *baseline; /* its folder, or NULL for FreeType */
    int max_error;        /* negative for the default, which depends on the size */
    int worst_wanted;

    size_tally sizes[MAX_SIZES];
    int size_count;
    size_t verdicts[VERDICT_COUNT];
    size_t not_in_baseline;       /* glyphs */
    finding worst[MAX_WORST + 1]; /* the worst first, each glyph once */
    int worst_count;
} report;

/* The greatest error that passes at this size, unless the user gives one. */
int report_default_bound(const report *r, double size);
int report_bound(const report *r, double size);

/* Takes over the finding's pixels. */
void report_add(report *r, finding *found);
void report_release(report *r);
void finding_release(finding *found);

size_t report_total(const report *r);
size_t report_failures(const report *r);

/* In print.c. */
const char *finding_phrase(const finding *found);
void report_print(const report *r, FILE *file);
bool report_print_json(const report *r, FILE *file, cli_error *error);

#endif
