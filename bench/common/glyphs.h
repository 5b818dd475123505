/* The benchmarks' fonts, and their glyphs made ready for each rasterizer. */
#ifndef BURIN_BENCH_GLYPHS_H
#define BURIN_BENCH_GLYPHS_H

#include <burin/font.h>

#include <ft2build.h>
#include FT_FREETYPE_H

#include "accuracy/specimens.h"
#include "common/stb.h"

/* So many that the branch predictor cannot learn them. */
#define BENCH_GLYPHS 2000

typedef specimen bench_font;

enum {
    BENCH_DEJAVU,
    BENCH_PAGELLA,
    BENCH_CJK,
    BENCH_INTER,
    BENCH_FONT_COUNT
};

extern const bench_font bench_fonts[BENCH_FONT_COUNT];

typedef struct bench_glyph {
    uint32_t id;
    burin_outline *outline; /* finished, in font units */
    stb_shape stb;

    /* Set by glyph_set_place: one shape at one position, in a bitmap that just holds it. */
    burin_transform transform;
    FT_Outline freetype; /* FreeType's own, loaded unhinted at the size */
    int width, height;
} bench_glyph;

typedef struct glyph_set {
    burin_font *font;
    FT_Library library;
    FT_Face face; /* at the size last placed */
    bench_glyph *glyphs;
    size_t count;
    unsigned char *pixels; /* room for any one of the placed glyphs */
} glyph_set;

FT_Face freetype_face_open(FT_Library library, const bench_font *font);

/* Loads up to `most` glyphs spread evenly over the font, and leaves out those with no ink. */
glyph_set glyph_set_open(const bench_font *font, size_t most);
void glyph_set_close(glyph_set *set);

/* Scales the glyphs to `size` pixels to the em, at subpixel offsets that vary from each to the
 * next. */
void glyph_set_place(glyph_set *set, double size);

static inline burin_bitmap glyph_bitmap(const glyph_set *set, const bench_glyph *glyph)
{
    return (burin_bitmap){set->pixels, glyph->width, glyph->height, glyph->width, BURIN_FORMAT_A8};
}

/* Each of these writes every pixel of glyph_bitmap. Burin's takes all but the transform from
 * `options`. */
void draw_with_burin(const glyph_set *set, const bench_glyph *glyph, burin_rasterizer *rasterizer,
                     burin_render_options *options);
void draw_with_freetype(const glyph_set *set, bench_glyph *glyph);
void draw_with_stb(const glyph_set *set, const bench_glyph *glyph);

#endif
