/* screenshot XWD FONT SIZE TEXT CARET: succeeds if the X server's screen shows what the window
 * example should, with the caret at that byte. What it should show is drawn here without the cache
 * or SDL. The text is black and the caret red, so the red channel holds the text alone. */
#include "font/bytes.h"
#include "font/common.h"

#include <burin/text.h>

#include <stdio.h>

enum {
    WIDTH = 640,
    HEIGHT = 400,
    MARGIN = 16,
    GREEN = 1,
    RED = 2
};

/* An XWD file is a header, a table of colours and rows of blue, green, red and a spare byte. */
static int channel_at(byte_slice xwd, int x, int y, int channel)
{
    size_t pixels = read_u32(xwd, 0) + 12 * read_u32(xwd, 76);
    return (int)read_u8(xwd, pixels + (size_t)y * read_u32(xwd, 48) + 4 * (size_t)x + channel);
}

/* The cache rounds a glyph's place to a quarter of a pixel across and a whole one down, so the
 * ink is compared in blocks that forgive that. One wrong letter changes a block by far more. */
#define BLOCK 8

static double worst_block(byte_slice xwd, const unsigned char *expected)
{
    double worst = 0;
    for (int block = 0; block < WIDTH / BLOCK * (HEIGHT / BLOCK); block++) {
        int sum = 0;
        for (int i = 0; i < BLOCK * BLOCK; i++) {
            int x = block % (WIDTH / BLOCK) * BLOCK + i % BLOCK;
            int y = block / (WIDTH / BLOCK) * BLOCK + i / BLOCK;
            sum += channel_at(xwd, x, y, RED) - expected[y * WIDTH + x];
        }
        worst = fmax(worst, abs(sum) / 255.0);
    }
    return worst;
}

int main(int argc, char **argv)
{
    require(argc == 6, "usage: screenshot XWD FONT SIZE TEXT CARET");
    burin_font *font = open_path(argv[2], BURIN_LOADER_DEFAULT);
    burin_typesetter *typesetter;
    burin_layout *layout;
    burin_layout_options options = BURIN_LAYOUT_OPTIONS_INIT;
    options.font_size = atof(argv[3]);
    options.width = WIDTH - 2 * MARGIN;
    assert_ok(burin_typesetter_create(font, NULL, &typesetter));
    assert_ok(burin_layout_create(typesetter, argv[4], strlen(argv[4]), &options, &layout));

    static unsigned char expected[WIDTH * HEIGHT];
    memset(expected, 255, sizeof expected);
    burin_bitmap surface = {expected, WIDTH, HEIGHT, WIDTH, BURIN_FORMAT_GRAY};
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    assert_ok(burin_layout_draw(layout, rasterizer, (burin_point){MARGIN, MARGIN}, &surface, NULL));

    blob file = read_file(argv[1]);
    byte_slice xwd = {file.data, file.length};
    burin_rect caret = burin_layout_caret(layout, (burin_cursor){(size_t)atoi(argv[5]), false}).box;
    int x = MARGIN + (int)caret.x_min, y = MARGIN + (int)caret.y_min + 1;
    bool has_caret = channel_at(xwd, x, y, RED) == 255 && channel_at(xwd, x, y, GREEN) == 0;
    double worst = worst_block(xwd, expected);
    printf("%zu lines; caret %s; a block's ink is off by up to %.1f pixels\n",
           burin_layout_describe(layout)->line_count, has_caret ? "found" : "missing", worst);

    free(file.data);
    burin_rasterizer_destroy(rasterizer);
    burin_layout_destroy(layout);
    burin_typesetter_destroy(typesetter);
    burin_font_close(font);
    return has_caret && worst <= BLOCK * (1 / 2.0 + 1 / 8.0) ? 0 : 1;
}
