/* Pictures of changes. A baseline has no outlines, so both sides are put together from glyphs'
 * images, which also keeps them alike where nothing has changed. */
#include "cli/compare/check.h"
#include "cli/support/geometry.h"

#include <string.h>

typedef struct picture_part {
    glyph_image image; /* in colour */
    burin_point at;
} picture_part;

/* One side of one change. What cannot be drawn is left out, since the message still stands. */
typedef struct illustrator {
    const checker *checker;
    const shaping_check *shaping;
    drawer drawers[SIDES];
    hb_buffer_t *buffer;
    int side;
    double scale; /* from that side's units to pixels */
    ARRAY(picture_part) parts;
} illustrator;

static void draw_glyph(illustrator *art, uint32_t glyph, glyph_image *image)
{
    const checker *c = art->checker;
    int side = art->side;
    if (glyph >= c->fonts[side].survey.glyph_count)
        return;
    if (!art->drawers[side].font && c->picture_records[glyph] != NO_RECORD) {
        baseline_record record = {0};
        baseline_read_record(&c->baseline, c->picture_records[glyph], &record, &(cli_error){0});
        *image = record.image;
        return;
    }
    /* A baseline that was saved with --text lacks most glyphs, and the newer font stands in. */
    if (!art->drawers[side].font) {
        glyph = c->pair.partners[BEFORE][glyph];
        side = AFTER;
    }
    drawer_draw(&art->drawers[side], (rendering){c->picture_size, glyph, 0}, image);
}

static void add_part(illustrator *art, picture_part part)
{
    if (!part.image.pixels || !array_push(&art->parts, part))
        free(part.image.pixels);
}

static void add_glyph(illustrator *art, uint32_t glyph, burin_point at)
{
    glyph_image drawn = {0};
    draw_glyph(art, glyph, &drawn);
    picture_part part = {.at = at};
    glyph_image_reset(&part.image, drawn.box, CHANNELS_COLOR);
    burin_box box = part.image.box;
    for (int i = 0; i < box.width * box.height; i++) {
        burin_color ink = glyph_image_ink(&drawn, box.x + i % box.width, box.y + i / box.width);
        memcpy(part.image.pixels + 4 * i, &ink, 4);
    }
    free(drawn.pixels);
    add_part(art, part);
}

/* A thin guide from `at`: upright, through the em, or else level and two ems long. */
static void add_guide(illustrator *art, burin_point at, bool is_upright)
{
    int em = (int)ceil(art->checker->picture_size);
    picture_part part = {.at = at};
    glyph_image_reset(
        &part.image, is_upright ? (burin_box){0, -em * 4 / 5, 1, em} : (burin_box){0, 0, 2 * em, 1},
        CHANNELS_COLOR);
    burin_bitmap bitmap = glyph_image_bitmap(&part.image);
    if (part.image.pixels)
        burin_fill(&bitmap, NULL, (burin_color){0, 150, 136, 255});
    add_part(art, part);
}

static void add_metric(illustrator *art, size_t index)
{
    const font_survey *survey = &art->checker->fonts[art->side].survey;
    double pen = 0;
    for (const char *letter = "Hxp"; *letter; letter++) {
        uint32_t glyph = survey_find_glyph(survey, (uint32_t)*letter, 0);
        add_glyph(art, glyph, (burin_point){round(pen), 0});
        pen += survey->advances[glyph] * art->scale;
    }
    bool counts_downward = strcmp(line_metrics[index].key, "win_descent") == 0;
    double height = survey->metrics[index] * art->scale;
    add_guide(art, (burin_point){0, counts_downward ? height : -height}, false);
}

static void add_sample(illustrator *art, size_t index)
{
    shaping_request request = sample_request(&art->shaping->samples, index);
    request.is_for_picture = true;
    const shaper *s = &art->shaping->shapers[art->side];
    shaped_run run = shaper_shape(s, &request, art->buffer);
    double scale = art->scale / s->scale;
    burin_point pen = {0, 0};
    for (unsigned i = 0; i < run.count; i++) {
        const hb_glyph_position_t *place = &run.places[i];
        add_glyph(art, run.glyphs[i].codepoint,
                  (burin_point){pen.x + place->x_offset * scale, pen.y - place->y_offset * scale});
        pen.x += place->x_advance * scale;
        pen.y -= place->y_advance * scale;
    }
    add_guide(art, pen, true);
}

static void add_specimen(illustrator *art, const specimen *shows)
{
    const font_survey *survey = &art->checker->fonts[art->side].survey;
    const burin_point origin = {0, 0};
    uint32_t glyph = shows->glyphs[art->side];
    if (shows->kind == SHOWS_METRIC)
        add_metric(art, shows->index);
    else if (shows->kind == SHOWS_SAMPLE)
        add_sample(art, shows->index);
    else
        add_glyph(art, glyph, origin);
    if (shows->kind == SHOWS_ADVANCE) {
        add_guide(art, origin, true);
        add_guide(art, (burin_point){survey->advances[glyph] * art->scale, 0}, true);
    } else if (shows->kind == SHOWS_VERTICAL_ADVANCE && survey->vertical_advances) {
        double top = -0.88 * art->checker->picture_size; /* where most fonts have the em's */
        add_guide(art, (burin_point){0, top}, false);
        add_guide(art, (burin_point){0, top + survey->vertical_advances[glyph] * art->scale},
                  false);
    }
}

static burin_transform placement(const picture_part *part, burin_box frame)
{
    return (burin_transform){.xx = 1,
                             .yy = 1,
                             .dx = part->at.x + part->image.box.x - frame.x,
                             .dy = part->at.y + part->image.box.y - frame.y};
}

/* Uses up the parts. */
static void put_together(illustrator *art, glyph_image *picture)
{
    burin_box frame = {0};
    for (size_t i = 0; i < art->parts.count; i++) {
        const picture_part *part = &art->parts.items[i];
        burin_bitmap source = glyph_image_bitmap(&part->image);
        burin_transform transform = placement(part, (burin_box){0});
        burin_box box;
        if (fabs(part->at.x) + fabs(part->at.y) < GLYPH_IMAGE_REACH / 2.0 &&
            burin_resample_bounds(&source, &transform, &box) == BURIN_OK)
            frame = box_union(frame, box);
    }
    glyph_image_reset(picture, frame, CHANNELS_COLOR);
    burin_bitmap surface = glyph_image_bitmap(picture);
    for (size_t i = 0; i < art->parts.count; i++) {
        const picture_part *part = &art->parts.items[i];
        burin_bitmap source = glyph_image_bitmap(&part->image);
        burin_transform transform = placement(part, frame);
        if (picture->pixels)
            burin_resample(&surface, &source, &transform, NULL);
        free(part->image.pixels);
    }
    art->parts.count = 0;
}

static void illustrate(illustrator *art, change *found)
{
    for (art->side = 0; art->side < SIDES; art->side++) {
        art->scale =
            art->checker->picture_size / art->checker->fonts[art->side].survey.units_per_em;
        add_specimen(art, &found->shows);
        put_together(art, &found->pictures[art->side]);
    }
    /* The next instance has other samples. */
    found->shows.kind = SHOWS_NOTHING;
}

bool illustrate_changes(checker *c, const shaping_check *shaping, cli_error *error)
{
    illustrator art = {c, shaping, .buffer = hb_buffer_create()};
    bool done = true;
    for (int side = 0; done && side < SIDES; side++) {
        const compared_font *f = &c->fonts[side];
        done = !f->instance ||
               cli_check(drawer_open(&art.drawers[side], f->instance, &c->style), f->name, error);
    }
    for (change_tally *t = c->report.changes; done && t < c->report.changes + CHANGE_KINDS; t++) {
        for (size_t i = 0; i < t->kept.count; i++) {
            if (t->kept.items[i].shows.kind != SHOWS_NOTHING)
                illustrate(&art, &t->kept.items[i]);
        }
    }
    drawer_close(&art.drawers[BEFORE]);
    drawer_close(&art.drawers[AFTER]);
    hb_buffer_destroy(art.buffer);
    free(art.parts.items);
    return done;
}
