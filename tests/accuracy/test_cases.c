/* Shapes that other rasterizers get wrong, with their right pixels worked out from the geometry. */
#include "support/test.h"

#include <burin/path.h>
#include <burin/render.h>

#include <stdio.h>
#include <string.h>

#define SIDE 20

typedef struct picture {
    unsigned char at[SIDE][SIDE];
} picture;

static picture draw(const char *path, burin_fill_rule rule, burin_overlaps overlaps)
{
    burin_outline *outline = burin_outline_create();
    burin_outline_set_fill_rule(outline, rule);
    burin_outline_set_overlaps(outline, overlaps);
    assert_ok(burin_outline_add_svg_path(outline, path, strlen(path), NULL));
    assert_ok(burin_outline_finish(outline));
    picture p;
    burin_bitmap bitmap = {(unsigned char *)p.at, SIDE, SIDE, SIDE, BURIN_FORMAT_A8};
    burin_rasterizer *rasterizer = burin_rasterizer_create();
    assert_ok(burin_render(rasterizer, outline, NULL, &bitmap));
    burin_rasterizer_destroy(rasterizer);
    burin_outline_destroy(outline);
    return p;
}

/* Each character is a pixel's coverage in quarters, and the rest of the row is empty. */
static void require_row(const picture *p, int y, const char *quarters)
{
    for (size_t x = 0; x < SIDE; x++) {
        int share = x < strlen(quarters) ? quarters[x] - '0' : 0;
        assert_near(p->at[y][x], 255 * share / 4.0, share % 4 == 0 ? 0 : 0.75);
    }
}

static const char tee[] = "M0 .5H6V2H0Z M2 .5H4V6H2Z";

static void an_overlap_counts_once(void **state)
{
    (void)state;
    picture p = draw(tee, BURIN_FILL_NONZERO, BURIN_OVERLAPS_RESOLVE);
    require_row(&p, 0, "222222");
    require_row(&p, 1, "444444");
    require_row(&p, 2, "0044");
    p = draw(tee, BURIN_FILL_EVEN_ODD, BURIN_OVERLAPS_RESOLVE);
    require_row(&p, 0, "220022");
    require_row(&p, 1, "440044");
}

static void resolving_leaves_the_bounds_within_the_points(void **state)
{
    (void)state;
    burin_outline *outline = burin_outline_create();
    for (int size = 7; size < 40; size++) {
        double top = 1000.0 / size;
        char path[128];
        snprintf(path, sizeof path, "M0 %.17gH9V0H0Z M4 %.17gH14V4H4Z", top, -top);
        burin_rect bounds;
        burin_outline_clear(outline);
        assert_ok(burin_outline_add_svg_path(outline, path, strlen(path), NULL));
        assert_ok(burin_outline_finish(outline));
        assert_ok(burin_outline_bounds(outline, NULL, &bounds));
        assert_true(bounds.y_min >= -top * (1 + 1e-15) && bounds.y_max <= top * (1 + 1e-15));
    }
    burin_outline_destroy(outline);
}

static void an_ignored_overlap_counts_twice(void **state)
{
    (void)state;
    picture p = draw(tee, BURIN_FILL_NONZERO, BURIN_OVERLAPS_IGNORE);
    require_row(&p, 0, "224422");
}

static void the_rule_decides_a_pentagrams_centre(void **state)
{
    (void)state;
    static const char star[] = "M10 1L15.29 17.28L1.44 7.22H18.56L4.71 17.28Z";
    picture nonzero = draw(star, BURIN_FILL_NONZERO, BURIN_OVERLAPS_RESOLVE);
    picture even_odd = draw(star, BURIN_FILL_EVEN_ODD, BURIN_OVERLAPS_RESOLVE);
    assert_int_equal(nonzero.at[10][10], 255);
    assert_int_equal(even_odd.at[10][10], 0);
    /* The bar at y = 7.22 is no edge under one rule, and is under the other. */
    assert_int_equal(nonzero.at[7][10], 255);
    assert_near(even_odd.at[7][10], 0.22 * 255, 1);
}

static void direction_is_not_assumed(void **state)
{
    (void)state;
    static const struct {
        const char *path, *row;
    } cases[] = {
        {"M0 0H2.5V4H0Z M4.5 0V4H7V0Z", "4420244"}, /* apart */
        {"M0 0H2.25V4H0Z M2.75 0V4H5V0Z", "44244"}, /* apart, within one pixel */
        {"M0 0H2.5V4H0Z M2.5 0V4H5V0Z", "44444"},   /* sharing an edge */
        {"M0 0H2.5V4H0Z M2.5 0H5V4H2.5Z", "44444"}, /* the same, wound alike */
        {"M0 0H2.5V4H0Z M0 0V4H2.5V0Z", ""},        /* a reversed copy cancels */
        {"M0 0H2.5V4H0Z M1.5 0V4H5V0Z", "42244"},   /* and so does a part of one */
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        for (int rule = BURIN_FILL_NONZERO; rule <= BURIN_FILL_EVEN_ODD; rule++) {
            picture p = draw(cases[i].path, (burin_fill_rule)rule, BURIN_OVERLAPS_RESOLVE);
            for (int y = 0; y < SIDE; y++)
                require_row(&p, y, y < 4 ? cases[i].row : "");
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_overlap_counts_once),
        cmocka_unit_test(resolving_leaves_the_bounds_within_the_points),
        cmocka_unit_test(an_ignored_overlap_counts_twice),
        cmocka_unit_test(the_rule_decides_a_pentagrams_centre),
        cmocka_unit_test(direction_is_not_assumed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
