/* Multi-channel fields beside msdfgen's: wrong pixels when magnified, and the time to make them.
 *
 * msdfgen is given outlines whose overlaps Burin has already resolved, as Skia would for it, and is
 * judged by the better of its two usual ways of colouring edges. */
#include <burin/font.h>
#include <burin/path.h>

#include "common/check.h"
#include "common/timer.h"
#include "msdfgen_peer.h"
#include "support/magnify.h"

enum {
    FIRST_CHARACTER = '!',
    CHARACTERS = '~' - '!' + 1
};

typedef struct field_glyph {
    burin_outline *outline;
    burin_render_options options;
    peer_shape *peer;
    burin_bitmap field;
} field_glyph;

typedef struct alphabet {
    burin_rasterizer *rasterizer;
    field_glyph glyphs[CHARACTERS];
    bool for_ink_traps;
} alphabet;

static field_glyph prepare_glyph(const burin_font *font, uint32_t character, double size,
                                 double spread)
{
    field_glyph g = {burin_outline_create(), .options = BURIN_RENDER_OPTIONS_INIT};
    double scale = size / burin_font_describe(font)->units_per_em;
    g.options.transform = (burin_transform){.xx = scale, .yy = -scale};
    g.options.spread = spread;
    burin_box box;
    check_status(burin_font_load_outline(font, burin_font_find_glyph(font, character), g.outline),
                 "glyph");
    check_status(burin_render_bounds(g.outline, &g.options, BURIN_FORMAT_MSDF, &box), "bounds");
    g.options.transform.dx = -box.x;
    g.options.transform.dy = -box.y;
    g.field = (burin_bitmap){allocate((size_t)box.width * (size_t)box.height, 3), box.width,
                             box.height, 3 * (ptrdiff_t)box.width, BURIN_FORMAT_MSDF};

    burin_outline *resolved = burin_outline_create();
    burin_outline_add_silhouette(resolved, g.outline, &g.options.transform);
    check_status(burin_outline_finish(resolved), "silhouette");
    g.peer = peer_shape_create(resolved);
    burin_outline_destroy(resolved);
    return g;
}

static void draw_with_burin(void *user)
{
    alphabet *a = user;
    for (field_glyph *g = a->glyphs; g < a->glyphs + CHARACTERS; g++)
        check_status(burin_render(a->rasterizer, g->outline, &g->options, &g->field), "field");
}

static void draw_with_msdfgen(void *user)
{
    alphabet *a = user;
    for (field_glyph *g = a->glyphs; g < a->glyphs + CHARACTERS; g++)
        peer_shape_draw(g->peer, a->for_ink_traps, g->options.spread, &g->field);
}

static field_errors errors_of(alphabet *a, void (*draw)(void *), bool for_ink_traps)
{
    a->for_ink_traps = for_ink_traps;
    draw(a);
    field_errors errors = {0};
    for (field_glyph *g = a->glyphs; g < a->glyphs + CHARACTERS; g++)
        check_status(add_field_errors(a->rasterizer, g->outline, g->options, &g->field, &errors),
                     "coverage");
    return errors;
}

static void print_row(alphabet *a, const char *path, double size, double spread)
{
    burin_font *font;
    check_status(burin_font_open(path, NULL, &font), path);
    for (int i = 0; i < CHARACTERS; i++)
        a->glyphs[i] = prepare_glyph(font, (uint32_t)(FIRST_CHARACTER + i), size, spread);
    field_errors ours = errors_of(a, draw_with_burin, false);
    field_errors traps = errors_of(a, draw_with_msdfgen, true),
                 simple = errors_of(a, draw_with_msdfgen, false);
    contender both[] = {{draw_with_burin, a, 0}, {draw_with_msdfgen, a, 0}};
    time_interleaved(both, 2, 0.3);
    printf("| %s | %g | %g | %ld | %ld | %ld | %ld | %.0f | %.0f | %.1f |\n",
           burin_font_describe(font)->family, size, spread, ours.wrong,
           simple.wrong < traps.wrong ? simple.wrong : traps.wrong, ours.stray,
           simple.stray < traps.stray ? simple.stray : traps.stray,
           both[0].seconds * 1e6 / CHARACTERS, both[1].seconds * 1e6 / CHARACTERS,
           both[1].seconds / both[0].seconds);
    for (field_glyph *g = a->glyphs; g < a->glyphs + CHARACTERS; g++) {
        burin_outline_destroy(g->outline);
        peer_shape_destroy(g->peer);
        free(g->field.pixels);
    }
    burin_font_close(font);
}

int main(void)
{
    static alphabet a;
    a.rasterizer = burin_rasterizer_create();
    printf("Printable ASCII, beside msdfgen %s.\n\n"
           "| font | px | spread | wrong pixels | msdfgen's | stray pixels | msdfgen's | µs a "
           "glyph | msdfgen's | times as fast |\n"
           "| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |\n",
           peer_version());
    print_row(&a, SOURCE_ROOT "/fonts/NotoSans-Regular.ttf", 32, 2);
    print_row(&a, SOURCE_ROOT "/fonts/Cantarell-Regular.otf", 32, 2);
    print_row(&a, SOURCE_ROOT "/fonts/Inter-roman.var.ttf", 32, 2);
    print_row(&a, SOURCE_ROOT "/fonts/c0648bt_.pfb", 32, 2);
    print_row(&a, SOURCE_ROOT "/fonts/NotoSans-Regular.ttf", 16, 2);
    print_row(&a, SOURCE_ROOT "/fonts/NotoSans-Regular.ttf", 48, 8);
    burin_rasterizer_destroy(a.rasterizer);
    return 0;
}
