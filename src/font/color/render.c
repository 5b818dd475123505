/* Drawing and measuring glyphs in colour, whatever their kind. */
#include "font/color/color.h"

#include "base/geometry.h"
#include "base/options.h"
#include "font/color/colr.h"

typedef struct color_job {
    clip_shape shape; /* holds the font and the options for a picture too */
    uint32_t glyph;
    burin_color_options colors;
    burin_box bounds;

    /* These are NULL when only measuring. */
    const burin_bitmap *bitmap;
    burin_rasterizer *rasterizer;

    burin_glyph_picture picture;
} color_job;

static burin_status paint_outlines(color_job *p)
{
    /* Measuring the outlines would take as long as drawing a small glyph does. */
    burin_rect clip;
    if (!p->bitmap && burin_colr_root_paint(p->shape.font, p->glyph).data &&
        burin_colr_clip_box(p->shape.font, p->glyph, &clip))
        return clip_box_pixels(clip, &p->shape.options.transform, &p->bounds);
    p->shape.allocator = p->colors.allocator;
    p->shape.outline = burin_outline_create_with(p->shape.allocator);
    if (!p->shape.outline)
        return BURIN_ERROR_NO_MEMORY;
    burin_status status =
        p->bitmap ? burin_paints_draw(&p->shape, p->glyph, &p->colors, p->rasterizer, p->bitmap)
                  : burin_paints_measure(&p->shape, p->glyph, &p->bounds);
    burin_outline_destroy(p->shape.outline);
    return status;
}

/* From the picture's pixels, y down, through font units to the bitmap's. */
static burin_transform picture_transform(const color_job *p)
{
    burin_rect bounds = p->picture.bounds;
    burin_transform to_units = {
        .xx = (bounds.x_max - bounds.x_min) / p->picture.width,
        .yy = (bounds.y_min - bounds.y_max) / p->picture.height,
        .dx = bounds.x_min,
        .dy = bounds.y_max,
    };
    return burin_transform_then(&to_units, &p->shape.options.transform);
}

static burin_status resample_picture(void *user, const burin_bitmap *pixels)
{
    const color_job *p = user;
    burin_transform transform = picture_transform(p);
    return burin_resample(p->bitmap, pixels, &transform, NULL);
}

static burin_status paint_picture(color_job *p)
{
    const burin_transform *t = &p->shape.options.transform;
    double size =
        p->shape.font->info.units_per_em * max_double(hypot(t->xx, t->yx), hypot(t->xy, t->yy));
    /* Rounding in the caller's scale must not pass over a strike of just the size wanted. */
    size = max_double(size - 1e-6, 1);
    burin_status status = burin_font_read_picture(p->shape.font, p->glyph, size, &p->picture,
                                                  p->bitmap ? resample_picture : NULL, p);
    if (status != BURIN_OK || p->bitmap)
        return status;
    burin_bitmap extent = {.width = p->picture.width, .height = p->picture.height};
    burin_transform transform = picture_transform(p);
    return burin_resample_bounds(&extent, &transform, &p->bounds);
}

static burin_status run_color_job(color_job *p, const burin_render_options *options,
                                  const burin_color_options *colors)
{
    if (p->glyph >= p->shape.font->info.glyph_count)
        return BURIN_ERROR_NO_GLYPH;
    p->shape.options = (burin_render_options)BURIN_RENDER_OPTIONS_INIT;
    burin_status status = options_read(&p->shape.options, sizeof p->shape.options,
                                       SIZE_THROUGH(burin_render_options, spread), options);
    if (status == BURIN_OK)
        status = burin_font_read_colors(p->shape.font, colors, &p->colors);
    if (status == BURIN_OK && p->bitmap)
        status = burin_font_clear_colors(p->bitmap);
    if (status != BURIN_OK)
        return status;
    bool is_picture = p->shape.font->has_pictures &&
                      burin_font_glyph_kind(p->shape.font, p->glyph) == BURIN_GLYPH_PICTURE;
    return is_picture ? paint_picture(p) : paint_outlines(p);
}

burin_status burin_font_color_bounds(const burin_font *font, uint32_t glyph,
                                     const burin_render_options *options, burin_box *box)
{
    color_job p = {.shape = {.font = font}, .glyph = glyph};
    burin_status status = run_color_job(&p, options, NULL);
    *box = status == BURIN_OK ? p.bounds : (burin_box){0};
    return status;
}

burin_status burin_font_render_color(const burin_font *font, uint32_t glyph,
                                     burin_rasterizer *rasterizer,
                                     const burin_render_options *options,
                                     const burin_color_options *colors, const burin_bitmap *bitmap)
{
    color_job p = {
        .shape = {.font = font}, .glyph = glyph, .bitmap = bitmap, .rasterizer = rasterizer};
    return run_color_job(&p, options, colors);
}
