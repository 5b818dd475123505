/* What a font's OpenType layout tables offer, and settings for it as people write them. In
 * libburin-text, since HarfBuzz reads both.
 *
 *     burin_variation variations[8];
 *     size_t count;
 *     burin_font *bold = NULL;
 *     if (burin_parse_variations("wght=700", variations, 8, &count) == BURIN_OK && count <= 8)
 *         burin_font_vary(font, variations, count, &bold);
 *
 * A function that makes a list sets `count` to its whole length, and writes as many items as
 * `capacity` allows. With a capacity of 0 the array may be NULL. Any thread may call these. */
#ifndef BURIN_OPENTYPE_H
#define BURIN_OPENTYPE_H

#include <burin/font.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Reads a list such as `wght=500,slnt=-7`, or `"wght" 500` as in CSS, the same in every locale.
 * Spaces may stand for the commas. Fails with BURIN_ERROR_VARIATION_SYNTAX. Since: 0.2 */
BURIN_API burin_status burin_parse_variations(const char *list, burin_variation *variations,
                                              size_t capacity, size_t *count);

/* The setting of one OpenType feature. Since: 0.2 */
typedef struct burin_feature {
    uint32_t tag;
    uint32_t value;      /* 0 turns it off, 1 on, and more chooses an alternate */
    uint32_t start, end; /* the characters that it covers; 0 and UINT32_MAX for all */
} burin_feature;

/* Reads a list such as `smcp,-liga,aalt[3:5]=2`, as a layout does. Spaces may stand
 * for the commas. Fails with BURIN_ERROR_FEATURE_SYNTAX. Since: 0.2 */
BURIN_API burin_status burin_parse_features(const char *list, burin_feature *features,
                                            size_t capacity, size_t *count);

/* The tags of the scripts, or of the features, in a font's GSUB and GPOS tables: in rising order,
 * once each. They fail only with BURIN_ERROR_NO_MEMORY. Since: 0.2 */
BURIN_API burin_status burin_font_list_scripts(const burin_font *font, uint32_t *tags,
                                               size_t capacity, size_t *count);
BURIN_API burin_status burin_font_list_features(const burin_font *font, uint32_t *tags,
                                                size_t capacity, size_t *count);

/* Receives a pair: the places of its characters in the caller's arrays, and the font units to add
 * to the advance of the left one. Returning false ends the search. Since: 0.2 */
typedef bool (*burin_kerning_sink)(void *user, size_t left, size_t right, double amount);

/* Gives `sink` each pair of a character from `lefts` and one from `rights` that kerns, through GPOS
 * or as burin_font_kerning does, in rising order of `left` and then `right`. It is for programs
 * that draw one glyph for each character, from left to right: marks and pairs that the font
 * replaces are left out. The time grows as the product of the counts, and threads can each take
 * some of the lefts. `allocator` may be NULL. Fails only with BURIN_ERROR_NO_MEMORY. Since: 0.2 */
BURIN_API burin_status burin_font_find_kerning(const burin_font *font, const uint32_t *lefts,
                                               size_t left_count, const uint32_t *rights,
                                               size_t right_count, burin_kerning_sink sink,
                                               void *user, const burin_allocator *allocator);

#ifdef __cplusplus
}
#endif

#endif
