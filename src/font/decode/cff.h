/* `CFF ` and `CFF2`: glyphs that are programs, called charstrings. */
#ifndef BURIN_FONT_DECODE_CFF_H
#define BURIN_FONT_DECODE_CFF_H

#include "font/decode/points.h"
#include "font/decode/store.h"

/* An INDEX, which is a list of strings of bytes. A damaged one is empty. */
typedef struct cff_index {
    byte_slice whole;
    const unsigned char *offsets; /* one more than `count` */
    byte_slice items;             /* from the byte before the first, since offsets start at 1 */
    size_t count, offset_size;
} cff_index;

/* What a group of glyphs shares. A font that is not CID-keyed has one group. */
typedef struct cff_group {
    cff_index subroutines;
    burin_transform to_font_units;
    bool is_transformed;
    uint32_t store_index; /* which regions its blends use, unless a glyph says otherwise */
} cff_group;

typedef struct cff_table {
    bool is_cff2;
    cff_index charstrings, subroutines;
    const cff_group *groups;
    size_t group_count;
    byte_slice group_map; /* FDSelect */
    byte_slice charset;   /* no data if glyphs have the standard names in order */
    variation_store store;
} cff_table;

burin_status burin_cff_open(burin_font *font);

/* No data if there is no such item. */
static inline byte_slice cff_item(const cff_index *index, size_t item)
{
    if (item >= index->count)
        return (byte_slice){NULL, 0};
    /* The count and the size precede the offsets, so each is the end of four bytes. */
    const unsigned char *end = index->offsets + (item + 1) * index->offset_size;
    uint32_t mask = UINT32_MAX >> (32 - 8 * index->offset_size);
    size_t start = load_u32(end - 4) & mask, stop = load_u32(end + index->offset_size - 4) & mask;
    return slice_part(index->items, start, stop - start);
}

/* NULL if the font gives the glyph none. */
const cff_group *burin_cff_group(const cff_table *cff, uint32_t glyph);

/* Reads the operands that a DICT has under `key`, up to `count` of them. An escaped key is 0x100
 * more than its second byte. Leaves `values` alone, and is false, unless there are that many. */
bool burin_cff_dict_read(byte_slice dict, uint32_t key, double *values, size_t count);

/* The glyph for a code of Adobe's standard encoding, or 0. */
uint32_t burin_cff_standard_glyph(const cff_table *cff, double code);

/* What running a charstring found, beside its points. */
typedef struct charstring_facts {
    bool uses_arithmetic;
    /* It is a letter and an accent, built from two other glyphs the `seac` way. */
    bool has_accent;
    uint32_t base_glyph, accent_glyph;
    burin_point accent_offset;
} charstring_facts;

/* Adds the glyph's points. */
burin_status burin_cff_decode(const burin_font *font, uint32_t glyph, glyph_points *points,
                              charstring_facts *facts);

#endif
