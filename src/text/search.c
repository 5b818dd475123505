/* Finds the glyphs near a place. */
#include "text/drawing.h"

/* Comparing every pair of more glyphs than this takes longer than resolving their overlaps. */
#define MOST_COMPARED 512

/* More than any word holds. With no limit, each tile of a crowded page would take in all of it. */
#define MOST_JOINED 256

/* Neighbours in a layout are neighbours on the page, so the tree needs no sorting. Its leaves are
 * runs of this many glyphs. A range of leaves has its bounds at the index where it is halved. */
#define LEAF_SIZE 8

static size_t leaf_end(const burin_drawing *drawing, size_t leaf)
{
    size_t end = (leaf + 1) * LEAF_SIZE;
    return end < drawing->glyphs.count ? end : drawing->glyphs.count;
}

static burin_rect index_leaves(burin_drawing *drawing, size_t first, size_t end)
{
    size_t middle = first + (end - first) / 2;
    if (middle > first)
        return drawing->branches.items[middle] = rect_union(index_leaves(drawing, first, middle),
                                                            index_leaves(drawing, middle, end));
    burin_rect bounds = rect_empty();
    for (size_t i = first * LEAF_SIZE; i < leaf_end(drawing, first); i++)
        bounds = rect_union(bounds, drawing->glyphs.items[i].bounds);
    return bounds;
}

burin_status burin_drawing_index(burin_drawing *drawing)
{
    size_t leaves = drawing->glyphs.count / LEAF_SIZE + 1;
    if (!array_reserve(&drawing->allocator, &drawing->branches, leaves))
        return BURIN_ERROR_NO_MEMORY;
    drawing->branches.count = leaves;
    index_leaves(drawing, 0, leaves);
    return BURIN_OK;
}

typedef struct search {
    burin_drawing *drawing;
    burin_rect area;
    drawing_layer layer;
    glyph_list *found;
} search;

static bool search_leaves(const search *s, size_t first, size_t end)
{
    burin_drawing *drawing = s->drawing;
    size_t middle = first + (end - first) / 2;
    if (middle > first)
        return !rects_touch(&drawing->branches.items[middle], &s->area) ||
               (search_leaves(s, first, middle) && search_leaves(s, middle, end));
    for (size_t i = first * LEAF_SIZE; i < leaf_end(drawing, first); i++) {
        if (rects_touch(&drawing->glyphs.items[i].bounds, &s->area) &&
            distinct_at(drawing, i)->layer == s->layer &&
            !array_push(&drawing->allocator, s->found, (uint32_t)i))
            return false;
    }
    return true;
}

static burin_status search_all(const search *s)
{
    s->found->count = 0;
    return search_leaves(s, 0, s->drawing->branches.count) ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}

burin_status burin_drawing_find(burin_drawing *drawing, burin_box box, double reach,
                                drawing_layer layer)
{
    reach = min_double(reach, 4 * BURIN_MAX_COORDINATE); /* an empty rectangle is infinitely far */
    const burin_rect area = {box.x - reach, box.y - reach, box.x + box.width + reach,
                             box.y + box.height + reach};
    return search_all(&(search){drawing, area, layer, &drawing->found});
}

burin_status burin_drawing_find_neighbours(burin_drawing *drawing, size_t glyph)
{
    burin_rect area = drawing->glyphs.items[glyph].bounds;
    return search_all(&(search){drawing, area, LAYER_PLAIN, &drawing->neighbours});
}

/* Adds a glyph that `found` lacks to it, in order, and to `group`. False if memory runs out. */
static bool add_joined(burin_drawing *drawing, uint32_t glyph)
{
    glyph_list *found = &drawing->found;
    if (bsearch(&glyph, found->items, found->count, sizeof glyph, compare_glyph_indexes))
        return true;
    if (!array_push(&drawing->allocator, found, glyph))
        return false;
    size_t at = found->count - 1;
    for (; at > 0 && found->items[at - 1] > glyph; at--)
        found->items[at] = found->items[at - 1];
    found->items[at] = glyph;
    return array_push(&drawing->allocator, &drawing->group, glyph);
}

burin_status burin_drawing_find_joined(burin_drawing *drawing, double gap, drawing_layer layer)
{
    glyph_list *queue = &drawing->group;
    size_t count = drawing->found.count;
    if (!array_reserve(&drawing->allocator, queue, count))
        return BURIN_ERROR_NO_MEMORY;
    for (queue->count = 0; queue->count < count; queue->count++)
        queue->items[queue->count] = drawing->found.items[queue->count];
    bool has_memory = true;
    for (size_t i = 0; has_memory && i < queue->count && queue->count < count + MOST_JOINED; i++) {
        burin_rect b = drawing->glyphs.items[queue->items[i]].bounds;
        const burin_rect area = {b.x_min - gap, b.y_min - gap, b.x_max + gap, b.y_max + gap};
        has_memory = search_all(&(search){drawing, area, layer, &drawing->neighbours}) == BURIN_OK;
        for (size_t j = 0; has_memory && j < drawing->neighbours.count; j++)
            has_memory = add_joined(drawing, drawing->neighbours.items[j]);
    }
    return has_memory ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}

bool burin_drawing_may_touch(const burin_drawing *drawing)
{
    const placed_glyph *glyphs = drawing->glyphs.items;
    const uint32_t *found = drawing->found.items;
    if (drawing->found.count > MOST_COMPARED)
        return true;
    for (size_t i = 1; i < drawing->found.count; i++) {
        for (size_t j = i; j-- > 0;) {
            if (rects_touch(&glyphs[found[i]].bounds, &glyphs[found[j]].bounds))
                return true;
        }
    }
    return false;
}
