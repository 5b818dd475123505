/* The vector half of resolving overlaps locally: it rules out nearly every pair of segments, and
 * nearly every segment from a ray, so that exact arithmetic is left with very few. */
#ifndef BURIN_OVERLAP_SURVEY_H
#define BURIN_OVERLAP_SURVEY_H

#include "overlap/overlap.h"

/* Boxes are compared with this many others at a time. */
#define BOXES_A_ROUND 16
#define SURVEY_ROOM (MOST_LOCAL_SEGMENTS + BOXES_A_ROUND + MAX_LANES)

/* Things that are this far apart, for each unit of the outline's magnitude, are apart whatever
 * floats have rounded. */
#define SURVEY_MARGIN 0x1p-19F

typedef struct survey {
    /* Of each segment, by axis. */
    _Alignas(64) float starts[2][SURVEY_ROOM];
    float ends[2][SURVEY_ROOM];
    /* The two corners of each segment's box, on a grid; survey.c says how. */
    uint32_t lows[SURVEY_ROOM], highs[SURVEY_ROOM];

    const float_segment *segments;
    int count;
    bool has_quadratics; /* if so, it has no cubics */
    float magnitude, margin;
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
    int32_t pairs[MOST_SUSPECTS + BOXES_A_ROUND + MAX_LANES];
    int count;
} pair_list;

/* Fills in the arrays, and lists the pairs whose boxes touch, other than at a plain joint. False if
 * there are too many, or a segment may meet itself. */
typedef bool survey_kernel(survey *s, pair_list *suspects);
KERNEL_DECLARE(survey_kernel, burin_take_survey);

#define MOST_MEETING_PAIRS 64

/* Keeps those of the pairs that may meet, in no order. False if there are too many. */
typedef bool sift_kernel(const survey *s, pair_list *suspects);
KERNEL_DECLARE(sift_kernel, burin_sift_pairs);

#define MOST_NEAR_A_RAY 16

/* A ray from a point of one segment, along the positive direction of an axis. */
typedef struct ray {
    int segment, axis;
    float from[2];
    int near_count;
    int near[MOST_NEAR_A_RAY]; /* other segments whose boxes hold the point; more are only counted
                                */
} ray;

/* Lists the near segments, and returns how the rest wind round the point: the number that cross the
 * ray as the other coordinate grows, less the number that cross it the other way. */
typedef int ray_kernel(const survey *s, ray *r);
KERNEL_DECLARE(ray_kernel, burin_cast_ray);

#endif
