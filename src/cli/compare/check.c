/* The order of a comparison: the fonts are surveyed and their glyphs matched, and then each
 * instance has its shapes and its layout checked. */
#include "cli/compare/check.h"

#include "cli/compare/instances.h"

/* Changes are drawn at the largest size up to this. */
#define LARGEST_PICTURE_SIZE 96

static bool holds_shapes_only(const checker *c)
{
    return c->report.against == AGAINST_BASELINE && c->baseline.header.version == 1;
}

static bool has_older_survey(const checker *c)
{
    return c->report.against != AGAINST_FREETYPE && !holds_shapes_only(c);
}

static bool survey_font(checker *c, int side, cli_error *error)
{
    compared_font *f = &c->fonts[side];
    bool needs_layout = c->saving || has_older_survey(c);
    return !f->opened || (survey_glyphs(&f->survey, f->opened, error) &&
                          (!needs_layout || survey_layout(&f->survey, f->opened, c->jobs, error)));
}

static bool take_instance(checker *c, int side, const listed_instance *instance, cli_error *error)
{
    compared_font *f = &c->fonts[side];
    burin_font_close(f->instance);
    f->survey.instance = instance->name;
    return cli_check(open_listed(instance, f->opened, &f->instance), f->name, error) &&
           (!(c->saving || has_older_survey(c)) || survey_instance(&f->survey, f->instance, error));
}

static const char *reason_for_rounding(const checker *c)
{
    const font_survey *older = &c->fonts[BEFORE].survey, *newer = &c->fonts[AFTER].survey;
    burin_loader source = c->fonts[BEFORE].opened
                              ? burin_font_describe(c->fonts[BEFORE].opened)->outline_source
                              : c->baseline.header.outline_source;
    if (older->units_per_em != newer->units_per_em)
        return "The em has changed, so lengths are in the newer font's units";
    if ((older->axes.count > 0) != (newer->axes.count > 0))
        return "One font is static and the other variable";
    if (source != burin_font_describe(c->fonts[AFTER].opened)->outline_source)
        return "The outlines come from different loaders";
    return NULL;
}

static bool pair_fonts(checker *c, cli_error *error)
{
    font_survey *older = &c->fonts[BEFORE].survey, *newer = &c->fonts[AFTER].survey;
    const char *reason = reason_for_rounding(c);
    c->pair = (font_pair){
        {older, newer}, .rounded_em = reason ? fmin(older->units_per_em, newer->units_per_em) : 0};
    return (!reason || report_add_note(&c->report, error,
                                       "%s; rounding to whole units is no difference.", reason)) &&
           match_glyphs(&c->pair, error);
}

static bool check_layout(checker *c, cli_error *error)
{
    shaping_check shaping = {0};
    bool done = check_measures(&c->pair, &c->report, error) &&
                shaping_open(&shaping, &c->pair, &c->texts, error) &&
                check_shaping(&shaping, c->jobs, &c->report, error) &&
                (!c->wants_pictures || illustrate_changes(c, &shaping, error));
    shaping_close(&shaping);
    return done;
}

static bool check_instance(checker *c, const listed_instance *instance, cli_error *error)
{
    c->report.instances++;
    return take_instance(c, AFTER, instance, error) &&
           (!has_older_survey(c) || c->pair.partners[BEFORE] || pair_fonts(c, error)) &&
           (!c->choosing_text || choose_glyphs(c, error)) && check_shapes(c, error) &&
           (!c->report.has_layout || check_layout(c, error));
}

/* Checks the newer font's instance of the name that the older side now stands at. */
static bool check_counterpart(checker *c, const instance_list *newer, cli_error *error)
{
    const instance_name *name = &c->fonts[BEFORE].survey.instance;
    const listed_instance *counterpart = find_listed(newer, name);
    c->report.instance = counterpart ? *name : (instance_name){""};
    if (counterpart)
        return check_instance(c, counterpart, error);
    change lost = {.kind = CHANGE_VARIATIONS, .severity = 1, .values = {"present", "none"}};
    snprintf(lost.subject, sizeof lost.subject, "instance %s", name->text);
    lost.identity = hash_text(0, lost.subject);
    return report_add_change(&c->report, &lost, error);
}

static bool check_against_font(checker *c, const instance_list *newer, cli_error *error)
{
    instance_list older = {0};
    bool done = list_instances(&older, c->fonts[BEFORE].opened, c->has_all_instances, error);
    for (size_t i = 0; done && i < older.count; i++)
        done = older.items[i].is_repeat || (take_instance(c, BEFORE, &older.items[i], error) &&
                                            check_counterpart(c, newer, error));
    free(older.items);
    return done;
}

static bool check_against_baseline(checker *c, const instance_list *newer, cli_error *error)
{
    for (size_t i = 0; i < c->baseline.header.instances; i++) {
        if (!baseline_read_instance(&c->baseline, &c->fonts[BEFORE].survey, error) ||
            !check_counterpart(c, newer, error))
            return false;
    }
    return baseline_read_end(&c->baseline, error) &&
           (report_total(&c->report) > 0 || report_changes(&c->report) > 0 ||
            cli_fail(error, "%s: holds none of the glyphs asked for", c->baseline.values.path));
}

static size_t count_distinct(const instance_list *instances)
{
    size_t count = 0;
    for (size_t i = 0; i < instances->count; i++)
        count += !instances->items[i].is_repeat;
    return count;
}

static bool check_against_freetype(checker *c, const instance_list *instances, cli_error *error)
{
    const compared_font *f = &c->fonts[AFTER];
    baseline_header header = {
        .sizes = c->sizes,
        .hinting = c->style.hinting == BURIN_HINTING_MONO ? BURIN_HINTING_FULL : c->style.hinting,
        .format = c->style.format,
        .instances = count_distinct(instances),
        .has_all_instances = instances->count > 1,
    };
    if (c->saving &&
        !baseline_write_font(c->saving->file, &header, f->opened, &f->survey, &c->texts, error))
        return false;
    for (size_t i = 0; i < instances->count; i++) {
        c->report.instance = instances->items[i].name;
        if (!instances->items[i].is_repeat && !check_instance(c, &instances->items[i], error))
            return false;
    }
    const size_t *verdicts = c->report.verdicts;
    return c->saving || verdicts[VERDICT_NOT_COMPARED] < report_total(&c->report) ||
           cli_fail(error,
                    "%s: has only pictures or paints, which FreeType cannot draw for "
                    "comparison; --save and --against can check them",
                    f->name);
}

static double choose_picture_size(const size_list *sizes)
{
    double best = sizes->items[0];
    for (int i = 1; i < sizes->count; i++) {
        double size = sizes->items[i];
        if (best > LARGEST_PICTURE_SIZE ? size < best : size > best && size <= LARGEST_PICTURE_SIZE)
            best = size;
    }
    return best;
}

/* Says what the check leaves out, so that a pass promises no more than it should. */
static bool note_gaps(checker *c, const instance_list *instances, cli_error *error)
{
    report *r = &c->report;
    const compared_font *f = &c->fonts[AFTER];
    size_t svg_glyphs = 0;
    for (uint32_t id = 0; c->style.in_color && id < f->survey.glyph_count; id++)
        svg_glyphs += burin_font_glyph_kind(f->opened, id) == BURIN_GLYPH_SVG;
    bool has_apple_rules = survey_table(&f->survey, BURIN_TAG('m', 'o', 'r', 'x'))->data ||
                           survey_table(&f->survey, BURIN_TAG('k', 'e', 'r', 'x'))->data;
    size_t named = (size_t)burin_font_describe(f->opened)->instance_count;
    return (!holds_shapes_only(c) ||
            report_add_note(r, error,
                            "This baseline is of version 1, so it holds shapes only; "
                            "save it again to check what moves text too.")) &&
           (svg_glyphs == 0 ||
            report_add_note(r, error,
                            "The SVG of %zu glyphs is not drawn, so only their plain "
                            "outlines are compared.",
                            svg_glyphs)) &&
           (!r->has_layout || !has_apple_rules ||
            report_add_note(r, error,
                            "No samples come from the tables morx and kerx; give words "
                            "with --text-file.")) &&
           (instances->count == 1 || r->instances >= named ||
            report_add_note(r, error, "Some named instances are new, and so not checked."));
}

bool check_all(checker *c, cli_error *error)
{
    report *r = &c->report;
    r->has_layout = has_older_survey(c) && !c->is_shapes_only;
    c->picture_size =
        choose_picture_size(c->sizes.count > 0 ? &c->sizes : &c->baseline.header.sizes);
    instance_list instances = {0};
    bool done = survey_font(c, BEFORE, error) && survey_font(c, AFTER, error) &&
                list_instances(&instances, c->fonts[AFTER].opened, c->has_all_instances, error) &&
                (r->against == AGAINST_FONT       ? check_against_font(c, &instances, error)
                 : r->against == AGAINST_BASELINE ? check_against_baseline(c, &instances, error)
                                                  : check_against_freetype(c, &instances, error)) &&
                note_gaps(c, &instances, error);
    free(instances.items);
    return done;
}

void check_release(checker *c)
{
    for (compared_font *f = c->fonts; f < c->fonts + SIDES; f++) {
        burin_font_close(f->opened);
        burin_font_close(f->instance);
        survey_release(&f->survey);
    }
    baseline_close(&c->baseline);
    text_list_release(&c->texts);
    report_release(&c->report);
    match_release(&c->pair);
    free(c->is_chosen);
    free(c->picture_records);
}
