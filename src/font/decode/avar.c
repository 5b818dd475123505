/* `avar`: from the values of the axes to normalized coordinates. OpenType prescribes the rounding:
 * each step is worked in 16.16 numbers, and the result is rounded to 2.14. */
#include "font/decode/decode.h"

#include "base/geometry.h"
#include "font/sfnt.h"

static double round_to_fixed(double value)
{
    return round(value * 65536) / 65536;
}

static int16_t round_to_coordinate(double value)
{
    return (int16_t)floor(clamp_double(value, -1, 1) * COORDINATE_ONE + 0.5);
}

static double normalize_axis(const burin_font_axis *axis)
{
    double offset = axis->value - axis->default_value;
    double reach = (offset < 0 ? axis->minimum : axis->maximum) - axis->default_value;
    return offset == 0 ? 0 : round_to_fixed(offset / fabs(reach));
}

/* `pairs` are the corners of a broken line, from left to right. Beyond them its slope is 1. */
static double map_segments(byte_slice pairs, double value)
{
    double from = 0, to = 0;
    for (size_t at = 0; at < pairs.length; at += 4) {
        double next_from = read_2_14(pairs, at), next_to = read_2_14(pairs, at + 2);
        if (at > 0 && value < next_from)
            return round_to_fixed(to + (next_to - to) * (value - from) / (next_from - from));
        from = next_from;
        to = next_to;
        if (value <= from)
            break;
    }
    return value - from + to;
}

static void note_coordinates(burin_font *font, const int16_t *coordinates)
{
    font->coordinates = coordinates;
    font->is_varied = false;
    for (int i = 0; i < font->info.axis_count; i++) {
        font->axes[i].normalized = (double)coordinates[i] / COORDINATE_ONE;
        font->is_varied |= coordinates[i] != 0;
    }
}

/* In version 2 each coordinate then takes a delta that depends on all of them. */
static burin_status add_axis_deltas(burin_font *font, byte_slice map, byte_slice table)
{
    size_t count = (size_t)font->info.axis_count;
    int16_t *moved = burin_font_keep(font, count * sizeof *moved);
    variation_store store;
    if (!moved || burin_store_open(font, table, &store) != BURIN_OK)
        return BURIN_ERROR_NO_MEMORY;
    for (uint32_t i = 0; i < count; i++) {
        double delta = burin_store_delta(&store, burin_store_map(map, i));
        moved[i] = round_to_coordinate((font->coordinates[i] + delta) / COORDINATE_ONE);
    }
    note_coordinates(font, moved);
    return BURIN_OK;
}

burin_status burin_avar_normalize(burin_font *font)
{
    size_t count = (size_t)font->info.axis_count;
    int16_t *coordinates = burin_font_keep(font, count * sizeof *coordinates);
    if (!coordinates)
        return BURIN_ERROR_NO_MEMORY;
    byte_slice avar = burin_sfnt_table(font, "avar");
    size_t map_count = read_u16(avar, 6), at = 8;
    for (size_t i = 0; i < count || i < map_count; i++) {
        byte_slice pairs = slice_part(avar, at + 2, i < map_count ? 4 * read_u16(avar, at) : 0);
        at += i < map_count ? 2 + pairs.length : 0;
        if (i < count)
            coordinates[i] =
                round_to_coordinate(map_segments(pairs, normalize_axis(&font->axes[i])));
    }
    note_coordinates(font, coordinates);
    if (read_u16(avar, 0) != 2)
        return BURIN_OK;
    return add_axis_deltas(font, slice_at_offset(avar, read_u32(avar, at)),
                           slice_at_offset(avar, read_u32(avar, at + 4)));
}
