/* Shapes each sample in both fonts, and says what differs in the font's own terms. */
#include "cli/compare/drawing/workers.h"
#include "cli/compare/layout/layout.h"
#include "cli/font/tag.h"

#include <hb-ot.h>
#include <unicode/utf8.h>

#include <stdarg.h>
#include <string.h>

enum {
    /* A mark's place is the sum of two anchors and, in a text, an advance. */
    ROUNDINGS_IN_A_PLACE = 3,
    MOST_NAMED = 8,  /* glyphs in a message */
    MOST_QUOTED = 36 /* characters of a text */
};

bool shaping_open(shaping_check *check, const font_pair *pair, const text_list *texts,
                  cli_error *error)
{
    *check = (shaping_check){.pair = pair};
    for (int side = 0; side < SIDES; side++) {
        if (!shaper_open(&check->shapers[side], pair->surveys[side],
                         side == AFTER ? pair->partners[BEFORE] : NULL,
                         pair->surveys[AFTER]->units_per_em, error) ||
            !samples_add_rules(&check->samples, &check->shapers[side], pair->common_ids[side],
                               false, error))
            return false;
    }
    for (size_t i = 0; i < texts->count; i++) {
        if (!samples_add_text(&check->samples, texts->items[i], error))
            return false;
    }
    return true;
}

void shaping_close(shaping_check *check)
{
    shaper_close(&check->shapers[BEFORE]);
    shaper_close(&check->shapers[AFTER]);
    samples_release(&check->samples);
}

/* One sample, and what each font made of it. */
typedef struct trial {
    const shaping_check *check;
    shaping_request request;
    bool is_repeat;
    shaped_run runs[SIDES];
} trial;

/* Cuts what does not fit. */
CLI_PRINTF(3) static void append(char *text, size_t size, const char *format, ...)
{
    size_t length = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + length, size - length, format, arguments);
    va_end(arguments);
}

#define APPEND(array, ...) append(array, sizeof(array), __VA_ARGS__)

static void append_name(char *text, size_t size, const font_survey *survey, uint32_t glyph)
{
    glyph_label name = survey_glyph_name(survey, glyph);
    append(text, size, "%s%s", *text ? " " : "", name.text);
}

static void name_input(const trial *t, unsigned index, change *found)
{
    const font_pair *pair = t->check->pair;
    append_name(found->subject, sizeof found->subject, pair->surveys[AFTER],
                pair->partners[BEFORE][t->request.items[index]]);
}

static void name_inputs(const trial *t, change *found)
{
    for (unsigned i = 0; i < t->request.count && i < MOST_NAMED; i++)
        name_input(t, i, found);
    if (t->request.count > MOST_NAMED)
        APPEND(found->subject, " ...");
}

static void quote_text(const trial *t, change *found)
{
    uint8_t quoted[4 * MOST_QUOTED + 1] = {0};
    size_t length = 0;
    for (unsigned i = 0; i < t->request.count && i < MOST_QUOTED; i++) {
        uint32_t c = t->request.items[i];
        U8_APPEND_UNSAFE(quoted, length, c >= 0x7F && c < 0xA0 ? '?' : c);
    }
    APPEND(found->subject, "text \"%s%s\"", quoted, t->request.count > MOST_QUOTED ? "..." : "");
}

static bool feature_is_among(const trial *t, const char *tags)
{
    cli_tag name = cli_tag_name(t->request.setting->feature);
    return strstr(tags, name.text) != NULL;
}

static void name_feature(const trial *t, change *found)
{
    cli_tag name = cli_tag_name(t->request.setting->feature);
    found->kind = CHANGE_FEATURE;
    APPEND(found->subject, t->request.value > 1 ? "feature %s=%u on" : "feature %s on", name.text,
           t->request.value);
}

/* Says where the change holds, unless it is where the lookup was first met. */
static void name_language(const trial *t, change *found)
{
    const feature_setting *setting = t->request.setting;
    cli_tag script = cli_tag_name(setting->script), language = cli_tag_name(setting->language);
    if (setting->language != HB_OT_TAG_DEFAULT_LANGUAGE)
        APPEND(found->subject, " in the language %.*s", (int)strcspn(language.text, " "),
               language.text);
    else if (t->is_repeat && setting->script != HB_OT_TAG_DEFAULT_SCRIPT)
        APPEND(found->subject, " in the script %.*s", (int)strcspn(script.text, " "), script.text);
}

/* `first` is where the results part ways. */
static void describe_substitution(const trial *t, unsigned first, change *found)
{
    found->severity = 1;
    if (t->request.kind == SAMPLE_TEXT) {
        found->kind = CHANGE_TEXT;
        quote_text(t, found);
    } else {
        if (feature_is_among(t, "liga,clig,dlig,hlig,rlig")) {
            cli_tag name = cli_tag_name(t->request.setting->feature);
            found->kind = CHANGE_LIGATURE;
            APPEND(found->subject, "ligature (%s) of", name.text);
        } else {
            name_feature(t, found);
        }
        name_inputs(t, found);
        name_language(t, found);
    }
    bool is_short = t->runs[BEFORE].count <= MOST_NAMED && t->runs[AFTER].count <= MOST_NAMED;
    for (int side = 0; side < SIDES; side++) {
        const shaped_run *run = &t->runs[side];
        unsigned i = is_short ? 0 : first, end = is_short ? run->count : first + MOST_NAMED / 2;
        APPEND(found->values[side], "%s", i > 0 ? "..." : run->count == 0 ? "nothing" : "");
        for (; i < run->count && i < end; i++)
            append_name(found->values[side], sizeof *found->values, t->check->pair->surveys[side],
                        run->glyphs[i].codepoint);
        APPEND(found->values[side], "%s", i < run->count ? " ..." : "");
    }
}

static double in_units(double position)
{
    return position / SHAPER_SUBUNITS;
}

/* Along the line, whichever way that runs. */
static double advance_at(const shaped_run *run, unsigned i)
{
    return in_units((double)run->places[i].x_advance - run->places[i].y_advance);
}

static double whole_advance(const shaped_run *run)
{
    double sum = 0;
    for (unsigned i = 0; i < run->count; i++)
        sum += advance_at(run, i);
    return sum;
}

/* Where the runs differ most in one respect, and by how many units. */
typedef struct worst_place {
    unsigned index;
    double apart;
} worst_place;

static void find_worst(const trial *t, worst_place *advance, worst_place *offset)
{
    const shaped_run *before = &t->runs[BEFORE], *after = &t->runs[AFTER];
    *advance = *offset = (worst_place){0};
    for (unsigned i = 0; i < before->count; i++) {
        const hb_glyph_position_t *a = &before->places[i], *b = &after->places[i];
        double along = fabs(advance_at(before, i) - advance_at(after, i));
        double dx = fabs((double)a->x_offset - b->x_offset);
        double dy = fabs((double)a->y_offset - b->y_offset), moved = in_units(dx > dy ? dx : dy);
        if (along > advance->apart)
            *advance = (worst_place){i, along};
        if (moved > offset->apart)
            *offset = (worst_place){i, moved};
    }
}

static bool is_mark(const shaper *s, uint32_t glyph)
{
    return hb_ot_layout_get_glyph_class(shaper_face(s), glyph) == HB_OT_LAYOUT_GLYPH_CLASS_MARK;
}

static void name_positioning(const trial *t, unsigned index, bool is_advance, change *found)
{
    const font_survey *newer = t->check->pair->surveys[AFTER];
    uint32_t glyph = t->runs[AFTER].glyphs[index].codepoint;
    if (t->request.kind == SAMPLE_TEXT) {
        found->kind = CHANGE_TEXT;
        quote_text(t, found);
        APPEND(found->subject, is_advance ? ", advance of" : ", offset of");
        append_name(found->subject, sizeof found->subject, newer, glyph);
        return;
    }
    bool places_marks =
        t->request.kind == SAMPLE_LIGATURE_MARK || feature_is_among(t, "mark,mkmk,abvm,blwm");
    bool kerns = feature_is_among(t, "kern,dist");
    if (!is_advance && (places_marks || (kerns && is_mark(&t->check->shapers[AFTER], glyph)))) {
        found->kind = CHANGE_MARK;
        APPEND(found->subject, "place of the mark");
        append_name(found->subject, sizeof found->subject, newer, glyph);
        APPEND(found->subject, t->request.count == 2 && index == 1 ? " on" : " in");
    } else if (places_marks || kerns) {
        found->kind = CHANGE_KERNING;
        APPEND(found->subject, is_advance ? "kerning of" : "kerning offset in");
    } else {
        name_feature(t, found);
    }
    if (found->kind == CHANGE_MARK && t->request.count == 2 && index == 1)
        name_input(t, 0, found);
    else
        name_inputs(t, found);
    name_language(t, found);
}

static bool places_differ(const trial *t, change *found)
{
    worst_place advance, offset;
    find_worst(t, &advance, &offset);
    double tolerance = length_tolerance(t->check->pair, ROUNDINGS_IN_A_PLACE);
    bool is_advance = advance.apart > tolerance;
    /* A change in a ligature's kerning has samples of its own. */
    if (is_advance ? t->request.kind == SAMPLE_LIGATURE_MARK : offset.apart <= tolerance)
        return false;
    worst_place worst = is_advance ? advance : offset;
    *found = (change){.severity = length_severity(t->check->pair, worst.apart)};
    name_positioning(t, worst.index, is_advance, found);
    /* A pair's kerning may be shared between its two glyphs. */
    double apart = fabs(whole_advance(&t->runs[BEFORE]) - whole_advance(&t->runs[AFTER]));
    bool is_whole = t->request.kind != SAMPLE_TEXT && apart > tolerance;
    for (int side = 0; side < SIDES; side++) {
        const shaped_run *run = &t->runs[side];
        const hb_glyph_position_t *place = &run->places[worst.index];
        if (is_advance)
            APPEND(found->values[side], "%g",
                   shown_length(is_whole ? whole_advance(run) : advance_at(run, worst.index)));
        else
            APPEND(found->values[side], "(%g, %g)", shown_length(in_units(place->x_offset)),
                   shown_length(in_units(place->y_offset)));
    }
    return true;
}

static bool results_differ(const trial *t, change *found)
{
    const shaped_run *before = &t->runs[BEFORE], *after = &t->runs[AFTER];
    unsigned same = 0;
    while (same < before->count && same < after->count &&
           is_same_glyph(t->check->pair, before->glyphs[same].codepoint,
                         after->glyphs[same].codepoint))
        same++;
    if (same == before->count && same == after->count)
        return t->request.kind != SAMPLE_SUBSTITUTION && places_differ(t, found);
    /* A ligature that is gone has samples of its own. */
    if (t->request.kind == SAMPLE_LIGATURE_MARK)
        return false;
    *found = (change){0};
    describe_substitution(t, same, found);
    return true;
}

typedef struct shaping_job {
    const shaping_check *check;
    report *report;
    ARRAY(change) found[MAX_WORKERS];
} shaping_job;

static bool shape_batch(void *user, int worker, size_t first, size_t end, cli_error *error)
{
    shaping_job *job = user;
    const sample_list *samples = &job->check->samples;
    hb_buffer_t *buffers[SIDES] = {hb_buffer_create(), hb_buffer_create()};
    bool done = buffers[BEFORE] != hb_buffer_get_empty() && buffers[AFTER] != hb_buffer_get_empty();
    job->found[worker].count = 0;
    for (size_t i = first; done && i < end; i++) {
        trial t = {job->check, sample_request(samples, i),
                   .is_repeat = samples->all.items[i].is_repeat};
        for (int side = 0; side < SIDES; side++)
            t.runs[side] = shaper_shape(&job->check->shapers[side], &t.request, buffers[side]);
        change found;
        if (!results_differ(&t, &found))
            continue;
        found.shows = (specimen){SHOWS_SAMPLE, .index = i};
        for (unsigned k = 0; k < t.request.count; k++)
            found.identity = hash_number(found.identity, t.request.items[k]);
        done = array_push(&job->found[worker], found);
    }
    hb_buffer_destroy(buffers[BEFORE]);
    hb_buffer_destroy(buffers[AFTER]);
    return done || cli_out_of_memory(error);
}

static bool collect_batch(void *user, int worker, size_t first, size_t end, cli_error *error)
{
    shaping_job *job = user;
    job->report->samples += end - first;
    for (size_t i = 0; i < job->found[worker].count; i++) {
        if (!report_add_change(job->report, &job->found[worker].items[i], error))
            return false;
    }
    return true;
}

/* A shaper gives a mark no advance, and passes over it when it kerns or ligates. */
static bool check_mark_classes(const shaping_check *check, report *r, cli_error *error)
{
    const font_pair *pair = check->pair;
    for (uint32_t before = 0; before < pair->surveys[BEFORE]->glyph_count; before++) {
        if (pair->common_ids[BEFORE][before] == NO_GLYPH)
            continue;
        uint32_t after = pair->partners[BEFORE][before];
        bool was_mark = is_mark(&check->shapers[BEFORE], before);
        if (was_mark == is_mark(&check->shapers[AFTER], after))
            continue;
        change found = {.kind = CHANGE_MARK, .severity = 1, .identity = before};
        APPEND(found.subject, "class of");
        append_name(found.subject, sizeof found.subject, pair->surveys[AFTER], after);
        APPEND(found.values[was_mark ? BEFORE : AFTER], "a mark");
        APPEND(found.values[was_mark ? AFTER : BEFORE], "not a mark");
        if (!report_add_change(r, &found, error))
            return false;
    }
    return true;
}

bool check_shaping(const shaping_check *check, int jobs, report *r, cli_error *error)
{
    shaping_job state = {.check = check, .report = r};
    parallel_job job = {"shaping samples",
                        check->samples.all.count,
                        1024,
                        jobs,
                        shape_batch,
                        collect_batch,
                        &state};
    bool done = check_mark_classes(check, r, error) && parallel_run(&job, error);
    for (int i = 0; i < MAX_WORKERS; i++)
        free(state.found[i].items);
    return done;
}
