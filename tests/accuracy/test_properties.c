/* Seeded random paths of many kinds, each held to the bound under both fill rules, all three
 * flatteners and all manner of transforms. An argument gives a number of rounds, for a long run. */
#include "accuracy/sample_path.h"
#include "support/random.h"
#include "support/test.h"

/* Paths lie in a square of this side. */
#define EXTENT 12.0

static const burin_transform identity = BURIN_TRANSFORM_IDENTITY;
static long rounds = 150;

typedef struct family {
    const char *name;
    void (*make)(sample_path *f, uint64_t *seed, const struct family *kind);
    int degree; /* the highest */
    int grid;   /* cells a side that points snap to, or 0 */
} family;

static burin_point random_point(uint64_t *seed, int grid)
{
    double xy[2];
    for (int i = 0; i < 2; i++)
        xy[i] =
            grid ? random_below(seed, grid + 1) * EXTENT / grid : random_between(seed, 0, EXTENT);
    return (burin_point){xy[0], xy[1]};
}

static step random_step(uint64_t *seed, const family *kind)
{
    step s = {.degree = 1 + random_below(seed, kind->degree)};
    s.to = random_point(seed, kind->grid);
    for (int k = 0; k < 2; k++)
        s.controls[k] = random_point(seed, kind->grid);
    return s;
}

static void add_contour(sample_path *f, uint64_t *seed, const family *kind)
{
    sample_path_add(f, (step){MOVE, .to = random_point(seed, kind->grid)});
    for (int left = 2 + random_below(seed, 6); left > 0; left--)
        sample_path_add(f, random_step(seed, kind));
}

static void scribbles(sample_path *f, uint64_t *seed, const family *kind)
{
    for (int left = 1 + random_below(seed, 3); left > 0; left--)
        add_contour(f, seed, kind);
}

static void duplicates(sample_path *f, uint64_t *seed, const family *kind)
{
    add_contour(f, seed, kind);
    for (int end = f->count, left = 1 + random_below(seed, 3); left > 0; left--)
        sample_path_repeat(f, 0, end, &identity, random_below(seed, 2));
    if (random_below(seed, 2))
        add_contour(f, seed, kind);
}

/* Copies that are off by anything from a rounding error to a tenth of a unit. */
static void near_duplicates(sample_path *f, uint64_t *seed, const family *kind)
{
    add_contour(f, seed, kind);
    for (int end = f->count, left = 1 + random_below(seed, 2); left > 0; left--) {
        double slip = pow(10, random_between(seed, -16, -1));
        double turn = slip * random_below(seed, 2), shift = slip * random_between(seed, -1, 1);
        burin_transform nudge = {1, -turn, turn, 1, shift + turn * 6, slip - turn * 6};
        sample_path_repeat(f, 0, end, &nudge, random_below(seed, 2));
    }
}

static burin_point between(burin_point a, burin_point b, double t)
{
    return (burin_point){a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t};
}

/* The blossom of a cubic, from which the control points of any part of it follow. */
static burin_point blossom(const burin_point p[4], double a, double b, double c)
{
    burin_point q[3] = {between(p[0], p[1], a), between(p[1], p[2], a), between(p[2], p[3], a)};
    return between(between(q[0], q[1], b), between(q[1], q[2], b), c);
}

/* Contours that run along different stretches of one curve, either way. */
static void shared_curves(sample_path *f, uint64_t *seed, const family *kind)
{
    burin_point p[4];
    for (int i = 0; i < 4; i++)
        p[i] = random_point(seed, kind->grid);
    for (int left = 2 + random_below(seed, 3); left > 0; left--) {
        double a = random_below(seed, 7) / 6.0, b = random_below(seed, 7) / 6.0;
        sample_path_add(f, (step){MOVE, .to = blossom(p, a, a, a)});
        sample_path_add(f,
                        (step){3, blossom(p, b, b, b), {blossom(p, a, a, b), blossom(p, a, b, b)}});
        sample_path_add(f, random_step(seed, kind));
    }
}

/* It starts at `touch`, where its radius is `radius`. */
static void add_circle(sample_path *f, burin_point touch, burin_point radius, int degree,
                       double turn)
{
    double pull = degree == 2 ? 1 : 0.5523;
    burin_point centre = {touch.x - radius.x, touch.y - radius.y};
    sample_path_add(f, (step){MOVE, .to = touch});
    for (int i = 0; i < 4; i++) {
        burin_point next = {-turn * radius.y, turn * radius.x};
        burin_point corner = {centre.x + radius.x + next.x, centre.y + radius.y + next.y};
        burin_point from = f->steps[f->count - 1].to, to = {centre.x + next.x, centre.y + next.y};
        sample_path_add(
            f, (step){degree, to, {between(from, corner, pull), between(to, corner, pull)}});
        radius = next;
    }
}

/* Circles and squares on their corners that touch at one point, from inside and outside. */
static void tangents(sample_path *f, uint64_t *seed, const family *kind)
{
    double angle = kind->grid ? 0 : random_between(seed, 0, 2 * M_PI);
    for (int left = 2 + random_below(seed, 3); left > 0; left--) {
        double radius = kind->grid ? random_below(seed, 7) - 3 : random_between(seed, -3, 3);
        int degree = 1 + random_below(seed, 3);
        add_circle(f, (burin_point){6, 6}, (burin_point){radius * cos(angle), radius * sin(angle)},
                   degree, random_below(seed, 2) ? 1 : -1);
    }
}

/* Bars as in a glyph built of strokes: they abut, nest and share edges. */
static void rectangles(sample_path *f, uint64_t *seed, const family *kind)
{
    for (int left = 2 + random_below(seed, 8); left > 0; left--) {
        burin_point a = random_point(seed, kind->grid), b = random_point(seed, kind->grid);
        const burin_point corners[] = {a, {b.x, a.y}, b, {a.x, b.y}};
        for (int i = 0; i < 4; i++)
            sample_path_add(f, (step){i > 0, .to = corners[i]});
    }
}

/* Small contours of either direction, which often do not meet: only their nesting decides. */
static void islands(sample_path *f, uint64_t *seed, const family *kind)
{
    for (int left = 2 + random_below(seed, 4); left > 0; left--) {
        double radius = pow(2, random_between(seed, -2, 3));
        burin_point centre = random_point(seed, kind->grid);
        int degree = 1 + random_below(seed, kind->degree);
        add_circle(f, (burin_point){centre.x + radius, centre.y}, (burin_point){radius, 0}, degree,
                   random_below(seed, 2) ? 1 : -1);
    }
}

/* Upright, by quarter turns or at any angle; perhaps mirrored or sheared; often partly clipped. */
static burin_transform random_transform(uint64_t *seed, int side)
{
    int manner = random_below(seed, 4);
    double scale = side / EXTENT * (manner == 0 ? 1 : random_between(seed, 0.5, 1.3));
    double angle =
        manner < 2 ? random_below(seed, 4) * M_PI / 2 : random_between(seed, 0, 2 * M_PI);
    double c = manner < 2 ? round(cos(angle)) : cos(angle);
    double s = manner < 2 ? round(sin(angle)) : sin(angle);
    double mirror = random_below(seed, 2) ? 1 : -1;
    double shear = manner == 3 ? random_between(seed, -1, 1) : 0;
    burin_transform centre = {mirror, shear, 0, 1, -(mirror + shear) * EXTENT / 2, -EXTENT / 2};
    burin_transform turn = {scale * c, -scale * s, scale * s, scale * c, side / 2.0, side / 2.0};
    turn.dx += manner == 0 ? random_below(seed, 2) / 2.0 : random_between(seed, -1, 1);
    turn.dy += manner == 0 ? random_below(seed, 2) / 2.0 : random_between(seed, -1, 1);
    return burin_transform_then(&centre, &turn);
}

static void keeps_the_bound(void **state)
{
    static const int sides[] = {6, 12, 12, 24, 24, 48, 150};
    const family *kind = *state;
    int failures = 0;
    for (long round = 0; round < rounds && failures < 3; round++) {
        uint64_t seed = (uint64_t)round * 0x9E3779B97F4A7C15U;
        sample_path f = sample_path_empty(sides[round % 7]);
        kind->make(&f, &seed, kind);
        f.rule = round % 2 ? BURIN_FILL_EVEN_ODD : BURIN_FILL_NONZERO;
        f.options.flattener = (burin_flattener)(round % 3);
        f.options.transform = random_transform(&seed, f.side);
        failures += !sample_path_is_exact(&f);
    }
    assert_int_equal(failures, 0);
}

int main(int argc, char **argv)
{
    static family families[] = {
        {"self-crossing lines", scribbles, 1, 0},
        {"self-crossing curves", scribbles, 3, 0},
        {"lines on a coarse grid", scribbles, 1, 4},
        {"curves on a coarse grid", scribbles, 3, 3},
        {"rectangles on a grid", rectangles, 1, 5},
        {"duplicated and reversed contours", duplicates, 3, 0},
        {"duplicated contours on a grid", duplicates, 3, 4},
        {"nearly duplicated contours", near_duplicates, 3, 0},
        {"nearly duplicated contours on a grid", near_duplicates, 3, 3},
        {"coincident stretches of a curve", shared_curves, 3, 0},
        {"coincident stretches on a grid", shared_curves, 3, 3},
        {"tangent contours", tangents, 3, 0},
        {"tangent contours on a grid", tangents, 3, 1},
        {"nested and separate contours", islands, 3, 2},
    };
    struct CMUnitTest tests[sizeof families / sizeof *families];
    for (size_t i = 0; i < sizeof families / sizeof *families; i++)
        tests[i] = (struct CMUnitTest){families[i].name, keeps_the_bound, NULL, NULL, &families[i]};
    if (argc > 1)
        rounds = strtol(argv[1], NULL, 10);
    require(rounds > 0, "the argument is a number of rounds");
    return cmocka_run_group_tests(tests, NULL, NULL);
}
