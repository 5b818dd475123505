/* A build without fontconfig knows of no installed fonts. */
#include "text/installed.h"

#include <burin/text.h>

burin_status burin_installed_rank(const text_face *like, const char *generic,
                                  hb_language_t language, installed_fonts **fonts)
{
    (void)like;
    (void)generic;
    (void)language;
    *fonts = NULL;
    return BURIN_OK;
}

void burin_installed_destroy(installed_fonts *fonts)
{
    (void)fonts;
}

bool burin_installed_next(const installed_fonts *fonts, const int32_t *characters, int count,
                          int *rank, installed_font *found)
{
    (void)fonts;
    (void)characters;
    (void)count;
    (void)rank;
    (void)found;
    return false;
}

burin_status burin_installed_open(const installed_font *found, const burin_font_options *options,
                                  burin_font **font)
{
    return burin_font_open_family(found->path, options, font);
}

burin_status burin_font_match_family(const char *name, const burin_font_options *options,
                                     burin_font **font, burin_family_report *report)
{
    (void)report;
    return burin_font_open_family(name, options, font);
}

burin_status burin_font_open_family(const char *name, const burin_font_options *options,
                                    burin_font **font)
{
    (void)name;
    (void)options;
    *font = NULL;
    return BURIN_ERROR_NOT_BUILT;
}
