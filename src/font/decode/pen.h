/* The operators of a charstring that draw. Each takes steps from the point before, and passes over
 * operands that make no whole segment. None adds more points than it has operands. */
#ifndef BURIN_FONT_DECODE_PEN_H
#define BURIN_FONT_DECODE_PEN_H

#include "base/inline.h"
#include "font/decode/points.h"

#include <math.h>

/* A contour is always open, with at least its first point. */
typedef struct cff_pen {
    burin_point_arrays arrays;
    size_t count, contour; /* of points, and where the open contour starts among them */
    double x, y;
} cff_pen;

ALWAYS_INLINE void cff_step(cff_pen *pen, double dx, double dy, burin_point_kind kind)
{
    pen->x += dx;
    pen->y += dy;
    pen->arrays.x[pen->count] = (float)pen->x;
    pen->arrays.y[pen->count] = (float)pen->y;
    pen->arrays.kinds[pen->count++] = (unsigned char)kind;
}

ALWAYS_INLINE void cff_curve(cff_pen *pen, double dx1, double dy1, double dx2, double dy2,
                             double dx3, double dy3)
{
    cff_step(pen, dx1, dy1, BURIN_POINT_CUBIC_CONTROL);
    cff_step(pen, dx2, dy2, BURIN_POINT_CUBIC_CONTROL);
    cff_step(pen, dx3, dy3, BURIN_POINT_ON_CURVE);
}

/* The last point leads back to the first, so one that repeats the first goes. So does a lone one.
 */
ALWAYS_INLINE void cff_close(cff_pen *pen)
{
    const float *x = pen->arrays.x, *y = pen->arrays.y;
    size_t last = pen->count - 1;
    pen->count -= (x[last] == x[pen->contour]) & (y[last] == y[pen->contour]);
    if (pen->count > pen->contour)
        pen->arrays.kinds[pen->count - 1] |= BURIN_POINT_LAST;
    pen->contour = pen->count;
}

ALWAYS_INLINE void cff_move(cff_pen *pen, double dx, double dy)
{
    cff_close(pen);
    cff_step(pen, dx, dy, BURIN_POINT_ON_CURVE);
}

ALWAYS_INLINE void cff_lines(cff_pen *pen, const double *d, size_t count)
{
    for (; count >= 2; count -= 2, d += 2)
        cff_step(pen, d[0], d[1], BURIN_POINT_ON_CURVE);
}

ALWAYS_INLINE void cff_curves(cff_pen *pen, const double *d, size_t count)
{
    for (; count >= 6; count -= 6, d += 6)
        cff_curve(pen, d[0], d[1], d[2], d[3], d[4], d[5]);
}

/* In the next three, `h` is 1 for a horizontal start and 0 for a vertical one. Multiplying by it
 * spares a branch that could not be predicted. */

/* Horizontal and vertical by turns. */
ALWAYS_INLINE void cff_turning_lines(cff_pen *pen, const double *d, size_t count, double h)
{
    for (size_t i = 0; i < count; i++) {
        cff_step(pen, h * d[i], (1 - h) * d[i], BURIN_POINT_ON_CURVE);
        h = 1 - h;
    }
}

/* Each ends at a right angle to its start, but an odd operand tilts the end of the last. */
ALWAYS_INLINE void cff_turning_curves(cff_pen *pen, const double *d, size_t count, double h)
{
    for (; count >= 4; count -= 4, d += 4) {
        size_t is_tilted = count == 5;
        double v = 1 - h, tilt = (double)(int)is_tilted * d[3 + is_tilted];
        cff_curve(pen, h * d[0], v * d[0], d[1], d[2], v * d[3] + h * tilt, h * d[3] + v * tilt);
        h = v;
    }
}

/* Each ends parallel to its start, but an odd operand, which comes first, tilts the very start. */
ALWAYS_INLINE void cff_parallel_curves(cff_pen *pen, const double *d, size_t count, double h)
{
    double v = 1 - h, tilt = count >= 4 ? (double)(int)(count % 2) * d[0] : 0;
    for (d += count % 2; count >= 4; count -= 4, d += 4) {
        cff_curve(pen, h * d[0] + v * tilt, v * d[0] + h * tilt, d[1], d[2], h * d[3], v * d[3]);
        tilt = 0;
    }
}

enum {
    CFF_HFLEX = 34,
    CFF_FLEX = 35,
    CFF_HFLEX1 = 36,
    CFF_FLEX1 = 37
};

/* Two curves that a hinter may flatten. The short forms end level with their start. */
ALWAYS_INLINE bool cff_flex(cff_pen *pen, uint32_t form, const double *d, size_t count)
{
    if (form == CFF_HFLEX && count >= 7) {
        cff_curve(pen, d[0], 0, d[1], d[2], d[3], 0);
        cff_curve(pen, d[4], 0, d[5], -d[2], d[6], 0);
    } else if (form == CFF_FLEX && count >= 12) {
        cff_curves(pen, d, 12);
    } else if (form == CFF_HFLEX1 && count >= 9) {
        cff_curve(pen, d[0], d[1], d[2], d[3], d[4], 0);
        cff_curve(pen, d[5], 0, d[6], d[7], d[8], -(d[1] + d[3] + d[7]));
    } else if (form == CFF_FLEX1 && count >= 11) {
        double dx = d[0] + d[2] + d[4] + d[6] + d[8], dy = d[1] + d[3] + d[5] + d[7] + d[9];
        bool is_wide = fabs(dx) > fabs(dy);
        cff_curves(pen, d, 6);
        cff_curve(pen, d[6], d[7], d[8], d[9], is_wide ? d[10] : -dx, is_wide ? -dy : d[10]);
    } else {
        return false;
    }
    return true;
}

#endif
