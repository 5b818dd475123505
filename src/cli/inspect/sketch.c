#include "cli/inspect/sketch.h"

#include "cli/font/font.h"

#include <burin/path.h>

#include <stdlib.h>

bool sketch_open(sketch *s, const burin_color *colors, int ink_count, cli_error *error)
{
    *s = (sketch){.colors = colors,
                  .ink_count = ink_count,
                  .path = burin_outline_create(),
                  .glyph = burin_outline_create(),
                  .rasterizer = burin_rasterizer_create()};
    bool has_memory = s->path && s->glyph && s->rasterizer;
    for (int i = 0; i < ink_count; i++) {
        s->inks[i] = burin_outline_create();
        has_memory &= s->inks[i] != NULL;
    }
    if (!has_memory)
        return cli_out_of_memory(error);
    return cli_open_font(&(cli_font){0}, &s->font, error);
}

void sketch_close(sketch *s)
{
    for (int i = 0; i < s->ink_count; i++)
        burin_outline_destroy(s->inks[i]);
    burin_outline_destroy(s->path);
    burin_outline_destroy(s->glyph);
    burin_font_close(s->font);
    burin_rasterizer_destroy(s->rasterizer);
}

void sketch_note(sketch *s, burin_status status)
{
    if (s->status == BURIN_OK)
        s->status = status;
}

void sketch_trace(sketch *s, int ink, const burin_outline *outline,
                  const burin_transform *transform, double width)
{
    burin_stroke_options options = BURIN_STROKE_OPTIONS_INIT;
    options.transform = *transform;
    options.width = width;
    options.cap = BURIN_CAP_ROUND;
    options.tolerance = 1.0 / 32;
    burin_outline_add_stroke(s->inks[ink], outline, &options);
}

void sketch_line(sketch *s, int ink, burin_point from, burin_point to, double width)
{
    burin_outline_clear(s->path);
    burin_outline_move_to(s->path, from.x, from.y);
    burin_outline_line_to(s->path, to.x, to.y);
    burin_outline_leave_open(s->path);
    sketch_note(s, burin_outline_finish(s->path));
    sketch_trace(s, ink, s->path, &(burin_transform)BURIN_TRANSFORM_IDENTITY, width);
}

void sketch_dot(sketch *s, int ink, burin_point centre, double diameter)
{
    sketch_line(s, ink, centre, centre, diameter);
}

static uint32_t glyph_of(const sketch *s, char character)
{
    return burin_font_find_glyph(s->font, (unsigned char)character);
}

static double scale_for(const sketch *s, double size)
{
    return size / burin_font_describe(s->font)->units_per_em;
}

static double advance_of(sketch *s, char character, double size)
{
    double advance = 0;
    sketch_note(s, burin_font_advance(s->font, glyph_of(s, character), &advance));
    return advance * scale_for(s, size);
}

double sketch_label_width(sketch *s, double size, const char *text)
{
    double width = 0;
    for (; *text; text++)
        width += advance_of(s, *text, size);
    return width;
}

void sketch_label(sketch *s, int ink, burin_point at, double size, double anchor, const char *text)
{
    double scale = scale_for(s, size);
    burin_transform place = {scale, 0, 0, -scale, at.x, at.y};
    place.dx -= anchor * sketch_label_width(s, size, text);
    for (; *text; text++) {
        sketch_note(s, burin_font_load_outline(s->font, glyph_of(s, *text), s->glyph));
        burin_outline_add_silhouette(s->inks[ink], s->glyph, &place);
        place.dx += advance_of(s, *text, size);
    }
}

static bool draw_band(void *user, int top, const burin_bitmap *band, cli_error *error)
{
    sketch *s = user;
    sketch_note(s, burin_fill(band, NULL, (burin_color){255, 255, 255, 255}));
    if (s->backdrop && !s->backdrop(s->user, top, band, error))
        return false;
    burin_bitmap mask = {calloc((size_t)band->height, (size_t)band->width), band->width,
                         band->height, band->width, BURIN_FORMAT_A8};
    if (!mask.pixels)
        return cli_out_of_memory(error);
    burin_render_options placing = BURIN_RENDER_OPTIONS_INIT;
    placing.transform.dy = -top;
    burin_composite_options painting = BURIN_COMPOSITE_OPTIONS_INIT;
    for (int i = 0; i < s->ink_count; i++) {
        painting.color = s->colors[i];
        sketch_note(s, burin_render(s->rasterizer, s->inks[i], &placing, &mask));
        sketch_note(s, burin_composite(band, &mask, 0, 0, &painting));
    }
    free(mask.pixels);
    return cli_check(s->status, "the picture", error);
}

bool sketch_save(sketch *s, int width, int height, const cli_destination *destination,
                 cli_error *error)
{
    for (int i = 0; i < s->ink_count; i++)
        sketch_note(s, burin_outline_finish(s->inks[i]));
    const cli_picture picture = {
        .bitmap = {.width = width, .height = height, .format = BURIN_FORMAT_RGBA},
        .draw = draw_band,
        .user = s,
        .is_opaque = true,
    };
    return cli_check(s->status, "the picture", error) &&
           cli_save_picture(&picture, destination, error);
}
