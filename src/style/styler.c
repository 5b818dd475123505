#include <burin/style.h>

#include "base/geometry.h"
#include "base/options.h"
#include "font/font.h"
#include "render/bitmap.h"
#include "style/same.h"

struct burin_styler {
    burin_styled_glyph result;
    burin_glyph_style style;
    const burin_font *color_font; /* NULL unless the result is in colour */
    bool holds_glyph;             /* the result is made of this glyph's outline */
    burin_font_identity font;
    uint32_t glyph;
    double advance; /* in font units */
    burin_styler_options options;
    burin_allocator allocator;
    burin_outline *loaded, *emboldened, *stroked; /* each made when it is first needed */
};

burin_status burin_styler_create(const burin_styler_options *given, burin_styler **styler)
{
    *styler = NULL;
    burin_styler_options options = BURIN_STYLER_OPTIONS_INIT;
    burin_status status = options_read(&options, sizeof options,
                                       SIZE_THROUGH(burin_styler_options, tolerance), given);
    burin_allocator allocator = memory_allocator(options.allocator);
    if (status != BURIN_OK || !(*styler = memory_new(&allocator, sizeof **styler)))
        return status != BURIN_OK ? status : BURIN_ERROR_NO_MEMORY;
    (*styler)->options = options;
    (*styler)->allocator = allocator;
    return BURIN_OK;
}

void burin_styler_destroy(burin_styler *styler)
{
    if (!styler)
        return;
    burin_outline_destroy(styler->loaded);
    burin_outline_destroy(styler->emboldened);
    burin_outline_destroy(styler->stroked);
    burin_allocator allocator = styler->allocator;
    memory_free(&allocator, styler, sizeof *styler);
}

static burin_status read_glyph_style(const burin_glyph_style *given, burin_glyph_style *s)
{
    *s = (burin_glyph_style)BURIN_GLYPH_STYLE_INIT;
    if (options_read(s, sizeof *s, SIZE_THROUGH(burin_glyph_style, stroke), given) != BURIN_OK)
        return BURIN_ERROR_OPTIONS_SIZE;
    if (!isfinite(s->slant + s->embolden + s->stroke + s->miter_limit))
        return BURIN_ERROR_NOT_FINITE;
    bool color_fits = s->color_format == BURIN_FORMAT_A8 ||
                      (format_is_image(s->color_format) && !format_is_straight(s->color_format));
    bool stroke_fits = s->stroke >= 0 && (unsigned)s->stroke_place <= BURIN_GLYPH_STROKE_CONTOURS &&
                       (unsigned)s->stroke_join <= BURIN_JOIN_BEVEL && s->miter_limit >= 1;
    return color_fits && stroke_fits && format_is_mask(s->format) ? BURIN_OK : BURIN_ERROR_ARGUMENT;
}

static bool start_styled_outline(const burin_styler *styler, burin_outline **outline)
{
    if (*outline)
        burin_outline_clear(*outline);
    return *outline || (*outline = burin_outline_create_with(&styler->allocator));
}

static burin_status grow_fill(const burin_styler *styler, double distance, burin_join join,
                              double miter_limit, burin_outline **grown)
{
    if (!start_styled_outline(styler, grown))
        return BURIN_ERROR_NO_MEMORY;
    const burin_embolden_options options = {sizeof options, styler->result.transform,
                                            distance,       join,
                                            miter_limit,    styler->options.tolerance};
    burin_outline_add_emboldened(*grown, styler->result.fill, &options);
    return burin_outline_finish(*grown);
}

static burin_status stroke_fill(burin_styler *styler)
{
    const burin_glyph_style *s = &styler->style;
    if (s->stroke_place == BURIN_GLYPH_STROKE_BEHIND)
        return grow_fill(styler, s->stroke, s->stroke_join, s->miter_limit, &styler->stroked);
    if (!start_styled_outline(styler, &styler->stroked))
        return BURIN_ERROR_NO_MEMORY;
    burin_stroke_options options = {
        sizeof options, styler->result.transform, s->stroke,      BURIN_STROKE_SILHOUETTE,
        s->stroke_cap,  s->stroke_join,           s->miter_limit, styler->options.tolerance};
    if (s->stroke_place == BURIN_GLYPH_STROKE_OUTSIDE)
        options.place = BURIN_STROKE_OUTSIDE;
    else if (s->stroke_place == BURIN_GLYPH_STROKE_CONTOURS && s->embolden == 0)
        options.place = BURIN_STROKE_CONTOURS;
    burin_outline_add_stroke(styler->stroked, styler->result.fill, &options);
    return burin_outline_finish(styler->stroked);
}

/* Emboldens and strokes the result's fill, unless there is an error, which leaves no result. */
static burin_status add_effects(burin_styler *styler, burin_status status)
{
    const burin_embolden_options bold = BURIN_EMBOLDEN_OPTIONS_INIT;
    burin_styled_glyph *result = &styler->result;
    if (status == BURIN_OK && styler->style.embolden != 0) {
        status = grow_fill(styler, styler->style.embolden, bold.join, bold.miter_limit,
                           &styler->emboldened);
        result->fill = styler->emboldened;
        result->transform = (burin_transform)BURIN_TRANSFORM_IDENTITY;
    }
    if (status == BURIN_OK && styler->style.stroke != 0) {
        status = stroke_fill(styler);
        result->stroke = styler->stroked;
    }
    if (status != BURIN_OK)
        *result = (burin_styled_glyph){0};
    styler->color_font = NULL;
    styler->holds_glyph = false;
    return status;
}

burin_status burin_styler_apply(burin_styler *styler, const burin_outline *outline,
                                const burin_transform *to_pixels, const burin_glyph_style *style)
{
    burin_status status = read_glyph_style(style, &styler->style);
    styler->result = (burin_styled_glyph){outline, *transform_or_identity(to_pixels),
                                          .format = styler->style.format};
    return add_effects(styler, status);
}

static bool is_drawn_in_color(const burin_font *font, uint32_t glyph, const burin_glyph_style *s)
{
    if (s->color_format == BURIN_FORMAT_A8 || !font->info.has_color)
        return false;
    return burin_glyph_kind_has_color(burin_font_glyph_kind(font, glyph));
}

static double fitted_size(const burin_styler *styler, const burin_glyph_style *s)
{
    return clamp_double(s->font_size * styler->options.hinting_scale, 1e-9, BURIN_MAX_FONT_SIZE);
}

static burin_status load_outlines(burin_styler *styler, const burin_font *font)
{
    const burin_glyph_style *s = &styler->style;
    double size = fitted_size(styler, s);
    burin_status status =
        start_styled_outline(styler, &styler->loaded)
            ? burin_font_load_hinted(font, styler->glyph, size, s->hinting, styler->loaded)
            : BURIN_ERROR_NO_MEMORY;
    styler->result.fill = styler->loaded;
    styler->result.stroke = NULL;
    status = add_effects(styler, status);
    styler->holds_glyph = status == BURIN_OK;
    return status;
}

burin_status burin_styler_load(burin_styler *styler, const burin_font *font, uint32_t glyph,
                               const burin_glyph_style *style)
{
    burin_glyph_style s;
    bool is_held = styler->holds_glyph && styler->glyph == glyph &&
                   same_font(&styler->font, &font->info.identity);
    burin_status status = read_glyph_style(style, &s);
    if (status == BURIN_OK)
        status = burin_font_check_size(s.font_size);
    if (status == BURIN_OK && font->is_bitmap_font)
        status = burin_font_hinted_advance(font, glyph, fitted_size(styler, &s), s.hinting,
                                           &styler->advance);
    else if (status == BURIN_OK && !is_held)
        status = burin_font_advance(font, glyph, &styler->advance);
    if (status != BURIN_OK)
        return add_effects(styler, status);

    bool in_color = is_drawn_in_color(font, glyph, &s);
    styler->holds_glyph =
        is_held && !in_color &&
        ((style_is_plain(&font->info, &s) && style_is_plain(&font->info, &styler->style)) ||
         same_geometry(&s, &styler->style));
    styler->color_font = in_color ? font : NULL;
    styler->font = font->info.identity;
    styler->glyph = glyph;
    styler->style = s;

    burin_styled_glyph *result = &styler->result;
    double scale = s.font_size / font->info.units_per_em;
    if (!styler->holds_glyph || s.embolden == 0)
        result->transform = (burin_transform){scale, scale * s.slant, 0, -scale, 0, 0};
    result->format = in_color ? s.color_format : s.format;
    result->advance = styler->advance * scale;
    if (in_color)
        result->fill = result->stroke = NULL;
    return in_color || styler->holds_glyph ? BURIN_OK : load_outlines(styler, font);
}

const burin_styled_glyph *burin_styler_describe(const burin_styler *styler)
{
    return &styler->result;
}

/* Returns the outline to draw, if there is one. */
static const burin_outline *place_result(const burin_styler *styler, burin_point origin,
                                         burin_render_options *options)
{
    *options = (burin_render_options)BURIN_RENDER_OPTIONS_INIT;
    if (!styler->result.stroke)
        options->transform = styler->result.transform;
    options->transform.dx += origin.x;
    options->transform.dy += origin.y;
    options->lcd_filter = styler->style.lcd_filter;
    options->spread = styler->style.spread;
    return styler->result.stroke ? styler->result.stroke : styler->result.fill;
}

burin_status burin_styler_bounds(const burin_styler *styler, burin_point origin, burin_box *box)
{
    burin_render_options options;
    const burin_outline *outline = place_result(styler, origin, &options);
    if (styler->color_font)
        return burin_font_color_bounds(styler->color_font, styler->glyph, &options, box);
    return outline ? burin_render_bounds(outline, &options, styler->result.format, box)
                   : BURIN_ERROR_UNFINISHED;
}

burin_status burin_styler_render(const burin_styler *styler, burin_rasterizer *rasterizer,
                                 burin_point origin, const burin_bitmap *bitmap)
{
    burin_render_options options;
    const burin_outline *outline = place_result(styler, origin, &options);
    const burin_color_options colors = {sizeof colors, styler->style.palette,
                                        styler->style.foreground, NULL};
    if (styler->color_font)
        return burin_font_render_color(styler->color_font, styler->glyph, rasterizer, &options,
                                       &colors, bitmap);
    if (!outline || styler->result.format != BURIN_FORMAT_A1 || bitmap->format != BURIN_FORMAT_A8)
        return outline ? burin_render(rasterizer, outline, &options, bitmap)
                       : BURIN_ERROR_UNFINISHED;

    /* The bits go at the start of each row, and are spread out from its far end. */
    burin_bitmap bits = {bitmap->pixels, bitmap->width, bitmap->height, bitmap->stride,
                         BURIN_FORMAT_A1};
    burin_status status = bitmap_check(bitmap);
    if (status == BURIN_OK)
        status = burin_render(rasterizer, outline, &options, &bits);
    for (int y = 0; status == BURIN_OK && y < bits.height; y++)
        for (int x = bits.width; x-- > 0;)
            bitmap_row(bitmap, y)[x] = bit_is_on(bitmap_row(&bits, y), x) ? 255 : 0;
    return status;
}
