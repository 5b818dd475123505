#include "cli/compare/baseline/baseline.h"
#include "cli/compare/baseline/hex.h"
#include "cli/compare/baseline/json.h"
#include "cli/font/tag.h"

#include <math.h>

/* Ten digits hold every size and moment exactly, and a length to a thousandth of a unit. */
#define LINE_FLAGS (JSON_COMPACT | JSON_REAL_PRECISION(10))

static json_t *describe_number(double number)
{
    return number == round(number) ? json_integer(llround(number)) : json_real(number);
}

static json_t *describe_numbers(const double *numbers, size_t count)
{
    json_t *list = json_array();
    for (size_t i = 0; i < count; i++)
        list = with_item(list, describe_number(numbers[i]));
    return list;
}

static json_t *describe_header(const baseline_header *header, const burin_font *font,
                               const text_list *texts)
{
    json_t *strings = json_array();
    for (size_t i = 0; i < texts->count; i++)
        strings = with_item(strings, json_string(texts->items[i]));
    return json_pack("{ss si ss so so ss ss sI sb so}", "format", BASELINE_FORMAT, "version",
                     BASELINE_VERSION, "burin", burin_version(), "font", describe_font(font),
                     "sizes", describe_numbers(header->sizes.items, (size_t)header->sizes.count),
                     "hinting", hinting_words[header->hinting], "mode", mode_words[header->format],
                     "instances", (json_int_t)header->instances, "all_instances",
                     header->has_all_instances, "texts", strings);
}

static json_t *describe_characters(const font_survey *survey)
{
    json_t *list = json_array();
    for (size_t i = 0; i < survey->characters.count; i++) {
        character_mapping m = survey->characters.items[i];
        const double numbers[] = {m.character, m.glyph, m.selector};
        list = with_item(list, describe_numbers(numbers, m.selector ? 3 : 2));
    }
    return list;
}

static json_t *describe_survey(const font_survey *survey)
{
    json_t *names = json_array(), *moments = json_array(), *tables = json_object();
    for (uint32_t id = 0; id < survey->glyph_count; id++) {
        names = with_item(names, json_string(survey->keys[id].name));
        moments = with_item(moments, describe_numbers(survey->moments[id].values, MOMENT_COUNT));
    }
    for (int i = 0; i < TABLE_COUNT; i++) {
        const table_copy *table = &survey->tables[i];
        if (table->data)
            tables = with_members(tables, json_pack("{s{sI so}}", shaping_tables[i], "length",
                                                    (json_int_t)table->length, "bytes",
                                                    hex_encode(table->data, table->length)));
    }
    return json_pack("{so so so so so}", "units_per_em", describe_number(survey->units_per_em),
                     "names", names, "moments", moments, "characters", describe_characters(survey),
                     "tables", tables);
}

bool baseline_write_font(FILE *file, const baseline_header *header, const burin_font *font,
                         const font_survey *survey, const text_list *texts, cli_error *error)
{
    return write_json(file, describe_header(header, font, texts), LINE_FLAGS, error) &&
           write_json(file, describe_survey(survey), LINE_FLAGS, error);
}

bool baseline_write_instance(FILE *file, const font_survey *survey, size_t records,
                             cli_error *error)
{
    json_t *axes = json_array(), *metrics = json_object();
    for (size_t i = 0; i < survey->axes.count; i++) {
        const burin_font_axis *axis = &survey->axes.items[i];
        cli_tag tag = cli_tag_name(axis->tag);
        axes = with_item(axes, json_pack("{ss sf sf sf sf}", "tag", tag.text, "minimum",
                                         axis->minimum, "default", axis->default_value, "maximum",
                                         axis->maximum, "value", axis->value));
    }
    for (int i = 0; i < METRIC_COUNT; i++)
        metrics = with_members(
            metrics, json_pack("{so}", line_metrics[i].key, describe_number(survey->metrics[i])));
    json_t *line = json_pack("{ss sI so so so}", "instance", survey->instance.text, "records",
                             (json_int_t)records, "axes", axes, "metrics", metrics, "advances",
                             describe_numbers(survey->advances, survey->glyph_count));
    if (survey->vertical_advances)
        line = with_members(
            line, json_pack("{so}", "vertical_advances",
                            describe_numbers(survey->vertical_advances, survey->glyph_count)));
    return write_json(file, line, LINE_FLAGS, error);
}

char *baseline_encode_record(const baseline_record *record)
{
    const glyph_image *image = &record->image;
    burin_box box = image->box;
    size_t length = (size_t)box.width * (size_t)box.height * (size_t)image->channels;
    json_t *line = describe_glyph(&record->key, record->size);
    if (record->palette > 0)
        line = with_members(line, json_pack("{si}", "palette", record->palette));
    if (image->channels > CHANNELS_GRAY)
        line = with_members(line, json_pack("{si}", "channels", image->channels));
    line = with_members(line, json_pack("{s[iiii] so}", "box", box.x, box.y, box.width, box.height,
                                        "pixels", hex_encode(image->pixels, length)));
    char *text = line ? json_dumps(line, LINE_FLAGS) : NULL;
    json_decref(line);
    return text;
}
