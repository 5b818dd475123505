/* Pictures on their way out. They are drawn a band at a time, so memory follows the width. */
#ifndef BURIN_CLI_PICTURE_H
#define BURIN_CLI_PICTURE_H

#include "cli/files/output.h"
#include "cli/options/groups.h"

#include <burin/composite.h>

#define CLI_MAX_PICTURE_AREA 4e9

/* Writes every pixel of `band`, which is as wide as the picture and starts at its row `top`. Bands
 * come from the top down, but the picture may be asked for more than once. */
typedef bool cli_draw_band(void *user, int top, const burin_bitmap *band, cli_error *error);

typedef struct cli_picture {
    /* A8 or A1, which show `ink` on `paper`; GRAY; RGBA; or with `draw`, MSDF or MTSDF. With
     * `draw`, only the size and format count; without it, the pixels are all here. */
    burin_bitmap bitmap;
    cli_draw_band *draw;
    void *user;
    burin_color ink, paper;
    const burin_tone *tone; /* for A8; may be NULL */
    bool is_opaque;         /* RGBA that is known to be, which may save drawing it twice */
    bool is_fine_grained;   /* small shapes that never repeat pixel for pixel */
    bool is_one_of_many;    /* other threads are making pictures, so this one starts none */
    double dpi;             /* for a PNG to record; 0 for none */
} cli_picture;

/* Fails, naming the limit, if a side is above BURIN_MAX_BITMAP_SIDE or the area above its own. */
bool cli_check_picture_size(double width, double height, cli_error *error);

/* The picture that holds `content` and the margin, in the content's coordinates. It has at least
 * one pixel, and is within the limits of cli_check_picture_size. */
bool cli_frame(burin_rect content, const cli_margin *margin, burin_box *frame, cli_error *error);

typedef enum cli_file_format {
    CLI_FILE_AUTO,
    CLI_FILE_PNG,
    CLI_FILE_PGM,
    CLI_FILE_ANSI,
    CLI_FILE_SVG,
    CLI_FILE_JSON
} cli_file_format;

typedef struct cli_destination {
    const char *path; /* NULL or "-" for standard output */
    cli_file_format format;
} cli_destination;

/* -o and -O for a cli_destination: the formats of pixels, and those with SVG and JSON too. */
extern const cli_option cli_output_options[];
extern const cli_option cli_vector_output_options[];

/* The format that the next function chooses, if it does not refuse. */
cli_file_format cli_format_of(const cli_destination *destination);

/* What was asked for; else by the extension; else a preview on a terminal and PNG elsewhere. */
bool cli_choose_format(const cli_destination *destination, cli_file_format *format,
                       cli_error *error);

/* The same, refusing SVG and JSON. */
bool cli_choose_pixel_format(const cli_destination *destination, cli_file_format *format,
                             cli_error *error);

/* Opens, writes and commits. */
bool cli_save_picture(const cli_picture *picture, const cli_destination *destination,
                      cli_error *error);

/* These write to an open output. A PNG has the narrowest colour type that is exact, but for a
 * multi-channel field, which is plain RGB or RGBA. A PGM shows
 * lightness, over white where the picture is not opaque. */
bool cli_write_png(const cli_picture *picture, cli_output *output, cli_error *error);
bool cli_write_pgm(const cli_picture *picture, cli_output *output, cli_error *error);
bool cli_write_preview(const cli_picture *picture, cli_output *output, cli_error *error);

#endif
