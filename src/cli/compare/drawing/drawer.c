#include "cli/compare/drawing/drawer.h"

#include "cli/support/geometry.h"

#include <burin/path.h>

#include <stdlib.h>

burin_status drawer_open(drawer *d, const burin_font *font, const drawing_style *style)
{
    *d = (drawer){NULL, *style, burin_rasterizer_create(), burin_outline_create()};
    return d->rasterizer && d->outline ? burin_font_vary(font, NULL, 0, &d->font)
                                       : BURIN_ERROR_NO_MEMORY;
}

void drawer_close(drawer *d)
{
    burin_font_close(d->font);
    burin_rasterizer_destroy(d->rasterizer);
    burin_outline_destroy(d->outline);
}

bool is_drawn_in_color(const burin_font *font, const drawing_style *style, uint32_t glyph)
{
    return style->in_color && burin_glyph_kind_has_color(burin_font_glyph_kind(font, glyph));
}

static burin_render_options options_at(const drawer *d, double size)
{
    double scale = size / burin_font_describe(d->font)->units_per_em;
    burin_render_options options = d->style.options;
    options.transform = (burin_transform){.xx = scale, .yy = -scale};
    return options;
}

static burin_status load(drawer *d, rendering what)
{
    return d->style.hinting ? burin_font_load_hinted(d->font, what.glyph, what.size,
                                                     d->style.hinting, d->outline)
                            : burin_font_load_outline(d->font, what.glyph, d->outline);
}

static burin_status draw_in_color(drawer *d, rendering what, glyph_image *image)
{
    burin_render_options options = options_at(d, what.size);
    burin_box box;
    burin_status status = burin_font_color_bounds(d->font, what.glyph, &options, &box);
    if (status == BURIN_OK)
        status = glyph_image_reset(image, box, CHANNELS_COLOR);
    if (status != BURIN_OK || !image->pixels)
        return status;
    options.transform.dx = -box.x;
    options.transform.dy = -box.y;
    burin_color_options colors = BURIN_COLOR_OPTIONS_INIT;
    colors.palette = what.palette;
    colors.foreground = DRAWER_FOREGROUND;
    burin_bitmap bitmap = glyph_image_bitmap(image);
    return burin_font_render_color(d->font, what.glyph, d->rasterizer, &options, &colors, &bitmap);
}

static burin_status draw_outline(drawer *d, rendering what, glyph_image *image)
{
    burin_render_options options = options_at(d, what.size);
    burin_status status = load(d, what);
    if (status == BURIN_OK)
        status = glyph_image_render(image, d->rasterizer, d->outline, &options, d->style.format);
    /* All that such a glyph shows is in its SVG, so a blank image of it would vouch for nothing. */
    bool is_unseen = status == BURIN_OK && !image->pixels && d->style.in_color &&
                     burin_font_glyph_kind(d->font, what.glyph) == BURIN_GLYPH_SVG;
    return is_unseen ? BURIN_ERROR_NO_OUTLINE : status;
}

burin_status drawer_draw(drawer *d, rendering what, glyph_image *image)
{
    burin_status status = is_drawn_in_color(d->font, &d->style, what.glyph)
                              ? draw_in_color(d, what, image)
                              : draw_outline(d, what, image);
    if (status != BURIN_OK)
        glyph_image_reset(image, (burin_box){0}, CHANNELS_GRAY);
    return status;
}

/* Edges that move by up to `reach` change the fill only within a stroke twice as wide, so a pixel
 * changes by no more than that stroke covers of it. */
static burin_status draw_slack(drawer *d, rendering what, double reach, glyph_image *slack)
{
    burin_outline *band = burin_outline_create();
    burin_status status = band ? load(d, what) : BURIN_ERROR_NO_MEMORY;
    if (status == BURIN_OK) {
        burin_stroke_options stroke = BURIN_STROKE_OPTIONS_INIT;
        stroke.transform = options_at(d, what.size).transform;
        stroke.width = 2 * reach;
        burin_outline_add_stroke(band, d->outline, &stroke);
        status = burin_outline_finish(band);
    }
    bool is_mono = d->style.format == BURIN_FORMAT_A1;
    burin_render_options plain = BURIN_RENDER_OPTIONS_INIT;
    if (status == BURIN_OK)
        status = glyph_image_render(slack, d->rasterizer, band, &plain,
                                    is_mono ? BURIN_FORMAT_A8 : d->style.format);
    for (int i = 0; is_mono && i < slack->box.width * slack->box.height; i++)
        slack->pixels[i] = slack->pixels[i] ? 255 : 0;
    burin_outline_destroy(band);
    return status;
}

burin_status drawer_excess(drawer *d, rendering what, double reach, const glyph_image *a,
                           const glyph_image *b, int *excess)
{
    /* A colour glyph has no one outline, so each pixel is forgiven as if two edges crossed it. */
    if (is_drawn_in_color(d->font, &d->style, what.glyph)) {
        int slack = (int)ceil(255 * fmin(2 * reach, 0.5));
        *excess = max_int(glyph_image_difference(a, b).worst - slack, 0);
        return BURIN_OK;
    }
    glyph_image slack = {0};
    burin_status status = draw_slack(d, what, reach, &slack);
    *excess = glyph_image_excess(a, b, &slack);
    free(slack.pixels);
    return status;
}
