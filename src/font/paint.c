/* Drawing glyphs in colour. */
#include "font/color.h"

#include "base/geometry.h"
#include "base/options.h"
#include "render/bitmap.h"

/* A layer is rasterized in bands of at most this many pixels, however large the glyph. */
#define MASK_PIXELS (1 << 20)

typedef struct painter {
    const burin_font *font;
    uint32_t glyph;
    burin_render_options options;
    burin_color_options colors;
    burin_box bounds; /* of the layers visited */

    /* These are NULL when only measuring. */
    const burin_bitmap *bitmap;
    burin_rasterizer *rasterizer;

    burin_outline *outline;
    ARRAY(unsigned char) mask;
    burin_glyph_picture picture;
} painter;

static burin_status paint_band(painter *p, burin_box band, burin_color color)
{
    if (!array_reserve(&p->font->allocator, &p->mask, (size_t)band.width * (size_t)band.height))
        return BURIN_ERROR_NO_MEMORY;
    burin_bitmap mask = {p->mask.items, band.width, band.height, band.width, BURIN_FORMAT_A8};
    burin_render_options options = p->options;
    options.transform.dx -= band.x;
    options.transform.dy -= band.y;
    burin_composite_options ink = BURIN_COMPOSITE_OPTIONS_INIT;
    ink.color = color;
    burin_status status = burin_render(p->rasterizer, p->outline, &options, &mask);
    return status == BURIN_OK ? burin_composite(p->bitmap, &mask, band.x, band.y, &ink) : status;
}

static burin_status paint_layer(painter *p, uint32_t glyph, burin_color color)
{
    burin_box box = {0};
    burin_status status = burin_font_load_outline(p->font, glyph, p->outline);
    if (status == BURIN_OK)
        status = burin_render_bounds(p->outline, &p->options, BURIN_FORMAT_A8, &box);
    if (status != BURIN_OK)
        return status;
    if (!p->bitmap) {
        p->bounds = box_union(p->bounds, box);
        return BURIN_OK;
    }
    box = box_intersection(box, bitmap_box(p->bitmap));
    while (status == BURIN_OK && !box_is_empty(box)) {
        int rows = min_int(box.height, MASK_PIXELS / box.width);
        status = paint_band(p, (burin_box){box.x, box.y, box.width, rows}, color);
        box.y += rows;
        box.height -= rows;
    }
    return status;
}

static burin_status paint_outlines(painter *p)
{
    p->outline = burin_outline_create_with(&p->font->allocator);
    if (!p->outline)
        return BURIN_ERROR_NO_MEMORY;
    int count = burin_font_layer_count(p->font, p->glyph);
    burin_status status = count == 0 ? paint_layer(p, p->glyph, p->colors.foreground) : BURIN_OK;
    for (int i = 0; i < count && status == BURIN_OK; i++) {
        burin_glyph_layer layer;
        status = burin_font_layer_at(p->font, p->glyph, i, &p->colors, &layer);
        if (status == BURIN_OK)
            status = paint_layer(p, layer.glyph, layer.color);
    }
    array_free(&p->font->allocator, &p->mask);
    burin_outline_destroy(p->outline);
    return status;
}

/* From the picture's pixels, y down, through font units to the bitmap's. */
static burin_transform picture_transform(const painter *p)
{
    burin_rect bounds = p->picture.bounds;
    burin_transform to_units = {
        .xx = (bounds.x_max - bounds.x_min) / p->picture.width,
        .yy = (bounds.y_min - bounds.y_max) / p->picture.height,
        .dx = bounds.x_min,
        .dy = bounds.y_max,
    };
    return burin_transform_then(&to_units, &p->options.transform);
}

static burin_status resample(void *user, const burin_bitmap *pixels)
{
    const painter *p = user;
    burin_transform transform = picture_transform(p);
    return burin_resample(p->bitmap, pixels, &transform, NULL);
}

static burin_status paint_picture(painter *p)
{
    const burin_transform *t = &p->options.transform;
    double size = p->font->info.units_per_em * max_double(hypot(t->xx, t->yx), hypot(t->xy, t->yy));
    /* Rounding in the caller's scale must not pass over a strike of just the size wanted. */
    size = max_double(size - 1e-6, 1);
    burin_status status = burin_font_read_picture(p->font, p->glyph, size, &p->picture,
                                                  p->bitmap ? resample : NULL, p);
    if (status != BURIN_OK || p->bitmap)
        return status;
    burin_bitmap extent = {.width = p->picture.width, .height = p->picture.height};
    burin_transform transform = picture_transform(p);
    return burin_resample_bounds(&extent, &transform, &p->bounds);
}

static burin_status paint(painter *p, const burin_render_options *options,
                          const burin_color_options *colors)
{
    if (p->glyph >= p->font->info.glyph_count)
        return BURIN_ERROR_NO_GLYPH;
    p->options = (burin_render_options)BURIN_RENDER_OPTIONS_INIT;
    burin_status status = options_read(&p->options, sizeof p->options,
                                       SIZE_THROUGH(burin_render_options, spread), options);
    if (status == BURIN_OK)
        status = burin_font_read_colors(p->font, colors, &p->colors);
    if (status == BURIN_OK && p->bitmap)
        status = burin_font_clear_colors(p->bitmap);
    if (status != BURIN_OK)
        return status;
    bool is_picture = burin_font_glyph_kind(p->font, p->glyph) == BURIN_GLYPH_PICTURE;
    return is_picture ? paint_picture(p) : paint_outlines(p);
}

burin_status burin_font_color_bounds(const burin_font *font, uint32_t glyph,
                                     const burin_render_options *options, burin_box *box)
{
    painter p = {.font = font, .glyph = glyph};
    burin_status status = paint(&p, options, NULL);
    *box = status == BURIN_OK ? p.bounds : (burin_box){0};
    return status;
}

burin_status burin_font_render_color(const burin_font *font, uint32_t glyph,
                                     burin_rasterizer *rasterizer,
                                     const burin_render_options *options,
                                     const burin_color_options *colors, const burin_bitmap *bitmap)
{
    painter p = {.font = font, .glyph = glyph, .bitmap = bitmap, .rasterizer = rasterizer};
    return paint(&p, options, colors);
}
