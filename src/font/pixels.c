/* <burin/glyph.h> */
#include <burin/glyph.h>

#include "font/font.h"

struct burin_glyph_scratch {
    burin_allocator allocator;
    burin_rasterizer *rasterizer;
    burin_outline *outline;
    burin_font_identity font; /* whose glyph the outline holds; all zero for none */
    uint32_t glyph;
};

burin_glyph_scratch *burin_glyph_scratch_create(void)
{
    return burin_glyph_scratch_create_with(NULL);
}

burin_glyph_scratch *burin_glyph_scratch_create_with(const burin_allocator *allocator)
{
    burin_allocator chosen = memory_allocator(allocator);
    burin_glyph_scratch *scratch = memory_new(&chosen, sizeof *scratch);
    if (!scratch)
        return NULL;
    scratch->allocator = chosen;
    scratch->rasterizer = burin_rasterizer_create_with(&chosen);
    scratch->outline = burin_outline_create_with(&chosen);
    if (scratch->rasterizer && scratch->outline)
        return scratch;
    burin_glyph_scratch_destroy(scratch);
    return NULL;
}

void burin_glyph_scratch_destroy(burin_glyph_scratch *scratch)
{
    if (!scratch)
        return;
    burin_rasterizer_destroy(scratch->rasterizer);
    burin_outline_destroy(scratch->outline);
    burin_allocator allocator = scratch->allocator;
    memory_free(&allocator, scratch, sizeof *scratch);
}

/* `scratch` is NULL if there was no memory for it. */
static burin_status hold_glyph(burin_glyph_scratch *scratch, const burin_font *font, uint32_t glyph,
                               double size)
{
    burin_status status = scratch ? burin_font_check_size(size) : BURIN_ERROR_NO_MEMORY;
    if (status == BURIN_OK && font->is_bitmap_font) {
        scratch->font = (burin_font_identity){{0, 0}}; /* a strike serves only its own sizes */
        return burin_font_load_hinted(font, glyph, size, BURIN_HINTING_NONE, scratch->outline);
    }
    if (status != BURIN_OK ||
        (scratch->glyph == glyph &&
         memcmp(&scratch->font, &font->info.identity, sizeof scratch->font) == 0))
        return status;
    status = burin_font_load_outline(font, glyph, scratch->outline);
    scratch->font = status == BURIN_OK ? font->info.identity : (burin_font_identity){{0, 0}};
    scratch->glyph = glyph;
    return status;
}

static burin_render_options glyph_placement(const burin_font *font, double size, burin_point origin)
{
    double scale = size / font->info.units_per_em;
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform = (burin_transform){scale, 0, 0, -scale, origin.x, origin.y};
    return options;
}

burin_status burin_font_measure_glyph(const burin_font *font, uint32_t glyph, double size,
                                      burin_point origin, burin_format format,
                                      burin_glyph_metrics *metrics, burin_glyph_scratch *scratch)
{
    burin_glyph_scratch *used =
        scratch ? scratch : burin_glyph_scratch_create_with(&font->allocator);
    burin_render_options options = glyph_placement(font, size, origin);
    burin_box box;
    burin_rect ink;
    double advance, scale = options.transform.xx;
    burin_status status = hold_glyph(used, font, glyph, size);
    if (status == BURIN_OK)
        status = burin_render_bounds(used->outline, &options, format, &box);
    if (status == BURIN_OK)
        status = burin_outline_bounds(used->outline, NULL, &ink);
    if (status == BURIN_OK)
        status = burin_font_hinted_advance(font, glyph, size, BURIN_HINTING_NONE, &advance);
    if (status == BURIN_OK)
        *metrics = (burin_glyph_metrics){box, scale * advance, scale * ink.x_min,
                                         scale * (advance - ink.x_max), scale * ink.y_max};
    else
        *metrics = (burin_glyph_metrics){.advance = 0};
    if (!scratch)
        burin_glyph_scratch_destroy(used);
    return status;
}

burin_status burin_font_render_glyph(const burin_font *font, uint32_t glyph, double size,
                                     burin_point origin, const burin_bitmap *bitmap,
                                     burin_glyph_scratch *scratch)
{
    burin_glyph_scratch *used =
        scratch ? scratch : burin_glyph_scratch_create_with(&font->allocator);
    burin_render_options options = glyph_placement(font, size, origin);
    burin_status status = hold_glyph(used, font, glyph, size);
    if (status == BURIN_OK)
        status = burin_render(used->rasterizer, used->outline, &options, bitmap);
    if (!scratch)
        burin_glyph_scratch_destroy(used);
    return status;
}
