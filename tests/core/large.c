/* Outlines of 100,000 segments or 1,000 layers, each against a plain one of the same coverage. */
#include "core/checks.h"

enum {
    SEGMENTS = 100000,
    LAYERS = 1000
};

/* Takes both outlines. They lie within 60 units of the origin, and are drawn small and large. */
static void assert_like(burin_rasterizer *rasterizer, burin_outline *outline, burin_outline *model)
{
    assert_ok(burin_outline_finish(outline));
    assert_ok(burin_outline_finish(model));
    for (int side = 10; side <= 250; side *= 5) {
        double scale = side / 60.0;
        burin_transform transform = {scale, 0, 0, scale, 0.3, 0.6};
        assert_drawn_as(rasterizer, outline, model, transform,
                        (burin_box){-side, -side, 2 * side, 2 * side});
    }
    burin_outline_destroy(model);
    burin_outline_destroy(outline);
}

/* A parabola, cut into pieces that are exact if curved. */
static burin_outline *arch(int pieces, bool curved)
{
    burin_outline *outline = burin_outline_create();
    burin_outline_move_to(outline, -50, 50);
    for (int i = 0; i < pieces; i++) {
        double from = 100.0 * i / pieces - 50, to = 100.0 * (i + 1) / pieces - 50;
        if (curved)
            burin_outline_quad_to(outline, (from + to) / 2, from * to / 25 - 50, to,
                                  to * to / 25 - 50);
        else
            burin_outline_line_to(outline, to, to * to / 25 - 50);
    }
    return outline;
}

static void a_contour_of_many_segments(void **state)
{
    assert_like(*state, arch(SEGMENTS, false), arch(1, true));
    assert_like(*state, arch(SEGMENTS, true), arch(1, true));
}

/* Teeth so fine that each pixel is half covered. A row or a column meets them all at once. */
static void a_comb_of_many_teeth(void **state)
{
    for (int turned = 0; turned < 2; turned++) {
        burin_outline *outline = burin_outline_create();
        double pitch = 50.0 / SEGMENTS * 4;
        for (int i = 0; i < SEGMENTS / 4; i++) {
            double from = i * pitch, to = from + pitch / 2;
            add_rectangle(outline, turned ? 0 : from, turned ? from : 0, turned ? 50 : to,
                          turned ? to : 50);
        }
        assert_ok(burin_outline_finish(outline));
        burin_bitmap mask = coverage_in(*state, outline, identity, (burin_box){0, 0, 50, 50});
        for (int y = 0; y < 50; y++)
            for (int x = 0; x < 50; x++)
                assert_near(*pixel_at(&mask, x, y), 127.5, 2);
        free_bitmap(&mask);
        burin_outline_destroy(outline);
    }
}

static void many_tiles_that_abut(void **state)
{
    burin_outline *outline = burin_outline_create();
    for (int row = 0; row < 200; row++)
        for (int column = 0; column < SEGMENTS / 4 / 200; column++)
            add_rectangle(outline, column / 4.0, row / 4.0, (column + 1) / 4.0, (row + 1) / 4.0);
    assert_like(*state, outline, rectangle(0, 0, 31.25, 50));
}

static void many_contours_one_inside_another(void **state)
{
    burin_outline *blobs = burin_outline_create(), *squares = burin_outline_create();
    for (int i = 0; i < SEGMENTS / 4; i++) {
        double r = 50 - i * 0.001;
        add_blob(blobs, 0, 0, r);
        add_rectangle(squares, -r, -r, r, r);
    }
    assert_like(*state, blobs, blob(0, 0, 50));
    assert_like(*state, squares, rectangle(-50, -50, 50, 50));
}

static burin_outline *stack_of(const burin_outline *layer, int count, burin_fill_rule rule)
{
    burin_outline *outline = burin_outline_create();
    burin_outline_set_fill_rule(outline, rule);
    for (int i = 0; i < count; i++)
        burin_outline_append(outline, layer, NULL);
    return outline;
}

static void stacked_copies_draw_as_one_or_none(void **state)
{
    uint64_t seed = 1;
    burin_outline *layers[] = {rectangle(-7.3, 2, 40, 41.5), blob(3, 4, 45),
                               scribble(&seed, -50, 50)};
    for (int i = 0; i < 3; i++) {
        assert_like(*state, stack_of(layers[i], LAYERS, BURIN_FILL_NONZERO),
                    stack_of(layers[i], 1, BURIN_FILL_NONZERO));
        for (int odd = 0; odd < 2; odd++)
            assert_like(*state, stack_of(layers[i], LAYERS + odd, BURIN_FILL_EVEN_ODD),
                        stack_of(layers[i], odd, BURIN_FILL_EVEN_ODD));
        burin_outline_destroy(layers[i]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_contour_of_many_segments),
        cmocka_unit_test(a_comb_of_many_teeth),
        cmocka_unit_test(many_tiles_that_abut),
        cmocka_unit_test(many_contours_one_inside_another),
        cmocka_unit_test(stacked_copies_draw_as_one_or_none),
    };
    return cmocka_run_group_tests(tests, create_rasterizer, destroy_rasterizer);
}
