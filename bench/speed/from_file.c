#include "from_file.h"

#include <burin/cache.h>
#include <burin/glyph.h>

#include "common/check.h"

#include FT_OUTLINE_H

#include <math.h>

static const int cached_sizes[CACHED_SIZES] = {16, 20, 24};

static burin_font *open_in_burin(const file_race *race)
{
    burin_font *font;
    check_status(specimen_open(race->font, &font), race->font->path);
    return font;
}

/* FreeType finds the bitmap's box and the advance, so Burin is made to as well. */
void race_burin_by_id(void *user)
{
    const file_race *race = user;
    burin_font *font = open_in_burin(race);
    burin_glyph_scratch *scratch = burin_glyph_scratch_create();
    check(scratch != NULL, "benchmark", "out of memory");
    for (size_t i = 0; i < race->set->count; i++) {
        uint32_t glyph = race->set->glyphs[i].id;
        burin_point origin = subpixel_offset(i);
        burin_glyph_metrics metrics;
        check_status(burin_font_measure_glyph(font, glyph, race->size, origin, BURIN_FORMAT_A8,
                                              &metrics, scratch),
                     "measure");
        burin_box box = metrics.box;
        burin_bitmap bitmap = {race->set->pixels, box.width, box.height, box.width,
                               BURIN_FORMAT_A8};
        origin = (burin_point){origin.x - box.x, origin.y - box.y};
        check_status(burin_font_render_glyph(font, glyph, race->size, origin, &bitmap, scratch),
                     "render");
    }
    burin_glyph_scratch_destroy(scratch);
    burin_font_close(font);
}

static void set_freetype_size(FT_Face face, double size)
{
    check(!FT_Set_Char_Size(face, 0, lround(size * 64), 72, 72), "FreeType", "a size failed");
}

static void load_and_render(FT_Face face, uint32_t glyph, burin_point offset, int outline_flags)
{
    FT_Error error = FT_Load_Glyph(face, glyph, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP);
    FT_Outline_Translate(&face->glyph->outline, (FT_Pos)(offset.x * 64), (FT_Pos)(offset.y * -64));
    face->glyph->outline.flags |= outline_flags;
    check(!error && !FT_Render_Glyph(face->glyph, FT_RENDER_MODE_NORMAL), "FreeType",
          "a call failed");
}

static void draw_all_with_freetype(const file_race *race, int outline_flags)
{
    FT_Face face = freetype_face_open(race->set->library, race->font);
    set_freetype_size(face, race->size);
    for (size_t i = 0; i < race->set->count; i++)
        load_and_render(face, race->set->glyphs[i].id, subpixel_offset(i), outline_flags);
    FT_Done_Face(face);
}

void race_freetype_by_id(void *user)
{
    draw_all_with_freetype(user, 0);
}

void race_freetype_oversampling(void *user)
{
    draw_all_with_freetype(user, FT_OUTLINE_OVERLAP);
}

/* A size's bitmaps come one offset after another, as they would from text: not a glyph at a time,
 * which would let the processor learn it. */
static uint32_t cached_glyph(const file_race *race, size_t index)
{
    return race->set->glyphs[index % CACHED_GLYPHS * race->set->count / CACHED_GLYPHS].id;
}

static burin_point cached_offset(size_t index)
{
    size_t step = index / CACHED_GLYPHS;
    return (burin_point){(double)step / CACHED_OFFSETS, 0};
}

void race_burin_filling_cache(void *user)
{
    const file_race *race = user;
    burin_font *font = open_in_burin(race);
    burin_cache *cache;
    check_status(burin_cache_create(NULL, &cache), "cache");
    burin_glyph_style style = BURIN_GLYPH_STYLE_INIT;
    for (int size = 0; size < CACHED_SIZES; size++) {
        style.font_size = cached_sizes[size];
        for (size_t i = 0; i < (size_t)CACHED_GLYPHS * CACHED_OFFSETS; i++)
            check_status(burin_cache_lookup(cache, font, &style, cached_glyph(race, i),
                                            cached_offset(i), &(burin_cached_glyph){0}),
                         "look-up");
    }
    check(burin_cache_describe(cache)->glyphs ==
              (size_t)CACHED_GLYPHS * CACHED_SIZES * CACHED_OFFSETS,
          "the cache", "it did not draw and keep every bitmap");
    burin_cache_destroy(cache);
    burin_font_close(font);
}

void race_freetype_for_cache(void *user)
{
    const file_race *race = user;
    FT_Face face = freetype_face_open(race->set->library, race->font);
    for (int size = 0; size < CACHED_SIZES; size++) {
        set_freetype_size(face, cached_sizes[size]);
        for (size_t i = 0; i < (size_t)CACHED_GLYPHS * CACHED_OFFSETS; i++)
            load_and_render(face, cached_glyph(race, i), cached_offset(i), 0);
    }
    FT_Done_Face(face);
}
