/* The paint sink that makes pixels. A clip is a mask, and a group an image; both cover only their
 * own box, and lie on one stack of scratch memory. */
#include "base/geometry.h"
#include "font/color/color.h"
#include "render/bitmap.h"

/* A large glyph is drawn in tiles, so that a group takes half a megabyte at most. The masks and
 * groups of one tile may cover it OVERDRAW times over. */
#define TILE_PIXELS (1 << 17)
#define TILE_LEAST_WIDTH 512
#define TILE_OVERDRAW 1024

#define VECTOR_PIXELS 8

/* Pixels in the scratch memory, which moves as it grows. There are none if the box is empty. */
typedef struct scratch_plane {
    size_t at;
    burin_box box;
} scratch_plane;

/* One for each push that is open, and one for the tile. */
typedef struct paint_level {
    burin_box box;       /* nothing outside it shows */
    scratch_plane mask;  /* without one, all of the box shows */
    scratch_plane group; /* without one, paint goes to the caller's bitmap */
    size_t scratch_used;

    /* A clip box nearly always holds the outlines within it. It joins the mask only when something
     * reaches out of it, which saves the time and leaves edges that touch it at full strength. */
    bool has_idle_box;
    burin_rect idle_box;
    burin_transform from_idle_box;
} paint_level;

typedef struct tile_painter {
    clip_shape *shape;
    burin_rasterizer *rasterizer;
    const burin_bitmap *bitmap;
    ARRAY(paint_level) levels;
    ARRAY(unsigned char) scratch;
    size_t pixels_worked;
} tile_painter;

static paint_level *top_level(const tile_painter *p)
{
    return &p->levels.items[p->levels.count - 1];
}

static burin_status push_level(tile_painter *p, paint_level level)
{
    return array_push(p->shape->allocator, &p->levels, level) ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}

static burin_status count_pixels(tile_painter *p, burin_box box)
{
    p->pixels_worked += (size_t)box.width * (size_t)box.height;
    return p->pixels_worked > (size_t)TILE_OVERDRAW * TILE_PIXELS ? BURIN_ERROR_LIMIT_PAINTS
                                                                  : BURIN_OK;
}

/* Takes pixels for the top level's box, which is not empty, until that level is popped. */
static burin_status take_plane(tile_painter *p, burin_format format, scratch_plane *plane)
{
    paint_level *top = top_level(p);
    *plane = (scratch_plane){top->scratch_used, top->box};
    top->scratch_used += (size_t)(format_bytes(format, top->box.width) * top->box.height);
    if (!array_reserve(p->shape->allocator, &p->scratch, top->scratch_used))
        return BURIN_ERROR_NO_MEMORY;
    return count_pixels(p, top->box);
}

/* The part of a plane within the top level's box. */
static burin_bitmap plane_pixels(const tile_painter *p, scratch_plane plane, burin_format format)
{
    burin_box box = top_level(p)->box;
    burin_bitmap whole = {p->scratch.items + plane.at, plane.box.width, plane.box.height,
                          format_bytes(format, plane.box.width), format};
    return bitmap_part(
        &whole, (burin_box){box.x - plane.box.x, box.y - plane.box.y, box.width, box.height});
}

static burin_format group_format(const tile_painter *p)
{
    return format_is_blue_first(p->bitmap->format) ? BURIN_FORMAT_BGRA_PREMULTIPLIED
                                                   : BURIN_FORMAT_RGBA_PREMULTIPLIED;
}

/* Where paint goes now, and the place there of the top level's box. */
static burin_bitmap target_pixels(const tile_painter *p, int *x, int *y)
{
    const paint_level *top = top_level(p);
    *x = top->box.x - top->group.box.x;
    *y = top->box.y - top->group.box.y;
    if (box_is_empty(top->group.box))
        return *p->bitmap;
    burin_box box = top->group.box;
    return (burin_bitmap){p->scratch.items + top->group.at, box.width, box.height,
                          4 * (ptrdiff_t)box.width, group_format(p)};
}

/* Keeps of `pixels`, which cover the top level's box, what its mask lets through. */
static burin_status apply_mask(const tile_painter *p, const burin_bitmap *pixels)
{
    if (box_is_empty(top_level(p)->mask.box))
        return BURIN_OK;
    burin_bitmap mask = plane_pixels(p, top_level(p)->mask, BURIN_FORMAT_A8);
    return burin_blend_image(pixels, &mask, 0, 0, BURIN_BLEND_DESTINATION_IN);
}

/* Narrows the top level's mask to the shape that is loaded. */
static burin_status mask_with_shape(tile_painter *p)
{
    scratch_plane plane;
    burin_status status = take_plane(p, BURIN_FORMAT_A8, &plane);
    if (status != BURIN_OK)
        return status;
    burin_bitmap mask = plane_pixels(p, plane, BURIN_FORMAT_A8);
    burin_render_options *options = &p->shape->options;
    options->transform.dx -= plane.box.x;
    options->transform.dy -= plane.box.y;
    status = burin_render(p->rasterizer, p->shape->outline, options, &mask);
    if (status == BURIN_OK)
        status = apply_mask(p, &mask);
    top_level(p)->mask = plane;
    return status;
}

static burin_status wake_idle_box(tile_painter *p)
{
    paint_level *top = top_level(p);
    if (!top->has_idle_box || box_is_empty(top->box))
        return BURIN_OK;
    top->has_idle_box = false;
    burin_status status = burin_shape_load_box(p->shape, top->idle_box, &top->from_idle_box);
    return status == BURIN_OK ? mask_with_shape(p) : status;
}

static bool shape_leaves_idle_box(const tile_painter *p)
{
    const double rounding = 1e-6; /* of the way through pixels and back, in font units */
    const paint_level *top = top_level(p);
    burin_box inner = top->box, shape = p->shape->box;
    if (top->from_idle_box.xy == 0 && top->from_idle_box.yx == 0 && shape.x > inner.x &&
        shape.y > inner.y && shape.x + shape.width < inner.x + inner.width &&
        shape.y + shape.height < inner.y + inner.height)
        return false; /* it keeps clear of the pixels that the box's edges cross */
    burin_transform to_box = transform_inverse(&top->from_idle_box);
    burin_transform t = burin_transform_then(&p->shape->options.transform, &to_box);
    burin_rect rect, box = top->idle_box;
    return burin_outline_bounds(p->shape->outline, &t, &rect) != BURIN_OK ||
           rect.x_min < box.x_min - rounding || rect.y_min < box.y_min - rounding ||
           rect.x_max > box.x_max + rounding || rect.y_max > box.y_max + rounding;
}

/* The part of `box` within `limit`, widened if there is room, since kernels are slow at the odd
 * pixels that end a row. */
static burin_box in_whole_vectors(burin_box box, burin_box limit)
{
    box = box_intersection(box, limit);
    box.width = min_int(round_up_int(box.width, VECTOR_PIXELS), limit.width);
    box.x = min_int(box.x, limit.x + limit.width - box.width);
    return box;
}

static burin_status draw_push_glyph(void *user, uint32_t glyph, const burin_transform *transform)
{
    tile_painter *p = user;
    if (box_is_empty(top_level(p)->box))
        return push_level(p, *top_level(p));
    burin_status status = burin_shape_load_glyph(p->shape, glyph, transform);
    if (status == BURIN_OK && top_level(p)->has_idle_box && !box_is_empty(p->shape->box) &&
        shape_leaves_idle_box(p)) {
        status = wake_idle_box(p);
        if (status == BURIN_OK)
            status = burin_shape_load_glyph(p->shape, glyph, transform);
    }
    paint_level level = *top_level(p);
    level.box = in_whole_vectors(p->shape->box, level.box);
    level.has_idle_box = false;
    if (status == BURIN_OK)
        status = push_level(p, level);
    return status == BURIN_OK && !box_is_empty(level.box) ? mask_with_shape(p) : status;
}

static burin_status draw_push_box(void *user, burin_rect box, const burin_transform *transform)
{
    tile_painter *p = user;
    burin_box pixels;
    burin_status status = clip_box_pixels(box, transform, &pixels);
    if (status == BURIN_OK)
        status = wake_idle_box(p);
    if (status != BURIN_OK)
        return status;
    paint_level level = *top_level(p);
    level.box = box_intersection(level.box, pixels);
    level.has_idle_box = true;
    level.idle_box = box;
    level.from_idle_box = *transform;
    return push_level(p, level);
}

static burin_status draw_pop_clip(void *user)
{
    tile_painter *p = user;
    p->levels.count--;
    return BURIN_OK;
}

/* A brush needs a mask, also where nothing clips it. */
static burin_status ensure_mask(tile_painter *p)
{
    paint_level *top = top_level(p);
    burin_status status = wake_idle_box(p);
    if (status != BURIN_OK || !box_is_empty(top->mask.box))
        return status;
    status = take_plane(p, BURIN_FORMAT_A8, &top->mask);
    if (status == BURIN_OK)
        memset(p->scratch.items + top->mask.at, 255, top->scratch_used - top->mask.at);
    return status;
}

static burin_status draw_fill(void *user, const burin_brush *brush)
{
    tile_painter *p = user;
    const paint_level *top = top_level(p);
    if (box_is_empty(top->box))
        return BURIN_OK;
    burin_status status = ensure_mask(p);
    if (status == BURIN_OK)
        status = count_pixels(p, top->box);
    if (status != BURIN_OK)
        return status;
    int x, y;
    burin_bitmap target = target_pixels(p, &x, &y);
    burin_bitmap mask = plane_pixels(p, top->mask, BURIN_FORMAT_A8);
    burin_brush moved = *brush;
    moved.transform.dx -= top->group.box.x;
    moved.transform.dy -= top->group.box.y;
    return burin_brush_paint(&target, &moved, &mask, x, y);
}

/* The clips around a group apply once, to the finished group. */
static burin_status draw_push_group(void *user, burin_blend_mode mode)
{
    (void)mode;
    tile_painter *p = user;
    burin_status status = wake_idle_box(p);
    paint_level level = {.box = top_level(p)->box, .scratch_used = top_level(p)->scratch_used};
    if (status == BURIN_OK)
        status = push_level(p, level);
    if (status != BURIN_OK || box_is_empty(level.box))
        return status;
    paint_level *top = top_level(p);
    status = take_plane(p, group_format(p), &top->group);
    if (status == BURIN_OK)
        memset(p->scratch.items + top->group.at, 0, top->scratch_used - top->group.at);
    return status;
}

static burin_status draw_pop_group(void *user, burin_blend_mode mode)
{
    tile_painter *p = user;
    scratch_plane plane = top_level(p)->group;
    p->levels.count--;
    if (box_is_empty(plane.box))
        return BURIN_OK;
    int x, y;
    burin_bitmap target = target_pixels(p, &x, &y);
    burin_bitmap group = plane_pixels(p, plane, group_format(p));
    burin_status status = apply_mask(p, &group);
    return status == BURIN_OK ? burin_blend_image(&target, &group, x, y, mode) : status;
}

burin_status burin_paints_draw(clip_shape *shape, uint32_t glyph, const burin_color_options *colors,
                               burin_rasterizer *rasterizer, const burin_bitmap *bitmap)
{
    static const burin_paint_sink sink = {
        sizeof sink, draw_push_glyph, draw_push_box,  draw_pop_clip,
        draw_fill,   draw_push_group, draw_pop_group,
    };
    const burin_transform transform = shape->options.transform;
    int width = max_int(TILE_LEAST_WIDTH, TILE_PIXELS / max_int(bitmap->height, 1));
    int height = TILE_PIXELS / width;
    tile_painter p = {.shape = shape, .rasterizer = rasterizer, .bitmap = bitmap};
    burin_status status = BURIN_OK;
    for (int y = 0; y < bitmap->height; y += height)
        for (int x = 0; x < bitmap->width && status == BURIN_OK; x += width) {
            burin_box tile = box_intersection((burin_box){x, y, width, height}, bitmap_box(bitmap));
            p.levels.count = p.pixels_worked = shape->loads = shape->segments = 0;
            status = push_level(&p, (paint_level){.box = tile});
            if (status == BURIN_OK)
                status = burin_font_paint(shape->font, glyph, &transform, colors, &sink, &p);
        }
    array_free(shape->allocator, &p.levels);
    array_free(shape->allocator, &p.scratch);
    return status;
}
