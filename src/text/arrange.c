/* Places and measures the glyphs and decorations of a drawing. */
#include "text/drawing.h"

/* A decoration follows a path in steps of about a pixel, and in no more than this many. */
#define MOST_PATH_STEPS 4096

/* The coordinate nearest to `value` that `scale` and `shift` take to one of `steps` a pixel. */
static double snapped(double value, double scale, double shift, int steps)
{
    if (steps == 0 || scale == 0)
        return value;
    return (round((value * scale + shift) * steps) / steps - shift) / scale;
}

static bool is_upright(const burin_transform *t)
{
    return t->xy == 0 && t->yx == 0;
}

/* A bitmap font lies on the pixels as a fully hinted one does. */
static burin_hinting fitting_of(const burin_drawing *drawing, const burin_font *font)
{
    return burin_font_describe(font)->strike_count > 0 ? BURIN_HINTING_FULL
                                                       : drawing->options.hinting;
}

static burin_point snap_to_pixels(const burin_drawing *drawing, burin_point origin,
                                  const burin_layout_glyph *glyph)
{
    bool is_turned = glyph->turn != 0;
    const burin_transform *t = &drawing->render.transform;
    if (!is_upright(t))
        return origin;
    burin_hinting hinting = fitting_of(drawing, glyph->font);
    int along = hinting >= BURIN_HINTING_FULL ? 1 : drawing->options.subpixel_steps;
    int across = hinting != BURIN_HINTING_NONE ? 1 : drawing->options.subpixel_steps;
    return (burin_point){snapped(origin.x, t->xx, t->dx, is_turned ? across : along),
                         snapped(origin.y, t->yy, t->dy, is_turned ? along : across)};
}

/* The point that the transform, at any angle, takes to the nearest corner of a pixel. */
static burin_point snap_to_corner(const burin_drawing *drawing, size_t glyph)
{
    const burin_transform *t = &drawing->render.transform;
    burin_point origin = drawing->glyphs.items[glyph].origin;
    burin_point at = origin_in_drawing(drawing, glyph);
    burin_point miss = {floor(at.x + 0.5) - at.x, floor(at.y + 0.5) - at.y};
    double determinant = t->xx * t->yy - t->xy * t->yx;
    burin_point shift = {(t->yy * miss.x - t->xy * miss.y) / determinant,
                         (t->xx * miss.y - t->yx * miss.x) / determinant};
    return isfinite(shift.x + shift.y) ? point_add(origin, shift) : origin;
}

/* Slanting shears a whole line about its baseline, so that marks keep their places. */
static burin_point slanted_origin(const burin_drawing *drawing, const burin_layout_glyph *glyph)
{
    double slant = drawing->options.slant + paint_of_run(drawing->layout, glyph->run)->slant;
    if (drawing->layout->is_vertical)
        return (burin_point){glyph->origin.x,
                             glyph->origin.y + (glyph->turn ? glyph->offset.x * slant : 0)};
    return (burin_point){glyph->origin.x - glyph->offset.y * slant, glyph->origin.y};
}

/* Places the glyphs from `first` to before `end`. On a path, they turn about their middle. */
static burin_status place_cluster(burin_drawing *drawing, size_t first, size_t end)
{
    const burin_layout_glyph *glyphs = drawing->layout->glyphs.items;
    const burin_ruler *path = drawing->options.path;
    burin_point pivot = {glyphs[first].origin.x - glyphs[first].offset.x,
                         drawing->layout->lines.items[0].baseline};
    for (size_t i = first; i < end; i++)
        pivot.x += glyphs[i].advance / 2;
    burin_point point = {0, 0}, tangent = {1, 0};
    burin_status status =
        path ? burin_ruler_at(path, drawing->options.path_start + pivot.x, &point, &tangent)
             : BURIN_OK;
    const burin_transform turn = turned_to(tangent, point);
    for (size_t i = first; status == BURIN_OK && i < end; i++) {
        placed_glyph *placed = &drawing->glyphs.items[i];
        burin_point origin = slanted_origin(drawing, &glyphs[i]);
        placed->origin = path ? point_transform(&turn, point_sub(origin, pivot))
                              : snap_to_pixels(drawing, origin, &glyphs[i]);
        if (i < drawing->tangents.count)
            drawing->tangents.items[i] =
                glyphs[i].turn ? (burin_point){0, glyphs[i].turn} : tangent;
        status = burin_drawing_distinct(drawing, &glyphs[i], &placed->distinct);
        if (status == BURIN_OK && distinct_at(drawing, i)->is_pixel_aligned)
            placed->origin = snap_to_corner(drawing, i);
    }
    return status;
}

static burin_rect empty_if_flat(burin_rect rect)
{
    return rect.x_min < rect.x_max && rect.y_min < rect.y_max ? rect : rect_empty();
}

static burin_status measure_color(burin_drawing *drawing, size_t index, burin_rect *bounds)
{
    const distinct_glyph *distinct = distinct_at(drawing, index);
    burin_box box = distinct->picture_box;
    burin_point at = {0, 0};
    burin_status status = BURIN_OK;
    if (distinct->is_pixel_aligned) {
        at = origin_in_drawing(drawing, index);
    } else {
        burin_render_options options = drawing->render;
        options.transform = to_drawing(drawing, index, &distinct->from_units);
        status = burin_font_color_bounds(distinct->look.font, distinct->id, &options, &box);
    }
    double left = round(at.x) + box.x, top = round(at.y) + box.y;
    *bounds = (burin_rect){left, top, left + box.width, top + box.height};
    drawing->info.has_color |= !box_is_empty(box);
    return status == BURIN_OK ? rect_check(*bounds) : status;
}

static burin_status measure_glyph(burin_drawing *drawing, size_t index)
{
    const distinct_glyph *distinct = distinct_at(drawing, index);
    burin_rect fill = {0}, stroke = {0};
    burin_status status = distinct->layer == LAYER_COLOR ? measure_color(drawing, index, &fill)
                                                         : burin_drawing_load(drawing, index);
    if (distinct->styled) {
        burin_transform transform = to_drawing(drawing, index, &distinct->styled->transform);
        status = burin_outline_bounds(distinct->styled->fill, &transform, &fill);
    }
    if (distinct->styled && distinct->styled->stroke && status == BURIN_OK) {
        burin_transform transform = to_drawing(drawing, index, transform_or_identity(NULL));
        status = burin_outline_bounds(distinct->styled->stroke, &transform, &stroke);
    }
    drawing->glyphs.items[index].bounds = fill = empty_if_flat(fill);
    drawing->info.ink = rect_union(drawing->info.ink, rect_union(fill, empty_if_flat(stroke)));
    return status;
}

/* With hinting, edges lie between pixels, and a thin line is a pixel thick. */
static void snap_range(double *low, double *high, double scale, double shift, bool is_thin)
{
    if (scale == 0)
        return;
    double thickness = max_double(round((*high - *low) * fabs(scale)), 1) / fabs(scale);
    *low = snapped(*low, scale, shift, 1);
    *high = is_thin ? *low + thickness : snapped(*high, scale, shift, 1);
}

static bool add_box(burin_drawing *drawing, const burin_layout_decoration *decoration)
{
    burin_rect box = decoration->box;
    const burin_transform *t = &drawing->render.transform;
    if (drawing->options.hinting != BURIN_HINTING_NONE && is_upright(t)) {
        bool is_line = decoration->kind != BURIN_DECORATION_BACKGROUND;
        bool is_vertical = drawing->layout->is_vertical;
        snap_range(&box.x_min, &box.x_max, t->xx, t->dx, is_line && is_vertical);
        snap_range(&box.y_min, &box.y_max, t->yy, t->dy, is_line && !is_vertical);
    }
    const burin_point corners[] = {{box.x_min, box.y_min},
                                   {box.x_max, box.y_min},
                                   {box.x_max, box.y_max},
                                   {box.x_min, box.y_max}};
    bool has_memory = true;
    for (int i = 0; has_memory && i < 4; i++)
        has_memory = array_push(&drawing->allocator, &drawing->corners, corners[i]);
    return has_memory;
}

/* The corners go out along the box's top, and back along its bottom. */
static burin_status add_ribbon(burin_drawing *drawing, burin_rect box)
{
    double length = box.x_max - box.x_min, baseline = drawing->layout->lines.items[0].baseline;
    size_t steps = (size_t)clamp_double(length * drawing->scale, 1, MOST_PATH_STEPS);
    size_t first = drawing->corners.count, end = first + 2 * (steps + 1);
    if (!array_reserve(&drawing->allocator, &drawing->corners, end))
        return BURIN_ERROR_NO_MEMORY;
    drawing->corners.count = end;
    burin_status status = BURIN_OK;
    for (size_t i = 0; status == BURIN_OK && i <= steps; i++) {
        double x = i == steps ? box.x_max : box.x_min + length * (double)i / (double)steps;
        burin_point point = {0, 0}, tangent = {1, 0};
        status = burin_ruler_at(drawing->options.path, drawing->options.path_start + x, &point,
                                &tangent);
        const burin_transform turn = turned_to(tangent, point);
        burin_point *corners = drawing->corners.items;
        corners[first + i] = point_transform(&turn, (burin_point){0, box.y_min - baseline});
        corners[end - 1 - i] = point_transform(&turn, (burin_point){0, box.y_max - baseline});
    }
    return status;
}

static burin_status add_decoration(burin_drawing *drawing,
                                   const burin_layout_decoration *decoration)
{
    bool is_background = decoration->kind == BURIN_DECORATION_BACKGROUND;
    distinct_glyph made = {.decoration = decoration,
                           .first_corner = drawing->corners.count,
                           .layer = is_background ? LAYER_BACKGROUND : LAYER_PLAIN};
    burin_status status = drawing->options.path          ? add_ribbon(drawing, decoration->box)
                          : add_box(drawing, decoration) ? BURIN_OK
                                                         : BURIN_ERROR_NO_MEMORY;
    made.corner_count = drawing->corners.count - made.first_corner;
    drawing->glyphs.items[drawing->glyphs.count++] =
        (placed_glyph){.distinct = (uint32_t)drawing->distinct.count};
    drawing->info.has_background |= is_background;
    drawing->info.has_run_colors |= !is_background && decoration->has_color;
    return array_push(&drawing->allocator, &drawing->distinct, made) ? status
                                                                     : BURIN_ERROR_NO_MEMORY;
}

static burin_status start_arranging(burin_drawing *drawing)
{
    const burin_layout *layout = drawing->layout;
    size_t count = layout->glyphs.count;
    size_t turned = drawing->options.path || layout->is_vertical ? count : 0;
    if (!array_reserve(&drawing->allocator, &drawing->glyphs, count + layout->decorations.count) ||
        !array_reserve(&drawing->allocator, &drawing->tangents, turned))
        return BURIN_ERROR_NO_MEMORY;
    drawing->glyphs.count = count;
    drawing->tangents.count = turned;
    for (size_t i = 0; i < layout->paints.count; i++)
        drawing->info.has_run_colors |= layout->paints.items[i].has_color;
    burin_status status = BURIN_OK;
    for (size_t i = 0; status == BURIN_OK && i < layout->decorations.count; i++)
        status = add_decoration(drawing, &layout->decorations.items[i]);
    return status;
}

static burin_status finish_arranging(burin_drawing *drawing)
{
    if (drawing->info.ink.x_min > drawing->info.ink.x_max)
        drawing->info.ink = (burin_rect){0};
    return burin_drawing_index(drawing);
}

burin_status burin_drawing_arrange(burin_drawing *drawing)
{
    const burin_layout_glyph *glyphs = drawing->layout->glyphs.items;
    size_t count = drawing->layout->glyphs.count;
    burin_status status = start_arranging(drawing);
    drawing->info.ink = rect_empty();
    for (size_t first = 0, end = 0; status == BURIN_OK && first < count;) {
        while (end < count && glyphs[end].cluster == glyphs[first].cluster)
            end++;
        status = place_cluster(drawing, first, end);
        for (; status == BURIN_OK && first < end; first++)
            status = measure_glyph(drawing, first);
    }
    for (size_t i = count; status == BURIN_OK && i < drawing->glyphs.count; i++)
        status = measure_glyph(drawing, i);
    return status == BURIN_OK ? finish_arranging(drawing) : status;
}

/* Moved bounds still hold the ink, so only pictures, which go from pixel to pixel, are measured. */
burin_status burin_drawing_move(burin_drawing *drawing, burin_point shift)
{
    burin_transform *t = &drawing->render.transform;
    const burin_point step = {shift.x - t->dx, shift.y - t->dy};
    t->dx = shift.x;
    t->dy = shift.y;
    drawing->info.ink = rect_empty();
    burin_status status = BURIN_OK;
    for (size_t i = 0; status == BURIN_OK && i < drawing->glyphs.count; i++) {
        placed_glyph *placed = &drawing->glyphs.items[i];
        const distinct_glyph *distinct = distinct_at(drawing, i);
        if (distinct->is_pixel_aligned ||
            (!distinct->decoration && burin_font_describe(distinct->look.font)->strike_count > 0)) {
            placed->origin = slanted_origin(drawing, &drawing->layout->glyphs.items[i]);
            placed->origin = snap_to_corner(drawing, i);
            status = measure_glyph(drawing, i);
            continue;
        }
        const burin_rect was = placed->bounds;
        placed->bounds = (burin_rect){was.x_min + step.x, was.y_min + step.y, was.x_max + step.x,
                                      was.y_max + step.y};
        drawing->info.ink = rect_union(drawing->info.ink, placed->bounds);
    }
    if (status == BURIN_OK)
        status = finish_arranging(drawing);
    return status == BURIN_OK ? rect_check(drawing->info.ink) : status;
}
