/* A report for scripts. */
#include "cli/compare/baseline/json.h"
#include "cli/compare/report/report.h"

enum {
    REPORT_VERSION = 1
};

static json_t *with_errors(const report *r, json_t *object, const image_difference *apart,
                           int error, int other_error)
{
    object = with_members(object, json_pack("{si sf si}", "difference", apart->worst, "mean",
                                            image_difference_mean(apart), "error", error));
    return r->against != AGAINST_FREETYPE
               ? object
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
    for (const finding *f = r->worst; f < r->worst + report_listed(r); f++) {
        json_t *item =
            with_members(describe_glyph(&f->key, f->size),
                         json_pack("{ss ss s[ii]}", "verdict", verdict_terms[f->verdict].word,
                                   "message", finding_phrase(f), "pixel", f->apart.x, f->apart.y));
        item = with_members(
            item, json_pack("{ss si}", "instance", f->instance.text, "palette", f->palette));
        list = with_item(list, with_errors(r, item, &f->apart, f->error, f->other_error));
    }
    return list;
}

static json_t *describe_layout(const report *r)
{
    if (!r->has_layout && report_changes(r) == 0)
        return json_null();
    json_t *counts = json_object(), *list = json_array();
    for (int kind = 0; kind < CHANGE_KINDS; kind++) {
        const change_tally *t = &r->changes[kind];
        const char *word = change_terms[kind].word;
        counts = with_members(counts, json_pack("{sI}", word, (json_int_t)t->count));
        for (size_t i = 0; i < t->kept.count; i++) {
            const change *c = &t->kept.items[i];
            report_line line = change_message(c);
            list = with_item(list,
                             json_pack("{ss ss ss ss ss ss}", "verdict", word, "message", line.text,
                                       "subject", c->subject, "before", c->values[BEFORE], "after",
                                       c->values[AFTER], "instance", c->instance.text));
        }
    }
    return json_pack("{sI so so}", "samples", (json_int_t)r->samples, "verdicts", counts, "changes",
                     list);
}

bool report_print_json(const report *r, FILE *file, cli_error *error)
{
    static const char *const others[] = {"freetype", "baseline", "font"};
    json_t *counts = json_object(), *notes = json_array();
    for (int v = 0; v < VERDICT_COUNT; v++)
        counts = with_members(counts,
                              json_pack("{sI}", verdict_terms[v].word, (json_int_t)r->verdicts[v]));
    for (size_t i = 0; i < r->notes.count; i++)
        notes = with_item(notes, json_string(r->notes.items[i].text));
    json_t *whole = json_pack(
        "{ss si sb ss so so sI so so sI so so}", "format", "burin-compare", "version",
        REPORT_VERSION, "pass", report_passes(r), "against", others[r->against], "font",
        describe_font(r->font), "verdicts", counts, "not_in_baseline",
        (json_int_t)r->not_in_baseline, "sizes", describe_sizes(r), "worst", describe_worst(r),
        "instances", (json_int_t)r->instances, "layout", describe_layout(r), "notes", notes);
    return write_json(file, whole, JSON_INDENT(2) | JSON_REAL_PRECISION(10), error);
}
