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
} painter;

/* Fills a bitmap with `box` of a part or of a colour glyph, and composites it. */
typedef burin_status band_painter(const painter *p, size_t which, burin_box box,
                                  const burin_bitmap *band);

static burin_status paint_part_band(const painter *p, size_t which, burin_box box,
                                    const burin_bitmap *band)
{
    burin_drawing_part part = (burin_drawing_part)which;
    burin_status status = burin_drawing_render(p->drawing, p->rasterizer, part, box.x, box.y, band);
    if (status != BURIN_OK)
        return status;
    if (part == BURIN_DRAWING_BACKGROUND ||
        (part == BURIN_DRAWING_FILL && p->drawing->info.has_run_colors))
        return burin_drawing_tint(p->drawing, p->rasterizer, part, box, band, p->surface,
                                  box.x - p->x, box.y - p->y, &p->options);
    return burin_composite(p->surface, band, box.x - p->x, box.y - p->y, &p->options);
}

static burin_status render_color(const painter *p, size_t glyph, burin_box box,
                                 const burin_bitmap *band)
{
    const distinct_glyph *distinct = distinct_at(p->drawing, glyph);
    burin_render_options options =
        options_within(p->drawing, to_drawing(p->drawing, glyph, &distinct->from_units), box);
    burin_color_options colors = p->drawing->colors;
    /* The whole glyph takes a run's alpha as it is composited. */
    burin_color opaque = color_at(p->drawing, glyph, colors.foreground);
    opaque.alpha = colors.foreground.alpha;
    colors.foreground = opaque;
    if (colors.palette >= burin_font_describe(distinct->look.font)->palette_count)
        colors.palette = 0;
    return burin_font_render_color(distinct->look.font, distinct->id, p->rasterizer, &options,
                                   &colors, band);
}

static burin_status composite_color(const painter *p, size_t glyph, burin_box box,
                                    const burin_bitmap *pixels)
{
    burin_composite_options options = p->options;
    options.color = color_at(p->drawing, glyph, options.color);
    return burin_composite(p->surface, pixels, box.x - p->x, box.y - p->y, &options);
}

static burin_status paint_color_band(const painter *p, size_t glyph, burin_box box,
                                     const burin_bitmap *band)
{
    burin_status status = render_color(p, glyph, box, band);
    return status == BURIN_OK ? composite_color(p, glyph, box, band) : status;
}

static burin_status paint_bands(painter *p, band_painter *paint, size_t which, burin_rect bounds,
                                burin_format format)
{
    burin_box rest = box_intersection(box_around(bounds), p->visible);
    burin_status status = BURIN_OK;
    while (status == BURIN_OK && !box_is_empty(rest)) {
        ptrdiff_t stride = format_bytes(format, rest.width);
        burin_box box = rest;
        box.height = min_int(rest.height, (int)(BAND_BYTES / stride) + 1);
        if (!array_reserve(&p->drawing->allocator, &p->drawing->painted,
                           (size_t)(stride * box.height)))
            return BURIN_ERROR_NO_MEMORY;
        burin_bitmap band = {p->drawing->painted.items, box.width, box.height, stride, format};
        status = paint(p, which, box, &band);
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
        return paint_bands(p, paint_color_band, glyph, bounds, BURIN_FORMAT_RGBA_PREMULTIPLIED);
    if (distinct->picture.count == 0)
        burin_drawing_trim(drawing, DISTINCT_BUDGET);
    if (!array_reserve(&drawing->distinct_allocator, &distinct->picture, size))
        return BURIN_ERROR_NO_MEMORY;
    burin_bitmap picture = {distinct->picture.items, box.width, box.height,
                            4 * (ptrdiff_t)box.width, BURIN_FORMAT_RGBA_PREMULTIPLIED};
    burin_status status =
        distinct->picture.count ? BURIN_OK : render_color(p, glyph, box, &picture);
    if (status != BURIN_OK)
        return status;
    distinct->picture.count = size;
    return composite_color(p, glyph, box, &picture);
}

static burin_status paint_color_glyphs(painter *p)
{
    const burin_drawing *drawing = p->drawing;
    if (!drawing->info.has_color)
        return BURIN_OK;
    burin_status status = burin_drawing_find(p->drawing, p->visible, 0, LAYER_COLOR);
    for (size_t i = 0; status == BURIN_OK && i < drawing->found.count; i++)
        status = paint_color_glyph(p, drawing->found.items[i]);
    return status;
}

static burin_status paint_part(painter *p, burin_drawing_part part, burin_format format)
{
    const burin_drawing_info *info = &p->drawing->info;
    if (part == BURIN_DRAWING_BACKGROUND && !info->has_background)
        return BURIN_OK;
    /* Only a plain mask is sure to stay within the ink. */
    double reach = format == BURIN_FORMAT_A8 ? 0 : 1;
    const burin_rect bounds = {info->ink.x_min - reach, info->ink.y_min - reach,
                               info->ink.x_max + reach, info->ink.y_max + reach};
    return paint_bands(p, paint_part_band, part, bounds, format);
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

burin_status burin_drawing_paint(burin_drawing *drawing, burin_rasterizer *rasterizer,
                                 burin_drawing_part part, burin_format format, int x, int y,
                                 const burin_bitmap *surface,
                                 const burin_composite_options *options)
{
    if ((unsigned)part > BURIN_DRAWING_BACKGROUND || (unsigned)format >= BURIN_FORMAT_SDF)
        return BURIN_ERROR_ARGUMENT;
    painter p = {drawing, rasterizer, surface, .x = x, .y = y};
    burin_status status = start_painter(&p, options);
    return status == BURIN_OK ? paint_part(&p, part, format) : status;
}

burin_status burin_drawing_paint_color(burin_drawing *drawing, burin_rasterizer *rasterizer, int x,
                                       int y, const burin_bitmap *surface,
                                       const burin_composite_options *options)
{
    painter p = {drawing, rasterizer, surface, .x = x, .y = y};
    burin_status status = start_painter(&p, options);
    return status == BURIN_OK ? paint_color_glyphs(&p) : status;
}

/* Puts `drawing` in the layout's keeping, and returns the one that was there. While one thread has
 * borrowed it, another makes its own. */
static burin_drawing *exchange_drawing(const burin_layout *shared, burin_drawing *drawing)
{
    burin_layout *layout = (burin_layout *)shared;
    mutex_lock(&layout->lock);
    burin_drawing *kept = layout->kept_drawing;
    layout->kept_drawing = drawing;
    mutex_unlock(&layout->lock);
    return kept;
}

static burin_status borrow_drawing(const burin_layout *layout, burin_point origin,
                                   burin_drawing **drawing)
{
    *drawing = point_check(origin) == BURIN_OK ? exchange_drawing(layout, NULL) : NULL;
    if (*drawing)
        return burin_drawing_move(*drawing, origin);
    burin_render_options render = BURIN_RENDER_OPTIONS_INIT;
    render.transform.dx = origin.x;
    render.transform.dy = origin.y;
    static const burin_color_options colors = BURIN_COLOR_OPTIONS_INIT;
    burin_drawing_options style = BURIN_DRAWING_OPTIONS_INIT;
    style.render = &render;
    style.colors = &colors;
    return burin_drawing_create(layout, &style, drawing);
}

burin_status burin_layout_draw(const burin_layout *layout, burin_rasterizer *rasterizer,
                               burin_point origin, const burin_bitmap *surface,
                               const burin_composite_options *options)
{
    painter p = {.rasterizer = rasterizer, .surface = surface};
    burin_status status = start_painter(&p, options);
    if (status == BURIN_OK)
        status = borrow_drawing(layout, origin, &p.drawing);
    if (status == BURIN_OK) {
        p.drawing->colors.foreground = p.options.color;
        p.drawing->colors.foreground.alpha = 255; /* the whole glyph takes it as it is composited */
        status = paint_part(&p, BURIN_DRAWING_BACKGROUND, BURIN_FORMAT_A8);
    }
    if (status == BURIN_OK)
        status = paint_part(&p, BURIN_DRAWING_FILL, BURIN_FORMAT_A8);
    if (status == BURIN_OK)
        status = paint_color_glyphs(&p);
    burin_drawing_destroy(status == BURIN_OK ? exchange_drawing(layout, p.drawing) : p.drawing);
    return status;
}
