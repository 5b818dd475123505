/* From a loaded outline to a bitmap of its size, in each mode, beside FreeType's renderers. */
#include "common/check.h"
#include "common/glyphs.h"
#include "common/timer.h"
#include "reference/distance.h"

#include FT_GLYPH_H
#include FT_LCD_FILTER_H
#include FT_OUTLINE_H

#include <math.h>

enum {
    DISTANCE_GLYPHS = 50, /* FreeType takes milliseconds over each */
    MOST_BYTES = 1 << 20
};

typedef struct mode {
    const char *name;
    burin_format format;
    FT_Render_Mode freetype;
} mode;

typedef struct trial {
    const glyph_set *set;
    const mode *mode;
    burin_rasterizer *rasterizer;
    FT_Glyph *copies;
    unsigned char *pixels;
} trial;

static burin_bitmap draw_glyph(const trial *t, const bench_glyph *glyph,
                               burin_render_options *options)
{
    burin_format format = t->mode->format;
    burin_box box;
    options->transform = glyph->transform;
    check_status(burin_render_bounds(glyph->outline, options, format, &box), "bounds");
    options->transform.dx -= box.x;
    options->transform.dy -= box.y;
    burin_bitmap bitmap = {t->pixels, box.width, box.height, burin_format_stride(format, box.width),
                           format};
    check(bitmap.stride * box.height <= MOST_BYTES, "a glyph", "too large");
    check_status(burin_render(t->rasterizer, glyph->outline, options, &bitmap), "render");
    return bitmap;
}

static void run_burin(void *user)
{
    const trial *t = user;
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    for (size_t i = 0; i < t->set->count; i++)
        draw_glyph(t, &t->set->glyphs[i], &options);
}

static void run_freetype(void *user)
{
    const trial *t = user;
    for (size_t i = 0; i < t->set->count; i++) {
        FT_Glyph glyph = t->copies[i];
        check(FT_Glyph_To_Bitmap(&glyph, t->mode->freetype, NULL, 0) == 0, "FreeType", "no bitmap");
        FT_Done_Glyph(glyph);
    }
}

static double worst_distance_error(const trial *t)
{
    double worst = 0;
    for (size_t i = 0; i < t->set->count; i++) {
        burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
        burin_bitmap field = draw_glyph(t, &t->set->glyphs[i], &options);
        worst = fmax(worst, distance_field_error(&field, t->set->glyphs[i].outline, &options));
    }
    return worst;
}

static FT_Glyph copy_for_freetype(const glyph_set *set, const bench_glyph *glyph)
{
    FT_Glyph copy = NULL;
    check(FT_Load_Glyph(set->face, glyph->id, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) == 0 &&
              FT_Outline_Copy(&glyph->freetype, &set->face->glyph->outline) == 0 &&
              FT_Get_Glyph(set->face->glyph, &copy) == 0,
          "FreeType", "no glyph");
    return copy;
}

static void print_row(glyph_set *set, const char *font, const mode *m, int size)
{
    glyph_set_place(set, size);
    FT_Library_SetLcdFilter(set->library, FT_LCD_FILTER_DEFAULT);
    trial t = {set, m, burin_rasterizer_create(), allocate(set->count, sizeof(FT_Glyph)),
               allocate(MOST_BYTES, 1)};
    check(t.rasterizer != NULL, "rasterizer", "out of memory");
    for (size_t i = 0; i < set->count; i++)
        t.copies[i] = copy_for_freetype(set, &set->glyphs[i]);

    contender both[] = {{run_burin, &t, 0}, {run_freetype, &t, 0}};
    time_interleaved(both, 2, 0.15);
    double to_microseconds = 1e6 / (double)set->count;
    printf("| %s | %s | %d | %.2f | %.2f | %.1f |", m->name, font, size,
           both[0].seconds * to_microseconds, both[1].seconds * to_microseconds,
           both[1].seconds / both[0].seconds);
    if (m->format == BURIN_FORMAT_SDF)
        printf(" %.2f |", worst_distance_error(&t));
    printf("\n");

    for (size_t i = 0; i < set->count; i++)
        FT_Done_Glyph(t.copies[i]);
    free(t.copies);
    free(t.pixels);
    burin_rasterizer_destroy(t.rasterizer);
}

int main(void)
{
    const char *heading = "| mode | font | px | Burin, µs | FreeType, µs | times as fast |";
    const char *rule = "| --- | --- | ---: | ---: | ---: | ---: |";
    const mode masks[] = {{"1-bit", BURIN_FORMAT_A1, FT_RENDER_MODE_MONO},
                          {"LCD", BURIN_FORMAT_LCD_RGB, FT_RENDER_MODE_LCD}};
    printf("Kernel: %s\n\n%s\n%s\n", burin_kernel_name(), heading, rule);
    for (int m = 0; m < 2; m++)
        for (int font = BENCH_DEJAVU; font <= BENCH_CJK; font++) {
            glyph_set set = glyph_set_open(&bench_fonts[font], BENCH_GLYPHS);
            for (int size = 16; size <= 64; size *= 4)
                print_row(&set, bench_fonts[font].name, &masks[m], size);
            glyph_set_close(&set);
        }

    const mode distance = {"distance", BURIN_FORMAT_SDF, FT_RENDER_MODE_SDF};
    printf("\n%s worst error, levels |\n%s ---: |\n", heading, rule);
    for (int font = 0; font < BENCH_FONT_COUNT; font++) {
        glyph_set set = glyph_set_open(&bench_fonts[font], DISTANCE_GLYPHS);
        for (int size = 32; size <= 64; size *= 2)
            print_row(&set, bench_fonts[font].name, &distance, size);
        glyph_set_close(&set);
    }
    return 0;
}
