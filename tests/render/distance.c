#include <burin/burin.h>

#include "raster/raster.h"
#include "reference/distance.h"
#include "render/shapes.h"

static void assert_true_field(burin_rasterizer *rasterizer, const burin_outline *outline,
                              const burin_render_options *options, int width, int height)
{
    burin_box box = {0, 0, width, height};
    burin_bitmap field = rendered(rasterizer, outline, options, BURIN_FORMAT_SDF, box);
    assert_near(distance_field_error(&field, outline, options), 0, 1);
    free_bitmap(&field);
}

static void levels_are_128_on_the_edge_and_more_inside(void **state)
{
    burin_outline *outline = rectangle(4.5, -20, 40, 20);
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    options.spread = 4;
    const unsigned char expected[] = {0, 32, 64, 96, 128, 160, 192, 224, 255, 255};
    burin_bitmap field =
        rendered(*state, outline, &options, BURIN_FORMAT_SDF, (burin_box){0, 0, 10, 1});
    assert_memory_equal(field.pixels, expected, sizeof expected);
    free_bitmap(&field);
    burin_outline_destroy(outline);
}

static void crossing_curves_are_within_a_level(void **state)
{
    uint64_t seed = 1;
    const double spreads[] = {0.5, 2, 3.7, 8, 32};
    for (int round = 0; round < 40; round++) {
        burin_outline *outline = scribble(&seed, -8, 40);
        burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
        options.spread = spreads[round % COUNT(spreads)];
        options.flattener = (burin_flattener)(round % 3);
        if (round % 2) { /* reaching far, it is flattened in doubles */
            add_rectangle(outline, 5000, 0, 5001, 1);
            assert_ok(burin_outline_finish(outline));
        }
        assert_true_field(*state, outline, &options, 35, 29);
        burin_outline_destroy(outline);
    }
}

static void hidden_edges_do_not_count(void **state)
{
    burin_outline *outline = burin_outline_create();
    add_rectangle(outline, 3, 10, 30, 22);
    add_rectangle(outline, 12, 2, 21, 30);
    add_rectangle(outline, 38, 10, 30, 22); /* abuts the first, wound the other way */
    burin_outline_move_to(outline, 33, 27); /* has no area */
    burin_outline_line_to(outline, 39, 31);
    assert_ok(burin_outline_finish(outline));
    assert_true_field(*state, outline, &(burin_render_options)BURIN_RENDER_OPTIONS_INIT, 42, 34);
    burin_outline_destroy(outline);
}

static void long_edges_cross_many_bands(void **state)
{
    burin_outline *outline = burin_outline_create();
    burin_outline_move_to(outline, -9e5, -1e5);
    burin_outline_line_to(outline, 9e5, 1.001e5);
    burin_outline_line_to(outline, 300, 2000);
    burin_outline_line_to(outline, 700, -40);
    assert_ok(burin_outline_finish(outline));
    burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
    assert_true_field(*state, outline, &options, 1100, 300);
    options.spread = BURIN_MAX_SPREAD;
    assert_true_field(*state, outline, &options, 1100, 100);
    burin_outline_destroy(outline);
}

static void a_huge_curve_is_true_where_it_passes(void **state)
{
    burin_outline *outline = burin_outline_create();
    burin_outline_move_to(outline, -9000, -990);
    burin_outline_quad_to(outline, 0, 1010, 9000, -990);
    assert_ok(burin_outline_finish(outline));
    assert_true_field(*state, outline, &(burin_render_options)BURIN_RENDER_OPTIONS_INIT, 60, 20);
    burin_outline_destroy(outline);
}

static void all_kernels_give_the_same_bytes(void **state)
{
    uint64_t seed = 2;
    burin_rasterizer *other = burin_rasterizer_create();
    for (int round = 0; round < 100; round++) {
        burin_outline *outline = scribble(&seed, -8, 60);
        burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
        options.spread = random_between(&seed, 1, 12);
        burin_box box = {0, 0, 1 + random_below(&seed, 70), 40};
        burin_bitmap expected = rendered(*state, outline, &options, BURIN_FORMAT_SDF, box);
        for (other->isa = ISA_scalar; other->isa <= burin_isa_supported(); other->isa++) {
            burin_bitmap got = rendered(other, outline, &options, BURIN_FORMAT_SDF, box);
            assert_int_equal(worst_difference(&got, &expected), 0);
            free_bitmap(&got);
        }
        free_bitmap(&expected);
        burin_outline_destroy(outline);
    }
    burin_rasterizer_destroy(other);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(levels_are_128_on_the_edge_and_more_inside),
        cmocka_unit_test(crossing_curves_are_within_a_level),
        cmocka_unit_test(hidden_edges_do_not_count),
        cmocka_unit_test(long_edges_cross_many_bands),
        cmocka_unit_test(a_huge_curve_is_true_where_it_passes),
        cmocka_unit_test(all_kernels_give_the_same_bytes),
    };
    return cmocka_run_group_tests(tests, create_rasterizer, destroy_rasterizer);
}
