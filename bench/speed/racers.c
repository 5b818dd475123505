#include "racers.h"

#include FT_OUTLINE_H

#include "common/check.h"

#include <math.h>
#include <string.h>

racer racer_create(glyph_set *set)
{
    racer r = {set, burin_rasterizer_create(), BURIN_RENDER_OPTIONS_INIT, burin_outline_create()};
    check(r.rasterizer && r.loaded, "benchmark", "out of memory");
    return r;
}

void racer_destroy(racer *r)
{
    burin_rasterizer_destroy(r->rasterizer);
    burin_outline_destroy(r->loaded);
}

void race_burin(void *user)
{
    racer *r = user;
    for (size_t i = 0; i < r->set->count; i++)
        draw_with_burin(r->set, &r->set->glyphs[i], r->rasterizer, &r->options);
}

void race_freetype(void *user)
{
    const glyph_set *set = ((racer *)user)->set;
    for (size_t i = 0; i < set->count; i++)
        draw_with_freetype(set, &set->glyphs[i]);
}

void race_stb(void *user)
{
    const glyph_set *set = ((racer *)user)->set;
    for (size_t i = 0; i < set->count; i++)
        draw_with_stb(set, &set->glyphs[i]);
}

void race_memset(void *user)
{
    const glyph_set *set = ((racer *)user)->set;
    for (size_t i = 0; i < set->count; i++)
        memset(set->pixels, 0, (size_t)set->glyphs[i].width * (size_t)set->glyphs[i].height);
}

/* FT_Render_Glyph finds the bitmap's box for itself, so Burin is made to as well. */
void race_burin_loading(void *user)
{
    racer *r = user;
    for (size_t i = 0; i < r->set->count; i++) {
        const bench_glyph *glyph = &r->set->glyphs[i];
        burin_box box;
        r->options.transform = glyph->transform;
        check_status(burin_font_load_outline(r->set->font, glyph->id, r->loaded), "load");
        check_status(burin_render_bounds(r->loaded, &r->options, BURIN_FORMAT_A8, &box), "bounds");
        burin_bitmap bitmap = {r->set->pixels, box.width, box.height, box.width, BURIN_FORMAT_A8};
        check_status(burin_render(r->rasterizer, r->loaded, &r->options, &bitmap), "render");
    }
}

static void load_and_render(const glyph_set *set, int outline_flags)
{
    FT_GlyphSlot slot = set->face->glyph;
    for (size_t i = 0; i < set->count; i++) {
        const bench_glyph *glyph = &set->glyphs[i];
        FT_Error error =
            FT_Load_Glyph(set->face, glyph->id, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP);
        FT_Outline_Translate(&slot->outline, (FT_Pos)(glyph->transform.dx * 64),
                             (FT_Pos)(glyph->transform.dy * -64));
        slot->outline.flags |= outline_flags;
        check(!error && !FT_Render_Glyph(slot, FT_RENDER_MODE_NORMAL), "FreeType", "a call failed");
    }
}

void race_freetype_loading(void *user)
{
    load_and_render(((racer *)user)->set, 0);
}

void race_freetype_oversampling(void *user)
{
    load_and_render(((racer *)user)->set, FT_OUTLINE_OVERLAP);
}
