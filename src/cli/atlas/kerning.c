/* Kerning pairs. Most fonts keep them in GPOS, in forms that only shaping each pair brings out. */
#include "cli/atlas/atlas.h"

#include "cli/common/progress.h"
#include "text/face.h"

#include <hb-ot.h>

typedef struct pair_shaper {
    hb_font_t *font;
    hb_buffer_t *buffer;
} pair_shaper;

/* Narrows the search to the glyphs that can kern, which in a large font are few. */
static void collect_candidates(const glyph_atlas *atlas, hb_face_t *face, hb_set_t *glyphs)
{
    const burin_font_info *info = burin_font_describe(atlas->font);
    const unsigned char *data;
    size_t length;
    if (!info->has_tables ||
        burin_font_table(atlas->font, BURIN_TAG('k', 'e', 'r', 'n'), &data, &length) == BURIN_OK) {
        hb_set_add_range(glyphs, 0, info->glyph_count - 1);
        return;
    }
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

static bool shape_all_pairs(glyph_atlas *atlas, const pair_shaper *shaper,
                            const atlas_glyph *candidates, size_t count)
{
    double scale = atlas_scale(atlas);
    for (const atlas_glyph *left = candidates; left < candidates + count; left++) {
        cli_progress("kerning", (size_t)(left - candidates), count);
        for (const atlas_glyph *right = candidates; right < candidates + count; right++) {
            int units = shape_pair(shaper, left, right);
            atlas_pair pair = {left->character, right->character, units * scale};
            if (units != 0 && !array_push(&atlas->allocator, &atlas->pairs, pair))
                return false;
        }
    }
    return hb_buffer_allocation_successful(shaper->buffer);
}

bool atlas_find_kerning(glyph_atlas *atlas, cli_error *error)
{
    text_face face;
    if (!cli_check(burin_face_init(&face, atlas->font), "kerning", error))
        return false;
    hb_set_t *kerned = hb_set_create();
    collect_candidates(atlas, hb_font_get_face(face.shaper), kerned);

    /* Marks, which do not advance, are placed by anchors rather than kerned. */
    atlas_glyph *candidates = malloc(atlas->glyphs.count * sizeof *candidates);
    size_t count = 0;
    for (size_t i = 0; candidates && i < atlas->glyphs.count; i++) {
        const atlas_glyph *item = &atlas->glyphs.items[i];
        if (item->place.advance > 0 && hb_set_has(kerned, item->glyph))
            candidates[count++] = *item;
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
