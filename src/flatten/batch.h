/* What the vector flatteners share: loading LANES curves at a time, measuring them as plan.h
 * derives, and writing their lines. Lengths here are in subpixels. */
#ifndef BURIN_FLATTEN_BATCH_H
#define BURIN_FLATTEN_BATCH_H

#include "flatten/flatten.h"
#include "simd/point.h"

#define SHORTFALL ((float)END_SHORTFALL)

typedef struct flatten_job {
    float xx, xy, yx, yy, dx, dy;
    float per_bend, per_turn;
    line_list *lines;
} flatten_job;

/* The methods' interface: adds the lines of the quadratics and cubics. False if memory runs out. */
typedef bool flatten_method(const flatten_job *job, const packed_segments *segments);
flatten_method KERNEL(burin_subdivide), KERNEL(burin_step_forward), KERNEL(burin_step_by_horner);

/* Lanes past the end of the run hold other coordinates of the outline: useless, but harmless. */
VECTOR_INLINE vcurve load_curves(const flatten_job *job, packed_run run, int degree, int first)
{
    vcurve curve = {0};
    UNROLLED
    for (int i = 0; i <= degree; i++) {
        vfloat x = float_load(run.coordinates + 2 * i * run.count + first);
        vfloat y = float_load(run.coordinates + (2 * i + 1) * run.count + first);
        curve.p[i] =
            (vpoint){x * job->xx + y * job->xy + job->dx, x * job->yx + y * job->yy + job->dy};
    }
    return curve;
}

/* A vertex is rounded once, and both lines that meet there get the same numbers. */
typedef struct vertex {
    vint x, y;
} vertex;

VECTOR_INLINE vertex vertex_at(vpoint p)
{
    return (vertex){float_round(p.x), float_round(p.y)};
}

/* There must be room for LANES lines. Callers pass a local copy of the list, which the compiler
 * can keep in registers across these stores. */
VECTOR_INLINE void add_lines(line_list *lines, vmask mask, vertex from, vertex to)
{
    int_store_packed(lines->x0 + lines->count, mask, from.x);
    int_store_packed(lines->y0 + lines->count, mask, from.y);
    int_store_packed(lines->x1 + lines->count, mask, to.x);
    int_store_packed(lines->y1 + lines->count, mask, to.y);
    lines->count += mask_count(mask);
}

/* A control polygon's second differences, and the least 1/h that it calls for. */
typedef struct flatness {
    vpoint first_bend, last_bend;
    vfloat steps_to_the_fourth, steps_cubed; /* by distance and by lobe */
} flatness;

VECTOR_INLINE flatness measure_flatness(const flatten_job *job, const vcurve *curve, int degree)
{
    vpoint first = vpoint_sub(curve->p[1], curve->p[0]);
    vpoint second = vpoint_sub(curve->p[2], curve->p[1]);
    flatness f;
    f.first_bend = f.last_bend = vpoint_sub(second, first);
    vfloat bend_squared = vpoint_dot(f.first_bend, f.first_bend);
    vfloat turn = float_abs(vpoint_cross(first, second));
    if (degree == 3) {
        vpoint third = vpoint_sub(curve->p[3], curve->p[2]);
        f.last_bend = vpoint_sub(third, second);
        bend_squared = float_max(bend_squared, vpoint_dot(f.last_bend, f.last_bend));
        turn = float_max(turn, float_abs(vpoint_cross(second, third)));
        turn = float_max(turn, float_abs(vpoint_cross(first, third)) * 0.5F);
    }
    float per_bend = job->per_bend * (degree == 2 ? 2.0F : 6.0F);
    f.steps_to_the_fourth = bend_squared * (per_bend * per_bend);
    f.steps_cubed = turn * (job->per_turn * (degree == 2 ? 4.0F : 18.0F));
    return f;
}

VECTOR_INLINE vmask needs_more_lines_than(const flatness *f, int lines)
{
    float steps = (float)lines - 2 * SHORTFALL;
    return float_less(float_splat(steps * steps * steps * steps), f->steps_to_the_fourth) |
           float_less(float_splat(steps * steps * steps), f->steps_cubed);
}

VECTOR_INLINE vfloat step_for(vint line_count)
{
    return 1 / (int_to_float(line_count) - 2 * SHORTFALL);
}

/* The curve P − h² P″/12. P″ is 2 bends for a quadratic; for a cubic it runs from 6 first bends to
 * 6 last bends, and its control points at degree 3 divide that way in thirds. */
VECTOR_INLINE vcurve shift_outward(vcurve curve, const flatness *f, int degree, vfloat step)
{
    vfloat factor = step * step * (degree == 2 ? -2.0F / 12 : -6.0F / 12);
    vpoint shift = vpoint_scale(f->first_bend, factor);
    vpoint change = vpoint_scale(vpoint_sub(f->last_bend, f->first_bend), factor * (1.0F / 3));
    UNROLLED
    for (int i = 0; i <= degree; i++) {
        curve.p[i] = vpoint_add(curve.p[i], shift);
        if (degree == 3)
            shift = vpoint_add(shift, change);
    }
    return curve;
}

/* Polylines in the making, one a lane. */
typedef struct polylines {
    line_list lines;
    vertex at;
    vpoint end;
    vmask unfinished;
} polylines;

VECTOR_INLINE polylines polylines_start(const flatten_job *job, vpoint start, vpoint end,
                                        vmask lanes)
{
    return (polylines){*job->lines, vertex_at(start), end, lanes};
}

/* Draws on to `next` in the lanes that have `more` lines to come, and to the end in the others. */
VECTOR_INLINE void polylines_extend(polylines *out, vmask more, vpoint next)
{
    vertex to = vertex_at(vpoint_select(more, next, out->end));
    add_lines(&out->lines, out->unfinished, out->at, to);
    out->at = to;
    out->unfinished &= more;
}

#endif
