/* The outlines that paints are clipped to. */
#include "font/color/color.h"

/* A small graph can use a huge outline many times, so segments are counted against a limit. That
 * takes a pass over them, which the few outlines of a usual glyph are spared. */
#define UNCOUNTED_OUTLINES 64

static void count_line(void *count, burin_point to)
{
    (void)to;
    ++*(size_t *)count;
}

static void count_quad(void *count, burin_point control, burin_point to)
{
    (void)control;
    count_line(count, to);
}

static void count_cubic(void *count, burin_point control1, burin_point control2, burin_point to)
{
    (void)control1;
    count_quad(count, control2, to);
}

static void count_no_end(void *count, bool closed)
{
    (void)count;
    (void)closed;
}

static burin_status place_shape(clip_shape *shape, const burin_transform *transform)
{
    shape->options.transform = *transform;
    return burin_render_bounds(shape->outline, &shape->options, BURIN_FORMAT_A8, &shape->box);
}

burin_status burin_shape_load_glyph(clip_shape *shape, uint32_t glyph,
                                    const burin_transform *transform)
{
    static const burin_pen counter = {count_line, count_line, count_quad, count_cubic,
                                      count_no_end};
    /* A pair of eyes is one outline twice. */
    bool is_loaded = shape->holds_glyph && shape->glyph == glyph;
    burin_status status =
        is_loaded ? BURIN_OK : burin_font_load_outline(shape->font, glyph, shape->outline);
    shape->holds_glyph = status == BURIN_OK;
    shape->glyph = glyph;
    if (status == BURIN_OK && ++shape->loads > UNCOUNTED_OUTLINES)
        status = burin_outline_walk(shape->outline, &counter, &shape->segments);
    if (shape->segments > BURIN_MAX_SEGMENTS)
        return BURIN_ERROR_LIMIT_PAINTS;
    return status == BURIN_OK ? place_shape(shape, transform) : status;
}

burin_status burin_shape_load_box(clip_shape *shape, burin_rect box,
                                  const burin_transform *transform)
{
    shape->holds_glyph = false;
    burin_outline_clear(shape->outline);
    burin_outline_move_to(shape->outline, box.x_min, box.y_min);
    burin_outline_line_to(shape->outline, box.x_max, box.y_min);
    burin_outline_line_to(shape->outline, box.x_max, box.y_max);
    burin_outline_line_to(shape->outline, box.x_min, box.y_max);
    burin_status status = burin_outline_finish(shape->outline);
    return status == BURIN_OK ? place_shape(shape, transform) : status;
}
