/* digests STEP FONT...: prints the kernel in use, then hashes of every STEPth glyph. */
#include "core/digest.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    MOST_AXES = 8,
    STYLED_PERIOD = 15
};

/* Between the masters of a variable font, and otherwise a copy. */
static burin_font *vary(const burin_font *font)
{
    burin_variation variations[MOST_AXES];
    size_t count = 0;
    for (const burin_font_axis *axis;
         count < MOST_AXES && (axis = burin_font_axis_at(font, (int)count)); count++)
        variations[count] = (burin_variation){axis->tag, (axis->minimum + 2 * axis->maximum) / 3};
    burin_font *varied;
    exit_on_error(burin_font_vary(font, variations, count, &varied));
    return varied;
}

static void print_digests(const char *path, uint32_t step)
{
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_outline *outline = burin_outline_create();
    burin_cache *cache;
    burin_font *fonts[2];
    exit_on_error(burin_cache_create(NULL, &cache));
    exit_on_error(burin_font_open(path, NULL, &fonts[0]));
    fonts[1] = vary(fonts[0]);
    const burin_font_info *info = burin_font_describe(fonts[0]);
    for (uint32_t glyph = 0; glyph < info->glyph_count; glyph += step) {
        const burin_font *font = fonts[glyph / step % 2];
        exit_on_error(burin_font_load_outline(font, glyph, outline));
        bool is_styled = glyph / step % STYLED_PERIOD == 0 ||
                         burin_font_glyph_kind(font, glyph) != BURIN_GLYPH_OUTLINE;
        printf("%s %lu %016llx %016llx\n", info->family, (unsigned long)glyph,
               (unsigned long long)digest_of_outline(rasterizer, outline, glyph),
               (unsigned long long)(is_styled ? digest_of_styled(cache, font, glyph, glyph) : 0));
    }
    burin_font_close(fonts[0]);
    burin_font_close(fonts[1]);
    burin_cache_destroy(cache);
    burin_outline_destroy(outline);
    burin_rasterizer_destroy(rasterizer);
}

int main(int argc, char **argv)
{
    uint32_t step = argc > 1 ? (uint32_t)strtoul(argv[1], NULL, 10) : 0;
    if (step == 0) {
        fputs("usage: digests STEP FONT...\n", stderr);
        return 2;
    }
    puts(burin_kernel_name());
    for (int i = 2; i < argc; i++)
        print_digests(argv[i], step);
    return 0;
}
