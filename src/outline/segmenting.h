/* From a font's points to segments, LANES at a time. */
#ifndef BURIN_OUTLINE_SEGMENTING_H
#define BURIN_OUTLINE_SEGMENTING_H

#include <burin/outline.h>

#include "curve/float_segment.h"
#include "simd/isa.h"

/* The points with each contour's first two again after its last, so that those of any segment lie
 * together; and for each segment, where they lie and what kinds they are. */
typedef struct point_layout {
    char *x, *y; /* floats */
    int32_t *segments;
    size_t point_count, segment_count;
} point_layout;

/* How many 32-bit numbers it takes for so many points. A contour has two at least. */
static inline size_t point_layout_room(size_t count)
{
    return 2 * (2 * count + MAX_LANES + 2) + count + MAX_LANES;
}

static inline point_layout point_layout_in(int32_t *room, size_t count)
{
    size_t length = 2 * count + MAX_LANES + 2;
    return (point_layout){(char *)room, (char *)(room + length), room + 2 * length, 0, 0};
}

/* Adds the contour that starts at point `first`, and returns the index after its last; or 0 if its
 * kinds make no sense. */
typedef size_t lay_out_kernel(const burin_point_arrays *points, size_t first, point_layout *layout);
KERNEL_DECLARE(lay_out_kernel, burin_lay_out_contour);

/* Writes the segments, and up to MAX_LANES more. False if any has all its points in one place. */
typedef bool segmenting_kernel(const point_layout *layout, float_segment *segments);
KERNEL_DECLARE(segmenting_kernel, burin_make_segments);

#endif
