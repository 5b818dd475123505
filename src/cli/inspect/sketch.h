/* Lines, dots and labels in a few inks, saved as a picture. Lengths are in its pixels, y down.
 * Drawing reports no errors; saving reports the first. */
#ifndef BURIN_CLI_SKETCH_H
#define BURIN_CLI_SKETCH_H

#include "cli/picture/picture.h"

#include <burin/font.h>

#define SKETCH_MAX_INKS 8

typedef struct sketch {
    const burin_color *colors; /* one an ink; later inks lie over earlier ones */
    int ink_count;
    burin_outline *inks[SKETCH_MAX_INKS];
    burin_outline *path, *glyph;
    burin_font *font;
    burin_rasterizer *rasterizer;
    burin_status status;

    /* If set, paints over the white RGBA paper before any ink does. */
    cli_draw_band *backdrop;
    void *user;
} sketch;

/* Close it even if this fails. */
bool sketch_open(sketch *s, const burin_color *colors, int ink_count, cli_error *error);
void sketch_close(sketch *s);

/* Records `status` if it is the first error. */
void sketch_note(sketch *s, burin_status status);

/* Strokes a finished outline, with round joins and caps. */
void sketch_trace(sketch *s, int ink, const burin_outline *outline,
                  const burin_transform *transform, double width);

void sketch_line(sketch *s, int ink, burin_point from, burin_point to, double width);
void sketch_dot(sketch *s, int ink, burin_point centre, double diameter);

/* Sets ASCII text on a baseline, with the share `anchor` of its width to the left of `at`. */
void sketch_label(sketch *s, int ink, burin_point at, double size, double anchor, const char *text);
double sketch_label_width(sketch *s, double size, const char *text);

bool sketch_save(sketch *s, int width, int height, const cli_destination *destination,
                 cli_error *error);

#endif
