/* The paint sink that finds the pixels that a glyph may ink. */
#include "base/geometry.h"
#include "font/color/color.h"

/* One for each push that is open, and one for the glyph. */
typedef struct ink_level {
    burin_box clip, ink;
} ink_level;

typedef struct ink_gauge {
    clip_shape *shape;
    ARRAY(ink_level) levels;
} ink_gauge;

static ink_level *gauge_top(const ink_gauge *gauge)
{
    return &gauge->levels.items[gauge->levels.count - 1];
}

static burin_status gauge_push(ink_gauge *gauge, burin_box clip)
{
    return array_push(gauge->shape->allocator, &gauge->levels, (ink_level){.clip = clip})
               ? BURIN_OK
               : BURIN_ERROR_NO_MEMORY;
}

static burin_status gauge_push_glyph(void *user, uint32_t glyph, const burin_transform *transform)
{
    ink_gauge *gauge = user;
    burin_status status = burin_shape_load_glyph(gauge->shape, glyph, transform);
    if (status != BURIN_OK)
        return status;
    return gauge_push(gauge, box_intersection(gauge_top(gauge)->clip, gauge->shape->box));
}

static burin_status gauge_push_box(void *user, burin_rect box, const burin_transform *transform)
{
    burin_box pixels;
    burin_status status = clip_box_pixels(box, transform, &pixels);
    if (status != BURIN_OK)
        return status;
    return gauge_push(user, box_intersection(gauge_top(user)->clip, pixels));
}

static burin_status gauge_fill(void *user, const burin_brush *brush)
{
    (void)brush;
    gauge_top(user)->ink = gauge_top(user)->clip;
    return BURIN_OK;
}

static burin_status gauge_push_group(void *user, burin_blend_mode mode)
{
    (void)mode;
    return gauge_push(user, gauge_top(user)->clip);
}

static burin_status gauge_pop_group(void *user, burin_blend_mode mode)
{
    ink_gauge *gauge = user;
    burin_box source = gauge_top(gauge)->ink;
    gauge->levels.count--;
    burin_box backdrop = gauge_top(gauge)->ink;
    burin_box ink = mode == BURIN_BLEND_CLEAR ? (burin_box){0} : box_intersection(source, backdrop);
    if (mode_keeps_source(mode))
        ink = box_union(ink, source);
    gauge_top(gauge)->ink = mode_keeps_backdrop(mode) ? box_union(ink, backdrop) : ink;
    return BURIN_OK;
}

static burin_status gauge_pop_clip(void *user)
{
    return gauge_pop_group(user, BURIN_BLEND_SOURCE_OVER);
}

burin_status burin_paints_measure(clip_shape *shape, uint32_t glyph, burin_box *box)
{
    static const burin_paint_sink sink = {
        sizeof sink, gauge_push_glyph, gauge_push_box,  gauge_pop_clip,
        gauge_fill,  gauge_push_group, gauge_pop_group,
    };
    const int most = (int)BURIN_MAX_COORDINATE;
    const burin_transform transform = shape->options.transform;
    ink_gauge gauge = {.shape = shape};
    burin_status status = gauge_push(&gauge, (burin_box){-most, -most, 2 * most, 2 * most});
    if (status == BURIN_OK)
        status = burin_font_paint(shape->font, glyph, &transform, NULL, &sink, &gauge);
    if (status == BURIN_OK)
        *box = gauge_top(&gauge)->ink;
    array_free(shape->allocator, &gauge.levels);
    return status;
}
