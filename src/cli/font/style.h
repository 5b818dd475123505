/* What style a font has. A variable font's own name for it is that of its default instance. */
#ifndef BURIN_CLI_FONT_STYLE_H
#define BURIN_CLI_FONT_STYLE_H

#include <burin/font.h>

/* That of the named instance at which the font stands, if there is one. */
const char *cli_style_name(const burin_font *font);

bool cli_is_bold(const burin_font *font);
bool cli_is_italic(const burin_font *font);

#endif
