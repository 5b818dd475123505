/* Installed fonts, through fontconfig, which starts only when one of these is first called. */
#include "text/fontconfig/likeness.h"

burin_status burin_installed_rank(const text_face *like, const char *generic,
                                  hb_language_t language, installed_fonts **fonts)
{
    *fonts = NULL;
    FcPattern *pattern = burin_likeness_of(like, generic, language);
    if (!pattern)
        return BURIN_ERROR_NO_MEMORY;
    FcResult result = FcResultNoMatch;
    *fonts = (installed_fonts *)FcFontSort(NULL, pattern, FcFalse, NULL, &result);
    FcPatternDestroy(pattern);
    return result == FcResultOutOfMemory ? BURIN_ERROR_NO_MEMORY : BURIN_OK;
}

void burin_installed_destroy(installed_fonts *fonts)
{
    if (fonts)
        FcFontSetDestroy((FcFontSet *)fonts);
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
        if (has_characters(pattern, characters, count) && burin_catalog_locate(pattern, found) &&
            found->is_scalable)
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
    else if (info->outline_source == BURIN_LOADER_STB)
        status = BURIN_ERROR_LOADER_VARIATIONS;
    else
        status = BURIN_ERROR_NO_INSTANCE;
    burin_font_close(plain);
    return status;
}
