#include "base/geometry.h"
#include "base/options.h"
#include "image/blend.h"
#include "image/canvas.h"
#include "image/modes.h"
#include "render/bitmap.h"

static burin_status check_surface(const burin_bitmap *surface)
{
    bool fits = surface->format == BURIN_FORMAT_A8 || format_is_color(surface->format);
    return fits ? bitmap_check(surface) : BURIN_ERROR_BITMAP;
}

burin_status burin_canvas_init(canvas *c, const burin_bitmap *surface,
                               const burin_composite_options *given)
{
    burin_composite_options options = BURIN_COMPOSITE_OPTIONS_INIT;
    burin_status status =
        options_read(&options, sizeof options, SIZE_THROUGH(burin_composite_options, tone), given);
    if (status != BURIN_OK)
        return status;
    *c = (canvas){surface, bitmap_box(surface), options.color, options.tone};
    if (options.clip)
        c->clip = box_clip(*options.clip, c->clip);
    return check_surface(surface);
}

/* Turns the pixels of a mask within `box`, one row high, into toned bytes. */
static burin_bitmap convert_run(const burin_bitmap *mask, burin_box box, const burin_tone *tone,
                                uint8_t *bytes)
{
    const uint8_t *row = bitmap_row(mask, box.y);
    if (mask->format == BURIN_FORMAT_A1) {
        for (int i = 0, x = box.x; i < box.width; i++, x++)
            bytes[i] = bit_is_on(row, x) ? 255 : 0;
        return (burin_bitmap){bytes, box.width, 1, 0, BURIN_FORMAT_A8};
    }
    row += format_bytes(mask->format, box.x);
    for (ptrdiff_t i = format_bytes(mask->format, box.width) - 1; i >= 0; i--)
        bytes[i] = tone->levels[row[i]];
    return (burin_bitmap){bytes, box.width, 1, 0, mask->format};
}

static void draw_converted(const canvas *c, const burin_bitmap *mask, int x, int y, burin_box box)
{
    uint8_t bytes[3 * CANVAS_RUN];
    for (int row = box.y; row < box.y + box.height; row++)
        for (int left = box.x; left < box.x + box.width; left += CANVAS_RUN) {
            int width = min_int(CANVAS_RUN, box.x + box.width - left);
            burin_bitmap to = bitmap_part(c->surface, (burin_box){left, row, width, 1});
            burin_bitmap from =
                convert_run(mask, (burin_box){left - x, row - y, width, 1}, c->tone, bytes);
            blend(burin_isa_chosen(), &to, &from, c->color);
        }
}

void burin_canvas_draw(const canvas *c, const burin_bitmap *source, int x, int y)
{
    burin_box box = box_clip((burin_box){x, y, source->width, source->height}, c->clip);
    if (box_is_empty(box))
        return;
    if (source->format == BURIN_FORMAT_A1 || (c->tone && format_is_mask(source->format))) {
        draw_converted(c, source, x, y, box);
        return;
    }
    burin_bitmap to = bitmap_part(c->surface, box);
    burin_bitmap from =
        bitmap_part(source, (burin_box){box.x - x, box.y - y, box.width, box.height});
    blend(burin_isa_chosen(), &to, &from, c->color);
}

burin_status burin_composite(const burin_bitmap *surface, const burin_bitmap *source, int x, int y,
                             const burin_composite_options *options)
{
    bool is_coverage = format_is_mask(source->format) && !format_is_field(source->format);
    if (!is_coverage && !format_is_image(source->format))
        return BURIN_ERROR_BITMAP;
    canvas c;
    burin_status status = burin_canvas_init(&c, surface, options);
    if (status == BURIN_OK)
        status = bitmap_check(source);
    if (status == BURIN_OK)
        burin_canvas_draw(&c, source, x, y);
    return status;
}

burin_status burin_blend_image(const burin_bitmap *surface, const burin_bitmap *source, int x,
                               int y, burin_blend_mode mode)
{
    if ((unsigned)mode > BURIN_BLEND_LUMINOSITY)
        return BURIN_ERROR_ARGUMENT;
    burin_status status = check_surface(surface);
    if (status == BURIN_OK)
        status = check_surface(source);
    if (status != BURIN_OK)
        return status;
    burin_box box = box_clip((burin_box){x, y, source->width, source->height}, bitmap_box(surface));
    if (box_is_empty(box))
        return BURIN_OK;
    burin_bitmap to = bitmap_part(surface, box);
    burin_bitmap from =
        bitmap_part(source, (burin_box){box.x - x, box.y - y, box.width, box.height});
    blend_in_mode(burin_isa_chosen(), &to, &from, mode);
    return BURIN_OK;
}

/* Writes `color` as one pixel of `format`, by drawing it on a pixel that it wholly replaces. */
static void encode_color(burin_color color, burin_format format, uint8_t pixel[4])
{
    uint8_t covered = 255;
    uint8_t alpha = color.alpha;
    bool straight = format_is_straight(format);
    if (straight || format == BURIN_FORMAT_RGB565 || format == BURIN_FORMAT_GRAY)
        color.alpha = 255;
    memset(pixel, 0, 4);
    blend(ISA_scalar, &(burin_bitmap){pixel, 1, 1, 0, format},
          &(burin_bitmap){&covered, 1, 1, 0, BURIN_FORMAT_A8}, color);
    if (straight)
        pixel[3] = alpha;
}

burin_status burin_fill(const burin_bitmap *surface, const burin_box *clip, burin_color color)
{
    burin_composite_options options = {sizeof options, color, clip, NULL};
    canvas c;
    burin_status status = burin_canvas_init(&c, surface, &options);
    if (status != BURIN_OK || box_is_empty(c.clip))
        return status;
    burin_bitmap part = bitmap_part(surface, c.clip);
    uint8_t pixel[4];
    encode_color(color, part.format, pixel);

    size_t row_size = (size_t)format_bytes(part.format, part.width);
    size_t filled = (size_t)format_bytes(part.format, 1);
    /* NOLINTNEXTLINE(clang-analyzer-core.NonNullParamChecker): only an empty surface has none. */
    memcpy(part.pixels, pixel, filled);
    for (; filled < row_size; filled *= 2)
        memcpy(part.pixels + filled, part.pixels,
               2 * filled < row_size ? filled : row_size - filled);
    for (int y = 1; y < part.height; y++)
        memcpy(bitmap_row(&part, y), part.pixels, row_size);
    return BURIN_OK;
}
