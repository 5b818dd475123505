/* burin_outline_add_emboldened */
#include "band.h"

#include <stdio.h>

static void edges_move_by_the_distance(void **state)
{
    (void)state;
    static const char *const ring = "M0 0h20v20h-20zM8 8v4h4v-4z";
    static const char *const disc = "M10 0a10 10 0 0 0-20 0a10 10 0 0 0 20 0";
    const struct {
        const char *data;
        double distance;
        burin_join join;
        double area;
    } cases[] = {
        {ring, 0, BURIN_JOIN_MITER, 400 - 16},  {ring, 1, BURIN_JOIN_MITER, 484 - 4},
        {ring, 1, BURIN_JOIN_BEVEL, 482 - 4},   {ring, 1, BURIN_JOIN_ROUND, 480 + PI - 4},
        {ring, 2, BURIN_JOIN_MITER, 576},       {ring, 10, BURIN_JOIN_MITER, 1600},
        {ring, -1, BURIN_JOIN_MITER, 324 - 36}, {ring, -1, BURIN_JOIN_ROUND, 324 - 32 - PI},
        {ring, -4.5, BURIN_JOIN_MITER, 0},      {ring, -100, BURIN_JOIN_MITER, 0},
        {disc, 3, BURIN_JOIN_MITER, 169 * PI},  {disc, -3, BURIN_JOIN_MITER, 49 * PI},
        {disc, -12, BURIN_JOIN_MITER, 0},       {"", 1, BURIN_JOIN_MITER, 0},
        {"", -1, BURIN_JOIN_MITER, 0},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        burin_embolden_options options = BURIN_EMBOLDEN_OPTIONS_INIT;
        options.distance = cases[i].distance;
        options.join = cases[i].join;
        options.tolerance = 1e-5;
        burin_outline *source = from_svg(cases[i].data);
        for (int flip = -1; flip <= 1; flip += 2) {
            options.transform.yy = flip;
            burin_outline *bold = emboldened(source, &options);
            assert_near(area_filled(bold), cases[i].area, 1e-3);
            assert_true(area_as_built(bold) >= cases[i].area - 1e-3);
            burin_outline_destroy(bold);
        }
        burin_outline_destroy(source);
    }
}

static void tangles_grow_and_shrink_by_distance(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int trial = 0; trial < 30; trial++) {
        burin_outline *open = random_path(&seed, 4, 4, 28, 0);
        char data[1024];
        snprintf(data, sizeof data, "%sZ", svg_of(open));
        burin_outline *source = from_svg(data);
        burin_embolden_options options = BURIN_EMBOLDEN_OPTIONS_INIT;
        options.distance = random_between(&seed, -2, 4);
        options.join = BURIN_JOIN_ROUND;
        burin_outline *bold = emboldened(source, &options);

        chords contours = chords_of(source, 1e-3);
        chords edge = chords_on_edge(&contours, BURIN_FILL_NONZERO);
        const band truth = {&edge, &contours, -INFINITY, options.distance};
        double worst = worst_against_band(bold, &truth, 32);
        require(worst <= 4, "%s by %g: %g levels", data, options.distance, worst);
        free(edge.items);
        free(contours.items);
        burin_outline_destroy(bold);
        burin_outline_destroy(source);
        burin_outline_destroy(open);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(edges_move_by_the_distance),
        cmocka_unit_test(tangles_grow_and_shrink_by_distance),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
