/* A page as a picture. */
#include "cli/options/color.h"
#include "cli/picture/scene.h"
#include "cli/text/page.h"

#include <stdlib.h>

typedef struct mask_source {
    const text_page *page;
    burin_drawing_part part;
    bool takes_colors; /* as dots of its own ink */
} mask_source;

/* Adds the colour glyphs to a 1-bit mask. Their edges are sharp, and within them an ordered dither
 * puts the more dots the nearer a colour is to the ink: dark on light paper, and light on dark. */
static bool dither_colors(const text_page *page, int top, const burin_bitmap *band,
                          cli_error *error)
{
    static const unsigned char order[4][4] = {
        {0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
    burin_color *colors = calloc((size_t)band->width * (size_t)band->height, sizeof *colors);
    if (!colors)
        return cli_out_of_memory(error);
    const burin_bitmap image = {(unsigned char *)colors, band->width, band->height,
                                4 * (ptrdiff_t)band->width, BURIN_FORMAT_RGBA};
    burin_status status = burin_drawing_paint_color(page->drawing, page->rasterizer, page->frame.x,
                                                    page->frame.y + top, &image, NULL);
    bool is_ink_light = cli_color_luma(page->settings->colors.foreground) >= 128;
    const burin_color *color = colors;
    for (int y = 0; y < band->height; y++) {
        for (int x = 0; x < band->width; x++, color++) {
            int nearness = is_ink_light ? cli_color_luma(*color) : 255 - cli_color_luma(*color);
            if (color->alpha >= 128 && nearness > 16 * order[(top + y) % 4][x % 4] + 8)
                band->pixels[y * band->stride + x / 8] |= (unsigned char)(0x80 >> x % 8);
        }
    }
    free(colors);
    return cli_check(status, "a colour glyph", error);
}

static bool draw_mask(void *user, int top, const burin_bitmap *band, cli_error *error)
{
    const mask_source *source = user;
    const text_page *page = source->page;
    return cli_check(burin_drawing_render(page->drawing, page->rasterizer, source->part,
                                          page->frame.x, page->frame.y + top, band),
                     source->part == BURIN_DRAWING_FILL ? "the text" : "--stroke", error) &&
           (!source->takes_colors || dither_colors(page, top, band, error));
}

static bool draw_in_run_colors(void *user, int top, const burin_bitmap *band, cli_error *error)
{
    const mask_source *source = user;
    const text_page *page = source->page;
    const text_settings *s = page->settings;
    burin_tone tone;
    burin_composite_options options = BURIN_COMPOSITE_OPTIONS_INIT;
    options.color = s->colors.foreground;
    options.tone = &tone;
    return cli_check(burin_tone_init(&tone, s->colors.gamma, 0), "--gamma", error) &&
           cli_check(burin_drawing_paint(page->drawing, page->rasterizer, source->part,
                                         s->mode.format, page->frame.x, page->frame.y + top, band,
                                         &options),
                     "the text", error);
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
    text_ink inks[TEXT_MAX_INKS];
    mask_source sources[TEXT_MAX_INKS];
    cli_scene scene = {.width = page->frame.width,
                       .height = page->frame.height,
                       .format = s->mode.format,
                       .background = s->colors.background,
                       .gamma = s->colors.gamma,
                       .dpi = s->size.dpi,
                       .is_fine_grained = is_fine_grained(page),
                       .is_one_of_many = s->batch != NULL,
                       .layer_count = text_inks(page, inks)};
    if (cli_is_field(s->mode.format) && s->stroke.width > 0)
        inks[0].part = BURIN_DRAWING_STROKE;
    bool has_color = burin_drawing_describe(page->drawing)->has_color;
    bool has_run_colors = page->has_run_colors && !cli_is_field(s->mode.format);
    bool dithers = has_color && s->mode.format == BURIN_FORMAT_A1 && !has_run_colors;
    burin_drawing_part main_part = s->stroke.width > 0 && s->colors.foreground.alpha == 0
                                       ? BURIN_DRAWING_STROKE
                                       : BURIN_DRAWING_FILL;
    for (int i = 0; i < scene.layer_count; i++) {
        burin_drawing_part part = inks[i].part;
        bool is_image =
            part == BURIN_DRAWING_BACKGROUND || (part == BURIN_DRAWING_FILL && has_run_colors);
        sources[i] = (mask_source){page, part, dithers && part == main_part};
        scene.layers[i] = (cli_layer){is_image ? draw_in_run_colors : draw_mask, &sources[i],
                                      inks[i].color, is_image};
    }
    if (has_color && !dithers)
        scene.layers[scene.layer_count++] = (cli_layer){draw_colors, sources, .is_image = true};
    return cli_save_scene(&scene, &s->destination, error);
}
