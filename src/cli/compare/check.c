#include "cli/compare/check.h"

#include "cli/compare/peer.h"
#include "cli/messages/progress.h"

#include <stdlib.h>

static burin_status draw(checker *c, const finding *found, burin_overlaps overlaps,
                         glyph_image *image)
{
    const burin_font *font = c->glyphs.font;
    double scale = found->size / burin_font_describe(font)->units_per_em;
    c->options.transform = (burin_transform){.xx = scale, .yy = -scale};
    burin_outline_set_overlaps(c->outline, overlaps);
    burin_status status = burin_font_load_outline(font, found->key.id, c->outline);
    return status ? status : glyph_image_render(image, c->rasterizer, c->outline, &c->options);
}

/* Files the finding, which has met `status`. */
static bool file_finding(checker *c, finding *found, burin_status status, cli_error *error)
{
    found->status = status;
    if (status != BURIN_OK)
        found->verdict = VERDICT_UNREADABLE;
    else if (found->error > report_bound(&c->report, found->size))
        found->verdict = VERDICT_DIFFERS;
    report_add(&c->report, found);
    return status != BURIN_ERROR_NO_MEMORY || cli_out_of_memory(error);
}

/* An overlap is to blame if Burin, told to add areas as FreeType does, goes most of the way to
 * FreeType's value at the pixel where they differ most. */
static burin_status blame_freetype(checker *c, finding *found)
{
    glyph_image summed = {0};
    burin_status status = draw(c, found, BURIN_OVERLAPS_IGNORE, &summed);
    int x = found->apart.x, y = found->apart.y;
    int left = abs(glyph_image_at(&summed, x, y) - glyph_image_at(&found->other, x, y));
    found->verdict =
        2 * left < found->apart.worst ? VERDICT_FREETYPE_OVERLAP : VERDICT_FREETYPE_FLATTENING;
    free(summed.pixels);
    return status;
}

static burin_status judge(checker *c, freetype_peer *peer, finding *found)
{
    const burin_point origin = {0, 0};
    uint32_t id = found->key.id;
    glyph_image standard = {0};
    burin_status status = peer_draw(peer, id, found->size, origin, 1, &found->other);
    if (status == BURIN_OK)
        status = peer_draw(peer, id, found->size, origin, PEER_ENLARGEMENT, &standard);
    if (status == BURIN_OK) {
        found->apart = glyph_image_difference(&found->ours, &found->other);
        found->error = glyph_image_difference(&found->ours, &standard).worst;
        found->other_error = glyph_image_difference(&found->other, &standard).worst;
    }
    free(standard.pixels);
    bool is_freetypes = found->other_error > found->error &&
                        found->other_error > report_default_bound(&c->report, found->size);
    return is_freetypes ? blame_freetype(c, found) : status;
}

static bool check_glyph(checker *c, freetype_peer *peer, uint32_t id, const cli_output *baseline,
                        cli_error *error)
{
    glyph_key key = glyph_list_key(&c->glyphs, id);
    bool done = true;
    for (int i = 0; done && i < c->sizes.count; i++) {
        finding found = {.key = key, .size = c->sizes.items[i]};
        burin_status status = draw(c, &found, BURIN_OVERLAPS_RESOLVE, &found.ours);
        done = !baseline ||
               (baseline_write_record(baseline->file, &key, found.size, &found.ours, error) &&
                cli_output_check(baseline, error));
        done &= file_finding(c, &found, status ? status : judge(c, peer, &found), error);
    }
    return done;
}

bool check_against_freetype(checker *c, const cli_output *baseline, cli_error *error)
{
    const burin_font *font = c->glyphs.font;
    size_t total = glyph_list_chosen(&c->glyphs), checked = 0;
    freetype_peer peer;
    burin_status opened = peer_open(&peer, font);
    bool done =
        (opened != BURIN_ERROR_NO_OUTLINE ||
         cli_fail(error, "%s: has only pictures, and no outlines to compare", c->font_name)) &&
        cli_check(opened, c->font_name, error) &&
        (!baseline || baseline_write_header(baseline->file, font, &c->sizes,
                                            total * (size_t)c->sizes.count, error));
    for (uint32_t id = 0; done && id < c->glyphs.count; id++) {
        if (!c->glyphs.entries[id].is_chosen)
            continue;
        cli_progress("comparing glyphs", checked++, total);
        done = check_glyph(c, &peer, id, baseline, error);
    }
    peer_close(&peer);
    return done;
}

/* Takes over `found`, which holds the record. */
static bool check_record(checker *c, finding *found, cli_error *error)
{
    uint32_t id;
    bool exists = glyph_list_match(&c->glyphs, &found->key, &id);
    bool is_chosen = exists ? c->glyphs.entries[id].is_chosen : c->glyphs.is_whole;
    if (!is_chosen || (c->sizes.count > 0 && !size_list_holds(&c->sizes, found->size))) {
        finding_release(found);
        return true;
    }
    if (!exists) {
        found->verdict = VERDICT_MISSING;
        return file_finding(c, found, BURIN_OK, error);
    }
    found->key.id = id;
    c->glyphs.entries[id].is_checked = true;
    burin_status status = draw(c, found, BURIN_OVERLAPS_RESOLVE, &found->ours);
    found->apart = glyph_image_difference(&found->ours, &found->other);
    found->error = found->apart.worst;
    return file_finding(c, found, status, error);
}

bool check_against_baseline(checker *c, baseline_reader *reader, cli_error *error)
{
    if (!baseline_read_header(reader, error))
        return false;
    for (int i = 0; i < c->sizes.count; i++) {
        if (!size_list_holds(&reader->sizes, c->sizes.items[i]))
            return cli_fail(error, "%s: holds no size %g; leave out --sizes to check all it has",
                            reader->path, c->sizes.items[i]);
    }
    for (size_t i = 0; i < reader->records; i++) {
        cli_progress("checking records", i, reader->records);
        finding found = {0};
        if (!baseline_read_record(reader, &found.key, &found.size, &found.other, error)) {
            finding_release(&found);
            return false;
        }
        if (!check_record(c, &found, error))
            return false;
    }
    for (uint32_t id = 0; id < c->glyphs.count; id++)
        c->report.not_in_baseline +=
            c->glyphs.entries[id].is_chosen && !c->glyphs.entries[id].is_checked;
    return baseline_read_end(reader, error) &&
           (report_total(&c->report) > 0 ||
            cli_fail(error, "%s: holds none of the glyphs asked for", reader->path));
}
