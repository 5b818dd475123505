/* hello FONT > hello.pgm */
#include <burin/text.h>

#include <stdio.h>

int main(int argc, char **argv)
{
    static unsigned char pixels[64 * 320];
    burin_bitmap surface = {pixels, 320, 64, 320, BURIN_FORMAT_GRAY};
    burin_fill(&surface, NULL, (burin_color){255, 255, 255, 255});
    burin_layout_options options = BURIN_LAYOUT_OPTIONS_INIT;
    options.font_size = 48;

    burin_font *font;
    burin_typesetter *typesetter;
    burin_layout *layout;
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_status status = burin_font_open(argc > 1 ? argv[1] : "", NULL, &font);
    if (status == BURIN_OK)
        status = burin_typesetter_create(font, NULL, &typesetter);
    if (status == BURIN_OK)
        status = burin_layout_create(typesetter, "Hello, world", 12, &options, &layout);
    if (status == BURIN_OK && rasterizer)
        status = burin_layout_draw(layout, rasterizer, (burin_point){8, 0}, &surface, NULL);
    if (status != BURIN_OK || !rasterizer) {
        fprintf(stderr, "%s\n", burin_status_message(rasterizer ? status : BURIN_ERROR_NO_MEMORY));
        return 1;
    }
    printf("P5 320 64 255\n");
    fwrite(pixels, 1, sizeof pixels, stdout);

    burin_layout_destroy(layout);
    burin_typesetter_destroy(typesetter);
    burin_font_close(font);
    burin_rasterizer_destroy(rasterizer);
    return 0;
}
