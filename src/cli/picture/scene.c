#include "cli/picture/scene.h"

#include <stdlib.h>

typedef struct painter {
    const cli_scene *scene;
    burin_tone tone;
} painter;

static bool draw_field(void *user, int top, const burin_bitmap *band, cli_error *error)
{
    const cli_layer *layer = ((const painter *)user)->scene->layers;
    burin_bitmap field = *band;
    field.format = BURIN_FORMAT_SDF;
    return layer->draw(layer->user, top, &field, error);
}

static bool paint_layer(const painter *p, const cli_layer *layer, int top, const burin_bitmap *band,
                        const burin_bitmap *mask, cli_error *error)
{
    if (layer->is_image)
        return layer->draw(layer->user, top, band, error);
    burin_composite_options options = BURIN_COMPOSITE_OPTIONS_INIT;
    options.color = layer->color;
    options.tone = &p->tone;
    return layer->draw(layer->user, top, mask, error) &&
           cli_check(burin_composite(band, mask, 0, 0, &options), "the picture", error);
}

/* What is left wholly transparent takes the colour of the outermost ink, for it is what a viewer
 * that scales the picture mixes into the edges. */
static burin_color paper_color(const cli_scene *scene)
{
    burin_color ink = scene->layers[0].color;
    ink.alpha = 0;
    return scene->background.alpha ? scene->background : ink;
}

static bool draw_layers(void *user, int top, const burin_bitmap *band, cli_error *error)
{
    const painter *p = user;
    const cli_scene *scene = p->scene;
    burin_bitmap mask = {NULL, band->width, band->height,
                         burin_format_stride(scene->format, band->width), scene->format};
    mask.pixels = calloc((size_t)mask.height, (size_t)mask.stride);
    if (!mask.pixels)
        return cli_out_of_memory(error);
    bool done = cli_check(burin_fill(band, NULL, paper_color(scene)), "the picture", error);
    for (int i = 0; done && i < scene->layer_count; i++)
        done = paint_layer(p, &scene->layers[i], top, band, &mask, error);
    free(mask.pixels);
    return done;
}

bool cli_save_scene(const cli_scene *scene, const cli_destination *destination, cli_error *error)
{
    painter p = {.scene = scene};
    if (!cli_check(burin_tone_init(&p.tone, scene->gamma, 0), "--gamma", error))
        return false;
    cli_picture picture = {
        .bitmap = {.width = scene->width, .height = scene->height, .format = BURIN_FORMAT_RGBA},
        .draw = draw_layers,
        .user = &p,
        .ink = scene->layers[0].color,
        .paper = scene->background,
        .tone = &p.tone,
        .is_fine_grained = scene->is_fine_grained,
        .is_one_of_many = scene->is_one_of_many,
        .dpi = scene->dpi,
        .is_opaque = scene->background.alpha == 255,
    };
    if (scene->format == BURIN_FORMAT_SDF) {
        picture.bitmap.format = BURIN_FORMAT_GRAY;
        picture.draw = draw_field;
    } else if (cli_is_multichannel(scene->format) ||
               (scene->layer_count == 1 && !scene->layers[0].is_image &&
                (scene->format == BURIN_FORMAT_A8 || scene->format == BURIN_FORMAT_A1))) {
        picture.bitmap.format = scene->format;
        picture.draw = scene->layers[0].draw;
        picture.user = scene->layers[0].user;
    }
    return cli_save_picture(&picture, destination, error);
}

const char *cli_why_no_color(const cli_colors *colors, const cli_mode *mode, cli_file_format format,
                             const char *option)
{
    bool is_field = cli_is_field(mode->format);
    const cli_idle_rule rules[] = {
        {is_field, "background gamma stroke-color", "on a distance field"},
        {is_field && colors->foreground.alpha > 0, "foreground", "on a distance field"},
        {mode->format == BURIN_FORMAT_A1, "gamma", "with --mode mono"},
        {format == CLI_FILE_PGM && colors->background.alpha == 0, "background",
         "in a PGM file, which cannot be transparent"},
        {0},
    };
    return cli_first_rule(rules, option);
}
