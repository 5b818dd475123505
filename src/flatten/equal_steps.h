/* What forward differencing and Horner's rule share: each curve's step, chosen once from its whole
 * control polygon, and its power form. A lane keeps its curve to the end, so a batch takes as long
 * as its most bent curve. */
#ifndef BURIN_FLATTEN_EQUAL_STEPS_H
#define BURIN_FLATTEN_EQUAL_STEPS_H

#include "flatten/batch.h"

typedef struct stepped_curves {
    vcurve power; /* the shifted curve is the sum of power.p[j] t^j */
    vfloat step;
    vint line_count;
    vpoint ends[2];
    vmask lanes;
} stepped_curves;

VECTOR_INLINE vpoint horner(const vcurve *power, int degree, vfloat t)
{
    vpoint sum = power->p[degree];
    UNROLLED
    for (int j = degree - 1; j >= 0; j--)
        sum = vpoint_along(power->p[j], sum, t);
    return sum;
}

/* Prepares the LANES curves from `first`. False if memory runs out. */
bool KERNEL(burin_stepping_start)(const flatten_job *job, packed_run run, int degree, int first,
                                  stepped_curves *curves);

/* Draws line k, given vertex k. False once every lane has reached its end. */
VECTOR_INLINE bool stepping_draw(const stepped_curves *curves, polylines *out, int k, vpoint next)
{
    polylines_extend(out, int_less(int_splat(k), curves->line_count), next);
    return mask_any(out->unfinished);
}

#endif
