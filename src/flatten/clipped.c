#include "flatten/clipped.h"

#include "flatten/polyline.h"

/* Halving stops once a piece ends within this many pixels of the window. */
#define MARGIN 1024

typedef struct clipper {
    double width, height;
    const flatten_plan *plan;
    line_list *lines;
    int32_t x, y; /* the last vertex */
    bool failed;
} clipper;

static void move_to(clipper *c, burin_point to)
{
    c->x = (int32_t)lrint(to.x * SUBPIXELS);
    c->y = (int32_t)lrint(to.y * SUBPIXELS);
}

static void line_to(void *user, burin_point to)
{
    clipper *c = user;
    int32_t x = c->x;
    int32_t y = c->y;
    move_to(c, to);
    if (x == c->x)
        return;
    if (lines_make_room(c->lines, 1))
        lines_add(c->lines, (line){x, y, c->x, c->y});
    else
        c->failed = true;
}

/* Coverage is summed down each column. So what lies beside or below the window does not count, and
 * of what lies above it, only the ends do. */
static void add_visible_part(clipper *c, segment s)
{
    burin_rect hull = rect_of_points(s.points, 4);
    if (hull.x_max <= 0 || hull.x_min >= c->width || hull.y_min >= c->height || c->failed)
        return;
    if (hull.y_max <= 0) {
        move_to(c, (burin_point){clamp_double(segment_start(&s).x, 0, c->width), -1});
        line_to(c, (burin_point){clamp_double(segment_end(&s).x, 0, c->width), -1});
    } else if (hull.x_min < -MARGIN || hull.y_min < -MARGIN || hull.x_max > c->width + MARGIN ||
               hull.y_max > c->height + MARGIN) {
        add_visible_part(c, segment_split(&s, 0.5));
        add_visible_part(c, s);
    } else {
        move_to(c, segment_start(&s));
        burin_flatten_segment(&s, c->plan, &(polyline){line_to, c});
    }
}

bool burin_flatten_clipped(const segment *segments, size_t count, const burin_transform *transform,
                           burin_box window, const flatten_plan *plan, line_list *lines)
{
    clipper c = {.width = window.width, .height = window.height, .plan = plan, .lines = lines};
    burin_transform to_window = *transform;
    to_window.dx -= window.x;
    to_window.dy -= window.y;
    for (size_t i = 0; i < count; i++)
        add_visible_part(&c, segment_transformed(&segments[i], &to_window));
    return !c.failed;
}
