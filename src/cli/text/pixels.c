/* A page as a picture. */
#include "cli/picture/scene.h"
#include "cli/text/page.h"

typedef struct mask_source {
    const text_page *page;
    burin_drawing_part part;
} mask_source;

static bool draw_mask(void *user, int top, const burin_bitmap *band, cli_error *error)
{
    const mask_source *source = user;
    const text_page *page = source->page;
    return cli_check(burin_drawing_render(page->drawing, page->rasterizer, source->part,
                                          page->frame.x, page->frame.y + top, band),
                     source->part == BURIN_DRAWING_FILL ? "the text" : "--stroke", error);
}

static bool draw_colors(void *user, int top, const burin_bitmap *band, cli_error *error)
{
    const text_page *page = ((const mask_source *)user)->page;
    burin_composite_options options = BURIN_COMPOSITE_OPTIONS_INIT;
    options.color.alpha = text_opacity(page->settings);
    return cli_check(burin_drawing_paint_color(page->drawing, page->rasterizer, page->frame.x,
                                               page->frame.y + top, band, &options),
                     "a colour glyph", error);
}

static bool is_fine_grained(const text_page *page)
{
    const text_settings *s = page->settings;
    return burin_layout_describe(page->layout)->font_size <= 32 &&
           s->mode.format == BURIN_FORMAT_A8 && s->hinting != BURIN_HINTING_FULL &&
           s->subpixel_bits < 0;
}

bool text_save_pixels(const text_page *page, cli_error *error)
{
    const text_settings *s = page->settings;
    text_ink inks[2];
    mask_source sources[2];
    cli_scene scene = {.width = page->frame.width,
                       .height = page->frame.height,
                       .format = s->mode.format,
                       .background = s->colors.background,
                       .gamma = s->colors.gamma,
                       .is_fine_grained = is_fine_grained(page),
                       .is_one_of_many = s->batch != NULL,
                       .layer_count = text_inks(s, inks)};
    if (s->mode.format == BURIN_FORMAT_SDF && s->stroke.width > 0)
        inks[0].part = BURIN_DRAWING_STROKE;
    for (int i = 0; i < scene.layer_count; i++) {
        sources[i] = (mask_source){page, inks[i].part};
        scene.layers[i] = (cli_layer){draw_mask, &sources[i], inks[i].color, false};
    }
    if (burin_drawing_describe(page->drawing)->has_color)
        scene.layers[scene.layer_count++] = (cli_layer){draw_colors, sources, .is_image = true};
    return cli_save_scene(&scene, &s->destination, error);
}
