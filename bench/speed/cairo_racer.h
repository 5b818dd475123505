/* Cairo's path fill as a contender. Its paths are built beforehand, like Burin's outlines. */
#ifndef BURIN_BENCH_CAIRO_RACER_H
#define BURIN_BENCH_CAIRO_RACER_H

#include "common/glyphs.h"

typedef struct cairo_racer cairo_racer;

/* For the set as it is placed now. */
cairo_racer *cairo_racer_create(const glyph_set *set);
void cairo_racer_destroy(cairo_racer *r);
void race_cairo(void *user);

#endif
