/* bench-color [FONT]: COLRv1 glyphs from their ids to premultiplied pixels, with nothing cached. */
#include "color/race.h"
#include "common/check.h"
#include "common/timer.h"
#include "support/macros.h"

#include <burin/font.h>

#define SMILEYS SOURCE_ROOT "/fonts/NotoColorEmoji-Smileys.ttf"
#define LARGEST_SIDE 1024

typedef struct burin_state {
    burin_font *font;
    burin_rasterizer *rasterizer;
    unsigned char pixels[4 * LARGEST_SIDE * LARGEST_SIDE];
} burin_state;

static void run_burin(void *user)
{
    color_race *race = user;
    burin_state *s = race->state;
    if (!s) {
        s = race->state = allocate(1, sizeof *s);
        check_status(burin_font_open(race->path, NULL, &s->font), race->path);
        s->rasterizer = burin_rasterizer_create();
        check(s->rasterizer != NULL, "rasterizer", "out of memory");
    }
    double scale = race->size / burin_font_describe(s->font)->units_per_em;
    for (size_t i = 0; i < race->count; i++) {
        burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
        options.transform = (burin_transform){.xx = scale, .yy = -scale};
        burin_box box;
        check_status(burin_font_color_bounds(s->font, race->glyphs[i], &options, &box), "bounds");
        check(box.width <= LARGEST_SIDE && box.height <= LARGEST_SIDE, "glyph", "too large");
        options.transform.dx = -box.x;
        options.transform.dy = -box.y;
        burin_bitmap bitmap = {s->pixels, box.width, box.height, 4 * box.width,
                               BURIN_FORMAT_BGRA_PREMULTIPLIED};
        check_status(burin_font_render_color(s->font, race->glyphs[i], s->rasterizer, &options,
                                             NULL, &bitmap),
                     "render");
        add_alpha(race, s->pixels, (size_t)box.width * (size_t)box.height);
    }
}

static const struct {
    const char *name;
    void (*run)(void *user);
} renderers[] = {
    {"Burin", run_burin},
#ifdef HAS_HB_RASTER
    {"hb-raster", run_hb_raster},
#endif
#ifdef HAS_CAIRO
    {"cairo with HarfBuzz", run_cairo_with_harfbuzz},
    {"cairo with FreeType", run_cairo_with_freetype},
#endif
};

static void print_row(color_race *races, color_race task)
{
    contender contenders[COUNT(renderers)];
    double alphas[COUNT(renderers)] = {0};
    for (size_t i = 0; i < COUNT(renderers); i++) {
        task.state = races[i].state;
        task.alpha = &alphas[i];
        races[i] = task;
        renderers[i].run(&races[i]);
        races[i].alpha = NULL;
        check(alphas[i] > 0.95 * alphas[0] && alphas[i] < 1.05 * alphas[0], renderers[i].name,
              "it draws something else");
        contenders[i] = (contender){renderers[i].run, &races[i], 0};
    }
    time_interleaved(contenders, COUNT(renderers), 3);
    printf("| %d px |", task.size);
    double rival = 0;
    for (size_t i = 0; i < COUNT(renderers); i++) {
        printf(" %.1f |", contenders[i].seconds * 1e6 / (double)task.count);
        if (i == 1 || (i > 1 && contenders[i].seconds < rival))
            rival = contenders[i].seconds;
    }
    if (rival > 0)
        printf(" %.2f |\n", rival / contenders[0].seconds);
    else
        puts(" none is installed |");
}

int main(int argc, char **argv)
{
    static uint32_t glyphs[65536];
    color_race task = {.path = argc > 1 ? argv[1] : SMILEYS, .glyphs = glyphs};
    burin_font *font;
    check_status(burin_font_open(task.path, NULL, &font), task.path);
    for (uint32_t glyph = 0; glyph < burin_font_describe(font)->glyph_count; glyph++) {
        if (burin_font_glyph_kind(font, glyph) == BURIN_GLYPH_COLR_V1)
            glyphs[task.count++] = glyph;
    }
    burin_font_close(font);
    check(task.count > 0, task.path, "it has no COLRv1 glyphs");

    printf("| µs a glyph, of %zu |", task.count);
    for (size_t i = 0; i < COUNT(renderers); i++)
        printf(" %s |", renderers[i].name);
    printf(" fastest rival / Burin |\n| --- |");
    for (size_t i = 0; i <= COUNT(renderers); i++)
        printf(" ---: |");
    printf("\n");
    static color_race races[COUNT(renderers)];
    for (task.size = 32; task.size <= 128; task.size *= 4)
        print_row(races, task);
    return 0;
}
