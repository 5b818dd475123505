/* Kerning pairs. Most fonts keep them in GPOS, in forms that only shaping each pair brings out. */
#include "cli/atlas/atlas.h"

#include "cli/messages/progress.h"
#include "text/face.h"

#include <hb-ot.h>

typedef struct pair_shaper {
    hb_font_t *font;
    hb_buffer_t *buffer;
} pair_shaper;

/* A glyph that may kern. Shaping every pair of a large font would take minutes. */
typedef struct candidate {
    const atlas_glyph *item;
    bool is_in_gpos;
} candidate;

static bool has_plain_kerning(const burin_font *font)
{
    const unsigned char *data;
    size_t length;
    return !burin_font_describe(font)->has_tables ||
           burin_font_table(font, BURIN_TAG('k', 'e', 'r', 'n'), &data, &length) == BURIN_OK;
}

static void collect_gpos_glyphs(hb_face_t *face, hb_set_t *glyphs)
{
    const hb_tag_t features[] = {HB_TAG('k', 'e', 'r', 'n'), HB_TAG_NONE};
    hb_set_t *lookups = hb_set_create();
    hb_ot_layout_collect_lookups(face, HB_OT_TAG_GPOS, NULL, NULL, features, lookups);
    for (hb_codepoint_t lookup = HB_SET_VALUE_INVALID; hb_set_next(lookups, &lookup);)
        hb_ot_layout_lookup_collect_glyphs(face, HB_OT_TAG_GPOS, lookup, NULL, glyphs, NULL, NULL);
    hb_set_destroy(lookups);
}

/* In font units. An atlas has one glyph a character, so ligatures are off, and a pair that the
 * font still turns into other glyphs has no kerning. */
static int shape_pair(const pair_shaper *shaper, const atlas_glyph *left, const atlas_glyph *right)
{
    static const hb_feature_t plain[] = {
        {HB_TAG('l', 'i', 'g', 'a'), 0, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END},
        {HB_TAG('c', 'l', 'i', 'g'), 0, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END},
        {HB_TAG('c', 'a', 'l', 't'), 0, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END},
    };
    hb_buffer_t *buffer = shaper->buffer;
    hb_buffer_clear_contents(buffer);
    hb_buffer_add_utf32(buffer, (const uint32_t[]){left->character, right->character}, 2, 0, 2);
    hb_buffer_set_direction(buffer, HB_DIRECTION_LTR);
    hb_buffer_set_language(buffer, hb_language_from_string("und", -1));
    hb_buffer_guess_segment_properties(buffer);
    hb_shape(shaper->font, buffer, plain, sizeof plain / sizeof *plain);

    unsigned count;
    const hb_glyph_info_t *glyphs = hb_buffer_get_glyph_infos(buffer, &count);
    const hb_glyph_position_t *at = hb_buffer_get_glyph_positions(buffer, NULL);
    if (count != 2 || glyphs[0].codepoint != left->glyph || glyphs[1].codepoint != right->glyph)
        return 0;
    return at[0].x_advance + at[1].x_offset - at[0].x_offset -
           hb_font_get_glyph_h_advance(shaper->font, left->glyph);
}

static bool may_kern(const burin_font *font, const candidate *left, const candidate *right)
{
    return (left->is_in_gpos && right->is_in_gpos) ||
           burin_font_kerning(font, left->item->glyph, right->item->glyph) != 0;
}

static bool shape_all_pairs(font_atlas *atlas, const pair_shaper *shaper,
                            const candidate *candidates, size_t count)
{
    double scale = atlas_scale(atlas);
    for (const candidate *left = candidates; left < candidates + count; left++) {
        cli_progress("kerning", (size_t)(left - candidates), count);
        for (const candidate *right = candidates; right < candidates + count; right++) {
            if (!may_kern(atlas->font, left, right))
                continue;
            int units = shape_pair(shaper, left->item, right->item);
            atlas_pair pair = {left->item->character, right->item->character, units * scale};
            if (units != 0 && !array_push(&atlas->allocator, &atlas->pairs, pair))
                return false;
        }
    }
    return hb_buffer_allocation_successful(shaper->buffer);
}

bool atlas_find_kerning(font_atlas *atlas, cli_error *error)
{
    text_face face;
    if (!cli_check(burin_face_init(&face, atlas->font), "kerning", error))
        return false;
    hb_set_t *kerned = hb_set_create();
    collect_gpos_glyphs(hb_font_get_face(face.shaper), kerned);
    bool any_may_kern = has_plain_kerning(atlas->font);

    /* Marks, which do not advance, are placed by anchors rather than kerned. */
    candidate *candidates = malloc(atlas->glyphs.count * sizeof *candidates);
    size_t count = 0;
    for (size_t i = 0; candidates && i < atlas->glyphs.count; i++) {
        const atlas_glyph *item = &atlas->glyphs.items[i];
        bool is_in_gpos = hb_set_has(kerned, item->glyph);
        if (item->cached.advance > 0 && (is_in_gpos || any_may_kern))
            candidates[count++] = (candidate){item, is_in_gpos};
    }
    pair_shaper shaper = {face.shaper, hb_buffer_create()};
    bool done = candidates && hb_set_allocation_successful(kerned) &&
                shape_all_pairs(atlas, &shaper, candidates, count);
    cli_progress_clear();
    hb_buffer_destroy(shaper.buffer);
    free(candidates);
    hb_set_destroy(kerned);
    hb_font_destroy(face.shaper);
    return done || cli_out_of_memory(error);
}
