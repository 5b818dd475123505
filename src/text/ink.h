/* What a face would show for a grapheme. That it maps the characters does not settle this: a colour
 * font's glyph may be in a form that is not drawn, with an empty outline behind it. */
#ifndef BURIN_TEXT_INK_H
#define BURIN_TEXT_INK_H

#include "text/typesetter.h"

typedef struct grapheme_ink {
    bool has_color;   /* which will be drawn */
    bool has_outline; /* not looked for once there is colour */
    bool is_svg;      /* its colour is wanted, but cannot be drawn */
} grapheme_ink;

/* A face without colour is taken at its word. */
burin_status burin_ink_find(burin_typesetter *typesetter, const text_face *face,
                            const UChar *grapheme, int32_t length, grapheme_ink *ink);

/* Whether the face has the form of a character that a variation selector asks for. */
bool burin_ink_has_variant(burin_typesetter *typesetter, const text_face *face, UChar32 character,
                           UChar32 selector);

#endif
