#include "cli/compare/layout/shaper.h"

#include <hb-ot.h>

#include <math.h>
#include <stdio.h>

/* Many glyphs have no character. So a sample of glyphs is shaped as private-use characters from
 * here on, each of which maps straight to one glyph. */
#define FIRST_STAND_IN 0xF0000

static bool is_vertical_feature(hb_tag_t feature)
{
    return feature >> 24 == 'v' && feature != HB_TAG('v', 'a', 't', 'u') &&
           feature != HB_TAG('v', 'j', 'm', 'o');
}

/* Stand-ins must not be reordered or joined by a script's own rules, so the buffer has a script
 * that HarfBuzz has none for. The private part of the language then picks the font's tags. */
feature_setting feature_setting_make(hb_tag_t script, hb_tag_t language, hb_tag_t feature)
{
    char tags[40];
    snprintf(tags, sizeof tags, "x-hbsc-%08x-hbot-%08x", script, language);
    feature_setting setting = {script, language, feature, HB_SEGMENT_PROPERTIES_DEFAULT};
    bool is_backward =
        hb_script_get_horizontal_direction(hb_ot_tag_to_script(script)) == HB_DIRECTION_RTL;
    setting.properties.script = is_backward ? HB_SCRIPT_PHOENICIAN : HB_SCRIPT_LATIN;
    setting.properties.direction = is_vertical_feature(feature) ? HB_DIRECTION_TTB
                                   : is_backward                ? HB_DIRECTION_RTL
                                                                : HB_DIRECTION_LTR;
    setting.properties.language = hb_language_from_string(tags, -1);
    return setting;
}

static hb_blob_t *lend_table(hb_face_t *face, hb_tag_t tag, void *survey)
{
    (void)face;
    const table_copy *table = survey_table(survey, tag);
    return hb_blob_create((const char *)table->data, (unsigned)table->length,
                          HB_MEMORY_MODE_READONLY, NULL, NULL);
}

static hb_blob_t *lend_positioning_table(hb_face_t *face, hb_tag_t tag, void *survey)
{
    bool substitutes = tag == HB_OT_TAG_GSUB || tag == HB_TAG('m', 'o', 'r', 'x') ||
                       tag == HB_TAG('m', 'o', 'r', 't');
    return substitutes ? NULL : lend_table(face, tag, survey);
}

static hb_bool_t find_stand_in(hb_font_t *font, void *data, hb_codepoint_t character,
                               hb_codepoint_t *glyph, void *user)
{
    (void)font, (void)user;
    const shaper *s = data;
    *glyph = character - FIRST_STAND_IN;
    return *glyph < s->survey->glyph_count;
}

static hb_bool_t find_variant(hb_font_t *font, void *data, hb_codepoint_t character,
                              hb_codepoint_t selector, hb_codepoint_t *glyph, void *user)
{
    (void)font, (void)user;
    const shaper *s = data;
    *glyph = survey_find_glyph(s->survey, character, selector);
    return *glyph != 0;
}

static hb_bool_t find_character(hb_font_t *font, void *data, hb_codepoint_t character,
                                hb_codepoint_t *glyph, void *user)
{
    return find_variant(font, data, character, 0, glyph, user);
}

static hb_position_t find_advance(hb_font_t *font, void *data, hb_codepoint_t glyph, void *user)
{
    (void)font, (void)user;
    const shaper *s = data;
    double advance = glyph < s->survey->glyph_count ? s->survey->advances[glyph] * s->scale : 0;
    return (hb_position_t)lround(fmax(fmin(advance, 1e8), -1e8));
}

static hb_position_t find_no_advance(hb_font_t *font, void *data, hb_codepoint_t glyph, void *user)
{
    (void)font, (void)data, (void)glyph, (void)user;
    return 0;
}

static hb_bool_t find_origin(hb_font_t *font, void *data, hb_codepoint_t glyph, hb_position_t *x,
                             hb_position_t *y, void *user)
{
    (void)font, (void)data, (void)glyph, (void)user;
    *x = *y = 0;
    return true;
}

static hb_face_t *make_face(const font_survey *survey, hb_reference_table_func_t lend)
{
    hb_face_t *face = hb_face_create_for_tables(lend, (void *)survey, NULL);
    hb_face_set_upem(face, (unsigned)lround(survey->units_per_em));
    hb_face_set_glyph_count(face, survey->glyph_count);
    return face;
}

static hb_font_t *make_font(shaper *s, hb_face_t *face, bool takes_text, bool has_advances)
{
    hb_font_funcs_t *functions = hb_font_funcs_create();
    hb_font_funcs_set_nominal_glyph_func(functions, takes_text ? find_character : find_stand_in,
                                         NULL, NULL);
    hb_font_funcs_set_variation_glyph_func(functions, find_variant, NULL, NULL);
    hb_font_funcs_set_glyph_h_advance_func(functions, has_advances ? find_advance : find_no_advance,
                                           NULL, NULL);
    hb_font_funcs_set_glyph_v_advance_func(functions, find_no_advance, NULL, NULL);
    hb_font_funcs_set_glyph_v_origin_func(functions, find_origin, NULL, NULL);
    hb_font_t *font = hb_font_create(face);
    hb_font_set_funcs(font, functions, s, NULL);
    hb_font_funcs_destroy(functions);
    int em = (int)lround(s->scale * s->survey->units_per_em);
    hb_font_set_scale(font, em, em);
    return font;
}

bool shaper_open(shaper *s, const font_survey *survey, const uint32_t *own_glyphs, double em,
                 cli_error *error)
{
    *s = (shaper){survey, own_glyphs, .scale = SHAPER_SUBUNITS * em / survey->units_per_em};
    ARRAY(float) coordinates = {0};
    bool done = true;
    for (size_t i = 0; i < survey->axes.count; i++)
        done = done && array_push(&coordinates, (float)survey->axes.items[i].value);
    hb_face_t *whole = make_face(survey, lend_table);
    hb_face_t *positioning = make_face(survey, lend_positioning_table);
    for (int kind = 0; kind < SAMPLE_KINDS; kind++) {
        for (int has_advances = 0; has_advances < 2; has_advances++) {
            hb_font_t *font = make_font(s, kind == SAMPLE_POSITIONING ? positioning : whole,
                                        kind == SAMPLE_TEXT, has_advances);
            if (coordinates.count > 0)
                hb_font_set_var_coords_design(font, coordinates.items, (unsigned)coordinates.count);
            s->fonts[kind][has_advances] = font;
            done = done && hb_font_get_face(font) != hb_face_get_empty();
        }
    }
    hb_face_destroy(whole);
    hb_face_destroy(positioning);
    free(coordinates.items);
    return done || cli_out_of_memory(error);
}

void shaper_close(shaper *s)
{
    for (int kind = 0; kind < SAMPLE_KINDS; kind++) {
        hb_font_destroy(s->fonts[kind][0]);
        hb_font_destroy(s->fonts[kind][1]);
    }
}

static void shape_text(const shaper *s, const shaping_request *request, hb_buffer_t *buffer)
{
    hb_buffer_add_utf32(buffer, request->items, (int)request->count, 0, -1);
    hb_buffer_set_language(buffer, hb_language_from_string("und", -1));
    hb_buffer_guess_segment_properties(buffer);
    hb_shape(s->fonts[SAMPLE_TEXT][true], buffer, NULL, 0);
}

static void shape_glyphs(const shaper *s, const shaping_request *request, hb_buffer_t *buffer)
{
    hb_buffer_set_content_type(buffer, HB_BUFFER_CONTENT_TYPE_UNICODE);
    for (unsigned i = 0; i < request->count; i++) {
        uint32_t glyph = request->items[i];
        hb_buffer_add(buffer, FIRST_STAND_IN + (s->own_glyphs ? s->own_glyphs[glyph] : glyph), i);
    }
    hb_buffer_set_segment_properties(buffer, &request->setting->properties);
    hb_feature_t feature = {request->setting->feature, request->value, HB_FEATURE_GLOBAL_START,
                            HB_FEATURE_GLOBAL_END};
    hb_shape(s->fonts[request->kind][request->is_for_picture], buffer, &feature, 1);
}

shaped_run shaper_shape(const shaper *s, const shaping_request *request, hb_buffer_t *buffer)
{
    hb_buffer_clear_contents(buffer);
    if (request->kind == SAMPLE_TEXT)
        shape_text(s, request, buffer);
    else
        shape_glyphs(s, request, buffer);
    if (!request->is_for_picture && hb_buffer_get_direction(buffer) == HB_DIRECTION_RTL)
        hb_buffer_reverse(buffer);
    shaped_run run;
    run.glyphs = hb_buffer_get_glyph_infos(buffer, &run.count);
    run.places = hb_buffer_get_glyph_positions(buffer, NULL);
    /* HarfBuzz gives up on rules that never end, and may then have placed nothing. */
    if (!run.places)
        run.count = 0;
    return run;
}
