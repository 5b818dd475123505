#include "core/digest.h"

#include "support/random.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    /* Widths and heights add up to these, well to either side of where bands take over. */
    DENSE = 40,
    BANDED = 400,
    SIDE = 48, /* of the bitmaps for the other kernels */
    ROOM = BANDED * BANDED
};

typedef struct digester {
    burin_rasterizer *rasterizer;
    const burin_outline *outline;
    burin_rect bounds;
    burin_render_options options;
    uint64_t seed, hash;
} digester;

void exit_on_error(burin_status status)
{
    if (status != BURIN_OK) {
        fprintf(stderr, "%s\n", burin_status_message(status));
        exit(1);
    }
}

/* Eight bytes as a little-endian machine would read them, given that it wrote any 16-bit pixels. */
static uint64_t little_endian(const unsigned char *bytes, bool are_shorts)
{
    const uint16_t one = 1;
    uint64_t word = 0;
    if (*(const unsigned char *)&one == 1) {
        memcpy(&word, bytes, 8);
        return word;
    }
    for (int i = 0; i < 8; i++)
        word |= (uint64_t)bytes[i ^ are_shorts] << 8 * i;
    return word;
}

/* Each step is one to one, so a difference in a single word always shows. Overwrites up to 8 bytes
 * after the pixels. */
static void add_pixels(digester *d, const burin_bitmap *bitmap)
{
    size_t size = (size_t)(bitmap->stride * bitmap->height);
    memset(bitmap->pixels + size, 0, 8);
    uint64_t hash = d->hash;
    for (size_t i = 0; i < size; i += 8) {
        uint64_t word = little_endian(bitmap->pixels + i, bitmap->format == BURIN_FORMAT_RGB565);
        hash = ((hash << 29 | hash >> 35) ^ word) * 0x9E3779B97F4A7C15U;
    }
    d->hash = hash;
}

/* Stretches the outline over `width` by `height` pixels, at some subpixel offset. */
static void stretch(digester *d, int width, int height)
{
    double across = (width - 1) / (d->bounds.x_max - d->bounds.x_min);
    double down = (height - 1) / (d->bounds.y_max - d->bounds.y_min);
    double x = random_between(&d->seed, 0, 1) - d->bounds.x_min * across;
    double y = random_between(&d->seed, 0, 1) + d->bounds.y_max * down;
    d->options.transform = (burin_transform){across, 0, 0, -down, x, y};
}

static burin_bitmap draw(digester *d, burin_format format, int width, int height)
{
    static unsigned char pixels[ROOM];
    burin_bitmap mask = {pixels, width, height, burin_format_stride(format, width), format};
    exit_on_error(burin_render(d->rasterizer, d->outline, &d->options, &mask));
    add_pixels(d, &mask);
    return mask;
}

static void composite(digester *d, const burin_bitmap *mask)
{
    unsigned char pixels[4 * SIDE * SIDE + 8];
    burin_composite_options options = BURIN_COMPOSITE_OPTIONS_INIT;
    options.color = (burin_color){200, 90, 10, random_below(&d->seed, 2) ? 255 : 170};
    burin_format format = (burin_format)(BURIN_FORMAT_RGBA + random_below(&d->seed, 6));
    burin_bitmap surface = {pixels, SIDE, SIDE, burin_format_stride(format, SIDE), format};
    exit_on_error(burin_fill(&surface, NULL, (burin_color){30, 140, 250, 220}));
    exit_on_error(burin_composite(&surface, mask, 0, 0, &options));
    add_pixels(d, &surface);
}

static burin_point random_point(digester *d)
{
    double x = random_between(&d->seed, 0, SIDE);
    return (burin_point){x, random_between(&d->seed, 0, SIDE)};
}

/* A gradient through the mask, and then the surface's upper half blended into its lower. */
static void shade_and_blend(digester *d, const burin_bitmap *mask)
{
    static const burin_color_stop stops[] = {
        {0, {250, 10, 60, 255}}, {0.4F, {0, 200, 90, 40}}, {1, {30, 30, 255, 200}}};
    unsigned char pixels[4 * SIDE * SIDE + 8];
    burin_format format = (burin_format)(BURIN_FORMAT_RGBA + random_below(&d->seed, 4));
    burin_bitmap surface = {pixels, SIDE, SIDE, 4 * SIDE, format};
    burin_brush brush = BURIN_BRUSH_INIT;
    brush.kind = (burin_brush_kind)(BURIN_BRUSH_LINEAR + random_below(&d->seed, 3));
    brush.extend = (burin_extend)random_below(&d->seed, 3);
    brush.start = random_point(d);
    brush.end = random_point(d);
    brush.end_radius = random_between(&d->seed, 0, SIDE);
    brush.stops = stops;
    brush.stop_count = 3;
    exit_on_error(burin_fill(&surface, NULL, (burin_color){30, 140, 250, 120}));
    exit_on_error(burin_brush_paint(&surface, &brush, mask, 0, 0));
    burin_bitmap upper = {pixels, mask->width, SIDE / 2, 4 * SIDE, format};
    burin_blend_mode mode = (burin_blend_mode)random_below(&d->seed, BURIN_BLEND_LUMINOSITY + 1);
    exit_on_error(burin_blend_image(&surface, &upper, 0, SIDE / 2, mode));
    add_pixels(d, &surface);
}

static void draw_in_other_ways(digester *d)
{
    d->options.flattener = (burin_flattener)random_below(&d->seed, 3);
    d->options.quality = BURIN_QUALITY_EXACT;
    int width = 2 + random_below(&d->seed, SIDE - 1);
    stretch(d, width, SIDE);
    d->options.transform.xy = 0.2 * d->options.transform.xx; /* which also has it clipped */
    draw(d, BURIN_FORMAT_SDF, width, SIDE);
    if (random_below(&d->seed, 4) == 0)
        draw(d, BURIN_FORMAT_MTSDF, width, SIDE);
    burin_bitmap mask = draw(d, BURIN_FORMAT_A8, width, SIDE);
    composite(d, &mask);
    shade_and_blend(d, &mask);
    mask = draw(d, BURIN_FORMAT_LCD_RGB, width, SIDE);
    composite(d, &mask);

    stretch(d, 9000, BANDED / 2);
    d->options.transform.dx -= 4000;
    draw(d, BURIN_FORMAT_A8, BANDED, BANDED / 2);
}

uint64_t digest_of_outline(burin_rasterizer *rasterizer, const burin_outline *outline,
                           uint64_t number)
{
    digester d = {rasterizer, outline, {0, 0, 0, 0}, BURIN_RENDER_OPTIONS_INIT, number, 0};
    exit_on_error(burin_outline_bounds(outline, NULL, &d.bounds));
    if (d.bounds.x_min == d.bounds.x_max || d.bounds.y_min == d.bounds.y_max)
        return 0;
    for (int way = 0; way < 6; way++) {
        d.options.flattener = (burin_flattener)(way % 3);
        d.options.quality = (burin_quality)(way / 3);
        int width = 2 + random_below(&d.seed, DENSE - 3);
        stretch(&d, width, DENSE - width);
        draw(&d, BURIN_FORMAT_A8, width, DENSE - width);

        /* Wide or tall, which takes fewer pixels than square. */
        width = 8 + random_below(&d.seed, 40);
        width = random_below(&d.seed, 2) ? width : BANDED - width;
        stretch(&d, width, BANDED - width);
        draw(&d, BURIN_FORMAT_A8, width, BANDED - width);
    }
    if (number % 16 == 0)
        draw_in_other_ways(&d);
    return d.hash;
}

uint64_t digest_of_styled(burin_cache *cache, const burin_font *font, uint32_t glyph,
                          uint64_t number)
{
    digester d = {.seed = number};
    burin_glyph_style style = BURIN_GLYPH_STYLE_INIT;
    style.font_size = 8 + random_below(&d.seed, 30);
    style.slant = random_below(&d.seed, 2) / 4.0;
    style.embolden = random_below(&d.seed, 2) / 2.0;
    style.stroke = random_below(&d.seed, 2) * 1.5;
    unsigned char pixels[4 * SIDE * SIDE + 8] = {0};
    burin_bitmap surface = {pixels, SIDE, SIDE, 4 * SIDE, BURIN_FORMAT_BGRA_PREMULTIPLIED};
    burin_point pen = {8.25, SIDE - 12};
    burin_cache_next_frame(cache);
    exit_on_error(burin_cache_draw(cache, font, &style, glyph, pen, &surface, NULL));
    add_pixels(&d, &surface);
    return d.hash;
}
