#include "flatten/clipped.h"

#include "flatten/polyline.h"

/* Halving stops once a piece ends within this many pixels of the window. */
#define MARGIN 1024

/* The accumulator rounds each line's area to 1/4096 of a pixel, which would add up over thousands
 * in one pixel. So tiny lines are joined, as long as the run is short and cuts off next to no area.
 */
#define LONGEST_RUN 0.125
#define MOST_CUT_OFF 0x1p-16

typedef struct clipper {
    double width, height;
    const flatten_plan *plan;
    line_list *lines;
    burin_point start, end; /* of the run that is not yet a line */
    double cut_off;         /* the signed area between it and its chord */
    bool failed;
} clipper;

static int32_t to_subpixels(double pixels)
{
    return (int32_t)lrint(pixels * SUBPIXELS);
}

static void end_run(clipper *c)
{
    line l = {to_subpixels(c->start.x), to_subpixels(c->start.y), to_subpixels(c->end.x),
              to_subpixels(c->end.y)};
    c->start = c->end;
    c->cut_off = 0;
    if (l.x0 == l.x1)
        return;
    if (lines_make_room(c->lines, 1))
        lines_add(c->lines, l);
    else
        c->failed = true;
}

static void move_to(clipper *c, burin_point to)
{
    if (point_equal(to, c->end))
        return;
    end_run(c);
    c->start = c->end = to;
}

static void line_to(void *user, burin_point to)
{
    clipper *c = user;
    burin_point so_far = point_sub(c->end, c->start), chord = point_sub(to, c->start);
    c->cut_off += point_cross(so_far, chord) / 2;
    if (max_double(point_dot(so_far, so_far), point_dot(chord, chord)) >
            LONGEST_RUN * LONGEST_RUN ||
        fabs(c->cut_off) > MOST_CUT_OFF)
        end_run(c);
    c->end = to;
}

/* The signed area between a segment and its chord. From P₀ = 0 it is P₁ × P₂ / 3 for a quadratic,
 * and 3/20 (P₁ × P₂ + P₁ × P₃ + 2 P₂ × P₃) for a cubic. */
static double area_off_chord(const segment *s)
{
    burin_point p1 = point_sub(s->points[1], s->points[0]);
    burin_point p2 = point_sub(s->points[2], s->points[0]);
    burin_point p3 = point_sub(s->points[3], s->points[0]);
    if (s->degree < 3)
        return point_cross(p1, p2) * (1.0 / 3);
    return 0.15 * (point_cross(p1, point_add(p2, p3)) + 2 * point_cross(p2, p3));
}

/* A segment that is small and flat enough to join a run needs no flattening. */
static void add_whole(clipper *c, const segment *s, burin_rect hull)
{
    move_to(c, segment_start(s));
    double area = area_off_chord(s);
    if (hull.x_max - hull.x_min + hull.y_max - hull.y_min > LONGEST_RUN ||
        fabs(area) > MOST_CUT_OFF / 16) {
        burin_flatten_segment(s, c->plan, &(polyline){line_to, c});
        return;
    }
    line_to(c, segment_end(s));
    c->cut_off += area;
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
        add_whole(c, &s, hull);
    }
}

bool burin_flatten_clipped(segment_list segments, const burin_transform *transform,
                           burin_box window, const flatten_plan *plan, line_list *lines)
{
    clipper c = {.width = window.width, .height = window.height, .plan = plan, .lines = lines};
    burin_transform to_window = *transform;
    to_window.dx -= window.x;
    to_window.dy -= window.y;
    for (size_t i = 0; i < segments.count; i++)
        add_visible_part(&c, transformed_segment_at(segments, i, &to_window));
    end_run(&c);
    return !c.failed;
}
