/* record FILE STEP: records every STEPth glyph of the shipped TrueType and CFF fonts. */
#include <burin/font.h>

#include "core/digest.h"
#include "support/macros.h"

#include <stdio.h>
#include <stdlib.h>

static void put(FILE *file, int command, const burin_point *points, size_t count)
{
    fputc(command, file);
    fwrite(points, sizeof *points, count, file);
}

static void put_move(void *file, burin_point to)
{
    put(file, RECORD_MOVE, &to, 1);
}

static void put_line(void *file, burin_point to)
{
    put(file, RECORD_LINE, &to, 1);
}

static void put_quad(void *file, burin_point control, burin_point to)
{
    put(file, RECORD_QUAD, (burin_point[]){control, to}, 2);
}

static void put_cubic(void *file, burin_point control1, burin_point control2, burin_point to)
{
    put(file, RECORD_CUBIC, (burin_point[]){control1, control2, to}, 3);
}

static void put_nothing(void *file, bool closed)
{
    (void)file;
    (void)closed;
}

int main(int argc, char **argv)
{
    static const char *const paths[] = {
        FONT("NotoSans-Regular.ttf"),           FONT("NotoNaskhArabic-Regular.ttf"),
        FONT("NotoSansDevanagari-Regular.ttf"), FONT("NotoSansHebrew-Regular.ttf"),
        FONT("NotoSansThai-Regular.ttf"),       FONT("Inter-roman.var.ttf"),
        FONT("AmiriQuranColored.ttf"),          FONT("FiraCode-Regular.woff2"),
        FONT("Cantarell-Regular.otf"),          FONT("SourceCodeVF-Upright.otf"),
        FONT("EBGaramond-Initials.otf"),
    };
    static const burin_pen pen = {put_move, put_line, put_quad, put_cubic, put_nothing};
    uint32_t step = argc == 3 ? (uint32_t)strtoul(argv[2], NULL, 10) : 0;
    FILE *file = step > 0 ? fopen(argv[1], "wb") : NULL;
    if (!file) {
        fputs("usage: record WRITABLE-FILE STEP\n", stderr);
        return 2;
    }
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_outline *outline = burin_outline_create();
    uint64_t number = 0;
    for (size_t i = 0; i < COUNT(paths); i++) {
        burin_font *font;
        exit_on_error(burin_font_open(paths[i], NULL, &font));
        for (uint32_t glyph = 0; glyph < burin_font_describe(font)->glyph_count; glyph += step) {
            exit_on_error(burin_font_load_outline(font, glyph, outline));
            exit_on_error(burin_outline_walk(outline, &pen, file));
            uint64_t digest = digest_of(rasterizer, outline, number++);
            fputc(RECORD_DIGEST, file);
            fwrite(&digest, sizeof digest, 1, file);
        }
        burin_font_close(font);
    }
    burin_outline_destroy(outline);
    burin_rasterizer_destroy(rasterizer);
    bool failed = ferror(file);
    return fclose(file) != 0 || failed;
}
