/* Loads and styles each distinct glyph of a drawing. */
#include "text/drawing.h"

static void unload(burin_drawing *drawing, distinct_glyph *distinct)
{
    burin_styler_destroy(distinct->styler);
    array_free(&drawing->distinct_allocator, &distinct->picture);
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

burin_status burin_drawing_load(burin_drawing *drawing, size_t glyph)
{
    distinct_glyph *distinct = distinct_at(drawing, glyph);
    if (distinct->styled)
        return BURIN_OK;
    burin_drawing_trim(drawing, DISTINCT_BUDGET);
    burin_status status = burin_styler_create(&drawing->styling, &distinct->styler);
    if (status == BURIN_OK)
        status = burin_styler_load(distinct->styler, distinct->font, distinct->id, &drawing->style);
    if (status == BURIN_ERROR_NO_OUTLINE)
        status = burin_styler_apply(distinct->styler, drawing->empty, NULL, &drawing->style);
    if (status == BURIN_OK)
        distinct->styled = burin_styler_describe(distinct->styler);
    else
        unload(drawing, distinct);
    return status;
}

static burin_status describe(const burin_drawing *drawing, distinct_glyph *distinct)
{
    const burin_font_info *font = burin_font_describe(distinct->font);
    double scale = drawing->layout->info.font_size / font->units_per_em;
    distinct->from_units =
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
