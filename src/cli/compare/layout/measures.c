/* What a font states outright, and so needs no shaping to compare. */
#include "cli/compare/layout/layout.h"
#include "cli/font/tag.h"

#include <string.h>

static bool add_stated(report *r, change *found, cli_error *error)
{
    found->identity = hash_text(found->identity, found->subject);
    return report_add_change(r, found, error);
}

/* Fills in the change, if the lengths differ. Each is in its own font's units. */
static bool lengths_differ(const font_pair *pair, double before, double after, change *found)
{
    before *= pair->surveys[AFTER]->units_per_em / pair->surveys[BEFORE]->units_per_em;
    if (fabs(after - before) <= length_tolerance(pair, 1))
        return false;
    found->severity = length_severity(pair, fabs(after - before));
    snprintf(found->values[BEFORE], sizeof *found->values, "%g", shown_length(before));
    snprintf(found->values[AFTER], sizeof *found->values, "%g", shown_length(after));
    return true;
}

static bool check_metrics(const font_pair *pair, report *r, cli_error *error)
{
    for (int i = 0; i < METRIC_COUNT; i++) {
        double before = pair->surveys[BEFORE]->metrics[i], after = pair->surveys[AFTER]->metrics[i];
        change found = {.kind = CHANGE_METRICS, .shows = {SHOWS_METRIC, .index = (size_t)i}};
        if (line_metrics[i].form == METRIC_TYPO_BIT) {
            if (before == after)
                continue;
            found = (change){.kind = CHANGE_METRICS, .severity = 1};
            snprintf(found.values[BEFORE], sizeof *found.values, "%s", before > 0 ? "on" : "off");
            snprintf(found.values[AFTER], sizeof *found.values, "%s", after > 0 ? "on" : "off");
        } else if (!lengths_differ(pair, before, after, &found)) {
            continue;
        }
        snprintf(found.subject, sizeof found.subject, "%s", line_metrics[i].phrase);
        if (!add_stated(r, &found, error))
            return false;
    }
    return true;
}

static void describe_axis(const font_survey *survey, uint32_t tag, char *text, size_t size)
{
    snprintf(text, size, "none");
    for (size_t i = 0; i < survey->axes.count; i++) {
        const burin_font_axis *axis = &survey->axes.items[i];
        if (axis->tag == tag)
            snprintf(text, size, "%g to %g, default %g", axis->minimum, axis->maximum,
                     axis->default_value);
    }
}

/* A static font may stand for an instance of a variable one, so both must have axes. */
static bool check_axes(const font_pair *pair, report *r, cli_error *error)
{
    for (int side = 0; side < SIDES && pair->surveys[!side]->axes.count > 0; side++) {
        for (size_t i = 0; i < pair->surveys[side]->axes.count; i++) {
            uint32_t tag = pair->surveys[side]->axes.items[i].tag;
            change found = {.kind = CHANGE_VARIATIONS, .severity = 1};
            cli_tag name = cli_tag_name(tag);
            snprintf(found.subject, sizeof found.subject, "axis %s", name.text);
            describe_axis(pair->surveys[BEFORE], tag, found.values[BEFORE], sizeof *found.values);
            describe_axis(pair->surveys[AFTER], tag, found.values[AFTER], sizeof *found.values);
            if (strcmp(found.values[BEFORE], found.values[AFTER]) != 0 &&
                !add_stated(r, &found, error))
                return false;
        }
    }
    return true;
}

static bool check_character(const font_pair *pair, character_mapping m, report *r, cli_error *error)
{
    uint32_t glyphs[SIDES];
    for (int side = 0; side < SIDES; side++)
        glyphs[side] = survey_find_glyph(pair->surveys[side], m.character, m.selector);
    if (glyphs[BEFORE] && glyphs[AFTER] && is_same_glyph(pair, glyphs[BEFORE], glyphs[AFTER]))
        return true;
    /* A character that is gone matters more than one that is new. */
    change found = {.kind = CHANGE_CHARACTER_MAP,
                    .severity = glyphs[BEFORE] ? 1 : 0.25,
                    .shows = {SHOWS_GLYPH, .glyphs = {glyphs[BEFORE], glyphs[AFTER]}}};
    snprintf(found.subject, sizeof found.subject,
             m.selector ? "glyph for U+%04X U+%04X" : "glyph for U+%04X", m.character, m.selector);
    for (int side = 0; side < SIDES; side++) {
        glyph_label name = survey_glyph_name(pair->surveys[side], glyphs[side]);
        /* Here a glyph's character would be no name for it. */
        if (!pair->surveys[side]->keys[glyphs[side]].name[0])
            snprintf(name.text, sizeof name.text, "#%u", glyphs[side]);
        snprintf(found.values[side], sizeof *found.values, "%s", glyphs[side] ? name.text : "none");
    }
    return add_stated(r, &found, error);
}

/* A character that both fonts have is met twice, and reported once. */
static bool check_characters(const font_pair *pair, report *r, cli_error *error)
{
    for (int side = 0; side < SIDES; side++) {
        for (size_t i = 0; i < pair->surveys[side]->characters.count; i++) {
            if (!check_character(pair, pair->surveys[side]->characters.items[i], r, error))
                return false;
        }
    }
    return true;
}

static double advance_of(const font_survey *survey, uint32_t glyph, bool is_vertical)
{
    const double *advances = is_vertical ? survey->vertical_advances : survey->advances;
    return advances ? advances[glyph] : 0;
}

static bool check_advances(const font_pair *pair, bool is_vertical, report *r, cli_error *error)
{
    change found = {.kind = CHANGE_ADVANCE};
    for (uint32_t before = 0; before < pair->surveys[BEFORE]->glyph_count; before++) {
        uint32_t after = pair->partners[BEFORE][before];
        if (after == NO_GLYPH ||
            !lengths_differ(pair, advance_of(pair->surveys[BEFORE], before, is_vertical),
                            advance_of(pair->surveys[AFTER], after, is_vertical), &found))
            continue;
        glyph_label name = survey_glyph_name(pair->surveys[AFTER], after);
        snprintf(found.subject, sizeof found.subject, "%sadvance of %s",
                 is_vertical ? "vertical " : "", name.text);
        found.identity = before;
        found.shows = (specimen){is_vertical ? SHOWS_VERTICAL_ADVANCE : SHOWS_ADVANCE,
                                 .glyphs = {before, after}};
        if (!add_stated(r, &found, error))
            return false;
    }
    return true;
}

bool check_measures(const font_pair *pair, report *r, cli_error *error)
{
    return check_metrics(pair, r, error) && check_axes(pair, r, error) &&
           check_characters(pair, r, error) && check_advances(pair, false, r, error) &&
           check_advances(pair, true, r, error);
}
