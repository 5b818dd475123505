#include "text/fontconfig/likeness.h"

#include <unicode/uloc.h>

#include <stdio.h>
#include <string.h>

typedef struct locale_parts {
    char language[ULOC_LANG_CAPACITY], script[ULOC_SCRIPT_CAPACITY], region[ULOC_COUNTRY_CAPACITY];
} locale_parts;

/* What the tag leaves out is filled in with the likeliest: zh-Hant is in Taiwan, zh-MO is Hant. */
static bool split_tag(const char *tag, locale_parts *parts)
{
    char given[ULOC_FULLNAME_CAPACITY], likely[ULOC_FULLNAME_CAPACITY];
    UErrorCode code = U_ZERO_ERROR;
    if (uloc_forLanguageTag(tag, given, sizeof given - 1, NULL, &code) == 0)
        return false;
    uloc_addLikelySubtags(given, likely, sizeof likely - 1, &code);
    uloc_getLanguage(likely, parts->language, sizeof parts->language - 1, &code);
    uloc_getScript(likely, parts->script, sizeof parts->script - 1, &code);
    uloc_getCountry(likely, parts->region, sizeof parts->region - 1, &code);
    return U_SUCCESS(code);
}

/* The languages by which configurations choose among the forms of Han characters; or NULL. */
static const char *han_language(const locale_parts *parts)
{
    static const char *const by_script[][2] = {
        {"Hans", "zh-cn"}, {"Hant", "zh-tw"}, {"Hanb", "zh-tw"}, {"Bopo", "zh-tw"}, {"Jpan", "ja"},
        {"Hira", "ja"},    {"Kana", "ja"},    {"Hrkt", "ja"},    {"Kore", "ko"},    {"Hang", "ko"},
    };
    if (strcmp(parts->script, "Hant") == 0 &&
        (strcmp(parts->region, "HK") == 0 || strcmp(parts->region, "MO") == 0))
        return "zh-hk";
    for (size_t i = 0; i < sizeof by_script / sizeof *by_script; i++) {
        if (strcmp(parts->script, by_script[i][0]) == 0)
            return by_script[i][1];
    }
    return NULL;
}

/* fontconfig knows no scripts, and has a region only where that stands for one, as in pa-pk. */
bool burin_pattern_add_language(FcPattern *pattern, const char *tag)
{
    locale_parts parts = {0};
    if (!split_tag(tag, &parts) || !parts.language[0])
        return true;
    const char *han = han_language(&parts);
    if (han)
        return FcPatternAddString(pattern, FC_LANG, STRING(han));
    char regional[sizeof parts.language + sizeof parts.region];
    snprintf(regional, sizeof regional, "%s-%s", parts.language, parts.region);
    /* For a region that it does not know, it gives the characters of the bare language. */
    bool is_regional =
        FcLangGetCharSet(STRING(regional)) != FcLangGetCharSet(STRING(parts.language));
    const char *language = is_regional ? regional : parts.language;
    return FcPatternAddString(pattern, FC_LANG, STRING(language));
}

/* The generic family that a family's name declares, or NULL. "Monotype" declares nothing. */
static const char *generic_by_name(const char *family)
{
    static const char *const words[][2] = {
        {"Mono", "monospace"}, {"Sans", "sans-serif"}, {"Serif", "serif"},
        {"Naskh", "serif"},    {"Mincho", "serif"},    {"Ming", "serif"},
        {"Song", "serif"},     {"Myeongjo", "serif"},  {"Batang", "serif"},
    };
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        const char *word = strstr(family, words[i][0]);
        if (word && !FcIsLower(word[strlen(words[i][0])]))
            return words[i][1];
    }
    return NULL;
}

static bool is_monospaced(const text_face *face)
{
    hb_codepoint_t narrow, wide;
    return hb_font_get_nominal_glyph(face->shaper, 'i', &narrow) &&
           hb_font_get_nominal_glyph(face->shaper, 'M', &wide) &&
           hb_font_get_glyph_h_advance(face->shaper, narrow) ==
               hb_font_get_glyph_h_advance(face->shaper, wide);
}

/* By either of the classifications in the OS/2 table: IBM's classes, and PANOSE. */
static bool has_serifs(const burin_font *font)
{
    enum {
        FAMILY_CLASS = 30,
        PANOSE_KIND = 32,
        PANOSE_SERIFS = 33,
        LATIN_TEXT = 2
    };
    const unsigned char *os2;
    size_t length;
    if (burin_font_table(font, BURIN_TAG('O', 'S', '/', '2'), &os2, &length) != BURIN_OK ||
        length <= PANOSE_SERIFS)
        return false;
    return (os2[FAMILY_CLASS] >= 1 && os2[FAMILY_CLASS] <= 7) ||
           (os2[PANOSE_KIND] == LATIN_TEXT && os2[PANOSE_SERIFS] >= 2 && os2[PANOSE_SERIFS] <= 10);
}

/* NULL leaves it to the configuration, which knows a few dozen families and calls the rest sans. */
static const char *generic_of(const text_face *face)
{
    if (is_monospaced(face))
        return "monospace";
    const char *declared = generic_by_name(face->info->family);
    return declared || !has_serifs(face->font) ? declared : "serif";
}

/* A configuration lists few fonts for a generic family, and most only for one language. The other
 * installed families of that kind go after them, bound weakly so that the language counts first. */
static bool add_families_of_kind(FcPattern *pattern, const char *generic)
{
    FcStrSet *added = FcStrSetCreate();
    bool is_done = added != NULL;
    const FcPattern *font;
    for (int i = 0; is_done && (font = burin_catalog_at(i)); i++) {
        FcValue family;
        if (FcPatternGet(font, FC_FAMILY, 0, &family) != FcResultMatch)
            continue;
        const char *kind = generic_by_name((const char *)family.u.s);
        if (kind && strcmp(kind, generic) == 0 && !FcStrSetMember(added, family.u.s))
            is_done = FcStrSetAdd(added, family.u.s) &&
                      FcPatternAddWeak(pattern, FC_FAMILY, family, FcTrue);
    }
    if (added)
        FcStrSetDestroy(added);
    return is_done;
}

/* The language "und" keeps out those of the locale. */
bool burin_pattern_complete(FcPattern *pattern, const char *generic)
{
    if (!FcPatternAddString(pattern, FC_LANG, STRING("und")) ||
        !FcConfigSubstitute(NULL, pattern, FcMatchPattern))
        return false;
    FcDefaultSubstitute(pattern);
    return !generic || add_families_of_kind(pattern, generic);
}

static bool add_style(FcPattern *pattern, hb_font_t *font)
{
    double weight = hb_style_get_value(font, HB_STYLE_TAG_WEIGHT);
    bool is_slanted = hb_style_get_value(font, HB_STYLE_TAG_ITALIC) > 0 ||
                      hb_style_get_value(font, HB_STYLE_TAG_SLANT_ANGLE) < 0;
    return FcPatternAddDouble(pattern, FC_WEIGHT, FcWeightFromOpenTypeDouble(weight)) &&
           FcPatternAddDouble(pattern, FC_WIDTH, hb_style_get_value(font, HB_STYLE_TAG_WIDTH)) &&
           FcPatternAddInteger(pattern, FC_SLANT, is_slanted ? FC_SLANT_ITALIC : FC_SLANT_ROMAN);
}

FcPattern *burin_likeness_of(const text_face *like, const char *generic, hb_language_t language)
{
    if (!generic)
        generic = generic_of(like);
    FcPattern *pattern = FcPatternCreate();
    if (!pattern)
        return NULL;
    if (FcPatternAddString(pattern, FC_FAMILY, STRING(like->info->family)) &&
        (!generic || FcPatternAddString(pattern, FC_FAMILY, STRING(generic))) &&
        add_style(pattern, like->shaper) &&
        (!language || burin_pattern_add_language(pattern, hb_language_to_string(language))) &&
        burin_pattern_complete(pattern, generic) && add_families_of_kind(pattern, "sans-serif"))
        return pattern;
    FcPatternDestroy(pattern);
    return NULL;
}
