/* A first program, which must go on compiling as C11 and as C++. */
#include <burin/burin.h>
#include <burin/font.h>

#include <stdio.h>

static bool succeeded(burin_status status)
{
    if (status != BURIN_OK)
        puts(burin_status_message(status));
    return status == BURIN_OK;
}

/* Two stems and a bar, 34.3 px tall on a baseline at 40. */
static bool is_capital_h(const unsigned char *pixels)
{
    const int rows[][4] = {/* y, then the levels at the left stem, the middle and the right stem */
                           {4, 0, 0, 0},
                           {7, 255, 0, 255},
                           {22, 255, 255, 255},
                           {39, 255, 0, 255},
                           {40, 0, 0, 0}};
    for (int i = 0; i < 5; i++)
        for (int k = 0; k < 3; k++)
            if (pixels[64 * rows[i][0] + 7 + 11 * k] != rows[i][k + 1])
                return false;
    return true;
}

int main(void)
{
    burin_outline *outline = burin_outline_create();
    burin_outline_move_to(outline, 0, 0);
    burin_outline_line_to(outline, 700, 0);
    burin_outline_quad_to(outline, 700, 700, 350, 700);
    burin_outline_cubic_to(outline, 100, 700, 0, 400, 0, 0);
    burin_status status = burin_outline_finish(outline);
    bool good = succeeded(status);

    burin_font *font;
    status = burin_font_open("fonts/NotoSans-Regular.ttf", NULL, &font);
    good = good && succeeded(status) && succeeded(burin_font_load_outline(font, 43, outline));

    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    unsigned char pixels[64 * 64];
#ifdef __cplusplus
    options.transform = burin_transform{0.048, 0, 0, -0.048, 0.25, 40};
    burin_bitmap bitmap = {pixels, 64, 64, 64, BURIN_FORMAT_A8};
#else
    options.transform = (burin_transform){.xx = 0.048, .yy = -0.048, .dx = 0.25, .dy = 40};
    burin_bitmap bitmap = {
        .pixels = pixels, .width = 64, .height = 64, .stride = 64, .format = BURIN_FORMAT_A8};
#endif
    status = burin_render(rasterizer, outline, &options, &bitmap);
    good = good && succeeded(status) && is_capital_h(pixels);

    burin_rasterizer_destroy(rasterizer);
    burin_font_close(font);
    burin_outline_destroy(outline);
    return good ? 0 : 1;
}
