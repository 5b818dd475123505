/* What each renderer of colour glyphs is given. */
#ifndef BURIN_BENCH_COLOR_RACE_H
#define BURIN_BENCH_COLOR_RACE_H

#include <stddef.h>
#include <stdint.h>

typedef struct color_race {
    const char *path;
    const uint32_t *glyphs;
    size_t count;
    int size;
    void *state; /* the renderer's, made on its first run */

    /* While this is not NULL a run adds the alpha of all its pixels, to show that it drew them. */
    double *alpha;
} color_race;

/* `pixels` are premultiplied, with alpha in the top byte of each word. */
static inline void add_alpha(const color_race *race, const void *pixels, size_t count)
{
    for (size_t i = 0; race->alpha && i < count; i++)
        *race->alpha += ((const uint32_t *)pixels)[i] >> 24;
}

/* Each takes a color_race, and goes from glyph id to pixels once for each glyph. */
void run_hb_raster(void *user);
void run_cairo_with_harfbuzz(void *user);
void run_cairo_with_freetype(void *user);

#endif
