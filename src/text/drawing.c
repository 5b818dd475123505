/* Makes a drawing: reads the options, and places and measures each glyph. */
#include "text/drawing.h"

#include "base/options.h"

static burin_status check_options(const burin_drawing *drawing)
{
    const burin_drawing_options *o = &drawing->options;
    const burin_transform *t = &drawing->render.transform;
    if (!isfinite(o->path_start + t->xx + t->xy + t->yx + t->yy + t->dx + t->dy))
        return BURIN_ERROR_NOT_FINITE;
    bool is_valid = (unsigned)o->hinting <= BURIN_HINTING_FULL && o->subpixel_steps >= 0 &&
                    (unsigned)o->stroke_place <= BURIN_TEXT_STROKE_BEHIND &&
                    !(o->path && drawing->layout->is_vertical);
    return is_valid ? BURIN_OK : BURIN_ERROR_ARGUMENT;
}

/* The larger singular value: the matrix is the sum of a rotation and a reflection, each scaled, and
 * somewhere the two agree in direction. */
static double greatest_stretch(const burin_transform *t)
{
    return (hypot(t->xx + t->yy, t->yx - t->xy) + hypot(t->xx - t->yy, t->yx + t->xy)) / 2;
}

/* An outside stroke takes in the fill, which is cut out again once the glyphs are united. */
static void choose_style(burin_drawing *drawing)
{
    const burin_drawing_options *o = &drawing->options;
    const burin_transform *t = &drawing->render.transform;
    bool is_centered = o->stroke_place == BURIN_TEXT_STROKE_CENTERED;
    drawing->style = (burin_glyph_style){sizeof drawing->style,
                                         drawing->layout->info.font_size,
                                         .hinting = o->hinting,
                                         .slant = o->slant,
                                         .embolden = o->embolden,
                                         .stroke = o->stroke,
                                         .stroke_place = is_centered ? BURIN_GLYPH_STROKE_CENTERED
                                                                     : BURIN_GLYPH_STROKE_BEHIND,
                                         .stroke_join = o->stroke_join,
                                         .miter_limit = o->miter_limit};

    /* Offset curves take a quarter of the error that flattening is allowed. */
    double pixels = drawing->render.tolerance > 0 ? drawing->render.tolerance / 4 : 1.0 / 512;
    drawing->styling =
        (burin_styler_options){sizeof drawing->styling, &drawing->distinct_allocator,
                               hypot(t->xy, t->yy), pixels / max_double(drawing->scale, 1e-3)};
}

static burin_status read_options(burin_drawing *drawing, const burin_drawing_options *given)
{
    drawing->options = (burin_drawing_options)BURIN_DRAWING_OPTIONS_INIT;
    drawing->render = (burin_render_options)BURIN_RENDER_OPTIONS_INIT;
    drawing->colors = (burin_color_options)BURIN_COLOR_OPTIONS_INIT;
    burin_status status = options_read(&drawing->options, sizeof drawing->options,
                                       SIZE_THROUGH(burin_drawing_options, path_start), given);
    if (status == BURIN_OK)
        status = options_read(&drawing->render, sizeof drawing->render,
                              SIZE_THROUGH(burin_render_options, spread), drawing->options.render);
    if (status == BURIN_OK)
        status =
            options_read(&drawing->colors, sizeof drawing->colors,
                         SIZE_THROUGH(burin_color_options, foreground), drawing->options.colors);
    drawing->scale = greatest_stretch(&drawing->render.transform);
    choose_style(drawing);
    return status == BURIN_OK ? check_options(drawing) : status;
}

/* The coordinate nearest to `value` that `scale` and `shift` take to one of `steps` a pixel. */
static double snapped(double value, double scale, double shift, int steps)
{
    if (steps == 0 || scale == 0)
        return value;
    return (round((value * scale + shift) * steps) / steps - shift) / scale;
}

static burin_point snap_to_pixels(const burin_drawing *drawing, burin_point origin)
{
    const burin_transform *t = &drawing->render.transform;
    if (t->xy != 0 || t->yx != 0)
        return origin;
    burin_hinting hinting = drawing->options.hinting;
    int steps = drawing->options.subpixel_steps;
    return (burin_point){
        snapped(origin.x, t->xx, t->dx, hinting == BURIN_HINTING_FULL ? 1 : steps),
        snapped(origin.y, t->yy, t->dy, hinting != BURIN_HINTING_NONE ? 1 : steps)};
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

/* Slanting shears a whole horizontal line about its baseline, so that marks keep their places. */
static burin_point slanted_origin(const burin_drawing *drawing, const burin_layout_glyph *glyph)
{
    double shift = drawing->layout->is_vertical ? 0 : -glyph->offset.y * drawing->options.slant;
    return (burin_point){glyph->origin.x + shift, glyph->origin.y};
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
                              : snap_to_pixels(drawing, origin);
        if (path)
            drawing->tangents.items[drawing->tangents.count++] = tangent;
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
        status = burin_font_color_bounds(distinct->font, distinct->id, &options, &box);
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
    burin_status status = distinct->is_color ? measure_color(drawing, index, &fill)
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

static bool create_outlines(burin_drawing *drawing)
{
    burin_outline **outlines[] = {&drawing->fills.batch,   &drawing->fills.total,
                                  &drawing->strokes.batch, &drawing->strokes.total,
                                  &drawing->empty,         &drawing->band};
    bool has_memory = true;
    for (size_t i = 0; has_memory && i < sizeof outlines / sizeof *outlines; i++)
        has_memory = (*outlines[i] = burin_outline_create_with(&drawing->allocator)) != NULL;
    burin_styler_options styling = drawing->styling;
    styling.allocator = &drawing->allocator;
    return has_memory && burin_outline_finish(drawing->empty) == BURIN_OK &&
           burin_styler_create(&styling, &drawing->group_styler) == BURIN_OK;
}

static burin_status place_glyphs(burin_drawing *drawing)
{
    const burin_layout_glyph *glyphs = drawing->layout->glyphs.items;
    size_t count = drawing->layout->glyphs.count;
    drawing->distinct_of = hb_map_create();
    if (!create_outlines(drawing) || !array_reserve(&drawing->allocator, &drawing->glyphs, count) ||
        (drawing->options.path && !array_reserve(&drawing->allocator, &drawing->tangents, count)))
        return BURIN_ERROR_NO_MEMORY;
    drawing->glyphs.count = count;
    drawing->info.ink = rect_empty();
    /* Styling nothing checks the style, even if there are no glyphs. */
    burin_status status =
        burin_styler_apply(drawing->group_styler, drawing->empty, NULL, &drawing->style);
    for (size_t first = 0, end = 0; status == BURIN_OK && first < count;) {
        while (end < count && glyphs[end].cluster == glyphs[first].cluster)
            end++;
        status = place_cluster(drawing, first, end);
        for (; status == BURIN_OK && first < end; first++)
            status = measure_glyph(drawing, first);
    }
    if (drawing->info.ink.x_min > drawing->info.ink.x_max)
        drawing->info.ink = (burin_rect){0};
    return status;
}

static void *resize_for_distinct(void *user, void *block, size_t old_size, size_t new_size)
{
    burin_drawing *drawing = user;
    void *resized = drawing->allocator.resize(drawing->allocator.user, block, old_size, new_size);
    if (resized || new_size == 0)
        drawing->distinct_bytes += new_size - old_size;
    return resized;
}

burin_status burin_drawing_create(const burin_layout *layout, const burin_drawing_options *options,
                                  burin_drawing **drawing)
{
    *drawing = NULL;
    burin_drawing *made = memory_new(&layout->allocator, sizeof *made);
    if (!made)
        return BURIN_ERROR_NO_MEMORY;
    made->allocator = layout->allocator;
    made->distinct_allocator = (burin_allocator){resize_for_distinct, made};
    made->layout = layout;
    burin_status status = read_options(made, options);
    if (status == BURIN_OK)
        status = place_glyphs(made);
    if (status == BURIN_OK)
        status = burin_drawing_index(made);
    if (status != BURIN_OK) {
        burin_drawing_destroy(made);
        return status;
    }
    *drawing = made;
    return BURIN_OK;
}

void burin_drawing_destroy(burin_drawing *drawing)
{
    if (!drawing)
        return;
    burin_allocator allocator = drawing->allocator;
    burin_drawing_trim(drawing, 0);
    hb_map_destroy(drawing->distinct_of);
    burin_outline_destroy(drawing->fills.batch);
    burin_outline_destroy(drawing->fills.total);
    burin_outline_destroy(drawing->strokes.batch);
    burin_outline_destroy(drawing->strokes.total);
    burin_outline_destroy(drawing->empty);
    burin_outline_destroy(drawing->band);
    burin_styler_destroy(drawing->group_styler);
    array_free(&allocator, &drawing->distinct);
    array_free(&allocator, &drawing->fonts);
    array_free(&allocator, &drawing->glyphs);
    array_free(&allocator, &drawing->tangents);
    array_free(&allocator, &drawing->branches);
    array_free(&allocator, &drawing->found);
    array_free(&allocator, &drawing->group);
    array_free(&allocator, &drawing->neighbours);
    array_free(&allocator, &drawing->is_grouped);
    array_free(&allocator, &drawing->pixels);
    memory_free(&allocator, drawing, sizeof *drawing);
}

const burin_drawing_info *burin_drawing_describe(const burin_drawing *drawing)
{
    return &drawing->info;
}

burin_transform burin_drawing_glyph_transform(const burin_drawing *drawing, size_t index)
{
    if (index >= drawing->glyphs.count)
        return (burin_transform){0};
    return to_drawing(drawing, index, &distinct_at(drawing, index)->from_units);
}

burin_status burin_layout_ink(const burin_layout *layout, burin_rect *ink)
{
    const burin_color_options colors = BURIN_COLOR_OPTIONS_INIT;
    burin_drawing_options options = BURIN_DRAWING_OPTIONS_INIT;
    options.colors = &colors;
    burin_drawing *drawing;
    burin_status status = burin_drawing_create(layout, &options, &drawing);
    *ink = drawing ? drawing->info.ink : (burin_rect){0};
    burin_drawing_destroy(drawing);
    return status;
}
