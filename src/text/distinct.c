/* Loads and styles each distinct glyph of a drawing. */
#include "text/drawing.h"
#include "text/hash.h"

static void unload(burin_drawing *drawing, distinct_glyph *distinct)
{
    burin_styler_destroy(distinct->styler);
    array_free(&drawing->distinct_allocator, &distinct->picture);
    burin_outline_destroy(distinct->outline);
    distinct->outline = NULL;
    distinct->styler = NULL;
    distinct->styled = NULL;
    memset(&distinct->picture, 0, sizeof distinct->picture);
}

void burin_drawing_trim(burin_drawing *drawing, size_t allowed)
{
    if (drawing->distinct_bytes <= allowed)
        return;
    for (size_t i = 0; i < drawing->distinct.count; i++)
        unload(drawing, &drawing->distinct.items[i]);
}

static burin_status style_glyph(const burin_drawing *drawing, const distinct_glyph *distinct)
{
    burin_glyph_style style = drawing->style;
    style.font_size = distinct->look.size;
    style.slant = distinct->look.slant;
    style.embolden = distinct->look.embolden;
    burin_status status =
        burin_styler_load(distinct->styler, distinct->look.font, distinct->id, &style);
    return status == BURIN_ERROR_NO_OUTLINE
               ? burin_styler_apply(distinct->styler, drawing->empty, NULL, &style)
               : status;
}

static burin_status style_decoration(burin_drawing *drawing, distinct_glyph *distinct)
{
    burin_outline *outline = burin_outline_create_with(&drawing->distinct_allocator);
    if (!outline)
        return BURIN_ERROR_NO_MEMORY;
    distinct->outline = outline;
    const burin_point *corners = drawing->corners.items + distinct->first_corner;
    burin_outline_move_to(outline, corners[0].x, corners[0].y);
    for (size_t i = 1; i < distinct->corner_count; i++)
        burin_outline_line_to(outline, corners[i].x, corners[i].y);
    burin_status status = burin_outline_finish(outline);
    const burin_glyph_style *style = distinct->layer == LAYER_PLAIN ? &drawing->style : NULL;
    return status == BURIN_OK ? burin_styler_apply(distinct->styler, outline, NULL, style) : status;
}

burin_status burin_drawing_load(burin_drawing *drawing, size_t glyph)
{
    distinct_glyph *distinct = distinct_at(drawing, glyph);
    if (distinct->styled)
        return BURIN_OK;
    burin_drawing_trim(drawing, DISTINCT_BUDGET);
    burin_status status = burin_styler_create(&drawing->styling, &distinct->styler);
    if (status == BURIN_OK)
        status = distinct->decoration ? style_decoration(drawing, distinct)
                                      : style_glyph(drawing, distinct);
    if (status == BURIN_OK)
        distinct->styled = burin_styler_describe(distinct->styler);
    else
        unload(drawing, distinct);
    return status;
}

static burin_status describe(const burin_drawing *drawing, distinct_glyph *distinct)
{
    const burin_font_info *font = burin_font_describe(distinct->look.font);
    double scale = distinct->look.size / font->units_per_em;
    distinct->from_units =
        (burin_transform){.xx = scale, .xy = scale * distinct->look.slant, .yy = -scale};
    if (!font->has_color || !drawing->options.colors)
        return BURIN_OK;
    burin_glyph_kind kind = burin_font_glyph_kind(distinct->look.font, distinct->id);
    distinct->layer = burin_glyph_kind_has_color(kind) ? LAYER_COLOR : LAYER_PLAIN;
    distinct->is_pixel_aligned =
        kind == BURIN_GLYPH_PICTURE && !drawing->options.path && !distinct->look.turn;
    if (!distinct->is_pixel_aligned)
        return BURIN_OK;
    burin_render_options options = drawing->render;
    options.transform = burin_transform_then(&distinct->from_units, &drawing->render.transform);
    options.transform.dx = options.transform.dy = 0;
    return burin_font_color_bounds(distinct->look.font, distinct->id, &options,
                                   &distinct->picture_box);
}

static bool looks_equal(const glyph_look *a, const glyph_look *b)
{
    return a->font == b->font && a->size == b->size && a->slant == b->slant &&
           a->embolden == b->embolden && a->turn == b->turn;
}

burin_status burin_drawing_distinct(burin_drawing *drawing, const burin_layout_glyph *glyph,
                                    uint32_t *distinct)
{
    const run_paint *paint = paint_of_run(drawing->layout, glyph->run);
    const glyph_look look = {glyph->font_size, drawing->options.slant + paint->slant,
                             drawing->options.embolden + paint->embolden * glyph->font_size,
                             glyph->font, glyph->turn};
    if (!looks_equal(&look, &drawing->last_look)) {
        drawing->last_look = look;
        drawing->last_slot = first_slot(&look, sizeof look);
        drawing->largest_size = max_double(drawing->largest_size, look.size);
    }
    hb_codepoint_t slot = drawing->last_slot + glyph->id;
    for (; (*distinct = hb_map_get(drawing->distinct_of, slot)) != HB_MAP_VALUE_INVALID; slot++) {
        const distinct_glyph *known = &drawing->distinct.items[*distinct];
        if (known->id == glyph->id && looks_equal(&known->look, &look))
            return BURIN_OK;
    }
    *distinct = (uint32_t)drawing->distinct.count;
    if (!array_push(&drawing->allocator, &drawing->distinct,
                    (distinct_glyph){.look = look, .id = glyph->id}))
        return BURIN_ERROR_NO_MEMORY;
    hb_map_set(drawing->distinct_of, slot, *distinct);
    return describe(drawing, &drawing->distinct.items[*distinct]);
}
