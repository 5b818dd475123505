/* The system's fonts, ranked as stand-ins for another. */
#ifndef BURIN_TEXT_INSTALLED_H
#define BURIN_TEXT_INSTALLED_H

#include "text/face.h"

typedef struct installed_fonts installed_fonts;

/* `generic` may be NULL for the kind of `like`, and `language` HB_LANGUAGE_INVALID. `*fonts` is
 * NULL if there are none to be had. */
burin_status burin_installed_rank(const text_face *like, const char *generic,
                                  hb_language_t language, installed_fonts **fonts);
void burin_installed_destroy(installed_fonts *fonts);

/* Where a font is. The path belongs to the list. */
typedef struct installed_font {
    const char *path;
    int index; /* the face, plus 65536 times the number of a named instance */
    bool has_color;
    bool is_scalable; /* a bitmap font is used only by name, since it has few sizes */
} installed_font;

/* Finds the first font from `*rank` on that has all the characters, and moves `*rank` past it. */
bool burin_installed_next(const installed_fonts *fonts, const int32_t *characters, int count,
                          int *rank, installed_font *found);

burin_status burin_installed_open(const installed_font *found, const burin_font_options *options,
                                  burin_font **font);

#endif
