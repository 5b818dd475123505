/* cairo-text FONT TEXT OUTPUT.png [DEGREES]: a line of text, turned clockwise about its middle. */
#include "user_font.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    WIDTH = 640,
    HEIGHT = 240,
    FONT_SIZE = 44
};

static void draw_text(cairo_t *cr, cairo_font_face_t *face, const char *text, double degrees)
{
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    cairo_set_source_rgb(cr, 0, 0, 0);
    cairo_translate(cr, WIDTH / 2.0, HEIGHT / 2.0);
    cairo_rotate(cr, degrees * acos(-1) / 180);
    cairo_set_font_face(cr, face);
    cairo_set_font_size(cr, FONT_SIZE);
    cairo_text_extents_t extents;
    cairo_text_extents(cr, text, &extents);
    cairo_move_to(cr, -extents.x_advance / 2, -extents.y_bearing - extents.height / 2);
    cairo_show_text(cr, text);
}

int main(int argc, char **argv)
{
    if (argc < 4 || argc > 5) {
        fputs("usage: cairo-text FONT TEXT OUTPUT.png [DEGREES]\n", stderr);
        return 2;
    }
    burin_font *font;
    burin_status opened = burin_font_open(argv[1], NULL, &font);
    cairo_font_face_t *face = opened == BURIN_OK ? user_font_create(font) : NULL;
    if (!face) {
        fprintf(stderr, "%s: %s\n", argv[1],
                burin_status_message(opened == BURIN_OK ? BURIN_ERROR_NO_MEMORY : opened));
        return 1;
    }

    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(surface);
    draw_text(cr, face, argv[2], argc > 4 ? strtod(argv[4], NULL) : 0);
    cairo_status_t status = cairo_status(cr);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_write_to_png(surface, argv[3]);
    if (status != CAIRO_STATUS_SUCCESS)
        fprintf(stderr, "%s: %s\n", argv[3], cairo_status_to_string(status));
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    cairo_font_face_destroy(face);
    return status == CAIRO_STATUS_SUCCESS ? 0 : 1;
}
