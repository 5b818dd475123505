/* The contenders that start from a finished outline. Each draws every glyph of a placed set once,
 * and keeps nothing that it drew. */
#ifndef BURIN_BENCH_RACERS_H
#define BURIN_BENCH_RACERS_H

#include "common/glyphs.h"
#include "common/timer.h"

typedef struct racer {
    glyph_set *set;
    burin_rasterizer *rasterizer;
    burin_render_options options;
} racer;

racer racer_create(glyph_set *set);
void racer_destroy(racer *r);

/* These take a racer. */
void race_burin(void *user);
void race_freetype(void *user);
void race_stb(void *user);
void race_memset(void *user);

#endif
