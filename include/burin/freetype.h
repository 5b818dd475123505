/* For programs that already load glyphs with FreeType. In libburin-font, if that was built with
 * FreeType; the program asks pkg-config for freetype2 as well.
 *
 *     burin_status status = burin_freetype_install(library);
 *     FT_Load_Char(face, 'g', FT_LOAD_RENDER);
 *
 * After the first line, Burin draws the glyphs of that library's faces. The other functions here
 * take one outline or one glyph at a time, and change nothing in FreeType. */
#ifndef BURIN_FREETYPE_H
#define BURIN_FREETYPE_H

#include <burin/render.h>

#include <ft2build.h>
#include FT_FREETYPE_H

#ifdef __cplusplus
extern "C" {
#endif

/* Makes `library` draw anti-aliased outlines with Burin, by whichever function it is asked. Boxes,
 * LCD filters and the ownership of pixels stay as they were. 1-bit masks, distance fields and any
 * outline that Burin fails on are left to FreeType. Working memory is the library's.
 *
 * No other thread may use the library during this call; afterwards FreeType's own rules hold.
 * Calling it again does no harm. The module is named "burin", and lasts until the library is done
 * or FT_Remove_Module takes it out. On an error the library draws as before: BURIN_ERROR_NO_MEMORY,
 * FREETYPE_RENDERER, or ARGUMENT for NULL. Since: 0.2 */
BURIN_API burin_status burin_freetype_install(FT_Library library);

/* Replaces the content of `outline` with `source`, finished and under the fill rule that its flags
 * name. Coordinates are divided by 64, so 26.6 values become pixels; y stays up. The outline keeps
 * its overlap setting. On an error it is left empty and unfinished: BURIN_ERROR_GLYPH_DAMAGED for
 * malformed contours, or one of burin_outline_finish. */
BURIN_API burin_status burin_freetype_load_outline(const FT_Outline *source,
                                                   burin_outline *outline);

/* Scratch memory and the pixels of the last glyph; one a thread. */
typedef struct burin_freetype_renderer burin_freetype_renderer;

/* A new renderer, or NULL if memory runs out. */
BURIN_API burin_freetype_renderer *burin_freetype_renderer_create(void);
BURIN_API burin_freetype_renderer *
burin_freetype_renderer_create_with(const burin_allocator *allocator);
BURIN_API void burin_freetype_renderer_destroy(burin_freetype_renderer *renderer);

/* Stands in for FT_Render_Glyph: sets the slot's `format`, `bitmap`, `bitmap_left` and
 * `bitmap_top` as that does, in any of its modes, though the box may differ. A slot that holds
 * a bitmap already is left alone, and colour layers are not applied. The pixels belong to the
 * renderer and last until it is next used or destroyed.
 *
 * The transform in `options` acts on pixels, y down, so its offset is a subpixel position. On an
 * error the slot is untouched: BURIN_ERROR_NO_OUTLINE, BURIN_ERROR_ARGUMENT (the mode), or one of
 * burin_freetype_load_outline or burin_render. */
BURIN_API burin_status burin_freetype_render_glyph(burin_freetype_renderer *renderer,
                                                   FT_GlyphSlot slot, FT_Render_Mode mode,
                                                   const burin_render_options *options);

#ifdef __cplusplus
}
#endif

#endif
