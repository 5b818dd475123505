/* `cmap`: from characters to glyphs. */
#include "font/decode/decode.h"

#include "font/sfnt.h"

enum {
    CMAP_RECORD_SIZE = 8,
    CMAP_GROUP_SIZE = 12,
    SYMBOL_BASE = 0xF000,
    WINDOWS_SYMBOL = 0,
    WINDOWS_BASIC_PLANE = 1,
    WINDOWS_ALL_PLANES = 10
};

typedef enum cmap_rank {
    RANK_UNREADABLE,
    RANK_MAC_ROMAN,
    RANK_SYMBOL,
    RANK_BASIC_PLANE,
    RANK_ALL_PLANES
} cmap_rank;

static cmap_rank rank_subtable(uint32_t platform, uint32_t encoding, uint32_t format)
{
    if (format != 0 && format != 4 && format != 6 && format != 10 && format != 12 && format != 13)
        return RANK_UNREADABLE;
    if (platform == PLATFORM_MACINTOSH)
        return encoding == MACINTOSH_ROMAN ? RANK_MAC_ROMAN : RANK_UNREADABLE;
    bool windows = platform == PLATFORM_WINDOWS;
    if (windows && encoding == WINDOWS_SYMBOL)
        return RANK_SYMBOL;
    bool unicode = encoding == WINDOWS_BASIC_PLANE || encoding == WINDOWS_ALL_PLANES;
    if (platform == PLATFORM_UNICODE || (windows && unicode))
        return format >= 10 ? RANK_ALL_PLANES : RANK_BASIC_PLANE;
    return RANK_UNREADABLE;
}

void burin_cmap_choose(burin_font *font)
{
    byte_slice cmap = burin_sfnt_table(font, "cmap");
    cmap_rank best = RANK_MAC_ROMAN;
    for (size_t i = 0, count = read_u16(cmap, 2); i < count; i++) {
        byte_slice record = slice_part(cmap, 4 + i * CMAP_RECORD_SIZE, CMAP_RECORD_SIZE);
        byte_slice subtable = slice_from(cmap, read_u32(record, 4));
        cmap_rank rank =
            rank_subtable(read_u16(record, 0), read_u16(record, 2), read_u16(subtable, 0));
        if (rank == RANK_SYMBOL)
            font->symbol_cmap = subtable;
        if (record.data && subtable.data && rank >= best) {
            best = rank;
            font->cmap = subtable;
        }
    }
    font->charmap = best == RANK_MAC_ROMAN ? CHARMAP_LEGACY
                    : best == RANK_SYMBOL  ? CHARMAP_SYMBOL
                                           : CHARMAP_UNICODE;
}

/* Four parallel arrays: ends, then after a pad starts, deltas and offsets to arrays of glyphs. */
static uint32_t find_in_segments(byte_slice table, uint32_t code)
{
    size_t array_size = read_u16(table, 6);
    byte_slice start = slice_search(slice_from(table, 16 + array_size), array_size / 2, 2, 2, code);
    if (!start.data)
        return 0;
    size_t start_at = (size_t)(start.data - table.data);
    if (code > read_u16(table, start_at - array_size - 2))
        return 0;
    uint32_t delta = read_u16(table, start_at + array_size);
    size_t offset_at = start_at + 2 * array_size;
    size_t offset = read_u16(table, offset_at);
    if (offset == 0)
        return (code + delta) & 0xFFFF;
    uint32_t glyph = read_u16(table, offset_at + offset + 2 * (code - read_u16(start, 0)));
    return glyph ? (glyph + delta) & 0xFFFF : 0;
}

/* A group is a first code, a last code and a glyph, which counts up in format 12 alone. */
static uint32_t find_in_groups(byte_slice table, uint32_t code)
{
    byte_slice group =
        slice_search(slice_from(table, 16), read_u32(table, 12), CMAP_GROUP_SIZE, 4, code);
    if (code > read_u32(group, 4))
        return 0;
    return read_u32(group, 8) + (read_u16(table, 0) == 12 ? code - read_u32(group, 0) : 0);
}

static uint32_t find_in_subtable(byte_slice table, uint32_t code)
{
    switch (read_u16(table, 0)) {
    case 0:
        return code < 256 ? read_u8(table, 6 + code) : 0;
    case 4:
        return find_in_segments(table, code);
    case 6: {
        uint32_t index = code - read_u16(table, 6);
        return index < read_u16(table, 8) ? read_u16(table, 10 + 2 * index) : 0;
    }
    case 10: {
        uint32_t index = code - read_u32(table, 12);
        return index < read_u32(table, 16) && index < table.length ? read_u16(table, 20 + 2 * index)
                                                                   : 0;
    }
    default:
        return find_in_groups(table, code);
    }
}

uint32_t burin_cmap_find(const burin_font *font, uint32_t code)
{
    return find_in_subtable(font->cmap, code);
}

uint32_t burin_cmap_find_symbol(const burin_font *font, uint32_t character)
{
    uint32_t glyph = find_in_subtable(font->symbol_cmap, character);
    return glyph || character > 0xFF ? glyph
                                     : find_in_subtable(font->symbol_cmap, SYMBOL_BASE + character);
}
