/* With unit tangent T turning at the rate w, the offset O = P + d N moves as O' = (|P'| + d w) T.
 * That is smooth in t even where O has a cusp, so cubics in Hermite form fit it well.
 *
 * Where |P'| + d w is negative, the rod of side.h pivots about the centre of curvature and its tip
 * runs backwards. Following the tip would count the area beyond the pivots as a hole, so the
 * contour follows the pivots, and then goes round that area the right way. */
#include "path/offset.h"

#include "curve/polygon.h"
#include "path/tangent.h"

#include <float.h>

/* A curve without a cusp turns no faster than 1 / OFFSET_PRECISION, which this resolves. */
#define MAX_DEPTH 32

/* How far inside an end to look, when the curve stands still there. */
#define NUDGE 1e-6

/* Rounding moves a velocity by less than this share of the curve's size. */
#define VELOCITY_NOISE (32 * DBL_EPSILON)

typedef struct fitter {
    offsetter *offsetter;
    const segment *curve;
    burin_point velocity[3], acceleration[2];
    double size, tolerance;
} fitter;

typedef struct sample {
    double t;
    burin_point tip, tip_velocity;
    burin_point pivot; /* the tip, unless that runs backwards */
    int direction;     /* of the tip: 1 forwards, -1 backwards, 0 still but for rounding */
} sample;

static burin_point value_at(const burin_point *points, int degree, double t)
{
    burin_point value;
    burin_curve_point(points, degree, t, &value);
    return t == 1 ? points[degree] : value;
}

static sample sample_at(const fitter *f, double t)
{
    int degree = f->curve->degree;
    double moving = t;
    burin_point velocity = value_at(f->velocity, degree - 1, t);
    double speed = point_length(velocity);
    if (speed == 0) {
        moving += t < 0.5 ? NUDGE : -NUDGE;
        velocity = value_at(f->velocity, degree - 1, moving);
    }
    burin_point acceleration = value_at(f->acceleration, degree - 2, moving);
    double turning = point_cross(velocity, acceleration) / point_dot(velocity, velocity);
    burin_point tangent = t == 0   ? segment_start_tangent(f->curve)
                          : t == 1 ? segment_end_tangent(f->curve)
                                   : point_unit(velocity);

    double distance = f->offsetter->distance;
    double tip_speed = speed + distance * turning;
    double noise = VELOCITY_NOISE * f->size *
                   (1 + distance * point_length(acceleration) / point_dot(velocity, velocity));
    burin_point point = value_at(f->curve->points, degree, t);
    burin_point normal = point_turned_right(tangent);
    return (sample){
        .t = t,
        .tip = point_add(point, point_scale(normal, distance)),
        .tip_velocity = point_scale(tangent, tip_speed),
        .pivot = point_add(point, point_scale(normal, tip_speed < 0 ? -speed / turning : distance)),
        .direction = (tip_speed > noise) - (tip_speed < -noise),
    };
}

static segment hermite_between(const sample *from, const sample *to)
{
    double span = to->t - from->t;
    segment cubic = {{from->tip, point_scale(from->tip_velocity, span), to->tip,
                      point_scale(to->tip_velocity, span)},
                     3};
    burin_curve_from_hermite(cubic.points, cubic.points);
    return cubic;
}

static bool fits(const fitter *f, const segment *cubic, const sample samples[5], bool folded)
{
    for (int i = 1; i < 4; i++) {
        burin_point error = point_sub(value_at(cubic->points, 3, i / 4.0), samples[i].tip);
        if (point_length(error) > f->tolerance)
            return false;
        if (folded &&
            distance_to_line(samples[i].pivot, samples[0].pivot, samples[4].pivot) > f->tolerance)
            return false;
    }
    return true;
}

/* Finds where the tip turns back, if it does so between any of the samples. A piece that ran past
 * that point would cross its own pivots, and leave a pinhole in the stroke. */
static bool find_cusp(const fitter *f, const sample samples[5], sample *cusp)
{
    const sample *before = samples;
    const sample *after = samples + 1;
    for (; after < samples + 5 && before->direction * after->direction >= 0; after++) {
        if (after->direction != 0)
            before = after;
    }
    if (after == samples + 5)
        return false;
    double low = before->t, high = after->t;
    for (int round = 0; round < DBL_MANT_DIG; round++) {
        *cusp = sample_at(f, (low + high) / 2);
        if (cusp->direction == 0)
            break;
        *(cusp->direction == before->direction ? &low : &high) = cusp->t;
    }
    cusp->direction = 0;
    return true;
}

static void add_piece(offsetter *o, const fold *piece, bool folded)
{
    if (!folded) {
        burin_offset_flush(o);
        burin_outline_add_segment(o->outline, &piece->offset);
    } else if (o->folds.count == BURIN_MAX_SEGMENTS) {
        burin_outline_fail(o->outline, BURIN_ERROR_LIMIT_SEGMENTS);
    } else if (!array_push(&o->outline->allocator, &o->folds, *piece)) {
        burin_outline_fail(o->outline, BURIN_ERROR_NO_MEMORY);
    }
}

static void fit(const fitter *f, const sample *from, const sample *to, int depth)
{
    if (f->offsetter->outline->error != BURIN_OK)
        return;
    sample samples[5] = {*from, [4] = *to};
    bool folded = false;
    for (int i = 0; i < 5; i++) {
        if (i % 4 != 0)
            samples[i] = sample_at(f, from->t + (to->t - from->t) * i / 4);
        folded |= samples[i].direction < 0;
    }
    const fold piece = {hermite_between(from, to), {from->pivot, to->pivot}};
    sample cut = samples[2];
    if (depth < MAX_DEPTH &&
        (find_cusp(f, samples, &cut) || !fits(f, &piece.offset, samples, folded))) {
        fit(f, from, &cut, depth + 1);
        fit(f, &cut, to, depth + 1);
    } else {
        add_piece(f->offsetter, &piece, folded);
    }
}

void burin_offset_curve(offsetter *o, const segment *curve)
{
    fitter f = {.offsetter = o, .curve = curve};
    f.size = polygon_length(curve->points, curve->degree);
    burin_curve_derivative(curve->points, curve->degree, f.velocity);
    burin_curve_derivative(f.velocity, curve->degree - 1, f.acceleration);

    /* Half the tolerance allows for the error between samples. The floors keep a fit from chasing
     * rounding, in the curve's directions or in its coordinates. */
    f.tolerance = max_double(o->tolerance / 2, OFFSET_PRECISION * (f.size + o->distance)) +
                  1e-14 * point_length(segment_start(curve));
    sample start = sample_at(&f, 0), end = sample_at(&f, 1);
    fit(&f, &start, &end, 0);
}

static void follow_pivots(const offsetter *o)
{
    for (size_t i = 0; i < o->folds.count; i++) {
        const burin_point *pivots = o->folds.items[i].pivots;
        burin_outline_line_to(o->outline, pivots[0].x, pivots[0].y);
        burin_outline_line_to(o->outline, pivots[1].x, pivots[1].y);
    }
    burin_point end = segment_end(&o->folds.items[o->folds.count - 1].offset);
    burin_outline_line_to(o->outline, end.x, end.y);
}

void burin_offset_flush(offsetter *o)
{
    if (o->folds.count == 0)
        return;
    follow_pivots(o);
    for (size_t i = o->folds.count; i-- > 0;) {
        segment backwards = segment_reversed(&o->folds.items[i].offset);
        burin_outline_add_segment(o->outline, &backwards);
    }
    follow_pivots(o);
    o->folds.count = 0;
}
