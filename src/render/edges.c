#include "render/edges.h"

#include "flatten/flatten.h"
#include "flatten/polyline.h"
#include "outline/outline.h"

/* A piece is halved until it ends within this many pixels of the window. Fixed point holds that
 * much on both sides of the largest bitmap. */
#define FARTHEST 4096

/* Within this many pixels of the origin, the vector flatteners' floats are right to a subpixel. */
#define NEAR 512

/* Pulling a far point in along an axis moves no edge across the window. */
static void move_to(edge_tracer *t, burin_point to)
{
    const burin_rect *w = &t->window;
    t->x = floor_int(clamp_double(to.x, -FARTHEST, w->x_max + FARTHEST) * SUBPIXELS + 0.5);
    t->y = floor_int(clamp_double(to.y, -FARTHEST, w->y_max + FARTHEST) * SUBPIXELS + 0.5);
}

static void line_to(void *user, burin_point to)
{
    edge_tracer *t = user;
    int32_t x = t->x;
    int32_t y = t->y;
    move_to(t, to);
    if (x == t->x && y == t->y)
        return;
    if (lines_make_room(t->lines, 1))
        lines_add(t->lines, (line){x, y, t->x, t->y});
    else
        t->failed = true;
}

void burin_edges_add(edge_tracer *t, segment s)
{
    while (!t->failed) {
        burin_rect hull = rect_of_points(s.points, 4);
        const burin_rect *w = &t->window;
        move_to(t, segment_start(&s));
        if (hull.x_max < w->x_min || hull.x_min > w->x_max || hull.y_max < w->y_min ||
            hull.y_min > w->y_max) {
            line_to(t, segment_end(&s));
            return;
        }
        if (min_double(hull.x_min, hull.y_min) > -FARTHEST &&
            max_double(hull.x_max - w->x_max, hull.y_max - w->y_max) < FARTHEST) {
            burin_flatten_segment(&s, &t->plan, &(polyline){line_to, t});
            return;
        }
        burin_edges_add(t, segment_split(&s, 0.5));
    }
}

static burin_status start_tracer(burin_rasterizer *rasterizer, const burin_flatten_options *options,
                                 const burin_bitmap *bitmap, double reach, edge_tracer *t)
{
    *t = (edge_tracer){{-reach, -reach, bitmap->width + reach, bitmap->height + reach},
                       .lines = &rasterizer->lines};
    burin_status status = plan_flattening(options, &t->plan);
    t->plan.keeps_vertical = true;
    t->lines->count = 0;
    return status;
}

burin_status burin_edges_start(burin_rasterizer *rasterizer, const burin_outline *outline,
                               const burin_flatten_options *options, const burin_bitmap *bitmap,
                               double reach, edge_tracer *tracer)
{
    placement unused;
    burin_status status = start_tracer(rasterizer, options, bitmap, reach, tracer);
    return status == BURIN_OK ? outline_place(outline, &options->transform, &unused) : status;
}

burin_status burin_edges_trace(burin_rasterizer *rasterizer, const burin_outline *outline,
                               const burin_flatten_options *options, const burin_bitmap *bitmap,
                               double reach)
{
    edge_tracer t;
    placement place;
    burin_status status = start_tracer(rasterizer, options, bitmap, reach, &t);
    if (status == BURIN_OK)
        status = outline_place(outline, &options->transform, &place);
    if (status != BURIN_OK)
        return status;
    const burin_transform *m = &options->transform;
    if (m->xx * m->yy == m->xy * m->yx || outline->boundary.count == 0)
        return BURIN_OK;
    if (min_double(place.rect.x_min, place.rect.y_min) > -NEAR &&
        max_double(place.rect.x_max, place.rect.y_max) < NEAR)
        t.failed = !flatten_kernel_for(rasterizer->isa)(&outline->packed, &place.from_packed,
                                                        &t.plan, t.lines);
    else
        for (size_t i = 0; i < outline->boundary.count; i++)
            burin_edges_add(&t, transformed_segment_at(outline->boundary, i, m));
    return t.failed ? BURIN_ERROR_NO_MEMORY : BURIN_OK;
}
