#include "racers.h"

#include "common/check.h"

#include <string.h>

racer racer_create(glyph_set *set)
{
    racer r = {set, burin_rasterizer_create(), BURIN_RENDER_OPTIONS_INIT};
    check(r.rasterizer != NULL, "benchmark", "out of memory");
    return r;
}

void racer_destroy(racer *r)
{
    burin_rasterizer_destroy(r->rasterizer);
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
