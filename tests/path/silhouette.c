/* burin_outline_add_silhouette */
#include "shapes.h"

#include "outline/outline.h"

static void silhouettes_are_the_edge_of_the_fill(void **state)
{
    (void)state;
    static const struct {
        const char *data;
        burin_fill_rule rule;
        size_t contours;
        double area;
    } cases[] = {
        {"", BURIN_FILL_NONZERO, 0, 0},
        {"M0 0L5 5", BURIN_FILL_NONZERO, 0, 0},
        {"M0 0h4v4h-4z", BURIN_FILL_NONZERO, 1, 16},
        {"M0 0v4h4v-4z", BURIN_FILL_NONZERO, 1, 16},
        {"M0 0h4v4h-4zM2 2h4v4h-4z", BURIN_FILL_NONZERO, 1, 28},
        {"M0 0h4v4h-4zM2 2h4v4h-4z", BURIN_FILL_EVEN_ODD, 2, 24},
        {"M0 0h4v4h-4zM1 1h2v2h-2z", BURIN_FILL_NONZERO, 1, 16},
        {"M0 0h4v4h-4zM1 1v2h2v-2z", BURIN_FILL_NONZERO, 2, 12},
        {"M0 0h4v4h-4zM4 0v4h4v-4z", BURIN_FILL_NONZERO, 1, 32},
        {"M0 0h4v4h-4zM0 4h4v4h-4z", BURIN_FILL_NONZERO, 1, 32},
        {"M0 0h4v4h-4zM4 4h4v4h-4z", BURIN_FILL_NONZERO, 2, 32},
        {"M0 0L4 4V0L0 4z", BURIN_FILL_NONZERO, 2, 8},
        {"M0 0l4-1v2zl-4-1v2zl-1 4h2z", BURIN_FILL_NONZERO, 3, 12},
    };
    const burin_transform transforms[] = {
        {1, 0, 0, 1, 0, 0}, {1, 0, 0, -1, 3, 3}, {0.6, -0.8, 0.8, 0.6, 0, 0}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        burin_outline *source = from_svg(cases[i].data);
        burin_outline_set_fill_rule(source, cases[i].rule);
        assert_ok(burin_outline_finish(source));
        for (size_t k = 0; k < COUNT(transforms); k++) {
            burin_outline *silhouette = burin_outline_create();
            burin_outline_add_silhouette(silhouette, source, &transforms[k]);
            assert_ok(burin_outline_finish(silhouette));
            require(silhouette->contours.count == cases[i].contours, "%s gives %s", cases[i].data,
                    svg_of(silhouette));
            assert_near(area_as_built(silhouette), cases[i].area, 1e-9);
            burin_outline_destroy(silhouette);
        }
        burin_outline_destroy(source);
    }
}

static void silhouettes_unite_whichever_way_they_ran(void **state)
{
    (void)state;
    burin_outline *one_way = from_svg("M0 0h4v4h-4z");
    burin_outline *other_way = from_svg("M2 0v4h4v-4z");
    burin_outline *all = burin_outline_create();
    burin_outline_add_silhouette(all, one_way, NULL);
    burin_outline_add_silhouette(all, other_way, NULL);
    burin_outline_add_silhouette(all, one_way, &(burin_transform){-1, 0, 0, 1, 1, 0});
    burin_outline_add_silhouette(all, one_way, &(burin_transform){1, 1, 1, 1, 0, 0});
    assert_ok(burin_outline_finish(all));
    assert_near(area_filled(all), 36, 1e-9);
    burin_outline_destroy(all);
    burin_outline_destroy(other_way);
    burin_outline_destroy(one_way);
}

static void a_tangle_and_its_silhouette_look_the_same(void **state)
{
    (void)state;
    enum {
        SIDE = 32
    };
    uint64_t seed = 1;
    for (int trial = 0; trial < 200; trial++) {
        burin_outline *tangle = random_path(&seed, 6, 2, SIDE - 2, trial % 2 * 4);
        burin_outline *silhouette = burin_outline_create();
        burin_outline_set_overlaps(silhouette, BURIN_OVERLAPS_IGNORE);
        burin_outline_add_silhouette(silhouette, tangle, NULL);
        assert_ok(burin_outline_finish(silhouette));
        unsigned char *expected = render_square(tangle, SIDE);
        unsigned char *pixels = render_square(silhouette, SIDE);
        for (int i = 0; i < SIDE * SIDE; i++)
            assert_near(pixels[i], expected[i], 2);
        free(pixels);
        free(expected);
        burin_outline_destroy(silhouette);
        burin_outline_destroy(tangle);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(silhouettes_are_the_edge_of_the_fill),
        cmocka_unit_test(silhouettes_unite_whichever_way_they_ran),
        cmocka_unit_test(a_tangle_and_its_silhouette_look_the_same),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
