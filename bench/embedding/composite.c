/* Compositing glyph masks onto each kind of surface, with each kernel. */
#include "base/geometry.h"
#include "common/check.h"
#include "common/glyphs.h"
#include "common/timer.h"
#include "image/blend.h"
#include "render/bitmap.h"

enum {
    SIDE = 512
};

typedef struct trial {
    const burin_bitmap *masks;
    size_t count;
    burin_bitmap surface;
    burin_isa isa;
} trial;

static void run(void *user)
{
    const trial *t = user;
    for (size_t i = 0; i < t->count; i++) {
        const burin_bitmap *mask = &t->masks[i];
        burin_box box = {(int)(i * 37 % 256), (int)(i * 101 % 256), mask->width, mask->height};
        burin_bitmap part = bitmap_part(&t->surface, box);
        blend(t->isa, &part, mask, (burin_color){20, 40, 90, 255});
    }
}

static burin_bitmap new_bitmap(burin_format format, int width, int height)
{
    ptrdiff_t stride = burin_format_stride(format, width);
    return (burin_bitmap){allocate((size_t)height, (size_t)stride), width, height, stride, format};
}

static burin_bitmap *render_masks(const glyph_set *set, burin_format format)
{
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    check(rasterizer != NULL, "rasterizer", "out of memory");
    burin_bitmap *masks = allocate(set->count, sizeof *masks);
    for (size_t i = 0; i < set->count; i++) {
        const bench_glyph *glyph = &set->glyphs[i];
        burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
        options.transform = glyph->transform;
        masks[i] = new_bitmap(format, glyph->width, glyph->height);
        check_status(burin_render(rasterizer, glyph->outline, &options, &masks[i]), "render");
    }
    burin_rasterizer_destroy(rasterizer);
    return masks;
}

static void print_row(const glyph_set *set, int size, const char *name, burin_format from,
                      burin_format onto)
{
    burin_bitmap *masks = render_masks(set, from);
    burin_bitmap surface = new_bitmap(onto, SIDE, SIDE);
    check_status(burin_fill(&surface, NULL, (burin_color){255, 255, 255, 255}), "fill");
    size_t kernels = burin_isa_supported() + 1;
    trial trials[ISA_COUNT];
    contender contenders[ISA_COUNT];
    for (size_t isa = 0; isa < kernels; isa++) {
        trials[isa] = (trial){masks, set->count, surface, (burin_isa)isa};
        contenders[isa] = (contender){run, &trials[isa], 0};
    }
    time_interleaved(contenders, kernels, 0.1);
    printf("| %s | %d |", name, size);
    for (size_t isa = 0; isa < kernels; isa++)
        printf(" %.0f |", contenders[isa].seconds * 1e9 / (double)set->count);
    printf("\n");
    for (size_t i = 0; i < set->count; i++)
        free(masks[i].pixels);
    free(masks);
    free(surface.pixels);
}

int main(void)
{
    printf("| ns a glyph | px |");
    for (burin_isa isa = ISA_scalar; isa <= burin_isa_supported(); isa++)
        printf(" %s |", burin_isa_name(isa));
    printf("\n| --- | ---: |");
    for (burin_isa isa = ISA_scalar; isa <= burin_isa_supported(); isa++)
        printf(" ---: |");
    printf("\n");

    glyph_set set = glyph_set_open(&bench_fonts[BENCH_DEJAVU], BENCH_GLYPHS);
    for (int size = 16; size <= 64; size *= 4) {
        glyph_set_place(&set, size);
        const burin_format premultiplied = BURIN_FORMAT_BGRA_PREMULTIPLIED;
        print_row(&set, size, "A8 on premultiplied", BURIN_FORMAT_A8, premultiplied);
        print_row(&set, size, "A8 on straight", BURIN_FORMAT_A8, BURIN_FORMAT_RGBA);
        print_row(&set, size, "A8 on RGB565", BURIN_FORMAT_A8, BURIN_FORMAT_RGB565);
        print_row(&set, size, "A8 on grey", BURIN_FORMAT_A8, BURIN_FORMAT_GRAY);
        print_row(&set, size, "LCD on premultiplied", BURIN_FORMAT_LCD_RGB, premultiplied);
    }
    glyph_set_close(&set);
    return 0;
}
