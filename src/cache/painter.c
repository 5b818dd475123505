#include "cache/painter.h"

#include <burin/path.h>

#include "font/font.h"
#include "render/bitmap.h"

#include <math.h>

bool burin_painter_init(glyph_painter *painter, const burin_allocator *allocator)
{
    *painter = (glyph_painter){
        .allocator = *allocator,
        .rasterizer = burin_rasterizer_create_with(allocator),
        .loaded = burin_outline_create_with(allocator),
        .styled = burin_outline_create_with(allocator),
    };
    return painter->rasterizer && painter->loaded && painter->styled;
}

void burin_painter_free(glyph_painter *painter)
{
    burin_rasterizer_destroy(painter->rasterizer);
    burin_outline_destroy(painter->loaded);
    burin_outline_destroy(painter->styled);
}

static burin_status check_style(const burin_glyph_style *style)
{
    if (!isfinite(style->slant + style->embolden + style->stroke))
        return BURIN_ERROR_NOT_FINITE;
    burin_status status = burin_font_check_size(style->font_size);
    if (status != BURIN_OK)
        return status;
    bool color_format_fits = style->color_format == BURIN_FORMAT_A8 ||
                             style->color_format == BURIN_FORMAT_RGBA_PREMULTIPLIED ||
                             style->color_format == BURIN_FORMAT_BGRA_PREMULTIPLIED;
    bool fits = style->stroke >= 0 && color_format_fits && format_is_mask(style->format);
    return fits ? BURIN_OK : BURIN_ERROR_ARGUMENT;
}

static bool is_drawn_in_color(const prepared_glyph *prepared)
{
    if (prepared->style.color_format == BURIN_FORMAT_A8)
        return false;
    burin_glyph_kind kind = burin_font_glyph_kind(prepared->font, prepared->glyph);
    return kind == BURIN_GLYPH_LAYERS || kind == BURIN_GLYPH_PICTURE;
}

/* An effect reads `loaded` and builds `styled`, in pixels. Its result is then the loaded one. */
static burin_status finish_effect(glyph_painter *painter, burin_transform *transform)
{
    burin_outline *result = painter->styled;
    painter->styled = painter->loaded;
    painter->loaded = result;
    *transform = (burin_transform)BURIN_TRANSFORM_IDENTITY;
    return burin_outline_finish(result);
}

static burin_status embolden(glyph_painter *painter, double distance, burin_transform *transform)
{
    burin_embolden_options options = BURIN_EMBOLDEN_OPTIONS_INIT;
    options.transform = *transform;
    options.distance = distance;
    burin_outline_clear(painter->styled);
    burin_outline_add_emboldened(painter->styled, painter->loaded, &options);
    return finish_effect(painter, transform);
}

static burin_status stroke(glyph_painter *painter, double width, burin_transform *transform)
{
    burin_stroke_options options = BURIN_STROKE_OPTIONS_INIT;
    options.transform = *transform;
    options.width = width;
    options.place = BURIN_STROKE_SILHOUETTE;
    burin_outline_clear(painter->styled);
    burin_outline_add_stroke(painter->styled, painter->loaded, &options);
    return finish_effect(painter, transform);
}

static burin_status prepare_mask(glyph_painter *painter, prepared_glyph *prepared)
{
    const burin_glyph_style *style = &prepared->style;
    burin_transform *transform = &prepared->options.transform;
    burin_status status = burin_font_load_hinted(prepared->font, prepared->glyph, style->font_size,
                                                 style->hinting, painter->loaded);
    if (status == BURIN_OK && style->embolden != 0)
        status = embolden(painter, style->embolden, transform);
    if (status == BURIN_OK && style->stroke != 0)
        status = stroke(painter, style->stroke, transform);
    if (status != BURIN_OK)
        return status;
    prepared->outline = painter->loaded;
    prepared->format = style->format == BURIN_FORMAT_A1 ? BURIN_FORMAT_A8 : style->format;
    return burin_render_bounds(prepared->outline, &prepared->options, style->format,
                               &prepared->box);
}

burin_status burin_painter_prepare(glyph_painter *painter, const burin_font *font,
                                   const burin_glyph_style *style, uint32_t glyph,
                                   burin_point origin)
{
    prepared_glyph *prepared = &painter->prepared;
    *prepared = (prepared_glyph){font, *style, glyph, .options = BURIN_RENDER_OPTIONS_INIT};
    burin_status status = check_style(style);
    if (status == BURIN_OK)
        status = burin_font_advance(font, glyph, &prepared->advance);
    if (status != BURIN_OK)
        return status;
    double scale = style->font_size / burin_font_describe(font)->units_per_em;
    prepared->advance *= scale;
    prepared->options.transform =
        (burin_transform){scale, scale * style->slant, 0, -scale, origin.x, origin.y};
    prepared->options.lcd_filter = style->lcd_filter;
    prepared->options.spread = style->spread;
    if (!is_drawn_in_color(prepared))
        return prepare_mask(painter, prepared);
    prepared->format = style->color_format;
    return burin_font_color_bounds(font, glyph, &prepared->options, &prepared->box);
}

/* Textures have no 1-bit format, so the bits become bytes. */
static burin_status paint_bits(glyph_painter *painter, const burin_outline *outline,
                               const burin_render_options *options, const burin_bitmap *bitmap)
{
    burin_bitmap bits;
    if (!scratch_bitmap_init(&bits, &painter->allocator, BURIN_FORMAT_A1, bitmap_box(bitmap)))
        return BURIN_ERROR_NO_MEMORY;
    burin_status status = burin_render(painter->rasterizer, outline, options, &bits);
    if (status == BURIN_OK)
        status = burin_composite(bitmap, &bits, 0, 0, NULL);
    scratch_bitmap_free(&bits, &painter->allocator);
    return status;
}

burin_status burin_painter_paint(glyph_painter *painter, int x, int y, const burin_bitmap *bitmap)
{
    const prepared_glyph *prepared = &painter->prepared;
    const burin_glyph_style *style = &prepared->style;
    burin_render_options options = prepared->options;
    options.transform.dx -= x;
    options.transform.dy -= y;
    if (!prepared->outline) {
        burin_color_options colors = {sizeof colors, style->palette, style->foreground};
        return burin_font_render_color(prepared->font, prepared->glyph, painter->rasterizer,
                                       &options, &colors, bitmap);
    }
    if (style->format == BURIN_FORMAT_A1)
        return paint_bits(painter, prepared->outline, &options, bitmap);
    return burin_render(painter->rasterizer, prepared->outline, &options, bitmap);
}
