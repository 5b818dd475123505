#include "cli/compare/layout/samples.h"

#include <hb-ot.h>

#include <string.h>

enum {
    /* Scripts and languages mostly share their lookups. Once a lookup has been tried in full under
     * a feature, this many of its sequences show whether another language still has it. */
    REPEATS_OF_A_LOOKUP = 16,
    /* In characters: a text's run ends at the next space after the first, and at the second. */
    LONG_RUN = 32,
    LONGEST_RUN = 128
};

typedef struct sequence_range {
    size_t first, count;
    bool is_read;
} sequence_range;

/* The state of going through one table's scripts, languages, features and lookups. */
typedef struct table_walk {
    sample_list *samples;
    rule_reader *reader;
    hb_face_t *face;
    hb_tag_t table, script, language;
    unsigned script_index, language_index, variations;
    sequence_range *lookups;
    unsigned lookup_count;
    hash_set tried; /* lookups, each with a feature */
} table_walk;

shaping_request sample_request(const sample_list *samples, size_t index)
{
    const sample *chosen = &samples->all.items[index];
    const sequence *items = &samples->sequences.all.items[chosen->sequence];
    return (shaping_request){
        .kind = items->kind,
        .items = samples->sequences.pool.items + items->start,
        .count = items->count,
        .setting = items->kind == SAMPLE_TEXT ? NULL : &samples->settings.items[chosen->setting],
        .value = items->value,
    };
}

/* False for want of memory. */
static bool add_sample(sample_list *samples, sample added)
{
    if (!array_push(&samples->all, added))
        return false;
    shaping_request request = sample_request(samples, samples->all.count - 1);
    uint64_t hash = hash_number(request.kind, request.value);
    if (request.setting)
        hash = hash_number(hash_number(hash, request.setting->feature),
                           (uint64_t)request.setting->script << 32 | request.setting->language);
    for (unsigned i = 0; i < request.count; i++)
        hash = hash_number(hash, request.items[i]);
    samples->all.count -= !hash_set_add(&samples->held, hash);
    return !samples->held.is_out_of_memory;
}

static bool has_failed(const table_walk *walk)
{
    return walk->reader->is_over_limit || walk->reader->is_out_of_memory;
}

/* The samples added next are shaped with this feature. */
static void begin_setting(table_walk *walk, hb_tag_t feature)
{
    sample_list *samples = walk->samples;
    walk->reader->is_over_limit |= samples->settings.count >= MAX_FEATURE_SETTINGS;
    if (!has_failed(walk))
        walk->reader->is_out_of_memory = !array_push(
            &samples->settings, feature_setting_make(walk->script, walk->language, feature));
}

static void add_range(table_walk *walk, sequence_range range, bool is_repeat)
{
    sample_list *samples = walk->samples;
    size_t step = is_repeat ? range.count / REPEATS_OF_A_LOOKUP + 1 : 1;
    for (size_t i = 0; i < range.count && !has_failed(walk); i += step) {
        sample added = {(uint32_t)(range.first + i), (uint16_t)(samples->settings.count - 1),
                        is_repeat};
        walk->reader->is_out_of_memory = !add_sample(samples, added);
        walk->reader->is_over_limit =
            samples->all.count > MAX_SAMPLES || (walk->reader->reads += 8) > MAX_RULE_READS;
    }
}

static sequence_range read_lookup(table_walk *walk, unsigned index)
{
    sequence_range *range = &walk->lookups[index];
    if (!range->is_read) {
        size_t first = walk->samples->sequences.all.count;
        if (walk->table == HB_OT_TAG_GPOS)
            rules_read_positioning(walk->reader, index);
        else
            rules_read_substitution(walk->reader, index);
        *range = (sequence_range){first, walk->samples->sequences.all.count - first, true};
    }
    return *range;
}

/* Adds the lookups of the feature numbered `index`, which is `tag`. Says whether any was new. */
static bool add_lookups(table_walk *walk, unsigned index, hb_tag_t tag)
{
    bool has_new = false;
    for (unsigned i = 0, one = 1, lookup; !has_failed(walk); i++) {
        hb_ot_layout_feature_with_variations_get_lookups(walk->face, walk->table, index,
                                                         walk->variations, i, &one, &lookup);
        walk->reader->is_over_limit |= (walk->reader->reads += 8) > MAX_RULE_READS;
        if (one == 0)
            break;
        if (lookup >= walk->lookup_count)
            continue;
        bool is_new = hash_set_add(&walk->tried, hash_number(0, (uint64_t)tag << 32 | lookup));
        add_range(walk, read_lookup(walk, lookup), !is_new);
        has_new |= is_new;
    }
    return has_new;
}

static bool is_on_by_default(hb_tag_t feature)
{
    static const char tags[] = "abvm blwm calt ccmp clig curs dist kern liga locl mark mkmk rclt "
                               "rlig rvrn ";
    for (const char *tag = tags; *tag; tag += 5) {
        if (hb_tag_from_string(tag, 4) == feature)
            return true;
    }
    return false;
}

static void add_feature(table_walk *walk, unsigned index, hb_tag_t tag)
{
    const hb_tag_t liga = HB_TAG('l', 'i', 'g', 'a');
    begin_setting(walk, tag);
    /* The order of lookups decides whether small capitals, say, win over the ligature of f i. */
    if (add_lookups(walk, index, tag) && !is_on_by_default(tag) &&
        hb_ot_layout_language_find_feature(walk->face, walk->table, walk->script_index,
                                           walk->language_index, liga, &index))
        add_lookups(walk, index, liga);
}

static void add_language(table_walk *walk, bool takes_defaults)
{
    unsigned index;
    hb_tag_t tag;
    if (takes_defaults &&
        hb_ot_layout_language_get_required_feature(walk->face, walk->table, walk->script_index,
                                                   walk->language_index, &index, &tag))
        add_feature(walk, index, tag);
    for (unsigned i = 0, one = 1; !has_failed(walk); i++) {
        hb_ot_layout_language_get_feature_indexes(walk->face, walk->table, walk->script_index,
                                                  walk->language_index, i, &one, &index);
        if (one == 0)
            break;
        hb_ot_layout_language_get_feature_tags(walk->face, walk->table, walk->script_index,
                                               walk->language_index, i, &one, &tag);
        if (is_on_by_default(tag) == takes_defaults)
            add_feature(walk, index, tag);
    }
}

static void add_scripts(table_walk *walk, bool takes_defaults)
{
    int systems = 0;
    for (unsigned script = 0, one = 1; !has_failed(walk); script++, one = 1) {
        hb_ot_layout_table_get_script_tags(walk->face, walk->table, script, &one, &walk->script);
        if (one == 0)
            break;
        walk->script_index = script;
        walk->language_index = HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX;
        walk->language = HB_OT_TAG_DEFAULT_LANGUAGE;
        for (unsigned next = 0; one > 0 && !has_failed(walk); walk->language_index = next++) {
            walk->reader->is_over_limit = ++systems > MAX_LANGUAGE_SYSTEMS;
            add_language(walk, takes_defaults);
            hb_ot_layout_script_get_language_tags(walk->face, walk->table, script, next, &one,
                                                  &walk->language);
        }
    }
}

static void add_table(table_walk walk, const shaper *font, hb_tag_t table)
{
    unsigned axes;
    const int *coordinates =
        hb_font_get_var_coords_normalized(font->fonts[SAMPLE_TEXT][true], &axes);
    hb_ot_layout_table_find_feature_variations(walk.face, table, coordinates, axes,
                                               &walk.variations);
    walk.table = table;
    walk.reader->table = *survey_table(font->survey, table);
    walk.lookup_count = hb_ot_layout_table_get_lookup_count(walk.face, table);
    walk.lookups = calloc(walk.lookup_count + 1, sizeof *walk.lookups);
    /* The default features act in every sample. They go first, so that a change in one of them is
     * met first under its own name. */
    if (walk.lookups) {
        add_scripts(&walk, true);
        add_scripts(&walk, false);
    }
    walk.reader->is_out_of_memory |= !walk.lookups || walk.tried.is_out_of_memory;
    free(walk.lookups);
    free(walk.tried.slots);
}

static void add_kern_table(table_walk walk, const shaper *font)
{
    const hb_tag_t kern = HB_TAG('k', 'e', 'r', 'n');
    size_t first = walk.samples->sequences.all.count;
    walk.reader->table = *survey_table(font->survey, kern);
    rules_read_kern(walk.reader);
    walk.script = HB_TAG('l', 'a', 't', 'n');
    walk.language = HB_OT_TAG_DEFAULT_LANGUAGE;
    begin_setting(&walk, kern);
    add_range(&walk, (sequence_range){first, walk.samples->sequences.all.count - first, true},
              false);
}

bool samples_add_rules(sample_list *samples, const shaper *font, const uint32_t *common_ids,
                       bool is_substitution_only, cli_error *error)
{
    hb_set_t *marks = hb_set_create();
    hb_ot_layout_get_glyphs_in_class(shaper_face(font), HB_OT_LAYOUT_GLYPH_CLASS_MARK, marks);
    rule_reader reader = {common_ids, font->survey->glyph_count, &samples->sequences,
                          .marks = marks};
    table_walk walk = {samples, &reader, .face = shaper_face(font)};
    if (!is_substitution_only) {
        add_table(walk, font, HB_OT_TAG_GPOS);
        add_kern_table(walk, font);
    }
    add_table(walk, font, HB_OT_TAG_GSUB);
    rules_release(&reader);
    hb_set_destroy(marks);
    if (reader.is_over_limit)
        return cli_fail(error, "the rules of GSUB and GPOS are above the limits for sampling; "
                               "--shapes-only leaves them out");
    return !reader.is_out_of_memory || cli_out_of_memory(error);
}

static bool add_run(sample_list *samples, const hb_glyph_info_t *characters, size_t count)
{
    sequence_list *sequences = &samples->sequences;
    sequence run = {(uint32_t)sequences->pool.count, (uint16_t)count, SAMPLE_TEXT, 0};
    for (size_t i = 0; i < count; i++) {
        if (!array_push(&sequences->pool, characters[i].codepoint))
            return false;
    }
    sample added = {.sequence = (uint32_t)sequences->all.count};
    return count == 0 || (array_push(&sequences->all, run) && add_sample(samples, added));
}

/* The length of the run that the characters start with. */
static size_t measure_run(const hb_glyph_info_t *characters, size_t count)
{
    hb_script_t run_script = HB_SCRIPT_COMMON;
    for (size_t i = 0; i < count; i++) {
        hb_codepoint_t c = characters[i].codepoint;
        hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), c);
        bool is_shared = script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED;
        if (c < ' ' || i == LONGEST_RUN || (c == ' ' && i >= LONG_RUN) ||
            (!is_shared && run_script != HB_SCRIPT_COMMON && script != run_script))
            return i;
        run_script = is_shared ? run_script : script;
    }
    return count;
}

bool samples_add_text(sample_list *samples, const char *text, cli_error *error)
{
    hb_buffer_t *decoded = hb_buffer_create();
    hb_buffer_add_utf8(decoded, text, (int)strlen(text), 0, -1);
    unsigned count;
    const hb_glyph_info_t *characters = hb_buffer_get_glyph_infos(decoded, &count);
    bool done = hb_buffer_allocation_successful(decoded);
    for (size_t at = 0; done && at < count;) {
        size_t length = measure_run(characters + at, count - at);
        done = add_run(samples, characters + at, length);
        at += length > 0 ? length : 1;
    }
    hb_buffer_destroy(decoded);
    return done || cli_out_of_memory(error);
}

void samples_release(sample_list *samples)
{
    free(samples->all.items);
    free(samples->sequences.all.items);
    free(samples->sequences.pool.items);
    free(samples->settings.items);
    free(samples->held.slots);
}
