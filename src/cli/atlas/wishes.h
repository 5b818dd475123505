/* Which characters the user asks for, whether or not the fonts have them. */
#ifndef BURIN_CLI_WISHES_H
#define BURIN_CLI_WISHES_H

#include "cli/atlas/atlas.h"
#include "cli/atlas/charset.h"

typedef enum wish {
    UNWANTED,
    IF_PRESENT,
    WANTED /* worth a warning if no font has it */
} wish;

/* `wishes` has a zeroed byte for each character. */
bool atlas_read_wishes(font_atlas *atlas, const atlas_request *request, unsigned char *wishes,
                       cli_error *error);

/* From index `font` on; the count of fonts if none has the character. */
static inline int first_font_with(const cli_fonts *fonts, int font, uint32_t character)
{
    while (font < fonts->count && burin_font_find_glyph(fonts->items[font], character) == 0)
        font++;
    return font;
}

#endif
