/* Looking things up in fontconfig's list of fonts. Names are compared as in font/spelling.h, and
 * whatever is returned belongs to fontconfig. */
#ifndef BURIN_TEXT_FONTCONFIG_CATALOG_H
#define BURIN_TEXT_FONTCONFIG_CATALOG_H

#include "text/installed.h"

#include <fontconfig/fontconfig.h>

#define STRING(text) ((const FcChar8 *)(text))

/* The system's fonts, then those that the program added; NULL after the last. */
FcPattern *burin_catalog_at(int index);

/* The font's own spelling of one of its names, or NULL if `property` has no such name. */
const char *burin_catalog_spelling(const FcPattern *font, const char *property, const char *name);

/* The same from the first font that has it, in `family` unless that is NULL. */
const char *burin_catalog_find(const char *family, const char *property, const char *name);

/* The face with that full name or PostScript name, or whose family and style make the name. */
FcPattern *burin_catalog_face(const char *name);

/* An installed family that the configuration puts in the place of this very one, or NULL. */
const char *burin_catalog_substitute(const char *family);

/* Whether that is the family which fontconfig gives when it has nothing better. */
bool burin_catalog_is_default(const char *family);

/* False for a font that is in no file. */
bool burin_catalog_locate(const FcPattern *font, installed_font *found);

#endif
