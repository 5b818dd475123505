#include "cli/compare/judge.h"

#include "cli/support/geometry.h"

static burin_status open_freetypes_outlines(judge *j, const burin_font *font)
{
    const unsigned char *bytes;
    size_t length;
    burin_font_options options = BURIN_FONT_OPTIONS_INIT;
    options.loader = BURIN_LOADER_FREETYPE;
    burin_font_bytes(font, &bytes, &length, &options.face_index);
    ARRAY(burin_variation) point = {0};
    burin_font *opened = NULL, *varied = NULL;
    burin_status status = burin_font_open_memory(bytes, length, &options, &opened);
    const burin_font_axis *axis;
    for (int i = 0; status == BURIN_OK && (axis = burin_font_axis_at(font, i)); i++) {
        if (!array_push(&point, ((burin_variation){axis->tag, axis->value})))
            status = BURIN_ERROR_NO_MEMORY;
    }
    if (status == BURIN_OK)
        status = burin_font_vary(opened, point.items, point.count, &varied);
    if (status == BURIN_OK)
        status = drawer_open(&j->other, varied, j->report->style);
    burin_font_close(opened);
    burin_font_close(varied);
    free(point.items);
    return status;
}

burin_status judge_open(judge *j, const report *r, const burin_font *font, const burin_font *older)
{
    *j = (judge){.report = r};
    burin_status status = drawer_open(&j->ours, font, r->style);
    if (status != BURIN_OK || r->against == AGAINST_BASELINE)
        return status;
    if (older)
        return drawer_open(&j->other, older, r->style);
    status = peer_open(&j->peer, font);
    j->peer.hinting = r->style->hinting;
    if (status != BURIN_OK || burin_font_describe(font)->outline_source == BURIN_LOADER_FREETYPE)
        return status;
    return open_freetypes_outlines(j, font);
}

void judge_close(judge *j)
{
    drawer_close(&j->ours);
    drawer_close(&j->other);
    peer_close(&j->peer);
}

static rendering rendering_of(const finding *found)
{
    return (rendering){found->size, found->key.id, found->palette};
}

static bool conclude(const judge *j, finding *found, burin_status status, cli_error *error)
{
    bool is_in_color =
        found->ours.channels == CHANNELS_COLOR || found->other.channels == CHANNELS_COLOR;
    found->status = status;
    if (status != BURIN_OK)
        found->verdict = VERDICT_UNREADABLE;
    else if (found->error > report_bound(j->report, found->size))
        found->verdict = is_in_color ? VERDICT_COLOR_DIFFERS : VERDICT_DIFFERS;
    return status != BURIN_ERROR_NO_MEMORY || cli_out_of_memory(error);
}

/* A step that only looks for an excuse has found none if it fails. */
static burin_status unless_fatal(burin_status status)
{
    return status == BURIN_ERROR_NO_MEMORY ? status : BURIN_OK;
}

/* An overlap is to blame if Burin, told to add areas as FreeType does, goes most of the way to
 * FreeType's value at the pixel where they differ most. */
static burin_status blame_freetype(judge *j, finding *found)
{
    glyph_image summed = {0};
    burin_outline_set_overlaps(j->ours.outline, BURIN_OVERLAPS_IGNORE);
    burin_status status = drawer_draw(&j->ours, rendering_of(found), &summed);
    burin_outline_set_overlaps(j->ours.outline, BURIN_OVERLAPS_RESOLVE);
    int x = found->apart.x, y = found->apart.y;
    int left = abs(glyph_image_at(&summed, x, y) - glyph_image_at(&found->other, x, y));
    bool is_overlap = found->ours.channels != CHANNELS_COLOR && 2 * left < found->apart.worst;
    found->verdict = is_overlap ? VERDICT_FREETYPE_OVERLAP : VERDICT_FREETYPE_FLATTENING;
    free(summed.pixels);
    return status;
}

/* Whether our outline and FreeType's differ by no more than rounding explains. That is judged in
 * gray, where a pixel's level says how far its edges have moved. */
static burin_status are_outlines_near(judge *j, rendering what, bool *are_near)
{
    glyph_image ours = {0}, theirs = {0};
    int excess = 255;
    double reach = ROUNDING_REACH * what.size / burin_font_describe(j->ours.font)->units_per_em;
    j->ours.style.format = j->other.style.format = BURIN_FORMAT_A8;
    burin_status status = drawer_draw(&j->ours, what, &ours);
    if (status == BURIN_OK)
        status = drawer_draw(&j->other, what, &theirs);
    if (status == BURIN_OK)
        status = drawer_excess(&j->ours, what, reach, &ours, &theirs, &excess);
    j->ours.style = j->other.style = *j->report->style;
    *are_near = status == BURIN_OK && excess <= SAME_OUTLINE_BOUND;
    free(ours.pixels);
    free(theirs.pixels);
    return status;
}

/* The standard has FreeType's points, which it often cuts to whole units. They are to blame if
 * Burin draws those very points within the bound, and its own lie within a rounding of them. */
static burin_status blame_rounding(judge *j, finding *found, const standard *s)
{
    glyph_image redrawn = {0};
    burin_status status = drawer_draw(&j->other, rendering_of(found), &redrawn);
    int error = glyph_image_excess(&redrawn, &s->truth, &s->slack);
    free(redrawn.pixels);
    bool are_near = false;
    if (status == BURIN_OK && error <= report_bound(j->report, found->size) && error < found->error)
        status = are_outlines_near(j, rendering_of(found), &are_near);
    if (are_near) {
        bool is_stb = burin_font_describe(j->ours.font)->outline_source == BURIN_LOADER_STB;
        found->verdict = is_stb ? VERDICT_ROUNDING : VERDICT_FREETYPE_ROUNDING;
        found->error = error;
    }
    return unless_fatal(status);
}

static burin_status weigh_errors(judge *j, finding *found, const standard *s)
{
    found->apart = glyph_image_difference(&found->ours, &s->usual);
    found->error = glyph_image_excess(&found->ours, &s->truth, &s->slack);
    found->other_error = glyph_image_excess(&s->usual, &s->truth, &s->slack);
    int usual_bound = report_default_bound(j->report, found->size);
    if (found->error > min_int(usual_bound, report_bound(j->report, found->size)))
        return j->other.font ? blame_rounding(j, found, s) : BURIN_OK;
    bool is_freetypes = found->other_error > found->error && found->other_error > usual_bound;
    return is_freetypes ? blame_freetype(j, found) : BURIN_OK;
}

bool judge_against_freetype(judge *j, finding *found, cli_error *error)
{
    rendering what = rendering_of(found);
    burin_status status = drawer_draw(&j->ours, what, &found->ours);
    bool is_in_color = found->ours.channels == CHANNELS_COLOR;
    if (status != BURIN_OK)
        return conclude(j, found, status, error);
    if (is_in_color ? burin_font_glyph_kind(j->ours.font, what.glyph) != BURIN_GLYPH_LAYERS
                    : !FT_IS_SCALABLE(j->peer.face)) {
        found->verdict = VERDICT_NOT_COMPARED;
        return true;
    }
    standard s = {0};
    status = standard_draw(&s, &j->peer, what,
                           is_in_color ? BURIN_FORMAT_RGBA_PREMULTIPLIED : j->ours.style.format);
    found->other = s.usual;
    if (status == BURIN_OK)
        status = weigh_errors(j, found, &s);
    s.usual.pixels = NULL;
    standard_release(&s);
    return conclude(j, found, status, error);
}

bool judge_against_older(judge *j, finding *found, double rounded_em, cli_error *error)
{
    rendering what = rendering_of(found);
    burin_status status = drawer_draw(&j->ours, what, &found->ours);
    found->apart = glyph_image_difference(&found->ours, &found->other);
    found->error = found->apart.worst;
    int bound = report_bound(j->report, found->size), excess = 255;
    if (status == BURIN_OK && rounded_em > 0 && found->error > bound) {
        status = drawer_excess(&j->ours, what, ROUNDING_REACH * what.size / rounded_em,
                               &found->ours, &found->other, &excess);
        if (status == BURIN_OK && excess <= bound) {
            found->verdict = VERDICT_ROUNDING;
            found->error = excess;
        }
        status = unless_fatal(status);
    }
    return conclude(j, found, status, error);
}
