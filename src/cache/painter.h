/* From a font's glyph and a style to pixels, in two steps, so that room can be found between. */
#ifndef BURIN_CACHE_PAINTER_H
#define BURIN_CACHE_PAINTER_H

#include <burin/cache.h>

#include "base/memory.h"

typedef struct prepared_glyph {
    const burin_font *font;
    burin_glyph_style style;
    uint32_t glyph;
    const burin_outline *outline; /* NULL for a colour glyph */
    burin_render_options options;
    burin_format format; /* of the bitmap to paint it on */
    burin_box box;       /* from the pixel that holds the origin */
    double advance;
} prepared_glyph;

typedef struct glyph_painter {
    burin_allocator allocator;
    burin_rasterizer *rasterizer;
    burin_outline *loaded, *styled;
    prepared_glyph prepared; /* the last one; it holds while its font is open */
} glyph_painter;

/* False if memory runs out; the painter must be freed either way. */
bool burin_painter_init(glyph_painter *painter, const burin_allocator *allocator);
void burin_painter_free(glyph_painter *painter);

/* `origin` is the glyph's place within its pixel. */
burin_status burin_painter_prepare(glyph_painter *painter, const burin_font *font,
                                   const burin_glyph_style *style, uint32_t glyph,
                                   burin_point origin);

/* Paints the prepared glyph on a zeroed bitmap whose top left corner is at (x, y), measured as
 * `box` is. */
burin_status burin_painter_paint(glyph_painter *painter, int x, int y, const burin_bitmap *bitmap);

/* A zeroed bitmap the size of `box`, which is not empty. False if memory runs out. */
static inline bool scratch_bitmap_init(burin_bitmap *bitmap, const burin_allocator *allocator,
                                       burin_format format, burin_box box)
{
    ptrdiff_t stride = burin_format_stride(format, box.width);
    if (stride > PTRDIFF_MAX / box.height)
        return false;
    *bitmap = (burin_bitmap){memory_new(allocator, (size_t)(stride * box.height)), box.width,
                             box.height, stride, format};
    return bitmap->pixels != NULL;
}

static inline void scratch_bitmap_free(const burin_bitmap *bitmap, const burin_allocator *allocator)
{
    memory_free(allocator, bitmap->pixels, (size_t)(bitmap->stride * bitmap->height));
}

#endif
