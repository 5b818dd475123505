#include "textures.h"

#include <stdlib.h>

static SDL_Rect sdl_rect(burin_box box)
{
    return (SDL_Rect){box.x, box.y, box.width, box.height};
}

/* SDL has no textures of alpha alone, so a mask goes up as white with straight alpha. Compositing
 * onto a transparent block converts both masks and colour glyphs. */
static burin_status upload(SDL_Texture *texture, const burin_bitmap *page, burin_box box)
{
    unsigned char *pixels = calloc((size_t)box.width * (size_t)box.height, 4);
    if (!pixels)
        return BURIN_ERROR_NO_MEMORY;
    burin_bitmap block = {pixels, box.width, box.height, 4 * box.width, BURIN_FORMAT_RGBA};
    burin_composite_options white = BURIN_COMPOSITE_OPTIONS_INIT;
    white.color = (burin_color){255, 255, 255, 255};
    burin_status status = burin_composite(&block, page, -box.x, -box.y, &white);
    SDL_Rect rect = sdl_rect(box);
    SDL_UpdateTexture(texture, &rect, pixels, 4 * box.width);
    free(pixels);
    return status;
}

static burin_status apply_change(glyph_textures *textures, burin_page_change change)
{
    if (change.page >= MAX_PAGES)
        return BURIN_ERROR_NO_MEMORY;
    SDL_Texture **texture = &textures->pages[change.page];
    burin_bitmap page = burin_cache_page(textures->cache, change.page);
    if (change.resized) {
        SDL_DestroyTexture(*texture);
        *texture = SDL_CreateTexture(textures->renderer, SDL_PIXELFORMAT_RGBA32,
                                     SDL_TEXTUREACCESS_STATIC, page.width, page.height);
        SDL_SetTextureBlendMode(*texture, SDL_BLENDMODE_BLEND);
    }
    if (change.box.height == 0) /* the page is gone */
        return BURIN_OK;
    return *texture ? upload(*texture, &page, change.box) : BURIN_ERROR_NO_MEMORY;
}

/* SDL finishes what it has queued before a texture changes, so glyphs can be drawn as they are
 * found, and a full cache can start a new frame at once. */
static burin_status find_glyph(glyph_textures *textures, const burin_layout_glyph *glyph,
                               const burin_glyph_style *style, burin_point pen,
                               burin_cached_glyph *cached)
{
    burin_cache *cache = textures->cache;
    burin_status status = burin_cache_lookup(cache, glyph->font, style, glyph->id, pen, cached);
    if (status == BURIN_ERROR_CACHE_FULL) {
        burin_cache_next_frame(cache);
        status = burin_cache_lookup(cache, glyph->font, style, glyph->id, pen, cached);
    }
    burin_page_change change;
    while (status == BURIN_OK && burin_cache_next_change(cache, &change))
        status = apply_change(textures, change);
    return status;
}

burin_status draw_layout(glyph_textures *textures, const burin_layout *layout, burin_point origin,
                         burin_color ink)
{
    burin_glyph_style style = BURIN_GLYPH_STYLE_INIT;
    style.font_size = burin_layout_describe(layout)->font_size;
    style.foreground = ink;
    burin_cache_next_frame(textures->cache);

    const burin_layout_glyph *glyph;
    for (size_t i = 0; (glyph = burin_layout_glyph_at(layout, i)); i++) {
        burin_point pen = {origin.x + glyph->origin.x, origin.y + glyph->origin.y};
        burin_cached_glyph cached;
        burin_status status = find_glyph(textures, glyph, &style, pen, &cached);
        if (status != BURIN_OK)
            return status;
        if (cached.page < 0)
            continue;
        SDL_Texture *texture = textures->pages[cached.page];
        if (cached.format == BURIN_FORMAT_A8)
            SDL_SetTextureColorMod(texture, ink.red, ink.green, ink.blue);
        SDL_Rect from = sdl_rect(cached.box), to = {cached.x, cached.y, from.w, from.h};
        SDL_RenderCopy(textures->renderer, texture, &from, &to);
    }
    return BURIN_OK;
}
