#include "cli/compare/baseline/baseline.h"
#include "cli/compare/baseline/hex.h"
#include "cli/compare/baseline/json.h"
#include "cli/font/tag.h"

#include <math.h>
#include <string.h>

/* Of any length, moment or value of an axis. */
#define LARGEST_NUMBER 1e6

bool text_list_add(text_list *texts, const char *text, size_t length, cli_error *error)
{
    char *copy = strndup(text, length);
    if (copy && array_push(texts, copy))
        return true;
    free(copy);
    return cli_out_of_memory(error);
}

void text_list_release(text_list *texts)
{
    while (texts->count > 0)
        free(texts->items[--texts->count]);
    free(texts->items);
}

/* Of the line last located. */
static bool refuse(const baseline_reader *reader, const char *cause, cli_error *error)
{
    return values_refuse(&reader->values, reader->values.last.line, cause, error);
}

static json_t *read_line(baseline_reader *reader, cli_error *error)
{
    return values_locate(&reader->values, error)
               ? values_parse(&reader->values, reader->values.last, error)
               : NULL;
}

static bool unpack_number(const json_t *value, double *number)
{
    *number = json_number_value(value);
    return json_is_number(value) && fabs(*number) <= LARGEST_NUMBER;
}

static bool unpack_numbers(const json_t *list, double *numbers, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (!unpack_number(json_array_get(list, i), &numbers[i]))
            return false;
    }
    return json_array_size(list) == count;
}

static bool unpack_sizes(const json_t *list, size_list *sizes)
{
    size_t count = json_array_size(list);
    if (count == 0 || count > MAX_SIZES || !unpack_numbers(list, sizes->items, count))
        return false;
    for (sizes->count = 0; sizes->count < (int)count; sizes->count++) {
        if (sizes->items[sizes->count] < 1 || sizes->items[sizes->count] > BURIN_MAX_FONT_SIZE)
            return false;
    }
    return true;
}

/* -1 if it is none of them. */
static int find_word(const char *word, const char *const *words)
{
    for (int i = 0; words[i]; i++) {
        if (strcmp(word, words[i]) == 0)
            return i;
    }
    return -1;
}

static void copy_name(glyph_key *key, const char *name)
{
    memset(key->name, 0, sizeof key->name);
    for (size_t i = 0; name[i] && i + 1 < sizeof key->name; i++)
        key->name[i] = cli_printable(name[i]);
}

static bool unpack_settings(baseline_reader *reader, json_t *line, text_list *texts,
                            cli_error *error)
{
    json_error_t problem;
    const char *words[3];
    json_int_t instances;
    int has_all;
    json_t *strings;
    if (json_unpack_ex(line, &problem, 0, "{ss ss s{ss} sI sb so}", "hinting", &words[0], "mode",
                       &words[1], "font", "outline_source", &words[2], "instances", &instances,
                       "all_instances", &has_all, "texts", &strings) != 0)
        return refuse(reader, problem.text, error);
    int hinting = find_word(words[0], hinting_words), mode = find_word(words[1], mode_words);
    int outlines = find_word(words[2], loader_words);
    if (hinting < 0 || mode < 0 || outlines < 0 || instances < 1 || (!has_all && instances > 1))
        return refuse(reader, "bad hinting, mode, outline source or count of instances", error);
    baseline_header *header = &reader->header;
    header->hinting = (burin_hinting)hinting;
    header->format = (burin_format)mode;
    header->outline_source = (burin_loader)outlines;
    header->instances = (size_t)instances;
    header->has_all_instances = has_all;
    for (size_t i = 0; i < json_array_size(strings); i++) {
        const char *text = json_string_value(json_array_get(strings, i));
        if (!text)
            return refuse(reader, "a text is not a string", error);
        if (!text_list_add(texts, text, strlen(text), error))
            return false;
    }
    return true;
}

static bool unpack_header(baseline_reader *reader, json_t *line, text_list *texts, cli_error *error)
{
    const char *format;
    json_int_t version, records = 0;
    if (json_unpack(line, "{ss sI}", "format", &format, "version", &version) != 0 ||
        strcmp(format, BASELINE_FORMAT) != 0 || version < 1)
        return refuse(reader, "not a baseline", error);
    if (version > BASELINE_VERSION)
        return cli_fail(error, "%s: a baseline of version %lld, which needs a later Burin",
                        reader->values.path, version);
    reader->header = (baseline_header){
        .version = (int)version, .outline_source = BURIN_LOADER_FREETYPE, .instances = 1};
    if ((version == 1 && (json_unpack(line, "{sI}", "records", &records) != 0 || records < 0)) ||
        !unpack_sizes(json_object_get(line, "sizes"), &reader->header.sizes))
        return refuse(reader, "bad sizes or count of records", error);
    reader->announced_records = (size_t)records;
    return version == 1 || unpack_settings(reader, line, texts, error);
}

static bool all_within(const json_int_t *values, int count, json_int_t low, json_int_t high)
{
    for (int i = 0; i < count; i++) {
        if (values[i] < low || values[i] > high)
            return false;
    }
    return true;
}

static bool unpack_characters(const baseline_reader *reader, const json_t *list,
                              font_survey *survey, cli_error *error)
{
    for (size_t i = 0; i < json_array_size(list); i++) {
        json_t *item = json_array_get(list, i);
        json_int_t glyph, codes[2] = {0, json_integer_value(json_array_get(item, 2))};
        if (json_unpack(item, "[II]", &codes[0], &glyph) != 0 ||
            !all_within(codes, 2, 0, LAST_CHARACTER) ||
            !all_within(&glyph, 1, 1, (json_int_t)survey->glyph_count - 1))
            return refuse(reader, "a character or its glyph is out of range", error);
        character_mapping mapping = {(uint32_t)codes[0], (uint32_t)codes[1], (uint32_t)glyph};
        if (!array_push(&survey->characters, mapping))
            return cli_out_of_memory(error);
    }
    survey_index_characters(survey);
    return true;
}

static bool unpack_table(const baseline_reader *reader, json_t *value, table_copy *table,
                         cli_error *error)
{
    json_int_t length;
    const char *bytes;
    /* Four digits stand for 256 bytes at most. */
    if (json_unpack(value, "{sI ss}", "length", &length, "bytes", &bytes) != 0 || length < 1 ||
        length > BURIN_MAX_FONT_FILE_SIZE || (size_t)length / 64 > strlen(bytes))
        return refuse(reader, "a table is not of its length", error);
    *table = (table_copy){malloc((size_t)length), (size_t)length};
    return (table->data || cli_out_of_memory(error)) &&
           (hex_decode(bytes, table->data, table->length) ||
            refuse(reader, "a table is not of its length", error));
}

static bool unpack_font(const baseline_reader *reader, json_t *line, font_survey *survey,
                        cli_error *error)
{
    json_error_t problem;
    json_t *names, *moments, *characters, *tables;
    if (json_unpack_ex(line, &problem, 0, "{sF so so so so}", "units_per_em", &survey->units_per_em,
                       "names", &names, "moments", &moments, "characters", &characters, "tables",
                       &tables) != 0)
        return refuse(reader, problem.text, error);
    size_t count = json_array_size(names);
    if (survey->units_per_em < 1 || survey->units_per_em > 65535 || count < 1 ||
        count > MAX_GLYPHS || !json_is_array(characters) || !json_is_object(tables))
        return refuse(reader, "a bad em, count of glyphs, or list of characters or tables", error);
    if (!survey_allocate(survey, (uint32_t)count, error))
        return false;
    for (size_t id = 0; id < count; id++) {
        const char *name = json_string_value(json_array_get(names, id));
        if (!name ||
            !unpack_numbers(json_array_get(moments, id), survey->moments[id].values, MOMENT_COUNT))
            return refuse(reader, "a glyph lacks its name or moments", error);
        copy_name(&survey->keys[id], name);
    }
    for (int i = 0; i < TABLE_COUNT; i++) {
        json_t *table = json_object_get(tables, shaping_tables[i]);
        if (table && !unpack_table(reader, table, &survey->tables[i], error))
            return false;
    }
    return unpack_characters(reader, characters, survey, error);
}

bool baseline_read_font(baseline_reader *reader, font_survey *survey, text_list *texts,
                        cli_error *error)
{
    json_t *line = read_line(reader, error);
    bool done = line && unpack_header(reader, line, texts, error);
    json_decref(line);
    reader->last_glyph = UINT32_MAX;
    if (!done || reader->header.version == 1)
        return done;
    line = read_line(reader, error);
    done = line && unpack_font(reader, line, survey, error);
    json_decref(line);
    reader->last_glyph = survey->glyph_count - 1;
    return done;
}

static bool unpack_axes(const baseline_reader *reader, const json_t *list, font_survey *survey,
                        cli_error *error)
{
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *item = json_array_get(list, i);
        const char *tag = json_string_value(json_object_get(item, "tag"));
        burin_font_axis axis = {0};
        if (!tag || strlen(tag) != 4 ||
            !unpack_number(json_object_get(item, "minimum"), &axis.minimum) ||
            !unpack_number(json_object_get(item, "default"), &axis.default_value) ||
            !unpack_number(json_object_get(item, "maximum"), &axis.maximum) ||
            !unpack_number(json_object_get(item, "value"), &axis.value))
            return refuse(reader, "a bad axis", error);
        const unsigned char *letters = (const unsigned char *)tag;
        axis.tag = BURIN_TAG(letters[0], letters[1], letters[2], letters[3]);
        if (!array_push(&survey->axes, axis))
            return cli_out_of_memory(error);
    }
    return true;
}

static bool unpack_instance(baseline_reader *reader, json_t *line, font_survey *survey,
                            cli_error *error)
{
    survey_forget_instance(survey);
    json_error_t problem;
    const char *name;
    json_int_t records;
    json_t *axes, *metrics, *advances, *vertical = NULL;
    if (json_unpack_ex(line, &problem, 0, "{ss sI so so so s?o}", "instance", &name, "records",
                       &records, "axes", &axes, "metrics", &metrics, "advances", &advances,
                       "vertical_advances", &vertical) != 0)
        return refuse(reader, problem.text, error);
    if (records < 0)
        return refuse(reader, "a bad count of records", error);
    reader->announced_records = (size_t)records;
    survey->instance = name_instance(name);
    for (int i = 0; i < METRIC_COUNT; i++) {
        if (!unpack_number(json_object_get(metrics, line_metrics[i].key), &survey->metrics[i]))
            return refuse(reader, "a metric is missing or out of range", error);
    }
    if (vertical) {
        survey->vertical_advances = calloc(survey->glyph_count, sizeof(double));
        if (!survey->vertical_advances)
            return cli_out_of_memory(error);
    }
    if (!unpack_numbers(advances, survey->advances, survey->glyph_count) ||
        (vertical && !unpack_numbers(vertical, survey->vertical_advances, survey->glyph_count)))
        return refuse(reader, "the advances do not fit the glyphs", error);
    return unpack_axes(reader, axes, survey, error);
}

bool baseline_read_instance(baseline_reader *reader, font_survey *survey, cli_error *error)
{
    if (reader->header.version > 1) {
        json_t *line = read_line(reader, error);
        bool done = line && unpack_instance(reader, line, survey, error);
        json_decref(line);
        if (!done)
            return false;
    }
    for (reader->records.count = 0; reader->records.count < reader->announced_records;) {
        if (!values_locate(&reader->values, error))
            return false;
        if (reader->values.last.length == 0)
            return refuse(reader, "the file ends too soon", error);
        if (!array_push(&reader->records, reader->values.last))
            return cli_out_of_memory(error);
    }
    return true;
}

static bool unpack_record(const baseline_reader *reader, size_t number, json_t *line,
                          baseline_record *record, cli_error *error)
{
    const value_reader *values = &reader->values;
    json_error_t problem;
    json_int_t id, character, box[4], palette = 0, channels = CHANNELS_GRAY;
    const char *name, *pixels;
    if (json_unpack_ex(line, &problem, 0, "{sI sI ss sF s[IIII!] ss}", "glyph", &id, "character",
                       &character, "name", &name, "size", &record->size, "box", &box[0], &box[1],
                       &box[2], &box[3], "pixels", &pixels) != 0 ||
        (reader->header.version > 1 && json_unpack_ex(line, &problem, 0, "{s?I s?I}", "palette",
                                                      &palette, "channels", &channels) != 0))
        return values_refuse(values, number, problem.text, error);
    if (!all_within(&id, 1, 0, reader->last_glyph) || !all_within(&palette, 1, 0, UINT16_MAX) ||
        !all_within(&character, 1, 0, LAST_CHARACTER) ||
        !all_within(box, 2, -GLYPH_IMAGE_REACH, GLYPH_IMAGE_REACH) ||
        !all_within(box + 2, 2, 0, GLYPH_IMAGE_REACH) ||
        !size_list_holds(&reader->header.sizes, record->size) ||
        (channels != CHANNELS_GRAY && channels != CHANNELS_LCD && channels != CHANNELS_COLOR))
        return values_refuse(values, number, "a number is out of range", error);

    record->key = (glyph_key){.id = (uint32_t)id, .character = (uint32_t)character};
    copy_name(&record->key, name);
    record->palette = (int)palette;
    burin_box place = {(int)box[0], (int)box[1], (int)box[2], (int)box[3]};
    size_t length = (size_t)(box[2] * box[3] * channels);
    return cli_check(glyph_image_reset(&record->image, place, (int)channels), values->path,
                     error) &&
           (hex_decode(pixels, record->image.pixels, length) ||
            values_refuse(values, number, "the pixels do not fit the box", error));
}

bool baseline_read_record(const baseline_reader *reader, size_t index, baseline_record *record,
                          cli_error *error)
{
    value_place place = reader->records.items[index];
    json_t *line = values_parse(&reader->values, place, error);
    bool done = line && unpack_record(reader, place.line, line, record, error);
    json_decref(line);
    return done;
}

bool baseline_read_end(baseline_reader *reader, cli_error *error)
{
    return values_locate(&reader->values, error) &&
           (reader->values.last.length == 0 ||
            refuse(reader, "more records than the header counts", error));
}

void baseline_close(baseline_reader *reader)
{
    if (reader->values.file)
        fclose(reader->values.file);
    free(reader->records.items);
}
