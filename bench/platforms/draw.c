/* draw FONT SIZE...: prints the microseconds from a finished outline to its bitmap, for each size.
 * It builds wherever burin.c does. With WITH_FREETYPE it times FreeType on the same glyphs. */
#ifdef TWO_FILES
#include "burin.h"
#else
#include <burin/font.h>
#endif

#include "common/check.h"
#include "common/timer.h"

#include <math.h>
#include <string.h>

#ifdef WITH_FREETYPE
#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H
#endif

enum {
    MOST_GLYPHS = 1000,
    FEWER_ABOVE = 64 /* pixels to the em */
};

typedef struct placed_glyph {
    uint32_t id;
    burin_outline *outline;
    burin_render_options options;
    burin_bitmap bitmap;
#ifdef WITH_FREETYPE
    FT_Outline freetype;
#endif
} placed_glyph;

static placed_glyph glyphs[MOST_GLYPHS];
static size_t glyph_count;
static unsigned char pixels[1 << 24];

/* Takes glyphs from all over the font, at varying offsets, each in a bitmap that just holds it. */
static void place_glyphs(const burin_font *font, double size)
{
    const burin_font_info *info = burin_font_describe(font);
    double scale = size / info->units_per_em;
    uint32_t wanted = size > FEWER_ABOVE ? MOST_GLYPHS / 10 : MOST_GLYPHS;
    glyph_count = 0;
    for (uint32_t i = 0; i < wanted; i++) {
        placed_glyph *g = &glyphs[glyph_count];
        g->id = i * info->glyph_count / wanted;
        g->outline = g->outline ? g->outline : burin_outline_create();
        check(g->outline != NULL, "outline", "out of memory");
        check_status(burin_font_load_outline(font, g->id, g->outline), "load");
        g->options = (burin_render_options)BURIN_RENDER_OPTIONS_INIT;
        g->options.transform = (burin_transform){scale, 0, 0, -scale, i % 8 / 8.0, i % 5 / 8.0};
        burin_box box;
        check_status(burin_render_bounds(g->outline, &g->options, BURIN_FORMAT_A8, &box), "bounds");
        check((size_t)box.width * (size_t)box.height <= sizeof pixels, "glyph", "too large");
        g->options.transform.dx -= box.x;
        g->options.transform.dy -= box.y;
        g->bitmap = (burin_bitmap){pixels, box.width, box.height, box.width, BURIN_FORMAT_A8};
        glyph_count += box.width > 0;
    }
}

#ifdef WITH_FREETYPE
static void draw_all(void *library)
{
    for (size_t i = 0; i < glyph_count; i++) {
        burin_bitmap b = glyphs[i].bitmap;
        FT_Bitmap bitmap = {.rows = (unsigned)b.height,
                            .width = (unsigned)b.width,
                            .pitch = b.width,
                            .buffer = pixels,
                            .num_grays = 256,
                            .pixel_mode = FT_PIXEL_MODE_GRAY};
        memset(pixels, 0, (size_t)b.width * (size_t)b.height);
        check(!FT_Outline_Get_Bitmap(library, &glyphs[i].freetype, &bitmap), "FreeType", "draw");
    }
}

static double seconds_for_all(const char *path, double size)
{
    FT_Library library;
    FT_Face face;
    check(!FT_Init_FreeType(&library) && !FT_New_Face(library, path, 0, &face) &&
              !FT_Set_Char_Size(face, 0, lround(size * 64), 72, 72),
          "FreeType", "open");
    for (placed_glyph *g = glyphs; g < glyphs + glyph_count; g++) {
        const FT_Outline *loaded = &face->glyph->outline;
        check(!FT_Load_Glyph(face, g->id, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) &&
                  !FT_Outline_New(library, (FT_UInt)loaded->n_points, loaded->n_contours,
                                  &g->freetype) &&
                  !FT_Outline_Copy(loaded, &g->freetype),
              "FreeType", "load");
        /* FreeType's y runs up from the bitmap's bottom edge. */
        FT_Outline_Translate(&g->freetype, lround(g->options.transform.dx * 64),
                             lround((g->bitmap.height - g->options.transform.dy) * 64));
    }
    contender c = {draw_all, library, 0};
    time_interleaved(&c, 1, 0);
    for (size_t i = 0; i < glyph_count; i++)
        FT_Outline_Done(library, &glyphs[i].freetype);
    FT_Done_FreeType(library);
    return c.seconds;
}
#else
static void draw_all(void *rasterizer)
{
    for (const placed_glyph *g = glyphs; g < glyphs + glyph_count; g++)
        check_status(burin_render(rasterizer, g->outline, &g->options, &g->bitmap), "render");
}

static double seconds_for_all(const char *path, double size)
{
    (void)path;
    (void)size;
    contender c = {draw_all, burin_rasterizer_create(), 0};
    check(c.user != NULL, "rasterizer", "out of memory");
    time_interleaved(&c, 1, 0);
    burin_rasterizer_destroy(c.user);
    return c.seconds;
}
#endif

int main(int argc, char **argv)
{
    check(argc > 2, "usage", "draw FONT SIZE...");
    burin_font *font;
    check_status(burin_font_open(argv[1], NULL, &font), argv[1]);
    for (int i = 2; i < argc; i++) {
        double size = strtod(argv[i], NULL);
        place_glyphs(font, size);
        printf("%f\n", seconds_for_all(argv[1], size) * 1e6 / (double)glyph_count);
    }
    burin_font_close(font);
    return 0;
}
