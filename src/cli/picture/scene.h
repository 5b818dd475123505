/* Masks in colours, stacked on a background, as a picture. */
#ifndef BURIN_CLI_SCENE_H
#define BURIN_CLI_SCENE_H

#include "cli/picture/picture.h"

#define CLI_MAX_LAYERS 4

typedef struct cli_layer {
    cli_draw_band *draw; /* gets a mask in the scene's format */
    void *user;
    burin_color color;
    bool is_image; /* `draw` instead gets the RGBA picture so far, and paints over it */
} cli_layer;

typedef struct cli_scene {
    int width, height;
    burin_format format; /* of the masks */
    burin_color background;
    double gamma, dpi;
    bool is_fine_grained, is_one_of_many; /* as in a picture */
    cli_layer layers[CLI_MAX_LAYERS];     /* the lowest first */
    int layer_count;
} cli_scene;

/* As cli_save_picture. A distance field is the first layer's values as greys, with no colours. */
bool cli_save_scene(const cli_scene *scene, const cli_destination *destination, cli_error *error);

/* For the `why_idle` of a command that saves a scene: why an option of colour has no effect. */
const char *cli_why_no_color(const cli_colors *colors, const cli_mode *mode, cli_file_format format,
                             const char *option);

#endif
