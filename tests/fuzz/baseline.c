/* The reader of `burin compare`'s baselines, and the sampling of the rules in their tables. What it
 * accepts must survive being written and read again, a font must not differ from itself, and a
 * refusal must give a cause. */
#include "cli/compare/layout/layout.h"
#include "fuzz/fuzz.h"

#include <string.h>

/* Shaping the millions that the limits allow would look like a hang. */
#define MOST_SAMPLES_SHAPED 300

static void write_and_read(const baseline_reader *reader, const baseline_record *record)
{
    char *text = baseline_encode_record(record);
    expect(text);
    value_place place = {.length = strlen(text)};
    baseline_reader copy = *reader;
    copy.values.file = fmemopen(text, place.length, "rb");
    copy.records.items = &place;
    /* The command has only sizes in 64ths, which are written exactly. */
    bool is_exact = record->size * 64 == round(record->size * 64) && record->size <= 1000;
    baseline_record again = {0};
    cli_error error = {0};
    if (is_exact) {
        expect(baseline_read_record(&copy, 0, &again, &error));
        expect(memcmp(&again.key, &record->key, sizeof again.key) == 0);
        expect(again.size == record->size && again.palette == record->palette);
        expect(glyph_image_difference(&record->image, &again.image).worst == 0);
    }
    free(again.image.pixels);
    fclose(copy.values.file);
    free(text);
}

static void compare_with_itself(const font_survey *survey, const text_list *texts)
{
    static report found;
    found = (report){0};
    cli_error error = {0};
    font_pair pair = {.surveys = {survey, survey}};
    shaping_check shaping = {0};
    if (match_glyphs(&pair, &error) && check_measures(&pair, &found, &error) &&
        shaping_open(&shaping, &pair, texts, &error)) {
        if (shaping.samples.all.count > MOST_SAMPLES_SHAPED)
            shaping.samples.all.count = MOST_SAMPLES_SHAPED;
        expect(check_shaping(&shaping, 1, &found, &error));
        expect(report_changes(&found) == 0);
    } else {
        expect(error.message[0]);
    }
    shaping_close(&shaping);
    match_release(&pair);
    report_release(&found);
}

static bool read_records(const baseline_reader *reader, cli_error *error)
{
    baseline_record record = {0};
    bool is_sound = true;
    for (size_t i = 0; is_sound && i < reader->records.count; i++) {
        is_sound = baseline_read_record(reader, i, &record, error);
        if (is_sound)
            write_and_read(reader, &record);
    }
    free(record.image.pixels);
    return is_sound;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    baseline_reader reader = {.values = {fmemopen((void *)data, size, "rb"), .path = "input"}};
    if (!reader.values.file)
        return 0;
    cli_error error = {0};
    font_survey survey = {0};
    text_list texts = {0};
    bool is_sound = baseline_read_font(&reader, &survey, &texts, &error);
    for (size_t i = 0; is_sound && i < reader.header.instances; i++) {
        is_sound =
            baseline_read_instance(&reader, &survey, &error) && read_records(&reader, &error);
        if (is_sound && reader.header.version > 1)
            compare_with_itself(&survey, &texts);
    }
    expect((is_sound && baseline_read_end(&reader, &error)) || error.message[0]);
    text_list_release(&texts);
    survey_release(&survey);
    baseline_close(&reader);
    return 0;
}
