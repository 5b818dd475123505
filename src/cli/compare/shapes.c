/* Goes through one instance's renderings: each glyph at each size, and in each palette. */
#include "cli/compare/check.h"
#include "cli/compare/drawing/workers.h"
#include "cli/compare/judge.h"

#include <string.h>

enum {
    BATCH_SIZE = 16
};

typedef struct outcome {
    finding found;
    bool is_skipped;
    uint32_t older_glyph;
    char *record; /* for the baseline being saved */
} outcome;

typedef struct shape_worker {
    judge judge;
    outcome outcomes[BATCH_SIZE];
} shape_worker;

typedef struct shape_job {
    checker *checker;
    ARRAY(rendering) planned; /* unless a baseline's records say what to draw */
    shape_worker *workers;
    bool *is_checked; /* each glyph of the newer font */
} shape_job;

static bool plan_renderings(shape_job *job, const compared_font *f, cli_error *error)
{
    const checker *c = job->checker;
    int palettes = burin_font_describe(f->instance)->palette_count;
    for (uint32_t id = 0; id < f->survey.glyph_count; id++) {
        if (c->is_chosen && !c->is_chosen[id])
            continue;
        bool has_palettes = is_drawn_in_color(f->instance, &c->style, id) &&
                            burin_font_glyph_kind(f->instance, id) != BURIN_GLYPH_PICTURE;
        for (int palette = 0; palette == 0 || (has_palettes && palette < palettes); palette++) {
            for (int i = 0; i < c->sizes.count; i++) {
                if (!array_push(&job->planned, ((rendering){c->sizes.items[i], id, palette})))
                    return cli_out_of_memory(error);
            }
        }
    }
    return true;
}

static bool draw_for_freetype(const checker *c, judge *j, rendering what, outcome *out,
                              cli_error *error)
{
    finding *found = &out->found;
    *found = (finding){c->fonts[AFTER].survey.keys[what.glyph], what.size, .palette = what.palette};
    if (!judge_against_freetype(j, found, error))
        return false;
    if (c->saving)
        out->record = baseline_encode_record(
            &(baseline_record){found->key, found->size, found->palette, found->ours});
    return !c->saving || out->record || cli_out_of_memory(error);
}

/* Version 1 knows a glyph by its character, else by its name, else by its number. */
static uint32_t find_by_key(const compared_font *f, const glyph_key *key)
{
    uint32_t id = 0;
    if (key->character != 0) {
        id = survey_find_glyph(&f->survey, key->character, 0);
    } else {
        const char *name = key->id < f->survey.glyph_count ? f->survey.keys[key->id].name : NULL;
        if (name && (!key->name[0] || !name[0] || strcmp(key->name, name) == 0))
            return key->id;
        if (key->name[0])
            id = burin_font_find_named_glyph(f->instance, key->name);
    }
    return id > 0 && id < f->survey.glyph_count ? id : NO_GLYPH;
}

/* Takes over the record's pixels. */
static bool check_record(const checker *c, judge *j, const baseline_record *record, outcome *out,
                         cli_error *error)
{
    finding *found = &out->found;
    *found = (finding){record->key, record->size, record->palette, .other = record->image};
    out->older_glyph = record->key.id;
    const uint32_t *partners = c->pair.partners[BEFORE];
    uint32_t id = partners ? partners[record->key.id] : find_by_key(&c->fonts[AFTER], &record->key);
    out->is_skipped = (c->is_chosen && (id == NO_GLYPH || !c->is_chosen[id])) ||
                      (c->sizes.count > 0 && !size_list_holds(&c->sizes, record->size));
    if (id == NO_GLYPH)
        found->verdict = VERDICT_MISSING;
    if (out->is_skipped || id == NO_GLYPH)
        return true;
    if (partners)
        found->key = c->fonts[AFTER].survey.keys[id];
    found->key.id = id;
    return judge_against_older(j, found, c->pair.rounded_em, error);
}

static bool check_one(const shape_job *job, judge *j, size_t index, outcome *out, cli_error *error)
{
    const checker *c = job->checker;
    if (c->report.against == AGAINST_FREETYPE)
        return draw_for_freetype(c, j, job->planned.items[index], out, error);
    baseline_record record = {0};
    bool is_read;
    if (c->report.against == AGAINST_BASELINE) {
        is_read = baseline_read_record(&c->baseline, index, &record, error);
    } else {
        /* As in a baseline, a glyph that the older font cannot draw counts as blank. */
        rendering what = job->planned.items[index];
        record = (baseline_record){c->fonts[BEFORE].survey.keys[what.glyph], what.size,
                                   .palette = what.palette};
        is_read = drawer_draw(&j->other, what, &record.image) != BURIN_ERROR_NO_MEMORY ||
                  cli_out_of_memory(error);
    }
    if (!is_read)
        free(record.image.pixels);
    return is_read && check_record(c, j, &record, out, error);
}

static bool check_batch(void *user, int worker, size_t first, size_t end, cli_error *error)
{
    const shape_job *job = user;
    shape_worker *w = &job->workers[worker];
    for (size_t i = first; i < end; i++) {
        if (!check_one(job, &w->judge, i, &w->outcomes[i - first], error))
            return false;
    }
    return true;
}

static void release_outcome(outcome *out)
{
    finding_release(&out->found);
    free(out->record);
    out->record = NULL;
}

static bool collect_batch(void *user, int worker, size_t first, size_t end, cli_error *error)
{
    const shape_job *job = user;
    checker *c = job->checker;
    for (size_t i = first; i < end; i++) {
        outcome *out = &job->workers[worker].outcomes[i - first];
        if (out->record)
            fprintf(c->saving->file, "%s\n", out->record);
        if (c->picture_records && out->found.size == c->picture_size && out->found.palette == 0)
            c->picture_records[out->older_glyph] = i;
        if (!out->is_skipped) {
            if (out->found.verdict != VERDICT_MISSING)
                job->is_checked[out->found.key.id] = true;
            report_add(&c->report, &out->found);
        }
        release_outcome(out);
    }
    return !c->saving || cli_output_check(c->saving, error);
}

static bool forget_picture_records(checker *c, cli_error *error)
{
    uint32_t count = c->fonts[BEFORE].survey.glyph_count;
    if (!c->picture_records)
        c->picture_records = calloc(count, sizeof *c->picture_records);
    for (uint32_t id = 0; c->picture_records && id < count; id++)
        c->picture_records[id] = NO_RECORD;
    return c->picture_records || cli_out_of_memory(error);
}

static bool prepare(shape_job *job, cli_error *error)
{
    checker *c = job->checker;
    if (c->report.against == AGAINST_BASELINE)
        return !c->report.has_layout || forget_picture_records(c, error);
    if (c->report.against == AGAINST_FONT)
        return plan_renderings(job, &c->fonts[BEFORE], error);
    return plan_renderings(job, &c->fonts[AFTER], error) &&
           (!c->saving || baseline_write_instance(c->saving->file, &c->fonts[AFTER].survey,
                                                  job->planned.count, error));
}

static bool run_workers(shape_job *state, cli_error *error)
{
    const checker *c = state->checker;
    size_t count =
        c->report.against == AGAINST_BASELINE ? c->baseline.records.count : state->planned.count;
    char label[128];
    snprintf(label, sizeof label, "%s%scomparing shapes", c->report.instance.text,
             c->report.instance.text[0] ? ": " : "");
    parallel_job job = {label, count, BATCH_SIZE, c->jobs, check_batch, collect_batch, state};
    int workers = parallel_workers(&job);
    state->workers = calloc((size_t)workers, sizeof *state->workers);
    if (!state->workers)
        return cli_out_of_memory(error);
    bool done = true;
    for (int i = 0; done && i < workers; i++)
        done = cli_check(judge_open(&state->workers[i].judge, &c->report, c->fonts[AFTER].instance,
                                    c->fonts[BEFORE].instance),
                         c->fonts[AFTER].name, error);
    done = done && parallel_run(&job, error);
    for (shape_worker *w = state->workers; w < state->workers + workers; w++) {
        judge_close(&w->judge);
        for (int i = 0; i < BATCH_SIZE; i++)
            release_outcome(&w->outcomes[i]);
    }
    free(state->workers);
    return done;
}

bool check_shapes(checker *c, cli_error *error)
{
    uint32_t count = c->fonts[AFTER].survey.glyph_count;
    shape_job job = {.checker = c, .is_checked = calloc(count + 1, sizeof *job.is_checked)};
    bool done = (job.is_checked || cli_out_of_memory(error)) && prepare(&job, error) &&
                run_workers(&job, error);
    c->report.not_in_baseline = 0;
    for (uint32_t id = 0; done && id < count; id++)
        c->report.not_in_baseline += (!c->is_chosen || c->is_chosen[id]) && !job.is_checked[id];
    free(job.planned.items);
    free(job.is_checked);
    return done;
}
