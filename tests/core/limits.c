/* Each limit of the core, from just below and just above, in a process with 1 GB of addresses. */
#include "core/checks.h"

#include <sys/resource.h>
#include <time.h>

/* Sanitizers need terabytes of addresses, and only an optimised build promises any speed. */
#if defined(__has_feature)
#define CLANG_HAS(feature) __has_feature(feature)
#else
#define CLANG_HAS(feature) 0
#endif
#if defined(__OPTIMIZE__) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__) &&    \
    !CLANG_HAS(address_sanitizer) && !CLANG_HAS(thread_sanitizer)
#define CONFINED true
#else
#define CONFINED false
#endif

/* The processor's time, which other programs do not lengthen. */
static void assert_refused_since(clock_t start, burin_status status, burin_status expected)
{
    assert_status(status, expected);
    double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    require(seconds < 1 || !CONFINED, "the refusal took %.2f s", seconds);
}

#define assert_refused(call, error)                                                                \
    do {                                                                                           \
        clock_t start = clock();                                                                   \
        assert_refused_since(start, call, BURIN_ERROR_LIMIT_##error);                              \
    } while (0)

static void assert_ink(burin_rasterizer *rasterizer, const burin_outline *outline,
                       burin_transform transform, burin_box box, double ink, double margin)
{
    burin_bitmap mask = coverage_in(rasterizer, outline, transform, box);
    assert_near(mask_ink(&mask), ink, margin);
    free_bitmap(&mask);
}

static void coordinates_in_an_outline(void **state)
{
    const double most = BURIN_MAX_COORDINATE;
    burin_outline *outline = rectangle(-most, -most, most, most);
    assert_ink(*state, outline, identity, (burin_box){0, 0, 3, 3}, 9, 0);
    for (int i = 0; i < 12; i++) {
        double v[6] = {0};
        v[i / 2] = i % 2 ? most : -most;
        for (int over = 0; over < 2; over++, v[i / 2] = nextafter(v[i / 2], 2 * v[i / 2])) {
            burin_outline_clear(outline);
            burin_outline_move_to(outline, 1, 2);
            burin_outline_cubic_to(outline, v[0], v[1], v[2], v[3], v[4], v[5]);
            if (over)
                assert_refused(burin_outline_finish(outline), COORDINATE);
            else
                assert_ok(burin_outline_finish(outline));
        }
    }
    burin_outline_destroy(outline);
}

static void coordinates_after_a_transform(void **state)
{
    burin_outline *outline = rectangle(-1, -1, 1, 1);
    burin_render_options options =
        options_for((burin_transform){.xx = BURIN_MAX_COORDINATE, .yy = BURIN_MAX_COORDINATE});
    burin_bitmap mask = new_bitmap(BURIN_FORMAT_A8, 4, 4);
    burin_box box;
    assert_ok(burin_render_bounds(outline, &options, BURIN_FORMAT_A8, &box));
    assert_true(box.x == -1000000000 && box.height == 2000000000);
    assert_ok(burin_render(*state, outline, &options, &mask));
    assert_near(mask_ink(&mask), 16, 0);
    options.transform.dy = -0.001;
    assert_refused(burin_render(*state, outline, &options, &mask), COORDINATE);
    assert_refused(burin_render_bounds(outline, &options, BURIN_FORMAT_A8, &box), COORDINATE);
    assert_refused(burin_outline_bounds(outline, &options.transform, &(burin_rect){0}), COORDINATE);
    free_bitmap(&mask);
    burin_outline_destroy(outline);
}

/* The line that closes it is the last of `count` segments. */
static burin_status build_polygon(burin_outline *outline, int count)
{
    burin_outline_clear(outline);
    burin_outline_move_to(outline, 100, 0);
    for (int i = 1; i < count; i++)
        burin_outline_line_to(outline, 100 * cos(2 * M_PI * i / count),
                              100 * sin(2 * M_PI * i / count));
    return burin_outline_finish(outline);
}

static burin_status build_points(burin_outline *outline, int count)
{
    burin_outline_clear(outline);
    for (int i = 0; i < count; i++)
        burin_outline_move_to(outline, i, 0);
    return burin_outline_finish(outline);
}

static void segments_and_contours(void **state)
{
    burin_outline *outline = burin_outline_create();
    assert_refused(build_polygon(outline, BURIN_MAX_SEGMENTS + 1), SEGMENTS);
    assert_ok(build_polygon(outline, BURIN_MAX_SEGMENTS));
    burin_outline *plain = burin_outline_create();
    assert_ok(build_polygon(plain, 2000));
    assert_drawn_as(*state, outline, plain, identity, (burin_box){-100, -100, 200, 200});
    burin_outline_destroy(plain);
    assert_refused(build_points(outline, BURIN_MAX_SEGMENTS + 1), SEGMENTS);
    assert_ok(build_points(outline, BURIN_MAX_SEGMENTS));
    burin_outline_destroy(outline);
}

/* Bars of width 1 and pitch 2. Each of the one kind crosses each of the other in four points. */
static burin_status build_lattice(burin_outline *outline, int across, int down,
                                  const burin_transform *transform)
{
    burin_outline *bars = burin_outline_create();
    burin_outline_set_overlaps(bars, BURIN_OVERLAPS_IGNORE);
    for (int i = 0; i < across; i++)
        add_rectangle(bars, 2 * i + 1, 0, 2 * i + 2, 2 * down + 1);
    for (int i = 0; i < down; i++)
        add_rectangle(bars, 0, 2 * i + 1, 2 * across + 1, 2 * i + 2);
    assert_ok(burin_outline_finish(bars));
    burin_outline_clear(outline);
    burin_outline_append(outline, bars, transform);
    burin_outline_destroy(bars);
    return burin_outline_finish(outline);
}

static void assert_crossing_limit(burin_rasterizer *rasterizer, burin_transform there,
                                  burin_transform back)
{
    _Static_assert(BURIN_MAX_CROSSINGS == 4 * 250 * 100, "the lattices straddle the limit");
    burin_outline *outline = burin_outline_create();
    assert_refused(build_lattice(outline, 251, 100, &there), CROSSINGS);
    assert_refused(build_lattice(outline, 20000, 20000, &there), CROSSINGS);
    assert_ok(build_lattice(outline, 249, 100, &there));
    assert_ink(rasterizer, outline, back, (burin_box){0, 0, 499, 201}, 499 * 201 - 250 * 101, 1);
    burin_outline_destroy(outline);
}

static void crossings_of_slanted_edges(void **state)
{
    assert_crossing_limit(*state, (burin_transform){2, 1, -1, 2, 0, 0},
                          (burin_transform){0.4, -0.2, 0.2, 0.4, 0, 0});
}

static void crossings_of_upright_and_level_edges(void **state)
{
    assert_crossing_limit(*state, identity, identity);
}

static burin_status build_tangle(burin_outline *outline, int curves)
{
    uint64_t seed = 1;
    burin_outline_move_to(outline, 0, 0);
    for (int i = 0; i < curves; i++) {
        double v[6];
        for (int k = 0; k < 6; k++)
            v[k] = random_between(&seed, 0, 1000);
        burin_outline_cubic_to(outline, v[0], v[1], v[2], v[3], v[4], v[5]);
    }
    return burin_outline_finish(outline);
}

static void crossings_of_curves(void **state)
{
    (void)state;
    burin_outline *outline = burin_outline_create();
    assert_refused(build_tangle(outline, 3000), CROSSINGS);
    burin_outline_destroy(outline);
}

static void the_sides_of_a_bitmap(void **state)
{
    const int most = BURIN_MAX_BITMAP_SIDE;
    for (int tall = 0; tall < 2; tall++) {
        burin_outline *sliver = burin_outline_create();
        burin_outline_move_to(sliver, 0, 0);
        burin_outline_line_to(sliver, most, 0);
        burin_outline_line_to(sliver, most, 2);
        assert_ok(burin_outline_finish(sliver));
        burin_render_options options =
            options_for((burin_transform){!tall, tall, tall, !tall, 0, 0});
        burin_box box = {0, 0, tall ? 2 : most, tall ? most : 2};
        assert_drawn_as(*state, sliver, sliver, options.transform, box);

        burin_bitmap mask = new_bitmap(BURIN_FORMAT_A8, box.width + 1, box.height + 1);
        assert_refused(burin_render(*state, sliver, &options, &mask), BITMAP_SIDE);
        assert_true(is_untouched(&mask));
        free_bitmap(&mask);
        burin_outline_destroy(sliver);
    }
}

static size_t calls_at(const burin_outline *outline, burin_flattener flattener, double tolerance)
{
    burin_flatten_options options = BURIN_FLATTEN_OPTIONS_INIT;
    options.flattener = flattener;
    options.tolerance = tolerance;
    size_t calls = 0;
    assert_ok(burin_outline_flatten(outline, &options, &counting_pen, &calls));
    return calls;
}

static void a_finer_tolerance_counts_as_the_finest(void **state)
{
    burin_outline *outline = blob(0, 0, 1000);
    for (burin_flattener method = 0; method <= BURIN_FLATTEN_HORNER; method++) {
        size_t finest = calls_at(outline, method, BURIN_MIN_TOLERANCE);
        assert_true(calls_at(outline, method, 1.5 * BURIN_MIN_TOLERANCE) < finest);
        assert_int_equal(calls_at(outline, method, 0.99 * BURIN_MIN_TOLERANCE), finest);
        assert_int_equal(calls_at(outline, method, 1e-320), finest);
        assert_in_range(calls_at(outline, method, 1e308), 6, 10);

        burin_render_options options = BURIN_RENDER_OPTIONS_INIT;
        options.flattener = method;
        options.tolerance = 1e-320;
        burin_bitmap mask =
            rendered(*state, outline, &options, BURIN_FORMAT_A8, (burin_box){0, 0, 1000, 1000});
        assert_near(mask_ink(&mask), 1e7 / 12, 1);
        free_bitmap(&mask);
    }
    burin_outline_destroy(outline);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(coordinates_in_an_outline),
        cmocka_unit_test(coordinates_after_a_transform),
        cmocka_unit_test(segments_and_contours),
        cmocka_unit_test(crossings_of_slanted_edges),
        cmocka_unit_test(crossings_of_upright_and_level_edges),
        cmocka_unit_test(crossings_of_curves),
        cmocka_unit_test(the_sides_of_a_bitmap),
        cmocka_unit_test(a_finer_tolerance_counts_as_the_finest),
    };
    struct rlimit addresses;
    if (CONFINED && getrlimit(RLIMIT_AS, &addresses) == 0) {
        const rlim_t most = (rlim_t)1000000 * 1024; /* as `ulimit -v 1000000` */
        addresses.rlim_cur = addresses.rlim_cur < most ? addresses.rlim_cur : most;
        if (setrlimit(RLIMIT_AS, &addresses) != 0)
            return 1;
    }
    return cmocka_run_group_tests(tests, create_rasterizer, destroy_rasterizer);
}
