/* Loads and styles each distinct glyph of a drawing. */
#include "text/drawing.h"

/* Offset curves take a quarter of the error that flattening is allowed. */
static double offset_tolerance(const burin_drawing *drawing)
{
    double pixels = drawing->render.tolerance > 0 ? drawing->render.tolerance / 4 : 1.0 / 512;
    return pixels / max_double(drawing->scale, 1e-3);
}

static burin_embolden_options growing(const burin_drawing *drawing,
                                      const burin_transform *transform, double distance)
{
    burin_embolden_options options = BURIN_EMBOLDEN_OPTIONS_INIT;
    options.transform = *transform_or_identity(transform);
    options.distance = distance;
    options.tolerance = offset_tolerance(drawing);
    return options;
}

burin_status burin_drawing_stroke(const burin_drawing *drawing, const burin_outline *fill,
                                  const burin_transform *transform, burin_outline *stroke)
{
    const burin_drawing_options *style = &drawing->options;
    burin_outline_clear(stroke);
    burin_outline_set_fill_rule(stroke, BURIN_FILL_NONZERO);
    if (style->stroke_place != BURIN_TEXT_STROKE_CENTERED) {
        burin_embolden_options options = growing(drawing, transform, style->stroke);
        options.join = style->stroke_join;
        options.miter_limit = style->miter_limit;
        burin_outline_add_emboldened(stroke, fill, &options);
    } else {
        burin_stroke_options options = BURIN_STROKE_OPTIONS_INIT;
        options.transform = *transform_or_identity(transform);
        options.width = style->stroke;
        options.place = BURIN_STROKE_SILHOUETTE;
        options.join = style->stroke_join;
        options.miter_limit = style->miter_limit;
        options.tolerance = offset_tolerance(drawing);
        burin_outline_add_stroke(stroke, fill, &options);
    }
    return burin_outline_finish(stroke);
}

static burin_status load_plain(const burin_drawing *drawing, const distinct_glyph *distinct,
                               burin_outline *outline)
{
    const burin_transform *t = &drawing->render.transform;
    double size = drawing->layout->info.font_size * hypot(t->xy, t->yy);
    burin_status status =
        drawing->options.hinting == BURIN_HINTING_NONE
            ? burin_font_load_outline(distinct->font, distinct->id, outline)
            : burin_font_load_hinted(distinct->font, distinct->id,
                                     clamp_double(size, 1e-9, BURIN_MAX_FONT_SIZE),
                                     drawing->options.hinting, outline);
    if (status != BURIN_ERROR_NO_OUTLINE)
        return status;
    burin_outline_clear(outline);
    return burin_outline_finish(outline);
}

static burin_status load_fill(burin_drawing *drawing, distinct_glyph *distinct)
{
    distinct->fill = burin_outline_create_with(&drawing->distinct_allocator);
    if (!distinct->fill)
        return BURIN_ERROR_NO_MEMORY;
    if (drawing->options.embolden == 0)
        return load_plain(drawing, distinct, distinct->fill);
    burin_status status = load_plain(drawing, distinct, drawing->plain);
    if (status != BURIN_OK)
        return status;
    burin_embolden_options options =
        growing(drawing, &distinct->from_units, drawing->options.embolden);
    burin_outline_add_emboldened(distinct->fill, drawing->plain, &options);
    distinct->from_fill = (burin_transform)BURIN_TRANSFORM_IDENTITY;
    return burin_outline_finish(distinct->fill);
}

static burin_status load_stroke(burin_drawing *drawing, distinct_glyph *distinct)
{
    distinct->stroke = burin_outline_create_with(&drawing->distinct_allocator);
    return distinct->stroke ? burin_drawing_stroke(drawing, distinct->fill, &distinct->from_fill,
                                                   distinct->stroke)
                            : BURIN_ERROR_NO_MEMORY;
}

static void unload(burin_drawing *drawing, distinct_glyph *distinct)
{
    burin_outline_destroy(distinct->fill);
    burin_outline_destroy(distinct->stroke);
    array_free(&drawing->distinct_allocator, &distinct->picture);
    distinct->fill = distinct->stroke = NULL;
    memset(&distinct->picture, 0, sizeof distinct->picture);
}

void burin_drawing_trim(burin_drawing *drawing, size_t allowed)
{
    if (drawing->distinct_bytes <= allowed)
        return;
    for (size_t i = 0; i < drawing->distinct.count; i++)
        unload(drawing, &drawing->distinct.items[i]);
}

burin_status burin_drawing_load(burin_drawing *drawing, size_t glyph)
{
    distinct_glyph *distinct = distinct_at(drawing, glyph);
    if (distinct->fill)
        return BURIN_OK;
    burin_drawing_trim(drawing, DISTINCT_BUDGET);
    burin_status status = load_fill(drawing, distinct);
    if (status == BURIN_OK && drawing->options.stroke > 0)
        status = load_stroke(drawing, distinct);
    if (status != BURIN_OK)
        unload(drawing, distinct);
    return status;
}

static burin_status describe(const burin_drawing *drawing, distinct_glyph *distinct)
{
    const burin_font_info *font = burin_font_describe(distinct->font);
    double scale = drawing->layout->info.font_size / font->units_per_em;
    distinct->from_fill = distinct->from_units =
        (burin_transform){.xx = scale, .xy = scale * drawing->options.slant, .yy = -scale};
    if (!font->has_color || !drawing->options.colors)
        return BURIN_OK;
    burin_glyph_kind kind = burin_font_glyph_kind(distinct->font, distinct->id);
    distinct->is_color = kind == BURIN_GLYPH_LAYERS || kind == BURIN_GLYPH_PICTURE;
    distinct->is_pixel_aligned = kind == BURIN_GLYPH_PICTURE && !drawing->options.path;
    if (!distinct->is_pixel_aligned)
        return BURIN_OK;
    burin_render_options options = drawing->render;
    options.transform = burin_transform_then(&distinct->from_units, &drawing->render.transform);
    options.transform.dx = options.transform.dy = 0;
    return burin_font_color_bounds(distinct->font, distinct->id, &options, &distinct->picture_box);
}

burin_status burin_drawing_distinct(burin_drawing *drawing, const burin_layout_glyph *glyph,
                                    uint32_t *distinct)
{
    uint32_t font = 0;
    while (font < drawing->fonts.count && drawing->fonts.items[font] != glyph->font)
        font++;
    if (font == drawing->fonts.count &&
        !array_push(&drawing->allocator, &drawing->fonts, glyph->font))
        return BURIN_ERROR_NO_MEMORY;
    uint32_t key = font << GLYPH_ID_BITS | glyph->id;
    *distinct = hb_map_get(drawing->distinct_of, key);
    if (*distinct != HB_MAP_VALUE_INVALID)
        return BURIN_OK;
    *distinct = (uint32_t)drawing->distinct.count;
    if (!array_push(&drawing->allocator, &drawing->distinct,
                    (distinct_glyph){.font = glyph->font, .id = glyph->id}))
        return BURIN_ERROR_NO_MEMORY;
    hb_map_set(drawing->distinct_of, key, *distinct);
    return describe(drawing, &drawing->distinct.items[*distinct]);
}
