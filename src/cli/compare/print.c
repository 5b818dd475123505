/* A report for people, and for scripts. */
#include "cli/compare/json.h"
#include "cli/compare/peer.h"
#include "cli/compare/report.h"
#include "cli/font/tag.h"

enum {
    REPORT_VERSION = 1
};

static const struct {
    const char *word, *phrase;
} verdicts[VERDICT_COUNT] = {
    [VERDICT_AGREES] = {"agrees", "within the bound"},
    [VERDICT_FREETYPE_FLATTENING] = {"freetype_flattening", "FreeType's own: flattening, rounding"},
    [VERDICT_FREETYPE_OVERLAP] = {"freetype_overlap", "FreeType's own: overlap"},
    [VERDICT_DIFFERS] = {"differs", "beyond the bound"},
    [VERDICT_MISSING] = {"missing", "missing from the font"},
    [VERDICT_UNREADABLE] = {"unreadable", "cannot be drawn"},
};

const char *finding_phrase(const finding *found)
{
    return found->status ? burin_status_message(found->status) : verdicts[found->verdict].phrase;
}

/* Without the control characters, which would act on the terminal. */
static void print_path(const char *text, FILE *file)
{
    for (; *text; text++)
        fputc((unsigned char)*text < 0x80 ? cli_printable(*text) : *text, file);
}

static void print_title(const report *r, FILE *file)
{
    const burin_font_info *info = burin_font_describe(r->font);
    fprintf(file, "%s %s against %s", info->family, info->style,
            r->baseline ? "the baseline in " : "FreeType");
    print_path(r->baseline ? r->baseline : "", file);
    fputs(", in levels of 255.\n", file);
    if (!r->baseline)
        fprintf(file, "Each side's error is judged by FreeType drawn %d times larger.\n",
                PEER_ENLARGEMENT);
}

static void print_errors(const report *r, int error, int other_error, FILE *file)
{
    if (!r->baseline)
        fprintf(file, "  %11d  %14d", error, other_error);
}

static const char *error_headings(const report *r)
{
    return r->baseline ? "" : "  Burin error  FreeType error";
}

static void print_sizes(const report *r, FILE *file)
{
    fprintf(file, "\n  size  glyphs  difference   mean%s  bound\n", error_headings(r));
    for (const size_tally *t = r->sizes; t < r->sizes + r->size_count; t++) {
        fprintf(file, "%6g  %6zu  %10d  %5.2f", t->size, t->glyphs, t->apart.worst,
                image_difference_mean(&t->apart));
        print_errors(r, t->error, t->other_error, file);
        fprintf(file, "  %5d\n", report_bound(r, t->size));
    }
}

static void print_worst(const report *r, FILE *file)
{
    fprintf(file, "\n  size  %-28s  difference%s\n", "worst glyphs", error_headings(r));
    for (const finding *f = r->worst; f < r->worst + r->worst_count; f++) {
        fprintf(file, "%6g  %-28.28s  %10d", f->size, glyph_key_label(&f->key).text,
                f->apart.worst);
        print_errors(r, f->error, f->other_error, file);
        fprintf(file, "  %s\n", finding_phrase(f));
    }
}

void report_print(const report *r, FILE *file)
{
    print_title(r, file);
    print_sizes(r, file);
    print_worst(r, file);
    fputc('\n', file);
    for (int v = 0; v < VERDICT_COUNT; v++) {
        if (r->verdicts[v] > 0)
            fprintf(file, "%6zu  %s\n", r->verdicts[v], verdicts[v].phrase);
    }
    if (r->not_in_baseline > 0)
        fprintf(file, "%6zu  glyphs not in the baseline, so not checked\n", r->not_in_baseline);
    size_t failures = report_failures(r), total = report_total(r);
    fprintf(file, "\n%s: %zu of %zu renderings\n", failures ? "FAIL" : "PASS",
            failures ? failures : total, total);
}

static json_t *with_errors(const report *r, json_t *object, const image_difference *apart,
                           int error, int other_error)
{
    object = with_members(object, json_pack("{si sf si}", "difference", apart->worst, "mean",
                                            image_difference_mean(apart), "error", error));
    return r->baseline ? object
                       : with_members(object, json_pack("{si}", "freetype_error", other_error));
}

static json_t *describe_sizes(const report *r)
{
    json_t *list = json_array();
    for (const size_tally *t = r->sizes; t < r->sizes + r->size_count; t++) {
        json_t *item = json_pack("{sf sI si}", "size", t->size, "glyphs", (json_int_t)t->glyphs,
                                 "bound", report_bound(r, t->size));
        list = with_item(list, with_errors(r, item, &t->apart, t->error, t->other_error));
    }
    return list;
}

static json_t *describe_worst(const report *r)
{
    json_t *list = json_array();
    for (const finding *f = r->worst; f < r->worst + r->worst_count; f++) {
        json_t *item =
            with_members(describe_glyph(&f->key, f->size),
                         json_pack("{ss ss s[ii]}", "verdict", verdicts[f->verdict].word, "message",
                                   finding_phrase(f), "pixel", f->apart.x, f->apart.y));
        list = with_item(list, with_errors(r, item, &f->apart, f->error, f->other_error));
    }
    return list;
}

bool report_print_json(const report *r, FILE *file, cli_error *error)
{
    json_t *counts = json_object();
    for (int v = 0; v < VERDICT_COUNT; v++)
        counts =
            with_members(counts, json_pack("{sI}", verdicts[v].word, (json_int_t)r->verdicts[v]));
    json_t *whole = json_pack("{ss si sb ss so so sI so so}", "format", "burin-compare", "version",
                              REPORT_VERSION, "pass", report_failures(r) == 0, "against",
                              r->baseline ? "baseline" : "freetype", "font", describe_font(r->font),
                              "verdicts", counts, "not_in_baseline", (json_int_t)r->not_in_baseline,
                              "sizes", describe_sizes(r), "worst", describe_worst(r));
    return write_json(file, whole, JSON_INDENT(2) | JSON_REAL_PRECISION(10), error);
}
