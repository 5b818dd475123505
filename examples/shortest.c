/* shortest FONT > g.pgm */
#include <burin/glyph.h>

#include <stdio.h>

int main(int argc, char **argv)
{
    static unsigned char pixels[64 * 64];
    burin_bitmap bitmap = {pixels, 64, 64, 64, BURIN_FORMAT_A8};
    burin_font *font;
    burin_status status = burin_font_open(argc > 1 ? argv[1] : "", NULL, &font);
    if (status == BURIN_OK)
        status = burin_font_render_glyph(font, burin_font_find_glyph(font, 'g'), 56,
                                         (burin_point){14.25, 44}, &bitmap, NULL);
    burin_font_close(font);
    if (status != BURIN_OK) {
        fprintf(stderr, "%s\n", burin_status_message(status));
        return 1;
    }
    printf("P5 64 64 255\n");
    fwrite(pixels, 1, sizeof pixels, stdout);
    return 0;
}
