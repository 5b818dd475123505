/* Every font that ships, and the variable ones at further weights too. */
#ifndef BURIN_TESTS_SPECIMENS_H
#define BURIN_TESTS_SPECIMENS_H

#include <burin/font.h>

typedef struct specimen {
    const char *name, *path;
    double weight; /* on the `wght` axis; 0 leaves the font as it is */
} specimen;

#define SHIPPED(file) SOURCE_ROOT "/fonts/" file

static const specimen specimens[] = {
    {"Noto Sans", SHIPPED("NotoSans-Regular.ttf"), 0},
    {"Cantarell", SHIPPED("Cantarell-Regular.otf"), 0},
    {"Inter", SHIPPED("Inter-roman.var.ttf"), 0},
    {"Inter 100", SHIPPED("Inter-roman.var.ttf"), 100},
    {"Inter 537", SHIPPED("Inter-roman.var.ttf"), 537},
    {"Inter 900", SHIPPED("Inter-roman.var.ttf"), 900},
    {"Source Code", SHIPPED("SourceCodeVF-Upright.otf"), 0},
    {"Source Code 700", SHIPPED("SourceCodeVF-Upright.otf"), 700},
    {"Noto Naskh Arabic", SHIPPED("NotoNaskhArabic-Regular.ttf"), 0},
    {"Noto Sans Hebrew", SHIPPED("NotoSansHebrew-Regular.ttf"), 0},
    {"Noto Sans Devanagari", SHIPPED("NotoSansDevanagari-Regular.ttf"), 0},
    {"Noto Sans Thai", SHIPPED("NotoSansThai-Regular.ttf"), 0},
    {"EB Garamond Initials", SHIPPED("EBGaramond-Initials.otf"), 0},
    {"EB Garamond Initials WOFF", SHIPPED("EBGaramond-Initials.woff"), 0},
    {"Fira Code", SHIPPED("FiraCode-Regular.woff2"), 0},
    {"Charter", SHIPPED("c0648bt_.pfb"), 0},
    {"Amiri Quran", SHIPPED("AmiriQuranColored.ttf"), 0},
};

#define SPECIMEN_COUNT (sizeof specimens / sizeof *specimens)

/* The outlines that colour glyphs are painted with. */
static const specimen color_specimens[] = {
    {"Noto Color Emoji", SHIPPED("NotoColorEmoji-Smileys.ttf"), 0},
    {"Honk", SHIPPED("Honk-Latin.woff2"), 0},
};

#define COLOR_SPECIMEN_COUNT (sizeof color_specimens / sizeof *color_specimens)

static inline burin_status specimen_open_with(const specimen *s, burin_loader loader,
                                              burin_font **font)
{
    burin_font_options options = BURIN_FONT_OPTIONS_INIT;
    options.loader = loader;
    burin_status status = burin_font_open(s->path, &options, font);
    if (status != BURIN_OK || s->weight == 0)
        return status;
    burin_font *plain = *font;
    burin_variation weight = {BURIN_TAG('w', 'g', 'h', 't'), s->weight};
    status = burin_font_vary(plain, &weight, 1, font);
    burin_font_close(plain);
    return status;
}

static inline burin_status specimen_open(const specimen *s, burin_font **font)
{
    return specimen_open_with(s, BURIN_LOADER_DEFAULT, font);
}

/* Default options that draw the font at `size` pixels to the em, with its origin at `offset`. */
static inline burin_render_options at_size(const burin_font *font, double size, burin_point offset)
{
    double scale = size / burin_font_describe(font)->units_per_em;
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.transform = (burin_transform){scale, 0, 0, -scale, offset.x, offset.y};
    return options;
}

/* Subpixel offsets that vary with `index`, in the 64ths that FreeType can follow exactly. */
static inline burin_point subpixel_offset(size_t index)
{
    return (burin_point){(double)(index * 23 % 64) / 64, (double)(index * 11 % 61) / 64};
}

#endif
