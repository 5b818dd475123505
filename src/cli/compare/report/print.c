/* A report for a terminal. */
#include "cli/compare/drawing/peer.h"
#include "cli/compare/report/report.h"
#include "cli/font/tag.h"

static void print_title(const report *r, FILE *file)
{
    /* Without a path's control characters, which would act on the terminal. */
    report_line title = report_title(r);
    for (const char *at = title.text; *at; at++)
        fputc((unsigned char)*at < 0x80 ? cli_printable(*at) : *at, file);
    fputs(", in levels of 255.\n", file);
    if (r->against == AGAINST_FREETYPE)
        fprintf(file, "Each side's error is judged by FreeType drawn %d times larger.\n",
                PEER_ENLARGEMENT);
    for (size_t i = 0; i < r->notes.count; i++)
        fprintf(file, "%s\n", r->notes.items[i].text);
}

static void print_errors(const report *r, int error, int other_error, FILE *file)
{
    if (r->against == AGAINST_FREETYPE)
        fprintf(file, "  %11d  %14d", error, other_error);
}

static const char *error_headings(const report *r)
{
    return r->against != AGAINST_FREETYPE ? "" : "  Burin error  FreeType error";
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
    if (!report_is_telling(r, 0))
        return;
    fprintf(file, "\n  size  %-28s  difference%s\n", "worst glyphs", error_headings(r));
    for (int i = 0; i < report_listed(r) && report_is_telling(r, i); i++) {
        const finding *f = &r->worst[i];
        glyph_label label = glyph_key_label(&f->key);
        fprintf(file, "%6g  %-28.28s  %10d", f->size, label.text, f->apart.worst);
        print_errors(r, f->error, f->other_error, file);
        report_line place = finding_place(f);
        fprintf(file, "  %s%s\n", finding_phrase(f), place.text);
    }
}

static void print_changes(const report *r, change_kind kind, FILE *file)
{
    const change_tally *t = &r->changes[kind];
    if (t->count > 0)
        fprintf(file, "\n  changed: %s\n", change_terms[kind].phrase);
    size_t listed = 0;
    for (; listed < t->kept.count && listed < (size_t)r->worst_wanted; listed++) {
        report_line line = change_message(&t->kept.items[listed]);
        fprintf(file, "    %s\n", line.text);
    }
    if (t->count > listed)
        fprintf(file, "    and %zu more\n", t->count - listed);
}

void report_print(const report *r, FILE *file)
{
    print_title(r, file);
    print_sizes(r, file);
    print_worst(r, file);
    for (change_kind kind = 0; kind < CHANGE_KINDS; kind++)
        print_changes(r, kind, file);
    fputc('\n', file);
    for (int v = 0; v < VERDICT_COUNT; v++) {
        if (r->verdicts[v] > 0)
            fprintf(file, "%6zu  %s\n", r->verdicts[v], verdict_terms[v].phrase);
    }
    if (r->not_in_baseline > 0)
        fprintf(file, "%6zu  glyphs not in the %s, so not checked\n", r->not_in_baseline,
                r->against == AGAINST_FONT ? "older font" : "baseline");
    if (r->has_layout)
        fprintf(file, "%6zu  samples shaped in both\n", r->samples);
    if (r->instances > 1)
        fprintf(file, "%6zu  instances\n", r->instances);
    report_line outcome = report_outcome(r);
    fprintf(file, "\n%s\n", outcome.text);
}
