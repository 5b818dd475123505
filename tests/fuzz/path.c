/* The SVG path parser, and through it the builder with numbers of any size. What parses must
 * finish and render or name a limit; what does not must say where. */
#include "fuzz/fuzz.h"

#include <burin/path.h>
#include <burin/render.h>

enum {
    SIDE = 16
};

static bool is_refusal(burin_status status)
{
    return status == BURIN_ERROR_PATH_SYNTAX || status == BURIN_ERROR_NOT_FINITE ||
           status == BURIN_ERROR_LIMIT_COORDINATE;
}

static void draw(const burin_outline *outline)
{
    burin_rect bounds;
    expect(burin_outline_bounds(outline, NULL, &bounds) == BURIN_OK);
    expect(bounds.x_min <= bounds.x_max && bounds.y_min <= bounds.y_max);

    unsigned char pixels[SIDE][SIDE];
    burin_bitmap bitmap = {(unsigned char *)pixels, SIDE, SIDE, SIDE, BURIN_FORMAT_A8};
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    burin_status status = burin_render(rasterizer, outline, NULL, &bitmap);
    burin_rasterizer_destroy(rasterizer);
    expect(status == BURIN_OK || status == BURIN_ERROR_LIMIT_COORDINATE);
    for (int y = 0; status == BURIN_OK && y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            bool is_outside = x > bounds.x_max + 0.25 || x + 1 < bounds.x_min - 0.25 ||
                              y > bounds.y_max + 0.25 || y + 1 < bounds.y_min - 0.25;
            expect(!is_outside || pixels[y][x] == 0);
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    burin_outline *outline = burin_outline_create();
    burin_outline_set_fill_rule(outline, size % 2 ? BURIN_FILL_EVEN_ODD : BURIN_FILL_NONZERO);
    size_t offset = SIZE_MAX;
    burin_status parsed = burin_outline_add_svg_path(outline, (const char *)data, size, &offset);
    expect(parsed == BURIN_OK ? offset == size : offset <= size && is_refusal(parsed));
    expect(burin_outline_finish(outline) == parsed);
    if (parsed == BURIN_OK)
        draw(outline);
    burin_outline_destroy(outline);
    return 0;
}
