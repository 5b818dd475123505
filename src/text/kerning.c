/* Kerning pairs. Most fonts keep them in GPOS, in forms that only shaping each pair brings out. */
#include <burin/opentype.h>

#include "base/array.h"
#include "text/face.h"

#include <hb-ot.h>

/* A character that may kern. Shaping every pair of a large font would take minutes. */
typedef struct candidate {
    size_t index;
    uint32_t character, glyph;
    bool is_in_gpos;
} candidate;

typedef ARRAY(candidate) candidate_list;

static bool has_plain_kerning(const burin_font *font)
{
    const unsigned char *data;
    size_t length;
    return !burin_font_describe(font)->has_tables ||
           burin_font_table(font, BURIN_TAG('k', 'e', 'r', 'n'), &data, &length) == BURIN_OK;
}

static bool find_candidates(const text_face *face, const uint32_t *characters, size_t count,
                            const burin_allocator *allocator, candidate_list *list)
{
    const hb_tag_t features[] = {HB_TAG('k', 'e', 'r', 'n'), HB_TAG_NONE};
    hb_face_t *tables = hb_font_get_face(face->shaper);
    hb_set_t *lookups = hb_set_create(), *kerned = hb_set_create();
    hb_ot_layout_collect_lookups(tables, HB_OT_TAG_GPOS, NULL, NULL, features, lookups);
    for (hb_codepoint_t lookup = HB_SET_VALUE_INVALID; hb_set_next(lookups, &lookup);)
        hb_ot_layout_lookup_collect_glyphs(tables, HB_OT_TAG_GPOS, lookup, NULL, kerned, NULL,
                                           NULL);
    bool has_memory = hb_set_allocation_successful(lookups) && hb_set_allocation_successful(kerned);
    bool any_may_kern = has_plain_kerning(face->font);
    for (size_t i = 0; has_memory && i < count; i++) {
        uint32_t glyph = burin_font_find_glyph(face->font, characters[i]);
        candidate c = {i, characters[i], glyph, hb_set_has(kerned, glyph)};
        /* Marks, which do not advance, are placed by anchors rather than kerned. */
        if (glyph != 0 && (c.is_in_gpos || any_may_kern) &&
            hb_font_get_glyph_h_advance(face->shaper, glyph) > 0)
            has_memory = array_push(allocator, list, c);
    }
    hb_set_destroy(lookups);
    hb_set_destroy(kerned);
    return has_memory;
}

/* In font units. Ligatures are off, and a pair that the
 * font still turns into other glyphs has no kerning. */
static int shape_pair(const text_face *face, hb_buffer_t *buffer, const candidate *left,
                      const candidate *right)
{
    static const hb_feature_t plain[] = {
        {HB_TAG('l', 'i', 'g', 'a'), 0, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END},
        {HB_TAG('c', 'l', 'i', 'g'), 0, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END},
        {HB_TAG('c', 'a', 'l', 't'), 0, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END},
    };
    if (!(left->is_in_gpos && right->is_in_gpos) &&
        burin_font_kerning(face->font, left->glyph, right->glyph) == 0)
        return 0;
    hb_buffer_clear_contents(buffer);
    hb_buffer_add_utf32(buffer, (const uint32_t[]){left->character, right->character}, 2, 0, 2);
    hb_buffer_set_direction(buffer, HB_DIRECTION_LTR);
    hb_buffer_set_language(buffer, hb_language_from_string("und", -1));
    hb_buffer_guess_segment_properties(buffer);
    hb_shape(face->shaper, buffer, plain, sizeof plain / sizeof *plain);

    unsigned count;
    const hb_glyph_info_t *glyphs = hb_buffer_get_glyph_infos(buffer, &count);
    const hb_glyph_position_t *at = hb_buffer_get_glyph_positions(buffer, NULL);
    if (count != 2 || glyphs[0].codepoint != left->glyph || glyphs[1].codepoint != right->glyph)
        return 0;
    return at[0].x_advance + at[1].x_offset - at[0].x_offset -
           hb_font_get_glyph_h_advance(face->shaper, left->glyph);
}

burin_status burin_font_find_kerning(const burin_font *font, const uint32_t *lefts,
                                     size_t left_count, const uint32_t *rights, size_t right_count,
                                     burin_kerning_sink sink, void *user,
                                     const burin_allocator *allocator)
{
    text_face face;
    if (burin_face_init(&face, font) != BURIN_OK)
        return BURIN_ERROR_NO_MEMORY;
    const burin_allocator heap = memory_allocator(allocator);
    candidate_list left = {0}, right = {0};
    hb_buffer_t *buffer = hb_buffer_create();
    bool has_memory = find_candidates(&face, lefts, left_count, &heap, &left) &&
                      find_candidates(&face, rights, right_count, &heap, &right);
    bool goes_on = true;
    for (size_t i = 0; has_memory && goes_on && i < left.count; i++) {
        for (size_t j = 0; has_memory && goes_on && j < right.count; j++) {
            int units = shape_pair(&face, buffer, &left.items[i], &right.items[j]);
            has_memory = hb_buffer_allocation_successful(buffer);
            goes_on = units == 0 || sink(user, left.items[i].index, right.items[j].index, units);
        }
    }
    hb_buffer_destroy(buffer);
    array_free(&heap, &left);
    array_free(&heap, &right);
    hb_font_destroy(face.shaper);
    return has_memory ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}
