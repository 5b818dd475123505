/* Segments in single precision, as fonts have them, and lists of either precision. */
#ifndef BURIN_CURVE_FLOAT_SEGMENT_H
#define BURIN_CURVE_FLOAT_SEGMENT_H

#include "base/inline.h"
#include "curve/segment.h"

/* Points 0 and 3 are the ends, and 1 and 2 the first and last controls. A quadratic's two are the
 * same, and a line's two are one of its ends. */
typedef struct float_segment {
    float x[4], y[4];
    int32_t degree;
} float_segment;

typedef ARRAY(float_segment) float_segment_array;

static inline burin_point float_segment_point(const float_segment *s, int index)
{
    return (burin_point){s->x[index], s->y[index]};
}

static inline segment segment_widened(const float_segment *s)
{
    segment wide = {.degree = s->degree};
    wide.points[0] = float_segment_point(s, 0);
    wide.points[1] = float_segment_point(s, s->degree > 1 ? 1 : 3);
    wide.points[2] = float_segment_point(s, s->degree > 2 ? 2 : 3);
    wide.points[3] = float_segment_point(s, 3);
    return wide;
}

/* Measured from `origin`, and scaled. */
static inline float_segment segment_narrowed(const segment *s, burin_point origin,
                                             burin_point scale)
{
    float_segment narrow = {.degree = s->degree};
    for (int i = 0; i < 4; i++) {
        burin_point p = s->points[i == 2 && s->degree == 2 ? 1 : i];
        narrow.x[i] = (float)((p.x - origin.x) * scale.x);
        narrow.y[i] = (float)((p.y - origin.y) * scale.y);
    }
    return narrow;
}

/* A view of segments that are kept in one precision or the other. */
typedef struct segment_list {
    bool in_floats;
    union {
        const segment *doubles;
        const float_segment *floats;
    };
    size_t count;
} segment_list;

static inline segment_list list_of_doubles(const segment_array *array)
{
    return (segment_list){.doubles = array->items, .count = array->count};
}

static inline segment_list list_of_floats(const float_segment_array *array)
{
    return (segment_list){.in_floats = true, .floats = array->items, .count = array->count};
}

/* A small build widens a font's points at once, and need not link the code that reads floats. */
ALWAYS_INLINE bool list_is_in_floats(segment_list list)
{
    return !IS_SMALL_BUILD && list.in_floats;
}

static inline segment segment_at(segment_list list, size_t index)
{
    return list_is_in_floats(list) ? segment_widened(&list.floats[index]) : list.doubles[index];
}

static inline segment transformed_segment_at(segment_list list, size_t index,
                                             const burin_transform *transform)
{
    segment s = segment_at(list, index);
    return segment_transformed(&s, transform);
}

#endif
