/* Patterns that tell fontconfig which font is wanted. */
#ifndef BURIN_TEXT_FONTCONFIG_LIKENESS_H
#define BURIN_TEXT_FONTCONFIG_LIKENESS_H

#include "text/fontconfig/catalog.h"

/* Each of these is false or NULL if memory runs out. */

/* Adds the language that fontconfig knows for a BCP 47 tag. */
bool burin_pattern_add_language(FcPattern *pattern, const char *tag);

/* Adds the configuration's preferences, but not those of the process's locale, and then the
 * installed families of the `generic` kind, which may be NULL. */
bool burin_pattern_complete(FcPattern *pattern, const char *generic);

/* A complete pattern for stand-ins; the arguments are those of burin_installed_rank. */
FcPattern *burin_likeness_of(const text_face *like, const char *generic, hb_language_t language);

#endif
