#include "font/font.h"

enum {
    STORE_TENT_SIZE = 6,
    STORE_LONG_DELTAS = 0x8000
};

static float weigh_region(const burin_font *font, byte_slice tents)
{
    double weight = 1;
    for (size_t axis = 0; axis < tents.length / STORE_TENT_SIZE && weight != 0; axis++) {
        size_t at = axis * STORE_TENT_SIZE;
        int coordinate = axis < (size_t)font->info.axis_count ? font->coordinates[axis] : 0;
        weight *= tent_weight(coordinate, read_i16(tents, at), read_i16(tents, at + 2),
                              read_i16(tents, at + 4));
    }
    return (float)weight;
}

burin_status burin_store_open(burin_font *font, byte_slice table, variation_store *store)
{
    *store = (variation_store){.table = table};
    byte_slice list = slice_at_offset(table, read_u32(table, 2));
    size_t size = read_u16(list, 0) * STORE_TENT_SIZE, count = read_u16(list, 2);
    if (!font->is_varied || size == 0 || count == 0 || count > (list.length - 4) / size)
        return BURIN_OK;
    float *weights = burin_font_keep(font, count * sizeof *weights);
    if (!weights)
        return BURIN_ERROR_NO_MEMORY;
    for (size_t i = 0; i < count; i++)
        weights[i] = weigh_region(font, slice_part(list, 4 + i * size, size));
    *store = (variation_store){table, weights, count};
    return BURIN_OK;
}

/* Three counts (items, wide deltas and regions), the regions' numbers, and a row for each item. */
static byte_slice store_items(const variation_store *store, uint32_t outer)
{
    bool exists = outer < read_u16(store->table, 6);
    return slice_at_offset(store->table, exists ? read_u32(store->table, 8 + 4 * outer) : 0);
}

byte_slice burin_store_regions(const variation_store *store, uint32_t outer)
{
    byte_slice items = store_items(store, outer);
    return slice_part(items, 6, 2 * read_u16(items, 4));
}

double burin_store_delta(const variation_store *store, uint32_t item)
{
    if (store->region_count == 0)
        return 0;
    byte_slice items = store_items(store, item >> 16);
    size_t inner = item & 0xFFFF, count = read_u16(items, 4);
    size_t wide_count = read_u16(items, 2) % STORE_LONG_DELTAS;
    size_t narrow = read_u16(items, 2) & STORE_LONG_DELTAS ? 2 : 1;
    size_t row_size = (count + wide_count) * narrow; /* a wide delta is twice a narrow one */
    byte_slice rows = slice_from(items, 6 + 2 * count);
    if (inner >= read_u16(items, 0) || row_size == 0 || inner >= rows.length / row_size)
        return 0;
    double delta = 0;
    for (size_t i = 0, at = inner * row_size; i < count; i++) {
        size_t width = i < wide_count ? 2 * narrow : narrow;
        delta +=
            (double)store_weight(store, read_u16(items, 6 + 2 * i)) * read_signed(rows, at, width);
        at += width;
    }
    return delta;
}

uint32_t burin_store_map(byte_slice map, uint32_t index)
{
    size_t count_width = read_u8(map, 0) == 0 ? 2 : 4;
    uint32_t count = read_number(map, 2, count_width), format = read_u8(map, 1);
    if (count == 0)
        return index;
    size_t width = (format >> 4 & 3) + 1, last = count - 1;
    uint32_t inner_bits = (format & 0xF) + 1;
    uint32_t entry =
        read_number(map, 2 + count_width + (index < last ? index : last) * width, width);
    return entry >> inner_bits << 16 | (entry & ((1U << inner_bits) - 1));
}
