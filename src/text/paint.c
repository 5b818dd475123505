/* Composites text onto a surface, a band at a time. */
#include "base/options.h"
#include "render/bitmap.h"
#include "text/drawing.h"

#define BAND_BYTES (1 << 20)
#define LARGEST_KEPT_PICTURE                                                                       \
    (DISTINCT_BUDGET / 32) /* bytes; a larger picture is scaled band by band */

typedef struct painter {
    burin_drawing *drawing;
    burin_rasterizer *rasterizer;
    const burin_bitmap *surface;
    int x, y;          /* the drawing's pixel at the surface's corner */
    burin_box visible; /* in the drawing's pixels */
    burin_composite_options options;
    ARRAY(uint8_t) pixels;
} painter;

/* Fills a bitmap with `box` of the drawing. */
typedef burin_status band_source(const painter *p, size_t glyph, burin_box box,
                                 const burin_bitmap *band);

static burin_status fill_band(const painter *p, size_t glyph, burin_box box,
                              const burin_bitmap *band)
{
    (void)glyph;
    return burin_drawing_render(p->drawing, p->rasterizer, BURIN_DRAWING_FILL, box.x, box.y, band);
}

static burin_status color_band(const painter *p, size_t glyph, burin_box box,
                               const burin_bitmap *band)
{
    const distinct_glyph *distinct = distinct_at(p->drawing, glyph);
    burin_render_options options =
        options_within(p->drawing, to_drawing(p->drawing, glyph, &distinct->from_units), box);
    burin_color_options colors = p->drawing->colors;
    if (colors.palette >= burin_font_describe(distinct->font)->palette_count)
        colors.palette = 0;
    return burin_font_render_color(distinct->font, distinct->id, p->rasterizer, &options, &colors,
                                   band);
}

static burin_status paint_bands(painter *p, band_source *source, size_t glyph, burin_rect bounds,
                                burin_format format)
{
    burin_box rest = box_intersection(box_around(bounds), p->visible);
    burin_status status = BURIN_OK;
    while (status == BURIN_OK && !box_is_empty(rest)) {
        ptrdiff_t stride = format_bytes(format, rest.width);
        burin_box box = rest;
        box.height = min_int(rest.height, (int)(BAND_BYTES / stride) + 1);
        if (!array_reserve(&p->drawing->allocator, &p->pixels, (size_t)(stride * box.height)))
            return BURIN_ERROR_NO_MEMORY;
        burin_bitmap band = {p->pixels.items, box.width, box.height, stride, format};
        status = source(p, glyph, box, &band);
        if (status == BURIN_OK)
            status = burin_composite(p->surface, &band, box.x - p->x, box.y - p->y, &p->options);
        rest.y += box.height;
        rest.height -= box.height;
    }
    return status;
}

static burin_status paint_color_glyph(painter *p, size_t glyph)
{
    burin_drawing *drawing = p->drawing;
    distinct_glyph *distinct = distinct_at(drawing, glyph);
    burin_rect bounds = drawing->glyphs.items[glyph].bounds;
    burin_box box = box_around(bounds);
    size_t size = 4 * (size_t)box.width * (size_t)box.height;
    if (!distinct->is_pixel_aligned || size > LARGEST_KEPT_PICTURE)
        return paint_bands(p, color_band, glyph, bounds, BURIN_FORMAT_RGBA_PREMULTIPLIED);
    if (distinct->picture.count == 0)
        burin_drawing_trim(drawing, DISTINCT_BUDGET);
    if (!array_reserve(&drawing->distinct_allocator, &distinct->picture, size))
        return BURIN_ERROR_NO_MEMORY;
    burin_bitmap picture = {distinct->picture.items, box.width, box.height,
                            4 * (ptrdiff_t)box.width, BURIN_FORMAT_RGBA_PREMULTIPLIED};
    burin_status status = distinct->picture.count ? BURIN_OK : color_band(p, glyph, box, &picture);
    if (status != BURIN_OK)
        return status;
    distinct->picture.count = size;
    return burin_composite(p->surface, &picture, box.x - p->x, box.y - p->y, &p->options);
}

static burin_status paint_color_glyphs(painter *p)
{
    const burin_drawing *drawing = p->drawing;
    if (!drawing->info.has_color)
        return BURIN_OK;
    burin_status status = burin_drawing_find(p->drawing, p->visible, 0, true);
    for (size_t i = 0; status == BURIN_OK && i < drawing->found.count; i++)
        status = paint_color_glyph(p, drawing->found.items[i]);
    return status;
}

static burin_status start_painter(painter *p, const burin_composite_options *options)
{
    p->options = (burin_composite_options)BURIN_COMPOSITE_OPTIONS_INIT;
    burin_status status = options_read(&p->options, sizeof p->options,
                                       SIZE_THROUGH(burin_composite_options, tone), options);
    if (status == BURIN_OK)
        status = point_check((burin_point){p->x, p->y});
    /* Compositing nothing checks the surface. */
    if (status == BURIN_OK)
        status = burin_composite(p->surface, &(burin_bitmap){0}, 0, 0, &p->options);
    if (status != BURIN_OK)
        return status;
    burin_box box = bitmap_box(p->surface);
    p->visible = box_moved(p->options.clip ? box_clip(*p->options.clip, box) : box, p->x, p->y);
    return BURIN_OK;
}

burin_status burin_drawing_paint_color(burin_drawing *drawing, burin_rasterizer *rasterizer, int x,
                                       int y, const burin_bitmap *surface,
                                       const burin_composite_options *options)
{
    painter p = {drawing, rasterizer, surface, .x = x, .y = y};
    burin_status status = start_painter(&p, options);
    if (status == BURIN_OK)
        status = paint_color_glyphs(&p);
    array_free(&drawing->allocator, &p.pixels);
    return status;
}

burin_status burin_layout_draw(const burin_layout *layout, burin_rasterizer *rasterizer,
                               burin_point origin, const burin_bitmap *surface,
                               const burin_composite_options *options)
{
    painter p = {.rasterizer = rasterizer, .surface = surface};
    burin_status status = start_painter(&p, options);
    burin_render_options render = BURIN_RENDER_OPTIONS_INIT;
    render.transform.dx = origin.x;
    render.transform.dy = origin.y;
    burin_color_options colors = BURIN_COLOR_OPTIONS_INIT;
    colors.foreground = p.options.color;
    colors.foreground.alpha = 255; /* the whole glyph takes the alpha as it is composited */
    burin_drawing_options style = BURIN_DRAWING_OPTIONS_INIT;
    style.render = &render;
    style.colors = &colors;
    if (status == BURIN_OK)
        status = burin_drawing_create(layout, &style, &p.drawing);
    if (status == BURIN_OK)
        status = paint_bands(&p, fill_band, 0, p.drawing->info.ink, BURIN_FORMAT_A8);
    if (status == BURIN_OK)
        status = paint_color_glyphs(&p);
    array_free(&layout->allocator, &p.pixels);
    burin_drawing_destroy(p.drawing);
    return status;
}
