/* Paints a part in the colours of its runs.
 *
 * Compositing one colour after another would let the paper show where two meet within a pixel. So
 * the mask is that of the whole part, as for text of one colour, and only the colour varies: each
 * pixel's is a mean of those that cover it. */
#include "render/bitmap.h"
#include "text/drawing.h"

typedef struct tinter {
    burin_drawing *drawing;
    burin_rasterizer *rasterizer;
    burin_box box;
    burin_color plain;
    bool is_blended; /* else each pixel takes the colour that covers most of it */
    burin_color *tints;
    uint8_t *weights; /* how much of each pixel has been covered so far */
    uint8_t *scratch;
} tinter;

static size_t pixel_index(const tinter *t, int x, int y)
{
    return (size_t)(y - t->box.y) * (size_t)t->box.width + (size_t)(x - t->box.x);
}

/* LCD and 1-bit masks reach pixels that no outline covers, and those need a colour too. */
static void tint_surroundings(const tinter *t, size_t glyph)
{
    burin_box box = box_around(t->drawing->glyphs.items[glyph].bounds);
    box =
        box_intersection((burin_box){box.x - 1, box.y - 1, box.width + 2, box.height + 2}, t->box);
    burin_color color = color_at(t->drawing, glyph, t->plain);
    for (int y = box.y; y < box.y + box.height; y++) {
        for (int x = box.x; x < box.x + box.width; x++)
            t->tints[pixel_index(t, x, y)] = color;
    }
}

/* The mean of two colours, of which what is transparent lends no hue. */
static burin_color mixed(burin_color a, unsigned a_share, burin_color b, unsigned b_share)
{
    unsigned a_ink = a_share * a.alpha, b_ink = b_share * b.alpha, ink = a_ink + b_ink;
    if (ink == 0)
        return (burin_color){0};
    return (burin_color){(uint8_t)((a.red * a_ink + b.red * b_ink + ink / 2) / ink),
                         (uint8_t)((a.green * a_ink + b.green * b_ink + ink / 2) / ink),
                         (uint8_t)((a.blue * a_ink + b.blue * b_ink + ink / 2) / ink),
                         (uint8_t)(ink / (a_share + b_share))};
}

/* What was there keeps as much of the pixel as the newcomer leaves. */
static void cover(const tinter *t, size_t at, burin_color color, unsigned coverage)
{
    unsigned kept = (unsigned)min_int(t->weights[at], 255 - (int)coverage);
    t->weights[at] = (uint8_t)(kept + coverage);
    if (kept > 0 && t->is_blended)
        t->tints[at] = mixed(t->tints[at], kept, color, coverage);
    else if (coverage >= kept)
        t->tints[at] = color;
}

static burin_status tint_glyph(const tinter *t, size_t glyph)
{
    burin_drawing *drawing = t->drawing;
    burin_box box = box_intersection(box_around(drawing->glyphs.items[glyph].bounds), t->box);
    if (box_is_empty(box))
        return BURIN_OK;
    const burin_bitmap alone = {t->scratch, box.width, box.height, box.width, BURIN_FORMAT_A8};
    burin_status status = burin_drawing_render_alone(drawing, t->rasterizer, glyph, box, &alone);
    burin_color color = color_at(drawing, glyph, t->plain);
    for (int y = 0; status == BURIN_OK && y < box.height; y++) {
        const uint8_t *row = bitmap_row(&alone, y);
        for (int x = 0; x < box.width; x++) {
            if (row[x])
                cover(t, pixel_index(t, box.x + x, box.y + y), color, row[x]);
        }
    }
    return status;
}

static bool is_underline(const burin_drawing *drawing, size_t glyph)
{
    const burin_layout_decoration *decoration = distinct_at(drawing, glyph)->decoration;
    return decoration && decoration->kind == BURIN_DECORATION_UNDERLINE;
}

/* Glyphs lie over underlines, and strikethroughs, which follow them, over both. */
static burin_status find_tints(const tinter *t)
{
    const glyph_list *found = &t->drawing->found;
    for (size_t i = 0; i < found->count; i++)
        tint_surroundings(t, found->items[i]);
    burin_status status = BURIN_OK;
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; status == BURIN_OK && i < found->count; i++) {
            if (is_underline(t->drawing, found->items[i]) == (pass == 0))
                status = tint_glyph(t, found->items[i]);
        }
    }
    return status;
}

burin_status burin_drawing_tint(burin_drawing *drawing, burin_rasterizer *rasterizer,
                                burin_drawing_part part, burin_box box, const burin_bitmap *mask,
                                const burin_bitmap *surface, int x, int y,
                                const burin_composite_options *options)
{
    size_t area = (size_t)box.width * (size_t)box.height;
    if (!array_reserve(&drawing->allocator, &drawing->tints, area) ||
        !array_reserve(&drawing->allocator, &drawing->pixels, 2 * area))
        return BURIN_ERROR_NO_MEMORY;
    const tinter t = {drawing,
                      rasterizer,
                      box,
                      options->color,
                      mask->format != BURIN_FORMAT_A1,
                      memset(drawing->tints.items, 0, area * sizeof(burin_color)),
                      memset(drawing->pixels.items, 0, area),
                      drawing->pixels.items + area};
    burin_status status = burin_drawing_find(drawing, box, 1, layer_of(part));
    if (status == BURIN_OK)
        status = find_tints(&t);

    /* The box lies within the caller's clip, so each span of one colour can take its place. */
    burin_box span = {.height = 1};
    burin_composite_options spanned = *options;
    spanned.clip = &span;
    for (int row = 0; row < box.height; row++) {
        const burin_color *tints = t.tints + pixel_index(&t, box.x, box.y + row);
        for (int start = 0, end = 0; status == BURIN_OK && start < box.width; start = end) {
            while (end < box.width && colors_equal(tints[end], tints[start]))
                end++;
            span = (burin_box){x + start, y + row, end - start, 1};
            spanned.color = tints[start];
            if (spanned.color.alpha > 0)
                status = burin_composite(surface, mask, x, y, &spanned);
        }
    }
    return status;
}
