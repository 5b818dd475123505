/* The three flatteners keep one tolerance, in burin_outline_flatten and in the kernels. */
#include "band.h"

#include "flatten/flatten.h"
#include "outline/outline.h"

typedef struct recording {
    chords lines;
    burin_point at;
    int begun, open, closed;
} recording;

static void on_move(void *user, burin_point to)
{
    recording *r = user;
    r->at = to;
    r->begun++;
}

static void on_line(void *user, burin_point to)
{
    recording *r = user;
    chords_add(&r->lines, r->at, to);
    r->at = to;
}

static void on_end(void *user, bool closed)
{
    recording *r = user;
    r->closed += closed;
    r->open += !closed;
}

static const burin_pen recorder = {.move_to = on_move, .line_to = on_line, .end = on_end};

static chords public_lines(const burin_outline *outline, const burin_flatten_options *options)
{
    recording r = {0};
    assert_ok(burin_outline_flatten(outline, options, &recorder, &r));
    return r.lines;
}

static chords kernel_lines(const burin_outline *outline, const burin_flatten_options *options)
{
    flatten_plan plan;
    placement place;
    assert_ok(plan_flattening(options, &plan));
    assert_ok(outline_place(outline, &options->transform, &place));
    line_list lines = {.allocator = &outline->allocator};
    flatten_kernel *kernel = flatten_kernel_for(burin_isa_chosen());
    assert_true(kernel(&outline->packed, &place.from_packed, &plan, &lines));
    chords all = {0};
    for (size_t i = 0; i < lines.count; i++) {
        line l = lines_get(&lines, i);
        chords_add(&all, point_scale(xy(l.x0, l.y0), 1.0 / SUBPIXELS),
                   point_scale(xy(l.x1, l.y1), 1.0 / SUBPIXELS));
    }
    burin_lines_free(&lines);
    return all;
}

/* The farthest that an end or middle of a chord of `from` is from `to`. */
static double farthest(const chords *from, const chords *to)
{
    double most = 0;
    for (const chord *c = from->items; c < from->items + from->count; c++) {
        most = max_double(most, chords_distance(to, c->to));
        most = max_double(most, chords_distance(to, point_lerp(c->from, c->to, 0.5)));
    }
    return most;
}

/* A random curve that returns to its start by another. */
static burin_outline *random_loop(uint64_t *seed, double size, int degree)
{
    burin_outline *outline = burin_outline_create();
    burin_outline_set_overlaps(outline, BURIN_OVERLAPS_IGNORE);
    burin_point start = random_point(seed, 0, size);
    burin_outline_move_to(outline, start.x, start.y);
    for (int half = 0; half < 2; half++) {
        segment s = {.degree = degree};
        for (int i = 1; i < degree; i++)
            s.points[i] = random_point(seed, 0, size);
        segment_set_end(&s, half ? start : random_point(seed, 0, size));
        burin_outline_add_segment(outline, &s);
    }
    assert_ok(burin_outline_finish(outline));
    return outline;
}

/* Destroys the outline. The kernels drop vertical lines, so it must have none. */
static void assert_tolerance_kept(burin_outline *outline, double tolerance)
{
    const double rounding = 1.0 / SUBPIXELS;
    burin_flatten_options options = BURIN_FLATTEN_OPTIONS_INIT;
    options.tolerance = tolerance;
    double slack = tolerance / 32;
    chords curve = chords_of(outline, slack);
    for (int i = 0; i < 6; i++) {
        options.flattener = (burin_flattener)(i / 2);
        chords lines = (i % 2 ? kernel_lines : public_lines)(outline, &options);
        double distance = max_double(farthest(&lines, &curve), farthest(&curve, &lines));
        require(distance <= tolerance + slack + i % 2 * rounding,
                "%s, way %d: %g for a tolerance of %g", svg_of(outline), i, distance, tolerance);
        free(lines.items);
    }
    free(curve.items);
    burin_outline_destroy(outline);
}

static void random_curves_keep_the_tolerance(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int trial = 0; trial < 100; trial++) {
        double size = exp(random_between(&seed, 0, 6));
        double tolerance = size * exp(random_between(&seed, -8, -2));
        assert_tolerance_kept(random_loop(&seed, size, 2 + trial % 2), tolerance);
    }
}

static void degenerate_curves_keep_the_tolerance(void **state)
{
    (void)state;
    static const char *const curves[] = {
        "M0 0C60 60 0 60 60 0z",  /* a cusp */
        "M0 0C70 50-70 50 0 0z",  /* a loop */
        "M0 0C80 0-30 0 10 0z",   /* straight, and past both ends */
        "M0 0C50 20 0 0 0 0z",    /* out and back */
        "M0 0C0 0 40 9 40 9z",    /* controls on the ends */
        "M0 0C20 30 40-30 60 0z", /* an inflection on the chord */
        "M0 0Q80 0-30 0z",        "M0 0Q50 20 0 0z", "M0 0Q0 0 40 9z",
    };
    const double tolerances[] = {BURIN_MIN_TOLERANCE, 0.03, 4};
    for (size_t i = 0; i < COUNT(curves); i++) {
        for (size_t k = 0; k < COUNT(tolerances); k++) {
            burin_outline *outline = from_svg(curves[i]);
            burin_outline_set_overlaps(outline, BURIN_OVERLAPS_IGNORE);
            assert_ok(burin_outline_finish(outline));
            assert_tolerance_kept(outline, tolerances[k]);
        }
    }
}

/* Chords as far from a circle as the tolerance would lose two thirds of it all the way round. */
static void the_lines_keep_the_area(void **state)
{
    (void)state;
    burin_outline *disc = from_svg("M100 0a100 100 0 0 1-200 0a100 100 0 0 1 200 0z");
    burin_flatten_options options = BURIN_FLATTEN_OPTIONS_INIT;
    options.transform = (burin_transform){3, 0, 0, 3, 7, 7};
    options.tolerance = 0.05;
    for (int method = 0; method <= BURIN_FLATTEN_HORNER; method++) {
        options.flattener = (burin_flattener)method;
        chords lines = public_lines(disc, &options);
        double area = 0;
        for (size_t i = 0; i < lines.count; i++)
            area += point_cross(lines.items[i].from, lines.items[i].to) / 2;
        assert_near(area, PI * 300 * 300, 2 * PI * 300 * options.tolerance / 100);
        free(lines.items);
    }
    burin_outline_destroy(disc);
}

static void contours_come_in_order_open_or_closed(void **state)
{
    (void)state;
    burin_outline *outline = from_svg("M0 0h4v4zM9 9q4 0 4 4");
    recording r = {0};
    assert_ok(burin_outline_flatten(outline, NULL, &recorder, &r));
    require(r.begun == 2 && r.closed == 1 && r.open == 1 && r.lines.count > 4, "wrong contours");
    assert_point(r.lines.items[2].to, xy(0, 0), 0);
    assert_point(r.lines.items[3].from, xy(9, 9), 0);
    assert_point(r.at, xy(13, 13), 0);
    free(r.lines.items);
    burin_outline_destroy(outline);
}

static void assert_refused(const burin_outline *outline, burin_flatten_options options,
                           burin_status expected)
{
    recording r = {0};
    assert_status(burin_outline_flatten(outline, &options, &recorder, &r), expected);
    assert_int_equal(r.begun, 0);
}

static void refusals_come_before_any_line(void **state)
{
    (void)state;
    const size_t size = sizeof(burin_flatten_options);
    burin_outline *outline = from_svg("M0 0h4v4zM9 9h1e6");
    assert_refused(outline, (burin_flatten_options){.size = 8}, BURIN_ERROR_OPTIONS_SIZE);
    assert_refused(outline, (burin_flatten_options){size, .tolerance = -1}, BURIN_ERROR_ARGUMENT);
    assert_refused(outline, (burin_flatten_options){size, .flattener = 3}, BURIN_ERROR_ARGUMENT);
    assert_refused(outline, (burin_flatten_options){size, .quality = 2}, BURIN_ERROR_ARGUMENT);
    assert_refused(outline, (burin_flatten_options){size, .tolerance = NAN},
                   BURIN_ERROR_NOT_FINITE);
    assert_refused(outline, (burin_flatten_options){size, .transform.xx = 1e6},
                   BURIN_ERROR_LIMIT_COORDINATE);
    assert_status(burin_outline_flatten(outline, NULL, &(burin_pen){0}, NULL),
                  BURIN_ERROR_ARGUMENT);
    burin_outline_clear(outline);
    assert_refused(outline, (burin_flatten_options){.size = size}, BURIN_ERROR_UNFINISHED);
    burin_outline_destroy(outline);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_curves_keep_the_tolerance),
        cmocka_unit_test(degenerate_curves_keep_the_tolerance),
        cmocka_unit_test(the_lines_keep_the_area),
        cmocka_unit_test(contours_come_in_order_open_or_closed),
        cmocka_unit_test(refusals_come_before_any_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
