/* `fvar`: the axes of a variable font, and its named instances. */
#include "font/decode/decode.h"

#include "font/sfnt.h"

enum {
    FVAR_AXIS_SIZE = 20,
    /* Each has a name to search for, so a font from a stranger may not list thousands. */
    FVAR_MAX_AXES = 256,
    FVAR_MAX_INSTANCES = 1024
};

static bool read_axis(burin_font *font, byte_slice record, burin_font_axis *axis)
{
    char tag[5] = {0};
    for (size_t i = 0; i < 4; i++)
        tag[i] = (char)read_u8(record, i);
    double low = read_fixed(record, 4), usual = read_fixed(record, 8),
           high = read_fixed(record, 12);
    *axis = (burin_font_axis){
        .tag = read_u32(record, 0),
        .name = burin_sfnt_name(font, read_u16(record, 18), tag),
        .minimum = low < usual ? low : usual,
        .default_value = usual,
        .maximum = high > usual ? high : usual,
        .value = usual,
    };
    return axis->name;
}

static bool read_axes(burin_font *font, byte_slice records, size_t count)
{
    const burin_font_axis *wanted = font->axes;
    font->axes = burin_font_keep(font, count * sizeof *font->axes);
    for (size_t i = 0; font->axes && i < count; i++) {
        if (!read_axis(font, slice_from(records, i * FVAR_AXIS_SIZE), &font->axes[i]))
            return false;
        if (wanted)
            font->axes[i].value = wanted[i].value;
    }
    font->info.axis_count = (int)count;
    return font->axes;
}

/* A record is a name, flags and a value for each axis. The default is an instance too, whether or
 * not the font lists it. */
static bool read_instances(burin_font *font, byte_slice records, size_t count, size_t size)
{
    size_t axis_count = (size_t)font->info.axis_count;
    font->instances = burin_font_keep(font, (count + 1) * sizeof *font->instances);
    burin_variation *values = burin_font_keep(font, (count + 1) * axis_count * sizeof *values);
    if (!font->instances || !values)
        return false;
    bool has_default = false;
    for (size_t i = 0; i < count || !has_default; i++, values += axis_count) {
        bool is_default = true;
        for (size_t axis = 0; axis < axis_count; axis++) {
            double usual = font->axes[axis].default_value;
            double value = i < count ? read_fixed(records, i * size + 4 + 4 * axis) : usual;
            values[axis] = (burin_variation){font->axes[axis].tag, value};
            is_default &= value == usual;
        }
        has_default |= is_default;
        const char *name =
            i < count ? burin_sfnt_name(font, read_u16(records, i * size), NULL) : font->info.style;
        if (!name)
            return false;
        font->instances[font->info.instance_count++] = (burin_font_instance){name, values};
    }
    return true;
}

burin_status burin_fvar_open(burin_font *font)
{
    byte_slice fvar = burin_sfnt_table(font, "fvar");
    size_t axis_count = read_u16(fvar, 8), count = read_u16(fvar, 12), size = read_u16(fvar, 14);
    byte_slice axes = slice_part(fvar, read_u16(fvar, 4), axis_count * FVAR_AXIS_SIZE);
    if (axes.length == 0 || axis_count > FVAR_MAX_AXES || read_u16(fvar, 10) != FVAR_AXIS_SIZE)
        return BURIN_OK;
    byte_slice instances = slice_part(fvar, read_u16(fvar, 4) + axes.length, count * size);
    if (!instances.data || size < 4 + 4 * axis_count)
        count = 0;
    count = count < FVAR_MAX_INSTANCES ? count : FVAR_MAX_INSTANCES;
    bool read = read_axes(font, axes, axis_count) && read_instances(font, instances, count, size);
    return read ? BURIN_OK : BURIN_ERROR_NO_MEMORY;
}
