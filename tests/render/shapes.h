/* Outlines for the tests of the output modes, and one rasterizer to draw them with. */
#ifndef BURIN_TESTS_SHAPES_H
#define BURIN_TESTS_SHAPES_H

#include "support/bitmaps.h"

static inline void add_rectangle(burin_outline *outline, double x0, double y0, double x1, double y1)
{
    burin_outline_move_to(outline, x0, y0);
    burin_outline_line_to(outline, x1, y0);
    burin_outline_line_to(outline, x1, y1);
    burin_outline_line_to(outline, x0, y1);
}

static inline burin_outline *rectangle(double x0, double y0, double x1, double y1)
{
    burin_outline *outline = burin_outline_create();
    add_rectangle(outline, x0, y0, x1, y1);
    assert_ok(burin_outline_finish(outline));
    return outline;
}

/* One contour of lines and curves that cross each other, within a square from `low` to `high`. */
static inline burin_outline *scribble(uint64_t *seed, double low, double high)
{
    burin_outline *outline = burin_outline_create();
    burin_outline_set_fill_rule(outline, (burin_fill_rule)random_below(seed, 2));
    for (int i = 0; i < 7; i++) {
        double v[6];
        for (int k = 0; k < 6; k++)
            v[k] = random_between(seed, low, high);
        if (i == 0)
            burin_outline_move_to(outline, v[0], v[1]);
        else if (i % 3 == 0)
            burin_outline_line_to(outline, v[0], v[1]);
        else if (i % 3 == 1)
            burin_outline_quad_to(outline, v[0], v[1], v[2], v[3]);
        else
            burin_outline_cubic_to(outline, v[0], v[1], v[2], v[3], v[4], v[5]);
    }
    assert_ok(burin_outline_finish(outline));
    return outline;
}

/* A group's state is its rasterizer. */
static inline int create_rasterizer(void **state)
{
    *state = burin_rasterizer_create();
    return *state ? 0 : -1;
}

static inline int destroy_rasterizer(void **state)
{
    burin_rasterizer_destroy(*state);
    return 0;
}

/* Draws into a new, bottom-up bitmap with gaps between its rows. */
static inline burin_bitmap rendered(burin_rasterizer *rasterizer, const burin_outline *outline,
                                    const burin_render_options *given, burin_format format,
                                    burin_box box)
{
    burin_render_options options = given ? *given : (burin_render_options)BURIN_RENDER_OPTIONS_INIT;
    options.transform.dx -= box.x;
    options.transform.dy -= box.y;
    burin_bitmap bitmap = padded_bitmap(format, box.width, box.height, -3);
    assert_ok(burin_render(rasterizer, outline, &options, &bitmap));
    assert_true(padding_is_untouched(&bitmap));
    return bitmap;
}

#endif
