/* The little arithmetic that the subcommands share. */
#ifndef BURIN_CLI_GEOMETRY_H
#define BURIN_CLI_GEOMETRY_H

#include <burin/base.h>

#include <math.h>

static inline int min_int(int a, int b)
{
    return a < b ? a : b;
}

static inline int max_int(int a, int b)
{
    return a > b ? a : b;
}

static inline bool box_is_empty(burin_box box)
{
    return box.width <= 0 || box.height <= 0;
}

/* An empty box counts for nothing. */
static inline burin_box box_union(burin_box a, burin_box b)
{
    if (box_is_empty(a) || box_is_empty(b))
        return box_is_empty(a) ? b : a;
    int x = min_int(a.x, b.x), y = min_int(a.y, b.y);
    return (burin_box){x, y, max_int(a.x + a.width, b.x + b.width) - x,
                       max_int(a.y + a.height, b.y + b.height) - y};
}

/* Holds no point, and gives way to the first that is added. */
#define RECT_EMPTY ((burin_rect){INFINITY, INFINITY, -INFINITY, -INFINITY})

static inline burin_rect rect_with_point(burin_rect rect, burin_point p)
{
    return (burin_rect){fmin(rect.x_min, p.x), fmin(rect.y_min, p.y), fmax(rect.x_max, p.x),
                        fmax(rect.y_max, p.y)};
}

#endif
