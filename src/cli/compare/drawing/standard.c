#include "cli/compare/drawing/standard.h"

#include FT_COLOR_H
#include FT_OUTLINE_H

#include "cli/support/geometry.h"

#include <stdlib.h>

enum {
    CELLS = 8 /* along a pixel's side, for finding what lies at its centre */
};

static const burin_point origin = {0, 0};

static int divide_down(int value, int divisor)
{
    return (int)floor((double)value / divisor);
}

/* The pixels of a box that counts `columns` by `rows` to each, and one more all round. */
static burin_box pixels_around(burin_box fine, int columns, int rows)
{
    int x = divide_down(fine.x, columns) - 1, y = divide_down(fine.y, rows) - 1;
    return (burin_box){x, y, divide_down(fine.x + fine.width, columns) + 2 - x,
                       divide_down(fine.y + fine.height, rows) + 2 - y};
}

/* Each subpixel's coverage, through the five taps of FreeType's default filter. */
static burin_status draw_lcd(freetype_peer *peer, rendering what, glyph_image *truth)
{
    static const int taps[] = {8, 77, 86, 77, 8};
    glyph_image wide = {0};
    burin_status status = peer_load_enlarged(peer, what.glyph, what.size, origin, PEER_ENLARGEMENT);
    if (status != BURIN_OK)
        return status;
    FT_Outline_Transform(&peer->face->glyph->outline, &(FT_Matrix){.xx = 0x30000, .yy = 0x10000});
    status = peer_average(peer, PEER_ENLARGEMENT, &wide);
    if (status == BURIN_OK)
        status = glyph_image_reset(truth, pixels_around(wide.box, 3, 1), CHANNELS_LCD);
    unsigned char *subpixel = truth->pixels;
    for (int y = truth->box.y; y < truth->box.y + truth->box.height; y++) {
        for (int x = 3 * truth->box.x; x < 3 * (truth->box.x + truth->box.width); x++) {
            int sum = 128;
            for (int tap = 0; tap < 5; tap++)
                sum += taps[tap] * glyph_image_at(&wide, x + tap - 2, y);
            *subpixel++ = (unsigned char)(sum / 256);
        }
    }
    free(wide.pixels);
    return status;
}

/* Whether ink passes between the centre at the cell (x, y) and a neighbour's that may be bare. To
 * keep such a thin stroke, a renderer turns on one of the two pixels. */
static bool may_keep_stroke(const glyph_image *cells, int x, int y)
{
    static const int steps[4][2] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    for (int way = 0; way < 4; way++) {
        int dx = steps[way][0], dy = steps[way][1];
        if (glyph_image_at(cells, x + CELLS * dx, y + CELLS * dy) == 255)
            continue;
        for (int i = 1; i <= CELLS; i++) {
            if (glyph_image_at(cells, x + i * dx, y + i * dy) > 0)
                return true;
        }
    }
    return false;
}

/* A pixel is on if its centre is inside. The outline is moved by half a cell, so that one cell lies
 * round each centre; where an edge crosses that cell, either answer is right. */
static burin_status draw_mono(freetype_peer *peer, rendering what, standard *s)
{
    const burin_point half_cell = {0.5 / CELLS, 0.5 / CELLS};
    glyph_image cells = {0};
    burin_status status =
        peer_load_enlarged(peer, what.glyph, what.size, half_cell, PEER_ENLARGEMENT);
    if (status == BURIN_OK)
        status = peer_average(peer, PEER_ENLARGEMENT / CELLS, &cells);
    burin_box box = pixels_around(cells.box, CELLS, CELLS);
    if (status == BURIN_OK)
        status = glyph_image_reset(&s->truth, box, CHANNELS_GRAY);
    if (status == BURIN_OK)
        status = glyph_image_reset(&s->slack, box, CHANNELS_GRAY);
    for (int i = 0; status == BURIN_OK && i < box.width * box.height; i++) {
        int x = (box.x + i % box.width) * CELLS + CELLS / 2;
        int y = (box.y + i / box.width) * CELLS + CELLS / 2;
        int centre = glyph_image_at(&cells, x, y);
        bool is_open = centre > 0 ? centre < 255 : may_keep_stroke(&cells, x, y);
        s->truth.pixels[i] = centre >= 128 ? 255 : 0;
        s->slack.pixels[i] = is_open ? 255 : 0;
    }
    free(cells.pixels);
    return status;
}

/* Puts `color` over the image, through `mask`. The image grows to hold it. */
static burin_status stack_layer(glyph_image *image, const glyph_image *mask, FT_Color color)
{
    glyph_image stack = {0};
    burin_status status =
        glyph_image_reset(&stack, box_union(image->box, mask->box), CHANNELS_COLOR);
    const int ink[4] = {color.red, color.green, color.blue, 255};
    for (int i = 0; i < stack.box.width * stack.box.height; i++) {
        int x = stack.box.x + i % stack.box.width, y = stack.box.y + i / stack.box.width;
        double share = glyph_image_at(mask, x, y) * color.alpha / (255.0 * 255);
        burin_color old = glyph_image_ink(image, x, y);
        const int below[4] = {old.red, old.green, old.blue, old.alpha};
        for (int c = 0; c < 4; c++)
            stack.pixels[4 * i + c] = (unsigned char)lround(below[c] + share * (ink[c] - below[c]));
    }
    free(image->pixels);
    *image = stack;
    return status;
}

static burin_status draw_layers(freetype_peer *peer, rendering what, int enlargement,
                                glyph_image *image)
{
    FT_Palette_Data palettes;
    FT_Color *palette;
    if (FT_Palette_Data_Get(peer->face, &palettes) ||
        FT_Palette_Select(peer->face, (FT_UShort)what.palette, &palette))
        return BURIN_ERROR_NO_PALETTE;
    const burin_color text = DRAWER_FOREGROUND;
    const FT_Color foreground = {text.blue, text.green, text.red, text.alpha};
    /* Burin never hints a layer. */
    freetype_peer unhinted = {peer->library, peer->face, BURIN_HINTING_NONE};
    glyph_image mask = {0};
    burin_status status = BURIN_OK;
    FT_UInt layer, entry;
    for (FT_LayerIterator at = {0};
         !status && FT_Get_Color_Glyph_Layer(peer->face, what.glyph, &layer, &entry, &at);) {
        status = peer_draw(&unhinted, layer, what.size, origin, enlargement, &mask);
        if (status == BURIN_OK)
            status = stack_layer(
                image, &mask, entry < palettes.num_palette_entries ? palette[entry] : foreground);
    }
    free(mask.pixels);
    return status;
}

burin_status standard_draw(standard *s, freetype_peer *peer, rendering what, burin_format format)
{
    burin_status status;
    if (format == BURIN_FORMAT_RGBA_PREMULTIPLIED) {
        status = draw_layers(peer, what, 1, &s->usual);
        return status ? status : draw_layers(peer, what, PEER_ENLARGEMENT, &s->truth);
    }
    if (format == BURIN_FORMAT_A8) {
        status = peer_draw(peer, what.glyph, what.size, origin, 1, &s->usual);
        return status ? status
                      : peer_draw(peer, what.glyph, what.size, origin, PEER_ENLARGEMENT, &s->truth);
    }
    status = peer_load(peer, what.glyph, what.size, origin);
    if (status == BURIN_OK)
        status = peer_render(peer, format, &s->usual);
    if (status != BURIN_OK)
        return status;
    return format == BURIN_FORMAT_A1 ? draw_mono(peer, what, s) : draw_lcd(peer, what, &s->truth);
}

void standard_release(standard *s)
{
    free(s->usual.pixels);
    free(s->truth.pixels);
    free(s->slack.pixels);
}
