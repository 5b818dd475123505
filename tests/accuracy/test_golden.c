/* Stored pictures, which also catch what the reference cannot: a loader that reads a glyph
 * differently than it used to. They hold the reference's pixels, so no tuning of the rasterizer
 * dates them. The argument `write` makes them anew. */
#include "accuracy/specimens.h"
#include "reference/reference.h"
#include "support/test.h"

#include <png.h>
#include <stdio.h>
#include <string.h>

enum {
    WIDTH = 168,
    HEIGHT = 32
};

typedef struct golden {
    const char *file;
    specimen face;
    double size, slant;
    const char *text;
} golden;

static const golden goldens[] = {
    {"truetype.png", {"", SHIPPED("NotoSans-Regular.ttf"), 0}, 17.3, 0, "Hamburg @8 &g%"},
    {"cff.png", {"", SHIPPED("Cantarell-Regular.otf"), 0}, 24, 0.2, "Sphinx 36?"},
    {"variable.png", {"", SHIPPED("Inter-roman.var.ttf"), 537}, 20, 0, "4{}AQe fk&#"},
    {"cff2.png", {"", SHIPPED("SourceCodeVF-Upright.otf"), 700}, 13, 0, "x = (y + 4) * $t;"},
    {"type1.png", {"", SHIPPED("c0648bt_.pfb"), 0}, 22, 0, "Quartz jig"},
};

static bool writes;

static void set_text(const golden *g, burin_outline *line)
{
    burin_font *font;
    assert_ok(specimen_open(&g->face, &font));
    burin_outline *outline = burin_outline_create();
    burin_transform place = at_size(font, g->size, (burin_point){3.3, 23.6}).transform;
    place.xy = g->slant * place.xx;
    for (const char *c = g->text; *c; c++) {
        uint32_t glyph = burin_font_find_glyph(font, (uint32_t)*c);
        double advance;
        assert_ok(burin_font_load_outline(font, glyph, outline));
        assert_ok(burin_font_advance(font, glyph, &advance));
        burin_outline_append(line, outline, &place);
        place.dx += advance * place.xx;
    }
    assert_ok(burin_outline_finish(line));
    burin_outline_destroy(outline);
    burin_font_close(font);
}

static void write_truth(const burin_outline *line, const char *path)
{
    unsigned char pixels[WIDTH * HEIGHT];
    double *truth =
        reference_coverage(line, &(burin_transform)BURIN_TRANSFORM_IDENTITY, WIDTH, HEIGHT);
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        pixels[i] = (unsigned char)lround(255 * truth[i]);
    free(truth);
    png_image png = {.version = PNG_IMAGE_VERSION, .width = WIDTH, .height = HEIGHT};
    require(png_image_write_to_file(&png, path, 0, pixels, 0, NULL), "%s: %s", path, png.message);
}

static void matches_its_picture(void **state)
{
    const golden *g = *state;
    char path[4096];
    snprintf(path, sizeof path, "%s/tests/accuracy/golden/%s", SOURCE_ROOT, g->file);
    burin_outline *line = burin_outline_create();
    set_text(g, line);
    if (writes)
        write_truth(line, path);

    unsigned char stored[WIDTH * HEIGHT], drawn[WIDTH * HEIGHT];
    png_image png = {.version = PNG_IMAGE_VERSION};
    require(png_image_begin_read_from_file(&png, path), "%s: %s", path, png.message);
    require(png.width == WIDTH && png.height == HEIGHT && png.format == PNG_FORMAT_GRAY &&
                png_image_finish_read(&png, NULL, stored, 0, NULL),
            "%s: not a grey picture of the right size", path);
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    assert_ok(burin_render(rasterizer, line, NULL,
                           &(burin_bitmap){drawn, WIDTH, HEIGHT, WIDTH, BURIN_FORMAT_A8}));
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        assert_near(drawn[i], stored[i], WORST_PIXEL);
    burin_rasterizer_destroy(rasterizer);
    burin_outline_destroy(line);
}

int main(int argc, char **argv)
{
    writes = argc > 1 && strcmp(argv[1], "write") == 0;
    struct CMUnitTest tests[sizeof goldens / sizeof *goldens];
    for (size_t i = 0; i < sizeof goldens / sizeof *goldens; i++)
        tests[i] = (struct CMUnitTest){goldens[i].file, matches_its_picture, NULL, NULL,
                                       (void *)&goldens[i]};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
