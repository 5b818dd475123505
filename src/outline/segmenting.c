/* A segment starts at each point on the curve, and at the implied point after each quadratic
 * control that another follows. The kinds of that point and the next two say all the rest. They
 * follow no pattern that a processor could predict, so nothing here branches on them. */
#include "outline/segmenting.h"

#include "simd/fours.h"

/* A segment is noted as the index of its first point, above two bits for each of the three kinds.
 */
#define KIND_MASK (BURIN_POINT_LAST - 1)
#define NOTE_INDEX_SHIFT 6

VECTOR_INLINE vmask is_kind(vint kinds, burin_point_kind kind)
{
    return int_equal(kinds, int_splat((int32_t)kind));
}

VECTOR_INLINE vmask is_last_point(vint kinds)
{
    return is_kind(kinds & BURIN_POINT_LAST, BURIN_POINT_LAST);
}

/* A cubic control lies between another and a point on the curve. */
VECTOR_INLINE vmask makes_no_sense(vint before, vint kind, vint after)
{
    vmask paired =
        int_equal(before + after, int_splat(BURIN_POINT_ON_CURVE + BURIN_POINT_CUBIC_CONTROL));
    return mask_and_not(is_kind(kind, BURIN_POINT_CUBIC_CONTROL), paired) |
           int_less(int_splat(BURIN_POINT_CUBIC_CONTROL), kind);
}

size_t KERNEL(burin_lay_out_contour)(const burin_point_arrays *points, size_t first,
                                     point_layout *layout)
{
    const float *x = points->x + first, *y = points->y + first;
    const unsigned char *kinds = points->kinds + first;
    char *to_x = layout->x + layout->point_count * sizeof *x;
    char *to_y = layout->y + layout->point_count * sizeof *y;
    int32_t *notes = layout->segments + layout->segment_count;
    vint first_kind = int_splat(kinds[0]), second_kind = int_splat(kinds[1]);
    vint index = lane_numbers() + (int32_t)layout->point_count;
    vmask senseless = mask_first(kinds[0] == BURIN_POINT_CUBIC_CONTROL);
    size_t length = 0;
    for (unsigned lasts = 0; !lasts; index += LANES) {
        float_store(to_x + length * sizeof *x, float_load(x + length));
        float_store(to_y + length * sizeof *y, float_load(y + length));
        vint own = bytes_load(kinds + length), next = bytes_load(kinds + length + 1);
        vint third = int_select(is_last_point(next), first_kind, bytes_load(kinds + length + 2));
        vmask last = is_last_point(own);
        own &= KIND_MASK;
        next = int_select(last, first_kind, next) & KIND_MASK;
        third = int_select(last, second_kind, third) & KIND_MASK;

        lasts = mask_bits(last);
        int taken = lowest_bit(lasts | 1U << (LANES - 1)) + 1;
        vmask lanes = mask_first(taken);
        vmask starts = lanes & (is_kind(own, BURIN_POINT_ON_CURVE) |
                                is_kind(own | next, BURIN_POINT_QUAD_CONTROL));
        senseless |= lanes & makes_no_sense(own, next, third);
        int_store_packed(notes, starts, index << NOTE_INDEX_SHIFT | third << 4 | next << 2 | own);
        notes += mask_count(starts);
        length += (size_t)taken;
    }
    memcpy(to_x + length * sizeof *x, x, 2 * sizeof *x);
    memcpy(to_y + length * sizeof *y, y, 2 * sizeof *y);
    layout->point_count += length + 2;
    layout->segment_count = (size_t)(notes - layout->segments);
    return mask_any(senseless) ? 0 : first + length;
}

/* Turns one coordinate of four successive points into that of a float_segment's four. Returns the
 * lanes in which those differ. */
VECTOR_INLINE vmask choose_points(vint note, vfloat p[4])
{
    vint next = note >> 2 & KIND_MASK;
    vmask cubic = is_kind(next, BURIN_POINT_CUBIC_CONTROL);
    vfloat end = float_select(is_kind(note >> 4 & KIND_MASK, BURIN_POINT_ON_CURVE), p[2],
                              (p[1] + p[2]) * 0.5F);
    p[0] =
        float_select(is_kind(note & KIND_MASK, BURIN_POINT_ON_CURVE), p[0], (p[0] + p[1]) * 0.5F);
    p[2] = float_select(cubic, p[2], p[1]);
    p[3] = float_select(cubic, p[3], float_select(is_kind(next, BURIN_POINT_ON_CURVE), p[1], end));
    return float_less(float_min(float_min(p[0], p[1]), float_min(p[2], p[3])),
                      float_max(float_max(p[0], p[1]), float_max(p[2], p[3])));
}

bool KERNEL(burin_make_segments)(const point_layout *layout, float_segment *segments)
{
    const int count = (int)layout->segment_count;
    vmask without_length = mask_first(0);
    for (int first = 0; first < count; first += LANES) {
        vmask lanes = mask_first(count - first);
        vint note = int_select(lanes, int_load(layout->segments + first), int_splat(0));
        int32_t offsets[LANES], degrees[LANES];
        int_store(offsets, (note >> NOTE_INDEX_SHIFT) * (int32_t)sizeof(float));
        vfloat x[4], y[4];
        fours_load(layout->x, offsets, x);
        fours_load(layout->y, offsets, y);
        without_length |= mask_and_not(lanes, choose_points(note, x) | choose_points(note, y));
        fours_store(segments[first].x, sizeof *segments, x);
        fours_store(segments[first].y, sizeof *segments, y);

        vint next = note >> 2 & KIND_MASK;
        int_store(degrees,
                  int_select(is_kind(next, BURIN_POINT_ON_CURVE), int_splat(1), 2 + (next >> 1)));
        UNROLLED
        for (int lane = 0; lane < LANES; lane++)
            segments[first + lane].degree = degrees[lane];
    }
    return !mask_any(without_length);
}
