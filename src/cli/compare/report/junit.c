/* A report for CI systems: a test case for the shapes, and one for each kind of change. */
#include "cli/compare/report/markup.h"
#include "cli/compare/report/report.h"

static void begin_case(const report *r, const char *name, FILE *file)
{
    fputs("    <testcase classname=\"", file);
    put_escaped(burin_font_describe(r->font)->family, file);
    fprintf(file, "\" name=\"%s\">", name);
}

/* Many systems show only a failure's message, so that names the worst. */
static void begin_failure(const char *type, const report_line *worst, size_t count, FILE *file)
{
    fprintf(file, "\n      <failure type=\"%s\" message=\"", type);
    put_escaped(worst->text, file);
    if (count > 1)
        fprintf(file, "; and %zu more", count - 1);
    fputs("\">", file);
}

static void put_line(report_line line, FILE *file)
{
    put_escaped(line.text, file);
    fputc('\n', file);
}

static void print_shapes(const report *r, FILE *file)
{
    begin_case(r, "shapes", file);
    if (report_failures(r) > 0) {
        report_line worst = finding_message(&r->worst[0]);
        begin_failure(verdict_terms[r->worst[0].verdict].word, &worst, report_failures(r), file);
        for (int i = 0; i < r->worst_count && r->worst[i].verdict >= VERDICT_DIFFERS; i++)
            put_line(finding_message(&r->worst[i]), file);
        fputs("</failure>\n    ", file);
    }
    fputs("</testcase>\n", file);
}

static void print_changes(const report *r, change_kind kind, FILE *file)
{
    const change_tally *t = &r->changes[kind];
    begin_case(r, change_terms[kind].phrase, file);
    if (!r->has_layout && t->count == 0)
        fputs("<skipped message=\"only shapes were compared\"/>", file);
    if (t->count > 0) {
        report_line worst = change_message(&t->kept.items[0]);
        begin_failure(change_terms[kind].word, &worst, t->count, file);
        for (size_t i = 0; i < t->kept.count; i++)
            put_line(change_message(&t->kept.items[i]), file);
        fputs("</failure>\n    ", file);
    }
    fputs("</testcase>\n", file);
}

bool report_print_junit(const report *r, FILE *file, cli_error *error)
{
    (void)error;
    int kinds = r->against == AGAINST_FREETYPE ? 0 : CHANGE_KINDS;
    int failures = report_failures(r) > 0, skipped = 0;
    for (int kind = 0; kind < kinds; kind++) {
        failures += r->changes[kind].count > 0;
        skipped += !r->has_layout && r->changes[kind].count == 0;
    }
    report_line title = report_title(r);
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n  <testsuite name=\"", file);
    put_escaped(title.text, file);
    fprintf(file, "\" tests=\"%d\" failures=\"%d\" errors=\"0\" skipped=\"%d\">\n", 1 + kinds,
            failures, skipped);
    print_shapes(r, file);
    for (int kind = 0; kind < kinds; kind++)
        print_changes(r, (change_kind)kind, file);
    fputs("    <system-out>", file);
    for (size_t i = 0; i < r->notes.count; i++) {
        put_escaped(r->notes.items[i].text, file);
        fputc('\n', file);
    }
    put_line(report_outcome(r), file);
    fputs("</system-out>\n  </testsuite>\n</testsuites>\n", file);
    return true;
}
