/* Which font draws a grapheme. */
#include "text/ink.h"

#include <unicode/uchar.h>

enum {
    LONGEST_REQUEST = 64, /* UTF-16 units; the rest of a longer grapheme has no say */
    LONGEST_DECOMPOSITION = 8,
    TEXT_SELECTOR = 0xfe0e,
    EMOJI_SELECTOR = 0xfe0f,
    CHARACTER_BITS = 21
};

#define NO_FACE HB_MAP_VALUE_INVALID
#define NO_KEY HB_MAP_VALUE_INVALID

/* A search goes through the caller's fonts or the system's, for glyphs with or without colour. */
enum {
    NAMED = 0,
    INSTALLED = 1,
    PLAIN = 2,
    COLOR = 4,
    ANY = PLAIN | COLOR,
    BLANK = 8 /* even a glyph that will show nothing */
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
/* The last resort keeps the grapheme's advance, and lets the caller see what kind of glyph it is.
 */
static const uint8_t blank_or_not[] = {NAMED | ANY | BLANK, INSTALLED | ANY | BLANK, 0};

typedef struct request {
    const UChar *text; /* the grapheme */
    int32_t length;
    /* Those of its characters that need glyphs, composed, so that NFC and NFD choose alike. */
    UChar32 characters[LONGEST_REQUEST];
    int count;
    UChar32 selector; /* of a form of the first character, or 0 */
    bool is_literal;  /* there will be no shaping to make a character from others */
    const uint8_t *searches;
    const burin_font *svg_font; /* the first of the caller's that has it as SVG */
} request;

/* Numbers from 1 the variation selectors that pick a form; 0 for any other character. */
static uint32_t selector_number(UChar32 character)
{
    if (character >= 0xfe00 && character < TEXT_SELECTOR)
        return (uint32_t)character - 0xfe00 + 1;
    return character >= 0xe0100 && character <= 0xe01ef ? (uint32_t)character - 0xe0100 + 17 : 0;
}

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

static const uint8_t *searches_by_default(UChar32 character)
{
    return u_hasBinaryProperty(character, UCHAR_EMOJI_PRESENTATION) ? emoji_by_default
                                                                    : text_by_default;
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
    return searches_by_default(first);
}

static void make_request(const burin_typesetter *typesetter, const UChar *grapheme, int32_t length,
                         request *wanted)
{
    wanted->searches = searches_for(grapheme, length);
    wanted->count = 0;
    wanted->selector = 0;
    wanted->is_literal = false;
    wanted->svg_font = NULL;
    if (length > LONGEST_REQUEST)
        length = LONGEST_REQUEST - U16_IS_LEAD(grapheme[LONGEST_REQUEST - 1]);
    wanted->text = grapheme;
    wanted->length = length;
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
        else if (wanted->count == 1 && !wanted->selector && selector_number(character))
            wanted->selector = character;
    }
}

static bool covers_all(burin_typesetter *typesetter, const text_face *face, const request *wanted)
{
    if (!face->font)
        return false;
    if (wanted->is_literal)
        return burin_font_find_glyph(face->font, (uint32_t)wanted->characters[0]) != 0;
    for (int i = 0; i < wanted->count; i++) {
        if (!burin_typesetter_covers(typesetter, face, wanted->characters[i]))
            return false;
    }
    return !wanted->selector ||
           burin_ink_has_variant(typesetter, face, wanted->characters[0], wanted->selector);
}

/* Sets `*chosen` to `index` if that face draws the grapheme in the way that is searched for. */
static burin_status try_face(burin_typesetter *typesetter, uint32_t index, int search,
                             request *wanted, uint32_t *chosen)
{
    const text_face *face = &typesetter->faces.items[index].face;
    if (!covers_all(typesetter, face, wanted))
        return BURIN_OK;
    grapheme_ink ink;
    burin_status status = burin_ink_find(typesetter, face, wanted->text, wanted->length, &ink);
    if (ink.is_svg && !(search & INSTALLED) && !wanted->svg_font)
        wanted->svg_font = face->font;
    /* What is meant to be blank needs no ink. */
    bool is_plain = ink.has_outline || u_isUWhiteSpace(wanted->characters[0]) ||
                    is_ignorable(wanted->characters[0]);
    if (search & BLANK || (ink.has_color ? search & COLOR : is_plain && search & PLAIN))
        *chosen = index;
    return status;
}

static burin_status search_named(burin_typesetter *typesetter, int search, request *wanted,
                                 uint32_t *face)
{
    burin_status status = BURIN_OK;
    for (uint32_t i = 0; status == BURIN_OK && *face == NO_FACE && i < typesetter->faces.count;
         i++) {
        if (!typesetter->faces.items[i].path)
            status = try_face(typesetter, i, search, wanted, face);
    }
    return status;
}

static burin_status rank_installed(burin_typesetter *typesetter)
{
    if (typesetter->is_ranked)
        return BURIN_OK;
    const char *generic = typesetter->generic_family[0] ? typesetter->generic_family : NULL;
    burin_status status = burin_installed_rank(&typesetter->faces.items[0].face, generic,
                                               typesetter->language, &typesetter->installed);
    typesetter->is_ranked = status == BURIN_OK;
    return status;
}

static burin_status search_installed(burin_typesetter *typesetter, int search, request *wanted,
                                     uint32_t *face)
{
    /* Some fonts have glyphs for control codes, but never ones that mean them. */
    if (!typesetter->system_fallback || u_charType(wanted->characters[0]) == U_CONTROL_CHAR)
        return BURIN_OK;
    burin_status status = rank_installed(typesetter);
    installed_font found;
    for (int rank = 0; status == BURIN_OK && *face == NO_FACE &&
                       burin_installed_next(typesetter->installed, wanted->characters,
                                            wanted->count, &rank, &found);) {
        /* Colour fonts come last even for outlines, which in them are an afterthought. */
        if (found.has_color != ((search & COLOR) != 0))
            continue;
        uint32_t index;
        status = burin_typesetter_open(typesetter, &found, &index);
        if (status == BURIN_OK)
            status = try_face(typesetter, index, search, wanted, face);
    }
    return status;
}

/* Leaves `*face` as NO_FACE if no font will do. */
static burin_status search_all(burin_typesetter *typesetter, request *wanted, uint32_t *face)
{
    burin_status status = BURIN_OK;
    for (const uint8_t *search = wanted->searches; *search && *face == NO_FACE && !status;
         search++) {
        if (*search & INSTALLED)
            status = search_installed(typesetter, *search, wanted, face);
        else
            status = search_named(typesetter, *search, wanted, face);
    }
    if (status == BURIN_OK && *face == NO_FACE)
        status = search_installed(typesetter, INSTALLED | ANY, wanted, face);
    return status;
}

/* Asks for less and less until some font has it, and notes what was given up. */
static burin_status search_and_settle(burin_typesetter *typesetter, request *wanted, uint32_t *face)
{
    font_shortfalls *shortfalls = &typesetter->shortfalls;
    uint32_t character = (uint32_t)wanted->characters[0];
    burin_status status = search_all(typesetter, wanted, face);
    if (status == BURIN_OK && *face == NO_FACE && wanted->selector) {
        uint32_t selector = (uint32_t)wanted->selector;
        wanted->selector = 0;
        status = search_all(typesetter, wanted, face);
        if (*face != NO_FACE && !shortfalls->unvaried_selector) {
            shortfalls->unvaried_character = character;
            shortfalls->unvaried_selector = selector;
        }
    }
    if (status == BURIN_OK && *face == NO_FACE && wanted->count > 1) {
        /* Better the letter with a box for its mark than boxes for both. */
        wanted->count = 1;
        status = search_all(typesetter, wanted, face);
    }
    if (status == BURIN_OK && *face == NO_FACE) {
        wanted->searches = blank_or_not;
        status = search_all(typesetter, wanted, face);
        if (*face != NO_FACE && !shortfalls->blank_character)
            shortfalls->blank_character = character;
    }
    if (*face != NO_FACE && wanted->svg_font && !shortfalls->svg_font &&
        wanted->svg_font != typesetter->faces.items[*face].face.font) {
        shortfalls->svg_character = character;
        shortfalls->svg_font = wanted->svg_font;
    }
    return status;
}

/* A choice is remembered for a lone character, or one with a selector; else this is NO_KEY. */
static uint32_t key_of(const UChar *grapheme, int32_t length)
{
    int32_t at = 0;
    uint32_t first = (uint32_t)utf16_next(grapheme, &at);
    if (at == length)
        return first;
    uint32_t selector = selector_number(utf16_next(grapheme, &at));
    return at == length && selector ? selector << CHARACTER_BITS | first : NO_KEY;
}

burin_status burin_typesetter_choose(burin_typesetter *typesetter, const UChar *grapheme,
                                     int32_t length, uint32_t *face)
{
    const text_face *first = &typesetter->faces.items[0].face;
    uint32_t key = key_of(grapheme, length);
    uint32_t chosen = key == NO_KEY ? NO_FACE : hb_map_get(typesetter->choices, key);
    /* ASCII that the main font has needs none of Unicode's tables, which are slow to open. */
    if (chosen == NO_FACE && key < 0x80 && !first->info->has_color && face_has(first, key))
        hb_map_set(typesetter->choices, key, chosen = 0);
    if (chosen != NO_FACE) {
        *face = chosen;
        return BURIN_OK;
    }
    request wanted;
    make_request(typesetter, grapheme, length, &wanted);
    if (wanted.count == 0)
        return BURIN_OK;
    burin_status status = search_and_settle(typesetter, &wanted, &chosen);
    *face = chosen == NO_FACE ? 0 : chosen;
    if (status == BURIN_OK && key != NO_KEY)
        hb_map_set(typesetter->choices, key, *face);
    return status;
}

void burin_typesetter_take_shortfalls(burin_typesetter *typesetter, burin_layout_info *info)
{
    font_shortfalls noted = typesetter->shortfalls;
    typesetter->shortfalls = (font_shortfalls){0};
    /* A choice that is remembered would not note its shortfall again. */
    if (noted.unvaried_selector || noted.svg_font || noted.blank_character)
        hb_map_clear(typesetter->choices);
    if (!info->unvaried_selector) {
        info->unvaried_character = noted.unvaried_character;
        info->unvaried_selector = noted.unvaried_selector;
    }
    if (!info->blank_character)
        info->blank_character = noted.blank_character;
    if (!info->svg_font) {
        info->svg_character = noted.svg_character;
        info->svg_font = noted.svg_font;
    }
}

burin_status burin_typesetter_choose_font(burin_typesetter *typesetter, uint32_t character,
                                          const char *language, const burin_font **font)
{
    *font = NULL;
    if (character > UCHAR_MAX_VALUE || U_IS_SURROGATE(character))
        return BURIN_ERROR_ARGUMENT;
    bool is_pair = character > 0xffff;
    const UChar text[] = {is_pair ? U16_LEAD(character) : (UChar)character, U16_TRAIL(character)};
    request wanted = {text, 1 + is_pair, {(UChar32)character}, .count = 1};
    wanted.searches = searches_by_default((UChar32)character);
    wanted.is_literal = true;
    uint32_t face = NO_FACE;
    burin_typesetter_set_language(typesetter, hb_language_from_string(language, -1));
    burin_status status = search_all(typesetter, &wanted, &face);
    if (status == BURIN_OK && face != NO_FACE)
        *font = typesetter->faces.items[face].face.font;
    return status;
}
