/* Where the decoder writes: the outline's own arrays of points. */
#ifndef BURIN_FONT_DECODE_POINTS_H
#define BURIN_FONT_DECODE_POINTS_H

#include <burin/outline.h>

/* TrueType numbers a glyph's points in 16 bits, and no CFF glyph comes near that. */
#define MAX_GLYPH_POINTS 65536

/* What lies beyond `count` is free for scratch. */
typedef struct glyph_points {
    burin_outline *outline;
    burin_point_arrays arrays;
    size_t count;
} glyph_points;

/* Makes room for `more` points after the last. The arrays may move. */
static inline burin_status points_make_room(glyph_points *points, size_t more)
{
    if (points->count + more <= points->arrays.capacity)
        return BURIN_OK;
    return burin_outline_reserve_points(points->outline, points->count + more, &points->arrays);
}

/* Ends a glyph whose reading has gone as `status` says. */
static inline burin_status points_finish(const glyph_points *points, burin_status status)
{
    if (status == BURIN_OK)
        status = burin_outline_finish_points(points->outline, points->count);
    return status == BURIN_ERROR_ARGUMENT ? BURIN_ERROR_GLYPH_DAMAGED : status;
}

/* Transforms the points from `first` on. */
static inline void points_transform(const glyph_points *points, size_t first, burin_transform by)
{
    float *x = points->arrays.x, *y = points->arrays.y;
    for (size_t i = first; i < points->count; i++) {
        double old_x = x[i], old_y = y[i];
        x[i] = (float)(by.xx * old_x + by.xy * old_y + by.dx);
        y[i] = (float)(by.yx * old_x + by.yy * old_y + by.dy);
    }
}

/* Moves the points from `first` on. */
static inline void points_move(const glyph_points *points, size_t first, float dx, float dy)
{
    if (dx == 0 && dy == 0)
        return;
    float *x = points->arrays.x, *y = points->arrays.y;
    for (size_t i = first; i < points->count; i++) {
        x[i] += dx;
        y[i] += dy;
    }
}

#endif
