#include "fuzz/distance.h"

#include "base/geometry.h"

#include <stdio.h>
#include <stdlib.h>

#define CHORDS 48

static burin_point point_on(burin_point from, const step *s, double t)
{
    burin_point p[4] = {from, s->controls[0], s->controls[1]};
    p[s->degree] = s->to;
    for (int n = s->degree; n > 0; n--)
        for (int i = 0; i < n; i++)
            p[i] = point_lerp(p[i], p[i + 1], t);
    return p[0];
}

static void approach_chord(double *squares, burin_point a, burin_point b)
{
    burin_point along = point_sub(b, a);
    double length = point_dot(along, along) + 1e-30;
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            burin_point to = {x + 0.5 - a.x, y + 0.5 - a.y};
            burin_point gap = point_sub(
                to, point_scale(along, clamp_double(point_dot(to, along) / length, 0, 1)));
            squares[y * SIDE + x] = min_double(squares[y * SIDE + x], point_dot(gap, gap));
        }
    }
}

/* Lowers each pixel's squared distance to that from the step. Returns how far its chords stray. */
static double approach_step(double *squares, const sample_path *f, burin_point from, const step *s)
{
    int chords = s->degree > 1 ? CHORDS : 1;
    double stray = 0;
    for (int i = 0; i < chords; i++) {
        burin_point p[3];
        for (int k = 0; k < 3; k++)
            p[k] =
                point_transform(&f->options.transform, point_on(from, s, (i + k / 2.0) / chords));
        approach_chord(squares, p[0], p[2]);
        stray = max_double(stray, point_length(point_sub(p[1], point_lerp(p[0], p[2], 0.5))));
    }
    return stray;
}

bool keeps_distances(const sample_path *f, const burin_outline *stroke, double width)
{
    double to_lines[SIDE * SIDE], to_points[SIDE * SIDE], stray = 0;
    for (int i = 0; i < SIDE * SIDE; i++)
        to_lines[i] = to_points[i] = INFINITY;
    const step *start = f->steps, *end = f->steps + f->count;
    for (const step *s = f->steps; s < end; s++) {
        start = s->degree == MOVE ? s : start;
        bool closes = s + 1 == end || s[1].degree == MOVE;
        const step *next = closes ? &(step){1, .to = start->to} : s + 1;
        bool is_point = point_length(point_sub(point_on(s->to, next, 0.3), s->to)) < 1e-3;
        stray = max_double(stray, approach_step(is_point ? to_points : to_lines, f, s->to, next));
    }
    double *truth =
        reference_coverage(stroke, &(burin_transform)BURIN_TRANSFORM_IDENTITY, SIDE, SIDE);
    double margin = sqrt(0.5) + 2 * stray + 0.01;
    bool kept = true;
    for (int i = 0; kept && i < SIDE * SIDE; i++) {
        if (sqrt(to_lines[i]) < width / 2 - margin)
            kept = truth[i] > 0.995;
        else if (sqrt(min_double(to_lines[i], to_points[i])) > width / 2 + margin)
            kept = truth[i] < 0.005;
        if (!kept)
            fprintf(stderr, "pixel (%d, %d) is covered %g\n", i % SIDE, i / SIDE, truth[i]);
    }
    free(truth);
    return kept;
}
