#include "base/geometry.h"
#include "base/inline.h"
#include "base/options.h"
#include "flatten/plan.h"
#include "render/bitmap.h"
#include "render/modes.h"

ptrdiff_t burin_format_stride(burin_format format, int width)
{
    bool known = format_is_mask(format) || format_is_color(format);
    return known && width > 0 && width <= BURIN_MAX_BITMAP_SIDE ? format_bytes(format, width) : 0;
}

/* Reads the options, and checks those that only `format` uses. */
static inline burin_status read_options(const burin_render_options *given, burin_format format,
                                        burin_render_options *options)
{
    *options = (burin_render_options)BURIN_RENDER_OPTIONS_INIT;
    burin_status status =
        options_read(options, sizeof *options, SIZE_THROUGH(burin_render_options, spread), given);
    if (status != BURIN_OK || format == BURIN_FORMAT_A8)
        return status;
    if (IS_SMALL_BUILD && format_is_mask(format))
        return BURIN_ERROR_NOT_BUILT;
    if (format_is_lcd(format) && (unsigned)options->lcd_filter > BURIN_LCD_FILTER_NONE)
        return BURIN_ERROR_ARGUMENT;
    if (!format_is_field(format))
        return format_is_mask(format) ? BURIN_OK : BURIN_ERROR_BITMAP;
    if (!isfinite(options->spread))
        return BURIN_ERROR_NOT_FINITE;
    if (options->spread < BURIN_MIN_SPREAD)
        return BURIN_ERROR_ARGUMENT;
    return options->spread <= BURIN_MAX_SPREAD ? BURIN_OK : BURIN_ERROR_LIMIT_SPREAD;
}

static inline burin_flatten_options flattening(const burin_render_options *options)
{
    return (burin_flatten_options){sizeof(burin_flatten_options), options->transform,
                                   options->flattener, options->quality, options->tolerance};
}

static burin_point reach_of(burin_format format, const burin_render_options *options)
{
    if (format_is_field(format))
        return (burin_point){options->spread, options->spread};
    return format_is_lcd(format) ? burin_lcd_reach(format, options->lcd_filter)
                                 : (burin_point){0, 0};
}

burin_point burin_format_reach(burin_format format, const burin_render_options *given)
{
    burin_render_options options;
    return read_options(given, format, &options) == BURIN_OK ? reach_of(format, &options)
                                                             : (burin_point){0, 0};
}

static burin_status ink_box(const burin_outline *outline, const burin_render_options *options,
                            burin_format format, burin_box *box)
{
    burin_flatten_options flatten = flattening(options);
    flatten_plan unused;
    burin_rect rect;
    burin_status status = plan_flattening(&flatten, &unused);
    if (status == BURIN_OK)
        status = burin_outline_bounds(outline, &options->transform, &rect);
    *box = (burin_box){0};
    if (status != BURIN_OK || rect.x_min >= rect.x_max || rect.y_min >= rect.y_max)
        return status;
    burin_point reach = reach_of(format, options);
    *box = box_around((burin_rect){rect.x_min - reach.x, rect.y_min - reach.y, rect.x_max + reach.x,
                                   rect.y_max + reach.y});
    return BURIN_OK;
}

burin_status burin_render_bounds(const burin_outline *outline, const burin_render_options *given,
                                 burin_format format, burin_box *box)
{
    burin_render_options options;
    *box = (burin_box){0};
    burin_status status = read_options(given, format, &options);
    return status == BURIN_OK ? ink_box(outline, &options, format, box) : status;
}

OUT_OF_LINE burin_status render_any(burin_rasterizer *rasterizer, const burin_outline *outline,
                                    const burin_render_options *given, const burin_bitmap *bitmap)
{
    burin_render_options options;
    burin_status status = read_options(given, bitmap->format, &options);
    if (status == BURIN_OK)
        status = bitmap_check(bitmap);
    if (status != BURIN_OK)
        return status;
    burin_flatten_options flatten = flattening(&options);
    if (IS_SMALL_BUILD || bitmap->format == BURIN_FORMAT_A8 || box_is_empty(bitmap_box(bitmap)))
        return burin_raster_fill(rasterizer, outline, &flatten, bitmap);
    if (bitmap->format == BURIN_FORMAT_A1)
        return burin_render_mono(rasterizer, outline, &flatten, bitmap);
    if (format_is_lcd(bitmap->format))
        return burin_render_lcd(rasterizer, outline, flatten, options.lcd_filter, bitmap);

    /* Rounding costs half a level, so lines within a third of one keep the total under one. */
    double level = options.spread / 128;
    if (flatten.tolerance == 0)
        flatten.tolerance = flatten.quality == BURIN_QUALITY_FAST ? level : level / 3;
    return bitmap->format == BURIN_FORMAT_SDF
               ? burin_render_distance(rasterizer, outline, flatten, options.spread, bitmap)
               : burin_render_multichannel(rasterizer, outline, flatten, options.spread, bitmap);
}

/* Nearly every call is for coverage with this release's options, which need no reading. */
burin_status burin_render(burin_rasterizer *rasterizer, const burin_outline *outline,
                          const burin_render_options *options, const burin_bitmap *bitmap)
{
    if (bitmap->format != BURIN_FORMAT_A8 || !options || options->size != sizeof *options ||
        bitmap_check(bitmap) != BURIN_OK)
        return render_any(rasterizer, outline, options, bitmap);
    burin_flatten_options flatten = flattening(options);
    return burin_raster_fill(rasterizer, outline, &flatten, bitmap);
}

burin_status burin_render_spans(burin_rasterizer *rasterizer, const burin_outline *outline,
                                const burin_render_options *given, const burin_box *clip,
                                burin_span_sink sink, void *user)
{
    burin_render_options options;
    burin_box box;
    burin_status status = read_options(given, BURIN_FORMAT_A8, &options);
    if (status == BURIN_OK)
        status = ink_box(outline, &options, BURIN_FORMAT_A8, &box);
    if (status != BURIN_OK)
        return status;
    if (clip)
        box = box_clip(*clip, box);
    if (max_int(box.width, box.height) > BURIN_MAX_BITMAP_SIDE)
        return BURIN_ERROR_LIMIT_BITMAP_SIDE;
    burin_flatten_options flatten = flattening(&options);
    return burin_render_span_rows(rasterizer, outline, &flatten, box, sink, user);
}
