/* Makes a drawing from its options. */
#include "text/drawing.h"

#include "base/options.h"

static burin_status check_options(const burin_drawing *drawing)
{
    const burin_drawing_options *o = &drawing->options;
    const burin_transform *t = &drawing->render.transform;
    if (!isfinite(o->path_start + t->xx + t->xy + t->yx + t->yy + t->dx + t->dy))
        return BURIN_ERROR_NOT_FINITE;
    bool is_valid = (unsigned)o->hinting <= BURIN_HINTING_MONO && o->subpixel_steps >= 0 &&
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
    drawing->colors.allocator = &drawing->recycling;
    drawing->scale = greatest_stretch(&drawing->render.transform);
    choose_style(drawing);
    return status == BURIN_OK ? check_options(drawing) : status;
}

static bool create_outlines(burin_drawing *drawing)
{
    burin_outline **outlines[] = {&drawing->fills.batch,   &drawing->fills.total,
                                  &drawing->strokes.batch, &drawing->strokes.total,
                                  &drawing->empty,         &drawing->band};
    bool has_memory = true;
    for (size_t i = 0; has_memory && i < sizeof outlines / sizeof *outlines; i++)
        has_memory = (*outlines[i] = burin_outline_create_with(&drawing->recycling)) != NULL;
    burin_styler_options styling = drawing->styling;
    styling.allocator = &drawing->recycling;
    return has_memory && burin_outline_finish(drawing->empty) == BURIN_OK &&
           burin_styler_create(&styling, &drawing->group_styler) == BURIN_OK;
}

static burin_status prepare(burin_drawing *drawing)
{
    drawing->distinct_of = hb_map_create();
    if (!create_outlines(drawing))
        return BURIN_ERROR_NO_MEMORY;
    /* Styling nothing checks the style, even if there are no glyphs. */
    return burin_styler_apply(drawing->group_styler, drawing->empty, NULL, &drawing->style);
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
    made->spares.source = layout->allocator;
    made->recycling = burin_recycler_allocator(&made->spares);
    made->layout = layout;
    burin_status status = read_options(made, options);
    if (status == BURIN_OK)
        status = prepare(made);
    if (status == BURIN_OK)
        status = burin_drawing_arrange(made);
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
    burin_recycler_release(&drawing->spares);
    array_free(&allocator, &drawing->distinct);
    array_free(&allocator, &drawing->corners);
    array_free(&allocator, &drawing->glyphs);
    array_free(&allocator, &drawing->tangents);
    array_free(&allocator, &drawing->branches);
    array_free(&allocator, &drawing->found);
    array_free(&allocator, &drawing->group);
    array_free(&allocator, &drawing->neighbours);
    array_free(&allocator, &drawing->is_grouped);
    array_free(&allocator, &drawing->pixels);
    array_free(&allocator, &drawing->painted);
    array_free(&allocator, &drawing->tints);
    memory_free(&allocator, drawing, sizeof *drawing);
}

const burin_drawing_info *burin_drawing_describe(const burin_drawing *drawing)
{
    return &drawing->info;
}

burin_transform burin_drawing_glyph_transform(const burin_drawing *drawing, size_t index)
{
    if (index >= drawing->layout->glyphs.count)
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
