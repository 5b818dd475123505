/* What holds for every curve, tried on seeded random ones of every degree. */
#include "points.h"

#include "curve/extrema.h"

enum {
    CURVES_A_DEGREE = 12,
    SAMPLES = 500
};

/* Control points in the square from -1 to 1, and a parameter. */
typedef struct trial {
    burin_point points[MAX_POINTS];
    int degree;
    double t;
    uint64_t seed;
} trial;

typedef struct property {
    void (*check)(trial *c);
} property;

static void try_on_random_curves(void **state)
{
    const property *tried = *state;
    trial c = {.seed = 1};
    for (c.degree = 0; c.degree <= BURIN_MAX_DEGREE; c.degree++) {
        for (int n = 0; n < CURVES_A_DEGREE; n++) {
            for (int i = 0; i <= c.degree; i++)
                c.points[i] = random_point(&c.seed, -1, 1);
            c.t = random_between(&c.seed, 0, 1);
            tried->check(&c);
        }
    }
}

static burin_point at(const trial *c, double t)
{
    return point_at(c->points, c->degree, t);
}

static burin_point sample(const trial *c, int i)
{
    return at(c, (double)i / SAMPLES);
}

/* The power form's coefficients, and so its rounding errors, grow as 3 to the degree. */
static double power_margin(const trial *c)
{
    return 4e-15 * pow(3, c->degree);
}

static void the_schemes_agree(trial *c)
{
    burin_point point;
    assert_ok(burin_curve_point_bernstein(c->points, c->degree, c->t, &point));
    assert_point(point, at(c, c->t), 1e-14);
    assert_ok(burin_curve_point_horner(c->points, c->degree, c->t, &point));
    assert_point(point, at(c, c->t), 1e-14);

    burin_point form[MAX_POINTS];
    assert_ok(burin_curve_to_power(c->points, c->degree, form));
    assert_ok(burin_curve_power_point(form, c->degree, c->t, &point));
    assert_point(point, at(c, c->t), power_margin(c));
    assert_ok(burin_curve_from_power(form, c->degree, form));
    for (int i = 0; i <= c->degree; i++)
        assert_point(form[i], c->points[i], power_margin(c));

    assert_ok(burin_curve_to_differences(c->points, c->degree, c->t / 16, form));
    for (int i = 0; i < 16; i++)
        assert_ok(burin_curve_step(form, c->degree));
    assert_point(form[0], at(c, c->t), power_margin(c));
}

static void parts_trace_the_curve(trial *c)
{
    burin_point before[MAX_POINTS];
    burin_point after[MAX_POINTS];
    double u = random_between(&c->seed, 0, 1);
    assert_ok(burin_curve_split(c->points, c->degree, c->t, before, after));
    assert_point(before[c->degree], after[0], 0);
    assert_point(point_at(before, c->degree, u), at(c, u * c->t), 1e-14);
    assert_point(point_at(after, c->degree, u), at(c, c->t + u * (1 - c->t)), 1e-14);

    double to = random_between(&c->seed, 0, 1);
    assert_ok(burin_curve_part(c->points, c->degree, c->t, to, after));
    assert_point(point_at(after, c->degree, u), at(c, c->t + u * (to - c->t)), 1e-14);
}

static void the_derivative_is_the_rate_of_change(trial *c)
{
    burin_point derivative[MAX_POINTS];
    assert_ok(burin_curve_derivative(c->points, c->degree, derivative));
    burin_point rate = point_scale(point_sub(at(c, c->t + 1e-6), at(c, c->t - 1e-6)), 0.5e6);
    assert_point(point_at(derivative, max_int(c->degree - 1, 0), c->t), rate, 1e-7);
}

static void elevation_keeps_the_curve(trial *c)
{
    if (c->degree == BURIN_MAX_DEGREE)
        return;
    burin_point expected = at(c, c->t);
    assert_ok(burin_curve_elevate(c->points, c->degree, c->points));
    assert_point(point_at(c->points, c->degree + 1, c->t), expected, 1e-14);
}

static void the_hermite_form_holds_the_ends(trial *c)
{
    if (c->degree != 3)
        return;
    burin_point form[4];
    burin_point derivative[3];
    burin_curve_to_hermite(c->points, form);
    assert_ok(burin_curve_derivative(c->points, 3, derivative));
    assert_point(form[0], at(c, 0), 0);
    assert_point(form[1], derivative[0], 0);
    assert_point(form[2], at(c, 1), 1e-15);
    assert_point(form[3], derivative[2], 0);
    burin_curve_from_hermite(form, form);
    for (int i = 0; i <= 3; i++)
        assert_point(form[i], c->points[i], 1e-15);
}

static void transforming_the_points_transforms_the_curve(trial *c)
{
    burin_point x = random_point(&c->seed, -2, 2);
    burin_point y = random_point(&c->seed, -2, 2);
    const burin_transform transform = {x.x, x.y, y.x, y.y, 3, -5};
    burin_point expected = point_transform(&transform, at(c, c->t));
    for (int i = 0; i <= c->degree; i++)
        c->points[i] = point_transform(&transform, c->points[i]);
    assert_point(at(c, c->t), expected, 1e-13);
}

/* The hull is what lies behind the farthest control point in every direction. */
static void the_curve_lies_in_its_hull(trial *c)
{
    for (int k = 0; k < 32; k++) {
        burin_point direction = {cos(k * PI / 16), sin(k * PI / 16)};
        double farthest = -INFINITY;
        for (int i = 0; i <= c->degree; i++)
            farthest = max_double(farthest, point_dot(c->points[i], direction));
        assert_true(point_dot(at(c, c->t), direction) <= farthest + 1e-15);
    }
}

static void a_line_meets_the_curve_no_more_than_its_polygon(trial *c)
{
    burin_point normal = random_point(&c->seed, -1, 1);
    int crossings = 0;
    for (int i = 0; i < c->degree; i++)
        crossings += point_dot(c->points[i], normal) * point_dot(c->points[i + 1], normal) < 0;
    for (int i = 0; i < SAMPLES; i++)
        crossings -= point_dot(sample(c, i), normal) * point_dot(sample(c, i + 1), normal) < 0;
    assert_true(crossings >= 0);
}

static void chords_keep_within_the_flatness(trial *c)
{
    double flatness;
    assert_ok(burin_curve_flatness(c->points, c->degree, &flatness));
    for (int steps = 1; steps <= 9; steps += 2) {
        double step = floor(c->t * steps);
        burin_point on_chord =
            point_lerp(at(c, step / steps), at(c, (step + 1) / steps), c->t * steps - step);
        assert_point(on_chord, at(c, c->t), flatness / (steps * steps) + 1e-15);
    }
}

static void the_bounds_are_tight(trial *c)
{
    burin_rect bounds;
    double flatness;
    assert_ok(burin_curve_bounds(c->points, c->degree, &bounds));
    assert_ok(burin_curve_flatness(c->points, c->degree, &flatness));
    burin_rect sampled = rect_empty();
    for (int i = 0; i <= SAMPLES; i++)
        sampled = rect_with_point(sampled, sample(c, i));
    const double slack[] = {sampled.x_min - bounds.x_min, sampled.y_min - bounds.y_min,
                            bounds.x_max - sampled.x_max, bounds.y_max - sampled.y_max};
    for (int side = 0; side < 4; side++)
        assert_true(slack[side] >= -1e-14 && slack[side] <= flatness / SAMPLES / SAMPLES + 1e-14);
}

static void the_curve_is_monotone_between_extrema(trial *c)
{
    if (c->degree > 3)
        return;
    double t[6] = {0};
    int count = extrema_of_curve(c->points, c->degree, t + 1);
    t[count + 1] = 1;
    for (int k = 0; k <= count; k++) {
        assert_true(t[k] < t[k + 1]);
        burin_point whole = point_sub(at(c, t[k + 1]), at(c, t[k]));
        double step = (t[k + 1] - t[k]) / SAMPLES;
        for (int i = 0; i < SAMPLES; i++) {
            burin_point part = point_sub(at(c, t[k] + (i + 1) * step), at(c, t[k] + i * step));
            assert_true(part.x * whole.x >= -1e-15 && part.y * whole.y >= -1e-15);
        }
    }
}

static void length_and_area_are_a_fine_polylines(trial *c)
{
    const int steps = 10000;
    double polyline_length = 0;
    double polyline_area = 0;
    burin_point to = c->points[0];
    for (int i = 1; i <= steps; i++) {
        burin_point from = to;
        assert_ok(burin_curve_point_horner(c->points, c->degree, (double)i / steps, &to));
        polyline_length += point_length(point_sub(to, from));
        polyline_area += point_cross(from, to) / 2;
    }
    double value;
    assert_ok(burin_curve_length(c->points, c->degree, 1e-5, &value));
    assert_near(value, polyline_length, 1e-5);
    assert_ok(burin_curve_area(c->points, c->degree, &value));
    assert_near(value, polyline_area, 1e-6);
}

static void the_parameter_inverts_the_length(trial *c)
{
    const double tolerance = 1e-5;
    double length;
    double t;
    assert_ok(burin_curve_length(c->points, c->degree, tolerance, &length));
    assert_ok(burin_curve_parameter_at(c->points, c->degree, -1, tolerance, &t));
    assert_near(t, 0, 0);
    assert_ok(burin_curve_parameter_at(c->points, c->degree, length + 1, tolerance, &t));
    assert_near(t, c->degree > 0, 0);

    double wanted = length * c->t;
    assert_ok(burin_curve_parameter_at(c->points, c->degree, wanted, tolerance, &t));
    assert_ok(burin_curve_part(c->points, c->degree, 0, t, c->points));
    assert_ok(burin_curve_length(c->points, c->degree, tolerance, &length));
    assert_near(length, wanted, tolerance);
}

static burin_point rational_at(const burin_point *points, const double *weights, int degree,
                               double t)
{
    burin_point point;
    assert_ok(burin_curve_rational_point(points, weights, degree, t, &point, NULL));
    return point;
}

static void rational_curves_keep_the_same_laws(trial *c)
{
    double weights[MAX_POINTS] = {0};
    int n = c->degree;
    for (int i = 0; i <= n; i++)
        weights[i] = 3;
    assert_point(rational_at(c->points, weights, n, c->t), at(c, c->t), 1e-14);

    for (int i = 0; i <= n; i++)
        weights[i] = random_between(&c->seed, 0.5, 3);
    burin_point derivative;
    assert_ok(burin_curve_rational_point(c->points, weights, n, c->t, NULL, &derivative));
    burin_point change = point_sub(rational_at(c->points, weights, n, c->t + 1e-6),
                                   rational_at(c->points, weights, n, c->t - 1e-6));
    assert_point(derivative, point_scale(change, 0.5e6), 1e-6);

    burin_point expected = rational_at(c->points, weights, n, 0.2 + 0.5 * c->t);
    assert_ok(burin_curve_rational_part(c->points, weights, n, 0.2, 0.7, c->points, weights));
    assert_point(rational_at(c->points, weights, n, c->t), expected, 1e-14);
}

/* clang-format off */
#define property_test(check) {#check, try_on_random_curves, NULL, NULL, &(property){check}}
/* clang-format on */

int main(void)
{
    const struct CMUnitTest tests[] = {
        property_test(the_schemes_agree),
        property_test(parts_trace_the_curve),
        property_test(the_derivative_is_the_rate_of_change),
        property_test(elevation_keeps_the_curve),
        property_test(the_hermite_form_holds_the_ends),
        property_test(transforming_the_points_transforms_the_curve),
        property_test(the_curve_lies_in_its_hull),
        property_test(a_line_meets_the_curve_no_more_than_its_polygon),
        property_test(chords_keep_within_the_flatness),
        property_test(the_bounds_are_tight),
        property_test(the_curve_is_monotone_between_extrema),
        property_test(length_and_area_are_a_fine_polylines),
        property_test(the_parameter_inverts_the_length),
        property_test(rational_curves_keep_the_same_laws),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
