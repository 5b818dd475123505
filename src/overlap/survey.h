/* The vector half of resolving overlaps locally: it rules out nearly every pair of segments, and
 * nearly every segment from a ray, so that exact arithmetic is left with very few. */
#ifndef BURIN_OVERLAP_SURVEY_H
#define BURIN_OVERLAP_SURVEY_H

#include "overlap/overlap.h"

#define SURVEY_ROOM (MOST_LOCAL_SEGMENTS + MAX_LANES)

/* Things that are this far apart, for each unit of the outline's magnitude, are apart whatever
 * floats have rounded. */
#define SURVEY_MARGIN 0x1p-19F

/* Where the segments lie along x or y. */
typedef struct survey_axis {
    float start[SURVEY_ROOM], end[SURVEY_ROOM], low[SURVEY_ROOM], high[SURVEY_ROOM];
} survey_axis;

typedef struct survey {
    _Alignas(64) survey_axis axes[2];
    const float_segment *segments;
    int count;
    float margin;
} survey;

/* Two segments' indices in one number. The first is the lower. */
#define SEGMENT_PAIR(first, second) ((first)*MOST_LOCAL_SEGMENTS + (second))

static inline int pair_first(int32_t pair)
{
    return (int)((uint32_t)pair / MOST_LOCAL_SEGMENTS % MOST_LOCAL_SEGMENTS);
}

static inline int pair_second(int32_t pair)
{
    return (int)((uint32_t)pair % MOST_LOCAL_SEGMENTS);
}

#define MOST_SUSPECTS 1024

typedef struct pair_list {
    int32_t pairs[MOST_SUSPECTS + SURVEY_ROOM];
    int count;
} pair_list;

/* Fills in the axes, and lists the pairs whose boxes touch, other than at a plain joint. False if
 * there are too many, or a segment may meet itself. */
typedef bool survey_kernel(survey *s, pair_list *suspects);
KERNEL_DECLARE(survey_kernel, burin_take_survey);

#define MOST_MEETING_PAIRS 64

/* Keeps those of the pairs that may meet, in no order. False if there are too many. */
typedef bool sift_kernel(const survey *s, pair_list *suspects);
KERNEL_DECLARE(sift_kernel, burin_sift_pairs);

/* A ray from a point, along the positive direction of one axis. */
typedef struct ray {
    int axis;
    float along, across;
    int near_count;
    int32_t near[SURVEY_ROOM]; /* the segments whose boxes hold the point */
} ray;

/* Lists the near segments, and returns how the others wind round the point: the number that cross
 * the ray as the other coordinate grows, less the number that cross it the other way. */
typedef int ray_kernel(const survey *s, ray *r);
KERNEL_DECLARE(ray_kernel, burin_cast_ray);

#endif
