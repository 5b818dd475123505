/* The deltas that `gvar` leaves out. Along each axis, a point between the two nearest points of
 * its contour that have deltas moves in proportion, and one outside them moves with the nearer. */
#include "font/decode/gvar.h"

typedef struct delta_ramp {
    float low, high, delta, slope;
} delta_ramp;

static inline delta_ramp ramp_between(const float *at, const float *deltas, size_t a, size_t b)
{
    size_t low = at[a] < at[b] ? a : b, high = a + b - low;
    if (at[a] == at[b])
        return (delta_ramp){.delta = deltas[a] == deltas[b] ? deltas[a] : 0};
    return (delta_ramp){at[low], at[high], deltas[low],
                        (deltas[high] - deltas[low]) / (at[high] - at[low])};
}

static inline float ramp_delta(delta_ramp ramp, float at)
{
    at = at > ramp.low ? at : ramp.low;
    at = at < ramp.high ? at : ramp.high;
    return ramp.delta + (at - ramp.low) * ramp.slope;
}

/* For the points from `first` to before `end`, whose neighbours are `a` and `b`. */
static void infer_run(const sparse_deltas *glyph, size_t first, size_t end, size_t a, size_t b)
{
    delta_ramp x = ramp_between(glyph->x, glyph->dx, a, b);
    delta_ramp y = ramp_between(glyph->y, glyph->dy, a, b);
    for (size_t i = first; i < end; i++) {
        glyph->dx[i] = ramp_delta(x, glyph->x[i]);
        glyph->dy[i] = ramp_delta(y, glyph->y[i]);
    }
}

void burin_gvar_infer(const sparse_deltas *glyph, size_t count)
{
    size_t start = 0, first_given = count, last_given = count; /* `count` stands for none */
    for (size_t i = 0; i < count; i++) {
        if (glyph->is_given[i]) {
            if (first_given == count)
                first_given = i;
            else if (i > last_given + 1)
                infer_run(glyph, last_given + 1, i, last_given, i);
            last_given = i;
        }
        if (!(glyph->kinds[i] & BURIN_POINT_LAST))
            continue;
        if (first_given < count) {
            infer_run(glyph, start, first_given, last_given, first_given);
            infer_run(glyph, last_given + 1, i + 1, last_given, first_given);
        }
        start = i + 1;
        first_given = count;
    }
}
