#include "font/color/colr.h"

/* Where the header keeps each count and offset. Those from BASE_LIST on are version 1's. */
enum {
    COLR_BASE_COUNT = 2,
    COLR_BASES = 4,
    COLR_LAYERS = 8,
    COLR_LAYER_COUNT = 12,
    COLR_BASE_LIST = 14,
    COLR_LAYER_LIST = 18,
    COLR_CLIP_LIST = 22,
    COLR_DELTA_MAP = 26,
    COLR_DELTA_STORE = 30
};

/* Both lists are sorted by the glyph id that their records start with. */
enum {
    COLR_BASE_SIZE = 6, /* glyph, first layer, layer count; or in version 1 glyph, paint */
    COLR_CLIP_SIZE = 7  /* first glyph, last glyph, box */
};

#define COLR_NO_DELTAS 0xFFFFFFFFU

/* That one delta may be summed from. With the limit on paints, this bounds the work of varying. */
#define COLR_MOST_REGIONS 1024

/* Without palettes, COLR does not count. */
static byte_slice colr_table(const burin_font *font)
{
    return font->info.palette_count > 0 ? font->colr : (byte_slice){NULL, 0};
}

static byte_slice version_1_list(const burin_font *font, size_t field)
{
    byte_slice colr = colr_table(font);
    return slice_at_offset(colr, read_u16(colr, 0) > 0 ? read_u32(colr, field) : 0);
}

byte_slice burin_colr_layers(const burin_font *font, uint32_t glyph)
{
    byte_slice colr = colr_table(font);
    byte_slice base = slice_search(slice_from(colr, read_u32(colr, COLR_BASES)),
                                   read_u16(colr, COLR_BASE_COUNT), COLR_BASE_SIZE, 2, glyph);
    if (read_u16(base, 0) != glyph)
        return (byte_slice){NULL, 0};
    byte_slice layers = slice_part(colr, read_u32(colr, COLR_LAYERS),
                                   read_u16(colr, COLR_LAYER_COUNT) * COLR_LAYER_SIZE);
    return slice_part(layers, read_u16(base, 2) * COLR_LAYER_SIZE,
                      read_u16(base, 4) * COLR_LAYER_SIZE);
}

byte_slice burin_colr_root_paint(const burin_font *font, uint32_t glyph)
{
    byte_slice list = version_1_list(font, COLR_BASE_LIST);
    byte_slice base =
        slice_search(slice_from(list, 4), read_u32(list, 0), COLR_BASE_SIZE, 2, glyph);
    return slice_at_offset(list, read_u16(base, 0) == glyph ? read_u32(base, 2) : 0);
}

byte_slice burin_colr_layer_paint(const burin_font *font, size_t index)
{
    byte_slice list = version_1_list(font, COLR_LAYER_LIST);
    bool is_listed = index < read_u32(list, 0) && index < list.length / 4;
    return slice_at_offset(list, is_listed ? read_u32(list, 4 + 4 * index) : 0);
}

burin_status burin_colr_open(burin_font *font)
{
    return burin_store_open(font, version_1_list(font, COLR_DELTA_STORE), &font->colr_deltas);
}

static bool add_delta(const burin_font *font, uint32_t index, double *value)
{
    uint32_t item = burin_store_map(version_1_list(font, COLR_DELTA_MAP), index);
    if (burin_store_regions(&font->colr_deltas, item >> 16).length / 2 > COLR_MOST_REGIONS)
        return false;
    *value += burin_store_delta(&font->colr_deltas, item);
    return true;
}

static size_t field_width(char type)
{
    return type == 'x' ? 4 : 2;
}

bool burin_colr_read_fields(const burin_font *font, byte_slice record, const char *types,
                            bool varies, double *values)
{
    size_t end = 0;
    for (const char *type = types; *type; type++)
        end += field_width(*type);
    if (!slice_holds(record, end, varies ? 4 : 0))
        return false;
    uint32_t delta = varies && font->is_varied ? read_u32(record, end) : COLR_NO_DELTAS;
    for (size_t at = 0; *types; at += field_width(*types++)) {
        if (*types == '-')
            continue;
        double value = *types == 'u' ? (int32_t)read_u16(record, at)
                                     : read_signed(record, at, field_width(*types));
        if (delta != COLR_NO_DELTAS && !add_delta(font, delta++, &value))
            return false;
        *values++ = value * (*types == 'x' ? 1.0 / 65536 : *types == 'f' ? 1.0 / 16384 : 1);
    }
    return true;
}

bool burin_colr_clip_box(const burin_font *font, uint32_t glyph, burin_rect *box)
{
    byte_slice list = version_1_list(font, COLR_CLIP_LIST);
    byte_slice clip =
        slice_search(slice_from(list, 5), read_u32(list, 1), COLR_CLIP_SIZE, 2, glyph);
    size_t offset = glyph <= read_u16(clip, 2) ? read_number(clip, 4, 3) : 0;
    uint32_t format = offset > 0 ? read_u8(list, offset) : 0;
    double sides[4];
    if ((format != 1 && format != 2) ||
        !burin_colr_read_fields(font, slice_from(list, offset + 1), "wwww", format == 2, sides))
        return false;
    *box = (burin_rect){sides[0], sides[1], sides[2], sides[3]};
    return true;
}

/* Palettes are runs in one array of blue, green, red and alpha. */
bool burin_colr_color(const burin_font *font, const burin_color_options *colors, size_t entry,
                      burin_color *color)
{
    *color = colors->foreground;
    if (colr_is_foreground(entry))
        return true;
    byte_slice cpal = font->cpal;
    size_t first = read_u16(cpal, 12 + 2 * (size_t)colors->palette);
    byte_slice bgra = slice_part(slice_from(cpal, read_u32(cpal, 8)), 4 * (first + entry), 4);
    if (!bgra.data || entry >= read_u16(cpal, 2))
        return false;
    *color = (burin_color){bgra.data[2], bgra.data[1], bgra.data[0], bgra.data[3]};
    return true;
}
