/* Draws layouts with SDL, from textures that mirror the pages of a glyph cache. */
#ifndef EXAMPLE_TEXTURES_H
#define EXAMPLE_TEXTURES_H

#include <burin/cache.h>
#include <burin/text.h>

#include <SDL.h>

#define MAX_PAGES 256

/* Set the first two and zero the rest. The renderer owns the textures. */
typedef struct glyph_textures {
    SDL_Renderer *renderer;
    burin_cache *cache;
    SDL_Texture *pages[MAX_PAGES];
} glyph_textures;

burin_status draw_layout(glyph_textures *textures, const burin_layout *layout, burin_point origin,
                         burin_color ink);

#endif
