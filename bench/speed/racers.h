/* The contenders. Each draws every glyph of a placed set once, and keeps nothing that it drew. */
#ifndef BURIN_BENCH_RACERS_H
#define BURIN_BENCH_RACERS_H

#include "common/glyphs.h"
#include "common/timer.h"

typedef struct racer {
    glyph_set *set;
    burin_rasterizer *rasterizer;
    burin_render_options options;
    burin_outline *loaded; /* reused for each glyph that is loaded by its id */
} racer;

racer racer_create(glyph_set *set);
void racer_destroy(racer *r);

/* These take a racer. From a finished outline: */
void race_burin(void *user);
void race_freetype(void *user);
void race_stb(void *user);
void race_memset(void *user);

/* From a glyph id. FreeType's cure for overlaps is FT_OUTLINE_OVERLAP, which oversamples. */
void race_burin_loading(void *user);
void race_freetype_loading(void *user);
void race_freetype_oversampling(void *user);

static inline double microseconds_a_glyph(const contender *c, const glyph_set *set)
{
    return c->seconds * 1e6 / (double)set->count;
}

#endif
