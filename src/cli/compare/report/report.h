/* What a comparison found, and the forms that it is given in. */
#ifndef BURIN_CLI_COMPARE_REPORT_H
#define BURIN_CLI_COMPARE_REPORT_H

#include "cli/compare/baseline/baseline.h"
#include "cli/compare/report/hash_set.h"

enum {
    MAX_WORST = 100, /* that the user may ask to have listed */
    MAX_KEPT = 200   /* glyphs, and changes of each kind */
};

typedef enum verdict {
    VERDICT_AGREES,
    VERDICT_FREETYPE_FLATTENING,
    VERDICT_FREETYPE_OVERLAP,
    VERDICT_FREETYPE_ROUNDING,
    VERDICT_ROUNDING,
    VERDICT_NOT_COMPARED,
    /* These fail. */
    VERDICT_DIFFERS,
    VERDICT_COLOR_DIFFERS,
    VERDICT_MISSING,
    VERDICT_UNREADABLE,
    VERDICT_COUNT
} verdict;

/* One glyph at one size. The other side is FreeType at that size, or the older glyph. The standard,
 * which decides, is FreeType enlarged, or again the older glyph. */
typedef struct finding {
    glyph_key key;
    double size;
    int palette;
    instance_name instance;
    verdict verdict;
    burin_status status; /* why it is unreadable */
    glyph_image ours, other;
    image_difference apart; /* ours from the other side */
    int error, other_error; /* each from the standard, at its worst pixel */
} finding;

typedef enum change_kind {
    CHANGE_METRICS,
    CHANGE_VARIATIONS,
    CHANGE_CHARACTER_MAP,
    CHANGE_ADVANCE,
    CHANGE_KERNING,
    CHANGE_LIGATURE,
    CHANGE_MARK,
    CHANGE_FEATURE,
    CHANGE_TEXT,
    CHANGE_KINDS
} change_kind;

/* What a picture of a change would show. */
typedef struct specimen {
    enum {
        SHOWS_NOTHING,
        SHOWS_METRIC,
        SHOWS_SAMPLE,
        SHOWS_GLYPH,
        SHOWS_ADVANCE,
        SHOWS_VERTICAL_ADVANCE
    } kind;
    size_t index;           /* of the metric or sample */
    uint32_t glyphs[SIDES]; /* for the rest */
} specimen;

/* A change in what moves text. Every one fails. */
typedef struct change {
    change_kind kind;
    double severity;   /* from 0 to 1 */
    uint64_t identity; /* of the thing changed. With the same values again, it is no news. */
    char subject[256], values[SIDES][160];
    instance_name instance;
    specimen shows;
    glyph_image pictures[SIDES];
} change;

typedef struct change_tally {
    size_t count;
    ARRAY(change) kept; /* the worst first */
} change_tally;

typedef struct size_tally {
    double size;
    size_t glyphs;
    image_difference apart;
    int error, other_error;
} size_tally;

typedef struct report_note {
    char text[256];
} report_note;

typedef struct report {
    const burin_font *font;
    enum {
        AGAINST_FREETYPE,
        AGAINST_BASELINE,
        AGAINST_FONT
    } against;
    const char *other_name; /* the baseline's or older font's, as the user gave it */
    const drawing_style *style;
    int max_error;          /* negative for the default, which depends on the size */
    int worst_wanted;       /* in lists */
    bool keeps_failures;    /* beyond those, up to MAX_KEPT */
    instance_name instance; /* in hand; it is put on all that is added */

    size_tally sizes[MAX_SIZES];
    int size_count;
    size_t verdicts[VERDICT_COUNT];
    size_t not_in_baseline;      /* glyphs */
    finding worst[MAX_KEPT + 1]; /* the worst first, each glyph once */
    int worst_count;

    bool has_layout; /* whether what moves text was checked */
    size_t samples, instances;
    change_tally changes[CHANGE_KINDS];
    hash_set reported;
    ARRAY(report_note) notes;
} report;

/* Two builds of Burin are each within 2 levels of the truth. */
#define SAME_OUTLINE_BOUND 4

/* The greatest error that passes at this size, unless the user gives one. */
int report_default_bound(const report *r, double size);
int report_bound(const report *r, double size);

/* Takes over the finding's pixels, and leaves it zeroed. */
void report_add(report *r, finding *found);
bool report_add_change(report *r, const change *found, cli_error *error);
CLI_PRINTF(3) bool report_add_note(report *r, cli_error *error, const char *format, ...);

void report_release(report *r);
void finding_release(finding *found);

/* Counts of renderings, of changes, and of the worst glyphs that a list shows. */
size_t report_total(const report *r);
size_t report_failures(const report *r);
size_t report_changes(const report *r);
int report_listed(const report *r);

/* Whether there is a worst glyph of that rank which fails, or at least differs. */
bool report_is_telling(const report *r, int rank);

bool report_passes(const report *r);

/* Wording, in words.c. */

typedef struct report_term {
    const char *word;   /* for scripts */
    const char *phrase; /* for people */
} report_term;

extern const report_term verdict_terms[VERDICT_COUNT], change_terms[CHANGE_KINDS];

typedef struct report_line {
    char text[1024];
} report_line;

const char *finding_phrase(const finding *found);
const char *report_side_name(const report *r, int side);

/* Such as "Inter Regular against FreeType". */
report_line report_title(const report *r);
/* Such as "PASS: 12 of 12 renderings". */
report_line report_outcome(const report *r);
/* Such as " (Bold, palette 1)", or nothing. */
report_line finding_place(const finding *found);
/* Such as "shape of #36 U+0041 A at 12 px: beyond the bound, up to 80 levels apart". */
report_line finding_message(const finding *found);
/* Such as "advance of `o`: 605 → 905". */
report_line change_message(const change *found);

/* The forms, each in a file of its own. A file remembers a failure to write. */
void report_print(const report *r, FILE *file);
bool report_print_json(const report *r, FILE *file, cli_error *error);
bool report_print_html(const report *r, FILE *file, cli_error *error);
bool report_print_junit(const report *r, FILE *file, cli_error *error);
bool report_save_sheet(const report *r, const char *path, cli_error *error);

#endif
