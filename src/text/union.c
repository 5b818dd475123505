/* Makes one outline of several glyphs' fills or strokes.
 *
 * The edge of shapes that are apart is all their edges, so their stroke is the union of their
 * strokes. Only glyphs that may touch are therefore united and stroked together, and one that
 * stands alone brings the stroke that was made as it was loaded. */
#include "text/drawing.h"

/* Uniting this many at a time removes most crossings before they can add up to the limit. */
#define BATCH_SIZE 128

static void heap_start(outline_heap *heap, burin_overlaps overlaps)
{
    heap->count = 0;
    burin_outline_clear(heap->batch);
    burin_outline_clear(heap->total);
    burin_outline_set_overlaps(heap->batch, overlaps);
    burin_outline_set_overlaps(heap->total, overlaps);
}

static burin_status heap_close_batch(outline_heap *heap)
{
    burin_status status = burin_outline_finish(heap->batch);
    if (status == BURIN_OK)
        burin_outline_add_silhouette(heap->total, heap->batch, NULL);
    burin_outline_clear(heap->batch);
    return status;
}

static burin_status heap_add(outline_heap *heap, const burin_outline *outline,
                             const burin_transform *transform)
{
    bool is_full = heap->count > 0 && heap->count % BATCH_SIZE == 0;
    burin_status status = is_full ? heap_close_batch(heap) : BURIN_OK;
    burin_outline_add_silhouette(heap->batch, outline, transform);
    heap->count++;
    return status;
}

static burin_status heap_finish(outline_heap *heap, const burin_outline **united)
{
    bool is_one_batch = heap->count <= BATCH_SIZE;
    burin_outline *last = is_one_batch ? heap->batch : heap->total;
    burin_status status = is_one_batch ? BURIN_OK : heap_close_batch(heap);
    *united = last;
    return status == BURIN_OK ? burin_outline_finish(last) : status;
}

static burin_status add_glyph(burin_drawing *drawing, burin_drawing_part part, size_t glyph)
{
    burin_status status = burin_drawing_load(drawing, glyph);
    if (status != BURIN_OK)
        return status;
    const burin_styled_glyph *styled = distinct_at(drawing, glyph)->styled;
    bool is_fill = part == BURIN_DRAWING_FILL;
    burin_transform transform =
        to_layout(drawing, glyph, transform_or_identity(is_fill ? &styled->transform : NULL));
    return is_fill ? heap_add(&drawing->fills, styled->fill, &transform)
                   : heap_add(&drawing->strokes, styled->stroke, &transform);
}

static burin_status unite_fills(burin_drawing *drawing, const glyph_list *glyphs, bool may_touch,
                                const burin_outline **united)
{
    heap_start(&drawing->fills, may_touch ? BURIN_OVERLAPS_RESOLVE : BURIN_OVERLAPS_IGNORE);
    burin_status status = BURIN_OK;
    for (size_t i = 0; status == BURIN_OK && i < glyphs->count; i++)
        status = add_glyph(drawing, BURIN_DRAWING_FILL, glyphs->items[i]);
    return status == BURIN_OK ? heap_finish(&drawing->fills, united) : status;
}

/* Adds a glyph to `group`, if it is in `found` and in no group yet. */
static bool join_group(burin_drawing *drawing, uint32_t glyph)
{
    const uint32_t *found = drawing->found.items;
    const uint32_t *at =
        bsearch(&glyph, found, drawing->found.count, sizeof *at, compare_glyph_indexes);
    if (!at || drawing->is_grouped.items[at - found])
        return true;
    drawing->is_grouped.items[at - found] = true;
    return array_push(&drawing->allocator, &drawing->group, glyph);
}

/* Lists in `group` the glyphs that touching bounds link to this one; none if it had a group. */
static burin_status find_group(burin_drawing *drawing, uint32_t glyph)
{
    glyph_list *group = &drawing->group;
    group->count = 0;
    bool has_memory = join_group(drawing, glyph);
    for (size_t i = 0; has_memory && i < group->count && group->count < drawing->found.count; i++) {
        has_memory = burin_drawing_find_neighbours(drawing, group->items[i]) == BURIN_OK;
        for (size_t j = 0; has_memory && j < drawing->neighbours.count; j++)
            has_memory = join_group(drawing, drawing->neighbours.items[j]);
    }
    return has_memory ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}

static burin_status stroke_group(burin_drawing *drawing)
{
    if (drawing->group.count == 1)
        return add_glyph(drawing, BURIN_DRAWING_STROKE, drawing->group.items[0]);
    const burin_outline *fill;
    burin_status status = unite_fills(drawing, &drawing->group, true, &fill);
    burin_glyph_style style = drawing->style;
    style.embolden = 0;
    if (status == BURIN_OK)
        status = burin_styler_apply(drawing->group_styler, fill, NULL, &style);
    const burin_outline *stroke = burin_styler_describe(drawing->group_styler)->stroke;
    return status == BURIN_OK ? heap_add(&drawing->strokes, stroke, NULL) : status;
}

static burin_status unite_strokes(burin_drawing *drawing, const burin_outline **united)
{
    size_t count = drawing->found.count;
    if (!array_reserve(&drawing->allocator, &drawing->is_grouped, count))
        return BURIN_ERROR_NO_MEMORY;
    for (size_t i = 0; i < count; i++)
        drawing->is_grouped.items[i] = false;
    heap_start(&drawing->strokes, BURIN_OVERLAPS_RESOLVE);
    burin_status status = BURIN_OK;
    for (size_t i = 0; status == BURIN_OK && i < count; i++) {
        status = find_group(drawing, drawing->found.items[i]);
        if (status == BURIN_OK && drawing->group.count > 0)
            status = stroke_group(drawing);
    }
    return status == BURIN_OK ? heap_finish(&drawing->strokes, united) : status;
}

/* The grown shape holds the fill, so by the even-odd rule the two make their difference. */
static burin_status cut_out_fill(burin_drawing *drawing, const burin_outline **grown)
{
    const burin_outline *fill;
    burin_status status = burin_drawing_unite(drawing, BURIN_DRAWING_FILL, &fill);
    if (status != BURIN_OK)
        return status;
    burin_outline *band = drawing->band;
    burin_outline_clear(band);
    burin_outline_set_fill_rule(band, BURIN_FILL_EVEN_ODD);
    burin_outline_add_silhouette(band, *grown, NULL);
    burin_outline_add_silhouette(band, fill, NULL);
    *grown = band;
    return burin_outline_finish(band);
}

burin_status burin_drawing_unite(burin_drawing *drawing, burin_drawing_part part,
                                 const burin_outline **outline)
{
    if (part != BURIN_DRAWING_STROKE)
        return unite_fills(drawing, &drawing->found, burin_drawing_may_touch(drawing), outline);
    if (drawing->options.stroke == 0)
        drawing->found.count = 0;
    burin_status status = unite_strokes(drawing, outline);
    bool is_band = drawing->options.stroke_place == BURIN_TEXT_STROKE_OUTSIDE;
    return status == BURIN_OK && is_band ? cut_out_fill(drawing, outline) : status;
}

burin_status burin_drawing_add_outline(burin_drawing *drawing, burin_drawing_part part,
                                       size_t first_glyph, size_t glyph_count,
                                       burin_outline *outline)
{
    size_t count = drawing->glyphs.count;
    if ((unsigned)part > BURIN_DRAWING_BACKGROUND || first_glyph > count ||
        glyph_count > count - first_glyph)
        return BURIN_ERROR_ARGUMENT;
    drawing->found.count = 0;
    for (size_t i = first_glyph; i < first_glyph + glyph_count; i++) {
        const burin_rect *bounds = &drawing->glyphs.items[i].bounds;
        if (distinct_at(drawing, i)->layer == layer_of(part) && bounds->x_min < bounds->x_max &&
            !array_push(&drawing->allocator, &drawing->found, (uint32_t)i))
            return BURIN_ERROR_NO_MEMORY;
    }
    const burin_outline *united;
    burin_status status = burin_drawing_unite(drawing, part, &united);
    if (status == BURIN_OK)
        burin_outline_add_silhouette(outline, united, &drawing->render.transform);
    return status;
}
