/* Adaptive subdivision: halve each curve until its control polygon is flat enough for a few lines.
 * The accumulator takes lines in any order, so halves wait on one stack and leave it LANES at a
 * time, whatever curve they came from. */
#include "flatten/batch.h"

/* Halving quarters the bend, so no curve within reach goes deeper than this at the finest
 * tolerance; and each level leaves at most one batch on the stack. */
#define MOST_DEPTH 16
#define STACK_SIZE ((MOST_DEPTH + 3) * LANES)

typedef struct curve_stack {
    float x[4][STACK_SIZE], y[4][STACK_SIZE];
} curve_stack;

VECTOR_INLINE int push(curve_stack *stack, int top, vmask mask, const vcurve *curve, int degree)
{
    UNROLLED
    for (int i = 0; i <= degree; i++) {
        float_store_packed(stack->x[i] + top, mask, curve->p[i].x);
        float_store_packed(stack->y[i] + top, mask, curve->p[i].y);
    }
    return top + (int)mask_count(mask);
}

VECTOR_INLINE vcurve peek(const curve_stack *stack, int first, int degree)
{
    vcurve curve;
    UNROLLED
    for (int i = 0; i <= degree; i++)
        curve.p[i] = (vpoint){float_load(stack->x[i] + first), float_load(stack->y[i] + first)};
    return curve;
}

VECTOR_INLINE vpoint de_casteljau(vcurve curve, int degree, vfloat t)
{
    UNROLLED
    for (int last = degree; last > 0; last--) {
        UNROLLED
        for (int i = 0; i < last; i++)
            curve.p[i] = vpoint_lerp(curve.p[i], curve.p[i + 1], t);
    }
    return curve.p[0];
}

VECTOR_INLINE void draw_flat_pieces(const flatten_job *job, const vcurve *curve, const flatness *f,
                                    int degree, vmask flat)
{
    vint line_count = int_splat(2);
    UNROLLED
    for (int lines = 2; lines < MOST_LINES_A_PIECE; lines++) {
        vmask more = needs_more_lines_than(f, lines);
        if (LANES == 1 && !mask_any(more))
            break;
        line_count = int_select(more, int_splat(lines + 1), line_count);
    }
    vfloat step = step_for(line_count);
    vcurve shifted = shift_outward(*curve, f, degree, step);

    polylines out = polylines_start(job, curve->p[0], curve->p[degree], flat);
    vmask more = flat;
    for (int k = 1; mask_any(more); more &= int_less(int_splat(++k), line_count))
        polylines_extend(&out, more, de_casteljau(shifted, degree, step * ((float)k - SHORTFALL)));
    polylines_extend(&out, more, out.end);
    job->lines->count = out.lines.count;
}

VECTOR_INLINE bool subdivide(const flatten_job *job, packed_run run, int degree)
{
    curve_stack stack;
    int top = 0;
    for (int next = 0; next < run.count || top > 0;) {
        vcurve curve;
        vmask lanes;
        if (next < run.count && top < LANES) {
            curve = load_curves(job, run, degree, next);
            lanes = mask_first(run.count - next);
            next += LANES;
        } else {
            lanes = mask_first(top);
            top = max_int(top - LANES, 0);
            curve = peek(&stack, top, degree);
        }

        flatness f = measure_flatness(job, &curve, degree);
        vmask bent = lanes & needs_more_lines_than(&f, MOST_LINES_A_PIECE);
        if (mask_any(bent)) {
            vcurve first, second;
            vcurve_halve(curve, degree, &first, &second);
            top = push(&stack, top, bent, &second, degree);
            top = push(&stack, top, bent, &first, degree);
        }
        vmask flat = mask_and_not(lanes, bent);
        if (mask_any(flat)) {
            if (!lines_make_room(job->lines, MOST_LINES_A_PIECE * LANES))
                return false;
            draw_flat_pieces(job, &curve, &f, degree, flat);
        }
    }
    return true;
}

bool KERNEL(burin_subdivide)(const flatten_job *job, const packed_segments *segments)
{
    return subdivide(job, packed_of_degree(segments, 2), 2) &&
           subdivide(job, packed_of_degree(segments, 3), 3);
}
