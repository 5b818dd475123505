/* COLRv1's solid and gradient paints, as brushes. A paint's format is odd if it varies. */
#include "font/color/colr.h"

#include "base/geometry.h"

enum {
    PAINT_LINEAR = 4,
    PAINT_RADIAL = 6,
    PAINT_SWEEP = 8,
    COLOR_LINE_HEADER = 3 /* extend mode, stop count */
};

static byte_slice color_line_of(byte_slice paint)
{
    return read_u8(paint, 0) >= PAINT_LINEAR ? colr_follow(paint, 1) : (byte_slice){NULL, 0};
}

size_t burin_colr_stop_count(byte_slice paint)
{
    return read_u16(color_line_of(paint), 1);
}

static burin_color faded(burin_color color, double alpha)
{
    color.alpha = (unsigned char)(color.alpha * clamp_double(alpha, 0, 1) + 0.5);
    return color;
}

static bool read_solid(const burin_font *font, const burin_color_options *colors, byte_slice paint,
                       bool varies, burin_color *color)
{
    double alpha = read_2_14(paint, 3);
    if (!slice_holds(paint, 3, 2) ||
        (varies && !burin_colr_read_fields(font, slice_from(paint, 3), "f", true, &alpha)) ||
        !burin_colr_color(font, colors, read_u16(paint, 1), color))
        return false;
    *color = faded(*color, alpha);
    return true;
}

/* Stops come in any order, and those at one offset must keep theirs. */
static void insert_stop(color_stop_array *stops, burin_color_stop stop)
{
    size_t place = stops->count++;
    for (; place > 0 && stops->items[place - 1].offset > stop.offset; place--)
        stops->items[place] = stops->items[place - 1];
    stops->items[place] = stop;
}

static burin_status read_stops(const burin_font *font, const burin_color_options *colors,
                               byte_slice line, bool varies, color_stop_array *stops)
{
    size_t count = read_u16(line, 1), size = varies ? 10 : 6;
    if (!slice_holds(line, COLOR_LINE_HEADER, count * size))
        return BURIN_ERROR_GLYPH_DAMAGED;
    stops->count = 0;
    if (!array_reserve(colors->allocator, stops, count))
        return BURIN_ERROR_NO_MEMORY;
    for (size_t i = 0; i < count; i++) {
        byte_slice record = slice_from(line, COLOR_LINE_HEADER + i * size);
        double fields[2]; /* offset and alpha, with the palette entry between them */
        burin_color color;
        if (!burin_colr_read_fields(font, record, "f-f", varies, fields) ||
            !burin_colr_color(font, colors, read_u16(record, 2), &color))
            return BURIN_ERROR_GLYPH_DAMAGED;
        insert_stop(stops, (burin_color_stop){(float)fields[0], faded(color, fields[1])});
    }
    return BURIN_OK;
}

/* The colours are constant along lines parallel to the one from the first point to the third. So
 * the gradient runs along that line's normal n, and ends at the second point's projection on n.
 * If the three points are in line it ends where it starts, and draws nothing. */
static void place_linear(burin_brush *brush, const double *fields)
{
    burin_point start = {fields[0], fields[1]};
    burin_point way = point_sub((burin_point){fields[2], fields[3]}, start);
    burin_point normal = {start.y - fields[5], fields[4] - start.x};
    double square = point_dot(normal, normal);
    brush->kind = BURIN_BRUSH_LINEAR;
    brush->start = start;
    brush->end =
        point_add(start, point_scale(normal, square > 0 ? point_dot(way, normal) / square : 0));
}

static bool read_geometry(const burin_font *font, byte_slice paint, bool varies, burin_brush *brush)
{
    uint32_t format = read_u8(paint, 0) - varies;
    const char *types = format == PAINT_LINEAR   ? "wwwwww"
                        : format == PAINT_RADIAL ? "wwuwwu"
                                                 : "wwff";
    double fields[6] = {0};
    if (!burin_colr_read_fields(font, slice_from(paint, 4), types, varies, fields))
        return false;
    brush->start = brush->end = (burin_point){fields[0], fields[1]};
    if (format == PAINT_LINEAR) {
        place_linear(brush, fields);
    } else if (format == PAINT_RADIAL) {
        brush->kind = BURIN_BRUSH_RADIAL;
        brush->start_radius = fields[2];
        brush->end = (burin_point){fields[3], fields[4]};
        brush->end_radius = fields[5];
    } else {
        /* Angles are in half turns, less one so that a whole turn fits. */
        brush->kind = BURIN_BRUSH_SWEEP;
        brush->start_angle = (fields[2] + 1) * 180;
        brush->end_angle = (fields[3] + 1) * 180;
    }
    return true;
}

static void narrow_range(double *start, double *end, double first, double last)
{
    double length = *end - *start;
    *end = *start + last * length;
    *start += first * length;
}

/* COLR repeats the stretch from the first stop to the last, wherever they are, and a brush repeats
 * 0 to 1. So the gradient's ends move to those stops. Stops that all coincide have no stretch to
 * repeat and draw nothing, but they can be padded. So it is with a sweep between equal angles. */
static void fit_to_stops(burin_brush *brush, color_stop_array *stops)
{
    double first = stops->items[0].offset, last = stops->items[stops->count - 1].offset;
    bool is_thin = first == last ||
                   (brush->kind == BURIN_BRUSH_SWEEP && brush->start_angle == brush->end_angle);
    if (is_thin && brush->extend != BURIN_EXTEND_PAD)
        return;
    if (first == last)
        last = first + 1;
    for (size_t i = 0; i < stops->count; i++)
        stops->items[i].offset = (float)((stops->items[i].offset - first) / (last - first));
    narrow_range(&brush->start.x, &brush->end.x, first, last);
    narrow_range(&brush->start.y, &brush->end.y, first, last);
    narrow_range(&brush->start_radius, &brush->end_radius, first, last);
    narrow_range(&brush->start_angle, &brush->end_angle, first, last);
    brush->stops = stops->items;
    brush->stop_count = stops->count;
}

burin_status burin_colr_read_brush(const burin_font *font, const burin_color_options *colors,
                                   byte_slice paint, color_stop_array *stops, burin_brush *brush)
{
    *brush = (burin_brush)BURIN_BRUSH_INIT;
    bool varies = read_u8(paint, 0) % 2;
    if (read_u8(paint, 0) < PAINT_LINEAR)
        return read_solid(font, colors, paint, varies, &brush->color) ? BURIN_OK
                                                                      : BURIN_ERROR_GLYPH_DAMAGED;
    byte_slice line = color_line_of(paint);
    burin_status status = read_geometry(font, paint, varies, brush)
                              ? read_stops(font, colors, line, varies, stops)
                              : BURIN_ERROR_GLYPH_DAMAGED;
    if (status != BURIN_OK)
        return status;
    if (read_u8(line, 0) <= BURIN_EXTEND_REFLECT)
        brush->extend = (burin_extend)read_u8(line, 0);
    if (stops->count == 1) {
        brush->kind = BURIN_BRUSH_SOLID;
        brush->color = stops->items[0].color;
    } else if (stops->count > 1) {
        fit_to_stops(brush, stops);
    }
    return BURIN_OK;
}
