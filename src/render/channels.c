/* The channels at a point, from the nearest line of each colour. */
#include "render/multichannel.h"

#include <float.h>

/* In pixels. Sides whose distances differ by less meet at the corner that is nearest on both. */
#define SAME_DISTANCE (1.0F / 1024)

/* Where a point lies from a line's start, in pixels. */
typedef struct line_offset {
    field_vector from_start;
    float aside;  /* positive on the side of the ink */
    float beyond; /* negative before the line's start, positive after its end */
} line_offset;

static inline line_offset offset_from(const field_line *l, int32_t x, int32_t y)
{
    field_vector p = {(float)(x - l->x) / SUBPIXELS, (float)(y - l->y) / SUBPIXELS};
    float along = p.x * l->direction.x + p.y * l->direction.y;
    float within = median_of(0, along, l->length);
    return (line_offset){p, p.y * l->direction.x - p.x * l->direction.y, along - within};
}

static inline float square_from(const field_line *l, int32_t x, int32_t y)
{
    line_offset offset = offset_from(l, x, y);
    return offset.aside * offset.aside + offset.beyond * offset.beyond;
}

typedef struct side_distance {
    float shortest; /* to the side, with no sign */
    float value;    /* to the side and the tangents that continue it, positive inside */
} side_distance;

static inline side_distance distance_from(const field_work *work, int32_t index, int32_t x,
                                          int32_t y)
{
    if (index < 0)
        return (side_distance){FLT_MAX, 0};
    const field_line *l = &work->lines.items[index];
    line_offset offset = offset_from(l, x, y);
    float shortest = sqrtf(offset.aside * offset.aside + offset.beyond * offset.beyond);
    float value = copysignf(shortest, offset.aside);
    const field_side *side = &work->sides.items[l->side];
    field_vector p = offset.from_start;
    if (index == side->first && offset.beyond < 0 && side->has_corners)
        value = p.y * side->start_tangent.x - p.x * side->start_tangent.y;
    if (index == side->last && offset.beyond > 0 && side->has_corners)
        value = (p.y - l->length * l->direction.y) * side->end_tangent.x -
                (p.x - l->length * l->direction.x) * side->end_tangent.y;
    return (side_distance){shortest, value + l->bias};
}

/* Past a corner, the side that the point faces more squarely counts as the nearer. */
static inline side_distance nearer_side(side_distance a, side_distance b)
{
    bool is_tie = fabsf(a.shortest - b.shortest) < SAME_DISTANCE;
    return (is_tie ? fabsf(a.value) >= fabsf(b.value) : a.shortest < b.shortest) ? a : b;
}

void burin_channels_measure(const field_work *work, int32_t x, int32_t y, field_pixel *pixel)
{
    side_distance to[FIELD_COLORS];
    for (int color = 0; color < FIELD_COLORS; color++)
        to[color] = distance_from(work, pixel->nearest.of_color[color], x, y);
    side_distance of_channel[3];
    of_channel[0] = nearer_side(to[1], to[2]);
    of_channel[1] = nearer_side(to[0], to[2]);
    of_channel[2] = nearer_side(to[0], to[1]);
    side_distance nearest = nearer_side(of_channel[0], to[0]);
    for (int i = 0; i < 3; i++) {
        /* A channel with no side in reach does least harm by agreeing with the other two. */
        float value = of_channel[i].shortest < FLT_MAX ? of_channel[i].value : nearest.value;
        pixel->channels[i] = median_of(-work->spread, value, work->spread);
    }
    pixel->median = median_of(pixel->channels[0], pixel->channels[1], pixel->channels[2]);
    pixel->distance = nearest.shortest < work->spread ? nearest.shortest : work->spread;
}

/* Walks along the side from line `index` for as long as that comes nearer to the point. */
static int32_t walk_nearer(const field_work *work, int32_t index, int32_t x, int32_t y,
                           float *square)
{
    const field_line *lines = work->lines.items;
    const field_side *side = &work->sides.items[lines[index].side];
    *square = square_from(&lines[index], x, y);
    for (;;) {
        float beyond = offset_from(&lines[index], x, y).beyond;
        int32_t next = beyond < 0 ? index - 1 : index + 1;
        bool is_past_end = next < side->first || next > side->last;
        if (beyond == 0 || (is_past_end && side->has_corners))
            return index;
        if (is_past_end)
            next = next < side->first ? side->last : side->first;
        float next_square = square_from(&lines[next], x, y);
        if (next_square >= *square)
            return index;
        *square = next_square;
        index = next;
    }
}

float burin_channels_between(const field_work *work, int32_t x, int32_t y,
                             const field_pixel *const around[4])
{
    field_pixel point = {.nearest = {{-1, -1, -1}}};
    for (int color = 0; color < FIELD_COLORS; color++) {
        float least = FLT_MAX;
        int32_t tried = -1;
        for (int i = 0; i < 4; i++) {
            int32_t index = around[i]->nearest.of_color[color];
            if (index < 0 || index == tried)
                continue;
            float square;
            tried = index;
            index = walk_nearer(work, index, x, y, &square);
            if (square < least) {
                least = square;
                point.nearest.of_color[color] = index;
            }
        }
    }
    burin_channels_measure(work, x, y, &point);
    return point.median;
}
