/* The fonts to choose from, and the machinery of HarfBuzz and ICU that outlasts a layout. */
#ifndef BURIN_TEXT_TYPESETTER_H
#define BURIN_TEXT_TYPESETTER_H

#include "base/array.h"
#include "text/installed.h"
#include "text/variants.h"

#include <burin/text.h>

#include <unicode/ubidi.h>
#include <unicode/ubrk.h>
#include <unicode/unorm2.h>
#include <unicode/utf16.h>

typedef struct face_entry {
    text_face face; /* all NULL for an installed font that would not open */
    /* For an installed font; NULL for one of the caller's. */
    char *path;
    int index;
} face_entry;

/* Where the fonts chosen fall short of the text; see burin_layout_info. */
typedef struct font_shortfalls {
    uint32_t unvaried_character, unvaried_selector, blank_character, svg_character;
    const burin_font *svg_font;
} font_shortfalls;

struct burin_typesetter {
    burin_allocator allocator;
    ARRAY(face_entry) faces; /* the first is the main font */
    hb_map_t *choices;       /* from a character, with any variation selector, to its face */
    font_shortfalls shortfalls;
    burin_outline *trial; /* for seeing whether a glyph has ink; NULL until it is needed */

    bool system_fallback, outlines_only;
    char generic_family[32]; /* or "" */
    bool is_ranked;          /* `installed` is up to date */
    installed_fonts *installed;
    hb_language_t language;

    variant_store font_lists, varied_fonts;

    hb_buffer_t *buffer;
    UBiDi *bidi;
    UBreakIterator *graphemes, *lines; /* each NULL until it is needed */
    hb_language_t lines_language;
    const UNormalizer2 *nfc;
};

static inline burin_status status_from_icu(UErrorCode code)
{
    if (U_SUCCESS(code))
        return BURIN_OK;
    return code == U_MEMORY_ALLOCATION_ERROR ? BURIN_ERROR_NO_MEMORY : BURIN_ERROR_UNICODE_DATA;
}

/* Reads a character of valid UTF-16 and moves `*at` past it. */
static inline UChar32 utf16_next(const UChar *text, int32_t *at)
{
    UChar32 unit = text[(*at)++];
    return unit >> 10 == 0xd800 >> 10 ? U16_GET_SUPPLEMENTARY(unit, text[(*at)++]) : unit;
}

/* The language decides among installed fonts. */
void burin_typesetter_set_language(burin_typesetter *typesetter, hb_language_t language);

/* Adds to `info` the shortfalls of the choices since the last call, unless it has their like. */
void burin_typesetter_take_shortfalls(burin_typesetter *typesetter, burin_layout_info *info);

/* The index in `faces` of an installed font, which is opened the first time. */
burin_status burin_typesetter_open(burin_typesetter *typesetter, const installed_font *found,
                                   uint32_t *face);

/* Chooses the face for a grapheme. One that draws nothing leaves `*face` as it is. */
burin_status burin_typesetter_choose(burin_typesetter *typesetter, const UChar *grapheme,
                                     int32_t length, uint32_t *face);

/* Whether shaping can draw the character in that face, if need be from its parts. */
bool burin_typesetter_covers(const burin_typesetter *typesetter, const text_face *face,
                             UChar32 character);

#endif
