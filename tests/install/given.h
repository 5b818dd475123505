/* What the examples that open the public headers take as given. This comes after the header, so
 * that an example can use no type which its own header does not bring. */
extern void *user;
extern int x, y;
extern uint32_t glyph;
extern burin_transform to_pixels;

#ifdef BURIN_OUTLINE_H
extern burin_outline *outline, *stroke;
extern const burin_pen pen;
#endif

#ifdef BURIN_RENDER_H
extern burin_rasterizer *rasterizer;
extern const burin_bitmap bitmap, mask, surface;
#endif

#ifdef BURIN_FONT_H
extern const burin_font *font;
#endif

#ifdef BURIN_FREETYPE_H
extern FT_Library library;
extern FT_Face face;
#endif

#ifdef BURIN_RUNS_H
#include <burin/text.h> /* of which it is a part */
#endif

#ifdef BURIN_PAINT_H
burin_status push_glyph(void *canvas, uint32_t id, const burin_transform *transform);
burin_status push_box(void *canvas, burin_rect box, const burin_transform *transform);
burin_status pop_clip(void *canvas);
burin_status fill(void *canvas, const burin_brush *brush);
burin_status push_group(void *canvas, burin_blend_mode mode);
burin_status pop_group(void *canvas, burin_blend_mode mode);
#endif
