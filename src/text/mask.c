/* Renders a drawing into a mask.
 *
 * Any mask can be made tile by tile, from the union of the glyphs near each tile. For plain
 * coverage there is a quicker way. Each glyph is rendered alone and the coverages are added, which
 * is exact except in a pixel that two glyphs both cover in part: the sum cannot tell whether they
 * cover the same part. Such a pixel is in doubt, and only there is the union needed. */
#include "render/bitmap.h"
#include "text/drawing.h"

enum {
    CHUNK = 16, /* rows are padded to this, so that adding them vectorises with no remainder */
    BLOCK_COLUMNS = 4096,
    BLOCK_PIXELS = 1 << 18, /* three planes of this many stay in the second-level cache */
    EMS_A_TILE = 8,
    SMALLEST_TILE = 64,
    LARGEST_TILE = 1 << 16
};

/* Renders `box` of the drawing from the glyphs found. */
static burin_status render_union(burin_drawing *drawing, burin_rasterizer *rasterizer,
                                 burin_drawing_part part, burin_box box, const burin_bitmap *bitmap)
{
    const burin_outline *outline;
    burin_status status = burin_drawing_unite(drawing, part, &outline);
    burin_render_options options = options_within(drawing, drawing->render.transform, box);
    return status == BURIN_OK ? burin_render(rasterizer, outline, &options, bitmap) : status;
}

static double em_pixels(const burin_drawing *drawing)
{
    return drawing->largest_size * drawing->scale;
}

/* How far from a glyph's fill its ink can lie. */
static double ink_reach(const burin_drawing *drawing, burin_drawing_part part)
{
    const burin_drawing_options *style = &drawing->options;
    if (part != BURIN_DRAWING_STROKE)
        return 0;
    double widths = style->stroke_join == BURIN_JOIN_MITER ? style->miter_limit : 1;
    if (style->stroke_place == BURIN_TEXT_STROKE_CENTERED)
        widths /= 2;
    return widths * style->stroke * drawing->scale;
}

/* How far from a glyph's fill it can make a difference to a pixel. The channels of a multi-channel
 * field look past the spread, and its pixels are mended by their neighbours. */
static double reach_of(const burin_drawing *drawing, burin_drawing_part part, burin_format format)
{
    double spread = drawing->render.spread;
    return ink_reach(drawing, part) + (format == BURIN_FORMAT_SDF ? spread
                                       : format_is_field(format)  ? 2 * spread + 4
                                                                  : 1);
}

/* The part of `whole` that starts at (x, y) within it. */
static burin_box part_of(burin_box whole, int x, int y, int width, int height)
{
    return (burin_box){whole.x + x, whole.y + y, min_int(width, whole.width - x),
                       min_int(height, whole.height - y)};
}

/* Where a tile holds too many crossings, smaller ones take its place. */
static burin_status render_tiles(burin_drawing *drawing, burin_rasterizer *rasterizer,
                                 burin_drawing_part part, burin_box window, int side,
                                 const burin_bitmap *mask)
{
    double reach = reach_of(drawing, part, mask->format);
    side -= side % 8; /* a tile of 1-bit pixels starts on a byte */
    burin_status status = BURIN_OK;
    for (int y = 0; y < window.height; y += side) {
        for (int x = 0; status == BURIN_OK && x < window.width; x += side) {
            burin_box tile = part_of(window, x, y, side, side);
            burin_bitmap pixels = bitmap_part(mask, box_moved(tile, -window.x, -window.y));
            status = burin_drawing_find(drawing, tile, reach, layer_of(part));
            /* A contour's channels depend on all of it, and tiles must agree on them. */
            if (status == BURIN_OK && format_is_field(mask->format) &&
                mask->format != BURIN_FORMAT_SDF)
                status = burin_drawing_find_joined(drawing, 2 * ink_reach(drawing, part),
                                                   layer_of(part));
            if (status == BURIN_OK)
                status = render_union(drawing, rasterizer, part, tile, &pixels);
            if (status == BURIN_ERROR_LIMIT_CROSSINGS && side >= max_double(2 * reach, 24))
                status = render_tiles(drawing, rasterizer, part, tile, side / 3, &pixels);
        }
    }
    return status;
}

/* A box of the drawing, whose coverage is being added up. */
typedef struct block {
    burin_drawing *drawing;
    burin_rasterizer *rasterizer;
    burin_box box;
    ptrdiff_t stride;
    uint8_t *sums, *doubts, *scratch;
} block;

static ptrdiff_t padded(int width)
{
    return round_up_int(width, CHUNK);
}

static ptrdiff_t offset_of(const block *b, int x, int y)
{
    return (y - b->box.y) * b->stride + (x - b->box.x);
}

static uint8_t all_if(bool condition)
{
    return (uint8_t)-condition;
}

static void add_chunk(uint8_t *restrict sums, uint8_t *restrict doubts,
                      const uint8_t *restrict coverage)
{
    /* Unrolled, this loop would be out of the vectoriser's sight. */
#pragma GCC unroll 1
    for (int i = 0; i < CHUNK; i++) {
        uint8_t before = sums[i], added = coverage[i], room = (uint8_t)~before;
        uint8_t is_shared = all_if(before != 0) & all_if(room != 0) & all_if(added != 0);
        doubts[i] = (doubts[i] | is_shared) & all_if(added != 255);
        sums[i] = (uint8_t)(before + (added < room ? added : room));
    }
}

burin_status burin_drawing_render_alone(burin_drawing *drawing, burin_rasterizer *rasterizer,
                                        size_t glyph, burin_box box, const burin_bitmap *mask)
{
    burin_status status = burin_drawing_load(drawing, glyph);
    if (status != BURIN_OK)
        return status;
    const burin_styled_glyph *styled = distinct_at(drawing, glyph)->styled;
    burin_render_options options =
        options_within(drawing, to_drawing(drawing, glyph, &styled->transform), box);
    return burin_render(rasterizer, styled->fill, &options, mask);
}

static burin_status add_glyph(const block *b, size_t glyph)
{
    burin_drawing *drawing = b->drawing;
    burin_box box = box_intersection(box_around(drawing->glyphs.items[glyph].bounds), b->box);
    if (box_is_empty(box))
        return BURIN_OK;
    burin_bitmap alone = {b->scratch, box.width, box.height, padded(box.width), BURIN_FORMAT_A8};
    memset(alone.pixels, 0, (size_t)(alone.stride * alone.height));
    burin_status status = burin_drawing_render_alone(drawing, b->rasterizer, glyph, box, &alone);
    for (int y = 0; y < box.height; y++) {
        ptrdiff_t at = offset_of(b, box.x, box.y + y);
        for (int x = 0; x < box.width; x += CHUNK)
            add_chunk(b->sums + at + x, b->doubts + at + x, bitmap_row(&alone, y) + x);
    }
    return status;
}

/* The bounds of the doubts within about an em of the first one, which is at `first`. */
static burin_box doubts_near(const block *b, ptrdiff_t first)
{
    int side = (int)clamp_double(em_pixels(b->drawing), 2, BLOCK_COLUMNS);
    burin_box near = {b->box.x + (int)(first % b->stride) - side / 2,
                      b->box.y + (int)(first / b->stride), side, side};
    near = box_intersection(near, b->box);
    burin_box bounds = {0};
    for (int y = near.y; y < near.y + near.height; y++) {
        const uint8_t *row = b->doubts + offset_of(b, near.x, y);
        const uint8_t *left = memchr(row, 255, (size_t)near.width);
        const uint8_t *right = row + near.width;
        while (left && !right[-1])
            right--;
        if (left)
            bounds = box_union(bounds,
                               (burin_box){near.x + (int)(left - row), y, (int)(right - left), 1});
    }
    return bounds;
}

static burin_status settle(const block *b, burin_box box)
{
    burin_bitmap exact = {b->scratch, box.width, box.height, box.width, BURIN_FORMAT_A8};
    burin_status status = burin_drawing_find(b->drawing, box, 0, LAYER_PLAIN);
    bool is_sum_right = status != BURIN_OK || !burin_drawing_may_touch(b->drawing);
    if (!is_sum_right)
        status = render_union(b->drawing, b->rasterizer, BURIN_DRAWING_FILL, box, &exact);
    for (int y = 0; y < box.height; y++) {
        ptrdiff_t at = offset_of(b, box.x, box.y + y);
        for (int x = 0; !is_sum_right && x < box.width; x++) {
            if (b->doubts[at + x])
                b->sums[at + x] = bitmap_row(&exact, y)[x];
        }
        memset(b->doubts + at, 0, (size_t)box.width);
    }
    return status;
}

static burin_status render_block(block *b, const burin_bitmap *mask)
{
    burin_drawing *drawing = b->drawing;
    b->stride = padded(b->box.width) + CHUNK;
    size_t plane = (size_t)(b->stride * b->box.height);
    if (!array_reserve(&drawing->allocator, &drawing->pixels, 3 * plane))
        return BURIN_ERROR_NO_MEMORY;
    b->sums = memset(drawing->pixels.items, 0, 2 * plane);
    b->doubts = b->sums + plane;
    b->scratch = b->doubts + plane;

    burin_status status = burin_drawing_find(drawing, b->box, 0, LAYER_PLAIN);
    for (size_t i = 0; status == BURIN_OK && i < drawing->found.count; i++)
        status = add_glyph(b, drawing->found.items[i]);
    const uint8_t *doubt = b->doubts;
    while (status == BURIN_OK && (doubt = memchr(doubt, 255, (size_t)(b->scratch - doubt))))
        status = settle(b, doubts_near(b, doubt - b->doubts));
    for (int y = 0; y < mask->height; y++)
        memcpy(bitmap_row(mask, y), b->sums + y * b->stride, (size_t)mask->width);
    return status;
}

static burin_status render_blocks(burin_drawing *drawing, burin_rasterizer *rasterizer,
                                  burin_box window, const burin_bitmap *mask)
{
    for (int y = 0; y < mask->height; y++)
        memset(bitmap_row(mask, y), 0, (size_t)mask->width);
    burin_box inked = box_intersection(box_around(drawing->info.ink), window);
    int columns = min_int(inked.width, BLOCK_COLUMNS);
    int rows = BLOCK_PIXELS / (columns + 2 * CHUNK);
    burin_status status = BURIN_OK;
    for (int y = 0; y < inked.height; y += rows) {
        for (int x = 0; status == BURIN_OK && x < inked.width; x += columns) {
            block b = {drawing, rasterizer, .box = part_of(inked, x, y, columns, rows)};
            burin_bitmap pixels = bitmap_part(mask, box_moved(b.box, -window.x, -window.y));
            status = render_block(&b, &pixels);
        }
    }
    return status;
}

/* The core checks the format and the options as it bounds an empty outline. */
static burin_status check_request(burin_drawing *drawing, burin_drawing_part part,
                                  burin_point corner, const burin_bitmap *mask)
{
    burin_box unused;
    burin_status status =
        burin_render_bounds(drawing->empty, &drawing->render, mask->format, &unused);
    if (status == BURIN_OK)
        status = bitmap_check(mask);
    if (status == BURIN_OK)
        status = point_check(corner);
    return (unsigned)part <= BURIN_DRAWING_BACKGROUND ? status : BURIN_ERROR_ARGUMENT;
}

burin_status burin_drawing_render(burin_drawing *drawing, burin_rasterizer *rasterizer,
                                  burin_drawing_part part, int x, int y, const burin_bitmap *mask)
{
    burin_status status = check_request(drawing, part, (burin_point){x, y}, mask);
    burin_box window = {x, y, mask->width, mask->height};
    if (status != BURIN_OK || box_is_empty(window))
        return status;
    if (part == BURIN_DRAWING_FILL && mask->format == BURIN_FORMAT_A8)
        return render_blocks(drawing, rasterizer, window, mask);
    double side = EMS_A_TILE * (em_pixels(drawing) + reach_of(drawing, part, mask->format));
    return render_tiles(drawing, rasterizer, part, window,
                        (int)clamp_double(side, SMALLEST_TILE, LARGEST_TILE), mask);
}
