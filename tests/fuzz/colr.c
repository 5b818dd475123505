/* The input is the COLR table of a small variable font. */
#include "font/color/paints.h"
#include "fuzz/fuzz.h"

#include <burin/paint.h>

enum {
    SIDE = 24,
    ORIGIN = 8
};

static burin_status push(int *depth)
{
    expect(++*depth <= 2 * BURIN_MAX_PAINT_DEPTH + 1);
    return BURIN_OK;
}

static burin_status push_glyph(void *depth, uint32_t glyph, const burin_transform *transform)
{
    expect(glyph < PAINTED + 2 && transform);
    return push(depth);
}

static burin_status push_box(void *depth, burin_rect box, const burin_transform *transform)
{
    (void)box;
    expect(transform);
    return push(depth);
}

static burin_status pop_clip(void *depth)
{
    expect(--*(int *)depth >= 0);
    return BURIN_OK;
}

static burin_status fill(void *depth, const burin_brush *brush)
{
    expect(*(int *)depth > 0);
    for (size_t i = 0; i < brush->stop_count; i++)
        expect(brush->stops[i].offset >= (i ? brush->stops[i - 1].offset : 0) &&
               brush->stops[i].offset <= 1);
    return BURIN_OK;
}

static burin_status push_group(void *depth, burin_blend_mode mode)
{
    expect(mode <= BURIN_BLEND_LUMINOSITY);
    return push(depth);
}

static burin_status pop_group(void *depth, burin_blend_mode mode)
{
    (void)mode;
    return pop_clip(depth);
}

static void try_glyph(const burin_font *font, uint32_t glyph, burin_rasterizer *rasterizer)
{
    static const burin_paint_sink sink = {sizeof sink, push_glyph, push_box, pop_clip,
                                          fill,        push_group, pop_group};
    int depth = 0;
    if (burin_font_glyph_kind(font, glyph) == BURIN_GLYPH_OUTLINE)
        return;
    burin_status status = burin_font_paint(font, glyph, NULL, NULL, &sink, &depth);
    expect(depth == 0 || status == BURIN_ERROR_GLYPH_DAMAGED);

    unsigned char pixels[SIDE][SIDE][4];
    burin_bitmap bitmap = {&pixels[0][0][0], SIDE, SIDE, 4 * SIDE,
                           glyph % 2 ? BURIN_FORMAT_BGRA : BURIN_FORMAT_RGBA_PREMULTIPLIED};
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform = (burin_transform){0.011, 0.002, 0, -0.011, ORIGIN, SIDE - ORIGIN};
    burin_box box;
    if (burin_font_color_bounds(font, glyph, &options, &box) != BURIN_OK ||
        burin_font_render_color(font, glyph, rasterizer, &options, NULL, &bitmap) != BURIN_OK)
        return;
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++)
            expect(pixels[y][x][3] == 0 ||
                   (x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height));
}

/* The file is made once with an empty table, whose length is the last number in its directory. */
static blob file_for(const uint8_t *data, size_t size)
{
    static blob empty;
    if (!empty.data)
        empty = file_with_colr((blob){0});
    blob file = {0};
    put_bytes(&file, empty.data, empty.length);
    put_bytes(&file, data, size);
    unsigned char *length = file.data + 12 + 16 * file.data[5] - 4;
    for (int i = 0; i < 4; i++)
        length[i] = (unsigned char)(size >> (24 - 8 * i));
    return file;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    blob file = file_for(data, size);
    burin_font_options options = BURIN_FONT_OPTIONS_INIT;
    options.loader = BURIN_LOADER_BUILTIN;
    burin_font *fonts[2];
    expect(burin_font_open_memory(file.data, file.length, &options, &fonts[0]) == BURIN_OK);
    expect(burin_font_vary(fonts[0], &(burin_variation){PAINT_AXIS, 0.1}, 1, &fonts[1]) ==
           BURIN_OK);
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    for (int i = 0; i < 2; i++) {
        for (uint32_t glyph = 0; glyph < PAINTED + 2; glyph++)
            try_glyph(fonts[i], glyph, rasterizer);
        burin_font_close(fonts[i]);
    }
    burin_rasterizer_destroy(rasterizer);
    free(file.data);
    return 0;
}
