/* Installed fonts, through fontconfig, which starts only when one of these is first called. */
#include "text/installed.h"

#include "base/options.h"

#include <burin/text.h>

#include <fontconfig/fontconfig.h>

#define STRING(text) ((const FcChar8 *)(text))

/* Adds the configuration's preferences. The language "und" keeps out those of the locale. */
static bool complete(FcPattern *pattern)
{
    if (!FcPatternAddString(pattern, FC_LANG, STRING("und")) ||
        !FcConfigSubstitute(NULL, pattern, FcMatchPattern))
        return false;
    FcDefaultSubstitute(pattern);
    return true;
}

static bool describe_likeness(FcPattern *pattern, const text_face *like, hb_language_t language)
{
    double weight = hb_style_get_value(like->shaper, HB_STYLE_TAG_WEIGHT);
    bool is_italic = hb_style_get_value(like->shaper, HB_STYLE_TAG_ITALIC) > 0;
    return FcPatternAddString(pattern, FC_FAMILY, STRING(like->info->family)) &&
           FcPatternAddDouble(pattern, FC_WEIGHT, FcWeightFromOpenTypeDouble(weight)) &&
           FcPatternAddInteger(pattern, FC_SLANT, is_italic ? FC_SLANT_ITALIC : FC_SLANT_ROMAN) &&
           (!language ||
            FcPatternAddString(pattern, FC_LANG, STRING(hb_language_to_string(language))));
}

burin_status burin_installed_rank(const text_face *like, hb_language_t language,
                                  installed_fonts **fonts)
{
    FcPattern *pattern = FcPatternCreate();
    if (!pattern)
        return BURIN_ERROR_NO_MEMORY;
    FcResult result = FcResultNoMatch;
    *fonts = NULL;
    if (describe_likeness(pattern, like, language) && complete(pattern))
        *fonts = (installed_fonts *)FcFontSort(NULL, pattern, FcFalse, NULL, &result);
    FcPatternDestroy(pattern);
    return result == FcResultOutOfMemory ? BURIN_ERROR_NO_MEMORY : BURIN_OK;
}

void burin_installed_destroy(installed_fonts *fonts)
{
    if (fonts)
        FcFontSetDestroy((FcFontSet *)fonts);
}

static bool is_set(const FcPattern *pattern, const char *property)
{
    FcBool value;
    return FcPatternGetBool(pattern, property, 0, &value) == FcResultMatch && value;
}

/* False for a font that is nothing but black-and-white bitmaps. */
static bool locate(const FcPattern *pattern, installed_font *found)
{
    FcChar8 *path = NULL;
    *found = (installed_font){.has_color = is_set(pattern, FC_COLOR)};
    FcPatternGetString(pattern, FC_FILE, 0, &path);
    FcPatternGetInteger(pattern, FC_INDEX, 0, &found->index);
    found->path = (const char *)path;
    return path && (found->has_color || is_set(pattern, FC_OUTLINE));
}

static bool has_characters(const FcPattern *pattern, const int32_t *characters, int count)
{
    FcCharSet *set;
    if (FcPatternGetCharSet(pattern, FC_CHARSET, 0, &set) != FcResultMatch)
        return false;
    for (int i = 0; i < count; i++) {
        if (!FcCharSetHasChar(set, (FcChar32)characters[i]))
            return false;
    }
    return true;
}

bool burin_installed_next(const installed_fonts *fonts, const int32_t *characters, int count,
                          int *rank, installed_font *found)
{
    const FcFontSet *set = (const FcFontSet *)fonts;
    while (set && *rank < set->nfont) {
        const FcPattern *pattern = set->fonts[(*rank)++];
        if (has_characters(pattern, characters, count) && locate(pattern, found))
            return true;
    }
    return false;
}

static bool is_default_instance(const burin_font *font, const burin_font_instance *instance)
{
    const burin_font_axis *axis;
    for (int i = 0; (axis = burin_font_axis_at(font, i)); i++) {
        if (instance->variations[i].value != axis->value)
            return false;
    }
    return true;
}

burin_status burin_installed_open(const installed_font *found, const burin_font_options *options,
                                  burin_font **font)
{
    burin_font_options face_options = *options;
    face_options.face_index = found->index & 0xffff;
    int instance_number = found->index >> 16;
    burin_status status = burin_font_open(found->path, &face_options, font);
    if (status != BURIN_OK || instance_number == 0)
        return status;
    burin_font *plain = *font;
    const burin_font_info *info = burin_font_describe(plain);
    const burin_font_instance *instance = burin_font_instance_at(plain, instance_number - 1);
    if (instance && is_default_instance(plain, instance))
        return BURIN_OK;
    *font = NULL;
    if (instance)
        status = burin_font_vary(plain, instance->variations, (size_t)info->axis_count, font);
    else if (info->loader == BURIN_LOADER_STB)
        status = BURIN_ERROR_LOADER_VARIATIONS;
    else
        status = BURIN_ERROR_NO_INSTANCE;
    burin_font_close(plain);
    return status;
}

/* As fontconfig compares families: without regard to case or spaces. */
static bool is_same_name(const FcChar8 *a, const FcChar8 *b)
{
    for (;; a++, b++) {
        while (*a == ' ')
            a++;
        while (*b == ' ')
            b++;
        if (FcToLower(*a) != FcToLower(*b) || !*a)
            return *a == *b;
    }
}

static bool is_generic(const FcChar8 *family)
{
    static const char *const generics[] = {"serif", "sans-serif", "sans",    "monospace",
                                           "mono",  "cursive",    "fantasy", "emoji",
                                           "math",  "system-ui"};
    for (size_t i = 0; i < sizeof generics / sizeof *generics; i++) {
        if (is_same_name(family, STRING(generics[i])))
            return true;
    }
    return false;
}

static bool has_name(const FcPattern *font, const char *property, const FcChar8 *name)
{
    FcChar8 *value;
    for (int i = 0; FcPatternGetString(font, property, i, &value) == FcResultMatch; i++) {
        if (is_same_name(value, name))
            return true;
    }
    return false;
}

/* fontconfig passes over a word that it does not know, as in ":blod". */
static bool is_known_style(const char *style)
{
    while (*style == ':') {
        FcChar8 word[64] = {0};
        size_t length = strcspn(++style, ":");
        int value;
        if (length < sizeof word)
            memcpy(word, style, length);
        if (length > 0 && !memchr(style, '=', length) && !FcNameConstant(word, &value))
            return false;
        style += length;
    }
    return true;
}

/* The best font of the family `name`, in the style that `style` gives in fontconfig's syntax;
 * or NULL. Left to itself, fontconfig always finds something. */
static FcPattern *match(const FcChar8 *name, const char *style)
{
    FcPattern *pattern = FcNameParse(STRING(style));
    if (!pattern)
        return NULL;
    FcResult result;
    FcPattern *best = FcPatternAddString(pattern, FC_FAMILY, name) && complete(pattern)
                          ? FcFontMatch(NULL, pattern, &result)
                          : NULL;
    FcPatternDestroy(pattern);
    if (best && !is_generic(name) && !has_name(best, FC_FAMILY, name)) {
        FcPatternDestroy(best);
        return NULL;
    }
    return best;
}

/* Families weigh more with fontconfig than a face's own names do, so those are searched for. */
static FcPattern *find_face(const FcChar8 *name)
{
    const FcFontSet *set = FcConfigGetFonts(NULL, FcSetSystem);
    for (int i = 0; set && i < set->nfont; i++) {
        FcPattern *font = set->fonts[i];
        if (has_name(font, FC_FULLNAME, name) || has_name(font, FC_POSTSCRIPT_NAME, name))
            return FcPatternDuplicate(font);
    }
    return NULL;
}

burin_status burin_font_open_family(const char *name, const burin_font_options *options,
                                    burin_font **font)
{
    *font = NULL;
    burin_font_options settings = BURIN_FONT_OPTIONS_INIT;
    burin_status status = options_read(&settings, sizeof settings,
                                       SIZE_THROUGH(burin_font_options, allocator), options);
    if (status != BURIN_OK)
        return status;
    FcChar8 family[256] = {0};
    size_t length = strcspn(name, ":");
    if (length >= sizeof family || !is_known_style(name + length))
        return BURIN_ERROR_NO_FAMILY;
    memcpy(family, name, length);
    FcPattern *best = match(family, name + length);
    if (!best && !name[length])
        best = find_face(family);
    if (!best)
        return BURIN_ERROR_NO_FAMILY;
    installed_font found;
    status = locate(best, &found) ? burin_installed_open(&found, &settings, font)
                                  : BURIN_ERROR_NOT_A_FONT;
    FcPatternDestroy(best);
    return status;
}
