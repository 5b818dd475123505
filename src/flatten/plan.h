/* How many lines a curve needs and where their vertices go, whichever method computes them.
 *
 * Over a step h of t, a curve P stands off its chord by h² P″/12 on average (two thirds of the
 * sagitta h² P″/8). So vertices are taken from the shifted curve P − h² P″/12, and each line then
 * cuts off as much area on one side of the curve as on the other. The two ends must stay put, which
 * leaves the first and last lines with half the shift on average; they balance when their step is
 * h/√2. Hence n lines have their vertices at
 *
 *     t = (k − END_SHORTFALL) h,  k = 1 … n − 1,  with 1/h = n − 2 END_SHORTFALL.
 *
 * Two errors remain, and the control polygon bounds both:
 *
 *   distance  h² |P″| / 12, at a vertex.
 *   lobe      the area between two crossings of line and curve, which is what a pixel's edge can
 *             cut off from the area that balances it. The crossings are 1/√3 of a step apart, so it
 *             is (1/√3)³ of the sliver h³ |P′ × P″| / 12 between the curve and a whole
 *             step's chord.
 *
 * For degree n, with legs Lᵢ = Pᵢ₊₁ − Pᵢ, P″ lies in the hull of n (n − 1) (Lᵢ₊₁ − Lᵢ). P′ × P″ is
 * 4 L₀ × L₁ for a quadratic; for a cubic it has the Bernstein coefficients 18 L₀ × L₁, 9 L₀ × L₂
 * and 18 L₁ × L₂. */
#ifndef BURIN_FLATTEN_PLAN_H
#define BURIN_FLATTEN_PLAN_H

#include <burin/flatten.h>

#include "base/geometry.h"
#include "base/inline.h"

#define END_SHORTFALL 0.29289321881345248 /* 1 − 1/√2 */

/* Subdivision halves a curve until this many lines will do for each piece. Each piece wastes about
 * a line, so 6 draws glyphs 2% slower, and 4 a further 6%. */
#define MOST_LINES_A_PIECE 8

/* Forward differencing starts afresh after this many steps, before rounding can add up. */
#define MOST_FORWARD_STEPS 16

/* A curve needs (1/h)² ≥ per_bend |P″| and (1/h)³ ≥ per_turn |P′ × P″|, lengths in pixels. */
typedef struct flatten_plan {
    burin_flattener flattener;
    double per_bend, per_turn;
    bool keeps_vertical; /* straight segments, which the accumulator has no use for */
} flatten_plan;

/* A constant in a small build, so that the linker leaves the other methods out. */
ALWAYS_INLINE burin_flattener plan_flattener(const flatten_plan *plan)
{
    return IS_SMALL_BUILD ? BURIN_FLATTEN_SUBDIVISION : plan->flattener;
}

static inline double plan_per_bend(double distance)
{
    return 1 / (12 * distance);
}

static inline double plan_per_turn(double lobe_in_levels)
{
    return 0.19245008972987526 / (12 * lobe_in_levels / 255); /* (1/√3)³ */
}

/* Checks the options' values, but for the transform. */
static inline burin_status plan_flattening(const burin_flatten_options *options, flatten_plan *plan)
{
    if (!isfinite(options->tolerance))
        return BURIN_ERROR_NOT_FINITE;
    if (options->tolerance < 0 || (unsigned)options->flattener > BURIN_FLATTEN_HORNER ||
        (unsigned)options->quality > BURIN_QUALITY_FAST)
        return BURIN_ERROR_ARGUMENT;
    if (IS_SMALL_BUILD && options->flattener != BURIN_FLATTEN_SUBDIVISION)
        return BURIN_ERROR_NOT_BUILT;

    plan->flattener = options->flattener;
    plan->keeps_vertical = false;
    if (options->tolerance > 0) {
        plan->per_bend = plan_per_bend(max_double(options->tolerance, BURIN_MIN_TOLERANCE));
        plan->per_turn = 0;
    } else if (options->quality == BURIN_QUALITY_EXACT) {
        /* Lobes of three edges in one pixel, and half a level of rounding, stay within 2. */
        plan->per_bend = plan_per_bend(1.0 / 16);
        plan->per_turn = plan_per_turn(0.45);
    } else {
        plan->per_bend = plan_per_bend(1.0 / 4);
        plan->per_turn = plan_per_turn(6);
    }
    return BURIN_OK;
}

#endif
