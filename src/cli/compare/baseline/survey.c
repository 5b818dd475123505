/* Holding a survey, and looking things up in it. */
#include "cli/compare/baseline/survey.h"

#include "cli/font/tag.h"

#include <stdio.h>
#include <string.h>

const line_metric line_metrics[METRIC_COUNT] = {
    {"ascender", "ascender", "hhea", 4, "hasc", METRIC_SIGNED},
    {"descender", "descender", "hhea", 6, "hdsc", METRIC_SIGNED},
    {"line_gap", "line gap", "hhea", 8, "hlgp", METRIC_SIGNED},
    {"underline_position", "underline position", "post", 8, "undo", METRIC_SIGNED},
    {"underline_thickness", "underline thickness", "post", 10, "unds", METRIC_SIGNED},
    {"typo_ascender", "typographic ascender", "OS/2", 68, "hasc", METRIC_SIGNED},
    {"typo_descender", "typographic descender", "OS/2", 70, "hdsc", METRIC_SIGNED},
    {"typo_line_gap", "typographic line gap", "OS/2", 72, "hlgp", METRIC_SIGNED},
    {"use_typo_metrics", "flag USE_TYPO_METRICS", "OS/2", 62, "    ", METRIC_TYPO_BIT},
    {"win_ascent", "Windows ascent", "OS/2", 74, "hcla", METRIC_UNSIGNED},
    {"win_descent", "Windows descent", "OS/2", 76, "hcld", METRIC_UNSIGNED},
    {"x_height", "x-height", "OS/2", 86, "xhgt", METRIC_SIGNED},
    {"cap_height", "cap height", "OS/2", 88, "cpht", METRIC_SIGNED},
    {"strikeout_thickness", "strikeout thickness", "OS/2", 26, "strs", METRIC_SIGNED},
    {"strikeout_position", "strikeout position", "OS/2", 28, "stro", METRIC_SIGNED},
    {"vertical_ascender", "vertical ascender", "vhea", 4, "vasc", METRIC_SIGNED},
    {"vertical_descender", "vertical descender", "vhea", 6, "vdsc", METRIC_SIGNED},
    {"vertical_line_gap", "vertical line gap", "vhea", 8, "vlgp", METRIC_SIGNED},
};

const char shaping_tables[TABLE_COUNT][5] = {"GDEF", "GSUB", "GPOS", "kern", "fvar", "avar",
                                             "morx", "mort", "kerx", "ankr", "feat"};

bool survey_allocate(font_survey *survey, uint32_t glyph_count, cli_error *error)
{
    survey->keys = calloc(glyph_count + 1, sizeof *survey->keys);
    survey->moments = calloc(glyph_count + 1, sizeof *survey->moments);
    survey->advances = calloc(glyph_count + 1, sizeof *survey->advances);
    if (!survey->keys || !survey->moments || !survey->advances)
        return cli_out_of_memory(error);
    survey->glyph_count = glyph_count;
    for (uint32_t id = 0; id < glyph_count; id++)
        survey->keys[id].id = id;
    return true;
}

void survey_forget_instance(font_survey *survey)
{
    survey->axes.count = 0;
    free(survey->vertical_advances);
    survey->vertical_advances = NULL;
}

void survey_release(font_survey *survey)
{
    survey_forget_instance(survey);
    free(survey->keys);
    free(survey->characters.items);
    free(survey->moments);
    for (int i = 0; i < TABLE_COUNT; i++)
        free(survey->tables[i].data);
    free(survey->axes.items);
    free(survey->advances);
}

int compare_mappings(const void *a, const void *b)
{
    const character_mapping *first = a, *second = b;
    if (first->character != second->character)
        return first->character < second->character ? -1 : 1;
    return (first->selector > second->selector) - (first->selector < second->selector);
}

void survey_index_characters(font_survey *survey)
{
    character_mapping *all = survey->characters.items;
    if (survey->characters.count > 0)
        qsort(all, survey->characters.count, sizeof *all, compare_mappings);
    /* Downward, so that the lowest stays. */
    for (size_t i = survey->characters.count; i-- > 0;) {
        if (all[i].selector == 0)
            survey->keys[all[i].glyph].character = all[i].character;
    }
}

uint32_t survey_find_glyph(const font_survey *survey, uint32_t character, uint32_t selector)
{
    if (survey->characters.count == 0)
        return 0;
    const character_mapping *found =
        bsearch(&(character_mapping){character, selector, 0}, survey->characters.items,
                survey->characters.count, sizeof *found, compare_mappings);
    return found ? found->glyph : 0;
}

const table_copy *survey_table(const font_survey *survey, uint32_t tag)
{
    static const table_copy none = {0};
    cli_tag name = cli_tag_name(tag);
    for (int i = 0; i < TABLE_COUNT; i++) {
        if (strcmp(name.text, shaping_tables[i]) == 0)
            return &survey->tables[i];
    }
    return &none;
}

glyph_label glyph_key_label(const glyph_key *key)
{
    char character[16] = "";
    if (key->character != 0)
        snprintf(character, sizeof character, " U+%04X", key->character);
    glyph_label label;
    snprintf(label.text, sizeof label.text, "#%u%s%s%s", key->id, character,
             key->name[0] ? " " : "", key->name);
    return label;
}

glyph_label survey_glyph_name(const font_survey *survey, uint32_t glyph)
{
    /* A font's rules can give a glyph that it does not have. */
    const glyph_key *key = glyph < survey->glyph_count ? &survey->keys[glyph] : NULL;
    glyph_label label;
    if (key && key->name[0])
        snprintf(label.text, sizeof label.text, "`%s`", key->name);
    else if (key && key->character)
        snprintf(label.text, sizeof label.text, "U+%04X", key->character);
    else
        snprintf(label.text, sizeof label.text, "#%u", glyph);
    return label;
}

instance_name name_instance(const char *text)
{
    instance_name name = {0};
    size_t length = strnlen(text, sizeof name.text - 1);
    while (length > 0 && (text[length] & 0xC0) == 0x80)
        length--;
    for (size_t i = 0; i < length; i++)
        name.text[i] = (char)((unsigned char)text[i] < 0x80 ? cli_printable(text[i]) : text[i]);
    return name;
}
