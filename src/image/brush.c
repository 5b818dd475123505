/* Painting with a brush. A gradient is shaded a block at a time, and each block composited. */
#include "base/geometry.h"
#include "base/options.h"
#include "image/canvas.h"
#include "image/shade.h"
#include "render/bitmap.h"

static burin_status check_gradient(const burin_brush *b)
{
    if ((unsigned)b->kind > BURIN_BRUSH_SWEEP || (unsigned)b->extend > BURIN_EXTEND_REFLECT ||
        (b->stop_count > 0 && !b->stops))
        return BURIN_ERROR_ARGUMENT;
    double sum = b->start.x + b->start.y + b->end.x + b->end.y + b->start_radius + b->end_radius +
                 b->start_angle + b->end_angle;
    if (!isfinite(sum) || !transform_is_finite(&b->transform))
        return BURIN_ERROR_NOT_FINITE;
    for (size_t i = 0; i < b->stop_count; i++) {
        float offset = b->stops[i].offset;
        if (!(offset >= (i > 0 ? b->stops[i - 1].offset : 0) && offset <= 1))
            return BURIN_ERROR_ARGUMENT;
    }
    return BURIN_OK;
}

/* A NaN, from infinities that cancel, comes out as a limit too. */
static float shading_number(double value)
{
    return (float)clamp_double(value, -SHADING_LIMIT, SHADING_LIMIT);
}

/* Lengths are measured in the larger of the circles' travel and growth. Returns that unit, pointing
 * the way that they travel. */
static burin_point describe_circles(shading *s, const burin_brush *b)
{
    burin_point way = point_sub(b->end, b->start);
    double travel = point_length(way), growth = b->end_radius - b->start_radius;
    double unit = max_double(travel, fabs(growth));
    s->travel = shading_number(travel / unit);
    s->growth = shading_number(growth / unit);
    s->radius = shading_number(b->start_radius / unit);
    /* Circles that all touch at one point must not become a cone, or nest, by rounding. */
    double opening = (travel - growth) / unit * (travel + growth) / unit;
    s->opening = fabs(opening) > 1e-9 ? (float)opening : 0;
    return travel > 0 ? point_scale(way, unit / travel) : (burin_point){unit, 0};
}

/* Returns the transform from pixels to the gradient's frame, not finite if that has no extent. */
static burin_transform describe_gradient(shading *s, const burin_brush *b)
{
    *s = (shading){b->kind, b->extend, b->stops, .stop_count = b->stop_count};
    burin_point axis = {1, 0};
    if (b->kind == BURIN_BRUSH_LINEAR) {
        axis = point_sub(b->end, b->start);
    } else if (b->kind == BURIN_BRUSH_RADIAL) {
        axis = describe_circles(s, b);
    } else {
        s->first_turn = shading_number(b->start_angle / 360);
        s->per_turn = shading_number(360 / (b->end_angle - b->start_angle));
    }
    burin_transform from_frame = {axis.x, -axis.y, axis.y, axis.x, b->start.x, b->start.y};
    burin_transform to_pixels = burin_transform_then(&from_frame, &b->transform);
    return transform_inverse(&to_pixels);
}

/* `mask` lies within the surface, with its corner at (x, y). */
static void paint_gradient(const canvas *c, const burin_brush *brush, const burin_bitmap *mask,
                           int x, int y)
{
    shading s;
    burin_transform to_frame = describe_gradient(&s, brush);
    if (!transform_is_finite(&to_frame) || brush->stop_count == 0)
        return;
    s.xx = shading_number(to_frame.xx);
    s.xy = shading_number(to_frame.xy);
    s.yx = shading_number(to_frame.yx);
    s.yy = shading_number(to_frame.yy);

    uint8_t bytes[4 * CANVAS_RUN];
    burin_format format = format_made_straight(c->surface->format);
    int rows = max_int(CANVAS_RUN / mask->width, 1);
    for (int top = 0; top < mask->height; top += rows)
        for (int left = 0; left < mask->width; left += CANVAS_RUN) {
            burin_box block = {left, top, min_int(CANVAS_RUN, mask->width - left),
                               min_int(rows, mask->height - top)};
            burin_point centre =
                point_transform(&to_frame, (burin_point){x + left + 0.5, y + top + 0.5});
            s.x = shading_number(centre.x);
            s.y = shading_number(centre.y);
            burin_bitmap levels = bitmap_part(mask, block);
            burin_bitmap colors = {bytes, block.width, block.height, 4 * block.width, format};
            shade(burin_isa_chosen(), &s, &levels, &colors);
            burin_canvas_draw(c, &colors, x + left, y + top);
        }
}

burin_status burin_brush_paint(const burin_bitmap *surface, const burin_brush *given,
                               const burin_bitmap *mask, int x, int y)
{
    burin_brush brush = BURIN_BRUSH_INIT;
    canvas c;
    burin_status status =
        options_read(&brush, sizeof brush, SIZE_THROUGH(burin_brush, stop_count), given);
    if (status == BURIN_OK)
        status = burin_canvas_init(&c, surface, NULL);
    if (status == BURIN_OK)
        status = mask->format == BURIN_FORMAT_A8 ? bitmap_check(mask) : BURIN_ERROR_BITMAP;
    if (status == BURIN_OK && brush.kind != BURIN_BRUSH_SOLID)
        status = check_gradient(&brush);
    if (status != BURIN_OK)
        return status;

    burin_box box = box_clip((burin_box){x, y, mask->width, mask->height}, c.clip);
    if (brush.kind == BURIN_BRUSH_SOLID) {
        c.color = brush.color;
        burin_canvas_draw(&c, mask, x, y);
    } else if (!box_is_empty(box)) {
        burin_bitmap visible =
            bitmap_part(mask, (burin_box){box.x - x, box.y - y, box.width, box.height});
        paint_gradient(&c, &brush, &visible, box.x, box.y);
    }
    return BURIN_OK;
}
