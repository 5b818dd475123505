#include "common/glyphs.h"

#include FT_MULTIPLE_MASTERS_H
#include FT_OUTLINE_H

#include "base/geometry.h"
#include "common/check.h"

#include <string.h>

const bench_font bench_fonts[BENCH_FONT_COUNT] = {
    {"DejaVu Sans", "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", 0},
    {"Pagella", "/usr/share/texmf/fonts/opentype/public/tex-gyre/texgyrepagella-regular.otf", 0},
    {"Noto Sans CJK", "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc", 0},
    {"Inter", SHIPPED("Inter-roman.var.ttf"), 0},
};

static void check_freetype(FT_Error error)
{
    check(error == 0, "FreeType", "a call failed");
}

static FT_Face at_weight(FT_Library library, FT_Face face, const bench_font *font)
{
    if (font->weight == 0)
        return face;
    FT_MM_Var *space;
    check_freetype(FT_Get_MM_Var(face, &space));
    FT_Fixed *values = allocate(space->num_axis, sizeof *values);
    for (FT_UInt i = 0; i < space->num_axis; i++) {
        bool is_weight = space->axis[i].tag == FT_MAKE_TAG('w', 'g', 'h', 't');
        values[i] = is_weight ? lround(font->weight * 65536) : space->axis[i].def;
    }
    check_freetype(FT_Set_Var_Design_Coordinates(face, space->num_axis, values));
    free(values);
    FT_Done_MM_Var(library, space);
    return face;
}

FT_Face freetype_face_open(FT_Library library, const bench_font *font)
{
    FT_Face face;
    check_freetype(FT_New_Face(library, font->path, 0, &face));
    return at_weight(library, face, font);
}

static void add_if_inked(glyph_set *set, uint32_t id, const char *path)
{
    burin_outline *outline = burin_outline_create();
    check(outline != NULL, path, "out of memory");
    check_status(burin_font_load_outline(set->font, id, outline), path);
    burin_rect ink;
    check_status(burin_outline_bounds(outline, NULL, &ink), path);
    if (ink.x_min < ink.x_max)
        set->glyphs[set->count++] =
            (bench_glyph){.id = id, .outline = outline, .stb = stb_shape_of(outline)};
    else
        burin_outline_destroy(outline);
}

glyph_set glyph_set_open(const bench_font *font, size_t most)
{
    glyph_set set = {0};
    check_status(specimen_open(font, &set.font), font->path);
    check_freetype(FT_Init_FreeType(&set.library));
    /* Already unpacked, since FreeType alone refuses some good WOFF2 files. */
    const unsigned char *bytes;
    size_t length;
    int index;
    burin_font_bytes(set.font, &bytes, &length, &index);
    check_freetype(FT_New_Memory_Face(set.library, bytes, (FT_Long)length, index, &set.face));
    at_weight(set.library, set.face, font);

    size_t all = burin_font_describe(set.font)->glyph_count;
    size_t count = all < most ? all : most;
    set.glyphs = allocate(count, sizeof *set.glyphs);
    for (size_t i = 0; i < count; i++)
        add_if_inked(&set, (uint32_t)((uint64_t)i * all / count), font->path);
    return set;
}

void glyph_set_close(glyph_set *set)
{
    for (size_t i = 0; i < set->count; i++) {
        burin_outline_destroy(set->glyphs[i].outline);
        free(set->glyphs[i].stb.vertices);
        FT_Outline_Done(set->library, &set->glyphs[i].freetype);
    }
    free(set->glyphs);
    free(set->pixels);
    FT_Done_FreeType(set->library);
    burin_font_close(set->font);
}

static void place_freetype(const glyph_set *set, bench_glyph *glyph)
{
    check_freetype(FT_Load_Glyph(set->face, glyph->id, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP));
    const FT_Outline *loaded = &set->face->glyph->outline;
    FT_Outline_Done(set->library, &glyph->freetype);
    check_freetype(FT_Outline_New(set->library, (FT_UInt)loaded->n_points, loaded->n_contours,
                                  &glyph->freetype));
    check_freetype(FT_Outline_Copy(loaded, &glyph->freetype));
    /* FreeType's y runs up from the bitmap's bottom edge. */
    FT_Outline_Translate(&glyph->freetype, lround(glyph->transform.dx * 64),
                         lround((glyph->height - glyph->transform.dy) * 64));
}

void glyph_set_place(glyph_set *set, double size)
{
    check_freetype(FT_Set_Char_Size(set->face, 0, lround(size * 64), 72, 72));
    size_t largest = 0;
    for (size_t i = 0; i < set->count; i++) {
        bench_glyph *glyph = &set->glyphs[i];
        glyph->transform = at_size(set->font, size, subpixel_offset(i)).transform;
        burin_rect ink;
        check_status(burin_outline_bounds(glyph->outline, &glyph->transform, &ink), "bounds");
        burin_box box = box_around(ink);
        glyph->transform.dx -= box.x;
        glyph->transform.dy -= box.y;
        glyph->width = box.width;
        glyph->height = box.height;
        place_freetype(set, glyph);
        size_t area = (size_t)box.width * (size_t)box.height;
        largest = area > largest ? area : largest;
    }
    free(set->pixels);
    set->pixels = allocate(largest, 1);
}

void draw_with_burin(const glyph_set *set, const bench_glyph *glyph, burin_rasterizer *rasterizer,
                     burin_render_options *options)
{
    burin_bitmap bitmap = glyph_bitmap(set, glyph);
    options->transform = glyph->transform;
    check_status(burin_render(rasterizer, glyph->outline, options, &bitmap), "render");
}

void draw_with_freetype(const glyph_set *set, bench_glyph *glyph)
{
    FT_Bitmap bitmap = {
        .rows = (unsigned)glyph->height,
        .width = (unsigned)glyph->width,
        .pitch = glyph->width,
        .buffer = set->pixels,
        .num_grays = 256,
        .pixel_mode = FT_PIXEL_MODE_GRAY,
    };
    memset(set->pixels, 0, (size_t)glyph->width * (size_t)glyph->height);
    FT_Error error = FT_Outline_Get_Bitmap(set->library, &glyph->freetype, &bitmap);
    /* A few glyphs at 2048 px overflow FreeType's pool of cells. Giving up counts as drawing. */
    if (FT_ERROR_BASE(error) != FT_Err_Raster_Overflow)
        check_freetype(error);
}

void draw_with_stb(const glyph_set *set, const bench_glyph *glyph)
{
    burin_bitmap bitmap = glyph_bitmap(set, glyph);
    stb_shape_draw(&glyph->stb, &glyph->transform, &bitmap);
}
