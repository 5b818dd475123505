/* Which characters go into the atlas. */
#include "cli/atlas/atlas.h"

#include "cli/options/options.h"

#include <unicode/uchar.h>
#include <unicode/unorm2.h>
#include <unicode/utf8.h>

#define CHARACTER_COUNT 0x110000

typedef enum wish {
    UNWANTED,
    IF_PRESENT,
    WANTED /* worth a warning if the font lacks it */
} wish;

static bool wish_for_ranges(unsigned char *wishes, const char *unicodes, cli_error *error)
{
    if (strcmp(unicodes, "*") == 0) {
        memset(wishes, IF_PRESENT, CHARACTER_COUNT);
        return true;
    }
    const char *text = unicodes;
    do {
        uint32_t first, last;
        if (!cli_scan_unicodes(&text, &first, &last, error))
            return false;
        memset(wishes + first, WANTED, last - first + 1);
    } while (*text);
    return true;
}

/* A letter and its marks count as the one character that they compose, if the font has it. NFC
 * would also replace characters that stand alone, such as the ohm sign. */
static void wish_for_text(unsigned char *wishes, const burin_font *font, const uint8_t *text,
                          size_t length)
{
    UErrorCode code = U_ZERO_ERROR;
    const UNormalizer2 *nfc = unorm2_getNFCInstance(&code);
    for (size_t at = 0; at < length;) {
        UChar32 character, mark;
        U8_NEXT_UNSAFE(text, at, character);
        size_t ahead = at;
        for (UChar32 composed = character; nfc && composed >= 0 && ahead < length;) {
            U8_NEXT_UNSAFE(text, ahead, mark);
            composed = unorm2_composePair(nfc, composed, mark);
            if (composed >= 0 && burin_font_find_glyph(font, (uint32_t)composed) != 0) {
                character = composed;
                at = ahead;
            }
        }
        wishes[character] = WANTED;
    }
}

static bool take_glyphs(font_atlas *atlas, const unsigned char *wishes, cli_error *error)
{
    unsigned missing = 0, first_missing = 0;
    for (uint32_t character = 0; character < CHARACTER_COUNT; character++) {
        if (wishes[character] == UNWANTED || u_charType((UChar32)character) == U_CONTROL_CHAR)
            continue;
        atlas_glyph item = {.character = character,
                            .glyph = burin_font_find_glyph(atlas->font, character)};
        if (item.glyph != 0 && !array_push(&atlas->glyphs, item))
            return cli_out_of_memory(error);
        if (item.glyph == 0 && wishes[character] == WANTED && missing++ == 0)
            first_missing = character;
    }
    const char *family = burin_font_describe(atlas->font)->family;
    if (atlas->glyphs.count == 0)
        return cli_fail(error, "%s: has none of the characters; --unicodes '*' takes all it has",
                        family);
    if (missing == 1)
        return cli_warn(error, "%s lacks U+%04X", family, first_missing);
    return missing == 0 ||
           cli_warn(error, "%s lacks U+%04X and %u more", family, first_missing, missing - 1);
}

static bool warn_of_lost_color(const font_atlas *atlas, cli_error *error)
{
    for (size_t i = 0; i < atlas->glyphs.count; i++) {
        const atlas_glyph *item = &atlas->glyphs.items[i];
        if (burin_font_glyph_kind(atlas->font, item->glyph) == BURIN_GLYPH_SVG)
            return cli_warn(error, "glyphs in SVG, such as U+%04X, are drawn as plain outlines",
                            (unsigned)item->character);
    }
    return true;
}

bool atlas_choose_glyphs(font_atlas *atlas, const char *text, size_t length, const char *unicodes,
                         cli_error *error)
{
    unsigned char *wishes = calloc(CHARACTER_COUNT, 1);
    if (!wishes)
        return cli_out_of_memory(error);
    if (!text && !unicodes)
        unicodes = "20-7E";
    bool done = !unicodes || wish_for_ranges(wishes, unicodes, error);
    if (text)
        wish_for_text(wishes, atlas->font, (const uint8_t *)text, length);
    done = done && take_glyphs(atlas, wishes, error);
    if (done && atlas->style.color_format != BURIN_FORMAT_A8)
        done = warn_of_lost_color(atlas, error);
    free(wishes);
    return done;
}
