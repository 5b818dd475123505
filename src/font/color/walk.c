/* The walk from a glyph's COLR records, of either version, to the calls of a paint sink. It goes
 * twice, first without the sink, so that a cycle or too large a graph is refused before anything is
 * drawn. */
#include "base/geometry.h"
#include "base/inline.h"
#include "font/color/color.h"
#include "font/color/colr.h"

enum {
    PAINT_LAYERS = 1,
    PAINT_GLYPH = 10, /* those between are brushes */
    PAINT_COLOR_GLYPH = 11,
    PAINT_TRANSFORM = 12, /* from here on, the next format is the same paint with variations */
    PAINT_TRANSLATE = 14,
    PAINT_SCALE = 16,
    PAINT_SCALE_UNIFORM = 20,
    PAINT_ROTATE = 24,
    PAINT_SKEW = 28,
    PAINT_COMPOSITE = 32
};

typedef struct paint_walk {
    const burin_font *font;
    burin_color_options colors;
    const burin_paint_sink *sink; /* NULL on the first walk */
    void *user;
    burin_status status; /* the first error, after which nothing more is done */
    int depth;
    size_t paints;
    color_stop_array stops;
} paint_walk;

#define TELL_SINK(w, function, ...)                                                                \
    do {                                                                                           \
        if ((w)->sink && (w)->status == BURIN_OK)                                                  \
            (w)->status = (w)->sink->function(__VA_ARGS__);                                        \
    } while (0)

/* Returns whether the walk goes on. */
static bool walk_requires(paint_walk *w, bool condition, burin_status otherwise)
{
    if (w->status == BURIN_OK && !condition)
        w->status = otherwise;
    return w->status == BURIN_OK;
}

static bool count_paints(paint_walk *w, size_t count)
{
    w->paints += count;
    return walk_requires(w, w->paints <= BURIN_MAX_PAINTS, BURIN_ERROR_LIMIT_PAINTS);
}

/* This and those that it calls return whether the paint is bounded: whether its ink ends. */
static bool walk_paint(paint_walk *w, byte_slice paint, const burin_transform *transform);

static bool walk_layers(paint_walk *w, byte_slice paint, const burin_transform *transform)
{
    bool is_bounded = true;
    for (size_t i = 0; i < read_u8(paint, 1) && w->status == BURIN_OK; i++)
        is_bounded &=
            walk_paint(w, burin_colr_layer_paint(w->font, read_u32(paint, 2) + i), transform);
    return is_bounded;
}

/* Out of line to keep the brush out of the frames that nest. */
OUT_OF_LINE bool walk_brush(paint_walk *w, byte_slice paint, const burin_transform *transform)
{
    if (!count_paints(w, burin_colr_stop_count(paint)) || !w->sink)
        return false;
    burin_brush brush;
    w->status = burin_colr_read_brush(w->font, &w->colors, paint, &w->stops, &brush);
    brush.transform = *transform;
    TELL_SINK(w, fill, w->user, &brush);
    return false;
}

static bool walk_clipped(paint_walk *w, byte_slice paint, const burin_transform *transform)
{
    uint32_t glyph = read_u16(paint, 4);
    walk_requires(w, glyph < w->font->info.glyph_count, BURIN_ERROR_GLYPH_DAMAGED);
    TELL_SINK(w, push_glyph, w->user, glyph, transform);
    walk_paint(w, colr_follow(paint, 1), transform);
    TELL_SINK(w, pop_clip, w->user);
    return true;
}

static bool walk_color_glyph(paint_walk *w, uint32_t glyph, byte_slice root,
                             const burin_transform *transform)
{
    burin_rect box;
    if (!root.data)
        return true;
    if (!burin_colr_clip_box(w->font, glyph, &box))
        return walk_paint(w, root, transform);
    TELL_SINK(w, push_box, w->user, box, transform);
    walk_paint(w, root, transform);
    TELL_SINK(w, pop_clip, w->user);
    return true;
}

/* Angles are in half turns, anticlockwise. */
static burin_transform linear_part(uint32_t format, const double *fields)
{
    if (format >= PAINT_SKEW)
        return (burin_transform){1, -tan(fields[0] * PI), tan(fields[1] * PI), 1, 0, 0};
    if (format >= PAINT_ROTATE) {
        double cosine = cos(fields[0] * PI), sine = sin(fields[0] * PI);
        return (burin_transform){cosine, -sine, sine, cosine, 0, 0};
    }
    return (burin_transform){.xx = fields[0], .yy = fields[format < PAINT_SCALE_UNIFORM]};
}

static bool read_transform(const burin_font *font, byte_slice paint, burin_transform *t)
{
    static const char *const types[] = {"xxxxxx", "ww", "ff",  "ffww", "f",
                                        "fww",    "f",  "fww", "ff",   "ffww"};
    uint32_t format = read_u8(paint, 0) & ~1U;
    /* NOLINTNEXTLINE(clang-analyzer-core.uninitialized.Assign): walk_format checked the range. */
    const char *type = types[(format - PAINT_TRANSFORM) / 2];
    byte_slice record = format == PAINT_TRANSFORM ? colr_follow(paint, 4) : slice_from(paint, 4);
    double f[6] = {0};
    bool is_whole = burin_colr_read_fields(font, record, type, read_u8(paint, 0) % 2, f);
    if (format == PAINT_TRANSFORM) {
        *t = (burin_transform){f[0], f[2], f[1], f[3], f[4], f[5]};
    } else if (format == PAINT_TRANSLATE) {
        *t = (burin_transform){1, 0, 0, 1, f[0], f[1]};
    } else {
        /* The centre, which stays where it is, follows the fractions. Without one it is zero. */
        size_t at = strspn(type, "f");
        *t = linear_part(format, f);
        burin_point moved = point_transform(t, (burin_point){f[at], f[at + 1]});
        t->dx = f[at] - moved.x;
        t->dy = f[at + 1] - moved.y;
    }
    return is_whole;
}

static bool walk_transformed(paint_walk *w, byte_slice paint, const burin_transform *transform)
{
    burin_transform t;
    walk_requires(w, read_transform(w->font, paint, &t), BURIN_ERROR_GLYPH_DAMAGED);
    t = burin_transform_then(&t, transform);
    return walk_paint(w, colr_follow(paint, 1), &t);
}

static bool walk_composite(paint_walk *w, byte_slice paint, const burin_transform *transform)
{
    uint32_t number = read_u8(paint, 4);
    burin_blend_mode mode =
        number <= BURIN_BLEND_LUMINOSITY ? (burin_blend_mode)number : BURIN_BLEND_CLEAR;
    TELL_SINK(w, push_group, w->user, BURIN_BLEND_SOURCE_OVER);
    bool backdrop_is_bounded = walk_paint(w, colr_follow(paint, 5), transform);
    TELL_SINK(w, push_group, w->user, mode);
    bool source_is_bounded = walk_paint(w, colr_follow(paint, 1), transform);
    TELL_SINK(w, pop_group, w->user, mode);
    TELL_SINK(w, pop_group, w->user, BURIN_BLEND_SOURCE_OVER);
    return (source_is_bounded || !mode_keeps_source(mode)) &&
           (backdrop_is_bounded || !mode_keeps_backdrop(mode)) &&
           (source_is_bounded || backdrop_is_bounded || mode == BURIN_BLEND_CLEAR);
}

/* A format from a later version is passed over, as the specification asks. */
static bool walk_format(paint_walk *w, byte_slice paint, const burin_transform *transform)
{
    uint32_t format = read_u8(paint, 0);
    if (format == 0 || format > PAINT_COMPOSITE)
        return true;
    if (format == PAINT_LAYERS)
        return walk_layers(w, paint, transform);
    if (format < PAINT_GLYPH)
        return walk_brush(w, paint, transform);
    if (format == PAINT_GLYPH)
        return walk_clipped(w, paint, transform);
    if (format == PAINT_COLOR_GLYPH)
        return walk_color_glyph(w, read_u16(paint, 1),
                                burin_colr_root_paint(w->font, read_u16(paint, 1)), transform);
    if (format < PAINT_COMPOSITE)
        return walk_transformed(w, paint, transform);
    return walk_composite(w, paint, transform);
}

static bool walk_paint(paint_walk *w, byte_slice paint, const burin_transform *transform)
{
    if (!walk_requires(w, paint.length > 0, BURIN_ERROR_GLYPH_DAMAGED) ||
        !walk_requires(w, w->depth < BURIN_MAX_PAINT_DEPTH, BURIN_ERROR_LIMIT_PAINT_DEPTH) ||
        !walk_requires(w, transform_is_finite(transform), BURIN_ERROR_NOT_FINITE) ||
        !count_paints(w, 1))
        return true;
    w->depth++;
    bool is_bounded = walk_format(w, paint, transform);
    w->depth--;
    return is_bounded;
}

/* A glyph with no layers is its own. */
static void walk_version_0(paint_walk *w, uint32_t glyph, const burin_transform *transform)
{
    int count = burin_font_layer_count(w->font, glyph);
    burin_brush brush = BURIN_BRUSH_INIT;
    for (int i = 0; i < max_int(count, 1) && w->status == BURIN_OK; i++) {
        burin_glyph_layer layer = {glyph, w->colors.foreground, true};
        if (count > 0)
            w->status = burin_font_layer_at(w->font, glyph, i, &w->colors, &layer);
        brush.color = layer.color;
        TELL_SINK(w, push_glyph, w->user, layer.glyph, transform);
        TELL_SINK(w, fill, w->user, &brush);
        TELL_SINK(w, pop_clip, w->user);
    }
}

static bool walk_glyph(paint_walk *w, uint32_t glyph, byte_slice root,
                       const burin_transform *transform)
{
    w->paints = 0;
    if (root.data)
        return walk_color_glyph(w, glyph, root, transform);
    walk_version_0(w, glyph, transform);
    return true;
}

burin_status burin_font_paint(const burin_font *font, uint32_t glyph,
                              const burin_transform *transform, const burin_color_options *colors,
                              const burin_paint_sink *sink, void *user)
{
    transform = transform_or_identity(transform);
    byte_slice root = burin_colr_root_paint(font, glyph);
    paint_walk w = {.font = font, .user = user};
    w.status = burin_font_read_colors(font, colors, &w.colors);
    walk_requires(&w, glyph < font->info.glyph_count, BURIN_ERROR_NO_GLYPH);
    walk_requires(&w, sink->size == sizeof *sink, BURIN_ERROR_OPTIONS_SIZE);
    if (walk_requires(&w, transform_is_finite(transform), BURIN_ERROR_NOT_FINITE) &&
        walk_glyph(&w, glyph, root, transform)) {
        w.sink = sink;
        walk_glyph(&w, glyph, root, transform);
    }
    array_free(w.colors.allocator, &w.stops);
    return w.status;
}
