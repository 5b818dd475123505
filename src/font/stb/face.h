/* The stb loader.
 *
 * stb_truetype reads simple TrueType glyphs and runs CFF charstrings. It checks no bounds, so it
 * is given only glyphs that Burin's decoder has just read without fault, and the tables that the
 * decoder found. It keeps no state, so it needs no lock. */
#ifndef BURIN_FONT_STB_FACE_H
#define BURIN_FONT_STB_FACE_H

#include "font/decode/decode.h"
#include "font/sized.h"

/* Each file gets a private copy of just the functions that it calls. */
#define STB_TRUETYPE_IMPLEMENTATION
#define STBTT_STATIC
#define STBTT_assert(condition) ((void)0)
#define STBTT_malloc(size, allocator) sized_resize(allocator, NULL, size)
#define STBTT_free(block, allocator) ((void)(allocator), sized_free(block))
#include <stb_truetype.h>

burin_status burin_stb_draw_truetype(const burin_font *font, uint32_t glyph,
                                     burin_outline *outline);
burin_status burin_stb_draw_cff(const burin_font *font, uint32_t glyph, burin_outline *outline);

void burin_stb_draw_vertices(const stbtt_vertex *vertices, int count,
                             const burin_transform *transform, burin_outline *outline);

#endif
