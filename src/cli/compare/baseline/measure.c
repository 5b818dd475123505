/* Taking a survey of a font. */
#include "cli/compare/baseline/survey.h"
#include "cli/compare/drawing/drawer.h"
#include "cli/compare/drawing/workers.h"

#include <hb-ot.h>

#include <math.h>
#include <string.h>

enum {
    MOMENT_SIZE = 32,                 /* pixels to the em */
    MOST_GLYPHS_WITHOUT_TABLES = 4096 /* whose every pair is asked for its kerning */
};

static hb_blob_t *lend_table(hb_face_t *face, hb_tag_t tag, void *font)
{
    (void)face;
    const unsigned char *data;
    size_t length;
    if (burin_font_table(font, tag, &data, &length) != BURIN_OK)
        return NULL;
    return hb_blob_create((const char *)data, (unsigned)length, HB_MEMORY_MODE_READONLY, NULL,
                          NULL);
}

/* HarfBuzz knows what Burin has no call for: variation selectors, MVAR and vertical advances. */
static hb_font_t *open_tables(const burin_font *font)
{
    hb_face_t *face = hb_face_create_for_tables(lend_table, (void *)font, NULL);
    hb_font_t *tables = hb_font_create(face);
    hb_face_destroy(face);
    return tables;
}

static bool add_mapping(font_survey *survey, character_mapping mapping)
{
    return mapping.glyph == 0 || mapping.glyph >= survey->glyph_count ||
           mapping.character > LAST_CHARACTER || mapping.selector > LAST_CHARACTER ||
           array_push(&survey->characters, mapping);
}

static bool map_characters(font_survey *survey, const burin_font *font, hb_font_t *tables)
{
    hb_face_t *face = hb_font_get_face(tables);
    hb_set_t *characters = hb_set_create(), *selectors = hb_set_create();
    /* The set only spares asking for a million characters; the font's own answer counts. */
    hb_face_collect_unicodes(face, characters);
    hb_set_add_range(characters, 1, hb_set_is_empty(characters) ? LAST_CHARACTER : 0xFFFF);
    bool done = true;
    for (hb_codepoint_t c = 0; done && hb_set_next(characters, &c);)
        done = add_mapping(survey, (character_mapping){c, 0, burin_font_find_glyph(font, c)});

    hb_face_collect_variation_selectors(face, selectors);
    for (hb_codepoint_t selector = 0; done && hb_set_next(selectors, &selector);) {
        hb_set_clear(characters);
        hb_face_collect_variation_unicodes(face, selector, characters);
        for (hb_codepoint_t c = 0, glyph; done && hb_set_next(characters, &c);) {
            if (hb_font_get_variation_glyph(tables, c, selector, &glyph))
                done = add_mapping(survey, (character_mapping){c, selector, glyph});
        }
    }
    done = done && hb_set_allocation_successful(characters);
    hb_set_destroy(characters);
    hb_set_destroy(selectors);
    return done;
}

bool survey_glyphs(font_survey *survey, const burin_font *font, cli_error *error)
{
    const burin_font_info *info = burin_font_describe(font);
    survey->units_per_em = info->units_per_em;
    if (!survey_allocate(survey, info->glyph_count, error))
        return false;
    for (glyph_key *key = survey->keys; key < survey->keys + survey->glyph_count; key++)
        burin_font_glyph_name(font, key->id, key->name, sizeof key->name);
    hb_font_t *tables = open_tables(font);
    bool done = map_characters(survey, font, tables);
    hb_font_destroy(tables);
    survey_index_characters(survey);
    return done || cli_out_of_memory(error);
}

/* With each pixel weighted by its ink, and E for the mean under those weights: the root of the
 * total; E[x] and E[y]; and the standard deviations of x, y and x + y. The last tells / from \. */
static glyph_moments find_moments(const glyph_image *image)
{
    double ink = 0, sums[3] = {0}, squares[3] = {0};
    for (int y = image->box.y; y < image->box.y + image->box.height; y++) {
        for (int x = image->box.x; x < image->box.x + image->box.width; x++) {
            /* The channels count unequally, so that glyphs of one shape differ by their colour. */
            burin_color shown = glyph_image_color(image, x, y);
            double weight =
                (4 * shown.alpha + 7 * 255 - shown.red - 2 * shown.green - 4 * shown.blue) / 2805.0;
            const double place[3] = {x, y, x + y};
            ink += weight;
            for (int i = 0; i < 3; i++) {
                sums[i] += weight * place[i];
                squares[i] += weight * place[i] * place[i];
            }
        }
    }
    if (ink == 0)
        return (glyph_moments){{0}};
    glyph_moments found = {{sqrt(ink), sums[0] / ink, sums[1] / ink}};
    for (int i = 0; i < 3; i++)
        found.values[3 + i] = sqrt(fmax(squares[i] / ink - pow(sums[i] / ink, 2), 0));
    for (int i = 0; i < MOMENT_COUNT; i++)
        found.values[i] = round(found.values[i] * 1000 / MOMENT_SIZE * 100) / 100;
    return found;
}

typedef struct moment_job {
    font_survey *survey;
    drawer drawers[MAX_WORKERS];
} moment_job;

static bool measure_batch(void *user, int worker, size_t first, size_t end, cli_error *error)
{
    moment_job *job = user;
    glyph_image image = {0};
    burin_status status = BURIN_OK;
    /* A glyph that cannot be drawn counts as blank here, and fails the check of its shape. */
    for (uint32_t id = (uint32_t)first; id < end && status != BURIN_ERROR_NO_MEMORY; id++) {
        status = drawer_draw(&job->drawers[worker], (rendering){MOMENT_SIZE, id, 0}, &image);
        job->survey->moments[id] = find_moments(&image);
    }
    free(image.pixels);
    return status != BURIN_ERROR_NO_MEMORY || cli_out_of_memory(error);
}

static bool measure_glyphs(font_survey *survey, const burin_font *font, int jobs, cli_error *error)
{
    const drawing_style style = {.options = BURIN_RENDER_OPTIONS_INIT, .in_color = true};
    moment_job state = {.survey = survey};
    parallel_job job = {"measuring glyphs", survey->glyph_count, 128, jobs,
                        measure_batch,      .user = &state};
    bool done = true;
    for (int i = 0; done && i < parallel_workers(&job); i++)
        done = cli_check(drawer_open(&state.drawers[i], font, &style), job.label, error);
    done = done && parallel_run(&job, error);
    for (int i = 0; i < MAX_WORKERS; i++)
        drawer_close(&state.drawers[i]);
    return done;
}

static void put_words(unsigned char *at, const long *words, int count)
{
    for (int i = 0; i < count; i++) {
        *at++ = (unsigned char)((unsigned long)words[i] >> 8);
        *at++ = (unsigned char)words[i];
    }
}

/* A Type 1 font's kerning is put into a `kern` table, so that it is checked like any other. */
static bool make_kern_table(table_copy *table, const burin_font *font, uint32_t glyph_count)
{
    enum {
        HEADER_SIZE = 18,
        PAIR_SIZE = 6,
        MOST_PAIRS = 65535
    };
    table->data = malloc(HEADER_SIZE + PAIR_SIZE * MOST_PAIRS);
    if (!table->data)
        return false;
    long count = 0;
    for (uint32_t left = 0; left < glyph_count; left++) {
        for (uint32_t right = 0; right < glyph_count && count < MOST_PAIRS; right++) {
            long amount = lround(burin_font_kerning(font, left, right));
            if (amount != 0)
                put_words(table->data + HEADER_SIZE + PAIR_SIZE * count++,
                          (const long[]){left, right, amount}, 3);
        }
    }
    /* One horizontal subtable of format 0. The hints for searching it are not needed. */
    long length = HEADER_SIZE + PAIR_SIZE * count;
    put_words(table->data, (const long[]){0, 1, 0, length - 4, 1, count, 0, 0, 0}, 9);
    table->length = (size_t)length;
    return true;
}

static bool copy_table(table_copy *copy, const burin_font *font, const char *tag)
{
    const burin_font_info *info = burin_font_describe(font);
    if (!info->has_tables && strcmp(tag, "kern") == 0 &&
        info->glyph_count <= MOST_GLYPHS_WITHOUT_TABLES)
        return make_kern_table(copy, font, info->glyph_count);
    const unsigned char *data;
    size_t length;
    if (burin_font_table(font, hb_tag_from_string(tag, 4), &data, &length) || length == 0)
        return true;
    copy->data = malloc(length);
    if (copy->data)
        memcpy(copy->data, data, copy->length = length);
    return copy->data != NULL;
}

bool survey_layout(font_survey *survey, const burin_font *font, int jobs, cli_error *error)
{
    if (survey->glyph_count < 1 || survey->glyph_count > MAX_GLYPHS)
        return cli_fail(error, "a font has %u glyphs; the limits are 1 and %d", survey->glyph_count,
                        MAX_GLYPHS);
    for (int i = 0; i < TABLE_COUNT; i++) {
        if (!copy_table(&survey->tables[i], font, shaping_tables[i]))
            return cli_out_of_memory(error);
    }
    return measure_glyphs(survey, font, jobs, error);
}

/* 0 if the font does not have it. */
static double read_metric(const line_metric *metric, const burin_font *font, hb_font_t *tables)
{
    const unsigned char *data;
    size_t length;
    if (burin_font_table(font, hb_tag_from_string(metric->table, 4), &data, &length) ||
        length < (size_t)metric->offset + 2)
        return 0;
    int word = data[metric->offset] << 8 | data[metric->offset + 1];
    if (metric->form == METRIC_TYPO_BIT)
        return word >> 7 & 1;
    hb_ot_metrics_tag_t tag = (hb_ot_metrics_tag_t)hb_tag_from_string(metric->variation, 4);
    return (metric->form == METRIC_SIGNED ? (word ^ 0x8000) - 0x8000 : word) +
           (double)hb_ot_metrics_get_variation(tables, tag);
}

static void measure_lines(font_survey *survey, const burin_font *font, hb_font_t *tables)
{
    for (int i = 0; i < METRIC_COUNT; i++)
        survey->metrics[i] = read_metric(&line_metrics[i], font, tables);
    /* A font without tables has only the first few. */
    const burin_font_info *info = burin_font_describe(font);
    const double known[] = {info->ascender, info->descender, info->line_gap,
                            info->underline_position, info->underline_thickness};
    if (!info->has_tables)
        memcpy(survey->metrics, known, sizeof known);
}

static bool measure_advances(font_survey *survey, const burin_font *font, hb_font_t *tables)
{
    const unsigned char *data;
    size_t length;
    bool is_vertical = !burin_font_table(font, BURIN_TAG('v', 'm', 't', 'x'), &data, &length);
    if (is_vertical)
        survey->vertical_advances = calloc(survey->glyph_count + 1, sizeof(double));
    for (uint32_t id = 0; id < survey->glyph_count; id++) {
        if (burin_font_advance(font, id, &survey->advances[id]) != BURIN_OK)
            survey->advances[id] = 0;
        if (survey->vertical_advances)
            survey->vertical_advances[id] = -hb_font_get_glyph_v_advance(tables, id);
    }
    return !is_vertical || survey->vertical_advances;
}

bool survey_instance(font_survey *survey, const burin_font *font, cli_error *error)
{
    survey_forget_instance(survey);
    ARRAY(float) coordinates = {0};
    bool done = true;
    const burin_font_axis *axis;
    for (int i = 0; done && (axis = burin_font_axis_at(font, i)); i++) {
        burin_font_axis nameless = *axis;
        nameless.name = NULL;
        done = array_push(&survey->axes, nameless) && array_push(&coordinates, (float)axis->value);
    }
    hb_font_t *tables = open_tables(font);
    if (coordinates.count > 0)
        hb_font_set_var_coords_design(tables, coordinates.items, (unsigned)coordinates.count);
    measure_lines(survey, font, tables);
    done = done && measure_advances(survey, font, tables);
    hb_font_destroy(tables);
    free(coordinates.items);
    return done || cli_out_of_memory(error);
}
