/* The builder, overlap resolution and stroking. The bytes make a path on a coarse grid, with
 * points a hair off it, since that is where edges meet and coincide. Its fill and its stroke must
 * match the reference, and a round stroke must also match the distance from the path. */
#include "fuzz/distance.h"
#include "fuzz/fuzz.h"

#include <burin/path.h>

#include <math.h>

enum {
    MOST_STEPS = 24,
    MOST_BLOBS = 4,
    MOST_STROKED_STEPS = 8
};

static double take_coordinate(input *in)
{
    int byte = take(in);
    double on_grid = 2 + byte % 16;
    if (byte < 192)
        return on_grid;
    int more = take(in);
    if (byte < 224)
        return on_grid + more / 256.0;
    if (byte < 248)
        return on_grid + ldexp(more & 1 ? 1 : -1, -(more / 2 % 56));
    return (more - 128) * 4.0;
}

static burin_point take_point(input *in)
{
    double x = take_coordinate(in);
    return (burin_point){x, take_coordinate(in)};
}

static burin_transform take_transform(input *in)
{
    int byte = take(in);
    double angle = (byte >> 2) * 0.1;
    double c = cos(angle), s = sin(angle), mirror = byte & 1 ? -1 : 1;
    double centre = SIDE / 2.0, shift = byte & 2 ? 0.37 : 0.5;
    return (burin_transform){mirror * c,
                             -s,
                             mirror * s,
                             c,
                             centre * (1 - mirror * c + s) + shift,
                             centre * (1 - mirror * s - c) + shift};
}

static void take_steps(input *in, sample_path *f, int most)
{
    int contour = 0;
    while (in->size > 0 && f->count < most) {
        int byte = take(in);
        step s = {.degree = byte % 4};
        if (byte >= 240 && f->count > 0 && 2 * f->count - contour <= most) {
            int end = f->count;
            sample_path_repeat(f, contour, end, &(burin_transform){1, 0, 0, 1, byte >> 1 & 1, 0},
                               byte & 1);
            contour = end;
            continue;
        }
        for (int k = 0; k < s.degree - 1; k++)
            s.controls[k] = take_point(in);
        s.to = take_point(in);
        contour = s.degree == MOVE ? f->count : contour;
        sample_path_add(f, s);
    }
}

static void take_blobs(input *in, sample_path *f)
{
    for (int i = 0; i < MOST_BLOBS && in->size > 0; i++) {
        uint64_t bits = 0;
        for (int shift = 0; shift < 64; shift += 8)
            bits |= (uint64_t)take(in) << shift;
        sample_path_add_blob(f, bits);
    }
}

/* The flattening errors of curves that share a pixel add up, and a fuzzer soon finds how to crowd
 * them. A miss of up to twice the bound passes only if the finest flattening cures it. */
static void check_fill(sample_path *f)
{
    double worst = sample_path_error(f).worst;
    if (worst <= WORST_PIXEL)
        return;
    if (worst <= 2 * WORST_PIXEL)
        f->options.tolerance = BURIN_MIN_TOLERANCE;
    expect(sample_path_is_exact(f));
}

static bool stroke_is_right(const sample_path *f, const burin_stroke_options *options)
{
    burin_outline *path = burin_outline_create(), *stroke = burin_outline_create();
    sample_path_trace(f, path);
    bool is_round = options->join == BURIN_JOIN_ROUND && options->cap != BURIN_CAP_SQUARE &&
                    options->place == BURIN_STROKE_CONTOURS;
    if (!is_round && options->cap != BURIN_CAP_BUTT && f->count > 0)
        burin_outline_leave_open(path);
    expect(burin_outline_finish(path) == BURIN_OK);
    burin_outline_add_stroke(stroke, path, options);
    coverage_error error = {.worst = INFINITY};
    burin_status status = burin_outline_finish(stroke);
    if (status == BURIN_OK) {
        error.worst = 0;
        measure_render(stroke, &(burin_render_options)BURIN_RENDER_OPTIONS_INIT, SIDE, SIDE,
                       &error);
    }
    bool is_right = error.worst <= WORST_PIXEL;
    if (!is_right)
        fprintf(stderr, "%s; pixel (%d, %d) is %.2f levels off\n", burin_status_message(status),
                error.worst_x, error.worst_y, error.worst);
    is_right = is_right && (!is_round || keeps_distances(f, stroke, options->width));
    burin_outline_destroy(stroke);
    burin_outline_destroy(path);
    return is_right;
}

static void check_stroke(input *in, sample_path *f)
{
    burin_stroke_options options = BURIN_STROKE_OPTIONS_INIT;
    int style = take(in);
    options.transform = f->options.transform;
    options.join = (burin_join)(style % 3);
    options.cap = (burin_cap)(style / 3 % 3);
    options.place = (burin_stroke_place)(style / 9 % 3);
    options.width = (1 + take(in) % 32) / 2.0;
    take_steps(in, f, MOST_STROKED_STEPS);
    if (stroke_is_right(f, &options))
        return;
    fprintf(stderr, "stroke of width %g, join %d, cap %d, place %d of: ", options.width,
            options.join, options.cap, options.place);
    sample_path_print(f);
    abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    input in = {data, size};
    int flags = take(&in);
    sample_path f = sample_path_empty(SIDE);
    f.rule = flags & 1 ? BURIN_FILL_EVEN_ODD : BURIN_FILL_NONZERO;
    f.options.flattener = (burin_flattener)(flags / 2 % 3);
    f.options.transform = take_transform(&in);
    if (flags >= 192) {
        check_stroke(&in, &f);
        return 0;
    }
    if (flags >= 128)
        take_blobs(&in, &f);
    else
        take_steps(&in, &f, MOST_STEPS);
    check_fill(&f);
    return 0;
}
