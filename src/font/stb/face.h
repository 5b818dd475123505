/* The stb loader's state for one font.
 *
 * stb_truetype decodes simple TrueType glyphs and runs CFF charstrings. It checks no bounds, so
 * each glyph is validated first, and what it gets wrong (composites, the origin, character maps)
 * is done beside it. Its state is never written once the font is open, so it needs no lock. */
#ifndef BURIN_FONT_STB_FACE_H
#define BURIN_FONT_STB_FACE_H

#include "font/sfnt.h"
#include "font/sized.h"

/* Each file gets a private copy of just the functions that it calls. */
#define STB_TRUETYPE_IMPLEMENTATION
#define STBTT_STATIC
#define STBTT_assert(condition) ((void)0)
#define STBTT_malloc(size, allocator) sized_resize(allocator, NULL, size)
#define STBTT_free(block, allocator) ((void)(allocator), sized_free(block))
#include <stb_truetype.h>

typedef struct stb_font {
    stbtt_fontinfo info;
    byte_slice cmap; /* from the start of the chosen subtable */
    byte_slice hmtx, kern;
    size_t advance_count; /* in `hmtx`; later glyphs repeat the last */
    stbtt__buf top_dict;  /* of a CFF font */
} stb_font;

/* Chooses the best subtable that burin_stb_find_glyph can read. */
void burin_stb_choose_cmap(burin_font *font, stb_font *state);
uint32_t burin_stb_find_glyph(const burin_font *font, uint32_t code);

/* These stand in for stbtt_InitFont, which reads past the tables of a damaged font. */
burin_status burin_stb_open_truetype(const burin_font *font, stb_font *state);
burin_status burin_stb_open_cff(const burin_font *font, stb_font *state);

burin_status burin_stb_draw_truetype(const burin_font *font, uint32_t glyph,
                                     burin_outline *outline);
burin_status burin_stb_draw_cff(const burin_font *font, uint32_t glyph, burin_outline *outline);

void burin_stb_draw_vertices(const stbtt_vertex *vertices, int count,
                             const burin_transform *transform, burin_outline *outline);

/* An accented letter that a charstring asks to have built from two others, the `seac` way. */
typedef struct stb_accent {
    bool present;
    burin_point offset;         /* of the accent */
    int base_code, accent_code; /* in Adobe's standard encoding */
} stb_accent;

/* Follows a charstring as stb will, to bound its running time and to find what stb passes over.
 * `info` has the glyph's own subroutines. */
burin_status burin_stb_check_charstring(const stbtt_fontinfo *info, int glyph, stb_accent *accent);

#endif
