/* Draws glyphs at 16 px and prints their pixels, on the board or on a system with stdio. With
 * FONT_BYTES they come from that font, and otherwise from an outline whose contours overlap. */
#include "burin.h"

#ifdef __arm__
void print(const char *text);
#else
#include <stdio.h>
#define print(text) fputs(text, stdout)
#endif

enum {
    SIDE = 20
};

static burin_status draw(burin_rasterizer *rasterizer, const burin_outline *outline, double em)
{
    static unsigned char pixels[SIDE][SIDE];
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform = (burin_transform){16 / em, 0, 0, -16 / em, 1.25, 15};
    burin_bitmap bitmap = {pixels[0], SIDE, SIDE, SIDE, BURIN_FORMAT_A8};
    burin_status status = burin_render(rasterizer, outline, &options, &bitmap);
    for (int y = 0; y < SIDE; y++) {
        char row[2 * SIDE + 2] = {[2 * SIDE] = '\n'};
        for (int i = 0; i < 2 * SIDE; i++)
            row[i] = ".123456789abcdef"[pixels[y][i / 2] >> (i % 2 ? 0 : 4) & 15];
        print(row);
    }
    return status;
}

#ifdef FONT_BYTES
static burin_status draw_all(burin_rasterizer *rasterizer, burin_outline *outline)
{
    __asm__(".pushsection .rodata\nfont_start: .incbin \"" FONT_BYTES "\"\nfont_end:\n.popsection");
    extern const char font_start[], font_end[];
    burin_font *font;
    burin_status status =
        burin_font_open_memory(font_start, (size_t)(font_end - font_start), NULL, &font);
    for (uint32_t character = '!'; character <= 0xFF && status == BURIN_OK; character++) {
        status = burin_font_load_outline(font, burin_font_find_glyph(font, character), outline);
        if (status == BURIN_OK)
            status = draw(rasterizer, outline, burin_font_describe(font)->units_per_em);
    }
    burin_font_close(font);
    return status;
}
#else
/* A Q: a bowl of cubics, a counter of quadratics, and a tail that crosses both. */
static burin_status draw_all(burin_rasterizer *rasterizer, burin_outline *outline)
{
    burin_outline_move_to(outline, 50, 360);
    burin_outline_cubic_to(outline, 50, 850, 730, 850, 730, 360);
    burin_outline_cubic_to(outline, 730, -130, 50, -130, 50, 360);
    burin_outline_move_to(outline, 150, 360);
    burin_outline_quad_to(outline, 150, 80, 390, 80);
    burin_outline_quad_to(outline, 630, 80, 630, 360);
    burin_outline_quad_to(outline, 630, 640, 390, 640);
    burin_outline_quad_to(outline, 150, 640, 150, 360);
    burin_outline_move_to(outline, 370, 220);
    burin_outline_line_to(outline, 480, 220);
    burin_outline_line_to(outline, 760, -120);
    burin_outline_line_to(outline, 650, -120);
    burin_status status = burin_outline_finish(outline);
    if (status != BURIN_OK)
        return status;

    /* What the small configuration leaves out must be refused, not drawn in another way. */
    unsigned char pixel;
    burin_bitmap field = {&pixel, 1, 1, 1, BURIN_FORMAT_SDF};
    if (burin_render(rasterizer, outline, NULL, &field) != BURIN_ERROR_NOT_BUILT)
        return BURIN_ERROR_ARGUMENT;
    return draw(rasterizer, outline, 1000);
}
#endif

int main(void)
{
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_outline *outline = burin_outline_create();
    bool drawn = rasterizer && outline && draw_all(rasterizer, outline) == BURIN_OK;
    burin_outline_destroy(outline);
    burin_rasterizer_destroy(rasterizer);
    return !drawn;
}
