/* The paint sink that writes SVG: paths, clips, gradients and groups. */
#include "cli/support/geometry.h"
#include "cli/text/svg.h"

#include <burin/paint.h>

typedef struct paint_writer {
    FILE *file;
    const burin_font *font;
    const char *name;
    unsigned id_count;
    burin_box bounds; /* of the glyph */

    /* The innermost clip waits in `shape`, since a clip around plain fills is just a filled path.
     * Anything else inside it makes it a clipPath. So every clip but that one is an open <g>. */
    burin_outline *loaded, *shape;
    bool has_shape;
} paint_writer;

static burin_status open_waiting_clip(paint_writer *w)
{
    if (!w->has_shape)
        return BURIN_OK;
    w->has_shape = false;
    fprintf(w->file, "<clipPath id=\"%s-%u\"><path", w->name, ++w->id_count);
    burin_status status = svg_print_path_data(w->file, w->shape, NULL);
    fprintf(w->file, "/></clipPath>\n<g clip-path=\"url(#%s-%u)\">\n", w->name, w->id_count);
    return status;
}

static burin_status push_loaded(paint_writer *w, const burin_transform *transform)
{
    burin_status status = open_waiting_clip(w);
    w->has_shape = true;
    burin_outline_clear(w->shape);
    burin_outline_add_silhouette(w->shape, w->loaded, transform);
    return status == BURIN_OK ? burin_outline_finish(w->shape) : status;
}

static burin_status push_glyph(void *user, uint32_t glyph, const burin_transform *transform)
{
    paint_writer *w = user;
    burin_status status = burin_font_load_outline(w->font, glyph, w->loaded);
    return status == BURIN_OK ? push_loaded(w, transform) : status;
}

static burin_status push_box(void *user, burin_rect box, const burin_transform *transform)
{
    paint_writer *w = user;
    burin_outline_clear(w->loaded);
    burin_outline_move_to(w->loaded, box.x_min, box.y_min);
    burin_outline_line_to(w->loaded, box.x_max, box.y_min);
    burin_outline_line_to(w->loaded, box.x_max, box.y_max);
    burin_outline_line_to(w->loaded, box.x_min, box.y_max);
    burin_status status = burin_outline_finish(w->loaded);
    return status == BURIN_OK ? push_loaded(w, transform) : status;
}

static burin_status pop_clip(void *user)
{
    paint_writer *w = user;
    if (!w->has_shape)
        fputs("</g>\n", w->file);
    w->has_shape = false;
    return BURIN_OK;
}

/* SVG has no sweeps, and its readers agree on circles only where they grow from one inside the
 * other, and repeat only from a point. It fills a gradient of no length, which a brush does not. */
static bool svg_has_gradient(const burin_brush *b)
{
    double travel = hypot(b->end.x - b->start.x, b->end.y - b->start.y);
    if (b->kind != BURIN_BRUSH_RADIAL)
        return b->kind == BURIN_BRUSH_LINEAR && travel > 0;
    return travel + b->start_radius < b->end_radius &&
           (b->start_radius == 0 || (b->start_radius > 0 && b->extend == BURIN_EXTEND_PAD));
}

static void print_gradient(paint_writer *w, const burin_brush *b)
{
    static const char *const spreads[] = {"pad", "repeat", "reflect"};
    const char *element = b->kind == BURIN_BRUSH_LINEAR ? "linearGradient" : "radialGradient";
    fprintf(w->file, "<%s id=\"%s-%u\" gradientUnits=\"userSpaceOnUse\" spreadMethod=\"%s\"",
            element, w->name, ++w->id_count, spreads[b->extend]);
    if (b->kind == BURIN_BRUSH_LINEAR)
        fprintf(w->file, " x1=\"%.7g\" y1=\"%.7g\" x2=\"%.7g\" y2=\"%.7g\"", b->start.x, b->start.y,
                b->end.x, b->end.y);
    else
        fprintf(w->file, " fx=\"%.7g\" fy=\"%.7g\" fr=\"%.7g\" cx=\"%.7g\" cy=\"%.7g\" r=\"%.7g\"",
                b->start.x, b->start.y, b->start_radius, b->end.x, b->end.y, b->end_radius);
    svg_print_matrix(w->file, "gradientTransform", &b->transform);
    fputs(">\n", w->file);
    for (size_t i = 0; i < b->stop_count; i++) {
        fprintf(w->file, "<stop offset=\"%.5g\"", (double)b->stops[i].offset);
        svg_print_color(w->file, "stop-color", "stop-opacity", b->stops[i].color);
        fputs("/>\n", w->file);
    }
    fprintf(w->file, "</%s>\n", element);
}

static burin_status fill(void *user, const burin_brush *brush)
{
    paint_writer *w = user;
    if (brush->kind != BURIN_BRUSH_SOLID) {
        if (!svg_has_gradient(brush))
            return SVG_CANNOT_SAY;
        print_gradient(w, brush);
    }
    fputs("<path", w->file);
    if (brush->kind == BURIN_BRUSH_SOLID)
        svg_print_color(w->file, "fill", "fill-opacity", brush->color);
    else
        fprintf(w->file, " fill=\"url(#%s-%u)\"", w->name, w->id_count);
    burin_status status = BURIN_OK;
    if (w->has_shape) {
        status = svg_print_path_data(w->file, w->shape, NULL);
    } else {
        /* Well past the glyph, or its edge would fade the clip's a second time. */
        burin_box b = w->bounds;
        fprintf(w->file, " d=\"M%.0f %.0fh%.0fv%.0fh%.0fZ\"", (double)b.x - b.width,
                (double)b.y - b.height, 3.0 * b.width, 3.0 * b.height, -3.0 * b.width);
    }
    fputs("/>\n", w->file);
    return status;
}

/* CSS has the modes that mix colours, but of Porter and Duff's only the usual one. */
static burin_status push_group(void *user, burin_blend_mode mode)
{
    static const char *const mixes[] = {
        "screen",     "overlay",    "darken",     "lighten",    "color-dodge",
        "color-burn", "hard-light", "soft-light", "difference", "exclusion",
        "multiply",   "hue",        "saturation", "color",      "luminosity",
    };
    paint_writer *w = user;
    burin_status status = open_waiting_clip(w);
    if (mode == BURIN_BLEND_SOURCE_OVER)
        fputs("<g style=\"isolation:isolate\">\n", w->file);
    else if (mode >= BURIN_BLEND_SCREEN)
        fprintf(w->file, "<g style=\"mix-blend-mode:%s\">\n", mixes[mode - BURIN_BLEND_SCREEN]);
    else
        return SVG_CANNOT_SAY;
    return status;
}

static burin_status pop_group(void *user, burin_blend_mode mode)
{
    (void)mode;
    return pop_clip(user);
}

burin_status svg_print_paints(FILE *file, const burin_font *font, uint32_t glyph,
                              const burin_color_options *colors, const char *name)
{
    static const burin_paint_sink sink = {
        sizeof sink, push_glyph, push_box, pop_clip, fill, push_group, pop_group,
    };
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform = SVG_FLIP;
    paint_writer w = {file, font, name, .loaded = burin_outline_create(),
                      .shape = burin_outline_create()};
    burin_status status = w.loaded && w.shape
                              ? burin_font_color_bounds(font, glyph, &options, &w.bounds)
                              : BURIN_ERROR_NO_MEMORY;
    if (status == BURIN_OK) {
        burin_outline_set_overlaps(w.shape, BURIN_OVERLAPS_IGNORE);
        status = burin_font_paint(font, glyph, &options.transform, colors, &sink, &w);
    }
    burin_outline_destroy(w.loaded);
    burin_outline_destroy(w.shape);
    return status;
}
