/* Finds the parts of a `CFF ` or `CFF2` table. */
#include "font/sfnt.h"

#include <math.h>

enum {
    CFF_KEY_CHARSET = 15,
    CFF_KEY_CHARSTRINGS = 17,
    CFF_KEY_PRIVATE = 18,
    CFF_KEY_SUBROUTINES = 19,
    CFF_KEY_STORE_INDEX = 22,
    CFF_KEY_STORE = 24,
    CFF_KEY_CHARSTRING_TYPE = 0x106,
    CFF_KEY_FONT_MATRIX = 0x107,
    CFF_KEY_GROUPS = 0x124,
    CFF_KEY_GROUP_MAP = 0x125,

    CFF_LAST_BUILT_IN_CHARSET = 2,
    CFF_MAX_GROUPS = 256
};

/* A count, the size of an offset, the offsets and the items; or just a count of 0. */
static cff_index read_cff_index(const cff_table *cff, byte_slice from)
{
    size_t header = cff->is_cff2 ? 4 : 2;
    size_t count = read_number(from, 0, header), size = read_u8(from, header);
    cff_index empty = {.whole = slice_part(from, 0, header)};
    if (count == 0 || size < 1 || size > 4 || count >= (from.length - header - 1) / size)
        return empty;
    size_t items_at = header + (count + 1) * size;
    size_t length = read_number(from, items_at + 1 - size, size);
    byte_slice items = slice_part(from, items_at, length);
    if (items.length == 0)
        return empty;
    return (cff_index){slice_part(from, 0, items_at + length), from.data + header + 1, items, count,
                       size};
}

/* No offset or size in a table is this large. */
static size_t cff_size(double value)
{
    return value >= 0 && value < BURIN_MAX_FONT_FILE_SIZE ? (size_t)value
                                                          : BURIN_MAX_FONT_FILE_SIZE;
}

static size_t dict_size(byte_slice dict, uint32_t key, double fallback)
{
    burin_cff_dict_read(dict, key, &fallback, 1);
    return cff_size(fallback);
}

/* What lies at the offset that `dict` has under `key`. */
static byte_slice dict_target(byte_slice base, byte_slice dict, uint32_t key)
{
    return slice_at_offset(base, dict_size(dict, key, 0));
}

static bool read_font_matrix(byte_slice dict, burin_transform *matrix)
{
    double m[6] = {1, 0, 0, 1, 0, 0};
    bool present = burin_cff_dict_read(dict, CFF_KEY_FONT_MATRIX, m, 6);
    *matrix = (burin_transform){m[0], m[2], m[1], m[3], m[4], m[5]};
    return present;
}

/* Font matrices lead to ems. Where the top dictionary alone has one, FreeType keeps its shape but
 * trusts the `head` table for the scale, and so does this. */
static void set_group_matrix(cff_group *group, double units_per_em, byte_slice top_dict,
                             byte_slice own_dict)
{
    burin_transform top, own;
    read_font_matrix(top_dict, &top);
    double scale =
        read_font_matrix(own_dict, &own) ? units_per_em : 1 / fabs(top.yy != 0 ? top.yy : top.yx);
    burin_transform to_ems = burin_transform_then(&own, &top);
    burin_transform m = burin_transform_then(&to_ems, &(burin_transform){.xx = scale, .yy = scale});
    group->to_font_units = m;
    group->is_transformed =
        m.xx != 1 || m.xy != 0 || m.yx != 0 || m.yy != 1 || m.dx != 0 || m.dy != 0;
}

static void read_private_dict(const cff_table *cff, byte_slice table, byte_slice dict,
                              cff_group *group)
{
    double size_and_offset[2] = {0, 0};
    burin_cff_dict_read(dict, CFF_KEY_PRIVATE, size_and_offset, 2);
    byte_slice onward = slice_from(table, cff_size(size_and_offset[1]));
    byte_slice own = slice_part(onward, 0, cff_size(size_and_offset[0]));
    group->subroutines = read_cff_index(cff, dict_target(onward, own, CFF_KEY_SUBROUTINES));
    group->store_index = (uint32_t)dict_size(own, CFF_KEY_STORE_INDEX, 0);
}

static burin_status read_groups(burin_font *font, byte_slice table, byte_slice top_dict)
{
    cff_table *cff = &font->cff;
    cff_index dicts = read_cff_index(cff, dict_target(table, top_dict, CFF_KEY_GROUPS));
    if (dicts.count > CFF_MAX_GROUPS)
        return BURIN_ERROR_FONT_DAMAGED;
    cff->group_count = dicts.count > 0 ? dicts.count : 1;
    cff_group *groups = burin_font_keep(font, cff->group_count * sizeof *groups);
    if (!groups)
        return BURIN_ERROR_NO_MEMORY;
    for (size_t i = 0; i < cff->group_count; i++) {
        byte_slice dict = cff_item(&dicts, i);
        read_private_dict(cff, table, dicts.count > 0 ? dict : top_dict, &groups[i]);
        set_group_matrix(&groups[i], font->info.units_per_em, top_dict, dict);
    }
    cff->groups = groups;
    if (dicts.count > 0)
        cff->group_map = dict_target(table, top_dict, CFF_KEY_GROUP_MAP);
    return BURIN_OK;
}

static cff_index take_cff_index(const cff_table *cff, byte_slice *rest)
{
    cff_index index = read_cff_index(cff, *rest);
    *rest = slice_from(*rest, index.whole.length);
    return index;
}

/* Takes all that lies between the header and the global subroutines off the front of `rest`. */
static byte_slice take_top_dict(const cff_table *cff, byte_slice table, byte_slice *rest)
{
    if (cff->is_cff2) {
        byte_slice dict = slice_part(*rest, 0, read_u16(table, 3));
        *rest = slice_from(*rest, dict.length);
        return dict;
    }
    take_cff_index(cff, rest); /* names */
    cff_index dicts = take_cff_index(cff, rest);
    take_cff_index(cff, rest); /* strings */
    return cff_item(&dicts, 0);
}

burin_status burin_cff_open(burin_font *font)
{
    cff_table *cff = &font->cff;
    cff->is_cff2 = burin_sfnt_table(font, "CFF2").data;
    byte_slice table = burin_sfnt_table(font, cff->is_cff2 ? "CFF2" : "CFF ");
    byte_slice rest = slice_from(table, read_u8(table, 2));
    byte_slice top_dict = take_top_dict(cff, table, &rest);
    if (!table.data || dict_size(top_dict, CFF_KEY_CHARSTRING_TYPE, 2) != 2)
        return BURIN_ERROR_LOADER_FORMAT;
    cff->subroutines = read_cff_index(cff, rest);
    cff->charstrings = read_cff_index(cff, dict_target(table, top_dict, CFF_KEY_CHARSTRINGS));
    if (cff->charstrings.count < font->info.glyph_count)
        return BURIN_ERROR_FONT_DAMAGED;
    if (dict_size(top_dict, CFF_KEY_CHARSET, 0) > CFF_LAST_BUILT_IN_CHARSET)
        cff->charset = dict_target(table, top_dict, CFF_KEY_CHARSET);
    /* The store comes after its length. */
    byte_slice store = slice_from(dict_target(table, top_dict, CFF_KEY_STORE), 2);
    burin_status status = burin_store_open(font, store, &cff->store);
    return status == BURIN_OK ? read_groups(font, table, top_dict) : status;
}

/* Format 0 has a byte for each glyph. Formats 3 and 4 have ranges: a first glyph and a group. */
const cff_group *burin_cff_group(const cff_table *cff, uint32_t glyph)
{
    byte_slice map = cff->group_map;
    size_t group;
    if (read_u8(map, 0) == 3)
        group = read_u8(slice_search(slice_from(map, 3), read_u16(map, 1), 3, 2, glyph), 2);
    else if (read_u8(map, 0) == 4)
        group = read_u16(slice_search(slice_from(map, 5), read_u32(map, 1), 6, 4, glyph), 4);
    else
        group = read_u8(map, 1 + (size_t)glyph);
    return group < cff->group_count ? &cff->groups[group] : NULL;
}

/* The standard strings from 1 name the codes of the standard encoding, in order. 0 if none. */
static uint32_t standard_string(double code)
{
    static const unsigned char runs[][2] = {
        {32, 126},  {161, 175}, {177, 180}, {182, 189}, {191, 191}, {193, 200}, {202, 203},
        {205, 208}, {225, 225}, {227, 227}, {232, 235}, {241, 241}, {245, 245}, {248, 251},
    };
    int string = 1;
    for (size_t i = 0; i < sizeof runs / sizeof *runs; i++) {
        if (code >= runs[i][0] && code <= runs[i][1])
            return (uint32_t)(string + code - runs[i][0]);
        string += runs[i][1] - runs[i][0] + 1;
    }
    return 0;
}

/* A charset lists the names of glyphs from 1 as runs, and its format is the width of a run's
 * length. */
uint32_t burin_cff_standard_glyph(const cff_table *cff, double code)
{
    uint32_t string = standard_string(code);
    if (!cff->charset.data || string == 0)
        return string;
    size_t width = read_u8(cff->charset, 0), at = 1;
    for (uint32_t glyph = 1; glyph <= UINT16_MAX && width <= 2; at += 2 + width) {
        uint32_t first = read_u16(cff->charset, at),
                 more = read_number(cff->charset, at + 2, width);
        if (string >= first && string - first <= more)
            return glyph + string - first;
        glyph += more + 1;
    }
    return 0;
}
