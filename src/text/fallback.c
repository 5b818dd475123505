/* Which font draws a grapheme. */
#include "text/typesetter.h"

#include <unicode/uchar.h>

enum {
    LONGEST_REQUEST = 64, /* UTF-16 units; the rest of a longer grapheme has no say */
    LONGEST_DECOMPOSITION = 8,
    TEXT_SELECTOR = 0xfe0e,
    EMOJI_SELECTOR = 0xfe0f
};

#define NO_FACE HB_MAP_VALUE_INVALID

/* A search goes through the caller's fonts or the system's, for fonts with or without colour. */
enum {
    NAMED = 0,
    INSTALLED = 1,
    PLAIN = 2,
    COLOR = 4,
    ANY = PLAIN | COLOR
};

/* The searches for each presentation of Unicode's report 51, ending with 0. A font that the caller
 * named wins over the presentation that a character merely defaults to. */
static const uint8_t text_by_default[] = {NAMED | ANY, INSTALLED | PLAIN, INSTALLED | COLOR, 0};
static const uint8_t emoji_by_default[] = {NAMED | COLOR, NAMED | PLAIN, INSTALLED | COLOR,
                                           INSTALLED | PLAIN, 0};
static const uint8_t text_by_request[] = {NAMED | PLAIN, INSTALLED | PLAIN, NAMED | COLOR,
                                          INSTALLED | COLOR, 0};
static const uint8_t emoji_by_request[] = {NAMED | COLOR, INSTALLED | COLOR, NAMED | PLAIN,
                                           INSTALLED | PLAIN, 0};

/* The characters of a grapheme that need glyphs, composed, so that NFC and NFD choose alike. */
typedef struct request {
    UChar32 characters[LONGEST_REQUEST];
    int count;
    const uint8_t *searches;
} request;

static bool is_ignorable(UChar32 character)
{
    return u_hasBinaryProperty(character, UCHAR_DEFAULT_IGNORABLE_CODE_POINT);
}

bool burin_typesetter_covers(const burin_typesetter *typesetter, const text_face *face,
                             UChar32 character)
{
    if (face_has(face, (uint32_t)character) || is_ignorable(character))
        return true;
    /* HarfBuzz makes the other spaces from U+0020, and a non-breaking hyphen from a hyphen. */
    if (u_charType(character) == U_SPACE_SEPARATOR && character != 0x1680)
        return face_has(face, ' ');
    if (character == 0x2011)
        return face_has(face, 0x2010);
    UChar parts[LONGEST_DECOMPOSITION];
    UErrorCode code = U_ZERO_ERROR;
    int32_t length =
        unorm2_getDecomposition(typesetter->nfc, character, parts, LONGEST_DECOMPOSITION, &code);
    if (U_FAILURE(code) || length <= 0)
        return false;
    for (int32_t i = 0; i < length;) {
        if (!face_has(face, (uint32_t)utf16_next(parts, &i)))
            return false;
    }
    return true;
}

static const uint8_t *searches_for(const UChar *grapheme, int32_t length)
{
    int32_t at = 0;
    UChar32 first = utf16_next(grapheme, &at);
    if (!u_hasBinaryProperty(first, UCHAR_EMOJI))
        return text_by_default;
    if (at < length) {
        UChar32 second = utf16_next(grapheme, &at);
        if (second == TEXT_SELECTOR)
            return text_by_request;
        if (second == EMOJI_SELECTOR ||
            (first > 0x7f && u_hasBinaryProperty(second, UCHAR_EMOJI_COMPONENT)))
            return emoji_by_request;
    }
    return u_hasBinaryProperty(first, UCHAR_EMOJI_PRESENTATION) ? emoji_by_default
                                                                : text_by_default;
}

static void make_request(const burin_typesetter *typesetter, const UChar *grapheme, int32_t length,
                         request *wanted)
{
    wanted->searches = searches_for(grapheme, length);
    wanted->count = 0;
    if (length > LONGEST_REQUEST)
        length = LONGEST_REQUEST - U16_IS_LEAD(grapheme[LONGEST_REQUEST - 1]);
    UChar composed[LONGEST_REQUEST];
    UErrorCode code = U_ZERO_ERROR;
    int32_t composed_length =
        unorm2_normalize(typesetter->nfc, grapheme, length, composed, LONGEST_REQUEST, &code);
    if (U_SUCCESS(code)) {
        grapheme = composed;
        length = composed_length;
    }
    for (int32_t i = 0; i < length;) {
        UChar32 character = utf16_next(grapheme, &i);
        if (!is_ignorable(character))
            wanted->characters[wanted->count++] = character;
    }
}

static bool suits(int search, bool has_color)
{
    return (search & (has_color ? COLOR : PLAIN)) != 0;
}

static bool covers_all(const burin_typesetter *typesetter, uint32_t index, const request *wanted)
{
    const text_face *face = &typesetter->faces.items[index].face;
    for (int i = 0; i < wanted->count; i++) {
        if (!face->font || !burin_typesetter_covers(typesetter, face, wanted->characters[i]))
            return false;
    }
    return true;
}

static uint32_t search_named(const burin_typesetter *typesetter, int search, const request *wanted)
{
    for (uint32_t i = 0; i < typesetter->faces.count; i++) {
        const face_entry *entry = &typesetter->faces.items[i];
        if (!entry->path && suits(search, entry->face.info->has_color) &&
            covers_all(typesetter, i, wanted))
            return i;
    }
    return NO_FACE;
}

static burin_status search_installed(burin_typesetter *typesetter, int search,
                                     const request *wanted, uint32_t *face)
{
    /* Some fonts have glyphs for control codes, but never ones that mean them. */
    if (!typesetter->system_fallback || u_charType(wanted->characters[0]) == U_CONTROL_CHAR)
        return BURIN_OK;
    if (!typesetter->is_ranked) {
        burin_status status = burin_installed_rank(&typesetter->faces.items[0].face,
                                                   typesetter->language, &typesetter->installed);
        if (status != BURIN_OK)
            return status;
        typesetter->is_ranked = true;
    }
    installed_font found;
    for (int rank = 0;
         *face == NO_FACE && burin_installed_next(typesetter->installed, wanted->characters,
                                                  wanted->count, &rank, &found);) {
        if (!suits(search, found.has_color))
            continue;
        uint32_t index;
        burin_status status = burin_typesetter_open(typesetter, &found, &index);
        if (status != BURIN_OK)
            return status;
        if (covers_all(typesetter, index, wanted))
            *face = index;
    }
    return BURIN_OK;
}

/* Leaves `*face` as NO_FACE if no font will do. */
static burin_status search_all(burin_typesetter *typesetter, const request *wanted, uint32_t *face)
{
    burin_status status = BURIN_OK;
    for (const uint8_t *search = wanted->searches; *search && *face == NO_FACE && !status;
         search++) {
        if (*search & INSTALLED)
            status = search_installed(typesetter, *search, wanted, face);
        else
            *face = search_named(typesetter, *search, wanted);
    }
    return status;
}

burin_status burin_typesetter_choose(burin_typesetter *typesetter, const UChar *grapheme,
                                     int32_t length, uint32_t *face)
{
    int32_t first_length = 0;
    uint32_t first = (uint32_t)utf16_next(grapheme, &first_length);
    uint32_t chosen = first_length == length ? hb_map_get(typesetter->choices, first) : NO_FACE;
    /* ASCII that the main font has needs none of Unicode's tables, which are slow to open. */
    if (chosen == NO_FACE && length == 1 && first < 0x80 &&
        face_has(&typesetter->faces.items[0].face, first))
        hb_map_set(typesetter->choices, first, chosen = 0);
    if (chosen != NO_FACE) {
        *face = chosen;
        return BURIN_OK;
    }
    request wanted;
    make_request(typesetter, grapheme, length, &wanted);
    if (wanted.count == 0)
        return BURIN_OK;
    burin_status status = search_all(typesetter, &wanted, &chosen);
    if (status == BURIN_OK && chosen == NO_FACE && wanted.count > 1) {
        /* Better the letter with a box for its mark than boxes for both. */
        wanted.count = 1;
        status = search_all(typesetter, &wanted, &chosen);
    }
    *face = chosen == NO_FACE ? 0 : chosen;
    if (status == BURIN_OK && first_length == length)
        hb_map_set(typesetter->choices, first, *face);
    return status;
}
