/* Reads a layout's features and styled runs. */
#include "base/options.h"
#include "text/opentype.h"
#include "text/setting.h"

/* Real emboldening and slanting stay far below these, which keep coordinates within bounds. */
#define MOST_EMBOLDENING 1 /* em */
#define MOST_SLANT 100

static burin_status read_features(text_setting *setting, const char *list, feature_list *features)
{
    while (list && *(list += strspn(list, " "))) {
        hb_feature_t feature;
        if (!burin_next_feature(&list, &feature))
            return BURIN_ERROR_FEATURE_SYNTAX;
        bool has_range =
            feature.start != HB_FEATURE_GLOBAL_START || feature.end != HB_FEATURE_GLOBAL_END;
        if (has_range && features == &setting->run_features)
            return BURIN_ERROR_FEATURE_SYNTAX;
        if (!array_push(setting->allocator, features, feature))
            return BURIN_ERROR_NO_MEMORY;
    }
    return BURIN_OK;
}

static burin_status check_run(const burin_text_run *run, size_t earliest, size_t text_length)
{
    double sum = run->font_size + run->letter_spacing + run->baseline_shift + run->slant;
    for (size_t i = 0; i < run->variation_count; i++)
        sum += run->variations[i].value;
    if (!isfinite(sum + run->embolden))
        return BURIN_ERROR_NOT_FINITE;
    if (run->start < earliest || run->end < run->start || run->end > text_length ||
        run->font_size < 0 || (unsigned)run->underline > BURIN_UNDERLINE_DOUBLE ||
        fabs(run->embolden) > MOST_EMBOLDENING || fabs(run->slant) > MOST_SLANT)
        return BURIN_ERROR_ARGUMENT;
    return point_check((burin_point){run->letter_spacing, run->baseline_shift});
}

static bool same_string(const char *a, const char *b)
{
    return a && b ? strcmp(a, b) == 0 : a == b;
}

static bool same_fonts(const burin_font *const *a, const burin_font *const *b)
{
    while (a && b && *a && *a == *b) {
        a++;
        b++;
    }
    return (!a || !*a) && (!b || !*b);
}

static bool shaped_alike(const burin_text_run *a, const burin_text_run *b)
{
    bool is_alike =
        a->font == b->font && same_fonts(a->fallbacks, b->fallbacks) &&
        a->font_size == b->font_size && a->letter_spacing == b->letter_spacing &&
        a->baseline_shift == b->baseline_shift && same_string(a->features, b->features) &&
        same_string(a->language, b->language) && a->variation_count == b->variation_count;
    for (size_t i = 0; is_alike && i < a->variation_count; i++)
        is_alike = a->variations[i].tag == b->variations[i].tag &&
                   a->variations[i].value == b->variations[i].value;
    return is_alike;
}

static burin_status add_style(text_setting *setting, const burin_text_run *run)
{
    text_style style = {
        .size = run->font_size,
        .shift = run->baseline_shift,
        .letter_spacing = setting->options.letter_spacing + run->letter_spacing,
        .variations = run->variations,
        .variation_count = run->variation_count,
        .first_feature = setting->run_features.count,
    };
    burin_status status = style.size > BURIN_MAX_FONT_SIZE
                              ? BURIN_ERROR_LIMIT_FONT_SIZE
                              : read_features(setting, run->features, &setting->run_features);
    style.feature_count = setting->run_features.count - style.first_feature;
    if (status == BURIN_OK)
        status = burin_setting_find_fonts(setting, run, &style.fonts);
    if (status == BURIN_OK)
        status = burin_setting_find_face(setting, &style, 0, &style.main);
    if (status == BURIN_OK && !array_push(setting->allocator, &setting->styles, style))
        return BURIN_ERROR_NO_MEMORY;
    return status;
}

/* Fills in what the run leaves to the layout, so that two runs can be compared. */
static burin_text_run completed(const text_setting *setting, burin_text_run run)
{
    run.font = run.font ? run.font : setting->typesetter->faces.items[0].face.font;
    run.language = run.language ? run.language : setting->options.language;
    double size = setting->options.font_size, scale = size / setting->given_size;
    bool has_own_size = run.font_size > 0 && run.font_size != setting->given_size;
    run.font_size = has_own_size ? run.font_size * scale : size;
    run.baseline_shift *= scale;
    return run;
}

typedef struct run_reader {
    text_setting *setting;
    burin_text_run plain;
    burin_text_run last; /* that of the last range */
    size_t end;          /* of the last run */
} run_reader;

static burin_status add_range(run_reader *reader, size_t start, uint32_t index,
                              const burin_text_run *run)
{
    text_setting *setting = reader->setting;
    text_range range = {(uint32_t)start, index, 0};
    burin_status status = BURIN_OK;
    if (!shaped_alike(run, &reader->plain)) {
        if (!shaped_alike(run, &reader->last))
            status = add_style(setting, run);
        range.style = (uint32_t)setting->styles.count - 1;
    }
    reader->last = *run;
    if (status == BURIN_OK && !array_push(setting->allocator, &setting->ranges, range))
        return BURIN_ERROR_NO_MEMORY;
    return status;
}

static run_paint paint_of(const burin_text_run *run)
{
    return (run_paint){
        run->has_color,  run->has_strikethrough, run->underline,           run->color,
        run->background, run->underline_color,   run->strikethrough_color, run->slant,
        run->embolden};
}

static burin_status read_run(run_reader *reader, size_t index, size_t text_length)
{
    text_setting *setting = reader->setting;
    /* The caller's runs are as large as its header made them. */
    size_t stride = setting->options.runs->size;
    burin_text_run run = BURIN_TEXT_RUN_INIT;
    burin_status status = options_read(&run, sizeof run, SIZE_THROUGH(burin_text_run, embolden),
                                       (const char *)setting->options.runs + index * stride);
    if (status == BURIN_OK)
        status = check_run(&run, reader->end, text_length);
    if (status != BURIN_OK)
        return status;
    if (!array_push(setting->allocator, &setting->layout->paints, paint_of(&run)))
        return BURIN_ERROR_NO_MEMORY;
    if (run.start == run.end)
        return BURIN_OK;
    if (run.start > reader->end)
        status = add_range(reader, reader->end, BURIN_NO_RUN, &reader->plain);
    reader->end = run.end;
    run = completed(setting, run);
    return status == BURIN_OK ? add_range(reader, run.start, (uint32_t)index, &run) : status;
}

burin_status burin_setting_read_runs(text_setting *setting, size_t text_length)
{
    run_reader reader = {setting, .plain = completed(setting, (burin_text_run)BURIN_TEXT_RUN_INIT)};
    reader.last = reader.plain;
    burin_status status = read_features(setting, setting->options.features, &setting->features);
    if (status == BURIN_OK)
        status = add_style(setting, &reader.plain);
    for (size_t i = 0; status == BURIN_OK && i < setting->options.run_count; i++)
        status = read_run(&reader, i, text_length);
    return status == BURIN_OK ? add_range(&reader, reader.end, BURIN_NO_RUN, &reader.plain)
                              : status;
}
