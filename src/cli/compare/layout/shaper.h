/* Shaping with a survey alone, so that a font and a baseline go through the same HarfBuzz. */
#ifndef BURIN_CLI_COMPARE_SHAPER_H
#define BURIN_CLI_COMPARE_SHAPER_H

#include "cli/compare/baseline/survey.h"

#include <hb.h>

/* Positions are in this fraction of a unit of the newer font. */
#define SHAPER_SUBUNITS 64

/* What a sample is made of, and which tables it meets. Keeping the tables apart, and leaving the
 * advances out, lets each change be laid to its cause alone. */
typedef enum sample_kind {
    SAMPLE_SUBSTITUTION,  /* glyphs, of which only what they become counts */
    SAMPLE_POSITIONING,   /* glyphs, with no substitutions */
    SAMPLE_LIGATURE_MARK, /* glyphs that ligate round a mark, whose place counts */
    SAMPLE_TEXT,          /* the user's characters, set as any program would */
    SAMPLE_KINDS
} sample_kind;

/* A feature that is turned on, besides the default ones, in a script and language of the font's. */
typedef struct feature_setting {
    hb_tag_t script, language, feature;
    hb_segment_properties_t properties;
} feature_setting;

feature_setting feature_setting_make(hb_tag_t script, hb_tag_t language, hb_tag_t feature);

typedef struct shaper {
    const font_survey *survey;
    const uint32_t *own_glyphs;        /* for each glyph of a sample; NULL if they are the same */
    double scale;                      /* from the survey's units to positions */
    hb_font_t *fonts[SAMPLE_KINDS][2]; /* without advances, and with them */
} shaper;

/* It must stay where it is until it is closed, which it must be even if this fails. */
bool shaper_open(shaper *s, const font_survey *survey, const uint32_t *own_glyphs, double em,
                 cli_error *error);
void shaper_close(shaper *s);

static inline hb_face_t *shaper_face(const shaper *s)
{
    return hb_font_get_face(s->fonts[SAMPLE_TEXT][true]);
}

typedef struct shaping_request {
    sample_kind kind;
    const uint32_t *items;
    unsigned count;
    const feature_setting *setting; /* not for text */
    unsigned value;                 /* of the feature */
    bool is_for_picture;            /* with advances, and from left to right */
} shaping_request;

/* The glyphs are in the order of reading, unless they are for a picture. They belong to `buffer`.
 */
typedef struct shaped_run {
    const hb_glyph_info_t *glyphs;
    const hb_glyph_position_t *places;
    unsigned count;
} shaped_run;

/* Any number of threads may shape at once, each with a buffer of its own. */
shaped_run shaper_shape(const shaper *s, const shaping_request *request, hb_buffer_t *buffer);

#endif
