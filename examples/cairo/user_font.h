/* A cairo font face whose glyphs Burin draws.
 *
 *     cairo_font_face_t *face = user_font_create(font);
 *     cairo_set_font_face(cr, face);
 *     cairo_show_text(cr, "Hello"); */
#ifndef USER_FONT_H
#define USER_FONT_H

#include <burin/font.h>

#include <cairo.h>

/* Takes over `font`, and closes it when cairo is done with the face. NULL if memory runs out. A
 * glyph that cannot be drawn shows in the status of the context that draws it. */
cairo_font_face_t *user_font_create(burin_font *font);

#endif
