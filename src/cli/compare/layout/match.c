/* The evidence is taken in the order of its strength. A glyph's character or name, together with
 * its look, settles it. The rest are found by what the font's rules turn known glyphs into, and
 * last by look alone. What is left then has changed its look, and gets the same tries without it.
 */
#include "cli/compare/layout/match.h"

#include "cli/compare/layout/samples.h"

#include <math.h>
#include <string.h>

/* How far apart two glyphs' moments may be, in thousandths of the em. */
#define SAME_LOOK 0.015 /* their last digit */
#define LIKE_LOOK 1.0
/* In font units. Rounding a hairline's two sides changes its ink by far more than it moves them. */
#define ROUNDED_LOOK 6.0

enum {
    MOST_ROUNDS = 8 /* of following rules from glyphs that the last round found */
};

static double looks_apart(const font_pair *pair, uint32_t before, uint32_t after)
{
    const font_survey *a = pair->surveys[BEFORE], *b = pair->surveys[AFTER];
    double apart =
        1000 * fabs(a->advances[before] / a->units_per_em - b->advances[after] / b->units_per_em);
    for (int i = 0; i < MOMENT_COUNT; i++) {
        double step = fabs(a->moments[before].values[i] - b->moments[after].values[i]);
        apart = step > apart ? step : apart;
    }
    return apart;
}

static double like_look(const font_pair *pair)
{
    return LIKE_LOOK + (pair->rounded_em > 0 ? 1000 * ROUNDED_LOOK / pair->rounded_em : 0);
}

static bool both_exist(const font_pair *pair, uint32_t before, uint32_t after)
{
    return before < pair->surveys[BEFORE]->glyph_count && after < pair->surveys[AFTER]->glyph_count;
}

bool is_same_glyph(const font_pair *pair, uint32_t before, uint32_t after)
{
    if (!both_exist(pair, before, after))
        return before >= pair->surveys[BEFORE]->glyph_count &&
               after >= pair->surveys[AFTER]->glyph_count;
    return pair->partners[BEFORE][before] == after || looks_apart(pair, before, after) <= SAME_LOOK;
}

static bool is_free(const font_pair *pair, int side, uint32_t glyph)
{
    return glyph < pair->surveys[side]->glyph_count && pair->partners[side][glyph] == NO_GLYPH;
}

static void join(font_pair *pair, uint32_t before, uint32_t after, bool is_certain)
{
    pair->partners[BEFORE][before] = after;
    if (is_free(pair, AFTER, after))
        pair->partners[AFTER][after] = before;
    if (is_certain) {
        pair->common_ids[BEFORE][before] = before;
        pair->common_ids[AFTER][after] = pair->partners[AFTER][after];
    }
}

static bool can_join(const font_pair *pair, uint32_t before, uint32_t after, double furthest)
{
    return is_free(pair, BEFORE, before) && is_free(pair, AFTER, after) &&
           looks_apart(pair, before, after) <= furthest;
}

/* Names such as glyph00123 and cid123 only repeat the number, and change with it. */
static bool has_own_name(const glyph_key *key)
{
    const char *digits = key->name + strcspn(key->name, "0123456789");
    char *end;
    unsigned long number = strtoul(digits, &end, 10);
    return key->name[0] && (!*digits || *end || number != key->id);
}

/* Several glyphs may have become one, so this joins a glyph even if it has a partner already. */
static void match_characters(font_pair *pair, bool needs_more)
{
    const font_survey *older = pair->surveys[BEFORE], *newer = pair->surveys[AFTER];
    for (size_t i = 0; i < older->characters.count; i++) {
        character_mapping m = older->characters.items[i];
        uint32_t after = survey_find_glyph(newer, m.character, m.selector);
        if (after == 0 || !is_free(pair, BEFORE, m.glyph))
            continue;
        const glyph_key *key = &older->keys[m.glyph];
        bool has_more = (has_own_name(key) && strcmp(key->name, newer->keys[after].name) == 0) ||
                        looks_apart(pair, m.glyph, after) <= like_look(pair);
        if (needs_more ? has_more : is_free(pair, AFTER, after))
            join(pair, m.glyph, after, true);
    }
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(((const glyph_key *)a)->name, ((const glyph_key *)b)->name);
}

static bool match_names(font_pair *pair, double furthest, cli_error *error)
{
    const font_survey *older = pair->surveys[BEFORE], *newer = pair->surveys[AFTER];
    ARRAY(glyph_key) named = {0};
    bool done = true;
    for (uint32_t id = 0; done && id < newer->glyph_count; id++) {
        if (is_free(pair, AFTER, id) && newer->keys[id].name[0])
            done = array_push(&named, newer->keys[id]);
    }
    if (named.count > 0)
        qsort(named.items, named.count, sizeof *named.items, compare_names);
    for (uint32_t id = 0; named.count > 0 && id < older->glyph_count; id++) {
        const glyph_key *found =
            bsearch(&older->keys[id], named.items, named.count, sizeof *found, compare_names);
        if (found && has_own_name(&older->keys[id]) && can_join(pair, id, found->id, furthest))
            join(pair, id, found->id, true);
    }
    free(named.items);
    return done || cli_out_of_memory(error);
}

static bool is_uncertain(const font_pair *pair, uint32_t before)
{
    return before < pair->surveys[BEFORE]->glyph_count &&
           pair->common_ids[BEFORE][before] == NO_GLYPH;
}

/* Joins the glyphs that a sample turns into in the two fonts, and counts them. */
static size_t match_results(font_pair *pair, const shaper *shapers, const shaping_request *request,
                            hb_buffer_t **buffers, double furthest)
{
    shaped_run older = shaper_shape(&shapers[BEFORE], request, buffers[BEFORE]), newer = {0};
    size_t joined = 0;
    for (unsigned i = 0; i < older.count; i++) {
        uint32_t before = older.glyphs[i].codepoint;
        if (!is_uncertain(pair, before))
            continue;
        if (!newer.glyphs)
            newer = shaper_shape(&shapers[AFTER], request, buffers[AFTER]);
        if (newer.count != older.count)
            break;
        uint32_t after = newer.glyphs[i].codepoint;
        if (both_exist(pair, before, after) &&
            (pair->partners[BEFORE][before] == after || can_join(pair, before, after, furthest))) {
            join(pair, before, after, true);
            joined++;
        }
    }
    return joined;
}

static bool has_any(const font_pair *pair, const uint32_t *numbers)
{
    for (uint32_t id = 0; id < pair->surveys[BEFORE]->glyph_count; id++) {
        if (numbers[id] == NO_GLYPH)
            return true;
    }
    return false;
}

static bool match_by_rules(font_pair *pair, double furthest, cli_error *error)
{
    shaper shapers[SIDES] = {0};
    hb_buffer_t *buffers[SIDES] = {hb_buffer_create(), hb_buffer_create()};
    sample_list samples = {0};
    double em = pair->surveys[AFTER]->units_per_em;
    bool done =
        shaper_open(&shapers[BEFORE], pair->surveys[BEFORE], NULL, em, error) &&
        shaper_open(&shapers[AFTER], pair->surveys[AFTER], pair->partners[BEFORE], em, error);
    size_t joined = 1, next = 0;
    for (int round = 0; done && joined > 0 && round < MOST_ROUNDS; round++) {
        done = samples_add_rules(&samples, &shapers[BEFORE], pair->common_ids[BEFORE], true, error);
        for (joined = 0; done && next < samples.all.count; next++) {
            shaping_request request = sample_request(&samples, next);
            joined += match_results(pair, shapers, &request, buffers, furthest);
        }
        /* Only the hashes are still needed, to keep the next round to what is new. */
        next = samples.all.count = samples.settings.count = 0;
        samples.sequences.all.count = samples.sequences.pool.count = 0;
    }
    samples_release(&samples);
    for (int side = 0; side < SIDES; side++) {
        shaper_close(&shapers[side]);
        hb_buffer_destroy(buffers[side]);
    }
    return done;
}

static void match_numbers(font_pair *pair, double furthest)
{
    for (uint32_t id = 0; id < pair->surveys[BEFORE]->glyph_count; id++) {
        if (can_join(pair, id, id, furthest))
            join(pair, id, id, false);
    }
}

typedef struct candidate {
    double ink;
    uint32_t glyph;
} candidate;

static int compare_candidates(const void *a, const void *b)
{
    const candidate *first = a, *second = b;
    if (first->ink != second->ink)
        return first->ink < second->ink ? -1 : 1;
    return (first->glyph > second->glyph) - (first->glyph < second->glyph);
}

/* The candidates are in the order of their ink, so only a stretch of them can be near enough. */
static void join_nearest(font_pair *pair, uint32_t before, const candidate *candidates,
                         size_t count, double furthest)
{
    double ink = pair->surveys[BEFORE]->moments[before].values[0];
    size_t low = 0;
    for (size_t high = count; low < high;) {
        size_t middle = (low + high) / 2;
        if (candidates[middle].ink < ink - furthest)
            low = middle + 1;
        else
            high = middle;
    }
    uint32_t nearest = NO_GLYPH;
    for (size_t i = low; i < count && furthest > 0 && candidates[i].ink <= ink + furthest; i++) {
        if (can_join(pair, before, candidates[i].glyph, furthest)) {
            nearest = candidates[i].glyph;
            furthest = looks_apart(pair, before, nearest);
        }
    }
    if (nearest != NO_GLYPH)
        join(pair, before, nearest, false);
}

static bool match_looks(font_pair *pair, double furthest, cli_error *error)
{
    const font_survey *newer = pair->surveys[AFTER];
    candidate *candidates = calloc(newer->glyph_count, sizeof *candidates);
    if (!candidates)
        return cli_out_of_memory(error);
    size_t count = 0;
    for (uint32_t id = 0; id < newer->glyph_count; id++) {
        if (is_free(pair, AFTER, id))
            candidates[count++] = (candidate){newer->moments[id].values[0], id};
    }
    qsort(candidates, count, sizeof *candidates, compare_candidates);
    for (uint32_t id = 0; id < pair->surveys[BEFORE]->glyph_count; id++) {
        if (is_free(pair, BEFORE, id))
            join_nearest(pair, id, candidates, count, furthest);
    }
    free(candidates);
    return true;
}

static uint32_t *make_empty_list(uint32_t count)
{
    uint32_t *list = calloc(count, sizeof *list);
    for (uint32_t i = 0; list && i < count; i++)
        list[i] = NO_GLYPH;
    return list;
}

bool match_glyphs(font_pair *pair, cli_error *error)
{
    for (int side = 0; side < SIDES; side++) {
        pair->partners[side] = make_empty_list(pair->surveys[side]->glyph_count);
        pair->common_ids[side] = make_empty_list(pair->surveys[side]->glyph_count);
        if (!pair->partners[side] || !pair->common_ids[side])
            return cli_out_of_memory(error);
    }
    double like = like_look(pair);
    join(pair, 0, 0, true);
    match_characters(pair, true);
    if (!match_names(pair, like, error))
        return false;
    match_characters(pair, false);
    if (has_any(pair, pair->partners[BEFORE]) && !match_by_rules(pair, like, error))
        return false;
    if (!match_names(pair, INFINITY, error))
        return false;
    match_numbers(pair, SAME_LOOK);
    if (!match_looks(pair, SAME_LOOK, error) || !match_looks(pair, like, error))
        return false;
    if (has_any(pair, pair->partners[BEFORE]) && !match_by_rules(pair, INFINITY, error))
        return false;
    match_numbers(pair, INFINITY);
    return true;
}

void match_release(font_pair *pair)
{
    for (int side = 0; side < SIDES; side++) {
        free(pair->partners[side]);
        free(pair->common_ids[side]);
    }
}
